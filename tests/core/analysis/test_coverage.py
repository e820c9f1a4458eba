"""A coverage map says of each cell what `build_links` says of a sensor there."""

import pickle
from concurrent.futures import Executor, Future
from dataclasses import replace

import geopandas
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy import ndimage
from shapely.geometry import Point, Polygon, box

from relayplan.core import (
    Design,
    LinkModel,
    Links,
    Network,
    Nodes,
    Progress,
    Role,
    audit_network,
    build_links,
    build_site,
    coverage,
    coverage_report,
)
from relayplan.core.analysis.coverage import sectors
from relayplan.core.analysis.coverage.gaps import outlines
from relayplan.core.analysis.coverage.result import BANDS
from relayplan.core.radio.calibration.calibration import Calibration
from relayplan.core.radio.scene import earth_points
from relayplan.core.report.coverage.section import with_coverage
from relayplan.core.support.errors import CancelledError, InputError, LimitError
from relayplan.examples.catalogue import FOLDER
from relayplan.tests.support.coverage import beside_links
from relayplan.tests.support.rasters import write_raster

UTM, EAST, NORTH = "EPSG:32616", 745_000, 4_050_000
HILLS = str(FOLDER / "jacksboro.tif")
LORA = {"radio": 4, "fade_margin": 0, "antenna_gain": 6}


def frame_of(*shapes, crs=UTM):
    return geopandas.GeoDataFrame(geometry=list(shapes), crs=crs)


def square(half):
    return frame_of(box(EAST - half, NORTH - half, EAST + half, NORTH + half))


def plain_nodes(roles, xy, **known):
    return Nodes.of(roles, xy=np.array(xy, dtype=float), height=np.full(len(roles), 5.0), **known)


def value_at(found, band, x, y):
    row, column = (round(float(each[0])) for each in found.grid.places(np.array([[x, y]])))
    return float(getattr(found, band)[row, column])


def assert_agree(bands, margin, chance):
    heard, linked = bands["servers"] > 0, np.isfinite(chance)
    assert 0.03 < linked.mean() < 1, "the case has both kinds of cell"
    assert np.mean(heard == linked) >= 0.99
    both = heard & linked
    assert np.mean(np.abs(bands["chance"] - chance)[both] < 0.05) >= 0.9
    if np.isfinite(margin).any():
        assert np.mean(np.abs(bands["margin"] - margin)[both] < 1) >= 0.95
    else:
        assert np.isnan(bands["margin"]).all()


@pytest.mark.parametrize(
    "model",
    [
        LinkModel(range=6000),
        LinkModel(range=6000, fresnel_clearance=0.3),
        LinkModel(1, **LORA),
        LinkModel(2, surroundings=3, **LORA),
    ],
    ids=["sight", "fresnel", "exponent", "surroundings"],
)
def test_the_sweep_agrees_with_the_links_in_the_hills(model):
    base = frame_of(Point(EAST, NORTH))
    settings = {"sensor_height": 4, "base_height": 60, "terrain": HILLS}
    assert_agree(*beside_links(base, model, square(5000), 130, 200, settings))


@pytest.mark.parametrize("model", [LinkModel(range=200), LinkModel(2, radio=1, fade_margin=0)])
def test_it_agrees_with_the_links_in_a_town(model):
    base = geopandas.read_file(FOLDER / "helsinki.gpkg", layer="bases")
    area = frame_of(base.geometry[0].buffer(220), crs=base.crs)
    houses = geopandas.read_file(FOLDER / "helsinki.gpkg", layer="buildings", mask=area)
    settings = {"base_height": 20, "obstacles": houses, "obstacle_height": 15}
    assert_agree(*beside_links(base, model, area, 12, 150, settings))


def test_it_agrees_with_everything_at_once_and_nodes_in_degrees(tmp_path):
    random = np.random.default_rng(3)
    corners = random.uniform(-2500, 2500, (40, 2)) + np.array([EAST, NORTH])
    classes = random.choice(np.array([10, 30, 50, 80], dtype="uint8"), (30, 30))
    grid = (EAST - 3000, 200, 0, NORTH + 3000, 0, -200)
    layers = {
        "terrain": HILLS,
        "obstacles": frame_of(*(box(*each, *each + 90) for each in corners[:30])),
        "obstacle_height": 25,
        "wall_loss": 8,
        "vegetation": frame_of(*(box(*each, *each + 600) for each in corners[30:])),
        "land_cover": write_raster(tmp_path / "cover.tif", classes, grid, UTM),
    }
    base = frame_of(Point(EAST, NORTH)).to_crs(4326)
    (anchor,) = earth_points(build_site(None, base, any_roles=True).nodes).tolist()
    local = {"level": 3, "radius": 2000, "anchors": ((*anchor, -6.0),), "floor": 5}
    model = LinkModel(2, radio=4, calibration=Calibration(2, 868, 1, 2.7, (), 6, 6, **local))
    sensor = {"sensor_height": "10 ft", "sensor_gain": -2, "sensor_power": 20}
    mast = {"base_height": 30, "base_gain": 8, "base_power": 17}
    assert_agree(*beside_links(base, model, square(2500), 100, 150, {**sensor, **mast, **layers}))


