"""Nodes and links read straight from a GeoPackage are those that QGIS shows."""

import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from relayplan.processing.inputs import layers
from relayplan.tests.support.layers import memory_layer, opened, rows_of, saved
from relayplan.tests.support.running import TEMPORARY, run
from relayplan.tests.support.town import site_layers

TO_EAST = '"from_node" = 2'


@pytest.fixture
def network(qgis_app, tmp_path):
    links = str(tmp_path / "links #1.gpkg")
    results = run("buildlinks", **site_layers(), NODES=TEMPORARY, FEASIBLE_LINKS=links)
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    layer = project.addMapLayer(opened(links))
    yield {"context": context, "NODES": results["NODES"], "FEASIBLE_LINKS": layer}
    project.clear()


def test_a_plain_table_gives_the_same_without_a_pass_through_qgis(network, monkeypatch):
    layer = network["FEASIBLE_LINKS"]
    copy = {**network, "FEASIBLE_LINKS": layer.materialize(QgsFeatureRequest())}
    expected = rows_of(run("placerelays", **copy, LINKS=TEMPORARY)["LINKS"])
    read, read_layer = [], layers.read_layer
    monkeypatch.setattr(
        layers, "read_layer", lambda *a, **k: read.append(a[1]) or read_layer(*a, **k)
    )
    assert rows_of(run("placerelays", **network, LINKS=TEMPORARY)["LINKS"]) == expected
    assert (read, len(expected)) == (["NODES"], 4)


@pytest.mark.parametrize("way", ["filter", "unsaved edit", "selection"])
def test_a_link_that_the_user_took_out_is_not_used(network, way):
    layer = network["FEASIBLE_LINKS"]
    if way == "filter":
        layer.setSubsetString(f"NOT {TO_EAST}")
    elif way == "unsaved edit":
        layer.startEditing()
        layer.deleteFeatures([feature.id() for feature in layer.getFeatures(TO_EAST)])
    else:
        layer.selectByExpression(f"NOT {TO_EAST}")
        network["FEASIBLE_LINKS"] = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run("placerelays", **network)["UNSERVED_COUNT"] == 2


@pytest.mark.parametrize(
    ("kind", "shape", "is_direct"),
    [
        ("Point", "POINT(25 60.001)", True),
        ("Point", None, False),
        ("PointZ", "POINTZ(25 61 9)", False),
    ],
)
def test_nodes_in_a_file_are_those_of_the_layer(
    qgis_app, tmp_path, monkeypatch, kind, shape, is_direct
):
    shapes = [f"{kind}(25 60{' 0' * (kind == 'PointZ')})", shape]
    fields = {
        "node": [4, 9],
        "role": ["base", "sensor"],
        "name": [None, 7],
        "forwards": [None, False],
    }
    nodes = memory_layer(kind, shapes, "EPSG:4326", **fields)
    links = memory_layer("None", [None], from_node=[4], to_node=[9])

    def status(given):
        layer = run("audit", NODES=given, FEASIBLE_LINKS=links, SENSOR_STATUS=TEMPORARY)[
            "SENSOR_STATUS"
        ]
        return (
            rows_of(layer),
            [each.geometry().asWkt() for each in layer.getFeatures()],
            layer.crs(),
        )

    expected, read, read_layer = status(nodes), [], layers.read_layer
    monkeypatch.setattr(
        layers, "read_layer", lambda *a, **k: read.append(a[1]) or read_layer(*a, **k)
    )
    assert status(saved(nodes, tmp_path / "nodes.gpkg")) == expected
    assert "NODES" not in read or not is_direct
