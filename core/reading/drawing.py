"""What a CAD drawing means, beyond the bare lines that GDAL gives of it."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from .layer import Layer
from .quantities import FOOT, is_blank

# The codes of $INSUNITS.
_METRES_A_UNIT = {
    1: FOOT / 12,
    2: FOOT,
    3: 5280 * FOOT,
    10: 3 * FOOT,
    21: 1200 / 3937,
    4: 0.001,
    5: 0.01,
    6: 1.0,
    7: 1000.0,
    14: 0.1,
}
_NOTES = re.compile(
    rb"\n(?:\w*DIMENSION|LEADER|MULTILEADER|MLEADER|ACAD_TABLE)\r?\n *5\r?\n([0-9A-Fa-f]+)"
)
DRAWING_FIELDS = ("Text", "EntityHandle", "PaperSpace")
"""GDAL's fields that tell a label, a part of a dimension and what is only on the printed sheet."""


def drawing_marks(path: Path) -> dict[str, Any]:
    """The `attrs` for a frame that was read from this file; none unless it is a DXF.

    `unit` is the metres in one unit, if the drawing says. A sketch mixes kinds of geometry.
    `is_note` tests the handle of an entity, since GDAL gives a dimension as ordinary lines.
    """
    if path.suffix.lower() != ".dxf" or not path.is_file():
        return {}
    content = path.read_bytes()
    stated = re.search(rb"\$INSUNITS\s+70\s+(\d+)", content)
    unit = _METRES_A_UNIT.get(int(stated[1])) if stated else None
    notes = frozenset(handle.decode() for handle in _NOTES.findall(content))
    return {
        "is_drawing": True,
        "is_sketch": True,
        "unit": unit,
        "is_note": lambda handle: handle in notes,
    }


def drawn_shapes(shapes: list[Any], layer: Layer) -> list[Any]:
    """Closed lines as polygons, and None for each annotation, unless that is all there is."""
    columns = (layer.column(field) or [None] * len(shapes) for field in DRAWING_FIELDS)
    is_note = layer.table.attrs["is_note"]
    is_annotation = [
        (isinstance(text, str) and shape is not None and shape.geom_type == "Point")
        or is_note(handle)
        or (not is_blank(on_paper) and bool(on_paper))
        for shape, text, handle, on_paper in zip(shapes, *columns)
    ]
    keeps_all = all(is_annotation)
    return [
        _closed(shape) if keeps_all or not annotates else None
        for shape, annotates in zip(shapes, is_annotation)
    ]


def enclosure(shapes: list[Any]) -> int | None:
    """The row of a polygon that lies round all others and is mostly empty, unlike a building."""
    areas = [0.0 if shape is None else shape.area for shape in shapes]
    largest = areas.index(max(areas))
    others = [shape for shape, area in zip(shapes, areas) if 0 < area < areas[largest]]
    if not others or sum(shape.area for shape in others) > areas[largest] / 2:
        return None
    hull = shapes[largest].convex_hull
    return largest if all(hull.contains(shape.convex_hull) for shape in others) else None


def _closed(shape: Any) -> Any:
    from shapely.geometry import GeometryCollection, Polygon

    if shape is not None and shape.geom_type in ("MultiLineString", "GeometryCollection"):
        return GeometryCollection([_closed(part) for part in shape.geoms])
    if shape is None or shape.geom_type != "LineString" or len(shape.coords) < 4:
        return shape
    corners = [corner[:2] for corner in shape.coords]
    is_closed = math.dist(corners[0], corners[-1]) <= 1e-6 * shape.length
    return Polygon(corners[:-1]) if is_closed else shape
