"""`plan`, `buildlinks` and `placerelays`, run through Processing."""

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from relayplan.tests.support.layers import ORIGIN, memory_layer, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, Log, run
from relayplan.tests.support.town import network_layers, site_layers

pytestmark = pytest.mark.usefixtures("qgis_app")
VALUES = ("RELAY_COUNT", "COST", "LOWER_BOUND", "OPTIMAL", "UNSERVED_COUNT")
LAYERS = dict.fromkeys(("RELAYS", "LINKS", "ROUTES", "SENSOR_STATUS"), TEMPORARY)


def relay_names(results):
    return sorted(row["name"] for row in rows_of(results["RELAYS"]))


def test_the_others_get_their_plan_when_a_sensor_cannot_be_served():
    log = Log()
    results = run("plan", log, **site_layers(), **LAYERS)
    assert [results[name] for name in VALUES] == [2, 2, 2, True, 1]
    assert relay_names(results) == ["A", "B"]
    status = {row["name"]: row["status"] for row in rows_of(results["SENSOR_STATUS"])}
    assert status == {"East": "ok", "North": "ok", "Lost": "unreachable"}
    assert "Lost" in results["VERDICT"]
    assert results["VERDICT"] in " ".join(log.infos)
    assert log.percentages == sorted(log.percentages)
    assert log.percentages[-1] == 100


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_the_two_steps_give_what_the_one_gives(tmp_path, suffix):
    site = {
        **site_layers(),
        "CANDIDATES": point_layer(
            [(50, 0), (100, 0), (50, 10)], name=["A", "=B", "Ö"], eur=[3.5, 1.0, 2.25]
        ),
        "CANDIDATE_COST": '"eur"',
        "SENSOR_FORWARDS": "\"name\" <> 'North'",
    }
    whole = run("plan", **site, **LAYERS)
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("NODES", "FEASIBLE_LINKS")}
    assert run("buildlinks", **site, **files)["LINK_COUNT"] == 8
    stepwise = run("placerelays", **files, **LAYERS)
    assert [stepwise[name] for name in VALUES] == [whole[name] for name in VALUES]
    assert relay_names(stepwise) == ["=B", "Ö"]
    for name in LAYERS:
        assert rows_of(stepwise[name]) == [pytest.approx(row) for row in rows_of(whole[name])]


def test_layers_without_a_crs_give_results_without_one():
    site = {key: point_layer([(x, 0)], crs=None) for key, x in (("BASES", 0), ("SENSORS", 50))}
    nodes = run("buildlinks", **site, NODES=TEMPORARY)["NODES"]
    assert (nodes.featureCount(), nodes.crs().isValid()) == (2, False)


def test_rejected_links_say_why():
    x, y = ORIGIN
    wall = memory_layer("LineString", [f"LINESTRING({x + 25} {y - 9}, {x + 25} {y + 9})"])
    results = run(
        "buildlinks", **site_layers(), OBSTACLES=wall, OBSTACLE_HEIGHT="9", REJECTED_LINKS=TEMPORARY
    )
    (rejected,) = rows_of(results["REJECTED_LINKS"])
    assert (results["LINK_COUNT"], rejected["reason"], rejected["length"]) == (4, "obstacle", 50)
    assert rejected["raise_by"] == pytest.approx(1.5, abs=0.1)


@pytest.mark.parametrize(
    ("algorithm", "layers"), [("plan", site_layers), ("placerelays", network_layers)]
)
def test_candidates_can_be_pinned_and_banned(algorithm, layers):
    results = run(
        algorithm, **layers(), **LAYERS, PINNED="name = 'C'", BANNED="name IN ('B', 'Lost')"
    )
    assert (relay_names(results), results["UNSERVED_COUNT"]) == (["A", "C"], 2)


