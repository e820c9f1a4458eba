"""A relief as one antenna's sweep reads it: in single precision, and without a projection."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ...support.arrays import Floats, clamped
from ..relief import Relief

_INSIDE = 0.002  # cells; more than single precision rounds a place on a raster by


@dataclass(frozen=True, eq=False)
class LocalCells:
    """A raster's `to_cells` near `origin`, as a quadratic: a metre out at 100 km.

    `terms` has a row for each of x, y, x², xy and y², and a column for column and row.
    """

    origin: Floats
    cell: Floats
    terms: Floats

    @classmethod
    def fitted(cls, to_cells: Callable[[Floats], Floats], origin: Floats, xy: Floats) -> LocalCells:
        """True at the origin, and as nearly as can be at the points `xy`."""
        cells = to_cells(np.vstack([origin, xy]))
        scale = np.abs(xy - origin).max() + 1
        x, y = (xy - origin).T / scale
        powers = np.column_stack([x, y, x * x, x * y, y * y])
        terms = np.linalg.lstsq(powers, cells[1:] - cells[0], rcond=1e-9)[0]
        return cls(origin, cells[0], terms / scale ** np.array([[1], [1], [2], [2], [2]]))

    def __call__(self, xy: Floats) -> Floats:
        x, y = xy[:, 0] - self.origin[0], xy[:, 1] - self.origin[1]
        return np.column_stack([at + run + bow for at, run, bow in self.along(x, y)])

    def along(self, x: Any, y: Any) -> list[tuple[float, Any, Any]]:
        """For column and row, `at`, `run` and `bow`: t times (x, y) is at + t run + t² bow."""
        return [
            (at, a * x + b * y, (c * x + d * y) * x + e * y * y)
            for at, (a, b, c, d, e) in zip(self.cell.tolist(), self.terms.T.tolist())
        ]


class Surface(Relief):
    """Several times as fast as a `Relief` of at least two cells each way, and a little less exact.

    Its edge goes on for ever, and nodata spoils all four squares around it.
    """

    def at(self, column: Any, row: Any) -> Any:
        (north_west, north_east, south_west, south_east), across, down = self._square(column, row)
        upper = _between(north_west, north_east, across)
        return _between(upper, _between(south_west, south_east, across), down)

    def gradient(self, column: Any, row: Any) -> tuple[Any, Any]:
        """The rise for a column, and for a row."""
        (north_west, north_east, south_west, south_east), across, down = self._square(column, row)
        return (
            _between(north_east - north_west, south_east - south_west, down),
            _between(south_west - north_west, south_east - north_east, across),
        )

    def _square(self, column: Any, row: Any) -> tuple[list[Any], Any, Any]:
        """The four centres' heights around each place, and how far across and down it lies."""
        rows, columns = self.heights.shape
        # The window stays a view: a copy would cost more than a narrow sweep of it does.
        stride = self.heights.strides[0] // self.heights.itemsize
        flat = as_strided(self.heights, ((rows - 1) * stride + columns,), (self.heights.itemsize,))
        across = clamped(column.astype(np.float32, copy=False), 0, columns - 1 - _INSIDE)
        down = clamped(row.astype(np.float32, copy=False), 0, rows - 1 - _INSIDE)
        west, north = np.floor(across), np.floor(down)
        across -= west
        down -= north
        cell = (north.astype(np.int32) * stride + west.astype(np.int32)).astype(np.intp)
        return (
            [flat[start:].take(cell, mode="wrap") for start in (0, 1, stride, stride + 1)],
            across,
            down,
        )


def _between(start: Any, end: Any, weight: Any) -> Any:
    """In place of `end`."""
    end -= start
    end *= weight
    end += start
    return end
