"""When two costs count as equal, and how far a bound may be rounded up."""

from __future__ import annotations

import math

import numpy as np

from ..support.arrays import Floats

TOLERANCE = 1e-9
"""Costs closer than this share of their size count as equal: the arithmetic can tell no more."""


def rounded_up(bound: float, grain: float) -> float:
    """Every plan costs a whole number of grains, so a bound rounds up to the next."""
    if not grain:
        return bound
    grains = bound / grain
    return grain * math.ceil(grains - min(TOLERANCE * grains, 0.5) - 1e-6)


def cost_grain(costs: Floats) -> float:
    """The largest amount that divides every cost, or 0 if none is worth having."""
    distinct = np.unique(costs)
    if len(distinct) == 1:
        return float(distinct[0])
    for decimals in range(7):
        scaled = distinct * 10**decimals
        whole = np.rint(scaled)
        if len(distinct) and whole[-1] < 1e12 and np.allclose(scaled, whole, rtol=1e-13, atol=0):
            return float(np.gcd.reduce(whole.astype(np.int64)) / 10**decimals)
    return 0.0
