"""Refuses a parameter in words that name the value and the remedy, which QGIS's own do not."""

from __future__ import annotations

import os
import re
import sys
from typing import Any

from qgis.core import QgsProcessingParameterNumber

from ...core.support.errors import InputError
from ...core.support.translation import tr

_NUMBER = re.compile(r"\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*", re.ASCII | re.IGNORECASE)


def explain_refusal(algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
    """Why the first unacceptable parameter is so, or nothing where QGIS's words must do."""
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if misread := _misread(definition, value):
            return str(misread)
        if not definition.checkValueIsAcceptable(value, context):
            error = _error(definition, value)
            return str(error) if error else ""
    return ""


def require_readable_numbers(algorithm: Any, parameters: dict[str, Any]) -> None:
    """For a step of a model too, whose parameters QGIS does not check."""
    for definition in algorithm.parameterDefinitions():
        if misread := _misread(definition, parameters.get(definition.name())):
            raise misread


def _misread(definition: Any, value: Any) -> InputError | None:
    """QGIS makes three hops of 2.5, and of an optional "3 000" its default or 0."""
    if definition.type() not in ("number", "distance") or not isinstance(value, (str, float)):
        return None
    problem = tr("{setting} is {value}.").format(setting=definition.name(), value=value)
    if isinstance(value, str) and not _NUMBER.fullmatch(value):
        remedy = tr("Give a number, with a point for decimals and no unit.")
        return InputError(problem, remedy) if value else None
    is_whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
    if is_whole and not float(value).is_integer():
        remedy = tr("Give a whole number, {least} or more.")
        return InputError(problem, remedy.format(least=f"{definition.minimum():g}"))
    return None


def _error(definition: Any, value: Any) -> InputError | None:
    name, kind = definition.name(), definition.type()
    if value is None or value == "":
        return InputError(
            tr("{setting} is missing.").format(setting=name),
            tr("Give a value for '{label}'.").format(label=definition.description()),
        )
    if kind in ("source", "vector", "raster") and isinstance(value, str):
        return _layer_error(name, value)
    problem = tr("{setting} is {value}.").format(setting=name, value=value)
    if kind == "enum":
        most = len(definition.options()) - 1
        return InputError(problem, tr("Give a number from 0 to {most}.").format(most=most))
    if kind in ("number", "distance"):
        return InputError(
            problem, _number_remedy(value, definition.minimum(), definition.maximum())
        )
    return None


def _layer_error(name: str, source: str) -> InputError:
    problem = tr("The layer '{source}' for {setting} cannot be read.").format(
        source=source, setting=name
    )
    if os.path.exists(source.split("|")[0]):
        remedy = tr(
            "Check that QGIS opens the file, and that it has a layer of that name and kind."
        )
    else:
        remedy = tr("There is no such file or layer; check the path.")
    return InputError(problem, remedy)


def _number_remedy(value: Any, least: float, most: float) -> str:
    try:
        float(value)
    except (TypeError, ValueError):
        return tr("Give a number, with a point for decimals and no unit.")
    if most < sys.float_info.max:
        return tr("Give a number from {least:g} to {most:g}.").format(least=least, most=most)
    return tr("Give a number, {least:g} or more.").format(least=least)
