"""Where results can go, and in what shape they arrive."""

import csv
import re
import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr
from pyproj import Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsRectangle,
)

from relayplan.core.network.table import Shapes, Table
from relayplan.core.support.progress import Progress
from relayplan.processing.outputs.files import write_table_file
from relayplan.processing.outputs.staging import Stage
from relayplan.tests.support.layers import ORIGIN, memory_layer, opened, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, Log, run
from relayplan.tests.support.town import network_layers

pytestmark = pytest.mark.usefixtures("qgis_app")
NAMES = ["Base", "=1+1", "of:=2+2", "Łódź 東", "@A", "-B", "C"]


def place(**parameters):
    return run("placerelays", **{**network_layers(), **parameters})


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "SHP", "geojson", "csv", "fgb", "xlsx"])
def test_each_format_holds_the_result_after_a_second_run_onto_the_same_files(tmp_path, suffix):
    folder = tmp_path / "Töölö plans"
    folder.mkdir()
    files = {name: str(folder / f"{name} ő.{suffix}") for name in ("RELAYS", "ROUTES", "LINKS")}
    place(**files, PINNED="\"name\" = 'C'")
    assert len(rows_of(files["RELAYS"])) == 3
    results = place(**files)
    assert {name: results[name] for name in files} == files
    assert sorted(row["name"] for row in rows_of(files["RELAYS"])) == ["A", "B"]
    assert sorted(row["path"] for row in rows_of(files["ROUTES"])) == ["2,6,5,1", "3,5,1"]
    assert sorted(int(row["load"]) for row in rows_of(files["LINKS"])) == [1, 1, 1, 2]
    assert not [path for path in folder.iterdir() if path.name.startswith(".")]
    relays = opened(files["RELAYS"])
    if suffix not in ("csv", "xlsx"):
        assert relays.crs().authid() == "EPSG:32635"
        assert relays.extent().xMaximum() == ORIGIN[0] + 100


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "kml", "gpx", "ods"])
def test_an_empty_result_is_written_too(tmp_path, suffix):
    path = tmp_path / f"relays.{suffix}"
    assert place(RELAYS=str(path), MAX_HOPS=1)["RELAY_COUNT"] == 0
    assert path.stat().st_size


def test_files_and_temporary_layers_hold_the_same_values(tmp_path):
    layers = network_layers(name=NAMES)
    expected = rows_of(place(**layers, SENSOR_STATUS=TEMPORARY)["SENSOR_STATUS"])
    assert [row["hops"] for row in expected] == [3, 2, None]
    for suffix in ("gpkg", "shp", "geojson"):
        path = place(**layers, SENSOR_STATUS=str(tmp_path / f"status.{suffix}"))["SENSOR_STATUS"]
        assert rows_of(path) == expected


def test_the_geopackage_has_every_layer_with_its_style_and_a_working_index(tmp_path):
    path = place(GEOPACKAGE=str(tmp_path / "all.gpkg"))["GEOPACKAGE"]
    counts = {
        "relays": 2,
        "links": 4,
        "routes": 2,
        "sensor_status": 3,
        "nodes": 7,
        "feasible_links": 5,
    }
    for table, count in counts.items():
        layer = opened(f"{path}|layername={table}")
        assert (layer.featureCount(), layer.renderer().type()) == (count, "RuleRenderer")
    x, y = ORIGIN
    around_b = QgsFeatureRequest(QgsRectangle(x + 90, y - 10, x + 110, y + 10))
    nodes = opened(f"{path}|layername=nodes")
    assert [feature["name"] for feature in nodes.getFeatures(around_b)] == ["B"]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_nodes_geom')").fetchall() == [("ok",)]


def test_a_later_edit_of_the_geopackage_keeps_its_index_and_count_true(tmp_path):
    path = place(RELAYS=str(tmp_path / "relays.gpkg"))["RELAYS"]
    dataset = ogr.Open(path, update=1)
    dataset.GetLayer("relays").DeleteFeature(1)
    del dataset
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT id FROM rtree_relays_geom").fetchall() == [(2,)]
    assert opened(path).featureCount() == 1


