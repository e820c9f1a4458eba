"""A layer's geometries, read once, with the CRS that they are in."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..network.frame import horizontal_crs, local_unit
from ..reading.drawing import drawing_marks, drawn_shapes, enclosure
from ..reading.kml import is_kml_file, read_kml
from ..reading.layer import Layer
from ..reading.quantities import is_blank
from ..reading.rows import is_table_file, split_source
from ..reading.table_file import read_table_file
from ..support.arrays import Floats, Ints
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .listed import listed_places
from .vertices import Vertices


@dataclass(frozen=True, eq=False)
class Features:
    """`vertices.owner` holds rows of the layer. `crs` is WKT, or None where the layer has none."""

    layer: Layer
    vertices: Vertices
    crs: str | None
    local_unit: str = ""

    @property
    def xy(self) -> Floats:
        return self.vertices.xy

    @property
    def drawn_unit(self) -> float | None:
        """The metres in one unit, for a drawing that states it and has been given no CRS."""
        return None if self.crs else self.layer.table.attrs.get("unit")


def read_layer_file(source: str | os.PathLike[str], setting: str, progress: Progress) -> Any:
    """The frame of a file, or of the layer, sheet or folder that `file|layername=name` chooses."""
    if is_table_file(source):
        return read_table_file(source, setting, progress)
    if is_kml_file(source):
        return read_kml(source, progress)
    import geopandas

    path, name = split_source(source)
    try:
        frame = geopandas.read_file(path, layer=name or None)
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(
            tr("The file {path} cannot be read: {reason}").format(path=path, reason=error),
            tr("Check that QGIS opens the file, and that it has a layer of that name and kind."),
        ) from error
    frame.attrs.update(drawing_marks(path), name=name or path.stem)
    return frame


def read_points(setting: str, table: Any, progress: Progress, table_crs: Any = None) -> Features:
    """Each part of a multipoint is a point. A plain table needs columns of coordinates."""
    layer = _layer(setting, table, progress)
    shapes = _shapes(layer, progress)
    if shapes is None:
        xy, crs = listed_places(layer, table_crs, progress)
        _warn_of_missing(layer, np.flatnonzero(np.isnan(xy).any(axis=1)), progress)
        return Features(layer, Vertices.of_points(xy, progress), crs)
    features = _features(layer, shapes, progress)
    dimension = features.vertices.dimension
    others = np.flatnonzero(dimension > 0)
    if not len(others):
        return features
    if not layer.table.attrs.get("is_sketch") or not (dimension == 0).any():
        raise InputError(
            tr("Feature {id} of {layer} is a line or a polygon, not a point.").format(
                id=layer.ids[others[0]], layer=layer.label
            ),
            tr("Choose a point layer, or make one with Centroids or Extract vertices."),
        )
    text = tr("Skipped in {layer} as a path or a polygon, not a point: {count} (feature {ids}).")
    progress.warn(text.format(layer=layer.label, count=len(others), ids=layer.listed(others)))
    points = [shape if kind == 0 else None for shape, kind in zip(shapes, dimension.tolist())]
    return _features(layer, points, progress)


def read_outlines(setting: str, table: Any, progress: Progress) -> Features:
    """Polygons and lines."""
    layer = _layer(setting, table, progress)
    shapes = _shapes(layer, progress)
    if shapes and layer.table.attrs.get("is_drawing") and (row := enclosure(shapes)) is not None:
        progress.warn(
            tr(
                "Feature {id} of {layer} encloses all other outlines, like a boundary or a frame, "
                "but counts as a building. If it is none, filter it out by the field Layer."
            ).format(id=layer.ids[row], layer=layer.label)
        )
    features = None if shapes is None else _features(layer, shapes, progress)
    if features is None or features.vertices.dimension.max(initial=-1) == 0:
        raise InputError(
            tr("{layer} holds no polygons and no lines.").format(layer=layer.label),
            tr("Choose a layer that does. Buffer turns points into polygons."),
        )
    return features


def _layer(setting: str, table: Any, progress: Progress) -> Layer:
    is_file = isinstance(table, (str, os.PathLike)) and split_source(table)[0].exists()
    return Layer.of(setting, read_layer_file(table, setting, progress) if is_file else table)


def _shapes(layer: Layer, progress: Progress) -> list[Any] | None:
    """A geometry a row, or None for a table without any."""
    if not len(layer.ids):
        return []
    # A GeoDataFrame without a geometry column raises AttributeError here too.
    geometry: Any = getattr(layer.table, "geometry", None)
    if not hasattr(geometry, "crs"):
        return None
    shapes = list(geometry.array)
    missing = [shape is None or shape.is_empty for shape in shapes]
    _warn_of_missing(layer, np.flatnonzero(missing), progress)
    if layer.table.attrs.get("is_drawing"):
        return drawn_shapes(shapes, layer)
    return shapes


def _features(layer: Layer, shapes: list[Any], progress: Progress) -> Features:
    crs = layer.table.geometry.crs if shapes else None
    return Features(layer, Vertices.of(shapes, progress), horizontal_crs(crs), local_unit(crs))


def _warn_of_missing(layer: Layer, missing: Ints, progress: Progress) -> None:
    if not len(missing):
        return
    text = tr("Skipped {count} of {total} in {layer} for a NULL or empty geometry (feature {ids}).")
    ids = layer.listed(missing)
    if row_of := layer.table.attrs.get("row_of"):
        text = tr("Skipped {count} of {total} in {layer} for lack of coordinates (row {ids}).")
        ids = listing([str(row_of(each)) for each in layer.ids[missing].tolist()])
    text = text.format(count=len(missing), total=len(layer.ids), layer=layer.label, ids=ids)
    column = layer.column("name") or [None] * len(layer.ids)
    if names := [str(column[row]) for row in missing.tolist() if not is_blank(column[row])]:
        text += " " + tr("Their names: {names}.").format(names=listing(names))
    progress.warn(text)
