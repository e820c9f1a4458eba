import numpy as np
import pytest
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist
from shapely.geometry import Point, Polygon

from relayplan.core.site.candidates.feasibility import candidates_for_feasibility
from relayplan.tests.support.layers import METRES, ORIGIN, memory_layer, opened, rows_of
from relayplan.tests.support.rasters import write_raster
from relayplan.tests.support.running import TEMPORARY, Log, run
from relayplan.tests.support.village import BUILDINGS, HOME, Map, plan

pytestmark = pytest.mark.usefixtures("qgis_app")

SQUARE = [(0, 0), (150, 0), (150, 150), (0, 150)]
CHARTS = pytest.mark.parametrize(
    "chart",
    [
        HOME,
        Map("EPSG:4326"),
        Map("EPSG:3857"),
        Map("EPSG:2229", "EPSG:26911", (390_000, 3_790_000)),
        Map("EPSG:4326", "+proj=tmerc +lon_0=180 +lat_0=-17 +datum=WGS84", (-70, 0)),
    ],
    ids=["metres", "degrees", "mercator", "feet", "antimeridian"],
)
GRID, RANDOM, LINES, CORNERS, HIGH = range(5)


def make(pattern, chart=HOME, **settings):
    settings.setdefault("AREA", chart.buildings([SQUARE], id=[1]))
    return run("candidatesites", PATTERN=pattern, OUTPUT=TEMPORARY, **settings)["OUTPUT"]


def coordinates(layer):
    points = [feature.geometry().asPoint() for feature in opened(layer).getFeatures()]
    return np.array([(point.x(), point.y()) for point in points])


def sites(pattern, chart=HOME, **settings):
    """In the village's own metres."""
    layer = make(pattern, chart, **settings)
    assert layer.crs().authid() == chart.crs
    back = Transformer.from_crs(chart.crs, chart.home, always_xy=True)
    return np.column_stack(back.transform(*coordinates(layer).T.tolist())) - chart.origin


def from_buildings(points):
    polygons = [Polygon(corners) for corners in BUILDINGS]
    return np.array([min(each.distance(Point(xy)) for each in polygons) for xy in points])


@CHARTS
def test_the_grid_is_spaced_in_ground_metres(chart):
    points = sites(GRID, chart, SPACING=10)
    assert cKDTree(points).query(points, 2)[0][:, 1] == pytest.approx(10, rel=0.002)
    assert np.all((points > 0) & (points < 150)) and abs(len(points) - 225) < 10


@pytest.mark.parametrize("pattern", [GRID, RANDOM, LINES, CORNERS])
def test_no_site_is_inside_an_obstacle(pattern):
    area = HOME.buildings([[(25, 25), (115, 25), (115, 110), (25, 110)]], id=[1])
    obstacles = Map("EPSG:4326").buildings()
    points = sites(pattern, AREA=area, OBSTACLES=obstacles, SPACING=5, COUNT=300)
    assert len(points) > 5 and from_buildings(points).min() > 0.01
    assert np.all((points >= 25) & (points <= (115, 110)))


def test_holes_and_distant_or_overlapping_parts():
    hole = [(30, 30), (120, 30), (120, 120), (30, 120)]
    far = [(x + 90_000, y + 90_000) for x, y in SQUARE]
    shapes = [
        f"POLYGON({HOME.ring(SQUARE)}, {HOME.ring(hole)})",
        *[f"POLYGON({HOME.ring(far)})"] * 2,
    ]
    area = memory_layer("Polygon", shapes)
    assert len(sites(GRID, AREA=area, SPACING=10)) == 225 - 81 + 225
    points = sites(RANDOM, AREA=area, COUNT=3690)
    assert not np.all(abs(points - 75) < 45, axis=1).any()
    assert (points[:, 0] < 150).sum() == pytest.approx(1440, abs=100)


def test_random_sites_are_seeded_and_counted():
    first, again, other = (
        sites(RANDOM, COUNT=70, SEED=seed, OBSTACLES=HOME.buildings()) for seed in (1, 1, 2)
    )
    assert first.shape == (70, 2) and np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_random_sites_without_a_count_follow_the_feasibility_bound():
    count = candidates_for_feasibility(150**2, 80, 3, 2, delta=0.05, quadrants=4)
    points = sites(RANDOM, RANGE=80, MAX_HOPS=3, ROUTE_COUNT=2, PROBABILITY=0.95)
    assert len(points) == count > 100


@CHARTS
def test_along_lines_that_are_cut_into_pieces(chart):
    pieces = [[(0, 0), (33, 0)], [(70, 0), (33, 0)], [(70, 0), (70, 55)]]
    shapes = [f"LINESTRING({chart.text(piece)})" for piece in pieces]
    points = sites(LINES, chart, AREA=memory_layer("LineString", shapes, chart.crs), SPACING=20)
    assert np.minimum(abs(points[:, 1]), abs(points[:, 0] - 70)).max() < 0.01
    assert np.diff(np.sort(points.sum(axis=1))) == pytest.approx([20] * 6, rel=0.002)


