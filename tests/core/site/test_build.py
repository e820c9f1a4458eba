import math
import pickle

import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import LineString, MultiPoint, Point, box

from relayplan.core.site import terrain
from relayplan.core.site.build import build_site
from relayplan.core.support.errors import CancelledError, InputError, LimitError
from relayplan.tests.support.rasters import write_raster
from relayplan.tests.support.recorder import Recorder

CRS = "EPSG:32631"
X = 500_000


def points(*xy, index=None, **columns):
    shapes = [Point(X + x, y) for x, y in xy]
    return geopandas.GeoDataFrame(pandas.DataFrame(columns, index), geometry=shapes, crs=CRS)


def shapes(*geometries, **columns):
    return geopandas.GeoDataFrame(columns, geometry=list(geometries), crs=CRS)


BASE = points((0, 0))


def test_nodes_are_numbered_by_role_and_row():
    sensors = points((1, 0), (2, 0), index=[70, 30], ID=[5.0, None])
    candidates = shapes(MultiPoint([(X + 3, 0), (X + 4, 0)]), None, Name=["twin", "lost"])
    nodes = build_site(sensors, BASE, candidates, points((5, 0), index=["a"])).nodes
    assert nodes.id.tolist() == (nodes.metres[:, 0] - X).tolist() == [0, 1, 2, 3, 4, 5]
    assert nodes.role.tolist() == [0, 1, 1, 2, 2, 3]
    assert nodes.source_id.tolist() == [0, 70, 30, 0, 0, 0]
    assert nodes.name.tolist() == ["base 0", "5", "sensor 30", "twin", "twin", "installed 0"]
    assert nodes.height.tolist() == [10, 1.5, 1.5, 5, 5, 5]
    assert nodes.cost.tolist() == [0, 0, 0, 1, 1, 0]


@pytest.mark.parametrize(
    "height",
    ["Mast", "mast", [2, "10 ft"], np.array([2, 3.048]), pandas.Series([3.048, 2], index=[3, 8])],
)
def test_a_setting_is_a_column_or_a_sequence(height):
    sensors = points((1, 0), (2, 0), index=[8, 3], Mast=["2", "304,8 cm"])
    assert build_site(sensors, BASE, sensor_height=height).nodes.height.tolist() == [10, 2, 3.048]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"sensor_height": "mats"}, "'mats', which SENSORS lacks. Its fields are: mast"),
        ({"sensor_height": [1, 2]}, "2 values for the 1 features of SENSORS"),
        ({"base_height": -1}, "BASE_HEIGHT of feature 0 in BASES: '-1' is negative"),
        ({"candidates": "lamps.gpkg"}, "CANDIDATES is a str"),
        ({"obstacles": BASE}, "OBSTACLES holds no polygons"),
        ({"terrain": "nowhere.tif"}, r"TERRAIN \(nowhere.tif\) cannot be read"),
    ],
)
def test_refusals(settings, words):
    with pytest.raises(InputError, match=words):
        build_site(points((1, 0), mast=[2]), BASE, **settings)


def test_one_feature_may_be_given_a_constant_name():
    assert build_site(points((1, 0)), BASE, base_name="Town hall").nodes.name[0] == "Town hall"
    with pytest.raises(InputError, match="'nmae', which SENSORS lacks"):
        build_site(points((1, 0), (2, 0)), BASE, sensor_name="nmae")


def test_the_inputs_are_left_as_they_were_and_a_geoseries_will_do():
    sensors, obstacles = points((1, 0)).to_crs(4326), shapes(box(X + 5, 5, X + 9, 9), h=["3 m"])
    before = sensors.to_json(), obstacles.to_json()
    site = build_site(sensors, BASE.geometry, obstacles=obstacles, obstacle_height="h")
    assert site.obstacles.height.tolist() == [3]
    assert (sensors.to_json(), obstacles.to_json()) == before


def test_inside_is_not_on_an_outline_in_a_courtyard_or_on_a_wall():
    block = box(X + 10, 0, X + 40, 30).difference(box(X + 20, 10, X + 30, 20))
    obstacles = shapes(block, LineString([(X + 50, 0), (X + 50, 9)]))
    sensors = points((15, 15), (25, 15), (10.001, 15), (50, 5))
    site = build_site(sensors, BASE, obstacles=obstacles, vegetation=obstacles)
    assert site.nodes.inside.tolist() == [False, True, False, False, False]
    assert site.obstacles.height.tolist() == [math.inf] * 2
    assert site.vegetation.height.tolist() == [15, 15]


