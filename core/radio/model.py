"""The settings that decide which pairs of nodes can talk."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from numbers import Real
from typing import Any

import numpy as np

from ..support import defaults
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.translation import tr
from .modulation import delivery_ratio
from .presets import PRESETS, DataSheet, Radio

OVERRIDES = ("frequency", "tx_power", "sensitivity", "antenna_gain", "path_loss_exponent")
_MICROMETRE = 1e-6
_SHADOWING = 8.0  # dB


class LinkRule(IntEnum):
    LINE_OF_SIGHT = 0
    LINK_BUDGET = 1


@dataclass(frozen=True)
class LinkModel:
    """In metres, MHz, dBm, dBi and dB. A setting left at None is the preset's of `radio`.

    Line of sight uses `range`, `fresnel_clearance` and, for the Fresnel zone, the frequency.
    The link budget uses the radio's settings and `fade_margin`.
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

    def __post_init__(self) -> None:
        for name, options in (("link_model", LinkRule), ("radio", Radio)):
            value = getattr(self, name)
            if value not in list(options):
                remedy = tr("Give a number from 0 to {most}.").format(most=len(options) - 1)
                raise _refusal(name, value, remedy)
            object.__setattr__(self, name, options(value))
        for name, (least, most, remedy) in _bounds().items():
            value = getattr(self, name)
            if value is None and name in (*OVERRIDES, "shadowing"):
                continue
            if not isinstance(value, Real) or not least <= float(value) <= most:
                raise _refusal(name, value, remedy.format(least=least, most=most))
            object.__setattr__(self, name, float(value))

    @property
    def data_sheet(self) -> DataSheet:
        """The preset with the overrides applied."""
        given = {name: getattr(self, name) for name in OVERRIDES}
        return replace(PRESETS[self.radio], **{k: v for k, v in given.items() if v is not None})

    @property
    def allowed_loss(self) -> float:
        """The most path loss, in dB, that still leaves the fade margin."""
        sheet = self.data_sheet
        return sheet.tx_power + 2 * sheet.antenna_gain - sheet.sensitivity - self.fade_margin

    @property
    def loss_error(self) -> float:
        """The standard deviation of the true loss about the predicted one, in dB."""
        return _SHADOWING if self.shadowing is None else self.shadowing

    def margin(self, loss: Floats) -> Floats:
        """The dB to spare once the fade margin is set aside."""
        return self.allowed_loss - loss

    def pdr(self, loss: Floats) -> Floats:
        """The share of packets delivered in a fade as deep as the margin; NaN where unknown."""
        modulation, known = self.data_sheet.modulation, ~np.isnan(loss)
        pdr = np.full(len(loss), np.nan)
        if modulation is not None:
            pdr[known] = delivery_ratio(self.margin(loss[known]), modulation)
        return pdr

    @property
    def reach(self) -> float:
        """The metres on the ground past which no pair links, however open the path."""
        if self.link_model is LinkRule.LINE_OF_SIGHT:
            return self.range + _MICROMETRE
        return self.data_sheet.distance_at(self.allowed_loss) + _MICROMETRE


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


def _refusal(name: str, value: Any, remedy: str) -> InputError:
    shown = f"{value:g}" if isinstance(value, float) else value
    return InputError(tr("{setting} is {value}.").format(setting=name.upper(), value=shown), remedy)
