"""The panel's form, against the algorithm that it stands for."""

import pytest
from qgis.core import QgsExpression, QgsProject
from qgis.PyQt import sip

from relayplan.tests.support.layers import point_layer
from relayplan.tests.support.running import run


@pytest.fixture
def form(qgis_app):
    from relayplan.ui.algorithms import algorithm_named
    from relayplan.ui.panel.form import Form

    form = Form(algorithm_named("plan"), algorithm_named("technology"))
    yield form
    sip.delete(form)
    QgsProject.instance().clear()


def test_it_starts_with_the_defaults_of_the_algorithm(qgis_app, form):
    definitions = (
        qgis_app.processingRegistry().algorithmById("relayplan:plan").parameterDefinitions()
    )
    defaults = {
        each.name(): each.defaultValue() for each in definitions if not each.isDestination()
    }
    defaults = {k: v for k, v in defaults.items() if not k.startswith(("PINNED", "BANNED"))}
    given = {name: None if value == "" else value for name, value in defaults.items()}
    assert form.get().items() >= {**given, "TECHNOLOGY": None}.items()


def test_a_hidden_setting_is_remembered_but_not_passed_on(form):
    form.put({"LINK_MODEL": 0, "RANGE": 12.5, "TX_POWER": 0, "OBSTACLE_HEIGHT": "9"})
    assert form.parameters()["RANGE"] == 12.5
    assert not {"TX_POWER", "OBSTACLE_HEIGHT"} & form.parameters().keys()
    form.fields["LINK_MODEL"].setCurrentIndex(1)
    assert form.parameters()["TX_POWER"] == 0
    assert not {"RANGE", "SENSITIVITY"} & form.parameters().keys()


def test_line_of_sight_takes_the_radio_only_for_the_fresnel_zone(form):
    form.put({"RADIO": 2})
    assert "RADIO" not in form.parameters()
    form.fields["FRESNEL_CLEARANCE"].setValue(0.6)
    assert form.parameters()["RADIO"] == 2


def test_settings_that_make_no_sense_give_way_to_the_defaults(form):
    defaults = form.get()
    form.put({"SENSORS": "gone", "BASES": 3, "RANGE": "far", "METHOD": [], "UNKNOWN": 1})
    assert form.get() == defaults


def test_it_tells_when_a_chosen_layer_is_edited_or_filtered_but_not_an_earlier_one(form):
    first, second = (QgsProject.instance().addMapLayer(point_layer([(0, 0)])) for _ in range(2))
    heard = []
    for layer in (first, second):
        form.put({"SENSORS": layer.id()})
    form.edited.connect(lambda: heard.append("edited"))
    first.setSubsetString("FALSE")
    assert not heard
    second.setSubsetString("TRUE")
    assert heard
    heard.clear()
    second.startEditing()
    second.deleteFeature(1)
    assert heard
    second.rollBack()


def test_a_new_project_asks_for_95_percent_with_model_2_and_a_lowered_margin(form):
    form.start_afresh()
    given = form.parameters()
    assert (given["CONFIDENCE"], given["LINK_MODEL"], given["FADE_MARGIN"]) == (0.95, 2, 6)


def test_the_margin_follows_the_confidence_until_it_is_set_by_hand(form):
    form.put({"LINK_MODEL": 2})
    margins = []
    for name, value in [("CONFIDENCE", c) for c in (0.9, 0.99, 0)] + [
        ("FADE_MARGIN", 15),
        ("CONFIDENCE", 0.975),
    ]:
        form.fields[name].put(value)
        margins.append(form.parameters()["FADE_MARGIN"])
    assert margins == [6, 6, 20, 15, 15] and form.parameters()["CONFIDENCE"] == 0.975


@pytest.mark.parametrize("technology", range(8))
def test_a_technology_fills_in_what_its_algorithm_gives_even_before_the_layers(form, technology):
    form.start_afresh()
    form.fields["REGION"].put(1)
    form.fields["TECHNOLOGY"].put(technology)
    layer = QgsProject.instance().addMapLayer(point_layer([(0, 0)]))
    for name in ("SENSORS", "BASES", "CANDIDATES"):
        form.fields[name].setLayer(layer)
    given, wanted = form.parameters(), run("technology", TECHNOLOGY=technology, REGION=1)
    if not wanted["SENSOR_FORWARDS"]:
        del wanted["SENSOR_CAPACITY"]
    for name in wanted.keys() & form.fields.keys():
        value = given.get(name)
        value = QgsExpression(value).evaluate() if isinstance(value, str) else value
        assert value == pytest.approx(wanted[name]), name


