"""Whatever is written in a supported form reads back the same, or is refused by row."""

import csv
import io
import json
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.reading import archive
from relayplan.core.reading.rows import is_table_file, read_rows
from relayplan.core.site.build import build_site
from relayplan.core.site.features import read_points
from relayplan.core.support.errors import InputError, LimitError
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.workbooks import write_ods, write_xlsx

NAMES = st.text("aö水 ,;\"|'<&", min_size=1, max_size=8).map(lambda text: f"n{text}x")
SITES = st.lists(st.tuples(NAMES, st.floats(-89, 89), st.floats(-179, 179)), min_size=1, max_size=5)
HEADER = ["Name", "Lat", "Lon", "Note"]


def write_csv(path, rows, delimiter, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    path.write_bytes(text.getvalue().encode(encoding))
    return path


FORMS = {
    "comma": lambda folder, rows: write_csv(folder / "a.csv", rows, ",", "utf-8"),
    "semicolon": lambda folder, rows: write_csv(folder / "a.csv", rows, ";", "utf-8-sig"),
    "tab": lambda folder, rows: write_csv(folder / "a.txt", rows, "\t", "utf-16"),
    "xlsx": lambda folder, rows: write_xlsx(folder / "a.xlsx", About=[["Read me"]], Sites=rows),
    "ods": lambda folder, rows: write_ods(folder / "a.ods", About=[["Read me"]], Sites=rows),
}


def read(path, table_crs=None):
    progress = Recorder()
    features = read_points("SENSORS", path, progress, table_crs)
    names = features.layer.column("name")
    places = [(names[row], y, x) for row, (x, y) in zip(features.vertices.owner, features.xy)]
    return places, progress.warnings


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=25)
@given(
    sites=SITES,
    above=st.lists(st.sampled_from([[], ["Location"], ["Sites", "", "2026"]]), max_size=3),
    gap=st.sampled_from([[], [[]], [["", ""]]]),
    spelt=st.sampled_from([float, repr, lambda number: repr(number).replace(".", ",")]),
    broken=st.none() | st.integers(0, 4),
)
def test_sites_read_back_or_the_row_is_named(tmp_path, form, sites, above, gap, spelt, broken):
    rows = [[name, spelt(lat), spelt(lon)] for name, lat, lon in sites]
    if broken is None or broken >= len(rows):
        assert read(FORMS[form](tmp_path, [*above, HEADER, *gap, *rows])) == (sites, [])
        return
    rows[broken][1] = "see map"
    with pytest.raises(InputError, match=rf"row {len(above) + len(gap) + broken + 2}: 'see map'"):
        read(FORMS[form](tmp_path, [*above, HEADER, *gap, *rows]))


@pytest.fixture
def text(tmp_path):
    def write(content, name="sites.csv", encoding="utf-8"):
        (tmp_path / name).write_text(content, encoding)
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "content",
    [
        'name,lat,lon,note\nA,1.5,-2.25,2" pipe\nB,3,4,"two\nlines, 1 m"\n',
        "Latitude,1.5,Longitude,2.0\n\nname,lat,lon\nA,1.5,-2.25\nB,3,4\n",
        "name,lat,lon,height\n,°N,deg,[m]\nA,1.5,-2.25,\nB,3,4,\n",
        "Name;Breite;Länge\nA;1,5;-2,25\nB;3;4\n",
        "name,lat,N/S,lon,E/W\nA,1.5,N,2.25,W\nB,3,n,4,East\n",
        "name,lat,lon,facing\nA,1.5,-2.25,E\nB,3,4,W\n",
        "name,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\nA,1,30,0,-2,15,0\nB,3,,,4,0,0\n",
        "name,Latitude,,,Longitude,,\nA,1,30.0,N,2,15,W\nB,3,0,N,4,0,E\n",
        "name;Position\nA;1.5, -2.25\nB;3°N 4°E\n",
        'name,"Lon, Lat"\nA,"-2.25,1.5"\nB,"4, 3"\n',
        "name;Location;Where\nA;Barn;1°30'N 2°15'W\nB;Shed;3.0 4.0\n",
        "name,lat,lon\nA,1°30'0\"N,2°15'0\"W\nname,lat,lon\nB,3°0'0\"N,4°0'0\"E\n",
    ],
)
def test_ways_to_write_two_sites(text, content):
    assert read(text(content)) == ([("A", 1.5, -2.25), ("B", 3, 4)], [])


