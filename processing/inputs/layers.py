"""The one reader of a feature-source parameter. Import it only once a run starts."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import geopandas
import pandas
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.reading.layer import layer_label
from ...core.site.defaults import RELAY_LAYERS, RELAY_SETTINGS
from ...core.support.progress import Progress
from .expressions import LayerExpression, expression_text, plain
from .geometries import to_shape
from .sources import all_features, open_source


@dataclass(frozen=True)
class LayerTable:
    """`frame` has a row a feature, indexed by rising feature id, with None for NULL.

    It is a GeoDataFrame where geometry was asked for and the layer has any. `values` holds a
    value a row for each expression parameter that was given. `label` names the layer in messages.
    """

    frame: Any
    values: Mapping[str, list[Any]]
    label: str


def read_layer(
    algorithm: Any,
    name: str,
    parameters: Mapping[str, Any],
    context: Any,
    progress: Progress,
    *,
    fields: Collection[str] | None = None,
    expressions: Sequence[str] = (),
    geometry: bool = True,
    explode: bool = False,
) -> LayerTable | None:
    """Read the parameter `name`, or return None if it is optional and was left out.

    `fields` are the lower-case names of the fields to keep, if not all. `expressions` are names
    of expression parameters on this layer. With `explode`, each part of a feature is a row.
    """
    source = open_source(algorithm, name, parameters, context, progress)
    if source is None:
        return None
    label = layer_label(name, source.sourceName())
    scope = algorithm.createExpressionContext(parameters, context, source)
    scope.setFields(source.fields())
    texts = {each: expression_text(parameters, each) for each in expressions}
    # An empty GeoJSON file has no fields either, which is no fault of the expression.
    if not source.fields().count() and not source.featureCount():
        texts = {key: text and "NULL" for key, text in texts.items()}
    given = {
        key: LayerExpression(key, text, label, scope, _other_fields(algorithm, name, key))
        for key, text in texts.items()
        if text
    }
    kept = {
        field: position
        for position, field in enumerate(source.fields().names())
        if fields is None or field.strip().lower() in fields
    }
    spatial = geometry and source.wkbType() != QgsWkbTypes.Type.NoGeometry
    features = all_features(source, label, spatial or bool(given), progress)

    rows: list[list[Any]] = []
    for feature in _parts(features) if explode else features:
        row = [feature.id(), to_shape(feature.geometry()) if spatial else None]
        if kept:
            attributes = feature.attributes()
            row.extend([plain(attributes[position]) for position in kept.values()])
        if given:
            scope.setFeature(feature)
            row.extend([expression.evaluate(scope) for expression in given.values()])
        rows.append(row)
    # Selections and databases come in no fixed order, and node numbers follow this one.
    rows.sort(key=lambda row: row[0])
    ids, shapes, *columns = ([row[i] for row in rows] for i in range(2 + len(kept) + len(given)))

    frame = pandas.DataFrame(
        dict(zip(kept, columns)), index=pandas.Index(ids, dtype="int64"), dtype=object
    )
    if spatial:
        placed = geopandas.array.from_shapely(shapes, crs=crs_text(source.sourceCrs()))
        frame = geopandas.GeoDataFrame(frame.assign(geometry=placed))
    frame.attrs["name"] = source.sourceName()
    return LayerTable(frame, dict(zip(given, columns[len(kept) :])), label)


def _other_fields(algorithm: Any, name: str, setting: str) -> Any:
    """Those of the other layer of relays, for a setting that is read on both."""
    if setting not in RELAY_SETTINGS:
        return None
    other = algorithm.inputs.sources.get(next(each for each in RELAY_LAYERS if each != name))
    return None if other is None else other.fields()


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def _parts(features: Iterator[Any]) -> Iterator[Any]:
    """A feature of several parts once for each, so that expressions see that part alone."""
    for feature in features:
        whole = feature.geometry()
        parts = whole.asGeometryCollection() if whole.isMultipart() else []
        for part in parts:
            feature.setGeometry(part)
            yield feature
        if not parts:
            yield feature