def test_a_long_edge_in_degrees_stays_where_the_map_shows_it():
    line = memory_layer("LineString", ["LINESTRING(25 60, 26 60)"], "EPSG:4326")
    x, y = coordinates(make(LINES, AREA=line, SPACING=1000)).T
    assert y == pytest.approx(60, abs=1e-7)
    assert Geod(ellps="WGS84").line_lengths(x, y) == pytest.approx([1000] * 55, rel=1e-4)


def test_corners_that_jut_out_and_the_ends_of_walls():
    bent = [(20, 20), (60, 20), (80, 20), (80, 40), (40, 40), (40, 80), (20, 80)]
    outside = [(200, 0), (210, 0), (210, 9)]
    points = sites(CORNERS, OBSTACLES=HOME.buildings([bent, outside], id=[1, 2]))
    expected = [(19.5, 19.5), (19.5, 80.5), (40.5, 80.5), (80.5, 19.5), (80.5, 40.5)]
    assert sorted(map(tuple, points.round(3))) == expected
    wall = memory_layer("LineString", [f"LINESTRING({HOME.text([(9, 9), (99, 9)])})"])
    assert sorted(sites(CORNERS, OBSTACLES=wall)[:, 0]) == pytest.approx([8.5, 99.5])


def hills(path, *summits, floor=0):
    x, y = np.meshgrid(np.arange(-50, 201, 2), np.arange(200, -51, -5))
    cones = [top - np.hypot(x - east, y - north) for east, north, top in summits]
    grid = (ORIGIN[0] - 51, 2, 0, ORIGIN[1] + 202.5, 0, -5)
    return write_raster(path, np.maximum(np.max(cones, axis=0), floor), grid, METRES)


@pytest.mark.parametrize("chart", [HOME, Map("EPSG:4326")], ids=["metres", "degrees"])
def test_high_points_are_summits_highest_first(chart, tmp_path):
    summits = [(130, 130, 130), (130, 110, 125), (10, 70, 120), (90, 70, 110), (170, 20, 140)]
    terrain = hills(tmp_path / "hills.tif", *summits, floor=100)
    settings = {"TERRAIN": terrain, "OBSTACLES": HOME.buildings()}
    points = sites(HIGH, chart, SPACING=15, **settings)
    assert points == pytest.approx(np.array([(130, 130), (130, 110), (10, 70)]), abs=1e-3)
    assert pdist(sites(HIGH, chart, SPACING=25, **settings)).min() > 25
    assert rows_of(make(HIGH, chart, COUNT=1, **settings)) == [{"name": "site 1", "ground": 130}]


def test_a_slope_gives_its_highest_point(tmp_path):
    points = sites(HIGH, TERRAIN=hills(tmp_path / "slope.tif", (190, 70, 300)))
    assert points.round(3).tolist() == [[148, 70]]


@pytest.mark.parametrize(
    ("pattern", "settings", "words"),
    [
        (GRID, {"SPACING": 0}, "SPACING is 0"),
        (GRID, {"SPACING": 0.01}, "225,000,000 sites; the limit is 1,000,000.*SPACING"),
        (RANDOM, {"COUNT": 2_000_000}, "limit.*COUNT"),
        (RANDOM, {"PROBABILITY": 90}, "PROBABILITY is 90"),
        (RANDOM, {"RANGE": 1}, "limit.*RANGE"),
        (CORNERS, {}, "No layer was given for OBSTACLES"),
        (HIGH, {}, "No layer was given for TERRAIN"),
    ],
)
def test_refusals(pattern, settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        make(pattern, **settings)


def test_areas_with_no_room():
    line = memory_layer("LineString", [f"LINESTRING({HOME.text(SQUARE)})"])
    with pytest.raises(QgsProcessingException, match=r"AREA.*no polygons.*along lines"):
        make(GRID, AREA=line)
    for pattern, words in ((GRID, "No site fits"), (RANDOM, "Only 0 of 5")):
        with pytest.raises(QgsProcessingException, match=words):
            make(pattern, AREA=HOME.buildings(), OBSTACLES=HOME.buildings(), COUNT=5)


def test_a_cancel_is_heard():
    area = HOME.buildings([SQUARE], id=[1])
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("candidatesites", Log(cancel_at=30), AREA=area, OUTPUT=TEMPORARY)


def test_the_sites_serve_a_plan():
    result = plan(CANDIDATES=make(GRID, OBSTACLES=HOME.buildings(), SPACING=20))
    assert result.outputs["UNSERVED_COUNT"] == 0 and result.relays
    assert result.column("name", "candidate")[0] == "site 1"
