import subprocess

from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

from relayplan.examples.catalogue import FOLDER, jacksboro
from relayplan.tests.support.layers import rows_of
from relayplan.tests.support.running import TEMPORARY, run
from relayplan.tests.support.shared import ROOT


def test_the_demo_plans_helsinki_and_leaves_a_project_and_a_picture(qgis_app, tmp_path):
    done = subprocess.run([ROOT / "scripts/demo"], cwd=tmp_path, capture_output=True, text=True)
    folder = tmp_path / "demo-output"
    assert done.returncode == 0, done.stderr
    assert "confidence of 95 %" in done.stdout
    assert str(folder / "helsinki.html") in done.stdout
    status = rows_of(f"{folder / 'helsinki.gpkg'}|layername=sensor_status")
    assert [row["status"] for row in status] == ["ok"] * 36

    project = QgsProject()
    assert project.read(str(folder / "helsinki.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    picture = QImage(str(folder / "helsinki.png"))
    on_map = (
        (x, y) for x in range(0, picture.width() // 2, 3) for y in range(0, picture.height(), 3)
    )
    relay, sensor, link = "#e69f00", "#009e73", "#0072b2"
    assert {relay, sensor, link} <= {picture.pixelColor(*pixel).name() for pixel in on_map}


def test_the_rural_example_runs_from_candidate_sites_to_the_plan(qgis_app):
    example = jacksboro()
    sites = run("candidatesites", **example.candidate_parameters, OUTPUT=TEMPORARY)["OUTPUT"]
    assert len(rows_of(sites)) == len(rows_of(example.plan_parameters["CANDIDATES"]))
    assert example.parameters["LINK_MODEL"] == 2 and "PATH_LOSS_EXPONENT" not in example.parameters
    results = run("plan", **{**example.plan_parameters, "CANDIDATES": sites})
    assert results["UNSERVED_COUNT"] == 0 and results["MIN_CHANCE"] > 0.93
    level = run("plan", **{**example.plan_parameters, "TERRAIN": None})
    assert results["RELAY_COUNT"] > level["RELAY_COUNT"]


def test_the_examples_stay_small():
    files = [*FOLDER.glob("*.gpkg"), *FOLDER.glob("*.tif")]
    assert 0 < sum(file.stat().st_size for file in files) < 1_000_000
