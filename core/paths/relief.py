"""An elevation raster, read between its cell centres."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..site.site import Terrain
from ..support.arrays import Floats

_ON_THE_LINE = 1e-7  # cells
_STRAY = 0.001  # cells that a straight leg may be off the true path, which curves on the raster
_GAUGE = 1000.0  # metres


@dataclass(frozen=True, eq=False)
class Relief:
    """A window of the terrain whose first cell is at `corner`, as (column, row).

    `leg` is the metres over which a path may be drawn straight on the raster, and
    `cells_a_metre` the most cell borders that it crosses for each metre.
    """

    heights: np.ndarray[Any, Any]
    to_cells: Callable[[Floats], Floats]
    corner: Floats
    leg: float
    cells_a_metre: float

    @classmethod
    def of(cls, terrain: Terrain, xy: Floats) -> Relief:
        points = _lattice(xy)
        centre = terrain.to_cells(points)
        stray, cells = 0.0, 0.0
        for heading in np.radians([0, 45, 90, 135]):
            half = _GAUGE / 2 * np.array([np.cos(heading), np.sin(heading)])
            before, after = terrain.to_cells(points - half), terrain.to_cells(points + half)
            stray = np.fmax.reduce(np.abs((before + after) / 2 - centre), None, initial=stray)
            cells = np.fmax.reduce(np.abs(after - before).sum(axis=1), initial=cells)
        # Straying grows with the square of the length.
        leg = _GAUGE * np.sqrt(_STRAY / max(stray, 1e-300))
        return cls(terrain.heights, terrain.to_cells, np.zeros(2), max(leg, 10.0), cells / _GAUGE)

    def cells(self, xy: Floats) -> Floats:
        return np.asarray(self.to_cells(xy) - self.corner)

    def around(self, xy: Floats) -> Relief:
        """A view of just what the paths among these points cross, light enough to send away."""
        cells = self.cells(_lattice(xy))
        low, high = cells.min(axis=0), cells.max(axis=0)
        margin = 2 + 0.05 * (high - low).max()
        size = np.array(self.heights.shape[::-1])
        low = np.clip(low - margin, 0, size - 1).astype(np.int64)
        high = np.clip(high + margin + 1, low + 1, size).astype(np.int64)
        window = self.heights[low[1] : high[1], low[0] : high[0]]
        return replace(self, heights=window, corner=self.corner + low)

    def at(self, column: Floats, row: Floats) -> Floats:
        """Bilinear heights; NaN off the raster and wherever a nodata cell would have any weight."""
        rows, columns = self.heights.shape
        west, east, across = _neighbours(column, columns)
        north, south, down = _neighbours(row, rows)
        upper, lower = (self.heights[each, west].astype(float) for each in (north, south))
        upper += across * (self.heights[north, east] - upper)
        lower += across * (self.heights[south, east] - lower)
        return np.asarray(upper + down * (lower - upper))


def _neighbours(position: Floats, count: int) -> tuple[Any, Any, Floats]:
    """The cells before and after each position, one cell twice at its centre, and the weight."""
    inner = np.clip(position, 0, count - 1)
    before = (inner + _ON_THE_LINE).astype(np.int64)
    weight = inner - before
    after = before + (weight > _ON_THE_LINE)
    weight[np.abs(position - inner) > 0.5 + _ON_THE_LINE] = np.nan
    return before, after, weight


def _lattice(xy: Floats) -> Floats:
    """Points spread over the box around `xy`."""
    x, y = np.linspace(xy.min(axis=0), xy.max(axis=0), 5).T
    return np.column_stack([np.repeat(x, len(y)), np.tile(y, len(x))])
