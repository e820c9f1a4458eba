"""Link model 2."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import norm
from shapely.affinity import rotate
from shapely.geometry import box

from relayplan.benchmarks.campaigns import of_known_level, rms
from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.pairs import pair_terms
from relayplan.core.site.site import LandCover
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.shared import shared_file
from relayplan.tests.support.sites import Cells, footprints, hills, site_of, terrain_of

OPEN, SUBURB, CITY, FOREST = range(4)


def model_of(surroundings=SUBURB, **radio):
    return LinkModel(link_model=2, surroundings=surroundings, **{"radio": 3, **radio})


def losses(site, model, pairs=None):
    """From the first node to each of the others, unless told."""
    pairs = pairs or [(0, other) for other in range(1, len(site.nodes))]
    return pair_terms(site, model, np.array(pairs), Recorder()).total


def loss(surroundings, length=300, height=2.0, **covers):
    site = site_of([(0, 0), (length, 0)], height)
    return losses(replace(site, **covers), model_of(surroundings))[0]


def land(classes):
    return LandCover(np.asarray(classes, dtype=np.uint8), Cells(10, 10))


@pytest.mark.parametrize("surroundings", range(4))
@pytest.mark.parametrize("frequency", [150, 868, 3500])
def test_no_jumps_and_never_below_free_space(surroundings, frequency):
    model, far = model_of(surroundings, frequency=frequency), np.geomspace(5, 50_000, 1000)
    free_space = 20 * np.log10(far * frequency) - 27.553
    for low, high in ((0.5, 0.5), (2, 12), (50, 50)):
        site = site_of([(0, 0), *((each, 0) for each in far)], [high] + [low] * len(far))
        found = losses(site, model)
        assert np.all(found >= free_space)
        assert -0.01 <= np.diff(found).min() <= np.diff(found).max() < 0.7
    for length in (60, 3000):
        site = site_of([(0, 0)] + [(length, 0)] * 500, [5, *np.geomspace(0.5, 50, 500)])
        steps = np.diff(losses(site, model))
        assert -1.2 < steps.min() <= steps.max() < 0.2


@pytest.mark.parametrize("surroundings", range(4))
def test_clutter_fades_out_on_short_paths(surroundings):
    assert loss(surroundings, 5) == pytest.approx(45.2, abs=0.05)
    assert loss(surroundings, 10) < 51.2 + 4


def test_denser_surroundings_lose_more():
    assert loss(OPEN, 1000) + 5 < loss(SUBURB, 1000) < loss(CITY, 1000) - 5


@pytest.mark.parametrize(("code", "kind"), [(10, FOREST), (30, OPEN), (40, OPEN), (50, CITY)])
def test_land_cover_replaces_the_surroundings_where_it_has_a_value(code, kind):
    site = site_of([(50, 50), (350, 50), (2000, 50), (2300, 50)])
    covered = replace(site, land_cover=land(np.full((11, 41), code)))
    on, off = losses(covered, model_of(SUBURB), [(0, 1), (2, 3)])
    assert (on, off) == pytest.approx((loss(kind), loss(SUBURB)))


def test_a_building_takes_the_place_of_the_clutter():
    hall = {"obstacles": footprints([box(140, -300, 160, 300)], 15)}
    in_the_open = loss(OPEN, **hall)
    assert in_the_open > loss(OPEN) + 10
    assert loss(SUBURB, **hall) == pytest.approx(max(in_the_open, loss(SUBURB)))
    street = footprints([box(-20, side - 5, 320, side + 5) for side in (-20, 20)], 15)
    assert loss(CITY, obstacles=street) < loss(CITY) - 5


def test_mapped_woods_take_the_place_of_the_forest():
    woods = {"vegetation": footprints([box(-50, -50, 350, 50)], 15)}
    assert loss(FOREST, **woods) == pytest.approx(loss(OPEN, **woods))
    assert loss(OPEN, **woods) > loss(OPEN) + 5


def test_a_signal_goes_round_a_tower_but_not_round_a_row_of_houses():
    def behind(*shapes, height=60):
        return loss(OPEN, height=12, obstacles=footprints(shapes, height))

    tower, wall = box(145, -3, 155, 3), box(145, -500, 155, 500)
    assert loss(OPEN, height=12) + 6 < behind(tower) < behind(wall) - 15
    assert behind(tower, height=np.inf) == pytest.approx(behind(tower))
    row = [box(145, y, 155, y + 10) for y in range(-505, 500, 10)]
    assert behind(*row) == pytest.approx(behind(wall))


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.integers(0, 3), st.booleans())
def test_the_links_are_all_pairs_within_the_budget_whichever_way_round(seed, surroundings, covered):
    rng = np.random.default_rng(seed)
    xy, height = rng.uniform(0, 230, (12, 2)), rng.uniform(0.5, 14, 12)
    shapes = [box(x, y, x + 21, y + 13) for x, y in rng.uniform(0, 200, (8, 2))]
    ground, classes = hills(seed, relief=4), rng.choice([0, 10, 30, 50, 80], (24, 24))

    def site(turned):
        """Half a turn swaps the ends of every path."""
        step, outlines = -1 if turned else 1, [rotate(s, 180 * turned, (115, 115)) for s in shapes]
        return site_of(
            230 - xy if turned else xy,
            height,
            terrain=terrain_of(ground[::step, ::step]),
            obstacles=footprints(outlines[:6], 9),
            vegetation=footprints(outlines[6:], 12),
            land_cover=land(classes[::step, ::step]) if covered else None,
        )

    model, pairs = model_of(surroundings, radio=1, fade_margin=5), [*combinations(range(12), 2)]
    found = losses(site(False), model, pairs)
    assert losses(site(True), model, pairs) == pytest.approx(found, abs=0.01)
    links = build_links(site(False), model).links
    assert links.ends.tolist() == np.array(pairs)[found <= 103].tolist()
    assert links.margin == pytest.approx(103 - found[found <= 103])


def test_a_chance_follows_from_the_measured_error():
    links = build_links(site_of([(0, 0), (400, 0)]), model_of(fade_margin=5)).links
    assert links.chance == pytest.approx(norm.cdf((links.margin + 5) / 10), abs=0.001)


def test_a_frequency_outside_the_models_range_is_a_doubt():
    network = build_links(site_of([(0, 0), (9, 0)]), model_of(frequency=5800))
    assert "150 to 3500 MHz" in network.warnings[0]


def test_the_error_on_measurements_is_what_shadowing_says():
    shared_file("data/measured")
    heard = [replace(c, survey=c.survey.dropna(subset=["loss"])) for c in of_known_level()]
    errors = [rms(each.calibrated().before - each.loss) for each in heard]
    assert np.mean(errors) <= 10
    assert max(errors) <= 13
    assert rms(errors) == pytest.approx(model_of().loss_error, abs=0.5)
