"""The ground under paths.

Within one square of four cell centres, bilinear ground under a straight line is a parabola, and
so is the earth's bulge. Cutting a path at every line of centres therefore gives its profile
exactly, and no ridge can fall between two samples.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..support.arrays import Bools, Floats
from .ground_screen import SURELY, Screen
from .paths import Antennas, Paths
from .pieces import GroundProfile, Pieces
from .ragged import run_starts
from .relief import Relief
from .tracks import Knots, Legs


class Ground:
    """Without a relief, the ground runs straight from the foot of one antenna to the other's."""

    def __init__(self, relief: Relief | None, antennas: Antennas) -> None:
        self._relief = relief
        self._antennas = antennas
        self._screen: Screen | None = None

    def screen(self, paths: Paths, clearance: Floats) -> tuple[Bools, Bools]:
        """Most of the paths that hills block, and most that clear gapless ground by so much."""
        if self._relief is None:
            return np.zeros(len(paths), dtype=bool), np.zeros(len(paths), dtype=bool)
        self._screen = self._screen or Screen(self._relief)
        return self._screen.sort(paths, Legs.of(paths, self._cells, self._relief), clearance)

    @property
    def cell_size(self) -> float:
        """About the metres across a cell of the relief; 0 without one."""
        return float(np.sqrt(2) / self._relief.cells_a_metre) if self._relief else 0.0

    def surely_reaches(self, paths: Paths, share: Floats, height: Floats) -> Bools:
        """Whether something so high, a share of the way along, is well above the sight line."""
        return np.asarray(self.above_sight(paths, share) + height > SURELY)

    def above_sight(self, paths: Paths, share: Floats) -> Floats:
        """The ground's height over the sight line, a share of the way along; NaN in a gap."""
        near, far = self._antennas.ground[paths.first], self._antennas.ground[paths.second]
        ground = near + share * (far - near)
        if self._relief is not None and len(paths):
            ground = self._relief.at(*self._relief.cells(paths.xy(share)).T)
        return np.asarray(ground - paths.sight_line(share))

    def lower_mast(self, paths: Paths) -> Floats:
        """The lesser of the two antennas' heights above their own ground."""
        mast = self._antennas.top - self._antennas.ground
        return np.asarray(np.minimum(mast[paths.first], mast[paths.second]))

    def slopes(self, paths: Paths, share: Floats, step: float) -> Floats:
        """Two rows: the ground's rise a metre along and to the left, over `step` either way."""
        if self._relief is None or not step:
            return np.zeros((2, len(paths)))
        start, end = self._cells[paths.first], self._cells[paths.second]
        centre, rises = start + share[:, None] * (end - start), []
        for way in ((paths.east, paths.north), (-paths.north, paths.east)):
            shift = step * np.column_stack(way) @ self._cells_a_metre
            rises.append(
                self._relief.at(*(centre + shift).T) - self._relief.at(*(centre - shift).T)
            )
        return np.asarray(np.nan_to_num(rises) / (2 * step))

    @cached_property
    def _cells(self) -> Floats:
        return self._relief.cells(self._antennas.xy) if self._relief else self._antennas.xy

    @cached_property
    def _cells_a_metre(self) -> Floats:
        """The move on the raster for a metre east, and for a metre north."""
        steps = self._antennas.xy[:1] + np.array([[0, 0], [1, 0], [0, 1]])
        cells = self._relief.cells(steps) if self._relief else steps
        return np.asarray(cells[1:] - cells[0])

    def profile(self, paths: Paths) -> tuple[GroundProfile, Bools]:
        """The ground relative to each sight line, and whether a gap in it was bridged."""
        return self.pieces(paths)

    def pieces(self, paths: Paths) -> tuple[Pieces, Bools]:
        """The whole of that profile."""
        relief = self._relief
        if relief is None:
            return self.level_profile(paths), np.zeros(len(paths), dtype=bool)
        knots = Legs.of(paths, self._cells, relief).knots(relief.heights.shape)
        heights = relief.at(knots.column, knots.row)
        middles = relief.at(*((each[:-1] + each[1:]) / 2 for each in (knots.column, knots.row)))
        bend = 2 * (heights[:-1] + heights[1:]) - 4 * middles
        piece = np.flatnonzero(knots.path[:-1] == knots.path[1:])
        path, bend = knots.path.take(piece), bend.take(piece)
        gap = np.isnan(bend)
        bend[gap] = 0
        self._bridge(heights, knots, paths)
        start, level = knots.share.take(piece), heights.take(piece)
        width, rise = knots.share.take(piece + 1) - start, heights.take(piece + 1) - level
        ground = Pieces(path, start, width, level, rise - bend, bend)
        return _above_sight(ground, paths), np.bincount(path[gap], minlength=len(paths)) > 0

    def level_profile(self, paths: Paths) -> Pieces:
        """The profile if there were no hills and no valleys between the antennas."""
        near, far = self._antennas.ground[paths.first], self._antennas.ground[paths.second]
        zero = np.zeros(len(paths))
        ground = Pieces(np.arange(len(paths)), zero, zero + 1, near, far - near, zero)
        return _above_sight(ground, paths)

    def _bridge(self, heights: Floats, knots: Knots, paths: Paths) -> None:
        """Stand the antennas on their own ground, and fill each gap from its two edges."""
        first = run_starts(knots.path)
        heights[first] = self._antennas.ground[paths.first]
        heights[np.roll(first, -1) - 1] = self._antennas.ground[paths.second]
        gap = np.isnan(heights)
        if gap.any():
            place = 2 * knots.path + knots.share
            heights[gap] = np.interp(place[gap], place[~gap], heights[~gap])


def _above_sight(ground: Pieces, paths: Paths) -> Pieces:
    """Add the earth's bulge to true heights and take away the sight line."""
    path, start, width = ground.owner, ground.start, ground.width
    bulge, climb = paths.bulge.take(path), paths.climb.take(path)
    level = ground.level - paths.top.take(path) + start * (bulge * (1 - start) - climb)
    slope = ground.slope + width * (bulge * (1 - 2 * start) - climb)
    return Pieces(path, start, width, level, slope, ground.bend - bulge * width**2)
