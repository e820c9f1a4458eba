"""Writes a table through QGIS's own sink: to a temporary layer, or into a database."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.network.table import Table
from ...core.support.progress import Progress
from .abstracts import abstract_of, describe


def write_sink(
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    name: str,
    table: Table,
    progress: Progress,
) -> str:
    """Returns the id or source of the new layer."""
    fields, shapes = fields_of(table), table.shapes
    crs = QgsCoordinateReferenceSystem.fromWkt((shapes and shapes.crs) or "")
    try:
        sink, location = algorithm.parameterAsSink(
            parameters, name, context, fields, _wkb_type(table), crs
        )
    except QgsProcessingException as error:
        raise OSError(str(error)) from error
    for rows in table.chunks(5000):
        progress.check()
        features = features_of(table, rows, fields)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())
        progress.report(rows.stop / len(table))
    if not sink.flushBuffer():
        raise OSError(sink.lastError())
    layer = context.getMapLayer(location)
    if layer is not None:
        describe(layer, abstract_of(table))
    if layer is not None and not crs.isValid():
        # QGIS 3.22 takes a temporary layer without a CRS to be in degrees.
        layer.setCrs(crs)
    return str(location)


def fields_of(table: Table) -> Any:
    fields = QgsFields()
    for name, column in table.columns.items():
        fields.append(field_of(name, column.dtype.kind))
    return fields


def field_of(name: str, kind: str) -> Any:
    """`kind` is NumPy's letter for the type."""
    types = QMetaType.Type if Qgis.versionInt() >= 33800 else QVariant.Type
    text = types.QString if Qgis.versionInt() >= 33800 else types.String
    return QgsField(name, {"b": types.Bool, "i": types.LongLong, "f": types.Double}.get(kind, text))


def _wkb_type(table: Table) -> Any:
    if table.shapes is None:
        return QgsWkbTypes.Type.NoGeometry
    return getattr(QgsWkbTypes.Type, table.shapes.kind)


def features_of(table: Table, rows: slice, fields: Any) -> list[Any]:
    features = []
    for values in zip(*table.values(rows)):
        feature = QgsFeature(fields)
        feature.setAttributes(list(values))
        features.append(feature)
    for feature, wkb in zip(features, table.shapes.wkb(rows) if table.shapes else []):
        if wkb is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
    return features
