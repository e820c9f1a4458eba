"""What a link model says of a batch of paths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..paths.paths import Paths
from ..paths.ragged import Table
from ..support.arrays import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class Verdicts(Table):
    """`reason` and `raise_by` mean something only for paths that are not `feasible`.

    `chance` is NaN until it has been worked out, which is done for the feasible ones alone.
    """

    first: Ints
    second: Ints
    length: Floats
    feasible: Bools
    nodata: Bools
    loss: Floats
    reason: Ints
    raise_by: Floats
    chance: Floats

    @classmethod
    def on(
        cls, paths: Paths, feasible: Bools, nodata: Bools, loss: Floats, reason: Ints, rise: Floats
    ) -> Verdicts:
        """The `rise` is rounded up to a centimetre, so that the figure shown still clears."""
        raise_by = np.where(np.isfinite(rise), np.ceil(rise * 100) / 100, np.nan)
        found = feasible, nodata, loss, reason, raise_by, np.full(len(paths), np.nan)
        return cls(paths.first, paths.second, paths.length, *found)
