"""How surely paths pass over roofs and ground, when heights and positions are in doubt."""

from __future__ import annotations

import numpy as np
from scipy.special import log_ndtr

from ..support.arrays import Bools, Floats, Ints
from .crossings import Spans
from .paths import SHORTEST_STRETCH, Paths
from .pieces import GroundProfile
from .ragged import raised, run_starts
from .scene import IndexedScene

# Errors of an elevation model that lie farther apart than this are taken as independent.
_GROUND_CORRELATION = 100.0  # metres
# A path that clears by this many times the sum of the two errors is safe on any slope.
_SAFE = 4.0


class Clearance:
    """`position` and `height` are standard deviations in metres."""

    def __init__(self, around: IndexedScene, position: float, height: float) -> None:
        self._around = around
        self._position = position
        self._height = height

    def chance(self, paths: Paths, zone: Floats) -> Floats:
        """That each path stays clear of all that it passes over, by `zone` sqrt(t (1 - t))."""
        spans = self._around.obstacles.spans(paths)
        spans = spans.take(~spans.own)
        ground, _ = self._around.ground.profile(paths)
        span, share, room = _tightest(ground.under(spans), zone[spans.path])
        rows = _least_of_each(span, room)
        found = [(spans.path[span[rows]], share[rows], room[rows])]
        underfoot = np.flatnonzero(_is_underfoot(spans, paths)[span[rows]])
        if cell := self._around.ground.cell_size:
            found.append(_rises(ground, paths.length, zone, cell))
        path, share, room = map(np.concatenate, zip(*found))
        close = np.flatnonzero(room < _SAFE * (self._position + self._height))
        error = self.error(paths.take(path[close]), share[close])
        # A roof that is higher than mapped carries its antenna with it.
        carried = np.isin(close, underfoot)
        error[carried] = np.sqrt(np.maximum(error[carried] ** 2 - self._height**2, 0))
        sure = np.maximum(room[close], 0) / np.maximum(error, 1e-9)
        return np.asarray(np.exp(np.bincount(path[close], log_ndtr(sure), len(paths))))

    def error(self, paths: Paths, share: Floats) -> Floats:
        """The standard deviation of the room under each path, a share of the way along.

        An antenna that stands elsewhere stands on other ground, and its path passes the edge or
        crest at another share of its way, and to one side.
        """
        slopes = self._around.ground.slopes
        climb = paths.climb / np.maximum(paths.length, 1)
        aside, variance = slopes(paths, share, self._position)[1], np.zeros(len(paths))
        for end, weight in ((0.0, 1 - share), (1.0, share)):
            along, left = slopes(paths, np.full(len(paths), end), self._position)
            variance += weight**2 * ((along - climb) ** 2 + (left - aside) ** 2)
        return np.asarray(np.sqrt(self._height**2 + self._position**2 * variance))


def _is_underfoot(spans: Spans, paths: Paths) -> Bools:
    """Whether each span is a roof that one of its path's antennas stands on."""
    to_antenna = np.minimum(spans.start, 1 - spans.end) * paths.length.take(spans.path)
    return np.asarray((to_antenna < 2 * SHORTEST_STRETCH) & ~spans.own)


def _tightest(surface: GroundProfile, zone: Floats) -> tuple[Ints, Floats, Floats]:
    """The owner of each peak, its share of the way, and the metres to spare there."""
    owner, share, level = surface.peaks()
    return owner, share, -level - zone.take(owner) * np.sqrt(share * (1 - share))


def _rises(
    ground: GroundProfile, length: Floats, zone: Floats, cell: float
) -> tuple[Ints, Floats, Floats]:
    """The places where the ground comes nearest to a path, so far apart as to be independent."""
    path, share, room = _tightest(ground, zone)
    # The ground at an antenna's foot carries the antenna with it.
    room = room / np.minimum(np.minimum(share, 1 - share) * length[path] / cell + 1e-9, 1)
    rise = np.ones(len(path), dtype=bool)
    apart = path[1:] != path[:-1]
    rise[1:] &= apart | (room[1:] < room[:-1])
    rise[:-1] &= apart | (room[:-1] <= room[1:])
    path, share, room = path[rise], share[rise], room[rise]
    stretch = np.floor(share * length[path] / _GROUND_CORRELATION)
    group = np.cumsum((np.diff(path, prepend=-1) != 0) | (np.diff(stretch, prepend=-1) != 0))
    rows = _least_of_each(group, room)
    return path[rows], share[rows], room[rows]


def _least_of_each(group: Ints, values: Floats) -> Ints:
    """The row of the least value in each run of the sorted `group`."""
    least = raised(np.full(group.max(initial=0) + 1, -np.inf), group, -values)
    rows = np.flatnonzero(-values == least.take(group))
    return rows.take(run_starts(group.take(rows)))
