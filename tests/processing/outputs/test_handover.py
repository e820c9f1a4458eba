"""What goes to the client and the installer, through the algorithms."""

import csv

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from relayplan.tests.support.layers import memory_layer
from relayplan.tests.support.running import TEMPORARY, Log, run

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_the_order_comes_back_as_a_survey_and_no_file_shows_a_folder(tmp_path):
    folder = tmp_path / "private clients"
    folder.mkdir()
    sites = {"BASES": ["Hall"], "CANDIDATES": ["=Pole"], "SENSORS": ["7", "7"]}
    places = iter([8.0, 8.001, 8.002, 8.003])
    for name, names in sites.items():
        rows = "".join(f"{each},{next(places)},47\n" for each in names)
        sites[name] = folder / f"{name.lower()}.csv"
        sites[name].write_text(f"name,lon,lat\n{rows}")
    names = "NODES.gpkg FEASIBLE_LINKS.gpkg INSTALLATION.csv REPORT.html KMZ.kmz"
    files = {name.partition(".")[0]: str(folder / name) for name in names.split()}
    radio = {"LINK_MODEL": 1, "PATH_LOSS_EXPONENT": 2, "FADE_MARGIN": 19}
    run("plan", **{name: str(path) for name, path in sites.items()}, **radio, **files)
    page = (folder / "REPORT.html").read_text("utf-8")
    assert "sensors.csv" in page and "private" not in page

    header, *rows = csv.reader((folder / "INSTALLATION.csv").read_text("utf-8").splitlines())
    assert [row[header.index("from_name")] for row in rows] == ["'=Pole", "7", "7"]
    assert header[-2:] == ["pdr", "rssi"]
    rows[0][-2:], rows[2][-2:] = ("98 %", "-79"), ("0", "")
    with (folder / "filled.csv").open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    network = {name: files[name] for name in ("NODES", "FEASIBLE_LINKS")}
    result = run("applysurvey", **network, SURVEY=str(folder / "filled.csv"), OUTPUT=TEMPORARY)
    assert [each["origin"] for each in result["OUTPUT"].getFeatures()].count("measured") == 1
    assert result["LINK_COUNT"] == QgsVectorLayer(files["FEASIBLE_LINKS"]).featureCount() - 1

    network["FEASIBLE_LINKS"] = result["OUTPUT"]
    run("placerelays", **network, KMZ=files["KMZ"], REPORT=files["REPORT"])
    assert "private" not in (folder / "REPORT.html").read_text("utf-8")
    (relay,) = QgsVectorLayer(f"{files['KMZ']}|layername=New relays").getFeatures()
    assert relay["Name"] == "=Pole"
    assert "bearing 270°, 76 m, expect -78 dBm, worked in the survey" in relay["description"]


@pytest.mark.parametrize(("name", "words"), [("a.kml", r"in \.kmz"), ("a.kmz", "no positions")])
def test_a_kmz_that_cannot_be_written_is_refused_before_the_search(tmp_path, name, words):
    nodes = memory_layer("None", [None] * 2, node=[0, 1], role=["base", "sensor"])
    links, log = memory_layer("None", [None], from_node=[0], to_node=[1]), Log()
    with pytest.raises(QgsProcessingException, match=words):
        run("placerelays", log, NODES=nodes, FEASIBLE_LINKS=links, KMZ=str(tmp_path / name))
    assert not any("relay" in line for line in log.infos)
