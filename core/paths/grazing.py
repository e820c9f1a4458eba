"""Paths that meet a corner or run along an edge.

Such a path is judged by two lines, one TOUCH to its left and one TOUCH to its right. It is
obstructed only where both are, and only up to the lower of the two roofs. So one outline that
is touched obstructs nothing, while the shared wall of two neighbours does.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..site.site import TOUCH
from ..support.arrays import Bools, Floats, Ints
from .hits import Hits, Stretches
from .outlines import Parts
from .paths import SHORTEST_STRETCH, Paths
from .ragged import Table, matches, overlaps, raised


@dataclass(frozen=True, eq=False)
class Passages(Table):
    """Stretches with one part to the left and the same or another to the right, by path."""

    path: Ints
    left: Ints
    right: Ints
    start: Floats
    end: Floats
    walls: Ints

    @classmethod
    def through(cls, stretches: Stretches, walls: int) -> Passages:
        part, count = stretches.part, np.full(len(stretches), walls)
        return cls(stretches.path, part, part, stretches.start, stretches.end, count)


def grazing_passages(polygons: Hits, walls: Hits, parts: Parts, paths: Paths) -> Passages:
    touched_walls = _joined_up(walls, paths)
    left, right = (
        Stretches.join([polygons.stretches(side), touched_walls.take(_leaving(walls, side, paths))])
        for side in (TOUCH, -TOUCH)
    )
    right = right.take(np.argsort(right.path, kind="stable"))
    i, j = matches(left.path, right.path)
    start, end = np.maximum(left.start[i], right.start[j]), np.minimum(left.end[i], right.end[j])
    same = left.part[i] == right.part[j]
    thin = parts.is_wall[left.part[i]] | parts.is_wall[right.part[j]]
    real = end - start > np.where(same | thin, 0, SHORTEST_STRETCH)
    # A part that lies on both sides brings its own walls; a seam with it must not add them again.
    counted = np.isin(i, i[real & same]) | np.isin(j, j[real & same])
    count = np.where(counted & ~same, 0, np.where(thin, 1, 2))
    return Passages(left.path[i], left.part[i], right.part[j], start, end, count).take(real)


def between_ends(walls: Hits, paths: Paths) -> Bools:
    """Whether each edge keeps off both antennas: a wall never hides what is mounted on it."""
    start, end = walls.extent()
    return (start > SHORTEST_STRETCH) & (end < paths.length[walls.path] - SHORTEST_STRETCH)


def _leaving(walls: Hits, side: float, paths: Paths) -> Ints:
    return np.flatnonzero(walls.crosses(side) & between_ends(walls, paths))


def _joined_up(walls: Hits, paths: Paths) -> Stretches:
    """For each edge, the whole stretch over which it and the edges joining it stay in the strip.

    A wall that comes from the left, follows the path and leaves to the right is thus crossed.
    """
    scale = paths.length[walls.path] + TOUCH
    start, end = walls.extent()
    start, end = np.clip((start - TOUCH) / scale, 0, 1), np.clip((end + TOUCH) / scale, 0, 1)
    order, reached = overlaps(walls.path, start, end)
    begins = start[order] > reached
    group = np.cumsum(begins) - 1
    last = raised(np.zeros(np.count_nonzero(begins)), group, end[order])
    start[order], end[order] = start[order][begins][group], last[group]
    return Stretches(walls.path, walls.part, start * scale, end * scale)
