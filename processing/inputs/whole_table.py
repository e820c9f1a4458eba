"""Reads a whole GeoPackage table straight from SQLite, for networks of millions of links."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from typing import Any

import numpy as np
import pandas

from ...core.support.progress import Progress
from ..outputs.geopackage import statement
from .files import is_narrowed
from .layers import crs_text
from .places import place_of

_ROWS_A_CHUNK = 100_000
_POINT = np.dtype(
    [("header", "V8"), ("little_endian", "u1"), ("kind", "<u4"), ("position", "<c16")]
)


def read_whole_table(
    algorithm: Any,
    name: str,
    parameters: dict[str, Any],
    progress: Progress,
    fields: Sequence[str] | None = None,
    *,
    points: bool = False,
) -> Any:
    """A DataFrame, or None unless QGIS would give exactly the stored rows.

    With `points` it has their positions too, in the bare form that `network_from_tables` takes.
    """
    layer = algorithm.inputs.layers[name]
    value = parameters.get(name)
    if layer is None or not _is_as_stored(layer) or is_narrowed(value):
        return None
    place = place_of(layer)
    if place is None or (points and not layer.crs().isValid()):
        return None
    fields = list(fields or layer.fields().names())
    try:
        with closing(sqlite3.connect(f"{place.path.resolve().as_uri()}?mode=ro", uri=True)) as file:
            frame = _read(file, place.table, fields, points, layer, progress)
    except sqlite3.Error:
        # QGIS's own reader may still manage, and otherwise says what is wrong.
        return None
    if frame is None:
        return None
    if points:
        if (positions := _positions(frame.pop("geometry").tolist())) is None:
            return None
        frame["geometry"], frame.attrs["point_crs"] = positions, crs_text(layer.crs())
    frame.attrs["name"] = layer.name()
    return frame


def _is_as_stored(layer: Any) -> bool:
    return bool(
        layer.storageType() == "GPKG"
        and not layer.subsetString()
        and not layer.isModified()
        and layer.fields().names() == layer.dataProvider().fields().names()
    )


def _read(
    file: sqlite3.Connection,
    table: str,
    fields: list[str],
    points: bool,
    layer: Any,
    progress: Progress,
) -> Any:
    query = "SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'"
    tables = [table] if table else [name for (name,) in file.execute(query)]
    if len(tables) != 1:
        return None
    query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
    shapes = [name for (name,) in file.execute(query, tables)] if points else []
    if points and (not shapes or "geometry" in fields):
        return None
    template = " ".join(["SELECT rowid", ", {}" * len([*fields, *shapes]), "FROM {}"])
    cursor = file.execute(statement(template, *fields, *shapes, *tables))
    chunks: list[Any] = []
    while rows := cursor.fetchmany(_ROWS_A_CHUNK):
        progress.check()
        progress.report(len(chunks) * _ROWS_A_CHUNK / max(layer.featureCount(), 1))
        # Left to pandas, one NULL would turn a node called 7 into one called 7.0.
        chunks.append(np.array(rows, dtype=object) if points else pandas.DataFrame(rows))
    if not chunks:
        return None
    whole = pandas.DataFrame(np.concatenate(chunks)) if points else pandas.concat(chunks)
    frame = whole.set_index(0).set_axis(fields + ["geometry"] * points, axis=1)
    return frame.set_axis(frame.index.astype("int64"))


def _positions(blobs: list[Any]) -> Any:
    """x + iy of each, or None unless all are plain points as GDAL and RelayPlan store them."""
    if any(not isinstance(blob, bytes) or len(blob) != _POINT.itemsize for blob in blobs):
        return None
    stored = np.frombuffer(b"".join(blobs), _POINT)
    is_plain = (stored["little_endian"] == 1) & (stored["kind"] == 1)
    return stored["position"].copy() if is_plain.all() else None