def test_a_figure_typed_by_hand_lasts_until_the_technology_says_otherwise(form):
    form.put({})
    form.fields["TECHNOLOGY"].put(2)
    form.fields["MAX_HOPS"].put(3)
    for interval in (0, 8):  # typing passes through one that does not exist
        form.fields["REPORT_INTERVAL"].put(interval)
    assert form.get()["MAX_HOPS"] == 3
    form.fields["TECHNOLOGY"].put(6)
    form.fields["SPREADING_FACTOR"].put(7)
    assert (form.get()["MAX_HOPS"], form.get()["SENSITIVITY"]) == (4, -121)
    form.fields["TECHNOLOGY"].put(2)
    assert form.get()["SPREADING_FACTOR"] is None and form.get()["MIN_NEIGHBOURS"] == 3
    form.fields["TECHNOLOGY"].put(None)
    assert form.get()["MIN_NEIGHBOURS"] == 0 and "REGION" not in form.parameters()


def test_the_first_page_shows_only_the_questions_that_apply(form):
    def shown():
        return {name for name, field in form.fields.items() if field.isVisibleTo(form)}

    always = {"SENSORS", "BASES", "CANDIDATES", "TECHNOLOGY", "CONFIDENCE"}
    form.start_afresh()
    assert shown() == always | {"REGION", "REPORT_INTERVAL", "SURROUNDINGS"}
    form.put({})
    assert shown() == always | {"RANGE"}
    for name in form.fields:
        form.unfold(name)
    assert "MAX_HOPS" in shown() and not {"SHADOWING", "TERRAIN_KIND"} & shown()


def test_the_whole_networks_settings_count_only_where_they_can_matter(form):
    layer = QgsProject.instance().addMapLayer(point_layer([(0, 0)])).id()
    typed = {"BUDGET": 9, "MASTS": "0: 0; 5: 2", "SENSOR_CAPACITY": "3", "BASE_CAPACITY": "8"}

    def hidden(**settings):
        form.put({"SENSORS": layer, "BASES": layer, **typed, **settings})
        return typed.keys() - form.parameters().keys()

    assert hidden() == {"BUDGET", "MASTS"}
    assert not hidden(CANDIDATES=layer) and not hidden(BASE_COST="700")
    assert hidden(CANDIDATES=layer, SENSOR_FORWARDS="false") == {"SENSOR_CAPACITY"}
    assert hidden(CANDIDATES=layer, TECHNOLOGY=6) == {"SENSOR_CAPACITY", "BASE_CAPACITY"}


def test_every_setting_that_a_section_names_exists(form):
    from relayplan.ui.panel.sections import folded, questions

    named = [name for names in (*questions().values(), *folded().values()) for name in names]
    assert len(named) == len(set(named)) and set(named) <= form.fields.keys()


def test_a_field_name_with_a_space_survives_saving(form):
    layer = QgsProject.instance().addMapLayer(point_layer([(0, 0)], **{"mast height": [4]}))
    form.put({"SENSORS": layer.id()})
    form.fields["SENSOR_HEIGHT"].setField("mast height")
    saved = form.get()
    form.put({})
    form.put(saved)
    assert form.parameters()["SENSOR_HEIGHT"] == '"mast height"'


def test_a_field_of_heights_is_offered_until_it_is_used(form):
    from relayplan.ui.algorithms import algorithm_named
    from relayplan.ui.panel.height_offers import HeightOffers

    offers = HeightOffers(algorithm_named("plan"), form)
    layer = QgsProject.instance().addMapLayer(point_layer([(0, 0)], Height=[4]))
    assert offers.isHidden()
    form.fields["SENSORS"].setLayer(layer)
    assert [name for name, each in offers.buttons.items() if each.isVisible()] == ["SENSOR_HEIGHT"]
    offers.buttons["SENSOR_HEIGHT"].click()
    assert form.parameters()["SENSOR_HEIGHT"] == '"Height"' and offers.isHidden()
    sip.delete(offers)


def test_a_sure_plan_that_leaves_line_of_sight_takes_the_smaller_margin(form):
    form.put({"LINK_MODEL": 0, "CONFIDENCE": 0.95})
    form.fields["TECHNOLOGY"].setCurrentText("WirelessHART")
    assert form.parameters()["FADE_MARGIN"] == 6
