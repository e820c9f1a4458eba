"""`technology` and `checkrules` in QGIS, alone and around `plan`."""

import math

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException

from relayplan.processing.outputs.styles.results import apply_style
from relayplan.tests.support.layers import memory_layer, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, Log, run

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_empty_settings_are_the_technologys_and_no_limit_is_null():
    found = run("technology", TECHNOLOGY=6, SPREADING_FACTOR=None, RELAY_BATTERY="")
    assert (found["MAX_HOPS"], found["SENSITIVITY"], found["FREQUENCY"]) == (4, -131, 869.525)
    assert found["RELAY_CAPACITY"] is None
    assert found["WARNINGS"] == ""
    assert "always listen" in run("technology", RELAY_BATTERY=2400)["WARNINGS"]
    with pytest.raises(QgsProcessingException, match="Zigbee has no such setting"):
        run("technology", SPREADING_FACTOR=7)


def test_a_layout_made_by_hand_shows_its_broken_rule_and_the_remedy(tmp_path):
    roles = ["base", "installed", "candidate", "candidate", "sensor"]
    names = ["gate", "roof", "pole", "unused", "well"]
    places = [(100 * each, 0) for each in range(5)]
    found = run(
        "checkrules",
        NODES=point_layer(places, node=[10, 11, 12, 13, 14], role=roles, name=names),
        FEASIBLE_LINKS=memory_layer(
            "None", [None] * 3, from_node=[10, 11, 12], to_node=[11, 12, 14]
        ),
        ROUTES=memory_layer("None", [None], path=["14,12,11,10"]),
        TECHNOLOGY=5,
        RELAY_BATTERY=19000,
        OUTPUT=TEMPORARY,
        REPORT=str(tmp_path / "rules.html"),
    )
    rows, layer = rows_of(found["OUTPUT"]), found["OUTPUT"]
    assert [(row["name"], row["load"], row["broken"]) for row in rows] == [
        ("gate", 1, ""),
        ("roof", 1, ""),
        ("pole", 1, ""),
        ("well", 0, "Hop limit of 2 (3 hops)"),
    ]
    assert [row["life"] for row in rows] == [None, *[found["MIN_LIFETIME"]] * 2, None]
    assert found["BROKEN_COUNT"] == 1
    assert "broken at well. Plan again" in (tmp_path / "rules.html").read_text("utf-8")
    assert apply_style(layer, "RULES")
    labels, scope = [], QgsExpressionContext()
    for feature in layer.getFeatures():
        scope.setFeature(feature)
        labels.append(QgsExpression(layer.labeling().settings().fieldName).evaluate(scope) or "")
    assert [label.split(".")[0] for label in labels] == [
        "",
        "",
        "",
        "well: Hop limit of 2 (3 hops)",
    ]
    assert "MAX_HOPS" in labels[-1]


def test_the_model_takes_wirelesshart_to_a_plan_that_keeps_its_rules():
    """At 1 s a gateway takes 12 sensors, so 13 need two; each wants three neighbours."""
    ring = [(10 * math.cos(each), 10 * math.sin(each)) for each in range(13)]
    outputs = ("plan:RELAYS", "plan:NEW_BASES", "plan:SENSOR_STATUS", "checkrules:OUTPUT")
    given = {
        "SENSORS": point_layer(ring),
        "BASES": point_layer([(-3, 0), (3, 0), (0, 3)]),
        "CANDIDATES": point_layer([(0, -3)]),
        "BASE_COST": "10",
        **dict.fromkeys(outputs, TEMPORARY),
    }
    for interval, gateways in ((8, 1), (1, 2)):
        found = run("technologytoplan", **given, TECHNOLOGY=2, REPORT_INTERVAL=interval)
        _, bases, sensors, rules = (rows_of(found[name]) for name in outputs)
        assert len(bases) == gateways
        assert {row["status"] for row in sensors} == {"ok"}
        assert [row["broken"] for row in rules] == [""] * (13 + gateways)


def test_an_unreadable_number_is_refused_inside_a_model_too():
    given = {"SENSORS": point_layer([(0, 0)]), "BASES": point_layer([(3, 0)])}
    given.update(dict.fromkeys(("plan:RELAYS", "plan:NEW_BASES"), TEMPORARY))
    with pytest.raises(QgsProcessingException) as refusal:
        run("technologytoplan", log := Log(), **given, SLEEP_CURRENT="0,5")
    # QGIS 3.22 gives a step's reason only in the log.
    assert "SLEEP_CURRENT is 0,5" in " ".join([str(refusal.value), *log.errors])
