"""What in a log, or in its fit, the user should know before planning on it."""

from __future__ import annotations

import numpy as np

from ...radio.loss.terms import Terms
from ...radio.model import LinkModel
from ...support.arrays import Bools
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import Minor
from ...support.wording import number
from ..logs.log import Log
from .fit import Evidence
from .result import CalibrationResult

_ONE_SPOT = 0.1  # metres
_FAR_OFF = 25.0  # dB
_FLAT, _DISCOUNTED = 1.8, 0.3  # a slope, and a weight
_NEAR_THE_LIMIT, _MANY = 5.0, 0.2  # dB, and a share of the readings
_UNHEARABLE, _STRAYS = 8.0, 0.05  # the same


def warn_of_radio(log: Log, model: LinkModel, progress: Progress) -> None:
    if np.isfinite(log.levels.frequency) and not model.is_in_band(log.levels.frequency):
        text = tr(
            "{layer} was logged at {logged} MHz, but the radio is set to {given} MHz. Set RADIO "
            "and FREQUENCY to those of the survey."
        )
        logged, given = map(number, (log.levels.frequency, model.data_sheet.frequency))
        progress.warn(text.format(layer=log.sheet.label, logged=logged, given=given))
    levels, least = log.levels.level[np.isfinite(log.levels.level)], model.data_sheet.sensitivity
    if (count := np.count_nonzero(levels < least - _UNHEARABLE)) > _STRAYS * len(levels):
        text = tr(
            "{count} readings of {layer} are far below the radio's sensitivity of {least:g} dBm, "
            "so another radio took them. Set RADIO to that of the survey."
        )
        progress.warn(text.format(count=count, layer=log.sheet.label, least=least))


def usable_rows(terms: Terms, evidence: Evidence, progress: Progress) -> Bools:
    """Those that have a reading, two distinct ends and a finite prediction."""
    read = np.isfinite(evidence.loss) | np.isfinite(evidence.pdr)
    on_one_spot, blocked = terms.distance < _ONE_SPOT, np.isinf(terms.obstruction)
    if count := np.count_nonzero(read & on_one_spot):
        text = tr("Readings left out because both ends are on one spot: {count}.")
        progress.warn(Minor(text.format(count=count)))
    if count := np.count_nonzero(np.isfinite(evidence.loss) & blocked):
        text = tr(
            "Readings left out because the model lets no signal past obstacles without a height: "
            "{count}. Set OBSTACLE_HEIGHT."
        )
        progress.warn(text.format(count=count))
    return np.asarray(read & ~on_one_spot & ~blocked)


def warn_of_fit(result: CalibrationResult, evidence: Evidence, progress: Progress) -> None:
    """`evidence` is that of the rows that were fitted."""
    if not result.compared.any():
        return
    shift = float(np.mean((result.measured - result.before)[result.compared]))
    if abs(shift) > _FAR_OFF:
        text = tr(
            "The measured losses differ from the predicted ones by {shift} dB on average. Check "
            "RADIO, TX_POWER, the gains and the heights: a fault in them is fitted into the loss."
        )
        progress.warn(text.format(shift=number(shift, 0)))
    if result.slope is not None and result.slope < _FLAT:
        text = tr(
            "The fitted slope is {slope}, below free space's 2, so far links may look better than "
            "they are. Check for an RSSI that stops at the noise floor, and for missing silences."
        )
        progress.warn(text.format(slope=number(result.slope, 1)))
    fit = result.calibration
    if fit.obstruction_weight < _DISCOUNTED or (
        fit.terrain_weight < _DISCOUNTED and "TERRAIN" in fit.layers
    ):
        text = tr(
            "The readings show little of the loss that the terrain or the buildings should cause, "
            "so the fit discounts it. Check their heights, and measure links that pass behind them."
        )
        progress.warn(text)
    faint = np.mean(evidence.limit - evidence.loss < _NEAR_THE_LIMIT)
    if faint > _MANY and not result.silent.any():
        text = tr(
            "{share} % of the readings are near the radio's sensitivity, and no row says where "
            "nothing was heard, so far links may look better than they are. Add such rows, with "
            "a pdr of 0."
        )
        progress.warn(text.format(share=number(100 * float(faint), 0)))
