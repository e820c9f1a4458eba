"""Quiet styles for the input layers that the panel adds, on which the results stand out."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ...processing.outputs.styles.symbols import BLACK, GREY, WHITE, YELLOW, line, marker

_METRES_A_DEGREE = 111_120


def style_input(layer: Any, name: str, *, is_own: bool = False) -> None:
    """`name` is the layer's parameter, or STREETS or PARKS.

    The points of a layer that `is_own` are placed by hand, and so are large enough to click.
    """
    if name == "LAND_COVER":
        layer.renderer().setOpacity(0.25)
        return
    if name == "TERRAIN":
        _shade(layer)
        return
    symbols = {
        "BASES": marker("star", YELLOW, 7.5),
        "SENSORS": marker("circle", BLACK, 2.4 if is_own else 1.8, WHITE if is_own else None),
        "INSTALLED": marker("triangle", WHITE, 4.2),
        "CANDIDATES": marker("circle", WHITE, 1.6) if is_own else marker("circle", GREY, 0.8, None),
        "VEGETATION": _fill("#7098c379", "#7098c379"),
        "OBSTACLES": _fill("#d9d5cf", "#b5afa6"),
        "STREETS": line("#ecebe7", 1.2),
        "PARKS": _fill("#e4f0df", "#e4f0df"),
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


def _fill(colour: str, outline: str) -> Any:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": "0.1"}
    )


def _shade(layer: Any) -> None:
    provider = layer.dataProvider()
    renderer = QgsHillshadeRenderer(provider, 1, 315, 50)
    renderer.setZFactor(1 / _METRES_A_DEGREE if layer.crs().isGeographic() else 1)
    renderer.setOpacity(0.45)
    layer.setRenderer(renderer)
    provider.enableProviderResampling(True)
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    layer.setResamplingStage(type(layer.resamplingStage()).Provider)
