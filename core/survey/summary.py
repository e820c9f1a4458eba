"""What a survey changed and what to do next, in plain words."""

from __future__ import annotations

from ..support.translation import tr
from ..support.wording import number
from .apply import SurveyResult
from .fit import PathLossFit

_VAGUE_EXPONENT = 0.3
_TELLING = 8  # links


def survey_summary(result: SurveyResult) -> list[str]:
    measured = result.confirmed + result.added + result.removed + result.still_out
    sentences = [
        tr(
            "Measured pairs: {measured}. Predicted links confirmed: {confirmed}; removed: "
            "{removed}. Links added: {added}. Links now: {links}."
        ).format(
            measured=measured,
            confirmed=result.confirmed,
            removed=result.removed,
            added=result.added,
            links=len(result.network.links),
        )
    ]
    if result.one_way:
        text = tr("Pairs measured in one direction only, which then decides: {count}.")
        sentences.append(text.format(count=result.one_way))
    if result.fit is None:
        text = tr(
            "No path loss was fitted. That takes RSSI_FIELD, and three links or more of known and "
            "different lengths."
        )
        return [*sentences, text]
    return [*sentences, *_fit_summary(result.fit)]


def survey_warnings(result: SurveyResult) -> list[str]:
    warnings, fit = [], result.fit
    if result.expected >= _TELLING and result.confirmed < result.expected / 2:
        text = tr(
            "Of {count} predicted links that were measured, {confirmed} work, where their chances "
            "promised {expected}. Unmeasured links are then less sure than stated. Check the test "
            "radios, or run 'Calibrate' and build the links again."
        )
        count, expected = result.confirmed + result.removed, round(result.expected)
        warnings.append(text.format(count=count, confirmed=result.confirmed, expected=expected))
    if fit and fit.exponent_error > _VAGUE_EXPONENT:
        text = tr("The exponent is uncertain by ±{error}. Measure more links, short and long.")
        warnings.append(text.format(error=number(fit.exponent_error)))
    if fit and fit.exponent < 2:
        warnings.append(
            tr(
                "The fitted exponent is below free space's 2. Weak links that were never heard, "
                "or antennas that differ, can flatten a fit like this."
            )
        )
    return warnings


def _fit_summary(fit: PathLossFit) -> list[str]:
    return [
        tr(
            "Fitted to {count} one-way links: path-loss exponent {exponent}, shadowing "
            "{shadowing} dB, and {rssi} dBm at 1 m."
        ).format(
            count=fit.count,
            exponent=number(fit.exponent),
            shadowing=number(fit.shadowing, 1),
            rssi=number(fit.rssi_at_1m, 1),
        ),
        tr(
            "That exponent includes the buildings and hills on the measured links, so it is no "
            "setting for a link model. To predict other links from this survey, run 'Calibrate' "
            "(relayplan:calibrate) with your site's layers, RADIO {radio} and {frequency} MHz."
        ).format(radio=int(fit.model.radio), frequency=number(fit.model.data_sheet.frequency)),
    ]
