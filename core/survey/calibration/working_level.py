"""At what level links really work, from rows that have a delivery."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr

from ...paths.ragged import Table
from ...support.arrays import Bools, Floats

_EDGE = 4.0  # dB; how sharply links of one measured level are expected to begin to work
_LEVEL_DOUBT = 15.0  # dB by which the data sheet may be wrong about that level
_SHIFT_DOUBT = 4.0  # dB by which predicted and measured levels may disagree about it
_SPREAD_DOUBT = 0.3  # of a logarithm


@dataclass(frozen=True, eq=False)
class Trials(Table):
    """Whether each row's link works, the row's weight, and the dB of error that is its own."""

    works: Bools
    weight: Floats
    blur: Floats


@dataclass(frozen=True)
class _Edge:
    """Half of the links work at `level`, and `spread` is about it; `doubt` is the level's error."""

    level: float
    doubt: float
    spread: float


def working_level(
    predicted: Floats, measured: Floats, trials: Trials, shadowing: float
) -> tuple[float, float]:
    """The dB above the sensitivity at which half of the links work, and the spread about that.

    `predicted` and `measured` are each row's dB above the sensitivity. The measured ones tell
    most, so they give a first answer. Predictions are what a plan has, so they give the last.
    """
    heard = np.isfinite(measured)
    edge = _Edge(0, 0 if trials.works.all() else _LEVEL_DOUBT, 0)
    if not trials.works[heard].all():
        sharp = replace(trials, blur=0 * trials.blur).take(heard)
        edge = _probit(measured[heard], sharp, _Edge(0, _LEVEL_DOUBT, _EDGE))
    doubt, spread = np.hypot([edge.doubt, edge.spread], [_SHIFT_DOUBT, shadowing]).tolist()
    edge = _probit(predicted, trials, _Edge(edge.level, doubt, spread))
    return edge.level, float(np.hypot(edge.spread, edge.doubt))


def _probit(headroom: Floats, trials: Trials, prior: _Edge) -> _Edge:
    """The most probable edge, with the doubt that the curvature there leaves."""
    sign = np.where(trials.works, 1.0, -1.0)

    def unscaled(unknowns: Floats) -> tuple[float, float]:
        level, spread = unknowns * (prior.doubt, _SPREAD_DOUBT)
        return float(prior.level + level), float(prior.spread * np.exp(spread))

    def surprise(unknowns: Floats) -> float:
        level, spread = unscaled(unknowns)
        likelihood = log_ndtr(sign * (headroom - level) / np.hypot(spread, trials.blur))
        return float(unknowns @ unknowns / 2 - trials.weight @ likelihood)

    best = minimize(surprise, [0, 0], method="L-BFGS-B", bounds=[(-20, 20), (-8, 8)]).x
    step = np.array([0.01, 0])
    curvature = (surprise(best + step) - 2 * surprise(best) + surprise(best - step)) / step[0] ** 2
    level, spread = unscaled(best)
    return _Edge(level, prior.doubt / float(np.sqrt(max(curvature, 1))), spread)
