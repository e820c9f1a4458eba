"""Edges that meet the strip reaching TOUCH to either side of a path."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..site.site import TOUCH
from ..support.arrays import Bools, Floats, Ints
from .paths import Paths
from .ragged import Table


@dataclass(frozen=True, eq=False)
class Stretches(Table):
    """From `start` to `end`, in metres along the path, a line runs in the part."""

    path: Ints
    part: Ints
    start: Floats
    end: Floats


@dataclass(frozen=True, eq=False)
class Hits(Table):
    """An edge's two ends, in metres to the left of the path and along it."""

    path: Ints
    part: Ints
    left0: Floats
    left1: Floats
    along0: Floats
    along1: Floats

    @classmethod
    def of(cls, paths: Paths, path: Ints, part: Ints, edges: Floats) -> Hits:
        x, y, east, north = (
            each.take(path) for each in (paths.x, paths.y, paths.east, paths.north)
        )
        x0, y0, x1, y1 = edges[0] - x, edges[1] - y, edges[2] - x, edges[3] - y
        left = east * y0 - north * x0, east * y1 - north * x1
        return cls(path, part, *left, east * x0 + north * y0, east * x1 + north * y1)

    @property
    def key(self) -> Ints:
        return pair_key(self.path, self.part)

    @property
    def clean(self) -> Bools:
        """Whether the edge runs right across the strip, with neither end in it."""
        return self.crosses(TOUCH) & self.crosses(-TOUCH)

    def crosses(self, left: float) -> Bools:
        """An end on the line counts as to its right, so that a ring's crossings pair up."""
        return np.asarray((self.left0 > left) != (self.left1 > left))

    def along(self, left: float) -> Floats:
        """Where the edge comes nearest to the line `left` metres to the left of the path."""
        across = self.left1 - self.left0
        share = np.clip((left - self.left0) / np.where(across == 0, 1e-300, across), 0, 1)
        return np.asarray(self.along0 + share * (self.along1 - self.along0))

    def extent(self) -> tuple[Floats, Floats]:
        """From where to where along the path the edge is in the strip."""
        one, other = self.along(TOUCH), self.along(-TOUCH)
        return np.minimum(one, other), np.maximum(one, other)

    def stretches(self, left: float) -> Stretches:
        """Where that line is in the polygons. Their hits must be complete, and in runs by key."""
        crossing = self.take(self.crosses(left))
        along, key = crossing.along(left), crossing.key
        run = np.cumsum(np.diff(key, prepend=key[:1]) != 0)
        along = along[
            np.argsort(run * (2 * np.abs(along).max(initial=1) + 1) + along, kind="stable")
        ]
        return Stretches(crossing.path[::2], crossing.part[::2], along[::2], along[1::2])


def pair_key(path: Ints, other: Ints) -> Ints:
    """One number that sorts by path and then by the part or edge."""
    return np.asarray((path.astype(np.int64, copy=False) << 32) | other)


def split_key(key: Ints) -> tuple[Ints, Ints]:
    return key >> 32, key & 0xFFFFFFFF
