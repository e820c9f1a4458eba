"""What unmapped houses, trees and hedges cost: a median for each kind of surroundings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.cover import Cover
from ...support.arrays import Floats

_STREET = 27.0  # metres wide, as ITU-R P.2108 assumes
_CLEAR = 5.0  # metres; a shorter path has no clutter in it


@dataclass(frozen=True)
class _Kind:
    """`height` is that of the clutter in P.2108, in metres.

    `onsets` are the metres over which the clutter of the lower and of the higher antenna sets in.
    They are those over which a clear line becomes unlikely in Report ITU-R M.2135: 36 in streets,
    200 in suburbs, and 1000 in the country, of which a tenth runs below the clutter.
    """

    height: float
    onsets: tuple[float, float]


_KINDS = {
    Cover.OPEN: _Kind(10, (100, 1000)),
    Cover.SUBURB: _Kind(10, (36, 200)),
    Cover.CITY: _Kind(15, (36, 200)),
    Cover.FOREST: _Kind(15, (36, 200)),
}


def clutter_loss(
    cover: Cover, frequency: float, length: Floats, heights: Floats, effective: Floats
) -> Floats:
    """dB: the greater of the loss at the two ends and that over the roofs between them.

    `heights` are above the ground and `effective` above the smooth earth, a row for each end.
    """
    if cover is Cover.WATER:
        return np.zeros(len(length))
    between = _set_in(length, _KINDS[cover].onsets[1]) * hata(cover, frequency, length, effective)
    return np.asarray(np.maximum(end_loss(cover, frequency, length, heights), between))


def end_loss(cover: Cover, frequency: float, length: Floats, heights: Floats) -> Floats:
    """P.2108's height-gain loss at both ends, as far as a path so short has room for it."""
    if cover is Cover.WATER:
        return np.zeros(len(length))
    kind, loss = _KINDS[cover], np.zeros(len(length))
    for height, onset in zip((heights.min(axis=0), heights.max(axis=0)), kind.onsets):
        full = below_roofs(frequency, height, kind.height)
        if cover is Cover.OPEN:
            # Near the ground the open form would lose more than a suburb does.
            full = np.minimum(full, in_the_open(frequency, height, kind.height))
        loss += full * _set_in(length, onset)
    return loss


def below_roofs(frequency: float, height: Floats, roofs: float, street: float = _STREET) -> Floats:
    """P.2108 (3.1) among buildings or trees: diffraction down from their tops."""
    depth = np.maximum(roofs - height, 0)
    parameter = 0.342 * np.sqrt(frequency / 1000 * depth * np.degrees(np.arctan(depth / street)))
    return np.asarray(20 / np.log(10) * (np.arcsinh(parameter - 0.1) + np.arcsinh(0.1)))


def in_the_open(frequency: float, height: Floats, clutter: float) -> Floats:
    """P.2108 (3.1) in open country."""
    decades = -np.log10(np.clip(height / clutter, 1e-6, 1))
    return np.asarray((21.8 + 6.2 * np.log10(frequency / 1000)) * decades)


def hata(cover: Cover, frequency: float, length: Floats, heights: Floats) -> Floats:
    """The dB by which Hata's loss exceeds free space; a forest counts as a suburb.

    The lower antenna's gain past 10 m is that of the extension in Report ITU-R SM.2028.
    """
    low, high = np.maximum(heights.min(axis=0), 1), np.log10(np.maximum(heights.max(axis=0), 1))
    band, distance = np.log10(frequency), np.log10(np.maximum(length, 1) / 1000)
    gain = (1.1 * band - 0.7) * np.minimum(low, 10) - (1.56 * band - 0.8)
    gain += 20 * np.log10(np.maximum(low / 10, 1))
    city = 69.55 + 26.16 * band - 13.82 * high - gain + (44.9 - 6.55 * high) * distance
    band_of_relief = np.log10(np.clip(frequency, 150, 2000))
    relief = {
        Cover.CITY: 0,
        Cover.OPEN: 4.78 * band_of_relief**2 - 18.33 * band_of_relief + 40.94,
    }.get(cover, 2 * (band_of_relief - np.log10(28)) ** 2 + 5.4)
    return np.asarray(np.maximum(city - relief - (32.45 + 20 * band + 20 * distance), 0))


def _set_in(length: Floats, onset: float) -> Floats:
    return np.asarray(-np.expm1(-np.maximum(length - _CLEAR, 0) / onset))
