"""A doubt reaches every place where a result is read."""

from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from relayplan.examples.catalogue import examples
from relayplan.processing.running.algorithm import RelayPlanAlgorithm
from relayplan.tests.support.layers import memory_layer, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, run

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_every_algorithm_gives_its_warnings():
    algorithms = QgsApplication.processingRegistry().providerById("relayplan").algorithms()
    own = [each for each in algorithms if isinstance(each, RelayPlanAlgorithm)]
    assert own and all(each.outputDefinition("WARNINGS") for each in own)


@pytest.mark.parametrize("field", ["height", "colour"])
def test_the_verdict_the_report_and_the_geopackage(tmp_path, field):
    sensors = point_layer([(30, 0)], title="a<b>\nc", **{field: [4.0]})
    files = {"REPORT": str(tmp_path / "a.html"), "GEOPACKAGE": str(tmp_path / "a.gpkg")}
    results = run(
        "plan", BASES=point_layer([(0, 0)]), SENSORS=sensors, SENSOR_HEIGHT="1.5", **files
    )
    page, table = Path(files["REPORT"]).read_text(), f"{files['GEOPACKAGE']}|layername=warnings"
    assert "BASES 1, SENSORS 1" in page
    if field == "colour":
        assert results["WARNINGS"] == "" and not QgsVectorLayer(table).isValid()
        assert "verdict well" in page
        return
    (warning,) = results["WARNINGS"].splitlines()
    assert results["VERDICT"].index(warning) < results["VERDICT"].index("proven optimal")
    assert page.count("were not used") == 1 and "<b>" not in page and "verdict well" not in page
    assert page.index("were not used") < page.index("proven optimal")
    assert rows_of(table) == [{"warning": warning}]


@pytest.mark.parametrize("algorithm", ["audit", "tradeoff"])
def test_a_report_that_knows_nothing_of_warnings_shows_them(tmp_path, algorithm):
    nodes = memory_layer("None", [None] * 2, node=[0, 1], role=["base", "sensor"])
    links = memory_layer("None", [None] * 2, from_node=[0, 0], to_node=[1, 9])
    report = tmp_path / "a.html"
    results = run(algorithm, NODES=nodes, FEASIBLE_LINKS=links, REPORT=str(report))
    assert "lacks an end" in results["WARNINGS"]
    assert "lacks an end" in report.read_text().partition("verdict attention")[2]


@pytest.mark.parametrize("in_file", [True, False])
def test_links_take_their_doubts_to_the_next_algorithm(tmp_path, in_file):
    layers = {"BASES": point_layer([(0, 0)]), "SENSORS": point_layer([(30, 0)], height=[4.0])}
    links = str(tmp_path / "links.gpkg") if in_file else TEMPORARY
    built = run("buildlinks", **layers, NODES=TEMPORARY, FEASIBLE_LINKS=links)
    placed = run("placerelays", NODES=built["NODES"], FEASIBLE_LINKS=built["FEASIBLE_LINKS"])
    assert placed["WARNINGS"] == built["WARNINGS"] != "" and built["WARNINGS"] in placed["VERDICT"]


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.id)
def test_the_bundled_examples_have_none(example):
    assert run("buildlinks", **example.plan_parameters)["WARNINGS"] == ""
