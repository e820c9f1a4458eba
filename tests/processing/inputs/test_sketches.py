"""Workbooks, KML and drawings, through QGIS."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from relayplan.tests.support.layers import ORIGIN, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, run
from relayplan.tests.support.workbooks import archive, write_xlsx

pytestmark = pytest.mark.usefixtures("qgis_app")


def build(**parameters):
    given = {"BASES": point_layer([(9, 49)], "EPSG:4326", (0, 0)), "RANGE": 150, **parameters}
    results = run("buildlinks", **given, NODES=TEMPORARY, FEASIBLE_LINKS=TEMPORARY)
    return rows_of(results["NODES"])[1:], rows_of(results["FEASIBLE_LINKS"]), results["WARNINGS"]


def test_expressions_on_a_workbook(tmp_path):
    rows = [["Sites"], ["Tag", "Lat", "Lon", "Roof", "Pole"], ["007", 49, 9.001, "3", "1,5"]]
    path = write_xlsx(tmp_path / "a.xlsx", Sites=rows)
    (node,), _, warnings = build(SENSORS=path, SENSOR_NAME="tag", SENSOR_HEIGHT="roof + pole")
    assert (node["name"], node["height"], warnings) == ("007", 4.5, "")
    with pytest.raises(QgsProcessingException, match="would overwrite SENSORS"):
        run("buildlinks", SENSORS=f"{path}|layername=Sites", BASES=path, NODES=path)


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "csv"])
def test_a_network_comes_back_from_a_spreadsheet(tmp_path, suffix):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("NODES", "FEASIBLE_LINKS")}
    layers = {"BASES": [(0, 0)], "SENSORS": [(100, 0)], "CANDIDATES": [(50, 0)]}
    run("buildlinks", **{name: point_layer(each) for name, each in layers.items()}, **files)
    results = run("placerelays", **files)
    assert (results["RELAY_COUNT"], results["UNSERVED_COUNT"], results["WARNINGS"]) == (1, 0, "")


def test_an_inch_mark_loses_no_row_unsaid(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text('name,lat,lon,note\nA,49,9.001,\nB,49,9.002,2" pipe\nC,49,9.003,\n')
    assert len(build(SENSORS=str(path))[0]) == len(build(SENSORS=QgsVectorLayer(str(path)))[0]) == 3
    uri = f"{path.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
    nodes, _, warnings = build(SENSORS=QgsVectorLayer(uri, "a", "delimitedtext"))
    assert len(nodes) == 3 or "stray quotation mark" in warnings


def test_table_crs(tmp_path):
    (tmp_path / "a.csv").write_text(f"X,Y\n{ORIGIN[0] + 30},{ORIGIN[1] + 40}\n")
    given = {"SENSORS": str(tmp_path / "a.csv"), "BASES": point_layer([(0, 0)])}
    assert build(**given, TABLE_CRS="EPSG:32635")[1][0]["length"] == pytest.approx(50)
    with pytest.raises(QgsProcessingException, match="TABLE_CRS"):
        build(**given, TABLE_CRS="UTM or so")


def mark(name, shape="<Point><coordinates>9.001, 49,7</coordinates></Point>"):
    data = '<ExtendedData><Data name="mast"><value>4</value></Data></ExtendedData>'
    return f"<Placemark><name>{name}</name>{data}{shape}</Placemark>"


def folder(name, *content):
    return f"<Folder><name>{name}</name>{''.join(content)}</Folder>"


RULER = "<LineString><coordinates>9,49 9.1,49</coordinates></LineString>"
KML = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{}</Document></kml>'.format(
    folder("Sensors", mark("A"), folder("North", mark("B"), folder("Far", mark("C"))))
    + folder("Other", mark("D"), mark("ruler", RULER))
)


def test_kml_gives_every_folder_under_the_chosen_one(tmp_path):
    path = tmp_path / "a.kml"
    path.write_text(KML)
    chosen = f"{path}|layername=Sensors"
    for source in (chosen, QgsVectorLayer(chosen)):
        nodes, _, warnings = build(SENSORS=source, SENSOR_HEIGHT="mast + z($geometry)")
        assert [(n["name"], n["height"]) for n in nodes] == [("A", 11), ("B", 11), ("C", 11)]
        assert not warnings
    link = "<kml><NetworkLink><Link><href>files/a.kml</href></Link></NetworkLink></kml>"
    nodes, _, warnings = build(
        SENSORS=archive(tmp_path / "a.kmz", {"doc.kml": link, "files/a.kml": KML})
    )
    assert len(nodes) == 4 and "as a path" in warnings and "\n" not in warnings
    with pytest.raises(QgsProcessingException, match=r"no folder 'West'.*Sensors, North"):
        build(SENSORS=f"{path}|layername=West")


def drawing(path, code, scale, points=(), outline=(), origin=(0, 0), more=()):
    def place(x, y):
        return f"10 {(origin[0] + x) / scale} 20 {(origin[1] + y) / scale}"

    entities = [f"0 POINT 8 0 {place(*each)}" for each in points] + list(more)
    if outline:
        corners = " ".join(place(*each) for each in outline)
        entities.append(f"0 LWPOLYLINE 8 0 90 {len(outline)} 70 1 {corners}")
    entities.insert(0, f"0 TEXT 8 0 {place(3, 3)} 40 1 1 Label")
    header = f"0 SECTION 2 HEADER 9 $INSUNITS 70 {code} 0 ENDSEC"
    text = f"{header} 0 SECTION 2 ENTITIES {' '.join(entities)} 0 ENDSEC 0 EOF "
    path.write_text(text.replace(" ", "\n"))
    return str(path)


HALL = [(40, -10), (60, -10), (60, 10), (40, 10)]


@pytest.mark.parametrize(("code", "scale"), [(6, 1), (2, 0.3048), (1, 0.0254), (4, 0.001)])
def test_a_drawing_has_buildings_and_a_unit(tmp_path, code, scale):
    nodes, links, warnings = build(
        BASES=drawing(tmp_path / "b.dxf", 6, 1, [(0, 0)]),
        SENSORS=drawing(tmp_path / "s.dxf", code, scale, [(50, 0), (100, 0)]),
        OBSTACLES=drawing(tmp_path / "o.dxf", code, scale, outline=HALL),
    )
    assert [node["inside"] for node in nodes] == [True, False] and not warnings
    assert [link["length"] for link in links] == pytest.approx([50, 50])


def test_dimensions_and_the_printed_sheet_are_no_obstacles(tmp_path):
    frame = "90 4 70 1 10 -9 20 -9 10 297 20 -9 10 297 20 210 10 -9 20 210"
    dimension = "0 DIMENSION 5 2A 8 0 10 30 20 25 11 0 21 25 13 -30 23 20 14 30 24 20 70 0"
    given = {
        "BASES": drawing(tmp_path / "b.dxf", 6, 1, [(0, 0)]),
        "SENSORS": drawing(tmp_path / "s.dxf", 6, 1, [(0, 50)]),
    }
    notes = [dimension, f"0 LWPOLYLINE 67 1 8 0 {frame}"]
    nodes, links, warnings = build(
        **given, OBSTACLES=drawing(tmp_path / "o.dxf", 6, 1, outline=HALL, more=notes)
    )
    assert (nodes[0]["inside"], len(links), warnings) == (False, 1, "")
    hall = [(x, y + 30) for x, y in HALL]
    fenced = drawing(tmp_path / "f.dxf", 6, 1, outline=hall, more=[f"0 LWPOLYLINE 8 0 {frame}"])
    assert "like a boundary" in build(**given, OBSTACLES=fenced)[2]


def test_a_field_named_for_feet_is_in_feet(tmp_path):
    rows = [["Lat", "Lon", "Mast (ft)"], [49, 9.001, 30], [49, 9.002, "4 m"]]
    path = write_xlsx(tmp_path / "a.xlsx", Sites=rows)
    assert 'SENSOR_HEIGHT="Mast (ft)"' in build(SENSORS=path)[2]
    nodes = build(SENSORS=path, SENSOR_HEIGHT="Mast (ft)")[0]
    assert [node["height"] for node in nodes] == pytest.approx([9.144, 4])
    layer = point_layer([(9.001, 49)], "EPSG:4326", (0, 0), h_ft=[30.0])
    for expression in ("h_ft", "h_ft * 0.3048"):
        (node,), _, _ = build(SENSORS=layer, SENSOR_HEIGHT=expression)
        assert node["height"] == pytest.approx(9.144)


@pytest.mark.parametrize(("scale", "words"), [(0.001, "No CRS"), (1, "only in theirs")])
def test_a_drawings_unit_is_checked_against_the_other_layers(tmp_path, scale, words):
    hall = drawing(tmp_path / "o.dxf", 4, scale, outline=HALL, origin=ORIGIN)
    given = {"BASES": point_layer([(0, 0)]), "SENSORS": point_layer([(100, 0)])}
    _, links, warnings = build(**given, OBSTACLES=hall)
    assert not links and words in warnings


def test_relays_as_a_drawing_and_formats_that_cannot_hold_a_result(tmp_path):
    layers = {"BASES": point_layer([(0, 0)]), "SENSORS": point_layer([(100, 0)])}
    layers["CANDIDATES"] = point_layer([(50, 0)], name=["Mühle\n^ 5"])
    run("plan", **layers, RELAYS=str(tmp_path / "r.dxf"), ROUTES=str(tmp_path / "l.dxf"))
    relays, routes = gdal.OpenEx(str(tmp_path / "r.dxf")), gdal.OpenEx(str(tmp_path / "l.dxf"))
    drawn = [(each["Text"], each.geometry().GetX() - ORIGIN[0]) for each in relays.GetLayer()]
    assert drawn == [(None, 50), ("Mühle ^ 5", 50)]
    assert [each.geometry().Length() for each in routes.GetLayer()] == [100]
    with pytest.raises(QgsProcessingException, match=r"format \.dgn cannot hold"):
        run("plan", **layers, RELAYS=str(tmp_path / "r.dgn"))
    bare = saved(point_layer([(0, 0)], None), tmp_path / "bare.shp")
    with pytest.raises(QgsProcessingException, match="no layer has a CRS"):
        run("plan", BASES=bare, SENSORS=bare, RELAYS=str(tmp_path / "r.kml"))
