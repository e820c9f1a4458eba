"""Writes tables to a new GeoPackage: GDAL lays it out, and SQLite takes the rows in bulk.

Handing GDAL or QGIS one feature at a time from Python is several times slower.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ...core.network.table import Areas, Shapes, Table
from ...core.support.arrays import Floats
from ...core.support.progress import Progress
from .abstracts import abstract_of
from .ogr import close_dataset, gdal_messages
from .spatial_index import index_boxes, packed_levels

GEOMETRY_COLUMN = "geom"
STYLE_NAME = "RelayPlan"

# The table in which QGIS looks for a layer's default style.
_STYLE_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "useAsDefault", "description", "owner", "ui", "update_time"),
)


def write_geopackage(
    path: Path,
    tables: Mapping[str, Table],
    styles: Mapping[str, str],
    progress: Progress,
    indexed: bool = True,
) -> None:
    """`styles` holds the QML of those tables that have one."""
    with gdal_messages():
        _lay_out(path, tables, styles, indexed)
    total, done = max(sum(map(len, tables.values())), 1), 0
    with closing(sqlite3.connect(path)) as database:
        # The file is a draft that is thrown away if anything fails, so it needs no journal.
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        # GDAL's triggers call functions that only GDAL has; `_fill` does their work instead.
        triggers = database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'")
        definitions = dict(triggers.fetchall())
        for trigger in definitions:
            database.execute(statement("DROP TRIGGER {}", trigger))
        for name, table in tables.items():
            share = progress.part(done / total, (done + len(table)) / total)
            _fill(database, name, table, indexed, share)
            done += len(table)
        for definition in definitions.values():
            database.execute(definition)
        database.commit()


def _lay_out(
    path: Path, tables: Mapping[str, Table], styles: Mapping[str, str], indexed: bool
) -> None:
    options = [f"GEOMETRY_NAME={GEOMETRY_COLUMN}", f"SPATIAL_INDEX={'YES' if indexed else 'NO'}"]
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    try:
        for name, table in tables.items():
            abstract = f"DESCRIPTION={abstract_of(table)}"
            layer = dataset.CreateLayer(name, *_geometry(table.shapes), [*options, abstract])
            for field, column in table.columns.items():
                layer.CreateField(_field(field, column.dtype.kind))
        if styles:
            _add_styles(dataset, styles)
    finally:
        close_dataset(dataset)


def _geometry(shapes: Shapes | Areas | None) -> tuple[Any, int]:
    if shapes is None:
        return None, ogr.wkbNone
    crs = osr.SpatialReference()
    # With none at all, GDAL would declare the coordinates to be degrees.
    crs.SetFromUserInput(shapes.crs or 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]')
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs, getattr(ogr, f"wkb{shapes.kind}")


def _field(name: str, kind: str) -> Any:
    types = {"b": ogr.OFTInteger, "i": ogr.OFTInteger64, "f": ogr.OFTReal, "M": ogr.OFTDateTime}
    field = ogr.FieldDefn(name, types.get(kind, ogr.OFTString))
    if kind == "b":
        field.SetSubType(ogr.OFSTBoolean)
    return field


def _add_styles(dataset: Any, styles: Mapping[str, str]) -> None:
    layer = dataset.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])
    for name in _STYLE_FIELDS:
        layer.CreateField(_field(name, {"useAsDefault": "b", "update_time": "M"}.get(name, "O")))
    for table, qml in styles.items():
        feature = ogr.Feature(layer.GetLayerDefn())
        values = ("", "", table, GEOMETRY_COLUMN, STYLE_NAME, qml, "", 1, "", "", "")
        for name, value in zip(_STYLE_FIELDS, values):
            feature.SetField(name, value)
        layer.CreateFeature(feature)


def _fill(
    database: sqlite3.Connection, name: str, table: Table, indexed: bool, progress: Progress
) -> None:
    shapes = table.shapes
    fields = [*table.columns, *([GEOMETRY_COLUMN] if shapes else [])]
    query = "SELECT srs_id FROM gpkg_contents WHERE table_name = ?"
    (system,) = database.execute(query, (name,)).fetchone()
    header = struct.pack("<2sBBi", b"GP", 0, 1, system or 0)
    for rows in table.chunks():
        progress.check()
        values = [_bindable(column[rows]) for column in table.columns.values()]
        if shapes:
            values.append(shapes.wkb(rows, header))
        _insert(database, name, fields, zip(*values))
        progress.report(rows.stop / len(table))
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", (len(table), name)
    )
    if shapes and indexed and len(table):
        _index(database, name, np.vstack([shapes.bounds(rows) for rows in table.chunks()]))


def _bindable(column: Any) -> Any:
    """SQLite stores NaN as NULL, and Python binds it and 0 or 1 far faster than None or a bool."""
    if column.dtype.kind == "f":
        column = np.where(np.isfinite(column), column, np.nan)
    return (column.astype(np.int8) if column.dtype.kind == "b" else column).tolist()


def _index(database: sqlite3.Connection, name: str, bounds: Floats) -> None:
    placed = np.flatnonzero(np.isfinite(bounds).all(axis=1))
    if not len(placed):
        return
    database.execute(
        "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
        (*np.nanmin(bounds[:, :2], axis=0), *np.nanmax(bounds[:, 2:], axis=0), name),
    )
    tree = f"rtree_{name}_{GEOMETRY_COLUMN}"
    with closing(
        database.execute(statement("SELECT length(data) FROM {}", f"{tree}_node"))
    ) as root:
        (node_bytes,) = root.fetchone()
    levels = packed_levels(placed + 1, index_boxes(bounds)[placed], node_bytes)
    for depth, (ids, holders, nodes) in enumerate(levels):
        _insert(database, f"{tree}_node", ["nodeno", "data"], nodes)
        pairs = zip(map(int, ids), map(int, holders))
        if depth:
            _insert(database, f"{tree}_parent", ["nodeno", "parentnode"], pairs)
        else:
            _insert(database, f"{tree}_rowid", ["rowid", "nodeno"], pairs)


def _insert(
    database: sqlite3.Connection, table: str, fields: list[str], rows: Iterable[Sequence[Any]]
) -> None:
    names, marks = ", ".join(["{}"] * len(fields)), ", ".join("?" * len(fields))
    template = " ".join(["INSERT OR REPLACE INTO {}", f"({names})", "VALUES", f"({marks})"])
    database.executemany(statement(template, table, *fields), rows)


def statement(template: str, *identifiers: str) -> str:
    """Names enter a statement only this way, quoted; values are always bound."""
    return template.format(*('"' + name.replace('"', '""') + '"' for name in identifiers))
