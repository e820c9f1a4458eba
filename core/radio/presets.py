"""The radios that a planner can start from, and what distance alone costs them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import Floats
from .modulation import Modulation

LIGHT_SPEED = 299.792458  # metres a microsecond, so that dividing by MHz gives metres
_NEAREST = 1.0  # metres; closer antennas are not in each other's far field
BREAKPOINT = 8.0  # metres; where IEEE 802.15.4's two-slope model leaves free space


class Radio(IntEnum):
    IEEE_802_15_4 = 0
    IEEE_802_15_4_AMPLIFIED = 1
    SUB_GHZ_FSK = 2
    LORA_SF7 = 3
    LORA_SF12 = 4


@dataclass(frozen=True)
class DataSheet:
    """In MHz, dBm and dBi. `modulation` is None where there is no formula for its errors."""

    frequency: float
    tx_power: float
    sensitivity: float
    path_loss_exponent: float
    modulation: Modulation | None
    antenna_gain: float = 0.0

    @property
    def wavelength(self) -> float:
        return LIGHT_SPEED / self.frequency

    def free_space(self, metres: ArrayLike) -> Floats:
        """dB."""
        distance = np.maximum(np.asarray(metres, dtype=float), _NEAREST)
        return np.asarray(20 * np.log10(4 * np.pi * distance / self.wavelength))

    def distance_loss(self, metres: ArrayLike) -> Floats:
        """dB: free space up to the breakpoint, then the exponent; never less than free space."""
        decades = np.log10(np.maximum(np.asarray(metres, dtype=float) / BREAKPOINT, 1))
        excess = 10 * max(self.path_loss_exponent - 2, 0) * decades
        return np.asarray(self.free_space(metres) + excess)

    def distance_at(self, loss: float) -> float:
        """The metres at which `distance_loss` grows to `loss`."""
        beyond = loss - float(self.distance_loss(BREAKPOINT))
        exponent = max(self.path_loss_exponent, 2) if beyond > 0 else 2
        return float(BREAKPOINT * 10 ** (beyond / (10 * exponent)))


PRESETS = {
    Radio.IEEE_802_15_4: DataSheet(2440, 0, -98.8, 3.3, Modulation.OQPSK),
    Radio.IEEE_802_15_4_AMPLIFIED: DataSheet(2440, 8, -100, 3.3, Modulation.OQPSK),
    Radio.SUB_GHZ_FSK: DataSheet(868, 14, -110, 2.7, Modulation.FSK),
    Radio.LORA_SF7: DataSheet(868, 14, -123, 2.7, None),
    Radio.LORA_SF12: DataSheet(868, 14, -136, 2.7, None),
}
