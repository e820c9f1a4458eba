"""The link budget."""

import csv
import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import LineString, box

from relayplan.core.paths.pieces import Pieces
from relayplan.core.radio.links import build_links, explain_links
from relayplan.core.radio.loss.diffraction import Horizon
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.presets import Radio
from relayplan.core.radio.profile import link_profile
from relayplan.core.radio.rejected import Reason
from relayplan.tests.support.link_oracles import bullington, sampled_path
from relayplan.tests.support.shared import shared_file
from relayplan.tests.support.sites import footprints, hills, site_of, terrain_of

BUDGET = LinkModel(link_model=1)
# Loud enough that every finite loss shows up on a link.
LOUD = LinkModel(link_model=1, frequency=868, tx_power=100, sensitivity=-200, fade_margin=0)
HOUSE = box(40, -10, 60, 10)


def extra_loss(a=(0, 0), b=(100, 0), height=6.0, model=LOUD, **covers):
    """What the covers add to the loss in the open."""
    covered, bare = (site_of([a, b], height, **each) for each in (covers, {}))
    return link_profile(covered, model, 0, 1).loss - link_profile(bare, model, 0, 1).loss


def test_the_itu_validation_profiles_match():
    folder = shared_file("data/diffraction")
    with open(folder / "expected.csv") as listing:
        cases = list(csv.DictReader(listing))
    assert len(cases) == 15
    for case in cases:
        table = np.genfromtxt(folder / case["profile"], delimiter=",", names=True)
        length = 1000 * table["distance_km"][-1:]
        share = 1000 * table["distance_km"][1:-1] / length
        bulge = share * (1 - share) * length**2 / (2000 * float(case["earth_radius_km"]))
        line = float(case["tx_amsl_m"]) * (1 - share) + float(case["rx_amsl_m"]) * share
        above, zero = table["surface_m"][1:-1] + bulge - line, np.zeros(len(share))
        points = Pieces(zero.astype(int), share, zero, above, zero, zero)
        wavelength = replace(BUDGET, frequency=1000 * float(case["freq_ghz"])).data_sheet.wavelength
        loss = Horizon.of(points, length, wavelength).loss(length, wavelength)
        assert loss[0] == pytest.approx(float(case["bullington_db"]), abs=0.01), case["source_log"]


@settings(max_examples=30)
@given(st.integers(0, 10**6), st.sampled_from([0.5, 3, 12]), st.booleans())
def test_diffraction_over_hills_and_roofs_follows_the_standard(seed, relief, built_up):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 230, (6, 2))
    houses = [box(x, y, x + 21, y + 13) for x, y in rng.uniform(0, 200, (5 * built_up, 2))]
    site = site_of(
        xy,
        rng.uniform(1, 9, len(xy)),
        terrain=terrain_of(hills(seed, relief=relief)),
        obstacles=footprints(houses, rng.uniform(2, 9, len(houses))),
    )
    links, tops = build_links(site, LOUD).links, site.nodes.ground + site.nodes.height
    for (i, j), loss in zip(combinations(range(len(xy)), 2), links.loss):
        along, surface, length = sampled_path(site, i, j, 8000)
        slant = math.hypot(length, tops[i] - tops[j])
        distance = 20 * math.log10(868 * slant) - 27.552 + 13 * math.log10(max(slant / 8, 1))
        diffraction = bullington(along, surface, length, tops[i], tops[j], 0.34538)
        assert loss == pytest.approx(distance + diffraction, abs=0.1)
    assert len(links) == 15


@pytest.mark.parametrize("heights", [(1.5, 1.5), (1.5, 5), (5, 5), (1.5, 10)])
def test_the_default_radio_reaches_30_to_35_metres(heights):
    assert len(build_links(site_of([(0, 0), (30, 0)], heights), BUDGET).links) == 1
    assert len(build_links(site_of([(0, 0), (35, 0)], heights), BUDGET).links) == 0


@pytest.mark.parametrize("radio", Radio)
@pytest.mark.parametrize("exponent", [None, 1.6, 4])
def test_loss_grows_with_distance_and_is_never_below_free_space(radio, exponent):
    model = replace(LOUD, radio=radio, frequency=None, path_loss_exponent=exponent)
    distances = np.append(0, np.geomspace(0.01, 30_000, 60))
    links = build_links(site_of([(x, 0) for x in [0, *distances]], 1.5), model).links
    loss = links.loss[links.ends[:, 0] == 0]
    assert np.all(np.diff(loss) >= 0)
    assert np.all(loss[1:] >= 20 * np.log10(distances[1:] * model.data_sheet.frequency) - 27.553)


def test_margin_is_what_is_left_after_the_fade_margin():
    model = replace(BUDGET, tx_power=3, antenna_gain=2, sensitivity=-90, fade_margin=10, range=1)
    links = build_links(site_of([(0, 0), (8, 0)]), model).links
    assert links.loss[0] == pytest.approx(58.26, abs=0.01)
    assert links.margin[0] == pytest.approx(3 + 2 + 2 - 58.26 - 10 + 90, abs=0.01)


