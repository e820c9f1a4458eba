"""Files of kinds that people report against similar tools, each with its right result."""

import shlex
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from relayplan.tests.support.layers import rows_of
from relayplan.tests.support.running import TEMPORARY, run
from relayplan.tests.support.shared import shared_file

ROOFS = "OBSTACLES=buildings.geojson RANGE=300 OBSTACLE_HEIGHT=height"
SURFACE = f"{ROOFS} BASE_HEIGHT=15 SENSOR_HEIGHT=6"
PLANT = "OBSTACLE_HEIGHT=12 RANGE=150"
SEA = "SENSOR_HEIGHT=3 RANGE=40000"
HILLS = "CANDIDATES=candidates.geojson RANGE=1500"
HORIZON = "LINK_MODEL=1 RADIO=4 PATH_LOSS_EXPONENT=2 TX_POWER=27 ANTENNA_GAIN=3 SENSOR_HEIGHT=2"
# The folder, the parameters, the sensors served and in all, and words of the only warning.
CASES = [
    ("csv-inch-mark", "", 4, 4, ""),
    ("kml-folders", "SENSORS=nested.kml|layername=Sensors", 3, 3, ""),
    ("kml-folders", "SENSORS=folders.kmz", None, 3, ""),
    ("kml-folders", "SENSORS=mixed.kml", 2, 2, "path"),
    *(
        ("xlsx-header", f"SENSORS={name}.xlsx RANGE=200", 2, 2, "")
        for name in ("title", "text", "plain")
    ),
    ("dxf-closed-polylines", f"OBSTACLES=plant.dxf {PLANT}", 2, 2, ""),
    ("dxf-closed-polylines", f"OBSTACLES=plant.shp {PLANT}", 2, 2, "CRS"),
    (
        "height-column-ignored",
        "OBSTACLES=buildings.geojson RANGE=300",
        0,
        1,
        "BASE_HEIGHT SENSOR_HEIGHT OBSTACLE_HEIGHT",
    ),
    ("height-column-ignored", f"{ROOFS} BASE_HEIGHT=height SENSOR_HEIGHT=height", 1, 1, ""),
    ("altitude-as-height", "SENSOR_HEIGHT=ele TERRAIN=dem.tif", None, 2, "altitude"),
    ("rooftop-own-roof", f"{ROOFS} BASE_HEIGHT=27", 0, 1, ""),
    ("dsm-double-count", f"TERRAIN=dsm.tif {SURFACE}", 0, 1, "TERRAIN_KIND"),
    ("dsm-double-count", f"TERRAIN=dsm.tif TERRAIN_KIND=1 {SURFACE}", 1, 1, ""),
    ("dsm-double-count", f"TERRAIN=dtm.tif {SURFACE}", 1, 1, ""),
    ("hillshade-as-terrain", f"TERRAIN=hillshade.tif {HILLS}", None, 1, "looks like a hillshade"),
    ("hillshade-as-terrain", f"TERRAIN=dem.tif {HILLS}", None, 1, ""),
    ("bathymetry-sea-link", f"TERRAIN=topobathy.tif {SEA}", 1, 1, "WATER_LEVEL"),
    ("bathymetry-sea-link", f"TERRAIN=topobathy.tif WATER_LEVEL=0 {SEA}", 0, 1, ""),
    ("bathymetry-sea-link", f"TERRAIN=sea0.tif {SEA}", 0, 1, ""),
    ("mosaic-gap", "TERRAIN=mosaic.vrt RANGE=1500", 1, 1, "route crosses a gap"),
    ("mosaic-gap", "TERRAIN=merged.tif RANGE=1500", 1, 1, "gap saved as 0"),
    ("long-link-false-warning", "RANGE=50000", None, 1, ""),
    ("over-horizon-budget", f"{HORIZON} FADE_MARGIN=10", 0, 1, ""),
    ("output-format-refusals", "CANDIDATES=candidates.geojson RELAYS=out.dxf", 2, 2, ""),
]


@pytest.fixture
def enter(qgis_app, tmp_path, monkeypatch):
    """Works in a copy, because QGIS saves statistics beside a raster."""

    def parameters(folder, typed):
        shutil.copytree(
            shared_file(f"inputs/{folder}"), tmp_path / "case", copy_function=shutil.copyfile
        )
        (tmp_path / "case").chmod(0o755)
        monkeypatch.chdir(tmp_path / "case")
        files = {
            key: Path().glob(f"{stem}.*")
            for key, stem in (("BASES", "base"), ("SENSORS", "sensors"))
        }
        given = {key: str(path) for key, paths in files.items() for path in paths}
        return {**given, **dict(each.split("=", 1) for each in shlex.split(typed))}

    return parameters


@pytest.mark.parametrize(("folder", "typed", "served", "sensors", "words"), CASES)
def test_the_right_result(enter, tmp_path, folder, typed, served, sensors, words):
    # QGIS pools its connections by path, so a relative one would meet an earlier test's file.
    results = run("plan", **enter(folder, typed), SENSOR_STATUS=str(tmp_path / "status.gpkg"))
    assert len(rows_of(results["SENSOR_STATUS"])) == sensors
    assert served in (None, sensors - results["UNSERVED_COUNT"])
    warnings = results["WARNINGS"].splitlines()
    doubts = [each for each in warnings if each in results["VERDICT"].partition("proven")[0]]
    assert len(doubts) == bool(words) and bool(warnings) == bool(words), warnings
    assert all(word in doubts[0] for word in words.split())


def test_a_table_for_a_shapefile(enter):
    given = enter("output-format-refusals", "NODES=n.gpkg FEASIBLE_LINKS=l.gpkg")
    run("buildlinks", **given)
    with pytest.raises(QgsProcessingException, match="table without geometry"):
        run("tradeoff", NODES="n.gpkg", FEASIBLE_LINKS="l.gpkg", OUTPUT="out.shp")


def test_the_loss_past_the_horizon(enter):
    given = enter("over-horizon-budget", f"{HORIZON} FADE_MARGIN=0 SENSITIVITY=-150")
    (link,) = rows_of(run("buildlinks", **given, FEASIBLE_LINKS=TEMPORARY)["FEASIBLE_LINKS"])
    assert link["loss"] == pytest.approx(173, abs=0.2)


def test_a_survey_by_the_users_own_ids(enter):
    site = enter("survey-own-ids", "")
    built = run("buildlinks", **site, NODES=TEMPORARY, FEASIBLE_LINKS=TEMPORARY)
    given = {name: built[name] for name in ("NODES", "FEASIBLE_LINKS")}
    warning = run("applysurvey", **given, SURVEY="survey.csv")["WARNINGS"]
    assert "SURVEY_KEY" in warning
    assert "1 = Barn" in warning
    results = run(
        "applysurvey", **given, SURVEY="survey.csv", SURVEY_KEY="source_id", OUTPUT=TEMPORARY
    )
    names = {row["node"]: row["name"] for row in rows_of(built["NODES"])}
    left = {names[row["to_node"]] for row in rows_of(results["OUTPUT"])}
    assert (results["LINK_COUNT"], left, results["WARNINGS"]) == (2, {"Well", "Gate"}, "")


@pytest.mark.parametrize("typed", ["SURVEY=rangetest.csv FIXED_END=Gateway", "SURVEY=drive.csv"])
def test_a_range_test_and_a_drive_test(enter, typed):
    results = run("calibrate", **enter("survey-range-test", typed))
    assert results["SLOPE"] == pytest.approx(3, abs=0.5)
