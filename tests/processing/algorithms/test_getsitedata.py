"""Get site data, against a loopback server. `fetch` always gives all of its addresses."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsSettings,
    QgsVectorLayer,
)

from relayplan.tests.support.open_data import OpenData, fields_and_woods, hills
from relayplan.tests.support.osm import as_xml
from relayplan.tests.support.running import TEMPORARY, Log, run

pytestmark = pytest.mark.usefixtures("qgis_app")
LON, LAT = 8.5, 47.5


@pytest.fixture
def server():
    with OpenData.around(LON, LAT) as server:
        yield server


def fetch(server, log=None, **parameters):
    return run("getsitedata", log, **{"EXTENT": server.extent, **server.urls, **parameters})


def cells_of(path):
    """The values, and the longitude and latitude of each cell's centre."""
    dataset = gdal.Open(str(path))
    west, across, _, north, _, down = dataset.GetGeoTransform()
    data = dataset.ReadRaster(buf_type=gdal.GDT_Float64)
    cells = np.frombuffer(data).reshape(dataset.RasterYSize, -1)
    rows, columns = np.indices(cells.shape) + 0.5
    return cells, west + columns * across, north + rows * down


def rows_of(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return [
        (*(each[name] or None for name in ("osm_id", "name", "height")), each.geometry().area())
        for each in layer.getFeatures()
    ]


def test_rasters_are_the_stores_own_cells(server):
    result = fetch(server, TERRAIN=TEMPORARY, LAND_COVER=TEMPORARY)
    heights, lon, lat = cells_of(result["TERRAIN"])
    assert np.abs(heights - hills(lon, lat)).max() < 1e-3
    west, south, east, north = server.box
    assert west - 0.001 < lon.min() < west and east < lon.max() < east + 0.001
    assert south - 0.001 < lat.min() < south and north < lat.max() < north + 0.001
    classes, lon, lat = cells_of(result["LAND_COVER"])
    assert (classes == fields_and_woods(lon, lat)).all()
    assert all("Range" in each.headers and not each.query for each in server.requests)
    assert not result["WARNINGS"]


def test_openstreetmap_gives_buildings_woods_and_poles_in_one_request(server):
    result = fetch(server, OBSTACLES=TEMPORARY, VEGETATION=TEMPORARY, CANDIDATES=TEMPORARY)
    buildings = rows_of(result["OBSTACLES"])
    assert [row[2] for row in buildings] == [9, 7.5, pytest.approx(9.144), 11, None, None]
    assert buildings[0][3] == pytest.approx(0.0008 * 0.0006 - 0.0004 * 0.0002)
    assert len(rows_of(result["VEGETATION"])) == 2
    assert len({name for _, name, _, _ in rows_of(result["CANDIDATES"])}) == 46
    (request,) = server.requests
    assert request.headers["User-Agent"].startswith("RelayPlan/")


def test_only_what_the_outputs_need_is_asked_for(server):
    fetch(server, VEGETATION=TEMPORARY)
    (request,) = server.requests
    assert "forest" in request.query and "building" not in request.query


def test_a_second_run_needs_no_server(server):
    wanted = dict.fromkeys(["TERRAIN", "LAND_COVER", "OBSTACLES"], TEMPORARY)
    first = fetch(server, **wanted)
    server.requests.clear()
    second = fetch(server, **wanted)
    assert not server.requests
    assert (cells_of(first["TERRAIN"])[0] == cells_of(second["TERRAIN"])[0]).all()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_credits_go_with_the_files_and_on_into_the_report(server, tmp_path, suffix):
    names = {"TERRAIN": "tif", "LAND_COVER": "tif", "OBSTACLES": suffix, "CANDIDATES": suffix}
    files = {name: str(tmp_path / f"{name}.{ending}") for name, ending in names.items()}
    fetch(server, **files)
    for name, lon in (("bases", LON - 0.003), ("sensors", LON + 0.003)):
        (tmp_path / f"{name}.csv").write_text(f"name,lon,lat\n{name},{lon},{LAT - 0.001}\n")
    files |= {name: str(tmp_path / f"{name.lower()}.csv") for name in ("BASES", "SENSORS")}
    steps = {name: str(tmp_path / f"{name}.gpkg") for name in ("NODES", "FEASIBLE_LINKS")}
    run("buildlinks", **files, **steps, TERRAIN_KIND=1, RANGE=300)
    run("placerelays", **steps, REPORT=str(tmp_path / "plan.html"))
    page = (tmp_path / "plan.html").read_text("utf-8")
    for credit in ("© OpenStreetMap contributors", "© ESA WorldCover", "© DLR e.V."):
        assert page.count(credit) == 1


@pytest.mark.parametrize(
    ("part", "faults", "words"),
    [
        ("interpreter", ["remark"], "only part of the data.*timed out"),
        ("interpreter", ["html"], "not Overpass's JSON"),
        ("interpreter", ["cut"], "OVERPASS_URL"),
        ("interpreter", [504], "too busy"),
        ("dem-30m", [403], "TERRAIN_URL.*403"),
        ("dem-30m", [503, 503], "TERRAIN_URL.*503"),
        ("dem-30m", [None, "cut"], "TERRAIN_URL"),
        ("dem-30m", [None, 404], "damaged"),
        ("dem-30m", ["html"], "no GeoTIFF"),
        ("dem-30m", [404], "N47E008.*not seem to be sea"),
        ("worldcover", [404], "no tile N45E006"),
    ],
)
def test_a_failure_is_an_error_that_spoils_neither_files_nor_cache(
    server, tmp_path, part, faults, words
):
    files = {"TERRAIN": "t.tif", "LAND_COVER": "l.tif", "OBSTACLES": "o.gpkg"}
    files = {name: str(tmp_path / file) for name, file in files.items()}
    (tmp_path / "t.tif").write_text("earlier")
    server.faults[part] = list(faults)
    with pytest.raises(QgsProcessingException, match=words):
        fetch(server, **files)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]
    assert not fetch(server, **files)["WARNINGS"]
    assert len(rows_of(files["OBSTACLES"])) == 6


