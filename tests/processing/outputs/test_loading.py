"""Results reach the map styled: from the toolbox, from a model, and on a second run."""

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from relayplan.tests.support.layers import opened, rows_of, saved
from relayplan.tests.support.open_data import OpenData
from relayplan.tests.support.running import TEMPORARY, Log, run
from relayplan.tests.support.town import network_layers


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def run_and_load(project, algorithm, parameters, **outputs):
    import processing
    from processing.gui.Postprocessing import handleAlgorithmResults

    context = QgsProcessingContext()
    context.setProject(project)
    loaded = {name: QgsProcessingOutputLayerDefinition(to, project) for name, to in outputs.items()}
    processing.run(algorithm, {**parameters, **loaded}, handleAlgorithmResults, Log(), context)
    return list(project.mapLayers().values())


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_a_temporary_raster_is_loaded_with_its_style_and_credit(project):
    with OpenData.around(8.5, 47.5) as server:
        asked = {"EXTENT": server.extent, **server.urls}
        (layer,) = run_and_load(project, "relayplan:getsitedata", asked, TERRAIN=TEMPORARY)
    assert layer.renderer().type() == "hillshade"
    assert "Copernicus" in layer.metadata().rights()[0]


@pytest.mark.parametrize("file", [None, "status.gpkg", "status.shp"])
def test_a_loaded_result_has_its_style(project, tmp_path, file):
    destination = str(tmp_path / file) if file else TEMPORARY
    (layer,) = run_and_load(
        project, "relayplan:placerelays", network_layers(), SENSOR_STATUS=destination
    )
    assert layer.featureCount() == 3
    assert "Unreachable" in legend(layer)


@pytest.mark.parametrize("file", ["status.gpkg", "status.shp", "status.geojson"])
def test_a_file_written_headless_opens_with_its_style(qgis_app, tmp_path, file):
    results = run("placerelays", **network_layers(), SENSOR_STATUS=str(tmp_path / file))
    assert "Unreachable" in legend(opened(results["SENSOR_STATUS"]))


@pytest.mark.parametrize("file", ["relays.gpkg", "relays.shp"])
def test_a_layer_on_the_map_shows_the_second_run(project, tmp_path, file):
    layers, path = network_layers(), str(tmp_path / file)
    (layer,) = run_and_load(project, "relayplan:placerelays", layers, RELAYS=path)
    assert [row["name"] for row in rows_of(layer)] == ["A", "B"]
    run_and_load(project, "relayplan:placerelays", {**layers, "MAX_HOPS": 2}, RELAYS=path)
    assert [row["name"] for row in rows_of(layer)] == ["A"]
    assert [row["name"] for row in rows_of(path)] == ["A"]


def test_the_result_of_a_model_has_its_style(project, tmp_path):
    child = QgsProcessingModelChildAlgorithm("relayplan:placerelays")
    child.setChildId("place")
    for name, layer in network_layers().items():
        source = saved(layer, tmp_path / f"{name}.gpkg")
        child.addParameterSources(
            name, [QgsProcessingModelChildParameterSource.fromStaticValue(source)]
        )
    output = QgsProcessingModelOutput("links", "links")
    output.setChildId("place")
    output.setChildOutputName("LINKS")
    child.setModelOutputs({"links": output})
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    (layer,) = run_and_load(project, model, {}, **{destination.name(): TEMPORARY})
    assert "1 route" in legend(layer)
