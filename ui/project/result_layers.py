"""The one layer group in which the panel's results land."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsRuleBasedRenderer, QgsVectorLayer

from ...processing.outputs.styles.results import DRAWING_ORDER
from .attachments import detach_unless_used, lasting
from .plan_file import PlanFile
from .state import Result

RESULTS_PROPERTY = "relayplan/results"
_VISIBLE = {
    "SENSOR_STATUS": True,
    "RELAYS": True,
    "NEW_BASES": True,
    "LINKS": True,
    "NODES": True,
    "ROUTES": False,
    "FEASIBLE_LINKS": False,
}
_WITH_LEGEND = ("SENSOR_STATUS", "RELAYS", "LINKS")


def replace_layers(
    project: Any, algorithm: Any, file: PlanFile, earlier: Result | None
) -> dict[str, str]:
    """Show the plan in place of the earlier one, and return each output's layer id.

    Layers that the user put into the group stay, and so does what they ticked and unticked.
    """
    group = _group(project)
    visible = {**_VISIBLE, **(_remove(project, earlier) if earlier else {})}
    ids = {}
    for output in filter(_VISIBLE.__contains__, DRAWING_ORDER):
        title = algorithm.parameterDefinition(output).description()
        layer = QgsVectorLayer(lasting(file.source(output)), title, "ogr")
        if output != "NEW_BASES" or layer.featureCount() > 0:
            if output in _WITH_LEGEND:
                _drop_unused_classes(layer)
            entry = add_result_layer(project, layer)
            entry.setItemVisibilityChecked(visible[output])
            entry.setExpanded(output in _WITH_LEGEND)
            ids[output] = layer.id()
    if earlier is None:
        # The group was empty when the view first heard that it is open.
        group.setExpanded(False)
        group.setExpanded(True)
    return ids


def add_result_layer(project: Any, layer: Any, *, on_top: bool = True) -> Any:
    """Returns its entry in the layer tree."""
    if isinstance(layer, QgsVectorLayer):
        # The next plan would discard any edit.
        layer.setReadOnly(True)
    return _group(project).insertLayer(0 if on_top else -1, project.addMapLayer(layer, False))


def _drop_unused_classes(layer: Any) -> None:
    """A result cannot be edited, so its legend need only explain what is on the map."""
    if not isinstance(layer.renderer(), QgsRuleBasedRenderer):
        return
    root = layer.renderer().rootRule()
    tests = [None if rule.isElse() else rule.filterExpression() for rule in root.children()]
    otherwise = " AND ".join(f"NOT coalesce({test}, FALSE)" for test in tests if test)
    for position, test in reversed(list(enumerate(tests))):
        request = QgsFeatureRequest().setFilterExpression(test or otherwise).setLimit(1)
        if not list(layer.getFeatures(request)):
            root.removeChildAt(position)


def _group(project: Any) -> Any:
    root = project.layerTreeRoot()
    for group in root.findGroups(True):
        if group.customProperty(RESULTS_PROPERTY):
            return group
    group = root.insertGroup(0, "RelayPlan")
    group.setCustomProperty(RESULTS_PROPERTY, True)
    return group


def _remove(project: Any, result: Result) -> dict[str, bool]:
    """Returns which of the layers were ticked."""
    entries = {name: project.layerTreeRoot().findLayer(id_) for name, id_ in result.layers.items()}
    ticked = {
        name: each.itemVisibilityChecked() for name, each in entries.items() if each is not None
    }
    project.removeMapLayers(list(result.layers.values()))
    for identifier in (result.geopackage, result.report, *result.files.values()):
        detach_unless_used(project, identifier)
    return ticked
