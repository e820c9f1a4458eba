"""The area's shapes in metres, with its long edges where the map shows them."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import GeometryCollection, LineString, Polygon

from ...network.frame import Frame
from ...support.arrays import Floats
from ...support.progress import Progress
from ..features import Features
from ..repair import parts
from ..vertices import Vertices

_TOLERANCE = 0.005  # metres


def with_true_edges(features: Features, frame: Frame, progress: Progress) -> Features:
    """A straight edge in degrees bends in metres, by 3 m in 10 km at 60° N: add vertices to it."""
    vertices = features.vertices
    rows = np.flatnonzero(vertices.dimension >= 0)
    is_edge = np.ones(len(vertices.xy), dtype=bool)
    is_edge[np.cumsum(vertices.chains.size) - 1] = False
    bent = set(vertices.owner[:-1][is_edge[:-1] & (_pieces(vertices.xy, frame) > 1)].tolist())
    if not bent:
        return features
    shapes = [None] * len(vertices.dimension)
    for row, shape in zip(rows.tolist(), vertices.shapes_at(vertices.xy, rows, progress)):
        shapes[row] = _densified(shape, frame) if row in bent else shape
    return Features(features.layer, Vertices.of(shapes, progress.part(1, 1)), features.crs)


def _densified(shape: Any, frame: Frame) -> Any:
    def dense(line: Any) -> Floats:
        xy = np.asarray(line.coords)
        stops = np.concatenate([[0], np.cumsum(_pieces(xy, frame))])
        return np.column_stack([np.interp(np.arange(stops[-1] + 1), stops, each) for each in xy.T])

    return GeometryCollection(
        [
            Polygon(dense(part.exterior), [dense(hole) for hole in part.interiors])
            if part.geom_type == "Polygon"
            else LineString(dense(part))
            for part in parts(shape)
            if part.length > 0
        ]
    )


def _pieces(xy: Floats, frame: Frame) -> Floats:
    """Into how many pieces to cut the edge from each point to the next."""
    metres = frame.to_metres(xy)
    middles = frame.to_metres((xy[:-1] + xy[1:]) / 2)
    sag = np.linalg.norm(middles - (metres[:-1] + metres[1:]) / 2, axis=1)
    # An edge across the antimeridian has its "middle" on the other side of the earth.
    is_near = sag < np.linalg.norm(np.diff(metres, axis=0), axis=1)
    return np.where(is_near, np.ceil(np.sqrt(sag / _TOLERANCE)).clip(1), 1)