def test_pinning_nothing_is_worth_a_warning():
    log = Log()
    run("plan", log, **site_layers(), PINNED="name = 'Z'")
    assert "PINNED is true for no candidate." in log.warnings


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"PINNED": "5"}, "PINNED gives 5, which is neither true nor false"),
        ({"PINNED": "5,6"}, "neither true nor false"),
        ({"BANNED": "nmae = 'A'"}, "Its fields are: node, role, name"),
        ({"PINNED": "node = 5", "BANNED": "name = 'A'"}, "Node 5 is both"),
        ({"MAX_HOPS": 0}, "MAX_HOPS is 0. Give a number, 1 or more"),
        ({"TIME_LIMIT": "2,5 s"}, "TIME_LIMIT is 2,5 s. Give a number, with a point"),
        ({"BUDGET": "3 000"}, "BUDGET is 3 000. Give a number, with a point"),
        ({"SERVE_SHARE": "0,5"}, "SERVE_SHARE is 0,5. Give a number, with a point"),
        ({"CONFIDENCE": "95%"}, "CONFIDENCE is 95%. Give a number, with a point"),
        ({"MAX_HOPS": "2.5"}, "MAX_HOPS is 2.5. Give a whole number, 1 or more"),
        ({"ROUTE_COUNT": 1.4}, "ROUTE_COUNT is 1.4. Give a whole number, 1 or more"),
        ({"METHOD": 9}, "METHOD is 9. Give a number from 0 to 5"),
        ({"NODES": "/absent.gpkg"}, "'/absent.gpkg' for NODES cannot be read. There is no such"),
        ({"NODES": __file__}, "for NODES cannot be read. Check that QGIS opens"),
        ({"NODES": None}, "NODES is missing"),
    ],
)
def test_a_bad_setting_is_named_with_its_value(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("placerelays", **{**network_layers(), **parameters})


@pytest.mark.parametrize("percentage", [0.1, 5, 12, 30])
def test_a_cancel_before_there_is_a_plan_writes_nothing(tmp_path, percentage):
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("plan", Log(cancel_at=percentage), **site_layers(), RELAYS=str(tmp_path / "r.gpkg"))
    assert not list(tmp_path.iterdir())


def test_the_report_has_what_it_takes_to_repeat_the_run(tmp_path):
    layers = site_layers()
    sensors = QgsProject.instance().addMapLayer(layers["SENSORS"])
    sensors.selectByIds([1, 2])
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    layers["SENSORS"] = QgsProcessingFeatureSourceDefinition(sensors.id(), True)
    layers["BASES"] = saved(layers["BASES"], tmp_path / "bases.gpkg")
    results = run("plan", context=context, **layers, RANGE=55.5, REPORT=str(tmp_path / "r.html"))
    QgsProject.instance().clear()
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert results["UNSERVED_COUNT"] == 0
    for words in (
        "relayplan:plan",
        "bases.gpkg",
        "2 selected features",
        "55.5",
        "[SEED]",
        "0 (Best",
    ):
        assert words in page
    assert "[FADE_MARGIN]" not in page, "line of sight has no use for it"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_tables_as_a_spreadsheet_saves_them_give_the_same_plan(tmp_path, encoding):
    texts = {
        "NODES": "Our sites\r\nNode;Role;Name;Cost\r\n1;base;;\r\n2;sensor;;\r\n;;;\r\n"
        "3;candidate;Süd;2,5\r\n4;candidate;Nord;10\r\n",
        "FEASIBLE_LINKS": "from_node;to_node\r\n1;3\r\n3;2\r\n1;4\r\n4;2\r\n",
    }
    for name, text in texts.items():
        (tmp_path / f"{name}.csv").write_bytes(text.encode(encoding))
    files = {name: str(tmp_path / f"{name}.csv") for name in texts}
    results = run("placerelays", **files, RELAYS=TEMPORARY)
    assert (relay_names(results), results["COST"]) == (["Süd"], 2.5)
    assert run("placerelays", **files, BANNED="name = 'Süd'")["COST"] == 10
