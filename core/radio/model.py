"""The settings that decide which pairs of nodes can talk."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from enum import IntEnum
from numbers import Real
from typing import Any

import numpy as np

from ..paths.cover import Cover
from ..support import defaults
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.translation import tr
from .calibration.calibration import Calibration
from .calibration.file import read_calibration
from .modulation import delivery_ratio
from .presets import PRESETS, DataSheet, Radio

OVERRIDES = ("frequency", "tx_power", "sensitivity", "antenna_gain", "path_loss_exponent")
# In dB. A confidence already pays for the error of the prediction, so this is for fading alone.
FADE_MARGIN_WITH_CONFIDENCE = 6.0
_MICROMETRE = 1e-6
_SAME_BAND = 1.04  # the greatest ratio of two frequencies in it
# Root mean square errors in dB, over the campaigns of `scripts/benchmark loss`.
_ERROR_OF_EXPONENT, _ERROR_OF_SURROUNDINGS = 14.0, 10.0
_SURROUNDINGS = [Cover.OPEN, Cover.SUBURB, Cover.CITY, Cover.FOREST]


class LinkRule(IntEnum):
    LINE_OF_SIGHT = 0
    LINK_BUDGET = 1
    SURROUNDINGS = 2


@dataclass(frozen=True)
class LinkModel:
    """In metres, MHz, dBm, dBi and dB. A setting left at None is the preset's of `radio`.

    Line of sight uses `range`, `fresnel_clearance` and, for the Fresnel zone, the frequency.
    The two link budgets use the radio's settings, `fade_margin` and a `calibration`, which may be
    given as the path of its file. Model 1 has the exponent where model 2 has `surroundings`.
    `position_error`, `height_error` and `shadowing` are standard deviations, for chances.
    """

    link_model: LinkRule = LinkRule.LINE_OF_SIGHT
    range: float = defaults.RANGE
    fresnel_clearance: float = 0.0
    radio: Radio = Radio.IEEE_802_15_4
    frequency: float | None = None
    tx_power: float | None = None
    sensitivity: float | None = None
    antenna_gain: float | None = None
    path_loss_exponent: float | None = None
    fade_margin: float = 20.0
    position_error: float = 2.0
    height_error: float = 1.0
    shadowing: float | None = None
    surroundings: Cover = Cover.SUBURB
    calibration: Calibration | None = None

    def __post_init__(self) -> None:
        choices: dict[str, Any] = {
            "link_model": [*LinkRule],
            "radio": [*Radio],
            "surroundings": _SURROUNDINGS,
        }
        for name, options in choices.items():
            value = getattr(self, name)
            if value not in options:
                remedy = tr("Give a number from 0 to {most}.").format(most=len(options) - 1)
                raise _refusal(name, value, remedy)
            object.__setattr__(self, name, options[int(value)])
        for name, (least, most, remedy) in _bounds().items():
            value = getattr(self, name)
            if value is None and name in (*OVERRIDES, "shadowing"):
                continue
            if not isinstance(value, Real) or not least <= float(value) <= most:
                raise _refusal(name, value, remedy.format(least=least, most=most))
            object.__setattr__(self, name, float(value))
        if isinstance(self.calibration, (str, os.PathLike)):
            object.__setattr__(self, "calibration", read_calibration(self.calibration))
        if self.calibration is not None:
            self._adopt(self.calibration)

    def _adopt(self, calibration: Calibration) -> None:
        """A fit holds only for the settings that it was made with, so they become the model's."""
        if not isinstance(calibration, Calibration):
            raise _refusal("calibration", calibration, tr("Give the file that 'Calibrate' wrote."))
        if calibration.link_model != self.link_model:
            raise _mismatch("link_model", calibration.link_model, int(self.link_model))
        if not self.is_in_band(calibration.frequency):
            problem = tr("CALIBRATION was made for another band: {made:g} MHz, not {given:g} MHz.")
            raise InputError(
                problem.format(made=calibration.frequency, given=self.data_sheet.frequency),
                tr("Choose the RADIO or FREQUENCY of the survey, or calibrate for this band."),
            )
        name, made = "path_loss_exponent", calibration.path_loss_exponent
        if self.link_model is LinkRule.SURROUNDINGS:
            name, made = "surroundings", Cover(calibration.surroundings)
        if getattr(self, name) not in (made, getattr(LinkModel, name)):
            raise _mismatch(name, made, getattr(self, name))
        object.__setattr__(self, name, made)

    @property
    def data_sheet(self) -> DataSheet:
        """The preset with the overrides applied."""
        given = {name: getattr(self, name) for name in OVERRIDES}
        if self.link_model is LinkRule.SURROUNDINGS:
            del given["path_loss_exponent"]
        return replace(PRESETS[self.radio], **{k: v for k, v in given.items() if v is not None})

    def is_in_band(self, frequency: float) -> bool:
        return 1 / _SAME_BAND <= frequency / self.data_sheet.frequency <= _SAME_BAND

    @property
    def allowed_loss(self) -> float:
        """The most path loss, in dB, that still leaves the fade margin."""
        sheet = self.data_sheet
        return sheet.tx_power + 2 * sheet.antenna_gain - self.working_level - self.fade_margin

    @property
    def working_level(self) -> float:
        """The dBm from which a link works: the sensitivity, unless a calibration found another."""
        stated = self.data_sheet.sensitivity
        return stated + (self.calibration.shortfall_for(stated) if self.calibration else 0)

    def allowed_between(self, gain: Floats, power: Floats) -> Floats:
        """As `allowed_loss`, in the weaker direction of pairs. There is a row for each end."""
        spent = self.working_level + self.fade_margin
        return np.asarray(power.min(axis=0) + gain.sum(axis=0) - spent)

    @property
    def loss_error(self) -> float:
        """The standard deviation of the true loss about the predicted one, in dB."""
        if self.shadowing is not None:
            return self.shadowing
        if self.calibration is not None:
            return self.calibration.chance_error
        if self.link_model is LinkRule.SURROUNDINGS:
            return _ERROR_OF_SURROUNDINGS
        return _ERROR_OF_EXPONENT

    def margin(self, loss: Floats) -> Floats:
        """The dB to spare once the fade margin is set aside."""
        return self.allowed_loss - loss

    def pdr(self, loss: Floats) -> Floats:
        """The share of packets delivered in a fade as deep as the margin; NaN where unknown."""
        return self.pdr_at(self.margin(loss))

    def pdr_at(self, margin: Floats) -> Floats:
        """As `pdr`, from the margin."""
        modulation, known = self.data_sheet.modulation, ~np.isnan(margin)
        pdr = np.full(len(margin), np.nan)
        if modulation is not None:
            pdr[known] = delivery_ratio(margin[known], modulation)
        return pdr

    @property
    def reach(self) -> float:
        """The metres on the ground past which no pair links, however open the path."""
        if self.link_model is LinkRule.LINE_OF_SIGHT:
            return self.range + _MICROMETRE
        sheet, allowed = self.data_sheet, self.allowed_loss
        if self.link_model is LinkRule.SURROUNDINGS or self.calibration:
            sheet = replace(sheet, path_loss_exponent=2)
            allowed += self.calibration.floor if self.calibration else 0
        return sheet.distance_at(allowed) + _MICROMETRE


