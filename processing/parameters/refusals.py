"""Refuses a parameter in words that name the value and the remedy, which QGIS's own do not."""

from __future__ import annotations

import os
import sys
from typing import Any

from qgis.core import QgsProcessingParameterNumber

from ...core.support.errors import InputError
from ...core.support.translation import tr


def explain_refusal(algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
    """Why the first unacceptable parameter is so, or nothing where QGIS's words must do."""
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if _would_be_rounded(definition, value):
            problem = tr("{setting} is {value}.").format(setting=definition.name(), value=value)
            remedy = tr("Give a whole number, {least} or more.")
            return str(InputError(problem, remedy.format(least=f"{definition.minimum():g}")))
        if not definition.checkValueIsAcceptable(value, context):
            error = _error(definition, value)
            return str(error) if error else ""
    return ""


def _would_be_rounded(definition: Any, value: Any) -> bool:
    """QGIS takes 2.5 for a whole number, and would make three hops of it."""
    whole = QgsProcessingParameterNumber.Type.Integer
    if definition.type() != "number" or definition.dataType() != whole:
        return False
    try:
        return not float(value).is_integer()
    except (TypeError, ValueError):
        return False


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
