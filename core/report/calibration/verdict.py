"""A calibration in plain words."""

from __future__ import annotations

import numpy as np

from ...support.translation import tr
from ...support.warnings import Doubt
from ...support.wording import number
from ...survey.calibration.result import CalibrationResult

_FEW, _FEW_DELIVERIES = 20, 50


def calibration_verdict(result: CalibrationResult) -> list[str]:
    """The first sentence is the headline."""
    before, after = result.error_before, result.error_after
    doubts = [Doubt.of(text) for text in result.warnings]
    if before is None or after is None:
        text = tr("No level was measured, so there is no error to show. Rows predicted: {count}.")
        return [text.format(count=np.isfinite(result.before).sum()), *doubts]
    count, calibration = int(result.compared.sum()), result.calibration
    sentences = [
        tr(
            "On {count} readings, the error of the predicted loss was {before} dB and is now "
            "{after} dB."
        ).format(count=count, before=number(before, 1), after=number(after, 1)),
        *doubts,
        tr("The error after the fit is measured on readings that it had not seen."),
    ]
    if result.silent.any():
        text = tr(
            "Rows in which nothing was heard count as more loss than the radio bears: {count}. "
            "They have no level to compare, so they can raise that error while mending the fit."
        )
        sentences.append(text.format(count=result.silent.sum()))
    if calibration.shortfall:
        text = tr("By the deliveries, links work from {level} dB above the radio's sensitivity.")
        sentences.append(text.format(level=number(calibration.shortfall, 1)))
        if calibration.readings < _FEW_DELIVERIES:
            sentences.append(
                tr("From so few rows, that level and the chances err on the hopeful side.")
            )
    if count < _FEW:
        sentences.append(tr("With so few readings, the fit stays close to the model's own shape."))
    text = tr(
        "Give the calibration file as CALIBRATION to 'Plan' or 'Build links', with the same "
        "radio and layers. It was measured from {nearest} to {farthest} m."
    )
    nearest, farthest = (number(each, 0) for each in (calibration.nearest, calibration.farthest))
    return [*sentences, text.format(nearest=nearest, farthest=farthest)]
