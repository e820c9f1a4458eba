"""Ways to find the site in a project that has no map yet, and the area that a step works on."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDataSourceUri,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSettings,
    QgsVectorLayer,
)

from ...core.reading.coordinates import parse_pair
from ...core.support.errors import InputError
from ...core.support.translation import tr
from .session import Session

_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
_AROUND = 0.009  # degrees of latitude: a kilometre


def go_to(canvas: Any, project: Any, text: str) -> None:
    """Centre the map on a latitude and longitude. An empty project takes that place's UTM zone."""
    longitude, latitude = parse_pair(text)
    if not (abs(longitude) <= 180 and abs(latitude) <= 84):
        raise InputError(
            tr("'{value}' is not a place on the map.").format(value=text),
            tr("Give the latitude first, up to 84 degrees, and then the longitude."),
        )
    if not (project.crs().isValid() and project.count()):
        zone = (32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60
        project.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{zone}"))
    across = _AROUND / math.cos(math.radians(latitude))
    box = QgsRectangle(
        longitude - across, latitude - _AROUND, longitude + across, latitude + _AROUND
    )
    transform = QgsCoordinateTransform(_wgs84(), project.crs(), project)
    try:
        canvas.setExtent(transform.transformBoundingBox(box))
    except QgsCsException as error:
        raise InputError(
            tr("'{value}' is outside the project's coordinate system.").format(value=text),
            tr("Give the latitude first, or start a new project."),
        ) from error
    canvas.refresh()


def show_street_map(canvas: Any, session: Session) -> None:
    if session.site_layers.made_for("STREET_MAP"):
        return
    source = QgsDataSourceUri()
    url = QgsSettings().value("RelayPlan/STREET_MAP_URL", _STREET_MAP)
    for key, value in {"type": "xyz", "url": url, "zmax": "19"}.items():
        source.setParam(key, value)
    layer = QgsRasterLayer(bytes(source.encodedUri()).decode(), "OpenStreetMap", "wms")
    metadata = layer.metadata()
    metadata.setRights(["© OpenStreetMap contributors"])
    layer.setMetadata(metadata)
    is_nowhere = (
        not session.project.count() and canvas.mapSettings().destinationCrs().isGeographic()
    )
    session.site_layers.show("STREET_MAP", layer)
    if is_nowhere or not session.project.crs().isValid():
        session.project.setCrs(layer.crs())
        canvas.setExtent(layer.extent())
    canvas.refresh()


def working_area(canvas: Any, session: Session) -> Any:
    """What the map shows, grown to take in every sensor and base station."""
    settings, layers = canvas.mapSettings(), session.form.layers()
    area = settings.visibleExtent()
    for layer in (layers[name] for name in ("SENSORS", "BASES") if name in layers):
        if layer.isSpatial() and layer.featureCount():
            with suppress(QgsCsException):
                nodes = settings.layerExtentToOutputExtent(layer, layer.extent())
                if not area.contains(nodes):
                    area.combineExtentWith(nodes.buffered(max(nodes.width(), nodes.height()) / 20))
    return QgsReferencedRectangle(area, settings.destinationCrs())


def as_layer(area: Any) -> Any:
    layer, feature = QgsVectorLayer("Polygon", tr("Map view"), "memory"), QgsFeature()
    layer.setCrs(area.crs())
    feature.setGeometry(QgsGeometry.fromRect(area))
    layer.dataProvider().addFeature(feature)
    return layer


def sides_of(area: Any, project: Any) -> tuple[float, float]:
    """Its width and height in metres on the ground."""
    wgs84 = _wgs84()
    transform, ruler = QgsCoordinateTransform(area.crs(), wgs84, project), QgsDistanceArea()
    ruler.setSourceCrs(wgs84, project.transformContext())
    ruler.setEllipsoid("WGS84")
    x, y = area.center().x(), area.center().y()
    across = ((area.xMinimum(), y), (x, y), (area.xMaximum(), y))
    up = ((x, area.yMinimum()), (x, y), (x, area.yMaximum()))
    problem = InputError(
        tr("The map shows no place on Earth."),
        tr("Go to the site's latitude and longitude, or add a map."),
    )
    if not transform.isValid():
        raise problem
    try:
        width, height = (
            ruler.measureLine([transform.transform(QgsPointXY(*each)) for each in line])
            for line in (across, up)
        )
    except QgsCsException as error:
        raise problem from error
    if not (width > 0 and height > 0):
        raise problem
    return float(width), float(height)


def _wgs84() -> Any:
    return QgsCoordinateReferenceSystem("EPSG:4326")
