"""Quiet styles for an example's input layers, on which the results stand out."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsHillshadeRenderer, QgsSingleSymbolRenderer

from ...processing.outputs.styles.symbols import BLACK, GREY, YELLOW, line, marker

_METRES_A_DEGREE = 111_120


def style_input(layer: Any, name: str) -> None:
    """`name` is the layer's parameter, or STREETS or PARKS."""
    if name == "TERRAIN":
        _shade(layer)
        return
    symbols = {
        "BASES": marker("star", YELLOW, 7.5),
        "SENSORS": marker("circle", BLACK, 1.8, None),
        "CANDIDATES": marker("circle", GREY, 0.8, None),
        "OBSTACLES": _fill("#d9d5cf", "#b5afa6"),
        "STREETS": line("#ecebe7", 1.2),
        "PARKS": _fill("#e4f0df", "#e4f0df"),
    }
    layer.setRenderer(QgsSingleSymbolRenderer(symbols[name]))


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