@settings(max_examples=40)
@given(
    angles=st.lists(
        st.tuples(st.booleans(), st.integers(0, 80), st.integers(0, 59), st.integers(0, 599)),
        min_size=2,
        max_size=2,
    ),
    lettered=st.booleans(),
)
def test_angles_spread_over_columns(tmp_path, angles, lettered):
    header, row, expected = ["name"], ["A"], ["A"]
    for axis, letters, (backwards, *parts) in zip(("Lat", "Lon"), ("NS", "EW"), angles):
        header += [f"{axis} {part}" for part in ["deg", "min", "sec", "ref"][: 3 + lettered]]
        degrees = f"-{parts[0]}" if backwards and not lettered else parts[0]
        row += [degrees, parts[1], parts[2] / 10, letters[backwards]][: 3 + lettered]
        size = parts[0] + parts[1] / 60 + parts[2] / 36_000
        expected.append(pytest.approx(-size if backwards else size))
    assert read(FORMS["comma"](tmp_path, [header, row])) == ([tuple(expected)], [])


def test_lists_side_by_side_and_a_sheet_of_instructions(tmp_path):
    rows = [[*HEADER, *HEADER], ["A", 1, 2, "", "B", 3, 4]]
    path = write_xlsx(tmp_path / "a.xlsx", Help=[["Lat, lon", "in degrees"]], Sites=rows)
    places, (warning,) = read(path)
    assert places == [("A", 1, 2)] and "Lon, Lat twice" in warning