def _bounds() -> dict[str, tuple[float, float, str]]:
    """Wide enough for any real radio, narrow enough to catch a wrong unit or a lost sign."""
    return {
        "range": (0, 1e12, tr("Give a distance in metres, zero or more.")),
        "fresnel_clearance": (0, 1, tr("Give a share from {least} to {most}, such as 0.6.")),
        "frequency": (10, 100_000, tr("Give MHz from {least} to {most}: 2.4 GHz is 2400.")),
        "tx_power": (-100, 100, tr("Give dBm from {least} to {most}: 25 mW is 14 dBm.")),
        "sensitivity": (-200, 0, tr("Give dBm from {least} to {most}, with the minus sign.")),
        "antenna_gain": (-60, 60, tr("Give dBi from {least} to {most}.")),
        "path_loss_exponent": (0, 10, tr("Give a number up to {most}; free space is 2.")),
        "fade_margin": (0, 200, tr("Give dB from {least} to {most}.")),
        "position_error": (0, 1000, tr("Give metres from {least} to {most}.")),
        "height_error": (0, 1000, tr("Give metres from {least} to {most}.")),
        "shadowing": (0, 100, tr("Give dB from {least} to {most}.")),
    }


def _mismatch(name: str, made: float, given: float) -> InputError:
    problem = tr("CALIBRATION was made for {setting} {made:g}, not {given:g}.")
    return InputError(
        problem.format(setting=name.upper(), made=made, given=given),
        tr("Set {setting} to {made:g}, or calibrate again.").format(
            setting=name.upper(), made=made
        ),
    )


def _refusal(name: str, value: Any, remedy: str) -> InputError:
    shown = f"{value:g}" if isinstance(value, float) else value
    return InputError(tr("{setting} is {value}.").format(setting=name.upper(), value=shown), remedy)
