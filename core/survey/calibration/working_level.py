"""At what level links really work, from rows that have a delivery."""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr

from ...support.arrays import Bools, Floats

_EDGE = 4.0  # dB; how sharply links of one measured level are expected to begin to work


def working_level(
    predicted: Floats, measured: Floats, works: Bools, weight: Floats, shadowing: float
) -> tuple[float, float]:
    """The dB above the sensitivity at which half of the links work, and the spread about that.

    `predicted` and `measured` are each row's dB above the sensitivity. The measured ones tell
    most, so they give a first answer. Predictions are what a plan has, so they give the last.
    """
    heard = np.isfinite(measured)
    level, edge = _probit(measured[heard], works[heard], weight[heard], (0, _EDGE), (8, 0.7))
    guess = level, float(np.hypot(shadowing, edge if not works[heard].all() else 0))
    return _probit(predicted, works, weight, guess, (3, 0.2))


def _probit(
    headroom: Floats,
    works: Bools,
    weight: Floats,
    guess: tuple[float, float],
    doubts: tuple[float, float],
) -> tuple[float, float]:
    """The most probable level and spread. `doubts` are in dB, and in the spread's logarithm."""
    sign = np.where(works, 1.0, -1.0)

    def unscaled(unknowns: Floats) -> tuple[float, float]:
        level, spread = unknowns * doubts
        return float(guess[0] + level), float(guess[1] * np.exp(spread))

    def surprise(unknowns: Floats) -> float:
        level, spread = unscaled(unknowns)
        return float(
            unknowns @ unknowns / 2 - weight @ log_ndtr(sign * (headroom - level) / spread)
        )

    return unscaled(minimize(surprise, [0, 0], method="L-BFGS-B", bounds=[(-20, 20), (-5, 5)]).x)