def test_a_name_that_looks_like_a_formula_stays_text(tmp_path):
    def written(suffix):
        path = tmp_path / f"status.{suffix}"
        place(**network_layers(name=NAMES), SENSOR_STATUS=str(path))
        return path

    with written("csv").open(encoding="utf-8") as table:
        assert [row["name"] for row in csv.DictReader(table)] == ["'=1+1", "'of:=2+2", "Łódź 東"]
    with zipfile.ZipFile(written("ods")) as sheet:
        assert not re.search(rb"formula=[^>]*(1\+1|2\+2)", sheet.read("content.xml"))
    with zipfile.ZipFile(written("xlsx")) as sheet:
        assert b"<f>" not in sheet.read("xl/worksheets/sheet1.xml")
        assert b">=1+1<" in sheet.read("xl/sharedStrings.xml")


@pytest.mark.parametrize("suffix", ["gpx", "kml"])
def test_formats_for_the_field_get_degrees_without_a_warning(tmp_path, suffix):
    log, path = Log(), str(tmp_path / f"relays.{suffix}")
    relays = place(RELAYS=TEMPORARY)["RELAYS"]
    to_degrees = Transformer.from_crs(32635, 4326, always_xy=True).transform
    expected = [to_degrees(*each.geometry().asPoint()) for each in relays.getFeatures()]
    place(RELAYS=path, ROUTES=str(tmp_path / f"routes.{suffix}"), log=log)
    dataset = ogr.Open(path)
    found = [each.GetGeometryRef().GetPoint_2D() for each in dataset.GetLayer(0)]
    assert found == [pytest.approx(point, abs=1e-8) for point in expected]
    assert len(found) == 2 and not log.warnings


def names_in(path):
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer("routes" if path.suffix == ".gpx" else 0)
    return [feature.GetField("name") for feature in layer]


@pytest.mark.parametrize("suffix", ["gpx", "kml"])
def test_lines_for_the_field_are_named_after_their_ends(tmp_path, suffix):
    log, names = Log(), ["Base", "Łódź <&> 東", "North", "Lost", "A", "B", "C"]
    layers = network_layers(name=names)
    layers["FEASIBLE_LINKS"] = memory_layer(
        "None", [None] * 5, from_node=[1, 5, 5, 1, 7], to_node=[5, 2, 3, 7, 3]
    )
    routes, links = tmp_path / f"routes.{suffix}", tmp_path / f"links.{suffix}"
    place(**layers, ROUTE_COUNT=2, ROUTES=str(routes), LINKS=str(links), log=log)
    assert names_in(routes) == ["Łódź <&> 東 - Base", "North - Base", "North - Base (2)"]
    assert names_in(links) == ["Base - A", "Base - C", "Łódź <&> 東 - A", "North - A", "North - C"]
    assert not any(suffix in warning for warning in log.warnings)


