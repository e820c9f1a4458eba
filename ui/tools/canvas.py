"""Finds features on the map, lights them up and zooms to them."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsReferencedPointXY,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QStackedWidget

from ...processing.outputs.styles.symbols import WHITE

_REACH_MM = 4
_CLOSE_SCALE = 2500


@dataclass(frozen=True)
class Hit:
    """`point` is the feature's point, or the nearest of them, and knows its coordinate system."""

    layer: Any
    feature: Any
    point: Any


def nearest(canvas: Any, click: Any, layers: Iterable[Any]) -> Hit | None:
    """The closest point within a fingertip of the click; in a tie, that of the earlier layer."""
    settings = canvas.mapSettings()
    reach = _REACH_MM / 25.4 * settings.outputDpi() * settings.mapUnitsPerPixel()
    box = QgsRectangle(click, click).buffered(reach)
    hits = []
    for layer in layers:
        with suppress(QgsCsException):
            request = QgsFeatureRequest(settings.mapToLayerCoordinates(layer, box))
            for feature in layer.getFeatures(request):
                for point in map(QgsPointXY, feature.geometry().vertices()):
                    distance = click.distance(settings.layerToMapCoordinates(layer, point))
                    hit = Hit(layer, feature, QgsReferencedPointXY(point, layer.crs()))
                    hits.append((distance, hit))
    return min(hits, key=lambda each: each[0])[1] if hits else None


def transformed(point: Any, crs: Any) -> Any:
    return QgsCoordinateTransform(point.crs(), crs, QgsProject.instance()).transform(point)


def reveal(canvas: Any) -> None:
    """Until a project is opened, QGIS shows its welcome page in the map's place."""
    if isinstance(pages := canvas.parentWidget(), QStackedWidget):
        pages.setCurrentWidget(canvas)


def zoom_to(canvas: Any, point: Any) -> None:
    with suppress(QgsCsException):
        canvas.setCenter(transformed(point, canvas.mapSettings().destinationCrs()))
        canvas.zoomScale(min(canvas.scale(), _CLOSE_SCALE))
        canvas.flashGeometries([QgsGeometry.fromPointXY(point)], point.crs())


class Highlight:
    """Marks drawn over the map, each on a white rim so that it shows on any background."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._bands: list[Any] = []

    def line(self, points: list[Any], colour: str, dashed: bool = False) -> None:
        band = self._band(QgsGeometry.fromPolylineXY, points, colour, 4)
        if dashed:
            band.setLineStyle(Qt.PenStyle.DotLine)

    def rings(self, points: list[Any], colour: str) -> None:
        self._points(points, colour, QgsRubberBand.IconType.ICON_CIRCLE)

    def crosses(self, points: list[Any], colour: str) -> None:
        self._points(points, colour, QgsRubberBand.IconType.ICON_X)

    def area(self, wkb: bytes, crs: str, colour: str) -> None:
        """A wash, through which the map shows."""
        shape, wash, band = QgsGeometry(), QColor(colour), QgsRubberBand(self._canvas)
        shape.fromWkb(wkb)
        wash.setAlphaF(0.45)
        self._bands.append(band)
        band.setToGeometry(shape, QgsCoordinateReferenceSystem.fromWkt(crs))
        band.setFillColor(wash)
        band.setLineStyle(Qt.PenStyle.NoPen)
        band.setZValue(band.zValue() - 0.5)

    def clear(self) -> None:
        while self._bands:
            sip.delete(self._bands.pop())

    def _points(self, points: list[Any], colour: str, icon: Any) -> None:
        band = self._band(QgsGeometry.fromMultiPointXY, points, colour, 3)
        band.setIcon(icon)
        band.setIconSize(round(1.4 * self._canvas.fontMetrics().height()))

    def _band(self, shape: Any, points: list[Any], colour: str, width: int) -> Any:
        band = QgsRubberBand(self._canvas)
        self._bands.append(band)
        band.setStrokeColor(QColor(colour))
        band.setSecondaryStrokeColor(QColor(WHITE))
        band.setFillColor(QColor(Qt.GlobalColor.transparent))
        band.setWidth(width)
        crs, placed = self._canvas.mapSettings().destinationCrs(), []
        for point in points:
            with suppress(QgsCsException):
                placed.append(transformed(point, crs))
        band.setToGeometry(shape(placed), crs)
        return band
