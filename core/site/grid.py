"""Where the points of the metric frame fall among a raster's cells."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..network.frame import Frame, degrees_crs, reproject
from ..support.arrays import Floats
from .raster import Raster


@dataclass(frozen=True, eq=False)
class Grid:
    """Call it on metres, shape (n, 2), for fractional (column, row); whole numbers are centres.

    Where the raster's x comes round again every `period` (0 if never), the x nearest to `near_x`
    is used, so that the antimeridian is no seam.
    """

    frame: Frame
    crs: str | None
    first_centre: Floats
    steps: Floats
    period: float = 0.0
    near_x: float = 0.0

    @classmethod
    def of(cls, raster: Raster, frame: Frame, site: Floats) -> Grid:
        x, x_by_column, x_by_row, y, y_by_column, y_by_row = raster.corner_to_xy
        steps = np.array([[x_by_column, y_by_column], [x_by_row, y_by_row]])
        crs = raster.crs or frame.crs
        grid = cls(frame, crs, np.array([x, y]) + steps.sum(axis=0) / 2, steps)
        period = _period(crs)
        if not period:
            return grid
        middle = grid.xy(np.array([[raster.width, raster.height]]) / 2)[0, 0]
        near_x = replace(grid, period=period, near_x=middle)._raster_xy(site[:1])[0, 0]
        return replace(grid, period=period, near_x=near_x)

    def __call__(self, metres: Floats) -> Floats:
        x, y = (self._raster_xy(metres) - self.first_centre).T
        (a, b), (c, d) = self.steps
        return np.asarray(np.column_stack([x * d - y * c, y * a - x * b]) / (a * d - b * c))

    def xy(self, cells: Floats) -> Floats:
        """Positions in the raster's CRS."""
        return np.asarray(self.first_centre + cells @ self.steps)

    def metres(self, cells: Floats) -> Floats:
        return self.frame.to_metres(reproject(self.xy(cells), self.crs, self.frame.crs))

    def shifted(self, column: int, row: int) -> Grid:
        """The grid whose first cell is this one's (column, row)."""
        return replace(self, first_centre=self.xy(np.array([[column, row]], dtype=float))[0])

    @property
    def columns_round_earth(self) -> int:
        """After how many columns the raster would come round again; 0 if never."""
        return round(self.period / abs(self.steps[0, 0])) if self.steps[0, 1] == 0 else 0

    def _raster_xy(self, metres: Floats) -> Floats:
        xy = reproject(self.frame.from_metres(metres), self.frame.crs, self.crs)
        if self.period:
            xy = xy - np.round((xy[:, :1] - self.near_x) / self.period) * (self.period, 0)
        return xy


def _period(crs: str | None) -> float:
    """The width of the world in a CRS whose x is proportional to longitude, else 0."""
    if crs is None:
        return 0.0
    places = np.array([[0.0, 0.0], [90.0, 0.0], [90.0, 45.0], [45.0, 45.0]])
    zero, quarter, north, eighth = reproject(places, degrees_crs(crs), crs)[:, 0]
    cylindrical = np.allclose([north - zero, 2 * (eighth - zero)], quarter - zero, rtol=1e-9)
    return float(4 * abs(quarter - zero)) if cylindrical else 0.0
