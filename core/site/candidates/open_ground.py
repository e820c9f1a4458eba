"""Where a site may stand: in the area, and clear of every obstacle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from ..footprints import contains, lie_inside
from ..vertices import stepping

# A site this near a wall could be behind it after the next reprojection.
_CLEARANCE = 0.05 * np.array([[0, 0], [1, 1], [1, -1], [-1, 1], [-1, -1]])


@dataclass(frozen=True, eq=False)
class OpenGround:
    """In metres. `area` is the union of the polygons among `shapes`, where a pattern needs it.

    `bounds` are those of `obstacles`. `progress` is asked for a cancel.
    """

    shapes: Sequence[Any]
    area: Any
    obstacles: Sequence[Any]
    bounds: Floats
    progress: Progress

    def is_clear(self, points: Floats) -> Bools:
        probes = (points[:, np.newaxis] + _CLEARANCE).reshape(-1, 2)
        inside = lie_inside(probes, self.obstacles, self.bounds, self.progress)
        return np.asarray(~inside.reshape(-1, len(_CLEARANCE)).any(axis=1))

    def holds(self, points: Floats) -> Bools:
        held = contains(self.area, points)
        held[held] = self.is_clear(points[held])
        return held


def spread_out(points: Floats, distance: float, progress: Progress) -> Ints:
    """The rows of the points that stay when each drops the later ones within `distance`."""
    tree = cKDTree(points)
    dropped = np.zeros(len(points), dtype=bool)
    kept = []
    for row in stepping(range(len(points)), progress):
        if not dropped[row]:
            kept.append(row)
            dropped[tree.query_ball_point(points[row], distance * (1 - 1e-9))] = True
    return np.array(kept, dtype=np.int64)
