"""The bundled models: in the toolbox, as files, and through the real qgis_process."""

import json
import subprocess

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from relayplan.tests.support.layers import ORIGIN, memory_layer, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, qgis_process, run
from relayplan.tests.support.shared import ROOT

MODELS = ("targetstoplan", "surveytoplan", "drivetesttoplan", "areatoplan", "technologytoplan")


@pytest.fixture
def street(qgis_app, tmp_path):
    """A sensor 200 m down a street from the base: four hops of 60 m, and so three relays."""
    x, y = ORIGIN
    layers = {
        "BASES": point_layer([(0, 0)]),
        "SENSORS": point_layer([(200, 0)]),
        "AREA": memory_layer("LineString", [f"LINESTRING({x} {y}, {x + 200} {y})"]),
    }
    files = {name: saved(layer, tmp_path / f"{name}.gpkg") for name, layer in layers.items()}
    return {**files, "PATTERN": 2, "SPACING": 10}


def wiring(model):
    return {
        (step, name): [source.toVariant() for source in sources]
        for step, child in model.childAlgorithms().items()
        for name, sources in child.parameterSources().items()
    }


@pytest.mark.parametrize("name", MODELS)
def test_the_file_is_the_model_of_the_toolbox(qgis_app, name):
    """`scripts/models` writes the files anew."""
    bundled = qgis_app.processingRegistry().createAlgorithmById(f"relayplan:{name}")
    from_file = QgsProcessingModelAlgorithm()
    assert from_file.fromFile(str(ROOT / f"models/{name}.model3"))
    assert from_file.validate() == bundled.validate() == (True, [])
    assert wiring(from_file) == wiring(bundled)
    defaults = [
        {each.name(): each.defaultValue() or None for each in model.parameterDefinitions()}
        for model in (from_file, bundled)
    ]
    assert defaults[0] == defaults[1]


def test_targets_become_an_audited_plan_headless(street, tmp_path):
    files = {
        name: tmp_path / f"{n}.gpkg" for n, name in enumerate(("plan:RELAYS", "audit:WEAK_POINTS"))
    }
    done = qgis_process("targetstoplan", **street, **files)
    assert done.returncode == 0, done.stderr
    relays, weak = (rows_of(file) for file in files.values())
    assert len(relays) == 3
    assert {each["node"] for each in weak} == {each["node"] for each in relays}


def test_a_tight_delay_lowers_the_hop_limit_of_plan_and_audit(street):
    assert run("hopbound", MAX_DELAY=20)["MAX_HOPS"] < 4
    outputs = dict.fromkeys(("plan:RELAYS", "audit:SENSOR_STATUS"), TEMPORARY)
    results = run("targetstoplan", **street, **outputs, MAX_DELAY=20)
    assert rows_of(results["plan:RELAYS"]) == []
    assert [each["routes"] for each in rows_of(results["audit:SENSOR_STATUS"])] == [0]


def test_a_survey_moves_the_relay_when_the_model_file_runs_headless(qgis_app, tmp_path):
    layers = {
        "BASES": point_layer([(0, 0)], name=["gate"]),
        "SENSORS": point_layer([(100, 0)], name=["well"]),
        "CANDIDATES": point_layer([(50, 5), (50, -5)], name=["cheap", "dear"], price=[1, 2]),
    }
    parameters = {name: saved(layer, tmp_path / f"{name}.gpkg") for name, layer in layers.items()}
    survey, relays = tmp_path / "survey.csv", tmp_path / "relays.gpkg"
    parameters.update({"CANDIDATE_COST": "price", "SURVEY": survey, "placerelays:RELAYS": relays})
    survey.write_text("from,to,pdr\nwell,cheap,0.4\n")
    command = [ROOT / "scripts/qgis-process", "run", ROOT / "models/surveytoplan.model3", "--json"]
    command += [f"--{name}={value}" for name, value in parameters.items()]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    written = json.loads(done.stdout)["results"]["placerelays:RELAYS"]
    assert [each["name"] for each in rows_of(written)] == ["dear"]
