"""Windows of tiles, without QGIS. Every call gives the loopback server's addresses."""

import numpy as np
import pytest

from relayplan import core
from relayplan.core.sitedata.cache import Cache
from relayplan.core.sitedata.extent import Box
from relayplan.core.sitedata.mosaic import corners_under
from relayplan.core.sitedata.web import Reply, Request, Service

pytest.importorskip("rasterio")
pytest.importorskip("osgeo", reason="the server makes its tiles with GDAL's own bindings")

from relayplan.tests.support.open_data import OpenData, hills


@pytest.fixture
def server():
    with OpenData() as server:
        yield server


def fetch(server, lon, lat, outputs=("terrain",), **more):
    urls = {name.lower(): url for name, url in server.urls.items()}
    box = lon - 0.01, lat - 0.01, lon + 0.01, lat + 0.01
    return core.get_site_data(box, outputs=outputs, **urls, **more)


def cells_of(image):
    west, across, _, north, _, down = image.corner_to_xy
    rows, columns = np.indices(image.bands[0].shape) + 0.5
    return image.bands[0], west + columns * across, north + rows * down


def slope(lon, lat):
    return 500 + 900 * (lon - np.round(lon)) - 700 * (lat - np.round(lat))


@pytest.mark.parametrize(
    ("lon", "lat", "size", "name"),
    [(-0.5, -0.5, 1, "S01W001"), (-0.5, -0.5, 3, "S03W003"), (-171.5, -13.5, 1, "S14W172")],
)
def test_tiles_are_named_for_their_south_west_corner(lon, lat, size, name):
    (corner,) = corners_under(Box(lon, lat, lon + 0.5, lat + 0.5), size)
    assert corner.name() == name


@pytest.mark.parametrize(("lon", "lat", "error"), [(0, 0, 1e-3), (-3, 50, 0.3)])
def test_four_tiles_meet_without_a_seam_even_where_their_widths_differ(server, lon, lat, error):
    for south in (lat - 1, lat):
        for west in (lon - 1, lon):
            server.add_terrain(south, west, surface=slope, near=(lon, lat))
    data = fetch(server, lon, lat)
    heights, x, y = cells_of(data.terrain)
    assert heights.shape == (77, 77)
    assert np.abs(heights - slope(x, y)).max() < error
    assert not data.warnings


@pytest.mark.parametrize(
    "options",
    [
        ("TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "BLOCKXSIZE=128", "BLOCKYSIZE=64"),
        ("TILED=YES", "COMPRESS=LZW", "BIGTIFF=YES"),
        ("ENDIANNESS=BIG", "BLOCKYSIZE=7"),
    ],
)
def test_however_a_tile_is_stored_only_the_window_is_read(server, options):
    server.add_terrain(47, 8, near=(8.93, 47.06), options=options)
    heights, lon, lat = cells_of(fetch(server, 8.97, 47.0105).terrain)
    assert np.abs(heights - hills(lon, lat)).max() < 1e-3
    assert server.bytes_sent < 0.6 * sum(map(len, server.files.values()))


def test_a_withheld_tile_comes_at_90_m_and_is_not_taken_for_sea(server, tmp_path):
    server.add_terrain(40, 43, surface=slope, near=(44, 40.2))
    server.add_terrain(40, 44, 90, surface=slope, near=(44, 40.2))
    data = fetch(server, 44, 40.2, cache=tmp_path)
    heights, lon, lat = cells_of(data.terrain)
    assert np.abs(heights - slope(lon, lat)).max() < 0.01
    assert "N40E044" in data.warnings[0] and "90 m" in data.warnings[0]
    assert ["-90" in credit for credit in data.credits] == [False, True]
    server.requests.clear()
    assert fetch(server, 44, 40.2, cache=tmp_path).warnings == data.warnings
    assert not server.requests


def test_the_sea_is_at_0_with_a_warning_unless_something_says_that_it_is_land(server):
    server.add_terrain(43, 4, near=(5, 43.2))
    data = fetch(server, 5, 43.2)
    heights, lon, _ = cells_of(data.terrain)
    assert ((heights == 0) == (lon > 4.9999)).all()
    assert "N43E005" in data.warnings[0] and "sea" in data.warnings[0]
    server.add_land_cover(42, 3, near=(5, 43.2))
    with pytest.raises(core.RelayPlanError, match="N43E005"):
        fetch(server, 5, 43.2, ["terrain", "land_cover"])
    server.list_tiles((43, 4), (43, 5))
    with pytest.raises(core.RelayPlanError, match="N43E005"):
        fetch(server, 5, 43.2)
    assert not fetch(server, 5.5, 41.5).terrain.bands[0].any()


def test_a_damaged_cache_is_fetched_again_and_two_editions_are_never_mixed(server, tmp_path):
    server.add_terrain(47, 8, near=(8.5, 47.5))
    first = fetch(server, 8.46, 47.46, cache=tmp_path).terrain.bands[0]
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-9] + bytes(range(9)))
    assert (fetch(server, 8.46, 47.46, cache=tmp_path).terrain.bands[0] == first).all()
    server.add_terrain(47, 8, surface=slope, near=(8.5, 47.5))
    with pytest.raises(core.RelayPlanError, match="has just changed"):
        fetch(server, 8.54, 47.54, cache=tmp_path)
    heights, lon, lat = cells_of(fetch(server, 8.54, 47.54, cache=tmp_path).terrain)
    assert np.abs(heights - slope(lon, lat)).max() < 1e-3


def test_the_cache_keeps_to_its_size_and_leaves_other_files(tmp_path):
    (tmp_path / "mine.txt").write_text("x" * 1000)
    cache = Cache(tmp_path)
    for key in "abc":
        cache.put(key, bytes(100))
    cache.trim(250)
    assert sum(cache.get(key) is not None for key in "abc") == 2
    assert (tmp_path / "mine.txt").exists()


@pytest.mark.parametrize("fault", ["cut", 403])
def test_python_reports_a_failing_server(server, fault):
    server.add_terrain(47, 8, near=(8.5, 47.5))
    server.faults["dem"] = [None, fault]
    with pytest.raises(core.RelayPlanError, match=r"cut short|403"):
        fetch(server, 8.5, 47.5)


def test_under_test_no_request_leaves_the_computer_not_even_by_a_redirect():
    asked = []

    def without_a_socket(request, progress):
        asked.append(request.url)
        return Reply(302, {"location": "https://tiles.invalid/"}, b"")

    with pytest.raises(core.RelayPlanError, match="RELAYPLAN_LOCAL_ONLY"):
        Service("TERRAIN_URL", "https://tiles.invalid/", without_a_socket, Cache(None))
    service = Service("TERRAIN_URL", "http://localhost/", without_a_socket, Cache(None))
    with pytest.raises(core.RelayPlanError, match="RELAYPLAN_LOCAL_ONLY"):
        service.send(Request(service.url), core.Progress())
    assert asked == [service.url]


def test_the_data_make_a_site_as_they_are():
    with OpenData.around(8.5, 47.5) as server:
        data = fetch(server, 8.5, 47.5, outputs=None)
    poles = data.candidates
    layers = {name: getattr(data, name) for name in ("terrain", "land_cover", "vegetation")}
    site = core.build_site(poles[:3], poles[3:4], poles[4:], obstacles=data.obstacles, **layers)
    assert site.nodes.ground == pytest.approx(hills(*site.nodes.xy.T), abs=0.05)
    assert (len(site.obstacles), len(data.credits)) == (6, 3)
