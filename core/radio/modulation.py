"""Bit and packet error rates in white Gaussian noise. Signal-to-noise ratios are in dB."""

from __future__ import annotations

from enum import Enum
from functools import cache
from math import comb

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import Floats

REFERENCE_BYTES = 131
"""The long packet whose delivery `pdr` is."""


class Modulation(Enum):
    OQPSK = "O-QPSK"
    FSK = "FSK"


# At its sensitivity, a radio loses one in a hundred runs of so many bits: IEEE 802.15.4 tests
# packets of 20 bytes, and the data sheets of sub-GHz chips such as the CC1310 count single bits.
_BITS_TESTED = {Modulation.OQPSK: 8 * 20, Modulation.FSK: 1}
_LOST_AT_SENSITIVITY = 0.01


def bit_error_rate(snr: ArrayLike, modulation: Modulation = Modulation.OQPSK) -> Floats:
    """O-QPSK after IEEE 802.15.4-2006, E.4.1.7; FSK is binary and detected without coherence."""
    # Past 40 dB either formula is zero to the last bit; the cap keeps the power from overflowing.
    ratio = 10 ** (np.minimum(np.asarray(snr, dtype=float), 40) / 10)
    if modulation is Modulation.FSK:
        return np.asarray(np.exp(-ratio / 2) / 2)
    terms = ((-1) ** k * comb(16, k) * np.exp(20 * ratio * (1 / k - 1)) for k in range(2, 17))
    return np.asarray(np.clip(sum(terms) * 8 / 15 / 16, 0, 0.5))


def packet_error_rate(
    snr: ArrayLike, packet_bytes: int = REFERENCE_BYTES, modulation: Modulation = Modulation.OQPSK
) -> Floats:
    """The chance that at least one of a packet's bits is wrong."""
    return np.asarray(-np.expm1(8 * packet_bytes * np.log1p(-bit_error_rate(snr, modulation))))


def delivery_ratio(margin: ArrayLike, modulation: Modulation) -> Floats:
    """The share of packets that arrive when the signal is `margin` dB above the sensitivity."""
    snr = np.asarray(margin, dtype=float) + _snr_at_sensitivity(modulation)
    return np.asarray(1 - packet_error_rate(snr, modulation=modulation))


@cache
def _snr_at_sensitivity(modulation: Modulation) -> float:
    snr = np.linspace(-5, 20, 25_001)
    lost = 1 - (1 - bit_error_rate(snr, modulation)) ** _BITS_TESTED[modulation]
    return float(snr[np.argmax(lost <= _LOST_AT_SENSITIVITY)])
