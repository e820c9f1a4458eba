"""`hopbound` and `simulate` through the real Processing framework."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from relayplan.tests.support.layers import memory_layer, point_layer, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, Log, qgis_process, run

pytestmark = pytest.mark.usefixtures("qgis_app")

NAME = "<script>$x$</script>"


def network():
    """A line of nodes from the base to a sensor three hops out, and a sensor with no link."""
    nodes = point_layer(
        [(0, 0), (50, 0), (100, 0), (150, 0), (900, 0)],
        node=[1, 2, 3, 4, 5],
        role=["base", "sensor", "candidate", "sensor", "sensor"],
        name=["mast", "near", "pole", NAME, "lost"],
    )
    links = memory_layer("None", [None] * 3, from_node=[1, 2, 3], to_node=[2, 3, 4])
    return {"NODES": nodes, "FEASIBLE_LINKS": links}


def routes(*paths):
    return memory_layer("None", [None] * len(paths), path=list(paths))


def test_hopbound_gives_the_studys_nine_hops():
    results = run("hopbound", MAX_DELAY=250, DELIVERY_PROBABILITY=0.91, OUTAGE_PROBABILITY=0.01)
    expected = {
        "MAX_HOPS": 9,
        "ACHIEVED_PROBABILITY": 0.9135,
        "MEAN_DELAY": 56.17,
        "DELAY_99": 65.28,
    }
    assert results.pop("WARNINGS") == ""
    assert results == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("snr", "hops"), [(None, 39), ("", 39), (0, 30), ("0", 30)])
def test_snr_replaces_the_error_rate_only_when_given(snr, hops):
    assert run("hopbound", SNR=snr, PACKET_ERROR_RATE=0)["MAX_HOPS"] == hops


def test_hopbound_warns_of_a_packet_that_the_standard_cannot_send():
    log = Log()
    run("hopbound", log, PACKET_BYTES=200)
    assert "133 at most" in log.warnings[0]


def test_a_hopeless_target_is_one_clear_error_of_the_command():
    done = qgis_process("hopbound", MAX_DELAY=6)
    assert done.returncode == 1
    assert "Not even one hop meets the target" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(("delay", "unserved"), [(15, 2), (25, 1)])
def test_in_a_model_the_hop_limit_feeds_the_plan(delay, unserved):
    import processing

    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("targets")
    sensors, bases = point_layer([(50, 0), (150, 0), (900, 0)]), point_layer([(0, 0)])
    site = {"SENSORS": sensors, "BASES": bases, "CANDIDATES": point_layer([(100, 0)])}
    for name, values in ("hopbound", {"MAX_DELAY": delay}), ("plan", site):
        child = QgsProcessingModelChildAlgorithm(f"relayplan:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "plan":
            child.addParameterSources("MAX_HOPS", [source.fromChildOutput("hopbound", "MAX_HOPS")])
        model.addChildAlgorithm(child)
    results = processing.run(model, {}, feedback=Log())
    assert results["CHILD_RESULTS"]["plan"]["UNSERVED_COUNT"] == unserved


@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv", "geojson", "xlsx"])
def test_simulate_reads_a_plans_routes_in_any_format(tmp_path, extension):
    planned = run("placerelays", **network(), ROUTES=TEMPORARY)["ROUTES"]
    file = saved(planned, tmp_path / f"routes.{extension}")
    expected = run("simulate", **network(), ROUTES=routes("4,3,2,1", "2,1"))
    assert run("simulate", **network(), ROUTES=file) == expected


def test_simulate_writes_a_row_a_sensor_and_a_report(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    settings = {"RATE": 0.5, "MAX_RETRIES": 0, "PACKET_ERROR_RATE": 0.1, "REPORT": str(report)}
    paths = routes("2,1", "4,3,2,1")
    results = run("simulate", log, **network(), ROUTES=paths, OUTPUT=TEMPORARY, **settings)
    near, far, lost = rows_of(results["OUTPUT"])
    assert [(row["sensor"], row["hops"]) for row in (near, far, lost)] == [
        (2, 1),
        (4, 3),
        (5, None),
    ]
    assert (lost["sent"], lost["delivery"], lost["delay"]) == (0, None, None)
    assert results["MIN_DELIVERY"] == far["delivery"] == pytest.approx(0.9**3, abs=0.03)
    assert results["MEAN_DELIVERY"] == pytest.approx((near["delivery"] + far["delivery"]) / 2)
    assert results["MEAN_DELAY"] == pytest.approx(2 * 5.632, abs=0.15)
    assert far["deliv_low"] < far["delivery"] < far["deliv_high"]
    assert far["delay_low"] < far["delay"] < far["delay_high"] < far["delay_99"]
    fates = "delivered", "queued", "link_error", "collision", "busy", "queue_full"
    assert sum(far[fate] for fate in fates) == far["sent"]
    assert "lost" in log.warnings[0]
    page = report.read_text(encoding="utf-8")
    assert "Most losses are link errors" in page
    assert "&lt;script&gt;" in page
    assert "<script" not in page
    assert "[QUEUE_SIZE]" in page


@pytest.mark.parametrize(
    ("settings", "delivery", "words"),
    [
        ({"DURATION": 0.001}, None, "nothing to measure"),
        ({"PACKET_ERROR_RATE": 1}, 0, "deliver 0 %"),
    ],
)
def test_a_run_in_which_nothing_arrives_still_reports(tmp_path, settings, delivery, words):
    report = tmp_path / "report.html"
    results = run("simulate", **network(), ROUTES=routes("2,1"), REPORT=str(report), **settings)
    assert (results["MEAN_DELIVERY"], results["MEAN_DELAY"]) == (delivery, None)
    assert words in report.read_text(encoding="utf-8")


def test_a_refused_or_cancelled_run_leaves_the_earlier_report(tmp_path):
    report = tmp_path / "report.html"
    report.write_text("earlier")
    with pytest.raises(QgsProcessingException, match="no link between the nodes 4 and 1"):
        run("simulate", **network(), ROUTES=routes("4,1"), REPORT=str(report))
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("simulate", Log(cancel_at=30), **network(), ROUTES=routes("2,1"), REPORT=str(report))
    assert report.read_text() == "earlier"
