"""The one reader of a feature-source parameter. Import it only once a run starts."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import geopandas
import pandas
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.reading.drawing import DRAWING_FIELDS, drawing_marks
from ...core.reading.layer import layer_label
from ...core.site.defaults import RELAY_LAYERS, RELAY_SETTINGS
from ...core.support.progress import Progress
from .expressions import LayerExpression, expression_text, plain
from .frames import FrameFeatures, own_frame
from .geometries import to_shape
from .places import place_of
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
    fields: Callable[[str], bool] | Collection[str] | None = None,
    expressions: Sequence[str] = (),
    geometry: bool = True,
    explode: bool = False,
) -> LayerTable | None:
    """Read the parameter `name`, or return None if it is optional and was left out.

    `fields` are the lower-case names of the fields that are needed, or a test of a name; a table
    without geometry keeps all. `expressions` are names of expression parameters on this layer.
    With `explode`, each part of a feature is a row.
    """
    frame = own_frame(algorithm, name, parameters, progress)
    source = None if frame is not None else open_source(algorithm, name, parameters, progress)
    if frame is None and source is None:
        return None
    rows = FrameFeatures(frame) if source is None else source
    label = layer_label(name, frame.attrs["name"] if source is None else source.sourceName())
    scope = algorithm.createExpressionContext(parameters, context, source)
    scope.setFields(rows.fields())
    texts = {each: expression_text(parameters, each) for each in expressions}
    # An empty GeoJSON file has no fields either, which is no fault of the expression.
    if not rows.fields().count() and not rows.featureCount():
        texts = {key: text and "NULL" for key, text in texts.items()}
    other_fields = partial(_other_fields, algorithm, name, parameters, progress)
    given = {
        key: LayerExpression(key, text, label, scope, other_fields(key))
        for key, text in texts.items()
        if text
    }
    if source is None:
        values = {key: rows.evaluate(each, scope, progress) for key, each in given.items()}
    else:
        spatial = geometry and source.wkbType() != QgsWkbTypes.Type.NoGeometry
        features = all_features(source, label, spatial or bool(given), progress)
        kept = _kept(source, fields if spatial or not geometry else None)
        crs = source.sourceCrs() if spatial else None
        frame, values = _gathered(
            _parts(features) if explode else features, kept, crs, given, scope
        )
        frame.attrs["name"] = source.sourceName()
        layer = algorithm.inputs.layers[name]
        if layer is not None and (place := place_of(layer)):
            frame.attrs.update(drawing_marks(place.path))
    frame.attrs.update(expressions=texts, fields={key: each.field for key, each in given.items()})
    return LayerTable(frame, values, label)


def _kept(source: Any, fields: Callable[[str], bool] | Collection[str] | None) -> dict[str, int]:
    """The position of each field to keep."""
    return {
        field: position
        for position, field in enumerate(source.fields().names())
        if fields is None
        or field in DRAWING_FIELDS
        or (fields(field) if callable(fields) else field.strip().lower() in fields)
    }


def _gathered(
    features: Iterator[Any],
    kept: Mapping[str, int],
    crs: QgsCoordinateReferenceSystem | None,
    given: Mapping[str, LayerExpression],
    scope: Any,
) -> tuple[Any, dict[str, list[Any]]]:
    """The frame, with geometry unless `crs` is None, and the values of the expressions."""
    rows: list[list[Any]] = []
    for feature in features:
        row = [feature.id(), None if crs is None else to_shape(feature.geometry())]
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
    if crs is not None:
        placed = geopandas.array.from_shapely(shapes, crs=crs_text(crs))
        frame = geopandas.GeoDataFrame(frame.assign(geometry=placed))
    return frame, dict(zip(given, columns[len(kept) :]))


def _other_fields(
    algorithm: Any, name: str, parameters: Mapping[str, Any], progress: Progress, setting: str
) -> Any:
    """Those of the other layer of relays, for a setting that is read on both."""
    other = next(each for each in RELAY_LAYERS if each != name)
    if setting not in RELAY_SETTINGS or other not in algorithm.inputs.sources:
        return None
    frame = own_frame(algorithm, other, parameters, progress)
    rows = algorithm.inputs.sources[other] if frame is None else FrameFeatures(frame)
    return None if rows is None else rows.fields()


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    # One that was made in a thread that has since ended has nothing left but its code.
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or crs.authid())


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
