"""The cells of a coverage map, and how large they may be."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from ...paths.ragged import spread
from ...site.repair import parts
from ...support.arrays import Bools, Floats, Ints
from ...support.errors import InputError, LimitError
from ...support.translation import tr
from ...support.wording import number

MAX_CELLS = 25_000_000
"""The most cells of a map, which then takes about 1.5 GiB."""

_ROUND_SIZES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class CellGrid:
    """Square cells of `size` metres in the metric frame, in rows from the north."""

    west: float
    north: float
    size: float
    rows: int
    columns: int

    @classmethod
    def over(cls, box: Floats, size: float) -> CellGrid:
        """`box` holds the south-west and north-east corners. Cells start at multiples of `size`."""
        low, high = np.floor(box[0] / size + 1e-6), np.ceil(box[1] / size - 1e-6)
        high = np.maximum(high, low + 1)
        columns, rows = (int(each) for each in high - low)
        return cls(float(low[0] * size), float(high[1] * size), size, rows, columns)

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    def centres(self, row: Ints, column: Ints) -> Floats:
        x, y = self.west + (column + 0.5) * self.size, self.north - (row + 0.5) * self.size
        return np.column_stack([x, y])

    def places(self, xy: Floats) -> tuple[Floats, Floats]:
        """Fractional rows and columns, where whole numbers are centres."""
        x, y = xy.T
        return (self.north - y) / self.size - 0.5, (x - self.west) / self.size - 0.5

    def inside(self, area: Any) -> Bools:
        """The cells whose centres are in a valid polygon or multipolygon."""
        flips = np.zeros((self.rows, self.columns + 1), dtype=bool)
        for ring in (each for part in parts(area) for each in (part.exterior, *part.interiors)):
            rows, columns = self.places(np.asarray(ring.coords))
            reached = np.clip(np.ceil([rows[:-1], rows[1:]]), 0, self.rows).astype(np.int64)
            edge, row = spread(reached.min(axis=0), reached.max(axis=0))
            along = (row - rows[edge]) / np.diff(rows)[edge]
            column = np.ceil(columns[edge] + along * np.diff(columns)[edge]).clip(0, self.columns)
            np.logical_xor.at(flips, (row, column.astype(np.int64)), True)
        return np.ascontiguousarray(np.logical_xor.accumulate(flips, axis=1)[:, :-1])


def check_cell_size(size: Any, box: Floats) -> None:
    if not (isinstance(size, Real) and 0 < float(size) < math.inf):
        raise InputError(
            tr("{setting} is {value}.").format(setting="CELL_SIZE", value=size),
            tr("Give metres above zero, or leave it empty."),
        )
    grid = CellGrid.over(box, max(float(size), 1e-9))
    if grid.rows * grid.columns > MAX_CELLS:
        problem = tr(
            "With a CELL_SIZE of {size:g} m the map has {columns:,} by {rows:,} cells; the limit "
            "is {limit} million."
        )
        raise LimitError(
            problem.format(**vars(grid), limit=MAX_CELLS // 1_000_000),
            tr("Set CELL_SIZE to {size} m or more, or give a smaller AREA.").format(
                size=number(size_for(box, MAX_CELLS))
            ),
        )


def size_for(box: Floats, most_cells: float, least: float = 0.01) -> float:
    """The smallest round cell size, from `least` up, with which the box has so few cells."""
    decade = 10.0 ** math.floor(math.log10(least))
    while True:
        for size in (round(each * decade, 6) for each in _ROUND_SIZES):
            if size >= least and math.prod(CellGrid.over(box, size).shape) <= most_cells:
                return size
        decade *= 10
