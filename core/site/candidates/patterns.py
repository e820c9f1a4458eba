"""The patterns that need no terrain. Points are in metres, shape (n, 2)."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from shapely.geometry.polygon import orient
from shapely.ops import linemerge

from ...support.arrays import Floats
from ...support.defaults import EPSILON
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ..footprints import contains
from ..repair import parts
from ..vertices import stepping
from .feasibility import candidates_for_feasibility
from .layout import Layout, require_within_limit
from .open_ground import OpenGround, spread_out

_NONE = np.empty((0, 2))
_BATCH = 500_000
_FRUITLESS_BATCHES = 10
# A site stands this far off its corner's walls, and corners nearer than the second share a site.
_OFF_WALL, _SAME_CORNER = 0.5, 2.0
_LEAST_TURN = math.radians(10)
_SQUARE_ENDS, _MITRED = 3, 2


def grid(ground: OpenGround, spacing: float, progress: Progress) -> Floats:
    """One square lattice, centred on the area."""
    estimate = max(ground.area.area / spacing**2, ground.area.length / spacing / 10)
    require_within_limit(estimate, _wider_spacing())
    low, high = np.reshape(ground.area.bounds, (2, 2))
    # The tolerance keeps the projection's scale from adding a row on the very edge.
    steps = np.maximum(np.ceil((high - low) / spacing * 0.9975 - 0.01), 1) - 1
    origin = (low + high - steps * spacing) / 2
    found = [_NONE]
    for part in parts(ground.area):
        first, last = (np.reshape(part.bounds, (2, 2)) - origin) / spacing
        columns, rows = (np.arange(np.ceil(a), np.floor(b) + 1) for a, b in zip(first, last))
        for some in np.array_split(rows, len(rows) * len(columns) // _BATCH + 1):
            progress.check()
            points = origin + spacing * np.stack(np.meshgrid(columns, some), axis=-1).reshape(-1, 2)
            found.append(points[contains(part, points)])
    points = np.vstack(found)
    return points[ground.is_clear(points)]


def random_sites(ground: OpenGround, layout: Layout, progress: Progress) -> Floats:
    """Independent and uniform over the open ground, as the feasibility bound assumes."""
    count = layout.count or _feasible_count(ground.area.area, layout, progress)
    require_within_limit(count, tr("Give a smaller COUNT."))
    generator = np.random.default_rng(layout.seed)
    polygons = list(parts(ground.area))
    boxes = np.array([polygon.bounds for polygon in polygons]).reshape(-1, 2, 2)
    sizes = np.prod(boxes[:, 1] - boxes[:, 0], axis=1)
    found, batch, fruitless = _NONE, 2 * count + 100, 0
    while len(found) < count and fruitless < _FRUITLESS_BATCHES:
        progress.check()
        progress.report(len(found) / count)
        batch = min(batch, _BATCH)
        drawn = [_NONE]
        for at, share in enumerate(generator.multinomial(batch, sizes / sizes.sum())):
            points = generator.uniform(boxes[at, 0], boxes[at, 1], size=(share, 2))
            drawn.append(points[contains(polygons[at], points)])
        points = generator.permutation(np.vstack(drawn))
        points = points[ground.is_clear(points)]
        found, batch, fruitless = (
            np.vstack([found, points]),
            batch * 2,
            fruitless + (not len(points)),
        )
    if len(found) < count:
        raise InputError(
            tr("Only {found} of {count} random sites found open ground.").format(
                found=len(found), count=count
            ),
            tr("Choose an area that obstacles do not cover."),
        )
    return found[:count]


def along_lines(ground: OpenGround, spacing: float, progress: Progress) -> Floats:
    """From the start of each line or outline. Lines that meet end to end count as one."""
    lines = [line for shape in ground.shapes for part in parts(shape) for line in _lines(part)]
    require_within_limit(sum(line.length for line in lines) / spacing, _wider_spacing())
    found = [_NONE]
    for line in stepping(list(parts(linemerge(lines))), progress.part(0, 0.5)):
        xy = np.asarray(line.coords)
        along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(xy, axis=0).T))])
        stops = np.arange(0, along[-1] + 1e-6, spacing)
        found.append(np.column_stack([np.interp(stops, along, axis) for axis in xy.T]))
    points = np.vstack(found)
    points = points[ground.is_clear(points)]
    # At a junction, every street would otherwise bring a site of its own.
    return points[spread_out(points, spacing / 2, progress.part(0.5, 1))]


def obstacle_corners(ground: OpenGround, progress: Progress) -> Floats:
    """Just outside each corner that juts out, and each end of a wall: these see round it."""
    found = [_NONE]
    for shape in stepping(ground.obstacles, progress.part(0, 0.8)):
        simple = shape.simplify(_OFF_WALL / 2)
        wider = simple.buffer(_OFF_WALL, cap_style=_SQUARE_ENDS, join_style=_MITRED, mitre_limit=2)
        for polygon in map(orient, parts(wider)):
            found.extend(_left_turns(ring) for ring in (polygon.exterior, *polygon.interiors))
    points = np.vstack(found)
    points = points[ground.holds(points)]
    return points[spread_out(points, _SAME_CORNER, progress.part(0.8, 1))]


def _left_turns(ring: Any) -> Floats:
    xy = np.asarray(ring.coords, dtype=float)
    headings = np.diff(xy[:, 0] + 1j * xy[:, 1])
    return np.asarray(xy[:-1][np.angle(headings * np.roll(headings, 1).conj()) > _LEAST_TURN])


def _lines(part: Any) -> list[Any]:
    return list(parts(part.boundary)) if part.geom_type == "Polygon" else [part]


def _feasible_count(area: float, layout: Layout, progress: Progress) -> int:
    count = candidates_for_feasibility(
        area,
        layout.range,
        layout.max_hops,
        layout.route_count,
        delta=1 - layout.probability,
        quadrants=4,
    )
    if not count:
        raise InputError(
            tr("With a hop limit of 1, no relay can be used."), tr("Raise MAX_HOPS, or give COUNT.")
        )
    require_within_limit(count, tr("Give COUNT, a longer RANGE or a smaller area."))
    progress.info(
        tr(
            "On open ground, {count} random sites give a plan with probability {probability} for "
            "sensors within {distance} m of a base station. Far fewer will usually do."
        ).format(
            count=count,
            probability=layout.probability,
            distance=round((1 - EPSILON) * layout.max_hops * layout.range),
        )
    )
    return count


def _wider_spacing() -> str:
    return tr("Give a wider SPACING or a smaller area.")
