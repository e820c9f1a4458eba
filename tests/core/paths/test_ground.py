"""Line of sight over terrain."""

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyproj import Transformer
from scipy.ndimage import gaussian_filter
from shapely.geometry import box

from relayplan.core.paths import ground_screen
from relayplan.core.radio.links import build_links, explain_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.rejected import Reason
from relayplan.core.site.site import Terrain
from relayplan.tests.support.link_oracles import intrusion
from relayplan.tests.support.sites import footprints, hills, pairs_of, site_of, terrain_of

FAR = LinkModel(range=100_000)


def rises(site, model):
    """`raise_by` for each pair, 0 for a feasible one."""
    network, rejected = explain_links(site, model)
    assert pairs_of(network.links) == pairs_of(build_links(site, model).links)
    found = dict.fromkeys(pairs_of(network.links), 0.0)
    return found | dict(zip(map(tuple, rejected.ends.tolist()), rejected.raise_by))


@settings(max_examples=40)
@given(st.integers(0, 10**6), st.sampled_from([0, 0.6, 1]), st.booleans(), st.booleans())
def test_the_rise_needed_is_what_dense_sampling_finds(seed, clearance, on_centres, built_up):
    rng = np.random.default_rng(seed)
    cells = rng.integers(0, 24, (7, 2)) if on_centres else rng.uniform(-0.5, 23.5, (7, 2))
    xy = np.unique(cells, axis=0) * (10, 7)
    houses = [box(x, y, x + 21, y + 13) for x, y in rng.uniform(0, 160, (4 * built_up, 2))]
    site = site_of(
        xy,
        rng.uniform(1, 9, len(xy)),
        terrain=terrain_of(hills(seed), (10, 7)),
        obstacles=footprints(houses, rng.uniform(2, 9, len(houses))),
    )
    found = rises(site, replace(FAR, fresnel_clearance=clearance, frequency=868))
    for pair in combinations(range(len(xy)), 2):
        sampled = max(intrusion(site, *pair, clearance, 0.34538, count=10_000), 0)
        assert found[pair] == pytest.approx(sampled, abs=0.03)
        assert found[pair] >= sampled - 0.002


def test_a_ridge_one_cell_wide_is_never_stepped_over():
    heights = np.zeros((3, 3000))
    heights[:, 1777] = 5.5
    site = site_of([(0.3, 0.2), (2998.6, 1.9)], 5, terrain=terrain_of(heights, (1, 1)))
    rejected = explain_links(site, FAR)[1]
    assert rejected.reason.tolist() == [Reason.TERRAIN]
    assert rejected.raise_by[0] == pytest.approx(0.5 + 1777 * 1222 / 2 / 8_494_667, abs=0.011)


def test_a_saddle_is_highest_between_the_cell_centres():
    site = site_of([(0, 0), (10, 10)], 3, terrain=terrain_of([[0, 8], [8, 0]]))
    assert rises(site, FAR) == {(0, 1): 1.0}


@pytest.mark.parametrize(("length", "clear"), [(11_600, True), (11_700, False)])
def test_the_horizon_is_that_of_four_thirds_of_the_earth(length, clear):
    assert len(build_links(site_of([(0, 0), (length, 0)], 2), FAR).links) == clear


def test_antennas_on_level_ground_see_each_other():
    assert len(build_links(site_of([(0, 0), (60, 0)], 0), LinkModel()).links) == 1


@pytest.mark.parametrize(
    "model",
    [FAR, replace(FAR, fresnel_clearance=0.6), LinkModel(1, radio=4), LinkModel(1, radio=3)],
)
def test_a_level_raster_gives_exactly_the_links_of_none(model):
    rng = np.random.default_rng(1)
    xy, antennas = rng.uniform(0, 14_000, (60, 2)), rng.uniform(0.5, 9, 60)
    woods = footprints([box(2000, 2000, 5000, 6000)], 4)
    covers = {"obstacles": footprints([box(7000, 7000, 7500, 9000)], 3), "vegetation": woods}
    level = terrain_of(np.full((150, 150), 812.3), (100, 100))
    bare = build_links(site_of(xy, antennas, **covers), model).links
    over = build_links(site_of(xy, antennas, terrain=level, **covers), model).links
    assert 20 < len(bare) < 60 * 59 / 2
    assert pairs_of(over) == pairs_of(bare)
    np.testing.assert_allclose(over.loss, bare.loss, atol=1e-3)
    assert not over.nodata.any()


