"""A path's loss, taken apart into what a calibration weighs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.ragged import Table
from ...support.arrays import Floats


@dataclass(frozen=True, eq=False)
class Terms(Table):
    """`distance` is the metres between the antennas. The rest are dB that add up to the loss.

    `terrain` is the bare ground's part, `clutter` that of the surroundings or the exponent, and
    `obstruction` what mapped buildings and woods add to them, infinite where nothing gets past.
    """

    distance: Floats
    free_space: Floats
    terrain: Floats
    clutter: Floats
    obstruction: Floats

    @property
    def total(self) -> Floats:
        return np.asarray(self.free_space + self.terrain + self.clutter + self.obstruction)
