"""What the panel keeps in the project."""

import json

import pytest
from qgis.core import QgsProject

from relayplan.core.support.errors import InputError
from relayplan.tests.support.layers import opened, point_layer, saved
from relayplan.ui.project.marks import expressions, located, toggled
from relayplan.ui.project.state import Mark, Result, State, read_state, write_state

# As RelayPlan 1.0 wrote it. Every later version must read this.
VERSION_1 = {
    "version": 1,
    "settings": {"SENSORS": "wells_1a2b", "RANGE": 80.5, "TX_POWER": None},
    "marks": [{"kind": "BANNED", "layer": "poles_3c", "feature": 7, "wkt": "Point (1 2)"}],
    "result": {
        "parameters": {"MAX_HOPS": 4},
        "verdict": ["Buy 1 relay."],
        "warnings": [],
        "geopackage": "attachment:///a_relayplan.gpkg",
        "report": "attachment:///b_relayplan.html",
        "layers": {"RELAYS": "Relays_5e"},
    },
}


def project_with(text):
    project = QgsProject()
    project.writeEntry("RelayPlan", "panel", text)
    return project


def test_version_1_is_read_whole_and_survives_saving(qgis_app):
    state = read_state(project_with(json.dumps(VERSION_1)))
    assert state == State(
        VERSION_1["settings"],
        [Mark("BANNED", "poles_3c", 7, "Point (1 2)")],
        Result(**VERSION_1["result"]),
    )
    project = QgsProject()
    write_state(project, state)
    assert read_state(project) == state


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"version": 3, "other": true}', "newer RelayPlan"),
        ('{"version": 1, "settings": {}, "marks": [{"x": 1}], "result": null}', "damaged"),
        ('{"version": 1, "sett', "damaged"),
        ("[]", "damaged"),
    ],
)
def test_an_entry_that_cannot_be_read_is_explained_and_left_alone(qgis_app, text, words):
    project = project_with(text)
    with pytest.raises(InputError, match=words):
        read_state(project)
    assert project.readEntry("RelayPlan", "panel")[0] == text


def test_a_site_has_one_mark_and_a_second_click_takes_it_off(qgis_app):
    layer = point_layer([(0, 0), (0, 0), (9, 0)])
    marks = []
    for kind, feature in (("PINNED", 2), ("PINNED", 3), ("BANNED", 3)):
        marks = toggled(marks, kind, layer, layer.getFeature(feature))
    assert expressions(located(marks, layer)) == {"PINNED": "$id IN (2)", "BANNED": "$id IN (3)"}
    assert expressions(toggled(marks, "BANNED", layer, layer.getFeature(3))).keys() == {"PINNED"}
    assert located(marks, point_layer([(0, 0), (0, 0), (9, 0)])) == []


def test_marks_stay_on_their_sites_when_a_shapefile_renumbers(qgis_app, tmp_path):
    sites = point_layer([(0, 0), (10, 0), (20, 0), (30, 0)], name=list("abcd"))
    layer = opened(saved(sites, tmp_path / "poles.shp"))
    marks = toggled([], "BANNED", layer, layer.getFeature(0))
    marks = toggled(marks, "PINNED", layer, layer.getFeature(2))
    assert layer.dataProvider().deleteFeatures([0])
    (mark,) = located(marks, layer)
    assert (mark.kind, mark.feature, layer.getFeature(mark.feature)["name"]) == ("PINNED", 1, "c")
