"""Turns a recipe into a Processing model, laid out for the model builder: a row a step."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from .recipes import Recipe, Step

_BOX = QSizeF(280, 30)
_INPUT_X, _STEP_X, _OUTPUT_X = 170, 640, 1030
_LINE = 40


def assemble(model: Any, recipe: Recipe) -> None:
    """Fill an empty model. RelayPlan's algorithms must be registered."""
    # A model that is loaded names its outputs `step:OUTPUT` in every version of QGIS, whereas
    # from 3.26 a new one names them after their labels, which change with the language.
    model.loadVariant({"model_name": recipe.title, "model_group": "RelayPlan"})
    model.setHelpContent({"ALG_DESC": recipe.about})
    wired = {source for step in recipe.steps for source in step.wires.values()}
    top = _LINE
    for step in recipe.steps:
        child = QgsProcessingModelChildAlgorithm(f"relayplan:{step.algorithm}")
        child.setChildId(step.algorithm)
        child.setDescription(child.algorithm().displayName())
        asked = _add_inputs(model, child, step, top)
        _add_outputs(child, step, wired, top)
        lines = max(asked, len(step.outputs.split()))
        _place(child, _STEP_X, top + _LINE * (lines - 1) / 2)
        model.addChildAlgorithm(child)
        top += _LINE * (lines + 1)
    model.setParameterOrder([*dict.fromkeys(" ".join(s.inputs for s in recipe.steps).split())])
    model.updateDestinationParameters()


def _add_inputs(model: Any, child: Any, step: Step, top: float) -> int:
    """Returns how many inputs no earlier step had asked for."""
    sources, names = QgsProcessingModelChildParameterSource, step.inputs.split()
    for definition in child.algorithm().parameterDefinitions():
        default = step.fixed.get(definition.name(), definition.defaultValue())
        if default is not None and not definition.isDestination():
            child.addParameterSources(definition.name(), [sources.fromStaticValue(default)])
    for name, source in step.wires.items():
        child.addParameterSources(name, [sources.fromChildOutput(*source.split(":"))])
    for name in names:
        child.addParameterSources(name, [sources.fromModelParameter(name)])
    new = [name for name in names if model.parameterDefinition(name) is None]
    for line, name in enumerate(new):
        definition = child.algorithm().parameterDefinition(name).clone()
        if definition.type() == "expression" and definition.parentLayerParameterName() not in names:
            definition.setParentLayerParameterName("")
        box = QgsProcessingModelParameter(name)
        _place(box, _INPUT_X, top + _LINE * line)
        model.addModelParameter(definition, box)
    return len(new)


def _add_outputs(child: Any, step: Step, wired: set[str], top: float) -> None:
    outputs = {}
    for line, name in enumerate(step.outputs.split()):
        label = child.algorithm().parameterDefinition(name).description()
        if name == "REPORT":
            label = f"{label} ({child.description()})"
        output = outputs[name] = QgsProcessingModelOutput(name, label)
        output.setChildId(step.algorithm)
        output.setChildOutputName(name)
        # Left out by the user, an output would not reach the step that needs it either.
        output.setMandatory(f"{step.algorithm}:{name}" in wired)
        _place(output, _OUTPUT_X, top + _LINE * line)
    child.setModelOutputs(outputs)


def _place(box: Any, x: float, y: float) -> None:
    box.setPosition(QPointF(x, y))
    box.setSize(_BOX)