def test_lines_between_mere_places_are_named_after_their_rows(tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:4326").toWkt()
    lines = Shapes.segments(np.array([[8, 47], [8.1, 47]]), np.array([[0, 1], [1, 0]]), crs)
    stage = Stage(tmp_path / "readings.gpx")
    write_table_file(stage, Table({"row": np.array([1, 2])}, lines), None, Progress())
    assert names_in(stage.draft) == ["Row 1", "Row 2"]


def test_a_shapefile_that_cuts_a_name_short_says_so(tmp_path):
    log = Log()
    place(**network_layers(name=["x" * 300] * 7), RELAYS=str(tmp_path / "relays.shp"), log=log)
    assert any("relays.shp" in warning and "truncated" in warning for warning in log.warnings)


@pytest.mark.parametrize("address", ["ogr:dbname='{}' table=\"{}\" (geom)", "{}|layername={}"])
def test_tables_of_one_geopackage_are_all_kept_beside_the_input(tmp_path, address):
    path = saved(network_layers()["NODES"], tmp_path / "site.gpkg")
    tables = {name: address.format(path, name) for name in ("RELAYS", "LINKS")}
    for _ in range(2):
        place(NODES=f"{path}|layername=site", **tables)
    for table, count in (("site", 7), ("RELAYS", 2), ("LINKS", 4)):
        assert opened(f"{path}|layername={table}").featureCount() == count
    assert opened(f"{path}|layername=RELAYS").renderer().type() == "RuleRenderer"


@pytest.mark.parametrize(
    "outputs",
    [
        {"RELAYS": "{}/a.gpkg", "LINKS": "{}/a.gpkg"},
        {"RELAYS": "{}/a.gpkg", "GEOPACKAGE": "{}/./a.gpkg"},
        {"RELAYS": "{}/a.shp", "LINKS": "{}/a.dbf"},
        {"RELAYS": "ogr:dbname='{}/a.gpkg' table=\"r\" (geom)", "GEOPACKAGE": "{}/a.gpkg"},
        {"GEOPACKAGE": "{}/site.gpkg"},
        {"RELAYS": "{}/alias.gpkg"},
        {"REPORT": "{}/site.gpkg"},
        {"RELAYS": "{}/site.gpkg|layername=site"},
        {"RELAYS": "ogr:dbname='{}/site.gpkg' table=\"SITE\" (geom)"},
    ],
)
def test_an_output_in_the_way_of_another_or_of_an_input_is_refused_first(tmp_path, outputs):
    nodes = saved(network_layers()["NODES"], tmp_path / "site.gpkg")
    (tmp_path / "alias.gpkg").symlink_to(nodes)
    log = Log()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        place(NODES=nodes, log=log, **{name: uri.format(tmp_path) for name, uri in outputs.items()})
    assert not log.percentages
    assert opened(nodes).featureCount() == 7
    assert not list(tmp_path.glob("a.*"))


@pytest.mark.parametrize(
    ("name", "path", "words"),
    [
        ("RELAYS", "absent/a.gpkg", "folder does not exist"),
        ("REPORT", "folder.html", "folder or a device"),
        ("RELAYS", "a.docx", "vector format"),
        ("RELAYS", "a.shp|layername=a", "vector format"),
        ("GEOPACKAGE", "a.gpkg|layername=a", "in .gpkg"),
        ("GEOPACKAGE", "a.shp", "in .gpkg"),
        ("REPORT", "x" * 300 + ".html", "too long"),
    ],
)
def test_an_output_that_cannot_be_written_is_refused_first(tmp_path, name, path, words):
    (tmp_path / "folder.html").mkdir()
    log = Log()
    with pytest.raises(QgsProcessingException, match=f"{name} cannot be written.*{words}"):
        place(log=log, **{name: str(tmp_path / path)})
    assert not log.percentages


def test_a_new_shapefile_does_not_inherit_the_old_index(tmp_path):
    path = place(RELAYS=str(tmp_path / "relays.shp"))["RELAYS"]
    assert opened(path).dataProvider().createSpatialIndex()
    assert (tmp_path / "relays.qix").exists()
    place(RELAYS=path)
    assert not (tmp_path / "relays.qix").exists()


def test_a_style_that_the_user_saved_is_kept(tmp_path):
    (tmp_path / "relays.qml").write_text("<qgis/>")
    place(RELAYS=str(tmp_path / "relays.shp"))
    assert (tmp_path / "relays.qml").read_text() == "<qgis/>"


def test_work_for_an_output_that_nobody_asked_for_is_not_done(monkeypatch, tmp_path):
    from relayplan.core.report.plan import report as plan_report
    from relayplan.processing.parameters import network as network_parameters

    monkeypatch.setattr(plan_report, "plan_report", None)
    monkeypatch.setattr(network_parameters, "feasible_link_table", None)
    results = place(RELAYS=str(tmp_path / "relays.gpkg"))
    assert [name for name in ("RELAYS", "LINKS", "REPORT") if name in results] == ["RELAYS"]
    assert list(contents(tmp_path)) == ["relays.gpkg"]
