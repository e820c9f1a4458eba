"""Means over the runs of a simulation, with 95 % confidence intervals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtri, stdtrit

from ...support.arrays import Floats, Ints

_UPPER = 0.975


@dataclass(frozen=True, eq=False)
class Estimate:
    """Numbers, or arrays with one for each sensor. NaN without packets; the ends need two runs."""

    value: Any
    low: Any
    high: Any


def means(totals: Floats | Ints, counts: Ints) -> tuple[Estimate, Estimate]:
    """Total over count for each sensor, and the mean of those. A row is a run, a column a sensor.

    Packets of one run are not independent, so the interval is Student's, from the spread of runs.
    """
    seen = counts.any(axis=0)
    usual_count = np.where(seen, counts.mean(axis=0), np.nan)
    value = totals.mean(axis=0) / usual_count
    deviations = (totals - value * counts) / usual_count
    each = _with_interval(value, deviations)
    if not seen.any():
        return each, Estimate(np.nan, np.nan, np.nan)
    return each, _with_interval(value[seen].mean(), deviations[:, seen].mean(axis=1))


def shares(hits: Ints, counts: Ints) -> tuple[Estimate, Estimate]:
    """`means` for a probability. Runs that lose nothing have no spread, yet prove no certainty."""
    each, overall = means(hits, counts)
    return _at_least_wilson(each, counts.sum(axis=0)), _at_least_wilson(overall, counts.sum())


def _with_interval(value: Any, deviations: Floats) -> Estimate:
    runs = len(deviations)
    half = np.nan
    if runs > 1:
        half = stdtrit(runs - 1, _UPPER) * deviations.std(axis=0, ddof=1) / np.sqrt(runs)
    return Estimate(value, np.maximum(value - half, 0), value + half)


def _at_least_wilson(share: Estimate, count: Any) -> Estimate:
    weight = ndtri(_UPPER) ** 2 / np.maximum(count, 1)
    centre = (share.value + weight / 2) / (1 + weight)
    half = np.sqrt(weight * share.value * (1 - share.value) + weight**2 / 4) / (1 + weight)
    low, high = np.minimum(share.low, centre - half), np.maximum(share.high, centre + half)
    return Estimate(share.value, np.clip(low, 0, 1), np.clip(high, 0, 1))
