"""Obstacles, vegetation and candidate sites from OpenStreetMap's elements."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from pyproj import CRS
from shapely.geometry import box as rectangle

from ...network.table import Areas, Shapes, Table, text_column
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import listing
from ..extent import Box
from ..sources import OSM_CREDIT
from .elements import Element
from .tags import height_of, kind_of


def osm_table(output: str, elements: Sequence[Element], box: Box, progress: Progress) -> Table:
    """What reaches into the box, whole."""
    frame, are_points = rectangle(*box), output == "candidates"
    rows: list[tuple[Element, str, Any]] = []
    broken = []
    for done, element in enumerate(sorted(elements, key=lambda each: (each.kind, each.id))):
        if not done % 500:
            progress.check()
            progress.report(done / len(elements))
        kind = kind_of(element.tags, output)
        if kind is None or (element.kind == "node" and not are_points):
            continue
        shape, is_whole = (element.point(), True) if are_points else element.area()
        if shape and not shape.intersects(frame):
            continue
        if not is_whole or not shape:
            broken.append(f"{element.kind} {element.id}")
        if shape:
            rows.append((element, kind, shape))
    heights = [height_of(element.tags) for element, _, _ in rows]
    columns = {
        "name": _names(rows)
        if are_points
        else text_column([e.tags.get("name") for e, _, _ in rows]),
        "kind": text_column([kind for _, kind, _ in rows]),
        "height": np.array([height for height, _ in heights], dtype=float),
        "origin": text_column([origin for _, origin in heights]),
        "osm_id": text_column([f"{element.kind}/{element.id}" for element, _, _ in rows]),
    }
    crs, shapes = CRS.from_epsg(4326).to_wkt(), [shape for _, _, shape in rows]
    xy = np.array([(each.x, each.y) for each in shapes if are_points]).reshape(-1, 2)
    geometry = Shapes.points(xy, crs) if are_points else Areas(shapes, crs)
    return Table(columns, geometry, _warnings(output, len(rows), broken), (OSM_CREDIT,))


def _names(rows: Sequence[tuple[Element, str, Any]]) -> Any:
    """Each a name of its own, since surveys go by names."""
    words = {
        "lamp": tr("Lamp"),
        "pole": tr("Pole"),
        "pylon": tr("Pylon"),
        "mast": tr("Mast"),
        "tower": tr("Tower"),
        "water_tower": tr("Water tower"),
    }
    counts: Counter[str] = Counter()
    mapped = Counter(element.tags.get("name") for element, _, _ in rows)
    names = []
    for element, kind, _ in rows:
        name = element.tags.get("name")
        if not name or mapped[name] > 1:
            stem = name or words[kind]
            counts[stem] += 1
            while f"{stem} {counts[stem]}" in mapped:
                counts[stem] += 1
            name = f"{stem} {counts[stem]}"
        names.append(name)
    return text_column(names)


def _warnings(output: str, count: int, broken: list[str]) -> tuple[str, ...]:
    warnings = []
    if broken:
        text = tr(
            "{output}: the OpenStreetMap data lack part of {count} outlines ({ids}). Each is drawn "
            "round the part that there is, or left out if that has no area."
        )
        warnings.append(text.format(output=output.upper(), count=len(broken), ids=listing(broken)))
    if not count and output == "obstacles":
        warnings.append(
            tr(
                "OpenStreetMap shows no building in the extent. If there are some, links through "
                "them will be predicted to work."
            )
        )
    return tuple(warnings)
