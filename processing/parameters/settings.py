"""The inputs and settings of a run, for its report."""

from __future__ import annotations

import configparser
import os
import re
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProcessingFeatureSourceDefinition

from ...core.support.translation import tr
from ..inputs.places import place_of
from .help import value_text
from .relevance import UNUSED_BY


def run_settings(algorithm: Any, parameters: dict[str, Any], context: Any) -> dict[str, str]:
    """Each input that has a value, and the versions that made the result.

    Defaults are included, but for those that the link model does not use.
    A report goes to clients, so it names files but no folder, server or account.
    """
    settings = {tr("Algorithm"): algorithm.id()}
    unused: tuple[str, ...] = ()
    if algorithm.parameterDefinition("LINK_MODEL") is not None:
        unused = UNUSED_BY[algorithm.parameterAsEnum(parameters, "LINK_MODEL", context)]
    for definition in algorithm.parameterDefinitions():
        default = definition.defaultValue()
        is_idle = (
            definition.name() in unused and parameters.get(definition.name(), default) == default
        )
        if not (definition.isDestination() or is_idle):
            text = _text(algorithm, definition, parameters, context)
            if text:
                file, bar, table = text.partition("|")
                text = algorithm.inputs.attached.get(file, file) + bar + table
                settings[f"{definition.description()} [{definition.name()}]"] = text
    return {**settings, "RelayPlan": _version(), "QGIS": Qgis.version()}


def _text(algorithm: Any, definition: Any, parameters: dict[str, Any], context: Any) -> str:
    name = definition.name()
    layer = algorithm.inputs.layers.get(name)
    if layer is not None:
        return _layer_text(layer, parameters.get(name))
    if definition.type() in ("source", "file"):
        value = parameters.get(name)
        return _file_name(value) if isinstance(value, str) else ""
    if definition.type() == "expression":
        return str(algorithm.parameterAsExpression(parameters, name, context))
    text = str(algorithm.parameterAsString(parameters, name, context))
    if text and definition.type() == "enum":
        return value_text(definition, algorithm.parameterAsEnum(parameters, name, context))
    return text


def _layer_text(layer: Any, value: Any) -> str:
    if layer.providerType() == "memory":
        text = tr("{name} (temporary layer)").format(name=layer.name())
    elif (place := place_of(layer)) and os.path.exists(place.path):
        text = place.path.name + "".join(layer.source().partition("|")[1:])
    else:
        text = _file_name(layer.name())
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and value.selectedFeaturesOnly:
        return tr("{layer}, its {count} selected features").format(
            layer=text, count=layer.selectedFeatureCount()
        )
    return text


def _file_name(source: str) -> str:
    """With its table and filter, if it has any."""
    path, bar, rest = source.partition("|")
    return re.split(r"[/\\]", path.rstrip("/\\"))[-1] + bar + rest


def _version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