def test_voids_are_bridged_and_the_land_off_the_terrain_is_blank(tmp_path):
    heights = np.full((40, 40), 100, dtype="float32")
    heights[18:22, 26:30] = -1
    path = write_raster(
        tmp_path / "t.tif", heights, (EAST - 200, 10, 0, NORTH + 200, 0, -10), UTM, -1
    )
    nodes = build_site(None, frame_of(Point(EAST, NORTH)), any_roles=True, terrain=path).nodes
    found = coverage(nodes, LinkModel(range=1000), area=square(400), cell_size=10, terrain=path)
    assert found.covered_share == 0.25 and np.isnan(found.servers).mean() == 0.75
    assert ["75 % of AREA is within reach but off TERRAIN" in each for each in found.warnings] == [
        True,
        False,
    ]
    assert "bridged" in found.warnings[1]
    without = coverage(nodes, LinkModel(range=100), cell_size=10)
    assert "drawn without" in without.warnings[0]


@pytest.fixture
def chain():
    """Base, bought relay, forwarding sensor and end device in a row; and a site not bought."""
    roles = [Role.BASE, Role.CANDIDATE, Role.SENSOR, Role.SENSOR, Role.CANDIDATE]
    xy = [(0, 0), (50, 0), (100, 0), (150, 0), (-50, 0)]
    nodes = plain_nodes(roles, xy, id=np.arange(10, 15), forwards=[1, 1, 1, 0, 1])
    return Network(nodes, Links.of([(0, 1), (1, 2), (2, 3), (0, 4)], chance=[1, 1, 1, 1]))


@pytest.mark.parametrize(
    ("max_hops", "servers", "hops"),
    [(1, [1, 0, 0, 0], [1]), (2, [2, 1, 0, 0], [1, 2]), (9, [2, 2, 1, 0], [1, 2, 3])],
)
def test_only_built_nodes_that_forward_and_have_a_hop_to_spare_hear(chain, max_hops, servers, hops):
    area = frame_of(box(-120, -10, 220, 10), crs=None)
    found = coverage(chain, LinkModel(range=60), [1], max_hops=max_hops, area=area, cell_size=2)
    places = [(x, 1) for x in (21, 79, 141, 191)]
    assert [value_at(found, "servers", *each) for each in places] == servers
    assert [value_at(found, "hops", *each) for each in places[: len(hops)]] == hops
    assert value_at(found, "server", 21, 1) == 10 and value_at(found, "servers", -91, 1) == 0
    assert (
        np.isnan(found.hops[found.servers == 0]).all()
        and not found.chance[found.servers == 0].any()
    )


def test_without_links_hops_are_not_counted(chain):
    found = coverage(chain.nodes, LinkModel(range=60), max_hops=1, cell_size=2)
    assert value_at(found, "server", 141, 1) == 12 and np.isnan(found.hops).all()
    assert found.covered_share == 1 and np.isnan(value_at(found, "servers", 51, 51))


@pytest.mark.parametrize("pairs", [[(0, 1), (1, 2), (1, 3)], [(0, 1), (0, 2), (0, 3)]])
def test_the_chance_is_that_which_an_audit_gives_a_sensor_there(pairs):
    """Two relays hear the cell. They hang on one weak link, or on one each."""
    roles, model = [Role.BASE, *[Role.INSTALLED] * 3], LinkModel(1, fade_margin=0)
    xy = [(-2000, 1), (-1000, 1), (101, 121), (101, -119), (101, 1)]
    weak = [0.7 if 0 in pair else 1 for pair in pairs]
    found = coverage(
        Network(plain_nodes(roles, xy[:4]), Links.of(pairs, chance=weak)),
        model,
        cell_size=2,
        sensor_height=5,
        area=frame_of(box(90, -10, 110, 10), crs=None),
    )
    nodes = plain_nodes([*roles, Role.SENSOR], xy, ground=np.zeros(5))
    own = build_links(replace(found.site, nodes=nodes), model).links
    assert own.ends.tolist() == [[2, 4], [3, 4]]
    whole = Network(nodes, Links.of([*pairs, *own.ends], chance=[*weak, *own.chance]))
    expected = audit_network(whole, design=Design()).chance[4]
    assert value_at(found, "chance", 101, 1) == pytest.approx(expected, abs=0.025)


