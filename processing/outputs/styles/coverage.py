"""How a coverage raster looks."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsColorRampShader, QgsRasterShader, QgsSingleBandPseudoColorRenderer
from qgis.PyQt.QtGui import QColor

from ....core.report.coverage.classes import server_classes
from ....core.support.translation import tr

_OPACITY = 0.7


def style_coverage(layer: Any) -> None:
    """By how many nodes hear a cell. Where none does, the map below shows through."""
    classes = [(0.0, QColor(0, 0, 0, 0), tr("Not heard"))]
    classes += [(most, QColor(colour), label) for most, colour, label in server_classes()]
    ramp = QgsColorRampShader(0, 5, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*each) for each in classes])
    shader = QgsRasterShader(0, 5)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(5)
    renderer.setOpacity(_OPACITY)
    layer.setRenderer(renderer)
    layer.triggerRepaint()
