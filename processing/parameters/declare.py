"""Short ways to declare the inputs and values of an algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterNumber,
)

from ..inputs.files import SourceOrFile

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_TABLE = QgsProcessing.SourceType.TypeVector

# QGIS 3.22 calls a stored model invalid if a step lacks a parameter that is not optional, even one
# with a default. Left empty, these take theirs.
_ADDED_WITH_DEFAULTS = {
    "CONFIDENCE",
    "HEIGHT_ERROR",
    "MIN_NEIGHBOURS",
    "POSITION_ERROR",
    "SERVE_SHARE",
    "SHARED_ERROR",
    "SURROUNDINGS",
    "TERRAIN_KIND",
    "VARY",
}


def add_parameter(algorithm: Any, parameter: Any, hint: str = "", advanced: bool = False) -> None:
    """`hint` is the tooltip, and the parameter's line in the help, which adds its default."""
    parameter.setHelp(hint)
    if parameter.name() in _ADDED_WITH_DEFAULTS:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    if advanced or parameter.name() in algorithm.RARE:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        algorithm.advanced.append(parameter)
    else:
        algorithm.addParameter(parameter)


def add_source(
    algorithm: Any,
    name: str,
    label: str,
    kinds: Sequence[Any],
    hint: str = "",
    *,
    optional: bool = False,
    advanced: bool = False,
) -> None:
    source = SourceOrFile(name, label, list(kinds), optional=optional)
    add_parameter(algorithm, source, hint, advanced)


def add_number(
    algorithm: Any,
    name: str,
    label: str,
    default: float | None,
    hint: str = "",
    *,
    whole: bool = False,
    least: float | None = None,
    most: float | None = None,
    optional: bool = False,
    advanced: bool = False,
) -> None:
    """Put the unit in the label."""
    kinds = QgsProcessingParameterNumber.Type
    number = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, optional
    )
    if least is not None:
        number.setMinimum(least)
    if most is not None:
        number.setMaximum(most)
    add_parameter(algorithm, number, hint, advanced)


def add_choice(
    algorithm: Any,
    name: str,
    label: str,
    options: Sequence[str],
    default: int,
    hint: str = "",
    *,
    advanced: bool = False,
) -> None:
    choice = QgsProcessingParameterEnum(name, label, list(options), defaultValue=int(default))
    add_parameter(algorithm, choice, hint, advanced)


def add_expression(
    algorithm: Any,
    name: str,
    label: str,
    layer: str,
    default: str | None = None,
    hint: str = "",
    *,
    advanced: bool = False,
) -> None:
    """An optional expression on the features of the parameter `layer`."""
    expression = QgsProcessingParameterExpression(name, label, default, layer, optional=True)
    add_parameter(algorithm, expression, hint, advanced)
