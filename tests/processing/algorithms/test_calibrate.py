import json
import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from relayplan.tests.support.layers import ORIGIN, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, qgis_process, run

pytestmark = pytest.mark.usefixtures("qgis_app")

PLACES = np.random.default_rng(0).uniform(-900, 900, (40, 2)).round()
# A LoRa radio of 14 dBm, and an exponent of 3 on free space's first metre.
LEVELS = [round(14 - 31.2 - 30 * math.log10(math.hypot(*each)), 1) for each in PLACES]


@pytest.fixture
def site(tmp_path):
    layers = {
        "BASES": point_layer([(0, 0)], name=["Gate"], tag=["G-1"]),
        "SENSORS": point_layer([(1000, 0)], name=["Well"], tag=["W-7"]),
        "CANDIDATES": point_layer([(x, 20) for x in range(100, 1000, 100)]),
    }
    files = {name: saved(layer, tmp_path / f"{name}.gpkg") for name, layer in layers.items()}
    return {**files, "RADIO": 3}


@pytest.fixture
def drive():
    return {"SURVEY": point_layer(PLACES, rssi=LEVELS), "FIXED_END": "Gate"}


def test_a_layer_of_points_calibrates_the_links(site, drive, tmp_path):
    files = {"CALIBRATION_FILE": str(tmp_path / "c.json"), "REPORT": str(tmp_path / "c.html")}
    results = run("calibrate", **site, **drive, **files, OUTPUT=TEMPORARY)
    assert results["SLOPE"] == pytest.approx(3, abs=0.1)
    assert results["ERROR_AFTER"] < 1 < 3 < results["ERROR_BEFORE"]
    assert results["WARNINGS"] == ""
    rows = rows_of(results["OUTPUT"])
    assert list(rows[0]) == ["row", "length", "measured", "before", "after", "chance"]
    assert [row["measured"] for row in rows] == pytest.approx([14 - each for each in LEVELS])
    page = (tmp_path / "c.html").read_text(encoding="utf-8")
    assert page.count("<figure") == 3

    given = {"LINK_MODEL": 2, "CALIBRATION": files["CALIBRATION_FILE"], "FADE_MARGIN": 5}
    links = rows_of(run("buildlinks", **site, **given, FEASIBLE_LINKS=TEMPORARY)["FEASIBLE_LINKS"])
    (direct,) = (link for link in links if link["length"] > 999)
    assert direct["loss"] == pytest.approx(121.2, abs=1.5)
    for change, message in (({"RADIO": 0}, "another band"), ({"LINK_MODEL": 1}, "LINK_MODEL 2")):
        with pytest.raises(QgsProcessingException, match=message):
            run("plan", **{**site, **given, **change})


def test_rows_without_a_reading_are_predicted_without_any_node_layer(tmp_path):
    (tmp_path / "s.csv").write_text("from_lon,from_lat,to_lon,to_lat,loss\n9,50,9,50.01,\n")
    results = run("calibrate", SURVEY=str(tmp_path / "s.csv"), RADIO=3, OUTPUT=TEMPORARY)
    (row,) = rows_of(results["OUTPUT"])
    assert row["length"] == pytest.approx(1112, abs=1)
    assert row["before"] == row["after"] > 110
    assert results["ERROR_AFTER"] is row["measured"] is None


def test_a_json_log_names_nodes_by_a_field_of_the_users(site, tmp_path):
    uplink = {
        "deviceInfo": {"deviceName": "W-7"},
        "rxInfo": [{"gatewayId": "G-1", "rssi": -101, "snr": 6}],
        "txInfo": {"frequency": 868100000},
    }
    (tmp_path / "log.json").write_text(json.dumps(uplink))
    given = {"SURVEY": str(tmp_path / "log.json"), "SURVEY_KEY": "tag", "OUTPUT": TEMPORARY}
    (row,) = rows_of(run("calibrate", **site, **given)["OUTPUT"])
    assert (row["length"], row["measured"]) == pytest.approx((1000, 115), abs=1)


def test_a_drive_test_becomes_a_plan_in_the_bundled_model(site, tmp_path):
    rows = (f"{x},{y},{level - 10}" for (x, y), level in zip(PLACES + ORIGIN, LEVELS))
    (tmp_path / "drive.csv").write_text("\n".join(["x,y,rssi", *rows]))
    given = {"SURVEY": tmp_path / "drive.csv", "FIXED_END": "Gate", "TABLE_CRS": "EPSG:32635"}
    outputs = {
        "plan:RELAYS": tmp_path / "relays.gpkg",
        "calibrate:CALIBRATION_FILE": tmp_path / "c.json",
    }
    done = qgis_process("drivetesttoplan", **site, **given, **outputs, FADE_MARGIN=14)
    assert done.returncode == 0, done.stderr
    assert rows_of(tmp_path / "relays.gpkg")
    assert run("plan", **site, LINK_MODEL=2, FADE_MARGIN=14)["RELAY_COUNT"] == 0
