"""The symbols of the result layers. Colours are Okabe and Ito's; shapes repeat what they say."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsLineSymbol, QgsMarkerSymbol

BLACK = "#000000"
WHITE = "#ffffff"
GREY = "#808080"
BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
YELLOW = "#f0e442"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"


def marker(shape: str, colour: str, size: float, outline: str | None = BLACK) -> Any:
    """Sizes are millimetres."""
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_style": "solid" if outline else "no",
            "outline_color": outline or colour,
            "outline_width": "0.25",
            "joinstyle": "miter",
        }
    )


def ring(size: float, width: float) -> Any:
    """Draws the eye to a node and leaves its own symbol in view."""
    symbol = marker("circle", "transparent", size, VERMILION)
    symbol.symbolLayer(0).setStrokeWidth(width)
    return symbol


def fill(colour: str, outline: str) -> Any:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": "0.1"}
    )


def hatching(colour: str) -> Any:
    return QgsFillSymbol.createSimple(
        {"color": colour, "style": "b_diagonal", "outline_style": "no"}
    )


def line(colour: str, width: float, pattern: str = "solid", opacity: float = 1) -> Any:
    symbol = QgsLineSymbol.createSimple(
        {
            "line_color": colour,
            "line_width": str(width),
            "line_style": pattern,
            "capstyle": "round" if pattern == "solid" else "flat",
            "joinstyle": "round",
        }
    )
    symbol.setOpacity(opacity)
    return symbol
