"""`coverage`, `enddevices` and the model that chains them, as users run them."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer
from qgis.PyQt.QtGui import qGray

from relayplan.tests.support.layers import ORIGIN, memory_layer, opened, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, Log, run

pytestmark = pytest.mark.usefixtures("qgis_app")
X, Y = ORIGIN


def rectangle(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return f"POLYGON(({', '.join(f'{X + x} {Y + y}' for x, y in corners)}))"


def bands_of(path):
    raster = gdal.Open(str(path))
    bands = [raster.GetRasterBand(n + 1) for n in range(raster.RasterCount)]
    cells = [np.frombuffer(band.ReadRaster(), np.float32) for band in bands]
    return {
        band.GetDescription(): np.ma.masked_equal(each, band.GetNoDataValue())
        for band, each in zip(bands, cells)
    }


@pytest.fixture
def yard():
    """A base in a yard of 100 by 40 m, whose eastern 30 m lie behind a wall."""
    return {
        "NODES": point_layer([(0, 0)], node=[7], role=["base"], height=[5.0]),
        "OBSTACLES": memory_layer(
            "LineString", [f"LINESTRING({X + 20} {Y - 99}, {X + 20} {Y + 99})"]
        ),
        "AREA": memory_layer("Polygon", [rectangle(-50, -20, 50, 20)]),
        "CELL_SIZE": 2,
    }


def test_the_raster_the_gaps_and_the_report(yard, tmp_path):
    files = {"OUTPUT": "map.tif", "GAPS": "gaps.shp", "REPORT": "map.html"}
    results = run("coverage", **yard, **{key: str(tmp_path / it) for key, it in files.items()})
    assert results["COVERED_SHARE"] == 0.7 and results["WARNINGS"] == ""
    bands, raster = bands_of(results["OUTPUT"]), gdal.Open(results["OUTPUT"])
    assert list(bands) == ["servers", "margin", "chance", "hops", "server"]
    assert [each.count() for each in bands.values()] == [1000, 0, 1000, 0, 700]
    assert set(bands["server"].compressed()) == {7}
    assert raster.GetGeoTransform() == (X - 50, 2, 0, Y + 20, 0, -2)
    assert raster.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert raster.GetRasterBand(1).GetBlockSize() == [256, 256]
    assert rows_of(results["GAPS"]) == [{"gap": 1, "area": 1200}]
    assert opened(results["GAPS"]).extent().xMinimum() == X + 20
    assert "70 % of the area" in (tmp_path / "map.html").read_text("utf-8")
    layer = QgsRasterLayer(results["OUTPUT"])
    labels, colours = zip(*layer.renderer().legendSymbologyItems())
    assert labels[:2] == ("Not heard", "Heard by 1 node") and colours[0].alpha() == 0
    assert np.diff([qGray(each.rgb()) for each in colours[1:]]).max() < -30


def test_it_says_which_cell_size_it_chose(yard):
    results = run("coverage", log := Log(), **{**yard, "CELL_SIZE": None})
    assert any(f"cells are {results['CELL_SIZE_USED']:g} m" in each for each in log.infos)
    assert results["COVERED_SHARE"] == pytest.approx(0.7, abs=0.01)


@pytest.mark.parametrize("cancel_at", [40, 92])
def test_a_cancel_leaves_the_earlier_file_and_no_other(yard, tmp_path, cancel_at):
    (tmp_path / "map.tif").write_text("earlier")
    with pytest.raises(QgsProcessingException):
        run("coverage", Log(cancel_at), **yard, OUTPUT=str(tmp_path / "map.tif"))
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [
        ("map.tif", "earlier")
    ]


def test_the_settings_of_a_plan_may_name_a_field_of_its_sensors():
    site = {
        "BASES": point_layer([(0, 0)]),
        "SENSORS": point_layer([(30, 0), (0, 30), (-30, 0)], mast=[2.0, 9.0, 3.0]),
        "SENSOR_HEIGHT": "mast",
    }
    network = run("buildlinks", **site, NODES=TEMPORARY, FEASIBLE_LINKS=TEMPORARY)
    results = run("coverage", log := Log(), **site, **network, CELL_SIZE=5)
    assert "middle sensor's value: 3" in results["WARNINGS"]
    assert any("A sensor at 3 m" in each for each in log.infos)


def test_devices_share_their_features_weight():
    shapes = [rectangle(0, 0, 100, 100), rectangle(200, 0, 203, 3), rectangle(300, 0, 400, 100)]
    area = memory_layer("Polygon", shapes, people=[100, 7, None])
    results = run("enddevices", AREA=area, WEIGHT="people", DEVICE_SPACING=20, OUTPUT=TEMPORARY)
    assert sorted(row["worth"] for row in rows_of(results["OUTPUT"])) == [4] * 25 + [7]
    assert "WEIGHT is NULL for 1 of 3" in results["WARNINGS"] and results["SPACING"] == 40


@pytest.mark.parametrize(("asked", "planned"), [(0.5, 0.575), (0.9, 0.945), (0.99, 1), (1, 1)])
def test_the_plan_is_asked_for_three_standard_errors_more(asked, planned):
    area = memory_layer("Polygon", [rectangle(0, 0, 100, 100)])
    results = run("enddevices", AREA=area, DEVICE_SPACING=5, SERVE_SHARE=asked)
    assert results["DEVICE_SHARE"] == planned


def test_the_model_covers_a_trail_as_far_as_the_budget_goes(tmp_path):
    """Each relay adds at most 60 m to the base's 60."""
    trail = memory_layer("LineString", [f"LINESTRING({X} {Y}, {X + 300} {Y})"])
    given = {"AREA": trail, "BASES": point_layer([(0, 0)]), "DEVICE_SPACING": 5, "CELL_SIZE": 1}
    for budget, count, least, most in ((None, 4, 0.98, 1), (2, 2, 0.58, 0.61)):
        outputs = dict.fromkeys(("plan:RELAYS", "plan:NEW_BASES"), TEMPORARY)
        outputs["coverage:OUTPUT"] = str(tmp_path / f"{count}.tif")
        results = run("areatoplan", **given, **outputs, BUDGET=budget, MAX_HOPS=8)
        assert len(rows_of(results["plan:RELAYS"])) == count
        assert least <= (bands_of(results["coverage:OUTPUT"])["servers"] > 0).mean() <= most


def test_a_grid_too_coarse_for_the_area_is_a_doubt(yard):
    assert "Only 40 cells of 10 m" in run("coverage", **{**yard, "CELL_SIZE": 10})["WARNINGS"]


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({}, ""),
        ({"RANGE": 60}, "another LINK_MODEL or RANGE"),
        ({"LINK_MODEL": 1}, "another LINK_MODEL or RANGE"),
        ({"RELAYS": None}, "RELAYS is empty"),
    ],
)
def test_a_map_that_is_not_the_plans_is_a_doubt(changed, words):
    tables = dict.fromkeys(("NODES", "FEASIBLE_LINKS", "RELAYS"), TEMPORARY)
    site = {"BASES": [(0, 0)], "CANDIDATES": [(90, 0)], "SENSORS": [(180, 0)]}
    plan = run("plan", **{key: point_layer(xy) for key, xy in site.items()}, RANGE=100, **tables)
    given = {**{name: plan[name] for name in tables}, "RANGE": 100, "CELL_SIZE": 5, **changed}
    warnings = run("coverage", **given)["WARNINGS"]
    assert words in warnings and bool(words) == bool(warnings)
