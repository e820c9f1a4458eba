"""Elevation rasters as people really have them, through QGIS and through rasterio alike."""

import gc
from pathlib import Path

import geopandas
import numpy as np
import pytest
import rasterio
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from scipy.interpolate import RegularGridInterpolator

from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.site.build import build_site
from relayplan.core.support.errors import InputError
from relayplan.tests.support import village
from relayplan.tests.support.layers import METRES, ORIGIN, point_layer, rows_of
from relayplan.tests.support.rasters import write_raster
from relayplan.tests.support.shared import shared_raster
from relayplan.tests.support.village import HOME, Map, build, expected_links

pytestmark = pytest.mark.usefixtures("qgis_app")

WEST, NORTH = ORIGIN[0] - 40, ORIGIN[1] + 200
GRID = (WEST, 4, 0, NORTH, 0, -10)
X, Y = np.meshgrid(np.arange(60) * 4 - 38, 195 - np.arange(24) * 10)
# Hills, and a ridge that is one cell wide.
HILLS = (200 + 6 * np.sin(X / 23) * np.cos(Y / 31) + 9 * (X == 66)).round(1)
VOID = (abs(X - 110) < 9) & (abs(Y - 105) < 11)


def frame(points, crs):
    return geopandas.GeoDataFrame(geometry=geopandas.points_from_xy(*np.transpose(points)), crs=crs)


def in_python(path, **settings):
    layers = (village.SENSORS, village.BASES, village.CANDIDATES)
    return build_site(*(frame(HOME.xy(each), METRES) for each in layers), terrain=path, **settings)


def outcome(terrain, **settings):
    result = build(TERRAIN=terrain, **settings)
    return result.links, pytest.approx([node["ground"] for node in result.nodes], abs=1e-3)


@pytest.fixture(scope="module")
def clean(qgis_app, tmp_path_factory):
    path = write_raster(tmp_path_factory.mktemp("clean") / "dem.tif", HILLS, GRID, METRES)
    result = build(TERRAIN=path)
    assert len(result.links) < 0.9 * len(expected_links()) and not result.log.warnings
    return result.links, [node["ground"] for node in result.nodes]


def test_the_ground_is_bilinear_between_cell_centres(clean):
    surface = RegularGridInterpolator((X[0], Y[::-1, 0]), HILLS[::-1].T)
    places = [*village.BASES, *village.SENSORS, *village.CANDIDATES]
    assert clean[1] == pytest.approx(surface(places), abs=1e-4)


DRESSES = {
    "south up": (HILLS[::-1], (WEST, 4, 0, NORTH - 240, 0, 10), {}),
    "east to west": (HILLS[:, ::-1], (WEST + 240, -4, 0, NORTH, 0, -10), {}),
    "rotated": (HILLS.T, (WEST, 0, 4, NORTH, -10, 0), {}),
    "scaled": ((HILLS * 10 - 1900).round().astype("int16"), GRID, {"scales": 0.1, "offsets": 190}),
    "feet": (HILLS / 0.3048, GRID, {"units": "ft"}),
    "US feet": (HILLS * 3937 / 1200, GRID, {"units": "US survey foot"}),
    "centimetres": ((HILLS * 100).round().astype("int32"), GRID, {"units": "cm"}),
}


@pytest.mark.parametrize("dress", DRESSES)
def test_the_same_hills_stored_another_way(dress, clean, tmp_path):
    cells, grid, band = DRESSES[dress]
    path = write_raster(tmp_path / "höhen modell.tif", cells, grid, METRES, **band)
    assert outcome(path) == clean
    assert in_python(path).nodes.ground == pytest.approx(clean[1], abs=1e-3)


def test_the_stated_unit_can_be_overruled(clean, tmp_path):
    feet = write_raster(tmp_path / "feet.tif", HILLS / 0.3048, GRID, METRES, units="m")
    metres = write_raster(tmp_path / "metres.tif", HILLS, GRID, METRES, units="ft")
    assert outcome(feet, TERRAIN_UNIT=2) == clean
    assert outcome(metres, TERRAIN_UNIT=1) == clean


def test_a_vertical_crs_states_the_unit(clean, tmp_path):
    path = write_raster(tmp_path / "dem.tif", HILLS * 3937 / 1200, GRID, f"{METRES}+6360")
    assert outcome(path) == clean
    assert in_python(path).nodes.ground == pytest.approx(clean[1], abs=1e-3)


