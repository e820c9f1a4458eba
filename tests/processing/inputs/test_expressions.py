"""Heights, costs, names and flags, as people type them into the parameters."""

import pytest
from qgis.core import QgsProcessingException, QgsProperty

from relayplan.tests.support.layers import rows_of, saved
from relayplan.tests.support.running import qgis_process
from relayplan.tests.support.village import (
    CANDIDATES,
    HOME,
    SENSORS,
    assert_clean,
    build,
    expected_links,
    plan,
)

pytestmark = pytest.mark.usefixtures("qgis_app")


def sensors():
    return HOME.points(
        SENSORS,
        height=["2", "3 m", "4,5", "10 ft"],
        levels=[1, 2, 3, 4],
        gaps=[2.0, None, None, 4.0],
        mains=["yes", "No", None, "0"],
        **{"mast-top (m)": [6, 7, 8, 9], "mast-top": [1, 2, 3, 4]},
    )


@pytest.mark.parametrize(
    ("typed", "heights"),
    [
        *[(each, [6] * 4) for each in (6, 6.0, "6", " 6 ", "6 m", "6m", "'6 m'", '"6"', "2*3")],
        *[(each, [2, 3, 4.5, 3.048]) for each in ("height", '"height"', "HEIGHT")],
        ("12,5", [12.5] * 4),
        ("40 ft", [12.192] * 4),
        ("40'", [12.192] * 4),
        (0, [0] * 4),
        ("", [1.5] * 4),
        ("mast-top (m)", [6, 7, 8, 9]),
        ("mast-top", [1, 2, 3, 4]),
        ('coalesce("gaps", "levels" * 3)', [2, 6, 9, 4]),
        ("levels || ' ft'", [0.3048, 0.6096, 0.9144, 1.2192]),
        ("maximum(levels) + $id", [5, 6, 7, 8]),
        (QgsProperty.fromField("levels"), [1, 2, 3, 4]),
    ],
)
def test_heights(typed, heights):
    result = build(SENSORS=sensors(), SENSOR_HEIGHT=typed, CANDIDATES=None)
    assert result.column("height", "sensor") == pytest.approx(heights)
    assert result.log.warnings == result.warnings("were not used")


@pytest.mark.parametrize(
    ("typed", "flags"),
    [
        *[(each, [False] * 4) for each in (False, "false", "FALSE", "no", 0, "0")],
        *[(each, [True] * 4) for each in (True, "yes", "1", "")],
        ("levels > 2", [False, False, True, True]),
        ("mains", [True, False, True, False]),
    ],
)
def test_forwarding(typed, flags):
    result = build(SENSORS=sensors(), SENSOR_FORWARDS=typed, CANDIDATES=None)
    assert result.column("forwards", "sensor") == flags


def test_null_takes_the_default_with_one_counted_warning():
    result = build(SENSORS=sensors(), SENSOR_HEIGHT="gaps")
    assert result.column("height", "sensor") == [2, 1.5, 1.5, 4]
    assert result.log.warnings == [
        "SENSOR_HEIGHT is NULL for 2 of 4 in SENSORS (layer) (feature 2, 3). "
        "They take the default: 1.5."
    ]


@pytest.mark.parametrize(
    ("setting", "typed", "words"),
    [
        ("SENSOR_HEIGHT", '"hieght"', r"'hieght', which SENSORS.*fields are: height, levels, gaps"),
        ("SENSOR_HEIGHT", "coalesce(level, 2)", r"'level', which SENSORS.*fields are: height"),
        ("SENSOR_HEIGHT", "height2", r"'height2', which SENSORS"),
        ("SENSOR_HEIGHT", "coalesce(height", "neither a value nor an expression"),
        ("SENSOR_HEIGHT", "'height'", r"feature 1 in SENSORS \(layer\): 'height' cannot be read"),
        ("SENSOR_HEIGHT", "12 yd", "12 yd, which is neither"),
        ("SENSOR_HEIGHT", "height * 2", r"fails on feature 2 of SENSORS.*'3 m'"),
        ("SENSOR_HEIGHT", "-levels", r"feature 1 in SENSORS \(layer\): '-1' is negative"),
        ("SENSOR_FORWARDS", "'maybe'", "'maybe' cannot be read as yes or no"),
        ("CANDIDATE_COST", "1,200", "may mean 1.2 or 1200"),
        ("OBSTACLE_HEIGHT", "-3", "'-3' is negative"),
        ("BASE_NAME", "Gateway", r"'Gateway', which BASES.*single quotes"),
    ],
)
def test_refusals(setting, typed, words):
    with pytest.raises(QgsProcessingException, match=f"(?s){setting}.*{words}"):
        build(SENSORS=sensors(), **{setting: typed})


def test_a_stray_negative_height_takes_the_default_with_a_warning():
    result = plan(SENSORS=HOME.points(SENSORS, mast=[1.5, -9999, 1.5, -1]), SENSOR_HEIGHT="mast")
    assert_clean(result)
    (warning,) = result.log.warnings
    assert "feature 2" in warning and "is negative" in warning and "2 of 4" in warning


def test_roofs_as_text():
    assert_clean(plan(OBSTACLES=HOME.buildings(height=["12 m", "20,0", "9'10\"", " 9"])))


@pytest.mark.parametrize("odd", [None, "low", "-3", "3;4"])
def test_a_roof_that_is_unknown_cannot_be_seen_over(odd):
    result = build(OBSTACLES=HOME.buildings(height=["12", "20", odd, "9"]))
    assert result.links == expected_links(roofs=[12, 20, 999, 9])
    (warning,) = result.log.warnings
    assert (
        "feature 3" in warning and "cannot be seen over" in warning and (odd or "NULL") in warning
    )


@pytest.mark.parametrize("setting", ["SENSOR_HEIGHT", "OBSTACLE_HEIGHT"])
def test_altitudes_are_warned_of(setting):
    (warning,) = build(**{setting: "412 + $id"}).log.warnings
    assert warning.startswith(f"{setting} reaches 416 m") and "altitude" in warning


def test_names():
    named = HOME.points(
        SENSORS, ID=[7, 8, None, 10], Name=[" Ä ", None, "", "NA"], tag=list("abcd")
    )
    assert build(SENSORS=named).column("name", "sensor") == ["Ä", "8", "sensor 3", "NA"]
    result = build(SENSORS=named, SENSOR_NAME="upper(tag)", BASE_NAME="'Town hall'")
    assert [node["name"] for node in result.nodes[:6]] == ["Town hall", *"ABCD", "candidate 1"]


def test_through_the_real_command(tmp_path):
    layers = {**HOME.layers(), "SENSORS": sensors(), "INSTALLED": HOME.points(CANDIDATES[:1])}
    files = {name: saved(layer, tmp_path / f"{name}.gpkg") for name, layer in layers.items()}
    done = qgis_process(
        "buildlinks",
        **files,
        SENSOR_HEIGHT='"height"',
        CANDIDATE_HEIGHT="12,5",
        BASE_HEIGHT="40 ft",
        INSTALLED_HEIGHT="",
        CANDIDATE_COST="if($id = 1, '1.200,50 €', 2)",
        SENSOR_FORWARDS="false",
        NODES=tmp_path / "nodes.gpkg",
    )
    assert done.returncode == 0, done.stderr
    nodes = rows_of(tmp_path / "nodes.gpkg")
    assert [nodes[row]["height"] for row in (0, 3, 5, -1)] == [12.192, 4.5, 12.5, 5]
    assert [nodes[5]["cost"], nodes[6]["cost"], nodes[1]["forwards"]] == [1200.5, 2, False]
