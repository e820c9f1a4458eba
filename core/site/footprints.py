"""Obstacles and vegetation: from a layer to valid shapes in the metric frame."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely.geometry import Point

from ..support.arrays import Bools, Floats, Ints
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import Minor
from .features import Features
from .locate import Locator, extent_text
from .repair import area_of, is_sound, repaired
from .vertices import stepping

# Shapes this far outside the site cannot touch a link, and are kept only to frame the maps.
_SURROUNDINGS = 500.0


def shapes_near(
    features: Features, locator: Locator, site: Floats, progress: Progress
) -> tuple[list[Any], Ints, Floats]:
    """The valid shapes around the points `site`, in metres, with their rows and their bounds."""
    metres = locator.metres(features)
    bounds = features.vertices.bounds(metres)
    low, high = site.min(axis=0) - _SURROUNDINGS, site.max(axis=0) + _SURROUNDINGS
    _refuse_strays(features, metres, low, high)
    near = np.flatnonzero(np.all((bounds[:, :2] <= high) & (bounds[:, 2:] >= low), axis=1))
    if not len(near):
        _warn_of_none(features, locator, site, progress)
    shapes, rows, mended, lost = [], [], [], []
    for row, shape in zip(near.tolist(), features.vertices.shapes_at(metres, near, progress)):
        # The parts of a collection may overlap, and it is valid all the same.
        sound = features.vertices.dimension[row] > 0 and is_sound(shape)
        if not sound or shape.geom_type == "GeometryCollection":
            shape = repaired(shape)
            if shape.is_empty:
                lost.append(row)
                continue
            mended.extend([] if sound else [row])
        shapes.append(shape)
        rows.append(row)
    layer = features.layer
    for changed, text in (
        (mended, tr("Repaired {count} in {layer} for an invalid geometry (feature {ids}).")),
        (lost, tr("Left out {count} in {layer}: a mere point blocks nothing (feature {ids}).")),
    ):
        if changed:
            ids = layer.listed(np.array(changed))
            text = text.format(count=len(changed), layer=layer.label, ids=ids)
            progress.warn(Minor(text) if changed is mended else text)
    return shapes, np.array(rows, dtype=np.int64), bounds[rows]


def lie_inside(
    points: Floats,
    shapes: Sequence[Any],
    bounds: Floats,
    progress: Progress,
    depth: float = 0.0,
    heights: tuple[Floats, Floats] | None = None,
) -> Bools:
    """Whether each point is within one of the polygons, more than `depth` from its outline.

    With the `heights` of the points and of the polygons, it must not be above that polygon either.
    """
    inside = np.zeros(len(points), dtype=bool)
    if not len(points) or not shapes:
        return inside
    tree = cKDTree(points)
    middles, sizes = (bounds[:, :2] + bounds[:, 2:]) / 2, bounds[:, 2:] - bounds[:, :2]
    reaches = sizes.max(axis=1) / 2
    occupied = np.flatnonzero(tree.query(middles, p=np.inf)[0] <= reaches)
    for at in stepping(occupied.tolist(), progress):
        area = area_of(shapes[at])
        if not area.is_empty:
            near = np.array(tree.query_ball_point(middles[at], reaches[at], p=np.inf), np.int64)
            within = near[contains(area, points[near])]
            if heights is not None:
                within = within[heights[0][within] <= heights[1][at]]
            if depth and len(within):
                outline = area.boundary
                within = within[[outline.distance(Point(xy)) > depth for xy in points[within]]]
            inside[within] = True
    return inside


def contains(area: Any, points: Floats) -> Bools:
    """Whether each point is in the interior of a polygon or multipolygon."""
    x, y = np.ascontiguousarray(points.T)
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(area)
        return np.asarray(shapely.contains_xy(area, x, y))
    from shapely import vectorized

    return np.asarray(vectorized.contains(area, x, y))


def _refuse_strays(features: Features, metres: Floats, low: Floats, high: Floats) -> None:
    """A shape with a vertex that the frame cannot hold has no bounds, and so would vanish."""
    owner, lost = features.vertices.owner, np.isnan(metres[:, 0])
    if not lost.any():
        return
    # Whether each vertex is east or north of the site's low corner, and west or south of its high.
    sides = np.column_stack([metres >= low, metres <= high])
    at_site = np.all([np.isin(owner, owner[side]) for side in sides.T], axis=0)
    for vertex in np.flatnonzero(lost & at_site)[:1]:
        x, y = features.xy[vertex]
        raise InputError(
            tr(
                "Feature {id} of {layer} reaches from the site to x {x} and y {y}, too far to "
                "measure on one map."
            ).format(id=features.layer.ids[owner[vertex]], layer=features.layer.label, x=x, y=y),
            tr("Correct that vertex, or clip the layer to the site's surroundings."),
        )


def _warn_of_none(features: Features, locator: Locator, site: Floats, progress: Progress) -> None:
    frame = locator.frame
    progress.warn(
        tr("Nothing in {layer} is near the site. Its extent: {own}. The site's: {site}.").format(
            layer=features.layer.label,
            own=extent_text(features.xy, features.crs or frame.crs),
            site=extent_text(frame.from_metres(site), frame.crs),
        )
        if len(features.xy)
        else tr("{layer} has no features.").format(layer=features.layer.label)
    )