@pytest.mark.parametrize(("radio", "at_the_edge"), [(0, 0.936), (1, 0.936), (2, 0)])
def test_delivery_is_the_sensitivitys_at_the_edge_and_better_within(radio, at_the_edge):
    model = replace(BUDGET, radio=radio)
    xy = [(0, 0), (model.reach - 0.001, 0), (model.reach / 2, 0)]
    edge, near, _ = build_links(site_of(xy, 60), model).links.pdr
    assert edge == pytest.approx(at_the_edge, abs=0.001)
    assert 0.9999 < near <= 1


def test_lora_has_no_delivery_formula():
    assert np.isnan(build_links(site_of([(0, 0), (9, 0)]), replace(BUDGET, radio=3)).links.pdr[0])


@pytest.mark.parametrize(
    ("shapes", "start", "walls"),
    [
        ([HOUSE], (0, 0), 2),
        ([HOUSE], (50, 0), 1),
        ([HOUSE, box(70, -10, 80, 10)], (0, 0), 4),
        ([box(20, -30, 80, 30).difference(HOUSE)], (0, 0), 4),
        ([box(-9, -9, 109, 9)], (0, 0), 0),
        ([LineString([(50, -5), (50, 5)])], (0, 0), 1),
        ([LineString([(45, -5), (50, 0), (45, 5)])], (0, 0), 1),
        ([box(40, 0, 60, 10)], (0, 0), 0),
        ([box(40, 0, 60, 10), box(40, -10, 60, 0)], (0, 0), 2),
    ],
)
def test_each_wall_crossed_costs_its_loss(shapes, start, walls):
    assert extra_loss(start, obstacles=footprints(shapes, np.inf, 7)) == pytest.approx(7 * walls)


def test_the_way_over_the_roofs_is_taken_where_it_loses_less():
    over = extra_loss(obstacles=footprints([HOUSE], 8))
    assert 20 < over < 30
    assert extra_loss(obstacles=footprints([HOUSE], 8, 40)) == pytest.approx(over)
    assert extra_loss(obstacles=footprints([HOUSE], 8, 4)) == pytest.approx(8)


def test_a_shed_far_below_the_line_adds_no_walls():
    covers = footprints([HOUSE, box(70, -5, 75, 5)], [50, 1], 4)
    assert extra_loss(obstacles=covers) == pytest.approx(8)


def test_without_a_wall_loss_only_an_antennas_own_building_lets_a_signal_through():
    assert extra_loss(obstacles=footprints([HOUSE])) == np.inf
    assert extra_loss((50, 0), obstacles=footprints([HOUSE])) == 0


@pytest.mark.parametrize(
    ("shapes", "start", "antennas", "depth"),
    [
        ([HOUSE], (0, 0), 6, 20),
        ([HOUSE, box(50, -5, 90, 5)], (0, 0), 6, 50),
        ([HOUSE], (55, 0), 6, 5),
        ([box(-9, -9, 109, 9)], (0, 0), 6, 100),
        ([box(-9, -9, 109, 9)], (0, 0), (5, 45), 25),
        ([HOUSE], (0, 0), 16, 0),
    ],
)
def test_vegetation_costs_by_the_depth_crossed_below_the_canopy(shapes, start, antennas, depth):
    model = replace(LOUD, frequency=949)
    loss = extra_loss(start, height=antennas, model=model, vegetation=footprints(shapes, 15))
    assert loss == pytest.approx(26.5 * (1 - math.exp(-depth * 0.17 / 26.5)), abs=0.01)


corner = st.integers(0, 8).map(lambda step: 10.0 * step)
obstacle = st.tuples(
    st.one_of(
        st.builds(lambda x, y: box(x, y, x + 20, y + 10), corner, corner),
        st.builds(lambda x, y: LineString([(x, y), (x + 10, y + 30)]), corner, corner),
    ),
    st.sampled_from([2, 5, 11, np.inf]),
    st.sampled_from([0, 3, 15, np.nan]),
)


@settings(max_examples=60)
@given(
    st.lists(st.tuples(corner, corner), min_size=6, max_size=6),
    st.lists(obstacle, min_size=2, max_size=6),
)
def test_loss_never_falls_when_an_obstacle_is_added(xy, town):
    def losses(obstacles):
        site = site_of(xy, [1, 2, 4, 6, 9, 13], obstacles=footprints(*zip(*obstacles)))
        links = build_links(site, LOUD).links
        return np.append(links.loss, np.inf)[links.rows_of(list(combinations(range(6), 2)))]

    assert np.all(losses(town) >= losses(town[1:]) - 1e-9)


def test_each_rejected_pair_has_its_reason():
    def explained(far, **covers):
        rejected = explain_links(site_of([(0, 0), (far, 0)], **covers), BUDGET)[1]
        return [
            (Reason(why), np.isfinite(by)) for why, by in zip(rejected.reason, rejected.raise_by)
        ]

    ridge = terrain_of([[0, 9, 0, 0]])
    assert explained(30, terrain=ridge) == [(Reason.TERRAIN, True)]
    assert explained(30, obstacles=footprints([box(9, -9, 19, 9)], 9)) == [(Reason.OBSTACLE, True)]
    assert explained(30, obstacles=footprints([box(9, -9, 19, 9)])) == [(Reason.OBSTACLE, False)]
    assert explained(30, vegetation=footprints([box(5, -9, 25, 9)], 9)) == [(Reason.OBSTACLE, True)]
    assert explained(33, height=0.1) == [(Reason.WEAK, True)]
    assert explained(40) == [(Reason.WEAK, False)]
    assert explained(400) == []
