"""Quiet styles for a site's rasters, on which the results stand out."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsHillshadeRenderer, QgsPalettedRasterRenderer
from qgis.PyQt.QtGui import QColor

from ....core.support.translation import tr

_METRES_A_DEGREE = 111_120


def style_terrain(layer: Any) -> None:
    provider = layer.dataProvider()
    renderer = QgsHillshadeRenderer(provider, 1, 315, 50)
    renderer.setZFactor(1 / _METRES_A_DEGREE if layer.crs().isGeographic() else 1)
    renderer.setOpacity(0.45)
    layer.setRenderer(renderer)
    provider.enableProviderResampling(True)
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    layer.setResamplingStage(type(layer.resamplingStage()).Provider)


def style_land_cover(layer: Any) -> None:
    rows = [
        (10, "#6fa86f", tr("Trees")),
        (20, "#c2c98a", tr("Shrubs")),
        (30, "#dcebb4", tr("Grass")),
        (40, "#f3e9b5", tr("Crops")),
        (50, "#d6b3ab", tr("Built-up land")),
        (60, "#ddd6c8", tr("Bare land")),
        (70, "#ffffff", tr("Snow and ice")),
        (80, "#8fbfe0", tr("Water")),
        (90, "#a5d1c8", tr("Wetland")),
        (95, "#63a896", tr("Mangroves")),
        (100, "#d9d9b8", tr("Moss and lichen")),
    ]
    classes = [QgsPalettedRasterRenderer.Class(n, QColor(hue), label) for n, hue, label in rows]
    renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes)
    renderer.setOpacity(0.55)
    layer.setRenderer(renderer)
