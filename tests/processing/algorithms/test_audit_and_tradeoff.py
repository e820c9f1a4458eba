import pytest
from qgis.core import QgsProcessingException

from relayplan.tests.support.layers import memory_layer, point_layer, rows_of
from relayplan.tests.support.running import TEMPORARY, Log, run

pytestmark = pytest.mark.usefixtures("qgis_app")


def table(**fields):
    return memory_layer("None", [None] * len(next(iter(fields.values()))), **fields)


def network():
    """A chain of base, candidate and three sensors, and an unbuilt shortcut to its far end."""
    roles = ["base", "candidate", "sensor", "sensor", "sensor", "candidate"]
    points = [(0, 0), (10, 0), (20, 0), (30, 0), (40, 0), (20, 10)]
    return {
        "NODES": point_layer(points, node=[10, 11, 12, 13, 14, 15], role=roles),
        "FEASIBLE_LINKS": table(
            from_node=[10, 11, 12, 13, 10, 15], to_node=[11, 12, 13, 14, 15, 14]
        ),
    }


def test_audit(tmp_path):
    log, report = Log(), tmp_path / "audit.html"
    outputs = {"SENSOR_STATUS": TEMPORARY, "WEAK_POINTS": TEMPORARY, "REPORT": str(report)}
    results = run("audit", log, **network(), RELAYS=table(node=[11]), MAX_HOPS=3, **outputs)
    fields = ("node", "status", "routes", "hops", "min_hops")
    assert [tuple(map(row.get, fields)) for row in rows_of(results["SENSOR_STATUS"])] == [
        (12, "ok", 1, 2, 2),
        (13, "ok", 1, 3, 3),
        (14, "too_far", 0, None, 2),
    ]
    weak = [(row["node"], row["cut_off"]) for row in rows_of(results["WEAK_POINTS"])]
    assert weak == [(11, 2), (12, 1)]
    assert results["UNSERVED_COUNT"] == 1
    assert any("2 weak points" in line for line in log.infos)
    assert "2 weak points" in report.read_text(encoding="utf-8")


def test_audit_of_a_two_route_plan():
    plan = run("placerelays", **network(), ROUTE_COUNT=2, RELAYS=TEMPORARY)
    results = run("audit", **network(), RELAYS=plan["RELAYS"], ROUTE_COUNT=2, WEAK_POINTS=TEMPORARY)
    assert (results["UNSERVED_COUNT"], rows_of(results["WEAK_POINTS"])) == (0, [])


def test_audit_without_relays_and_with_those_of_another_run():
    assert run("audit", **network())["UNSERVED_COUNT"] == 3
    with pytest.raises(QgsProcessingException, match=r"RELAYS.*'99'.*NODES has no such node"):
        run("audit", **network(), RELAYS=table(node=[11, 99]))


def test_tradeoff(tmp_path):
    report = tmp_path / "tradeoff.html"
    settings = {"MIN_HOPS": 3, "MAX_HOPS": 4, "ROUTE_COUNT": 2}
    results = run("tradeoff", **network(), **settings, OUTPUT=TEMPORARY, REPORT=str(report))
    rows = rows_of(results["OUTPUT"])
    assert list(rows[0])[:6] == ["max_hops", "routes", "relays", "cost", "bound", "unserved"]
    assert [tuple(row.values())[:6] for row in rows] == [
        (3, 1, 2, 2, 2, 0),
        (4, 1, 1, 1, 1, 0),
        (3, 2, 2, 2, 2, 2),
        (4, 2, 2, 2, 2, 0),
    ]
    assert "served for a cost of 1, at a hop limit of 4" in report.read_text(encoding="utf-8")


def test_tradeoff_of_budgets_and_within_one(tmp_path):
    """Two gateway sites: one for 10 hears a sensor worth 5, one for 90 a sensor worth 1."""
    nodes = point_layer(
        [(0, 0), (10, 0), (50, 0), (60, 0)],
        node=[0, 1, 2, 3],
        role=["base_site", "sensor"] * 2,
        cost=[10, 0, 90, 0],
        worth=[0, 5, 0, 1],
    )
    given = {"NODES": nodes, "FEASIBLE_LINKS": table(from_node=[0, 2], to_node=[1, 3])}
    report = tmp_path / "budgets.html"
    rows = rows_of(run("tradeoff", **given, VARY=2, OUTPUT=TEMPORARY, REPORT=str(report))["OUTPUT"])
    assert [(row["budget"], row["served"], row["cost"], row["bases"]) for row in rows] == [
        *((budget, 5, 10, 1) for budget in range(10, 100, 10)),
        (100, 6, 100, 2),
    ]
    assert "the last 1 of value takes 90 %" in report.read_text(encoding="utf-8")
    (row,) = rows_of(run("tradeoff", **given, MAX_HOPS=1, BUDGET=95, OUTPUT=TEMPORARY)["OUTPUT"])
    assert (row["budget"], row["served"], row["unserved"]) == (95, 5, 1)
