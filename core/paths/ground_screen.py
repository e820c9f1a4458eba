"""Quick proofs that the ground blocks a path, or that it leaves it clear.

They spare most paths their exact profile, and never change a verdict.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..support.arrays import Bools, Floats
from .paths import Paths
from .ragged import raised, spread
from .relief import Relief
from .tracks import Legs

SURELY = 0.05  # metres; covers single precision, and a leg's straying from its path
# The middle, and near the ends, where the sight line is lowest over the ground.
_PROBES = (1 / 2, 1 / 8, 7 / 8)
_LINES_AT_ONCE = 80_000  # so few that the arrays stay in the processor's cache
_LARGEST_WINDOW = 4_000_000  # cells; past this, a tile has too few paths to repay a ceiling


class Screen:
    """Tries a leg at its ends and where it crosses a line of cell centres in its main direction.

    Between two such points it crosses at most one other line, where the ground kinks by a second
    difference, and otherwise bends by a square's twist. So the ground rises above the chord by at
    most a quarter of each. The ceiling is that much higher than the ground, and NaN, which proves
    nothing, near nodata and the raster's edge.
    """

    def __init__(self, relief: Relief) -> None:
        self._ground = relief
        self._ceiling = None
        if relief.heights.size <= _LARGEST_WINDOW:
            self._ground = replace(relief, heights=np.ascontiguousarray(relief.heights, np.float32))
            self._ceiling = replace(relief, heights=_ceiling(self._ground.heights))

    def sort(self, paths: Paths, legs: Legs, clearance: Floats) -> tuple[Bools, Bools]:
        """Paths that hills block, and paths that clear gapless ground by `clearance` metres."""
        blocked = self._probed(paths, legs)
        legs = legs.take(~blocked.take(legs.path))
        if self._ceiling is None:
            return blocked, np.zeros(len(paths), dtype=bool)
        of, ends = paths.take(legs.path), (legs.at(0), legs.at(1))
        sight = np.array([of.sight_line(end.share) for end in ends])
        excess = (np.array([self._ceiling.at(end.column, end.row) for end in ends]) - sight).max(0)
        within = np.flatnonzero(~np.isnan(excess))
        excess[within] = np.maximum(
            excess[within], _highest(self._ceiling, legs.take(within), sight[:, within])
        )
        close = np.flatnonzero(excess > 0)
        suspects = legs.take(close)
        blocked[suspects.path[_highest(self._ground, suspects, sight[:, close]) > SURELY]] = True
        sag = of.bulge * legs.width**2 / 4
        clear = ~blocked
        clear[legs.path[~(excess + sag + clearance.take(legs.path) < 0)]] = False
        return blocked, clear

    def _probed(self, paths: Paths, legs: Legs) -> Bools:
        blocked = np.zeros(len(paths), dtype=bool)
        for share in _PROBES:
            part = (share - legs.share) / legs.width
            probes = legs.at(part).take((part >= 0) & (part < 1) & ~blocked.take(legs.path))
            sight = paths.sight_line(share).take(probes.path)
            blocked[probes.path] = self._ground.at(probes.column, probes.row) > sight + SURELY
        return blocked


def _ceiling(heights: Floats) -> Floats:
    ground = np.pad(heights, 2, constant_values=np.nan)
    down, across = np.diff(ground, axis=0), np.diff(ground, axis=1)
    kink = -np.minimum(np.diff(down, axis=0)[:, 1:-1], np.diff(across, axis=1)[1:-1])
    twist = np.abs(np.diff(down, axis=1))
    return np.asarray(heights + (_widest(np.maximum(kink, 0), 3) + _widest(twist, 4)) / 4 + SURELY)


def _widest(values: Floats, size: int) -> Floats:
    """The greatest in each square window that fits. Unlike SciPy's filter, this keeps NaN."""
    for _ in range(size - 1):
        values = np.maximum(values[:-1], values[1:])
        values = np.maximum(values[:, :-1], values[:, 1:])
    return values


def _highest(surface: Relief, legs: Legs, sight: Floats) -> Floats:
    lines = np.maximum(np.abs(legs.columns), np.abs(legs.rows)).sum()
    chunks = np.array_split(np.arange(len(legs)), int(lines / _LINES_AT_ONCE) + 1)
    return np.concatenate([_at_lines(surface, legs.take(rows), sight[:, rows]) for rows in chunks])


def _at_lines(surface: Relief, legs: Legs, sight: Floats) -> Floats:
    """The surface's most above the straight line between the two rows of `sight`, at the lines.

    The legs must keep off the raster's outermost cells.
    """
    steep, stride = np.abs(legs.rows) > np.abs(legs.columns), surface.heights.shape[1]
    main, side = np.where(steep, (legs.row, legs.column), (legs.column, legs.row))
    run, drift = np.where(steep, (legs.rows, legs.columns), (legs.columns, legs.rows))
    ends = (main + np.minimum(run, 0), main + np.maximum(run, 0))
    leg, line = spread(*(end.astype(np.int64) + 1 for end in ends))
    along = line.astype(float)

    def on_line(start: Floats, change: Floats) -> Floats:
        slope = change / np.where(np.abs(run) < 1e-6, np.inf, run)
        return np.asarray((start - slope * main).take(leg) + slope.take(leg) * along)

    weight, step = on_line(side, drift), np.where(steep, 1, stride).take(leg)
    cell = weight.astype(np.int64)
    weight -= cell
    cell = cell * step + line * (stride + 1 - step)
    near, far = surface.heights.take(cell), surface.heights.take(cell + step)
    excess = near + weight * (far - near) - on_line(sight[0], sight[1] - sight[0])
    return raised(np.full(len(legs), -np.inf), leg, excess)
