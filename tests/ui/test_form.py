"""The panel's form, against the algorithm that it stands for."""

import pytest
from qgis.core import QgsProject
from qgis.PyQt import sip

from relayplan.tests.support.layers import point_layer


@pytest.fixture
def form(qgis_app):
    from relayplan.ui.algorithms import algorithm_named
    from relayplan.ui.panel.form import Form

    algorithm = algorithm_named("plan")
    form = Form(algorithm)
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
    del defaults["PINNED"], defaults["BANNED"]
    assert form.get() == {name: None if value == "" else value for name, value in defaults.items()}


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
