"""Paths as they lie on a raster: in legs short enough to be straight there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Floats, Ints
from .paths import Paths
from .ragged import Table, spread
from .relief import Relief


@dataclass(frozen=True, eq=False)
class Knots(Table):
    """Points a `share` of the way along a path, and their places on the raster."""

    path: Ints
    share: Floats
    column: Floats
    row: Floats


@dataclass(frozen=True, eq=False)
class Legs(Table):
    """Sorted by path. Each starts at a knot, and the last three fields lead to its end."""

    path: Ints
    share: Floats
    column: Floats
    row: Floats
    width: Floats
    columns: Floats
    rows: Floats

    @classmethod
    def of(cls, paths: Paths, cells: Floats, relief: Relief) -> Legs:
        """`cells` are the antennas' places on the raster."""
        counts = (paths.length / relief.leg).astype(np.int64) + 1
        path, step = spread(np.zeros_like(counts), counts)
        start, end = (cells.take(each[path], axis=0) for each in (paths.first, paths.second))
        share, inner = step / counts[path], np.flatnonzero(step)
        if len(inner):
            start[inner] = end[inner - 1] = relief.cells(paths.take(path[inner]).xy(share[inner]))
        (column, row), (columns, rows) = start.T.copy(), (end - start).T.copy()
        return cls(path, share, column, row, 1 / counts[path], columns, rows)

    def at(self, part: Floats | float) -> Knots:
        """The points this `part` of the way along each leg."""
        column, row = self.column + part * self.columns, self.row + part * self.rows
        return Knots(self.path, self.share + part * self.width, column, row)

    def knots(self, shape: tuple[int, ...]) -> Knots:
        """In order: the legs' ends, and wherever they cross a line of cell centres."""
        found = [self.at(0)]
        for near, run, count in zip((self.row, self.column), (self.rows, self.columns), shape):
            first = np.clip(np.floor(near + np.minimum(run, 0)) + 1, 0, count).astype(np.int64)
            stop = np.clip(np.ceil(near + np.maximum(run, 0)), 0, count).astype(np.int64)
            leg, step = spread(np.zeros_like(first), stop - first)
            # In the path's direction, so that the sort below has only to merge four runs.
            to_first = np.abs(np.where(run > 0, first, stop - 1) - near)
            found.append(self.take(leg).at((to_first.take(leg) + step) / np.abs(run).take(leg)))
        last = self.take(np.diff(self.path, append=-1) != 0).at(1)
        knots = Knots.join([*found, last])
        # Rounding must not carry a crossing past the end of its path.
        place = 2 * knots.path + np.minimum(knots.share, last.share.take(knots.path))
        return knots.take(np.argsort(place, kind="stable"))
