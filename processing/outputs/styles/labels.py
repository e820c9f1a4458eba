"""Words beside the features of a result layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalLayerSettings, QgsTextFormat, QgsVectorLayerSimpleLabeling
from qgis.PyQt.QtGui import QColor

_EXPRESSIONS = {
    "RULES": (
        """if(coalesce("broken", '') = '', NULL, """
        """wordwrap(concat("name", ': ', "broken", '. ', "remedy"), 44))"""
    ),
}


def apply_labels(layer: Any, style: str) -> None:
    if style not in _EXPRESSIONS:
        return
    lettering = QgsTextFormat()
    lettering.setSize(8)
    halo = lettering.buffer()
    halo.setEnabled(True)
    halo.setColor(QColor("white"))
    lettering.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = _EXPRESSIONS[style], True
    settings.dist = 4
    settings.setFormat(lettering)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
