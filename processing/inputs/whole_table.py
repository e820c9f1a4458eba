"""Reads a whole GeoPackage table straight from SQLite, for links that run into millions."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from typing import Any

import pandas

from ...core.support.progress import Progress
from ..outputs.geopackage import statement
from .files import is_narrowed
from .places import place_of

_ROWS_A_CHUNK = 100_000


def read_whole_table(
    algorithm: Any,
    name: str,
    parameters: dict[str, Any],
    progress: Progress,
    fields: Sequence[str] | None = None,
) -> Any:
    """A DataFrame without geometry, or None unless QGIS would give exactly the stored rows."""
    layer = algorithm.inputs.layers[name]
    value = parameters.get(name)
    if layer is None or not _is_as_stored(layer) or is_narrowed(value):
        return None
    place = place_of(layer)
    if place is None:
        return None
    try:
        with closing(sqlite3.connect(f"{place.path.resolve().as_uri()}?mode=ro", uri=True)) as file:
            frame = _read(file, place.table, fields or layer.fields().names(), layer, progress)
    except sqlite3.Error:
        # QGIS's own reader may still manage, and otherwise says what is wrong.
        return None
    if frame is not None:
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
    file: sqlite3.Connection, table: str, fields: Sequence[str], layer: Any, progress: Progress
) -> Any:
    query = "SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'"
    tables = [table] if table else [name for (name,) in file.execute(query)]
    if len(tables) != 1:
        return None
    template = " ".join(["SELECT rowid", ", {}" * len(fields), "FROM {}"])
    cursor = file.execute(statement(template, *fields, *tables))
    chunks: list[Any] = []
    while rows := cursor.fetchmany(_ROWS_A_CHUNK):
        progress.check()
        progress.report(len(chunks) * _ROWS_A_CHUNK / max(layer.featureCount(), 1))
        chunks.append(pandas.DataFrame(rows).set_index(0))
    return pandas.concat(chunks).set_axis(list(fields), axis=1) if chunks else None
