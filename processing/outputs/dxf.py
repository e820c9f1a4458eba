"""Writes named points, lines or outlines as a DXF drawing. GDAL's would claim inches."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...core.network.table import Areas, Shapes, Table
from ...core.support.arrays import Floats
from ...core.support.progress import Progress

# The code of $INSUNITS, and the height of a label, by the unit of the CRS.
_UNITS = {
    QgsUnitTypes.DistanceUnit.DistanceFeet: (2, 6.0),
    QgsUnitTypes.DistanceUnit.DistanceDegrees: (0, 2e-5),
}
_METRES = 6, 2.0


def write_dxf(path: Path, table: Table, shapes: Shapes | Areas, progress: Progress) -> None:
    """In release 12 of the format, which needs no tables and which every CAD program opens."""
    crs = QgsCoordinateReferenceSystem.fromWkt(shapes.crs or "")
    code, size = _UNITS.get(crs.mapUnits(), _METRES)
    layer = re.sub(r"[^A-Z0-9_-]", "_", path.stem.upper())[:24]
    with path.open("w", encoding="cp1252") as file:
        header = (
            9,
            "$ACADVER",
            1,
            "AC1009",
            9,
            "$DWGCODEPAGE",
            3,
            "ANSI_1252",
            9,
            "$INSUNITS",
            70,
            code,
        )
        file.write(_pairs(0, "SECTION", 2, "HEADER", *header, 0, "ENDSEC"))
        file.write(_pairs(0, "SECTION", 2, "ENTITIES"))
        for rows in table.chunks(5000):
            progress.check()
            file.writelines(_entities(table, shapes, rows, layer, size))
        file.write(_pairs(0, "ENDSEC", 0, "EOF"))


def _vertices(shapes: Shapes | Areas, rows: slice) -> Iterator[tuple[int, Floats]]:
    for row in range(rows.start, rows.stop):
        if isinstance(shapes, Shapes):
            yield row, shapes.xy[shapes.vertices[shapes.starts[row] : shapes.starts[row + 1]]]
            continue
        outline = shapes.polygons[row].boundary
        yield from ((row, np.array(ring.coords)) for ring in getattr(outline, "geoms", [outline]))


def _entities(
    table: Table, shapes: Shapes | Areas, rows: slice, layer: str, size: float
) -> Iterator[str]:
    for row, xy in _vertices(shapes, rows):
        if not np.isfinite(xy).all():
            continue
        places = [(10, x, 20, y, 30, 0.0) for x, y in xy.tolist()]
        if shapes.kind != "Point":
            yield _pairs(0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0)
            yield from (_pairs(0, "VERTEX", 8, layer, *place) for place in places)
            yield _pairs(0, "SEQEND", 8, layer)
            continue
        yield _pairs(0, "POINT", 8, layer, *places[0])
        if "name" in table.columns:
            label = _escaped(str(table.columns["name"][row]))
            yield _pairs(0, "TEXT", 8, f"{layer}_NAMES", *places[0], 40, size, 1, label)


def _pairs(*codes_and_values: object) -> str:
    return "".join(f"{each}\n" for each in codes_and_values)


def _escaped(text: str) -> str:
    """One line in the drawing's code page, in which nothing is a control code."""
    line = re.sub("%(?=%)", "% ", " ".join(text.split())[:250].replace("^", "^ "))
    return re.sub(
        r"[^ -\[\]-~¡-ÿ]",
        lambda found: f"\\U+{ord(found[0]):04X}" if ord(found[0]) < 0x10000 else "?",
        line,
    )
