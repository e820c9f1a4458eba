"""Rays from one antenna over the ground, which say where a path between them may be obstructed.

Seen from the antenna, ground x metres away stands at the angle (height - top) / x - x / 2R. It
is above the sight line to a place just where that angle is greater than the place's own.
"""

from __future__ import annotations

from copy import copy
from functools import cached_property
from typing import Any

import numpy as np

from ...support.arrays import clamped
from ..paths import EARTH_RADIUS
from .surface import LocalCells, Surface

_ANGLE_UNIT = 2.0**-26  # an angle is a rise over a distance, here from -30 to 30
_STEEPEST = 30.0
_POINTS_AT_ONCE = 30_000  # so few that the arrays stay in the processor's cache
# So near a place, the ground under a ray is not that under its own path.
_LAST_STEPS = 1.5
_BLOCKS = 3  # of each size, before a place


class Fan:
    """So many `rays` between two `headings`, read every `step` metres out to `radius`.

    The tangents of half their angles from the middle one are evenly spaced, so that no place
    needs an arc tangent. Its arrays have a row for each step and a column for each ray.
    """

    def __init__(
        self,
        surface: Surface,
        cells: LocalCells,
        top: float,
        headings: tuple[float, float],
        rays: int,
        step: float,
        radius: float,
    ) -> None:
        self.surface, self.cells, self.top, self.step = surface, cells, top, step
        self._rays, self._middle = rays, (headings[0] + headings[1]) / 2
        self._edge = float(np.tan((headings[1] - headings[0]) / 4))
        angles = self._middle + 2 * np.arctan(np.linspace(-self._edge, self._edge, rays))
        self._distance = np.arange(1, radius / step + 2, dtype=np.float32)[:, None] * float(step)
        ways = np.cos(angles).astype(np.float32), np.sin(angles).astype(np.float32)
        lines = cells.along(*ways)
        parts = len(self._distance) * self._rays // _POINTS_AT_ONCE + 1
        heights = [
            surface.at(*(at + x * (run + x * bow) for at, run, bow in lines)) - top
            for x in np.array_split(self._distance, parts)
        ]
        self._heights = _bridged(np.concatenate(heights))
        self._angles = self._heights / self._distance - self._distance / (2 * EARTH_RADIUS)

    def out_to(self, radius: float) -> Fan:
        """The same rays, cut short before their `crests` and `moments` are asked for."""
        short, steps = copy(self), int(radius / self.step) + 2
        short._distance, short._heights = self._distance[:steps], self._heights[:steps]
        short._angles = self._angles[:steps]
        return short

    def ray_to(self, x: Any, y: Any, length: Any = 1) -> Any:
        """The fractional ray on which each of these offsets from the antenna, so long, lies."""
        east, north = float(np.cos(self._middle)), float(np.sin(self._middle))
        aside = (east * y - north * x) / (length + east * x + north * y)
        half = (self._rays - 1) / 2
        return clamped(aside * (half / self._edge) + half, 0, self._rays - 1.001)

    def hides(self, ray: Any, length: Any, rise: Any) -> Any:
        """Whether both rays beside each place, `rise` metres above the antenna, are cut off."""
        before = self._steps_before(length) * (self._rays - 1) + ray.astype(np.intp)
        return self._skyline.take(before) > rise / length - length / (2 * EARTH_RADIUS)

    def crests(self, ray: Any, length: Any) -> tuple[Any, Any, Any]:
        """The distance and angle of the steepest ground in each stretch of the nearest ray.

        A place has a column. Its stretches cover the ray, and double in length away from each end.
        The third array is odd where the ground is less steep a step before and after.
        """
        blocks, stretches = self._blocks
        wanted = stretches.take(self._steps_before(length), axis=1)
        wanted += (ray + 0.5).astype(np.intp)
        halves = blocks.take(wanted).view(np.int32).reshape(*wanted.shape, 2)
        distance, angle = (
            (halves[..., 0] >> 1).astype(np.float32),
            halves[..., 1].astype(np.float32),
        )
        distance *= self.step
        angle *= _ANGLE_UNIT
        return distance, angle, halves[..., 0]

    def moments(self, ray: Any, length: Any, end: Any) -> tuple[Any, Any]:
        """The means of h and of h t from the antenna, t = 0, to each place, where h is `end`.

        h is the ground's height above the antenna.
        """
        steps = (length / self.step).astype(np.intp)
        left = ray.astype(np.intp)
        cell, weight = steps * self._rays + left, ray - left
        last, area, moment = (
            each.take(cell) * (1 - weight) + each.take(cell + 1) * weight for each in self._sums
        )
        reached = steps * self.step
        rest = (length - reached) / 2
        area, moment = area + rest * (last + end), moment + rest * (last * reached + end * length)
        # The trapezoid rule misses this much of a product of two straight lines.
        foot = self._sums[0][0, 0]
        moment -= (self.step**2 * (last - foot) + 4 * rest**2 * (end - last)) / 6
        return area / length, moment / length**2

    def _steps_before(self, length: Any) -> Any:
        return np.maximum(length / self.step - _LAST_STEPS, 0).astype(np.intp)

    @cached_property
    def _skyline(self) -> Any:
        """By the number of steps, the lower of two neighbouring rays' horizons."""
        horizon = np.maximum.accumulate(self._angles)
        lower = np.minimum(horizon[:, :-1], horizon[:, 1:])
        return np.concatenate([np.full_like(lower[:1], -np.inf), lower])

    @cached_property
    def _blocks(self) -> tuple[Any, Any]:
        """The steepest point in every block of 1, 2, 4… steps, and the blocks for each place.

        A point is its angle and its step in one number, so that a maximum carries the step along.
        """
        count = len(self._distance)
        angles = (clamped(self._angles, -_STEEPEST, _STEEPEST) / _ANGLE_UNIT).astype(np.int64)
        level = angles << 32 | np.arange(1, count + 1, dtype=np.int64)[:, None] << 1
        level[1:-1] |= angles[1:-1] > np.maximum(angles[:-2], angles[2:])
        nothing = np.full((1, self._rays), int(-_STEEPEST / _ANGLE_UNIT) << 32 | 2, dtype=np.int64)
        levels, whole, start = [nothing], np.arange(count + 1), 1
        stretches: list[Any] = []
        while len(level):
            # The nearer blocks of a size are covered by those of half the size.
            back = range(_BLOCKS if stretches else 1, 2 * _BLOCKS)
            wanted = [*(whole - each for each in back), np.where(whole > 2 * _BLOCKS, 1, -1)]
            stretches += [np.where(each < 0, 0, start + each) for each in wanted]
            levels.append(level)
            start, whole, paired = start + len(level), whole // 2, len(level) // 2 * 2
            level = np.maximum(level[0:paired:2], level[1:paired:2])
        used = [each for each in stretches if each.any()]
        return np.concatenate(levels), np.array(used, dtype=np.intp) * self._rays

    @cached_property
    def _sums(self) -> list[Any]:
        """From step 0: the heights, and the integrals of height and of height times distance."""
        foot = self.surface.at(*self.cells.cell[:, None]) - self.top
        first = np.where(np.isnan(foot), self._heights[:1], foot)
        heights = np.concatenate([first, self._heights])
        weighted = heights * np.concatenate([self._distance[:1] * 0, self._distance])
        return [
            heights,
            *((each.cumsum(0) - (each + each[0]) / 2) * self.step for each in (heights, weighted)),
        ]


def _bridged(heights: Any) -> Any:
    """Each gap along a ray filled from its two edges."""
    if not np.isnan(heights).any():
        return heights
    steps = np.arange(len(heights))
    for ray in heights.T:
        gap = np.isnan(ray)
        if gap.any():
            ray[gap] = -1.0 if gap.all() else np.interp(steps[gap], steps[~gap], ray[~gap])
    return heights