@pytest.mark.parametrize("fault", ["no ranges", "redirect", 503])
def test_lesser_faults_are_overcome(server, fault):
    server.faults["dem-30m"] = [fault]
    heights, lon, lat = cells_of(fetch(server, TERRAIN=TEMPORARY)["TERRAIN"])
    assert np.abs(heights - hills(lon, lat)).max() < 1e-3


class CancelsWhen(Log):
    def __init__(self, condition):
        super().__init__()
        self._condition = condition

    def wants_stop(self):
        return self._condition(self)


def test_after_a_429_the_server_gets_its_pause(server):
    server.faults["interpreter"] = [429]
    with pytest.raises(QgsProcessingException, match=r"429.*30 s"):
        fetch(server, OBSTACLES=TEMPORARY)
    log = CancelsWhen(lambda log: any("Waiting" in line for line in log.infos))
    with pytest.raises(QgsProcessingException, match="cancelled"):
        fetch(server, log, OBSTACLES=TEMPORARY)
    assert len(server.requests) == 1


def test_a_silent_server_can_be_cancelled_and_times_out(server):
    server.faults["dem-30m"] = ["silence", "silence"]
    with pytest.raises(QgsProcessingException, match="cancelled"):
        fetch(server, CancelsWhen(lambda _: bool(server.requests)), TERRAIN=TEMPORARY)
    usual = QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(200)
    try:
        with pytest.raises(QgsProcessingException, match="did not answer in time"):
            fetch(server, TERRAIN=TEMPORARY)
    finally:
        QgsNetworkAccessManager.setTimeout(usual)


def test_the_proxy_of_qgis_is_used(server):
    values = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": server.port}
    for key, value in values.items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    try:
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        fetch(server, TERRAIN=TEMPORARY, OBSTACLES=TEMPORARY)
    finally:
        QgsSettings().remove("proxy")
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    assert {each.by_proxy for each in server.requests} == {True}


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"EXTENT": "8,10,47,48 [EPSG:4326]"}, "limit is 100 km"),
        ({"EXTENT": "8,8.4,47,47.2 [EPSG:4326]"}, "limit for Overpass"),
        ({"EXTENT": "500000,502000,5200000,5202000"}, "no place on Earth"),
        ({"EXTENT": "8,8,47,47.1 [EPSG:4326]"}, "no area"),
        ({"EXTENT": "815000,825000,8140000,8145000 [EPSG:32760]"}, "180th meridian"),
        ({"OVERPASS_URL": ""}, "no source.*OBSTACLES"),
        ({"OSM_FILE": __file__}, "Both"),
        ({"TERRAIN_URL": "my tiles"}, "no web address"),
        ({"TERRAIN": "terrain.xyz"}, r"in \.tif"),
    ],
)
def test_refusals_come_before_any_request(server, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        fetch(server, **{"TERRAIN": TEMPORARY, "OBSTACLES": TEMPORARY, **parameters})
    assert not server.requests


def test_an_extent_in_metres_and_progress(server):
    log = Log()
    extent = "462000,462600,5260600,5261200 [EPSG:32632]"
    _, lon, lat = cells_of(fetch(server, log, EXTENT=extent, TERRAIN=TEMPORARY)["TERRAIN"])
    assert (lon.mean(), lat.mean()) == pytest.approx((8.4994, 47.5012), abs=0.001)
    assert log.percentages == sorted(log.percentages) and log.percentages[-1] == 100


@pytest.mark.parametrize("name", ["site.osm", "site.json"])
def test_a_file_gives_what_the_server_gives(server, tmp_path, name):
    wanted = dict.fromkeys(["OBSTACLES", "VEGETATION", "CANDIDATES"], TEMPORARY)
    served = fetch(server, **wanted)
    is_xml = name.endswith("osm")
    text = as_xml(server.elements) if is_xml else json.dumps({"elements": server.elements})
    (tmp_path / name).write_text(text, "utf-8")
    read = fetch(server, OVERPASS_URL="", OSM_FILE=str(tmp_path / name), **wanted)
    assert len(server.requests) == 1
    assert [rows_of(read[each]) for each in wanted] == [rows_of(served[each]) for each in wanted]
