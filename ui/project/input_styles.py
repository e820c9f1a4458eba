"""Quiet styles for the input layers that the panel adds, on which the results stand out."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ...processing.outputs.styles.site import style_land_cover, style_terrain
from ...processing.outputs.styles.symbols import BLACK, GREY, WHITE, YELLOW, fill, line, marker


def style_input(layer: Any, name: str, *, is_own: bool = False) -> None:
    """`name` is the layer's parameter, or STREETS or PARKS.

    The points of a layer that `is_own` are placed by hand, and so are large enough to click.
    """
    if name == "LAND_COVER":
        style_land_cover(layer)
        return
    if name == "TERRAIN":
        style_terrain(layer)
        return
    symbols = {
        "BASES": marker("star", YELLOW, 7.5),
        "SENSORS": marker("circle", BLACK, 2.4 if is_own else 1.8, WHITE if is_own else None),
        "INSTALLED": marker("triangle", WHITE, 4.2),
        "CANDIDATES": marker("circle", WHITE, 1.6) if is_own else marker("circle", GREY, 0.8, None),
        # Those that the panel fetches lie on shaded land, and not on white.
        "OBSTACLES": fill("#a39d94", "#6f6a62") if is_own else fill("#d9d5cf", "#b5afa6"),
        "VEGETATION": fill("#607fae6b", "#7fae6b"),
        "STREETS": line("#ecebe7", 1.2),
        "PARKS": fill("#e4f0df", "#e4f0df"),
    }
    layer.setRenderer(QgsSingleSymbolRenderer(symbols[name]))
    if is_own and name in ("SENSORS", "BASES"):
        _label(layer, 3.5 if name == "BASES" else 2)


def _label(layer: Any, distance: float) -> None:
    look = QgsTextFormat()
    look.setSize(8)
    look.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist = "name", distance
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