@settings(max_examples=20)
@given(st.floats(0, 6.28), st.floats(2, 20), st.floats(2, 20), st.booleans())
def test_a_sloping_plane_is_read_exactly_from_any_grid(tmp_path_factory, turn, wide, tall, flip):
    across = wide * np.array([np.cos(turn), np.sin(turn)])
    down = tall * np.array([np.sin(turn), -np.cos(turn)]) * (-1 if flip else 1)
    corner = -40 * (across + down)
    rows, columns = np.mgrid[:80, :80] + 0.5
    x, y = (corner[i] + columns * across[i] + rows * down[i] for i in (0, 1))
    grid = (X + corner[0], across[0], down[0], corner[1], across[1], down[1])
    path = tmp_path_factory.mktemp("plane") / "dem.tif"
    site = build_site(
        points((31, 17), (-44, 8)), BASE, terrain=write_raster(path, 300 + x / 9 - y / 7, grid, CRS)
    )
    assert site.nodes.ground == pytest.approx([300, 300 + 31 / 9 - 17 / 7, 300 - 44 / 9 - 8 / 7])
    to_cells = pickle.loads(pickle.dumps(site.terrain.to_cells))
    assert np.array_equal(to_cells(site.nodes.metres), site.terrain.to_cells(site.nodes.metres))


@settings(max_examples=20)
@given(st.integers(0, 10_000))
def test_a_node_without_ground_takes_the_nearest_cell_however_far(tmp_path_factory, seed):
    generator = np.random.default_rng(seed)
    cells = np.full((300, 400), np.nan, dtype=np.float32)
    rows, columns = generator.integers(0, 300, 6), generator.integers(0, 400, 6)
    cells[rows, columns] = np.arange(6) + 100
    path = tmp_path_factory.mktemp("sparse") / "dem.tif"
    write_raster(path, cells, (X - 20, 1, 0, 20, 0, -3), CRS)
    sensor = generator.uniform(-60, 60, 2)
    ground = build_site(points(sensor), BASE, terrain=path).nodes.ground
    for (x, y), found in zip([(0, 0), sensor], ground):
        nearest = np.hypot(columns - 19.5 - x, 18.5 - 3 * rows - y).argmin()
        assert found == cells[rows[nearest], columns[nearest]]


def test_only_the_window_is_held_and_too_large_a_one_is_refused(tmp_path, monkeypatch):
    cells = np.zeros((1500, 1500), dtype=np.int16)
    path = write_raster(tmp_path / "dem.tif", cells, (X - 100, 1, 0, 1400, 0, -1), CRS)
    assert build_site(points((50, 20)), BASE, terrain=path).terrain.heights.size < 120 * 90
    monkeypatch.setattr(terrain.TerrainReader.read, "__defaults__", (1_000_000,))
    with pytest.raises(LimitError, match=r"1364 by 1364 cells .* limit is 1 million.*Maximum"):
        build_site(points((1300, 1300)), BASE, terrain=path)


def test_progress_rises_and_every_phase_can_be_cancelled(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.ones((9, 9)), (X - 20, 9, 0, 40, 0, -9), CRS)
    obstacles = shapes(box(X + 5, 5, X + 9, 9))
    layers = (points((7, 7)), BASE, points((9, 0)), None, obstacles, path)
    whole = Recorder()
    build_site(*layers, vegetation=obstacles, progress=whole)
    assert np.diff(whole.fractions).min() > -1e-9 and whole.fractions[-1] == 1
    assert whole.asked > 12
    for asked in range(whole.asked):
        with pytest.raises(CancelledError):
            build_site(*layers, vegetation=obstacles, progress=Recorder(asked))


def test_a_local_grid_in_feet_is_not_taken_for_metres():
    def on_grid(unit):
        crs = f'LOCAL_CS["Plant grid",UNIT[{unit}]]'
        return [geopandas.GeoDataFrame(geometry=[Point(x, 0)], crs=crs) for x in (100, 0)]

    assert np.ptp(build_site(*on_grid('"metre",1')).nodes.metres[:, 0]) == 100
    with pytest.raises(InputError, match=r"BASES.*local grid.*foot.*scale them to metres"):
        build_site(*on_grid('"foot",0.3048'))


def test_sensors_far_from_their_base_get_one_warning():
    log = Recorder()
    build_site(points((12_000, 0)), points((0, 0)), progress=log)
    (warning,) = log.warnings
    assert warning.startswith("SENSORS lies 12 km")


def test_obstacles_that_all_lack_a_geometry_are_skipped_and_counted():
    log = Recorder()
    build_site(points((50, 0)), points((0, 0)), obstacles=shapes(None, None), progress=log)
    assert any(each.startswith("Skipped 2 of 2 in OBSTACLES") for each in log.warnings)
