"""The site's own path loss, and the link budget that reproduces it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..paths.ground import Ground
from ..paths.paths import Antennas, Paths
from ..radio.loss.diffraction import Horizon
from ..radio.model import LinkModel, LinkRule
from ..radio.presets import BREAKPOINT
from ..support.arrays import Floats

_NEAREST = 0.1  # metres; a map cannot tell the distance of nodes closer than this
_LEAST_SPREAD = 1.2  # of the longest distance over the shortest
_FREE_SPACE, _STEEPEST = 2.0, 10.0
_MOST_GAIN = 60.0
_SIGMAS_FOR_95_PERCENT = 1.645


@dataclass(frozen=True)
class PathLossFit:
    """RSSI = `rssi_at_1m` - 10 `exponent` log10(metres), in dBm, over `count` one-way links.

    `shadowing` is the standard deviation about that line in dB, and `exponent_error` the standard
    error of the exponent. `model` is the link budget that gives the same RSSI on open ground, as
    nearly as one can, with a fade margin that covers 95 % of the shadowing.
    """

    exponent: float
    exponent_error: float
    rssi_at_1m: float
    shadowing: float
    count: int
    model: LinkModel


def fit_path_loss(
    length: Floats, height: Floats, ground: Floats, rssi: Floats, radio: LinkModel
) -> PathLossFit | None:
    """Least squares; None unless three links or more, of different lengths, have an RSSI.

    `height` and `ground` have a column for each end, and may be NaN.
    """
    climb = np.nan_to_num(np.diff(height)[:, 0]) + np.nan_to_num(np.diff(ground)[:, 0])
    metres = np.hypot(length, climb)
    usable = np.isfinite(rssi) & (metres >= _NEAREST)
    metres, rssi = metres[usable], rssi[usable]
    if len(metres) < 3 or metres.max() < _LEAST_SPREAD * metres.min():
        return None
    decibels = 10 * np.log10(metres)
    slope, intercept = np.polyfit(decibels, rssi, 1)
    shadowing = float(np.sqrt(np.sum((rssi - intercept - slope * decibels) ** 2) / (len(rssi) - 2)))
    # The link budget takes off a loss for the ground itself, which the measured RSSI holds already.
    lifted = rssi + _ground_loss(length[usable], height[usable], radio.data_sheet.wavelength)
    return PathLossFit(
        exponent=float(-slope),
        exponent_error=shadowing / float(np.std(decibels) * np.sqrt(len(rssi))),
        rssi_at_1m=float(intercept),
        shadowing=shadowing,
        count=len(rssi),
        model=_link_budget(decibels, lifted, shadowing, radio),
    )


def _link_budget(decibels: Floats, rssi: Floats, shadowing: float, radio: LinkModel) -> LinkModel:
    """The budget's curve is a line only past its breakpoint, so it is made to meet the fit there.

    The values are rounded as they will be shown and typed.
    """
    slope, intercept = np.polyfit(decibels, rssi, 1)
    model = replace(
        radio,
        link_model=LinkRule.LINK_BUDGET,
        path_loss_exponent=round(float(np.clip(-slope, _FREE_SPACE, _STEEPEST)), 2),
        fade_margin=round(_SIGMAS_FOR_95_PERCENT * shadowing, 1),
    )
    anchor = max(decibels.mean(), 10 * np.log10(BREAKPOINT))
    sheet = model.data_sheet
    gains = intercept + slope * anchor + sheet.distance_loss(10 ** (anchor / 10)) - sheet.tx_power
    return replace(model, antenna_gain=round(float(np.clip(gains / 2, -_MOST_GAIN, _MOST_GAIN)), 2))


def _ground_loss(length: Floats, height: Floats, wavelength: float) -> Floats:
    """dB of diffraction over level ground; none where a height is unknown."""
    known = np.flatnonzero(np.isfinite(height).all(axis=1))
    xy = np.zeros((2 * len(known), 2))
    xy[1::2, 0] = length[known]
    rows = np.arange(len(xy))
    antennas = Antennas(rows, xy, np.zeros(len(xy)), height[known].ravel())
    paths = Paths.between(antennas, rows[::2], rows[1::2])
    horizon = Horizon.of(Ground(None, antennas).level_profile(paths), paths.length, wavelength)
    loss = np.zeros(len(length))
    loss[known] = horizon.loss(paths.length, wavelength)
    return loss
