"""Straight lines between antennas."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..site.site import TOUCH
from ..support.arrays import Floats, Ints
from .ragged import Table

# Shorter stretches count for nothing at an antenna, or between two footprints that meet in a point.
SHORTEST_STRETCH = 5 * TOUCH
EARTH_RADIUS = 6_371_000 * 4 / 3  # metres, with the air's refraction


@dataclass(frozen=True, eq=False)
class Antennas(Table):
    """`row` is in the site's nodes; `top` is the antenna's level, measured like `ground`."""

    row: Ints
    xy: Floats
    ground: Floats
    top: Floats


@dataclass(frozen=True, eq=False)
class Radios(Table):
    """Carried along for the link budget: dBi, dBm, and the dB that the antenna's place costs."""

    gain: Floats
    power: Floats
    offset: Floats


@dataclass(frozen=True, eq=False)
class Paths(Table):
    """Each runs from antenna `first`, at (`x`, `y`), along the unit vector (`east`, `north`)."""

    first: Ints
    second: Ints
    x: Floats
    y: Floats
    east: Floats
    north: Floats
    length: Floats
    top: Floats
    climb: Floats

    @classmethod
    def between(cls, antennas: Antennas, first: Ints, second: Ints) -> Paths:
        start, end = antennas.xy.take(first, axis=0), antennas.xy.take(second, axis=0)
        top = antennas.top[first]
        return cls(first, second, *_lines(start, end), top, antennas.top[second] - top)

    @classmethod
    def at(cls, xy: Floats) -> Paths:
        """A path of no length at each point."""
        rows, level = np.arange(len(xy), dtype=np.int64), np.zeros(len(xy))
        return cls(rows, rows, *_lines(xy, xy), level, level)

    @property
    def bulge(self) -> Floats:
        """Times t(1 - t), the metres that the earth rises a share t of the way along."""
        return np.asarray(self.length**2 / (2 * EARTH_RADIUS))

    def xy(self, share: Floats) -> Floats:
        along = share * self.length
        return np.column_stack([self.x + along * self.east, self.y + along * self.north])

    def sight_line(self, share: Floats | float) -> Floats:
        """The level of the line between the antennas, over an earth drawn flat."""
        return np.asarray(self.top + share * (self.climb - self.bulge * (1 - share)))


def _lines(start: Floats, end: Floats) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """The fields `x`, `y`, `east`, `north` and `length`."""
    east, north = (end - start).T
    length = np.sqrt(east * east + north * north)
    # Antennas on one spot have no direction, and any will do.
    coincident = length == 0
    divisor = length + coincident
    x, y = np.ascontiguousarray(start.T)
    return x, y, (east + coincident) / divisor, north / divisor, length
