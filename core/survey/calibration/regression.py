"""A linear fit with priors, to losses of which some are known only as "more" or "less than"."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, log_ndtr, logit

from ...paths.ragged import Table
from ...support.arrays import Bools, Floats

_EDGE = 3.0  # dB over which a receiver goes from hearing to not hearing
_LIMIT_DOUBT = 15.0  # dB by which the data sheet may be wrong about where that is
_STRAY, _STRAY_DOUBT = 0.02, 1.5  # the share of silences with another cause, and its logit's error
_SPREAD_DOUBT = 0.7  # of the logarithm of the standard deviation
_LEAST_SPREAD = 0.5  # dB
# Degrees of freedom of Student's distribution: a level or a reading may be far off, and rarely is.
_LEVEL_TAILS, _READING_TAILS = 2, 7


@dataclass(frozen=True, eq=False)
class Observations(Table):
    """In dB over free space. `excess` is NaN for a silent pair, and `limit` is where the data
    sheet says that hearing ends. Where a reading is `saturated`, the truth is that or less.
    """

    features: Floats
    excess: Floats
    limit: Floats
    saturated: Bools
    weight: Floats


@dataclass(frozen=True)
class Prior:
    """For each feature: its coefficient's mean, doubt and least value. The first is the level."""

    mean: Floats
    doubt: Floats
    least: Floats
    spread: float


@dataclass(frozen=True)
class Regression:
    """`spread` is the standard deviation of a new reading, the coefficients' error included.

    `expected` is each row's excess, as far as the fit can tell for those not read exactly.
    """

    coefficients: Floats
    spread: float
    expected: Floats


def regress(rows: Observations, prior: Prior) -> Regression:
    """The most probable coefficients, with a spread that allows for their having been fitted."""
    posterior, count = _Posterior(rows, prior), len(prior.mean)
    heard = posterior.heard
    reach = float(np.quantile((rows.excess - rows.limit)[heard], 0.9)) if heard.any() else 0.0
    start = [*np.zeros(count), np.log(prior.spread), reach / _LIMIT_DOUBT, logit(_STRAY)]
    least = [*((prior.least - prior.mean) / prior.doubt), np.log(_LEAST_SPREAD), None, -10]
    most = [*[None] * count, np.log(100), None, 0]
    best = minimize(posterior, start, jac=True, method="L-BFGS-B", bounds=[*zip(least, most)]).x
    variance = np.exp(2 * best[count])
    fitted = np.sum(posterior.information / (variance + posterior.information))
    return Regression(
        prior.mean + prior.doubt * best[:count],
        float(np.sqrt(variance * (1 + fitted / rows.weight.sum()))),
        posterior.expected(best),
    )


class _Posterior:
    """Called, it gives minus its logarithm and the gradient.

    The unknowns are the coefficients in units of their priors, the logarithm of the spread, the
    shift of the limit of hearing in units of its prior, and the logit of the stray silences' share.
    """

    def __init__(self, rows: Observations, prior: Prior) -> None:
        self._rows, self._spread = rows, prior.spread
        self._base, self._design = rows.features @ prior.mean, rows.features * prior.doubt
        self.heard = np.isfinite(rows.excess)
        gram = self._design.T @ (self._design * rows.weight[:, None])
        self.information = np.maximum(np.linalg.eigvalsh(gram), 0)

    def __call__(self, unknowns: Floats) -> tuple[float, Floats]:
        log_spread, reach, stray = unknowns[-3:]
        likelihood, by_mean, by_spread, by_limit, by_stray = self._likelihood(unknowns)
        weight, ratio = self._rows.weight, self.information / np.exp(2 * log_spread)
        off = np.array([log_spread - np.log(self._spread), reach, stray - logit(_STRAY)])
        doubts = np.append(np.ones(len(unknowns) - 3), [_SPREAD_DOUBT, 1, _STRAY_DOUBT])
        scaled = np.append(unknowns[:-3], off) / doubts
        # The determinant integrates the coefficients out, or few readings would seem exact.
        value = scaled @ scaled / 2 + np.log1p(ratio).sum() / 2 - weight @ likelihood
        others = [
            weight @ by_spread + np.sum(ratio / (1 + ratio)),
            weight @ by_limit * _LIMIT_DOUBT,
            weight @ by_stray,
        ]
        gradient = scaled / doubts - np.append((weight * by_mean) @ self._design, others)
        level, tails = unknowns[0], _LEVEL_TAILS
        value += (tails + 1) / 2 * np.log1p(level**2 / tails) - level**2 / 2
        gradient[0] += (tails + 1) * level / (tails + level**2) - level
        return float(value), gradient

    def expected(self, unknowns: Floats) -> Floats:
        by_mean = self._likelihood(unknowns)[1]
        inferred = self._mean(unknowns) + np.exp(2 * unknowns[-3]) * by_mean
        return np.where(self.heard & ~self._rows.saturated, self._rows.excess, inferred)

    def _mean(self, unknowns: Floats) -> Floats:
        return np.asarray(self._base + self._design @ unknowns[:-3])

    def _likelihood(self, unknowns: Floats) -> Floats:
        """Rows: its logarithm, and that by the mean, the spread, the limit and the strays."""
        rows, heard, mean = self._rows, self.heard, self._mean(unknowns)
        spread, stray = np.exp(unknowns[-3]), expit(unknowns[-1])
        found, z = np.zeros((5, len(rows))), np.nan_to_num(rows.excess - mean) / spread
        power, square = _READING_TAILS + 1, _READING_TAILS - 2 + z * z
        found[0] = -power / 2 * np.log(square) - unknowns[-3]
        found[1:3] = power * z / square / spread, power * z * z / square - 1
        below, hazard = _tail(z[rows.saturated])
        found[:3, rows.saturated] = below, -hazard / spread, -hazard * z[rows.saturated]
        if heard.all():
            # A log that lists no silences says nothing of where hearing ends.
            return found
        limit = rows.limit + unknowns[-2] * _LIMIT_DOUBT
        within, hazard = _tail((limit - rows.excess)[heard] / _EDGE)
        found[0, heard] += within + np.log1p(-stray)
        found[3, heard], found[4, heard] = hazard / _EDGE, -stray
        width = np.hypot(spread, _EDGE)
        z = (mean - limit)[~heard] / width
        past, hazard = _tail(z)
        silent = stray + (1 - stray) * np.exp(past)
        pull = (1 - stray / silent) * hazard
        found[:, ~heard] = (
            np.log(silent),
            pull / width,
            -pull * z * (spread / width) ** 2,
            -pull / width,
            stray * (1 - silent) / silent,
        )
        return found


def _tail(z: Floats) -> tuple[Floats, Floats]:
    """The logarithm of the normal distribution function, and its derivative."""
    logarithm = log_ndtr(z)
    return logarithm, np.exp(-z * z / 2 - logarithm) / np.sqrt(2 * np.pi)
