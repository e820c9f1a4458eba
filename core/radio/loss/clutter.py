"""What unmapped houses, trees and hedges cost: a median for each kind of surroundings."""

from __future__ import annotations

import numpy as np

from ...paths.cover import Cover
from ...support.arrays import Floats, clamped

_CLEAR = 5.0  # metres; a shorter path has no clutter in it
# Metres, from ITU-R P.2108: the width of a street, and the height of the clutter.
_STREET = 27.0
_HEIGHTS = {Cover.OPEN: 10, Cover.SUBURB: 10, Cover.CITY: 15, Cover.FOREST: 15}
# Metres over which a clear line from a mast becomes unlikely, from Report ITU-R M.2135.
_SUBURBAN_SIGHT, _RURAL_SIGHT = 200.0, 1000.0


def clutter_loss(
    cover: Cover, frequency: float, length: Floats, heights: Floats, effective: Floats
) -> Floats:
    """dB: the greater of the loss at the two ends and that over the roofs between them.

    `heights` are above the ground and `effective` above the smooth earth, a row for each end.
    """
    if cover is Cover.WATER:
        return np.zeros(len(length))
    onsets = _onsets(cover, length)
    between = onsets[1] * hata(cover, frequency, length, effective)
    return np.asarray(np.maximum(_at_the_ends(cover, frequency, heights, onsets), between))


def end_loss(cover: Cover, frequency: float, length: Floats, heights: Floats) -> Floats:
    """P.2108's height-gain loss at both ends, as far as a path so short has room for it."""
    if cover is Cover.WATER:
        return np.zeros(len(length))
    return _at_the_ends(cover, frequency, heights, _onsets(cover, length))


def _at_the_ends(
    cover: Cover, frequency: float, heights: Floats, onsets: tuple[Floats, Floats]
) -> Floats:
    clutter, loss = _HEIGHTS[cover], np.zeros(heights.shape[1])
    for each, onset in zip((heights.min(axis=0), heights.max(axis=0)), onsets):
        rows = np.flatnonzero(each < clutter)
        height = each.take(rows)
        full = below_roofs(frequency, height, clutter)
        if cover is Cover.OPEN:
            # Near the ground the open form would lose more than a suburb does.
            full = np.minimum(full, in_the_open(frequency, height, clutter))
        loss[rows] += full * onset.take(rows)
    return loss


def below_roofs(frequency: float, height: Floats, roofs: float, street: float = _STREET) -> Floats:
    """P.2108 (3.1) among buildings or trees: diffraction down from their tops."""
    depth = np.maximum(roofs - height, 0)
    parameter = 0.342 * np.sqrt(frequency / 1000 * depth * np.degrees(np.arctan(depth / street)))
    return np.asarray(20 / np.log(10) * (np.arcsinh(parameter - 0.1) + np.arcsinh(0.1)))


def in_the_open(frequency: float, height: Floats, clutter: float) -> Floats:
    """P.2108 (3.1) in open country."""
    decades = -np.log10(clamped(height / clutter, 1e-6, 1))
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


def _onsets(cover: Cover, length: Floats) -> tuple[Floats, Floats]:
    """How much of its clutter, from 0 to 1, the lower and the higher antenna have on their path."""
    run = np.maximum(length - _CLEAR, 0)
    if cover is Cover.OPEN:
        return -np.expm1(-run / _SUBURBAN_SIGHT), -np.expm1(-run / _RURAL_SIGHT)
    # The chance that the nearest of scattered obstacles, typically half a street away, is passed.
    return -np.expm1(-((2 * run / _STREET) ** 2)), -np.expm1(-run / _SUBURBAN_SIGHT)
