"""Other models of path loss, in dB from MHz and metres. They share no code with ours."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

OPEN, SUBURB, CITY, FOREST = range(4)


def free_space(frequency, length):
    return 20 * np.log10(frequency * length) - 27.552


def hata(frequency, length, heights, surroundings):
    """For a small city, with COST 231's constants past 1500 MHz. A forest counts as a suburb."""
    band, high, low = np.log10(frequency), np.log10(heights.max(axis=0)), heights.min(axis=0)
    loss = 46.3 + 33.9 * band if frequency > 1500 else 69.55 + 26.16 * band
    loss += (44.9 - 6.55 * high) * np.log10(length / 1000) - 13.82 * high
    loss -= (1.1 * band - 0.7) * low - (1.56 * band - 0.8)
    if surroundings == OPEN:
        return loss - (4.78 * band**2 - 18.33 * band + 40.94)
    return loss if surroundings == CITY else loss - 2 * np.log10(frequency / 28) ** 2 - 5.4


def statistical_clutter(frequency, length, percent=50):
    """ITU-R P.2108 (3.2), at one end. It is meant for paths from 250 m and from 500 MHz."""

    def at(km):
        gigahertz = frequency / 1000
        long = -2 * np.log10(gigahertz**-5 * 10**-12.5 + 10**-16.5)
        short = 32.98 + 23.9 * np.log10(km) + 3 * np.log10(gigahertz)
        a, b = 10 ** (-0.2 * long), 10 ** (-0.2 * short)
        return -5 * np.log10(a + b) + np.sqrt((16 * a + 36 * b) / (a + b)) * ndtri(percent / 100)

    return np.maximum(np.minimum(at(length / 1000), at(2)), 0)
