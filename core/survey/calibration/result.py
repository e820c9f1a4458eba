"""What `calibrate` found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...network.table import Shapes, Table
from ...radio.calibration.calibration import Calibration
from ...radio.calibration.file import calibration_text
from ...site.site import Site
from ...support.arrays import Bools, Floats, Ints

_LEAST_SPREAD = 1.2  # of the longest distance over the shortest


@dataclass(frozen=True, eq=False)
class CalibrationResult:
    """The arrays have a row for each row of the survey, and NaN where a value does not apply.

    `ends` are rows of the nodes of `site`, or -1. `measured`, `before` and `after` are losses in
    dB, and `unseen` is `after` by a fit that had not seen the row's path. A `silent` pair listened
    and heard nothing.
    """

    calibration: Calibration
    site: Site
    ends: Ints
    length: Floats
    measured: Floats
    silent: Bools
    before: Floats
    after: Floats
    unseen: Floats
    chance: Floats
    warnings: tuple[str, ...] = ()

    @property
    def compared(self) -> Bools:
        """The rows that have both a measured and a predicted loss."""
        return np.asarray(np.isfinite(self.measured) & np.isfinite(self.unseen))

    @property
    def error_before(self) -> float | None:
        """Root mean square, in dB."""
        return self._error(self.before)

    @property
    def error_after(self) -> float | None:
        """The same, cross-validated."""
        return self._error(self.unseen)

    @property
    def fitted_shadowing(self) -> float:
        return self.calibration.shadowing

    @property
    def slope(self) -> float | None:
        """A tenth of the fitted loss's rise for each tenfold distance, over the readings."""
        rows = np.isfinite(self.unseen)
        length = np.maximum(self.length[rows], 1)
        if not rows.any() or length.max() < _LEAST_SPREAD * length.min():
            return None
        return float(np.polyfit(10 * np.log10(length), self.after[rows], 1)[0])

    def table(self) -> Table:
        """OUTPUT. Its `to_frame` is a GeoDataFrame."""
        columns: dict[str, Any] = {"row": np.arange(1, len(self.ends) + 1, dtype=np.int64)}
        for name in ("length", "measured", "before", "after", "chance"):
            values = getattr(self, name)
            columns[name] = np.where(np.isfinite(values), values, np.nan)
        xy = np.vstack([self.site.nodes.xy, [np.nan, np.nan]])
        return Table(columns, Shapes.segments(xy, self.ends, self.site.nodes.crs))

    def calibration_file(self) -> str:
        """The text of the file that `LinkModel` takes as its `calibration`."""
        return calibration_text(self.calibration)

    def _error(self, predicted: Floats) -> float | None:
        errors = (predicted - self.measured)[self.compared]
        return float(np.sqrt(np.mean(errors**2))) if len(errors) else None