class Cluster(Executor):
    """Tasks and results cross as bytes."""

    def __init__(self):
        self.sizes = []

    def submit(self, work, task):
        sent, future = pickle.dumps((work, task)), Future()
        self.sizes.append(len(sent))
        work, task = pickle.loads(sent)
        future.set_result(pickle.loads(pickle.dumps(work(task))))
        return future


def test_any_executor_gives_the_same_map_and_sectors_share_out_the_cells(monkeypatch):
    # One of them is on a cell's centre, where all sectors meet.
    bases = frame_of(Point(EAST + 50, NORTH + 50), Point(EAST + 1234, NORTH - 777))
    nodes = build_site(None, bases, any_roles=True, terrain=HILLS).nodes
    model = LinkModel(1, **LORA, tx_power=100)
    given = {"area": square(2000), "cell_size": 100, "terrain": HILLS}
    monkeypatch.setattr(sectors, "_CELLS_A_SECTOR", 500)
    here, cluster = coverage(nodes, model, **given), Cluster()
    there = coverage(nodes, model, executor=cluster, **given)
    assert len(cluster.sizes) > 8 and (here.servers == 2).all()
    for band in BANDS:
        np.testing.assert_array_equal(getattr(here, band), getattr(there, band))


def test_progress_rises_and_a_cancel_stops_it(chain):
    class Watcher(Progress):
        def __init__(self, stop):
            self.stop, self.seen = stop, [0]

        def report(self, fraction):
            self.seen.append(fraction)

        def is_cancelled(self):
            return self.seen[-1] > self.stop

    coverage(chain, relays=[1], cell_size=4, progress=(whole := Watcher(2)))
    assert (
        whole.seen[-1] == 1
        and np.diff(whole.seen).min() > -1e-9
        and np.diff(whole.seen).max() < 0.3
    )
    with pytest.raises(CancelledError):
        coverage(chain, relays=[1], cell_size=4, progress=Watcher(0.3))


def test_too_many_cells_are_refused_with_a_size_that_would_do(chain):
    with pytest.raises(LimitError, match=r"100,000 by 100,000 cells.*CELL_SIZE to 2 m"):
        coverage(chain, area=frame_of(box(0, 0, 10_000, 10_000), crs=None), cell_size=0.1)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"cell_size": 0}, "CELL_SIZE is 0"),
        ({"sensor_height": -3}, "SENSOR_HEIGHT is -3"),
        ({"sensor_power": "loud"}, "SENSOR_POWER"),
        ({"area": frame_of(box(0, 0, 9, 9).exterior, crs=None)}, "no polygons"),
        ({"area": frame_of(box(0, 0, 9, 9), crs=None), "cell_size": 50}, "smaller CELL_SIZE"),
    ],
)
def test_refusals(chain, given, message):
    with pytest.raises(InputError, match=message):
        coverage(chain, **given)


def test_an_area_out_of_reach_is_one_gap_and_says_so():
    nodes = build_site(None, frame_of(Point(EAST - 80_000, NORTH)), any_roles=True).nodes
    found = coverage(nodes, area=square(500), cell_size=20)
    assert found.covered_share == 0 and "out of every node's reach" in found.warnings[0]
    assert found.gaps["area"].tolist() == [1e6] == found.gaps.area.tolist()
    page = coverage_report(found)
    plan = with_coverage(with_coverage("<main>plan</main>", page), page)
    assert plan.count("<img") == 1 and "out of every node" in plan and plan.endswith("</main>")


@settings(max_examples=60, deadline=None, derandomize=True)
@given(arrays(bool, (7, 8), elements=st.booleans(), fill=st.nothing()))
def test_outlines_are_valid_and_hold_just_their_cells(cells):
    labels, count = ndimage.label(cells)
    found = outlines(labels, Progress())
    assert sorted(found) == list(range(1, count + 1))
    for label, (shell, *holes) in found.items():
        polygon, own = Polygon(shell, holes), np.argwhere(labels == label) + 0.5
        assert polygon.is_valid and polygon.area == len(own)
        assert all(polygon.contains(Point(each)) for each in own)