def test_a_raster_that_qgis_computes_on_the_fly(clean, tmp_path):
    source = QgsRasterLayer(write_raster(tmp_path / "dem.tif", HILLS / 2, GRID, METRES))
    query = {
        "crs": METRES,
        "extent": f"{WEST},{NORTH - 240},{WEST + 240},{NORTH}",
        "width": 60,
        "height": 24,
        "formula": '"dem@1" * 2',
        "dem:uri": source.source(),
        "dem:provider": "gdal",
    }
    uri = "?" + "&".join(f"{key}={value}" for key, value in query.items())
    assert outcome(QgsRasterLayer(uri, "doubled", "virtualraster")) == clean


def test_a_raster_without_a_crs(clean, tmp_path):
    result = build(TERRAIN=write_raster(tmp_path / "dem.tif", HILLS, GRID, None))
    assert result.links == clean[0] and result.warnings("No CRS is set for TERRAIN")


def with_void(kind, path):
    """The hills with a void, marked in one of the many ways there are."""
    dtype, fill, nodata = {
        "declared": ("float32", -9999, -9999),
        "NaN": ("float32", np.nan, np.nan),
        "undeclared NaN": ("float32", np.nan, None),
        "NaN beside a declared value": ("float32", np.nan, -9999),
        "least float": ("float32", np.finfo("float32").min, float(np.finfo("float32").min)),
        "undeclared": ("float64", -32768, None),
    }.get(kind, ("float32", 999, None))
    write_raster(path, np.where(VOID, fill, HILLS).astype(dtype), GRID, METRES, nodata)
    if kind == "mask":
        with rasterio.open(path, "r+") as dataset:
            dataset.write_mask(~VOID)
    layer = QgsRasterLayer(str(path), "dem")
    if kind == "layer properties":
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(999, 999)])
    return layer


@pytest.mark.parametrize(
    "kind",
    [
        "NaN",
        "undeclared NaN",
        "NaN beside a declared value",
        "least float",
        "undeclared",
        "mask",
        "layer properties",
    ],
)
def test_nodata_is_never_a_height(kind, tmp_path):
    declared = build(TERRAIN=with_void("declared", tmp_path / "declared.tif"))
    result = build(TERRAIN=with_void(kind, tmp_path / "dem.tif"))
    links = rows_of(result.outputs["FEASIBLE_LINKS"])
    assert links == rows_of(declared.outputs["FEASIBLE_LINKS"])
    assert 0 < sum(link["nodata"] for link in links) < len(links)
    assert all(190 < node["ground"] < 216 for node in result.nodes)
    if kind != "layer properties":
        assert np.array_equal(np.isnan(in_python(tmp_path / "dem.tif").terrain.heights), VOID)


def test_nodes_off_the_raster_take_the_nearest_ground_and_are_counted(tmp_path):
    result = build(TERRAIN=write_raster(tmp_path / "dem.tif", HILLS[:, :42], GRID, METRES))
    off = sum(x > 128 for x, _ in [*village.SENSORS, *village.CANDIDATES])
    (warning,) = result.warnings("nearest valid ground")
    assert warning.startswith(f"{off} of 41 nodes are off TERRAIN") and "sensor 1" in warning
    assert result.nodes[1]["ground"] == pytest.approx(HILLS[17, 41])


@pytest.mark.parametrize(
    ("cells", "west", "longitude"),
    [(HILLS, WEST + 60_000, "28.08"), (HILLS * np.nan, WEST, "26.99")],
)
def test_a_raster_with_nothing_under_the_site_names_both_extents(cells, west, longitude, tmp_path):
    path = write_raster(tmp_path / "dem.tif", cells, (west, *GRID[1:]), METRES)
    words = rf"TERRAIN.*extent: longitude {longitude}.*site's: longitude 27\.0"
    with pytest.raises(QgsProcessingException, match=words):
        build(TERRAIN=path)


def mosaic(folder, tiles):
    paths = [
        write_raster(
            folder / f"{i}.tif", HILLS[:, 20 * i : 20 * i + 20], (WEST + 80 * i, *GRID[1:]), METRES
        )
        for i in tiles
    ]
    gdal.BuildVRT(str(folder / "mosaic.vrt"), paths).FlushCache()
    return str(folder / "mosaic.vrt")


def test_a_whole_mosaic(clean, tmp_path):
    assert outcome(mosaic(tmp_path, [0, 1, 2])) == clean


@pytest.mark.parametrize(("tiles", "words"), [([0, 1, 2], r"1\.tif"), ([0, 2], "lacks a tile")])
def test_a_mosaic_with_a_missing_tile_is_an_error(tiles, words, tmp_path):
    path = mosaic(tmp_path, tiles)
    (tmp_path / "1.tif").unlink(missing_ok=True)
    with pytest.raises(QgsProcessingException, match=f"TERRAIN.*cannot be read.*{words}"):
        build(TERRAIN=path)
    with pytest.raises(InputError, match=f"TERRAIN.*cannot be read.*{words}"):
        in_python(path)


