"""From predicted and measured losses to a `Calibration`."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...paths.ragged import Table
from ...radio.calibration.calibration import Calibration
from ...radio.loss.terms import Terms
from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from ..readings import MIN_PDR
from .local import fit_local
from .regression import Observations, Prior, regress
from .working_level import Trials, working_level

# Of the level and the slope in dB, and of the weights of terrain, clutter and obstruction.
_DOUBTS = np.array([6, 7, 0.5, 0.5, 0.35])
# Free space rises 20 dB a decade, so the loss still grows with distance.
_LEAST = np.array([-900, -15, 0.01, 0.01, 0.01])
_MOST = np.array([900, 900, 10, 10, 10])
_FOLDS = 5
_WORTH_OF_FIT = 5  # readings; of its spread, beside their cross-validated errors
_SAME_PLACE = 1 / 32  # of a path's length


@dataclass(frozen=True, eq=False)
class Evidence(Table):
    """A row a reading. `loss` is NaN for a silent pair, and `pdr` where it was not measured.

    A row with a delivery above 0 and no loss tells only whether the pair works.
    `limit` is the loss at which the data sheet's sensitivity is reached. A `saturated` reading's
    true loss may be less. `start` and `end` are the antennas, as points in space. `blur` is the
    error in dB that a chance adds for the doubt about those.
    """

    loss: Floats
    limit: Floats
    saturated: Bools
    pdr: Floats
    start: Floats
    end: Floats
    blur: Floats


def fit_calibration(
    terms: Terms, evidence: Evidence, earlier: Calibration, progress: Progress
) -> tuple[Calibration, Floats]:
    """The fit, and each row's loss by a fit that left out its path and a fifth of the others.

    `earlier` is what was believed before, and holds wherever the readings say little.
    """
    path = _paths(evidence, terms.distance)
    weight = 1 / np.bincount(path)[path]
    fold = np.random.default_rng(0).permutation(path.max() + 1)[path] % _FOLDS
    on_loss = weight * (np.isfinite(evidence.loss) | (evidence.pdr == 0))
    fitted, expected = _fit(terms, evidence, on_loss, earlier)
    unseen = np.empty(len(terms))
    for each in np.unique(fold):
        progress.check()
        progress.report(each / (_FOLDS + 1))
        out, kept = fold == each, fold != each
        others, _ = _fit(terms.take(kept), evidence.take(kept), on_loss[kept], earlier)
        unseen[out] = others.loss(terms.take(out))
    ends, residual = np.array([evidence.start, evidence.end]), expected - fitted.loss(terms)
    local = fit_local(ends, residual, on_loss, fold, progress)
    fitted = replace(fitted, radius=local.radius, anchors=local.anchors)
    unseen += local.unseen
    exact = np.isfinite(evidence.loss) & ~evidence.saturated
    if exact.any() and not np.any(evidence.pdr == 0):
        # The fit discounts wild readings, but a chance must allow for them.
        squares = np.append((evidence.loss - unseen)[exact] ** 2, fitted.shadowing**2)
        square = np.average(squares, weights=np.append(weight[exact], _WORTH_OF_FIT))
        spread = max(fitted.shadowing, float(np.sqrt(square)))
        fitted = replace(fitted, shadowing=spread, chance_error=spread)
    return _with_working_level(fitted, evidence, weight, unseen), unseen


def _fit(
    terms: Terms, evidence: Evidence, weight: Floats, earlier: Calibration
) -> tuple[Calibration, Floats]:
    """With each row's loss, as far as the fit can tell for a silent pair."""
    if not weight.any():
        return earlier, earlier.loss(terms)
    distance = np.maximum(terms.distance, 1)
    decades = np.log10(distance / distance.min())
    columns = np.column_stack([decades, terms.terrain, terms.clutter, terms.obstruction])
    # Centred, so that the level alone answers for a constant error such as a cable's loss.
    middle = np.average(columns, axis=0, weights=weight)
    excess, limit = (each - terms.free_space for each in (evidence.loss, evidence.limit))
    features = np.column_stack([np.ones(len(terms)), columns - middle])
    level = np.average(earlier.loss(terms) - terms.free_space, weights=weight)
    weights = earlier.terrain_weight, earlier.clutter_weight, earlier.obstruction_weight
    prior = Prior(np.array([level, earlier.slope, *weights]), _DOUBTS, _LEAST, earlier.shadowing)
    found = regress(Observations(features, excess, limit, evidence.saturated, weight), prior)
    level, slope, terrain, clutter, obstruction = np.minimum(found.coefficients, _MOST).tolist()
    heard = excess[np.isfinite(excess)]
    fitted = replace(
        earlier,
        shadowing=found.spread,
        chance_error=found.spread,
        readings=len(terms),
        level=float(level - middle @ [slope, terrain, clutter, obstruction]),
        slope=slope,
        terrain_weight=terrain,
        clutter_weight=clutter,
        obstruction_weight=obstruction,
        nearest=float(distance.min()),
        farthest=float(distance.max()),
        most_terrain=float(terms.terrain.max()),
        most_obstruction=max(float(terms.obstruction.max()), 0),
        floor=max(0.0, -float(np.quantile(heard, 0.1))) if len(heard) else 0.0,
        anchors=(),
    )
    return fitted, terms.free_space + found.expected


def _with_working_level(
    fitted: Calibration, evidence: Evidence, weight: Floats, unseen: Floats
) -> Calibration:
    """Where the only deliveries are the zeros of silent pairs, a pair that was heard works.

    That is weak evidence, so it may raise the level and never lowers it.
    """
    pdr, only_silences = evidence.pdr, not np.any(evidence.pdr > 0)
    if np.isnan(pdr).all():
        return fitted
    if only_silences:
        pdr = np.where(np.isfinite(evidence.loss), 1, pdr)
    rows = np.isfinite(pdr)
    predicted, measured = ((evidence.limit - loss)[rows] for loss in (unseen, evidence.loss))
    trials = Trials(pdr[rows] >= MIN_PDR, weight[rows], evidence.blur[rows])
    shortfall, error = working_level(predicted, measured, trials, fitted.shadowing)
    shortfall = max(shortfall, 0) if only_silences else shortfall
    return replace(fitted, shortfall=shortfall, chance_error=error)


def _paths(evidence: Evidence, distance: Floats) -> Ints:
    """One number for the rows between the same two places, in either direction.

    A thousand packets from one spot say little more than one, so they count as one together.
    """
    cell = 2 ** np.round(np.log2(np.maximum(distance, 1) * _SAME_PLACE))[:, None]
    start, end = np.round(evidence.start / cell), np.round(evidence.end / cell)
    keys = np.hstack([cell, start + end, np.abs(start - end)])
    return np.asarray(np.unique(keys, axis=0, return_inverse=True)[1].ravel(), dtype=np.int64)