def test_a_gap_is_bridged_from_its_edges_and_marked():
    slope = np.add.outer(3.0 * np.arange(20), 4.0 * np.arange(30))
    holed = slope.copy()
    holed[5:9, 10:16] = np.nan
    xy = [(5, 62), (280, 66), (5, 170), (280, 175)]
    whole = site_of(xy, 0.05, terrain=terrain_of(slope))
    links = build_links(replace(whole, terrain=terrain_of(holed)), FAR).links
    assert len(links) == 6
    assert links.ends[links.nodata].tolist() == [[0, 1]]


def test_a_ridge_between_two_gaps_still_blocks():
    heights = np.zeros((5, 21))
    heights[:, 6:15] = np.nan
    heights[:, 10] = 9
    assert rises(site_of([(0, 13), (200, 27)], 2, terrain=terrain_of(heights)), FAR) == {
        (0, 1): 7.0
    }


def test_nodata_beside_the_path_is_no_gap():
    heights = np.zeros((3, 9))
    heights[[0, 2]] = np.nan
    site = site_of([(0, 10), (80, 10)], terrain=terrain_of(heights), ground=0)
    assert build_links(site, FAR).links.nodata.tolist() == [False]


def test_paths_off_the_raster_are_marked():
    xy = [(-4, -4), (44, 44), (300, 20), (900, 500)]
    site = site_of(xy, terrain=terrain_of(np.full((5, 5), 70)), ground=70)
    links = build_links(site, FAR).links
    assert len(links) == 6
    assert links.ends[~links.nodata].tolist() == [[0, 1]]


@dataclass(frozen=True)
class ArcSeconds:
    """Cells of three seconds at 69° N, under a metric frame."""

    transformer: Transformer

    def __call__(self, metres):
        longitude, latitude = self.transformer.transform(*metres.T)
        return np.column_stack([(longitude - 20.4) * 1200, (69.2 - latitude) * 1200])


def test_a_long_path_follows_its_curve_over_a_raster_in_degrees():
    frame = "+proj=tmerc +lat_0=69 +lon_0=21 +ellps=WGS84"
    cells = ArcSeconds(Transformer.from_crs(frame, "+proj=longlat +ellps=WGS84", always_xy=True))
    terrain = Terrain(hills(5, (480, 1440), relief=90).astype(np.float32), cells)
    xy = np.random.default_rng(2).uniform(-20_000, 20_000, (6, 2))
    site = site_of(xy, 10, terrain=terrain)
    found = rises(site, FAR)
    for pair in combinations(range(len(xy)), 2):
        assert found[pair] == pytest.approx(max(intrusion(site, *pair, count=60_000), 0), abs=0.5)
    assert max(found.values()) > 20


@pytest.mark.parametrize("clearance", [0, 0.6])
@pytest.mark.parametrize("smoothing", [0, 1, 3])
def test_the_quick_proofs_change_no_verdict(smoothing, clearance, monkeypatch):
    rng = np.random.default_rng(smoothing)
    heights = gaussian_filter(hills(7, (40, 40), relief=8 + 12 * smoothing), smoothing)
    xy = np.vstack([rng.uniform(-5, 395, (170, 2)), 10 * rng.integers(0, 40, (30, 2))])
    site = site_of(xy, rng.uniform(0.5, 5, len(xy)), terrain=terrain_of(heights))
    heights[20:22, 9:12] = np.nan
    site, model = (
        replace(site, terrain=terrain_of(heights)),
        replace(FAR, fresnel_clearance=clearance),
    )
    screened = build_links(site, model).links
    monkeypatch.setattr(ground_screen, "_LARGEST_WINDOW", 0)
    exact = explain_links(site, model)[0].links
    assert 1000 < len(exact) < 19_000
    np.testing.assert_array_equal(screened.ends, exact.ends)
    np.testing.assert_array_equal(screened.nodata, exact.nodata)