def test_a_heading_may_hold_the_hemisphere(text):
    assert read(text("name,Lat (S),Lon (W)\nA,1,2\n"))[0] == [("A", -1, -2)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,lat,lon,note\nA,49,65,9,fence\n", "Row 2.*more cells"),
        ('name,lat,lon,note\nA,1,2,x\nB,1,2,"\nC,3,4,"\nD,5,6,\n', "Row 3.*never closed"),
        ("name,x,y\nA,1,2\n", "Set TABLE_CRS"),
        ("tx lat,tx lon,rx lat,rx lon\n1,2,3,4\n", "Several columns"),
        ("A;1.25, 2.25\nB;3.25, 4.25\n", "no columns called"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(text, content, message):
    with pytest.raises(InputError, match=message):
        read(text(content))


def test_rows_that_give_no_node_are_named(text):
    places, warnings = read(text("List\nname,lat,lon,note\nA,,2\nB,3,4,left, low\nTotal\n"))
    assert places == [("B", 3, 4)]
    assert "last column (row 4)" in warnings[0] and "2 of 3" in warnings[1]
    assert "(row 3, 5)" in warnings[1]


def test_a_row_of_averages_is_no_site_but_a_site_may_be_called_total(text):
    sites = "name,lat,lon\nA,1,2\nB,3,4\n"
    places, warnings = read(text(f"{sites}Total,4,6\nAverage,2,3\n"))
    assert len(places) == 2 and "Row 5" in warnings[0] and "Row 4" in warnings[1]
    assert len(read(text(f"{sites}Total,5,5\n"))[0]) == 3


@pytest.mark.parametrize(("other", "doubted"), [("950,5", True), ("80", True), ("0.75", False)])
def test_a_cost_whose_point_may_separate_thousands(text, other, doubted):
    sites = text(f"lat;lon;cost\n49;9;1.200\n49;9;{other}\n")
    site = build_site(sites, sites, sites, candidate_cost="cost")
    assert ("read as 1.2." in "".join(site.warnings)) == doubted


def test_eastings_and_longitudes_in_one_site(text):
    sensors = text("Easting (m);Northing (m)\n500 100,0;5.500.000\n")
    site = build_site(sensors, text("lat,lon\n49.6525429,9\n", "b.csv"), table_crs="EPSG:32632")
    assert site.nodes.metres[1] - site.nodes.metres[0] == pytest.approx([100, 0], abs=0.1)


@pytest.mark.parametrize("write", [write_xlsx, write_ods])
def test_sheets(tmp_path, write):
    path = write(tmp_path / "a.xlsx", One=[HEADER, ["A", 1, 2]], Two=[HEADER, [7, 3, 4]])
    places, (warning,) = read(path)
    assert places == [("A", 1, 2)] and "One, Two" in warning
    assert read(f"{path}|layername=two") == ([("7", 3, 4)], [])
    with pytest.raises(InputError, match=r"no sheet 'Three'.*One, Two"):
        read(f"{path}|layername=Three")


@pytest.mark.parametrize("name", ["a.xlsx", "a.kmz"])
def test_an_archive_past_the_limit_is_not_unpacked(tmp_path, monkeypatch, name):
    with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("doc.kml", "not even XML" * 1000)
    monkeypatch.setattr(archive, "MAX_UNPACKED", 10_000)
    with pytest.raises(LimitError, match="unpacks to more than"):
        read(tmp_path / name)


def test_a_cell_repeated_without_end_and_a_damaged_workbook(tmp_path):
    cell = '<table-cell office:value="1" table:number-columns-repeated="9999"/>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as file:
        row = f'<table-row table:number-rows-repeated="999999">{cell}</table-row>'
        file.writestr("content.xml", f"<table>{row}</table>")
    with pytest.raises(LimitError):
        read(tmp_path / "a.ods")
    (tmp_path / "b.ods").write_bytes((tmp_path / "a.ods").read_bytes()[:99])
    with pytest.raises(InputError, match="damaged"):
        read(tmp_path / "b.ods")


NODES = {
    "!0a": {
        "user": {"longName": "Hill, top", "publicKey": "SECRET"},
        "position": {"latitudeI": 470100000, "longitudeI": 80000000},
    },
    "!0b": {"user": {"longName": "Lost"}, "position": {"latitudeI": 0, "longitudeI": 0}},
}
INFO = f"Owner: Me\nNodes in mesh: {json.dumps(NODES, indent=2)}\nChannels:\n psk=SECRET"
TABLE = """Connected to radio
╒═══╤═══╕
│ N │ User      │ Pubkey │ Latitude │ Longitude │
╞═══╪═══╡
│ 1 │ Hill, top │ SECRET │ 47.0100° │ 8.0000°   │
├───┼───┤
│ 2 │ Lost      │ N/A    │ N/A      │ N/A       │
╘═══╧═══╛
"""


@pytest.mark.parametrize(
    ("content", "name", "encoding"),
    [
        (INFO, "info.txt", "utf-16"),
        (json.dumps(NODES), "nodes.json", "utf-8"),
        (TABLE, "nodes.log", "utf-8"),
        (TABLE.encode().decode("cp437"), "nodes.txt", "utf-16"),
    ],
)
def test_meshtastics_node_list_without_its_keys(text, content, name, encoding):
    path = text(content, name, encoding)
    places, (warning,) = read(path)
    assert places == [("Hill, top", 47.01, 8)] and "1 of 2" in warning and "Lost" in warning
    assert "SECRET" not in str(read_rows(path, (), bool))


def test_blurred_positions_a_list_cut_short_and_geojson(text):
    blurred = INFO.replace('"longitudeI": 80000000', '"longitudeI": 80000000, "precisionBits": 13')
    assert "up to 2918 m" in read(text(blurred))[1][0]
    with pytest.raises(InputError, match="cut short") as caught:
        read(text(INFO[:200]))
    assert "SECRET" not in str(caught.value)
    assert not is_table_file(text('{"type": "FeatureCollection"}', "a.json"))
