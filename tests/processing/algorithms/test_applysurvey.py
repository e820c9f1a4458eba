import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from relayplan.tests.support.layers import memory_layer, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, Log, qgis_process, run

pytestmark = pytest.mark.usefixtures("qgis_app")

FIELDS = {"FROM_FIELD": "a", "TO_FIELD": "b", "PDR_FIELD": "got", "RSSI_FIELD": "level"}
CLEAN = "a,b,got,level\nGate,Mühle,0.95,-60\nMühle,Barn,0.5,-88.627\nGate,Barn,1,-90\n"
MESSY = (
    "Funkmessung\r\n\r\nA;B;Got;Level\r\ngate ;MÜHLE;95 %;-60 dBm\r\n;;;\r\n"
    "Mühle;Barn;50 %;-88,627\r\nGate;3;100%;-90\r\n"
)
EXPECTED = [(1, 2, 0.95, "measured"), (1, 3, 1, "measured"), (3, 4, None, "predicted")]


@pytest.fixture
def network(tmp_path):
    nodes = point_layer(
        [(0, 0), (10, 0), (100, 0), (120, 0)],
        node=[1, 2, 3, 4],
        role=["base", "candidate", "sensor", "sensor"],
        name=["Gate", "Mühle", "Barn", "Well"],
    )
    (tmp_path / "links.csv").write_text("from_node,to_node\n1,2\n2,3\n3,4\n")
    return {
        "NODES": saved(nodes, tmp_path / "nodes.gpkg"),
        "FEASIBLE_LINKS": str(tmp_path / "links.csv"),
    }


def written(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return str(path)


def links_of(results):
    fields = ("from_node", "to_node", "pdr", "origin")
    return [tuple(map(row.get, fields)) for row in rows_of(results["OUTPUT"])]


def test_a_spreadsheets_file_through_the_command_then_plan_again(network, tmp_path):
    survey = written(tmp_path / "walk.txt", MESSY, "utf-16")
    done = qgis_process(
        "applysurvey", **network, SURVEY=survey, **FIELDS, OUTPUT=tmp_path / "o.gpkg"
    )
    assert links_of(done.results) == EXPECTED
    assert done.results["LINK_COUNT"] == 3
    assert done.results["PATH_LOSS_EXPONENT"] == pytest.approx(3, abs=1e-3)
    assert done.results["SHADOWING"] == pytest.approx(0, abs=1e-2)
    plan = run("placerelays", NODES=network["NODES"], FEASIBLE_LINKS=done.results["OUTPUT"])
    assert (plan["RELAY_COUNT"], plan["UNSERVED_COUNT"]) == (0, 0)


@pytest.mark.parametrize("kind", ["ogr", "delimitedtext", "xlsx", "gpkg"])
def test_a_survey_that_is_a_layer(network, tmp_path, kind):
    messy = written(tmp_path / "messy.csv", MESSY, "cp1252")
    if kind == "ogr":
        survey = QgsVectorLayer(messy)
    elif kind == "delimitedtext":
        survey = QgsVectorLayer(f"file://{messy}?type=csv&geomType=none", "walk", kind)
    else:
        clean = QgsVectorLayer(written(tmp_path / "clean.csv", CLEAN))
        survey = saved(clean, tmp_path / f"walk.{kind}")
    results = run("applysurvey", **network, SURVEY=survey, **FIELDS, OUTPUT=TEMPORARY)
    assert links_of(results) == EXPECTED


def test_a_filter_or_a_selection_on_a_text_file_counts(network, tmp_path):
    context, layer = QgsProcessingContext(), QgsVectorLayer(written(tmp_path / "s.csv", CLEAN))
    context.temporaryLayerStore().addMapLayer(layer)
    layer.selectByExpression("a = 'Mühle'")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert (
        run("applysurvey", None, context, **network, SURVEY=selected, **FIELDS)["LINK_COUNT"] == 2
    )
    layer.setSubsetString("a = 'Gate'")
    assert run("applysurvey", None, context, **network, SURVEY=layer, **FIELDS)["LINK_COUNT"] == 4


def test_the_advice_is_to_calibrate_and_proposes_no_exponent(network, tmp_path):
    log = Log()
    run("applysurvey", log, **network, SURVEY=written(tmp_path / "s.csv", CLEAN), **FIELDS)
    assert any("relayplan:calibrate" in line for line in log.infos)
    assert not any("PATH_LOSS_EXPONENT=" in line for line in log.infos)


@pytest.mark.parametrize(("got", "is_doubted"), [("0.5", True), ("", True), ("0", False)])
def test_an_rssi_of_0_is_doubted_unless_nothing_arrived(network, tmp_path, got, is_doubted):
    survey = written(tmp_path / "s.csv", CLEAN.replace("0.5,-88.627", f"{got},0"))
    warnings = run("applysurvey", **network, SURVEY=survey, **FIELDS)["WARNINGS"]
    assert ("whose RSSI of 0 is taken as no reading: 1." in warnings) == is_doubted


def test_no_rssi_and_no_match(network):
    survey = memory_layer("None", [None], a=[1], b=[4], got=[99])
    fields = {**FIELDS, "RSSI_FIELD": None}
    results = run("applysurvey", **network, SURVEY=survey, **fields)
    assert (results["LINK_COUNT"], results["PATH_LOSS_EXPONENT"]) == (4, None)
    strangers = memory_layer("None", [None], a=["x"], b=["y"], got=[1])
    with pytest.raises(QgsProcessingException, match="No row of SURVEY"):
        run("applysurvey", **network, SURVEY=strangers, **fields)
