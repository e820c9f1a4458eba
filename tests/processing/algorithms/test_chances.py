"""Chances through the algorithms, from the links' field to a survey and back."""

import csv

import pytest
from qgis.core import QgsProcessingException

from relayplan.tests.support.layers import memory_layer, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, run

pytestmark = pytest.mark.usefixtures("qgis_app")
CHANCES = [0.8, 0.7, 1.0, 1.0, 0.995]


def network(chance=CHANCES):
    """Site 12 alone is a doubtful way from the sensor to the base, and 13 with 14 a sure one.

    The names are other nodes' numbers.
    """
    points = [(0, 0), (90, 0), (45, 0), (30, 20), (60, 20)]
    roles, numbers = ["base", "sensor"] + ["candidate"] * 3, list(range(10, 15))
    ends = {"from_node": [10, 11, 10, 13, 11], "to_node": [12, 12, 13, 14, 14]}
    return {
        "NODES": point_layer(points, node=numbers, role=roles, name=list(map(str, numbers[::-1]))),
        "FEASIBLE_LINKS": memory_layer("None", [None] * 5, **ends, chance=chance),
    }


def test_plan_and_audit_give_the_same_chances():
    outputs = dict.fromkeys(("RELAYS", "LINKS", "SENSOR_STATUS"), TEMPORARY)
    plan = run("placerelays", **network(), CONFIDENCE=0.95, **outputs)
    assert [row["node"] for row in rows_of(plan["RELAYS"])] == [13, 14]
    assert sorted(row["chance"] for row in rows_of(plan["LINKS"])) == [0.995, 1, 1]
    assert plan["MIN_CHANCE"] == pytest.approx(0.995, abs=0.002)
    assert [row["chance"] for row in rows_of(plan["SENSOR_STATUS"])] == [plan["MEAN_CHANCE"]]
    assert run("audit", **network(), RELAYS=plan["RELAYS"])["MIN_CHANCE"] == plan["MIN_CHANCE"]


@pytest.mark.parametrize(
    "chance", [[80.0, 70.0, 1.0, 1.0, 1.0], ["high"] * 5, [None, *CHANCES[1:]]]
)
def test_an_unreadable_chance_is_a_warning_until_a_confidence_needs_it(chance):
    plan = run("placerelays", **network(chance))
    assert (plan["RELAY_COUNT"], plan["MEAN_CHANCE"]) == (1, None)
    assert "chance" in plan["WARNINGS"]
    with pytest.raises(QgsProcessingException, match="chance"):
        run("placerelays", **network(chance), CONFIDENCE=0.9)
    assert "equally doubtful" in run("plansurvey", **network(chance))["WARNINGS"]


def test_cost_against_confidence():
    rows = rows_of(run("tradeoff", **network(), VARY=1, OUTPUT=TEMPORARY)["OUTPUT"])
    found = {row["confidence"]: row["cost"] for row in rows}
    assert found == {0: 1, 0.8: 2, 0.9: 2, 0.95: 2, 0.99: 2}
    assert all(row["chance"] >= row["confidence"] for row in rows)


def test_the_pairs_partly_filled_in_are_a_survey(tmp_path):
    pairs = tmp_path / "pairs.csv"
    first = run("plansurvey", **network(), COUNT=1, OUTPUT=TEMPORARY, PAIRS=str(pairs))
    (site,) = rows_of(first["OUTPUT"])
    assert site["rank"] == 1
    with open(pairs, newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert not any(row["pdr"] or row["rssi"] for row in rows)
    rows[0]["pdr"] = "0.98"
    with open(pairs, "w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    applied = run("applysurvey", **network(), SURVEY=str(pairs), OUTPUT=TEMPORARY)
    measured = [row for row in rows_of(applied["OUTPUT"]) if row["origin"] == "measured"]
    assert [(row["from_node"], row["to_node"], row["chance"]) for row in measured] == [
        (int(rows[0]["from_node"]), int(rows[0]["to_node"]), 1)
    ]
    second = run("plansurvey", **network(), SURVEY=str(pairs), OUTPUT=TEMPORARY)
    assert {row["node"] for row in rows_of(second["OUTPUT"])} == {12, 13, 14} - {site["node"]}
