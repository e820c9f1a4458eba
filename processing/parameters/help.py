"""An algorithm's help, with each parameter's default taken from its definition."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...core.support.translation import tr


def help_page(about: str, definitions: Iterable[Any]) -> str:
    """QGIS makes a paragraph of each line, and `qgis_process` prints the text as it is."""
    lines = [_line(definition) for definition in definitions if not definition.isDestination()]
    return escape("\n\n".join([about, "\n".join(lines)]), quote=False)


def is_optional(definition: Any) -> bool:
    return bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)


def value_text(definition: Any, value: Any) -> str:
    """A parameter's value as one would type it; a choice has its meaning beside its number."""
    if definition.type() == "enum":
        return f"{int(value)} ({definition.options()[int(value)]})"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def default_text(definition: Any) -> str:
    """The default, or nothing where the parameter has none."""
    default = definition.defaultValue()
    has_default = isinstance(default, (bool, int, float, str)) and default != ""
    return value_text(definition, default) if has_default else ""


def _line(definition: Any) -> str:
    if default := default_text(definition):
        note = tr("Default: {value}.").format(value=default)
    else:
        note = tr("Optional.") if is_optional(definition) else tr("Required.")
    parts = (f"{definition.description()} [{definition.name()}].", definition.help(), note)
    return " ".join(part for part in parts if part)