def test_a_file_cut_short_is_an_error(tmp_path):
    path = tmp_path / "dem.tif"
    write_raster(path, HILLS, GRID, METRES)
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(QgsProcessingException, match=r"TERRAIN.*cannot be read"):
        build(TERRAIN=str(path))


@pytest.mark.parametrize(("west", "columns"), [(179.9, 20), (-180.1, 20), (-180, 36_000)])
def test_terrain_across_the_antimeridian(west, columns, tmp_path):
    chart = Map("EPSG:4326", "+proj=tmerc +lon_0=180 +lat_0=-17 +datum=WGS84", (-75, 0))
    east_of_dateline = (west + 0.01 * (np.arange(columns) + 0.5)) % 360 - 180
    cells = np.tile(500 + 1000 * east_of_dateline.clip(-0.1, 0.1), (9, 1))
    path = write_raster(tmp_path / "dem.tif", cells, (west, 0.01, 0, -16.96, 0, -0.01), "EPSG:4326")
    result = build(**chart.layers(), TERRAIN=path, OBSTACLE_HEIGHT=None)
    slope = [500 + 1000 * (x % 360 - 180) for x, _ in chart.xy(village.SENSORS)]
    assert result.column("ground", "sensor") == pytest.approx(slope, abs=1e-3)
    assert result.links == expected_links(roofs=[999] * 4)
    assert result.log.warnings == result.warnings('OBSTACLE_HEIGHT="height"')


def test_heights_that_follow_the_terrain_are_altitudes(tmp_path):
    path = write_raster(tmp_path / "dem.tif", HILLS - 140, GRID, METRES)
    assert build(TERRAIN=path, CANDIDATE_HEIGHT=72).warnings("altitude")
    assert not build(TERRAIN=path, BASE_HEIGHT=45).log.warnings


@pytest.mark.parametrize(
    ("name", "unit", "metres", "reach"),
    [
        ("bigtujunga_30m_utm11", 0, 1, 3000),
        ("bigtujunga_100ft_ftus_DERIVED", 0, 1200 / 3937, 3000),
        ("portland_ned_third_arcsec_nad83", 0, 1, 1500),
        ("andorra_srtm3_voids_wgs84", 0, 1, 5000),
        ("muncie_channel_5ft_ftus", 2, 0.3048, 500),
    ],
)
def test_real_rasters(name, unit, metres, reach, tmp_path):
    path = str(shared_raster(name, tmp_path))
    with rasterio.open(path) as dataset:
        cells = dataset.read(1, masked=True)
        valid = np.argwhere(~np.ma.getmaskarray(cells))
        rows, columns = valid[np.random.default_rng(1).choice(len(valid), 80)].T
        to_degrees = Transformer.from_crs(dataset.crs.to_wkt(), 4326, always_xy=True)
        places = list(zip(*to_degrees.transform(*dataset.transform * (columns + 0.5, rows + 0.5))))
    layers = {"BASES": places[:1], "SENSORS": places[1:]}
    given = {key: point_layer(points, "EPSG:4326", (0, 0)) for key, points in layers.items()}
    settings = dict(given, CANDIDATES=None, OBSTACLES=None, TERRAIN=path, SENSOR_HEIGHT=8)
    result = build(**settings, TERRAIN_UNIT=unit, RANGE=reach)
    ground = [node["ground"] for node in result.nodes]
    assert ground == pytest.approx(cells[rows, columns].data * metres, abs=0.01)
    assert not result.warnings("TERRAIN")
    sensors, bases = frame(places[1:], 4326), frame(places[:1], 4326)
    site = build_site(sensors, bases, terrain=path, terrain_unit=unit, sensor_height=8)
    links = build_links(site, LinkModel(range=reach)).links
    assert result.links == set(map(tuple, links.ends.tolist())) and len(links) > 10
    if unit:
        assert build(**settings).warnings("has a CRS in feet, but states no unit")


def test_a_run_leaves_the_terrain_closed(tmp_path):
    """Windows lets nobody move or replace a file that is open."""
    handles = Path("/proc/self/fd")
    if not handles.exists():
        pytest.skip("needs Linux's list of open files")
    terrain = write_raster(tmp_path / "t.tif", HILLS, GRID, METRES)
    gc.disable()
    try:
        build(TERRAIN=terrain)
        assert Path(terrain).resolve() not in {each.resolve() for each in handles.iterdir()}
    finally:
        gc.enable()
