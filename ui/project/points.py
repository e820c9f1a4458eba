"""Edits to a layer of sensors, base stations or candidate sites."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.support.errors import OutputError
from ...core.support.translation import tr

NAME = "name"
# Which batch a site came with, for as long as the user has not touched it.
_BATCH = "made_by"


def add_point(layer: Any, point: Any, stem: str, field: str = NAME) -> str:
    """`point` is in the layer's coordinates. Returns its name: `stem` and an unused number."""
    with _editing(layer):
        column = _column(layer, field)
        taken = {str(each) for each in layer.uniqueValues(column)}
        name = next(name for number in count(1) if (name := f"{stem} {number}") not in taken)
        feature = QgsFeature(layer.fields())
        feature.setGeometry(_fitted(layer, QgsGeometry.fromPointXY(point)))
        feature[column] = name
        layer.addFeature(feature)
    return name


def move_point(layer: Any, feature: Any, start: Any, end: Any) -> None:
    geometry = feature.geometry()
    geometry.moveVertex(end.x(), end.y(), geometry.closestVertex(QgsPointXY(start))[1])
    with _editing(layer):
        layer.changeGeometry(feature.id(), geometry)
        _make_users_own(layer, feature)


def name_point(layer: Any, feature: Any, name: str, field: str = NAME) -> None:
    with _editing(layer):
        layer.changeAttributeValue(feature.id(), _column(layer, field), name)
        _make_users_own(layer, feature)


def remove_point(layer: Any, feature: Any, point: Any) -> None:
    geometry = feature.geometry()
    with _editing(layer):
        if geometry.constGet().nCoordinates() > 1:
            geometry.deletePart(geometry.closestVertex(QgsPointXY(point))[1])
            layer.changeGeometry(feature.id(), geometry)
        else:
            layer.deleteFeature(feature.id())


def add_batch(layer: Any, source: Any, batch: str) -> None:
    """Add the points of `source` with their fields, in place of the earlier batch of that name."""
    transform = QgsCoordinateTransform(source.crs(), layer.crs(), QgsProject.instance())
    keys = source.primaryKeyAttributes()
    fields = [each for at, each in enumerate(source.fields()) if at not in keys]
    with _editing(layer):
        for field in fields:
            if layer.fields().lookupField(field.name()) < 0:
                layer.addAttribute(field)
        column = _column(layer, _BATCH)
        present = list(layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([column])))
        layer.deleteFeatures([each.id() for each in present if each[column] == batch])
        staying = {each.geometry().asWkt() for each in present if each[column] != batch}
        features = []
        for each in source.getFeatures():
            geometry, feature = each.geometry(), QgsFeature(layer.fields())
            geometry.transform(transform)
            feature.setGeometry(_fitted(layer, geometry))
            for field in fields:
                feature[field.name()] = each[field.name()]
            feature[column] = batch
            if feature.geometry().asWkt() not in staying:
                features.append(feature)
        layer.addFeatures(features)


def _make_users_own(layer: Any, feature: Any) -> None:
    if (column := layer.fields().lookupField(_BATCH)) >= 0:
        layer.changeAttributeValue(feature.id(), column, None)


def _fitted(layer: Any, geometry: Any) -> Any:
    is_same = geometry.wkbType() == layer.wkbType() or layer.wkbType() == QgsWkbTypes.Type.Unknown
    return geometry if is_same else geometry.coerceToType(layer.wkbType())[0]


def _column(layer: Any, name: str) -> int:
    """The field's position. A text field is added if there is none of that name."""
    if layer.fields().lookupField(name) < 0:
        # A memory layer spares us QgsField's type argument, which differs between releases.
        field = QgsVectorLayer("None?field=text:string(0)", "", "memory").fields().at(0)
        field.setName(name)
        layer.addAttribute(field)
    return int(layer.fields().lookupField(name))


@contextmanager
def _editing(layer: Any) -> Iterator[None]:
    """Saved at once, unless the user is editing the layer: then it is one more step to undo."""
    is_ours = not layer.isEditable()
    problem = tr("The layer '{layer}' cannot be changed.").format(layer=layer.name())
    if is_ours and not layer.startEditing():
        raise OutputError(problem, tr("Check in its properties that it is not read-only."))
    layer.beginEditCommand("RelayPlan")
    try:
        yield
        layer.endEditCommand()
        if is_ours and not layer.commitChanges():
            raise OutputError(problem, " ".join(each.strip() for each in layer.commitErrors()))
    except BaseException:
        (layer.rollBack if is_ours else layer.destroyEditCommand)()
        raise
    layer.triggerRepaint()
    # The layer's file is saved only with the project.
    QgsProject.instance().setDirty(True)
