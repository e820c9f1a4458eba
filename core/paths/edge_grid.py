"""A square grid that finds the edges near a path without looking at the others."""

from __future__ import annotations

import numpy as np

from ..site.site import TOUCH
from ..support.arrays import Floats, Ints
from .paths import Paths
from .ragged import spread

_EDGES_A_CELL = 0.5
_SMALLEST_CELL = 1.0  # metres


class EdgeGrid:
    """Covers the box around `xy` and a `margin`. Cells are numbered up each column in turn."""

    def __init__(self, edges: Floats, xy: Floats, margin: float = 0.0) -> None:
        self._origin = xy.min(axis=0) - _SMALLEST_CELL - margin
        size = xy.max(axis=0) + _SMALLEST_CELL + margin - self._origin
        cells = max(edges.shape[1], 1) / _EDGES_A_CELL
        self.cell = float(max(np.sqrt(size.prod() / cells), size.max() / cells, _SMALLEST_CELL))
        self._columns, self._rows = (size // self.cell).astype(np.int64) + 1
        edge, low, high = self._runs(*edges, pad=2 * TOUCH / self.cell)
        run, cell = spread(low, high)
        self._edges = edge[run[np.argsort(cell, kind="stable")]]
        counts = np.bincount(cell, minlength=self._columns * self._rows)
        self._first = np.append(0, np.cumsum(counts))

    def near(self, paths: Paths, reach: float = 0.0) -> tuple[Ints, Ints]:
        """Pairs of a path and an edge, with repeats: all within TOUCH or `reach`, and some more."""
        ends = paths.x + paths.length * paths.east, paths.y + paths.length * paths.north
        path, low, high = self._runs(paths.x, paths.y, *ends, pad=reach / self.cell)
        run, entry = spread(self._first.take(low), self._first.take(high))
        return path.take(run), self._edges.take(entry)

    def _runs(
        self, x0: Floats, y0: Floats, x1: Floats, y1: Floats, *, pad: float
    ) -> tuple[Ints, Ints, Ints]:
        """For each column that a segment crosses: the segment and the range of cells it meets."""
        x0, x1 = (x0 - self._origin[0]) / self.cell, (x1 - self._origin[0]) / self.cell
        y0, y1 = (y0 - self._origin[1]) / self.cell, (y1 - self._origin[1]) / self.cell
        west, width = np.minimum(x0, x1), np.abs(x1 - x0) + 1e-8
        y_west, slope = np.where(x0 <= x1, y0, y1), np.where(x0 <= x1, y1 - y0, y0 - y1) / width
        segment, column = spread(
            _whole(west - pad, self._columns), _whole(west + width + pad + 1, self._columns)
        )
        # The padded segment's lowest point in a column that began at its west end, and its rise.
        lowest = y_west + np.minimum(slope, 0) - (np.abs(slope) + 1) * pad
        rise = np.abs(slope) * (1 + 2 * pad) + 2 * pad + 1
        south = np.maximum(np.minimum(y0, y1) - pad, 0)
        north = np.minimum(np.maximum(y0, y1) + pad + 1, self._rows)
        low = lowest.take(segment) + slope.take(segment) * (column - west.take(segment))
        high = np.minimum(low + rise.take(segment), north.take(segment))
        low = np.maximum(low, south.take(segment))
        bottom = column * self._rows
        return segment, bottom + low.astype(np.int64), bottom + high.astype(np.int64)


def _whole(values: Floats, most: int) -> Ints:
    return np.asarray(np.clip(values, 0, most).astype(np.int64))
