"""What a CAD drawing means, beyond the bare lines that GDAL gives of it."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any

from .quantities import FOOT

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
_HEADER_BYTES = 2**18
LABEL_FIELD = "Text"
"""The field that GDAL fills for a label, which it gives as a point."""


def drawing_marks(path: Path) -> dict[str, Any]:
    """The `attrs` for a frame that was read from this file; none unless it is a DXF.

    `unit` is the metres in one unit, if the drawing says. A sketch mixes kinds of geometry.
    """
    if path.suffix.lower() != ".dxf" or not path.is_file():
        return {}
    with path.open("rb") as file:
        stated = re.search(rb"\$INSUNITS\s+70\s+(\d+)", file.read(_HEADER_BYTES))
    unit = _METRES_A_UNIT.get(int(stated[1])) if stated else None
    return {"is_drawing": True, "is_sketch": True, "unit": unit}


def drawn_shapes(shapes: list[Any], texts: list[Any] | None) -> list[Any]:
    """Closed lines as polygons, and None for each label, unless labels are all there is."""
    is_label = [
        isinstance(text, str) and shape is not None and shape.geom_type == "Point"
        for shape, text in zip(shapes, texts or [None] * len(shapes))
    ]
    if all(is_label):
        return shapes
    return [None if label else _closed(shape) for shape, label in zip(shapes, is_label)]


def _closed(shape: Any) -> Any:
    from shapely.geometry import GeometryCollection, Polygon

    if shape is not None and shape.geom_type in ("MultiLineString", "GeometryCollection"):
        return GeometryCollection([_closed(part) for part in shape.geoms])
    if shape is None or shape.geom_type != "LineString" or len(shape.coords) < 4:
        return shape
    corners = [corner[:2] for corner in shape.coords]
    is_closed = math.dist(corners[0], corners[-1]) <= 1e-6 * shape.length
    return Polygon(corners[:-1]) if is_closed else shape
