"""What each release offered still works, and what it stored still opens. See `scripts/freeze`."""

import copy
import json
import shutil
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from relayplan.tests.support.desktop import run_desktop
from relayplan.tests.support.interface import (
    breaks,
    describe_algorithms,
    describe_core,
    sample_parameters,
)
from relayplan.tests.support.layers import ORIGIN, memory_layer, opened, rows_of
from relayplan.tests.support.running import TEMPORARY, Log, run

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/release.json"))


@pytest.fixture(params=RELEASES)
def release(request, qgis_app, tmp_path):
    """Its record. Its files are copied to `tmp_path`, since opening them may change them."""
    shutil.copytree(HERE / request.param, tmp_path, dirs_exist_ok=True)
    return json.loads((tmp_path / "release.json").read_text())


def test_the_first_release_is_frozen():
    assert "1.0.0" in RELEASES


def test_the_algorithms_keep_their_parameters_outputs_and_fields(release, tmp_path):
    today = describe_algorithms(sample_parameters(tmp_path / "site.gpkg"))
    assert not list(breaks(release["algorithms"], today))


def test_the_core_keeps_its_names_signatures_and_members(release):
    assert not list(breaks(release["core"], describe_core()))


@pytest.mark.parametrize(
    ("path", "change"),
    [
        ("algorithms/plan/parameters", lambda it: it.pop("RANGE")),
        ("algorithms/plan/parameters", lambda it: it.update(NEW=it["SENSORS"])),
        ("algorithms/plan/parameters/RANGE", lambda it: it.update(default=61)),
        ("algorithms/plan/parameters/RANGE", lambda it: it.update(least=1)),
        ("algorithms/plan/parameters/TERRAIN", lambda it: it.update(optional=False)),
        ("algorithms/plan/parameters/METHOD/options", lambda it: it.insert(1, "New")),
        ("algorithms/plan/outputs", lambda it: it.pop("COST")),
        ("algorithms/plan/fields/LINKS", lambda it: it.pop("primary")),
        ("core/names/Plan/members", lambda it: it.pop("node_load")),
        ("core/names/Role/values", lambda it: it.update(SENSOR=5)),
        ("core/names/Design/arguments", lambda it: it.reverse()),
        ("core/names/Links/arguments", lambda it: it.append(["new", "KEYWORD_ONLY", "(required)"])),
        ("core/returned/Audit/members", lambda it: it.pop("weak_points")),
    ],
)
def test_a_break_is_noticed(path, change):
    old = json.loads((HERE / "1.0.0/release.json").read_text())
    new = part = copy.deepcopy(old)
    for key in path.split("/"):
        part = part[key]
    change(part)
    assert [line for line in breaks(old, new) if line.startswith(f"/{path}")]


def test_the_same_site_gives_the_same_links_and_cost(release, tmp_path):
    def pairs(layer):
        return [(row["from_node"], row["to_node"]) for row in rows_of(layer)]

    site = sample_parameters(tmp_path / "site.gpkg")["plan"]
    results = run("plan", **site, FEASIBLE_LINKS=TEMPORARY)
    assert {name: results[name] for name in release["plan"]} == release["plan"]
    stored = f"{tmp_path}/plan.gpkg|layername=feasible_links"
    assert pairs(results["FEASIBLE_LINKS"]) == pairs(stored)


def test_a_stored_plan_opens_styled_and_can_be_planned_audited_and_simulated(release, tmp_path):
    names = ("NODES", "FEASIBLE_LINKS", "RELAYS", "ROUTES", "LINKS", "SENSOR_STATUS")
    stored = {name: f"{tmp_path}/plan.gpkg|layername={name.lower()}" for name in names}
    assert all(opened(source).featureCount() for source in stored.values())
    assert opened(stored["SENSOR_STATUS"]).renderer().type() != "singleSymbol"
    network, log = {name: stored[name] for name in names[:2]}, Log()
    again = run("placerelays", log, **network)
    assert {name: again[name] for name in release["plan"]} == release["plan"]
    assert not log.warnings
    audit = run("audit", **network, RELAYS=stored["RELAYS"])
    assert audit["UNSERVED_COUNT"] == release["plan"]["UNSERVED_COUNT"]
    traffic = run("simulate", **network, ROUTES=stored["ROUTES"], DURATION=200, RUNS=2)
    assert traffic["MEAN_DELIVERY"] > 0.9


@pytest.mark.parametrize("name", ["surveytoplan", "targetstoplan"])
def test_a_stored_model_runs(release, tmp_path, name):
    import processing

    model = QgsProcessingModelAlgorithm()
    with zipfile.ZipFile(tmp_path / "models.zip") as models:
        assert model.fromFile(models.extract(f"{name}.model3", tmp_path))
    assert model.validate() == (True, [])
    samples, (x, y) = sample_parameters(tmp_path / "site.gpkg"), ORIGIN
    square = f"POLYGON(({x} {y}, {x + 150} {y}, {x + 150} {y + 150}, {x} {y + 150}, {x} {y}))"
    given = {**samples["plan"], **samples["applysurvey"], "AREA": memory_layer("Polygon", [square])}
    inputs = {key: value for key, value in given.items() if model.parameterDefinition(key)}
    (relays,) = (it.name() for it in model.outputDefinitions() if it.name().endswith("RELAYS"))
    # The farthest sensor is 187 m from the base, and a link at most 60 m long.
    assert len(rows_of(processing.run(model, {**inputs, relays: TEMPORARY})[relays])) >= 2


def test_a_stored_project_opens_with_its_plan_pin_and_ban(release, tmp_path):
    noted = run_desktop(HERE / "stored_project.py", tmp_path)
    assert noted["project"] == release["project"]
