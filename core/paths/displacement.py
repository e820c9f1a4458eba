"""Where the antennas may really stand, and the corners that their paths then catch on.

Every antenna is tried at the same `SAMPLES` offsets, less those that lie across a wall. Which side
of a moved path a corner is on is linear in the offsets and their cross product, so one matrix
product tries a corner in all the samples, and no path is traced again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from ..site.site import ON_OUTLINE, TOUCH
from ..support.arrays import Bools, Floats, Ints
from ..support.bit_rows import BitRows, packed, united
from .containment import Containment
from .edge_grid import EdgeGrid
from .hits import pair_key, split_key
from .outlines import Outlines
from .paths import Paths
from .ragged import Table, among, matches

SAMPLES = 256
FARTHEST = 3.6
"""No offset is longer than this many standard deviations."""

# A rank-1 lattice. Of all multipliers this integrates Gaussian half-spaces best.
_MULTIPLIER, _SHIFT = 141, 101
_INDEX = np.arange(SAMPLES)
_RADII = np.sqrt(-2 * np.log(1 - (_INDEX + 0.5) / SAMPLES))
_ANGLES = 2 * np.pi * (_INDEX * _MULTIPLIER % SAMPLES + 0.5) / SAMPLES
_AT_START = _RADII * np.array([np.cos(_ANGLES), np.sin(_ANGLES)])
_PARTNER = (_INDEX * _MULTIPLIER**2 + _SHIFT) % SAMPLES
_AT_END = _AT_START[:, _PARTNER]
_ROOF = ndtri((_INDEX * pow(_MULTIPLIER, 4, SAMPLES) % SAMPLES + 0.5) / SAMPLES)
_CROSS = _AT_START[0] * _AT_END[1] - _AT_START[1] * _AT_END[0]
_TERMS = np.vstack([np.ones(SAMPLES), _AT_START, _AT_END, _CROSS]).astype(np.float32)

# A corner farther from a path than this many standard deviations of its sway is not tried.
_NEAR = 3.0
_NUDGE = 5 * ON_OUTLINE
_ROWS_AT_ONCE = 1024  # so few that the products stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Corners(Table):
    """Sorted by path: metres to its `left` and `along` it. The part lies to the `side`, ±1."""

    path: Ints
    left: Floats
    along: Floats
    side: Floats
    height: Floats


class Displacements:
    """The antennas at `xy`, each off by `error` metres on each axis, among these obstacles."""

    def __init__(self, outlines: Outlines, xy: Floats, error: float) -> None:
        self._error = error
        containment = Containment.of(xy, outlines)
        self._inside = containment.take(containment.inside)
        self._xy = _off_the_outlines(
            xy, np.unique(containment.antenna[~containment.inside]), outlines
        )
        across = self._across_walls(outlines)
        self._at_start = ~across
        unpacked = np.unpackbits(self._at_start.view(np.uint8), axis=1, bitorder="little")
        self._at_end = packed(unpacked.take(_PARTNER, axis=1).view(bool))
        self._part, self._corner, self._inward = _corners_of(outlines)
        self._height = outlines.parts.height
        self._grid = EdgeGrid(np.vstack([self._corner] * 2), xy, FARTHEST * error)

    def possible(self, paths: Paths) -> BitRows:
        """The samples in which both ends keep to their sides of the walls."""
        return self._at_start.take(paths.first, axis=0) & self._at_end.take(paths.second, axis=0)

    def moved(self, paths: Paths, sample: Ints) -> tuple[Floats, Floats]:
        """Where each path's two ends stand in one sample."""
        return (
            self._xy[paths.first] + self._error * _AT_START.T[sample],
            self._xy[paths.second] + self._error * _AT_END.T[sample],
        )

    def corners_near(self, paths: Paths) -> Corners:
        """Those of buildings that hold neither antenna."""
        reach = _NEAR * self._error
        path, corner = self._grid.near(paths, reach)
        x, y = (self._corner[axis].take(corner) for axis in range(2))
        x, y = x - paths.x.take(path), y - paths.y.take(path)
        east, north, length = (each.take(path) for each in (paths.east, paths.north, paths.length))
        left, along = east * y - north * x, east * x + north * y
        share = np.clip(along / np.maximum(length, TOUCH), 0, 1)
        beyond = along - share * length
        near = np.flatnonzero(left**2 + beyond**2 < reach**2 * (1 - 2 * share * (1 - share)))
        own = np.concatenate([self._holding(end) for end in (paths.first, paths.second)])
        near = near[~among(pair_key(path[near], self._part[corner[near]]), own)]
        corner, left = corner[near], left[near]
        inward = east[near] * self._inward[1, corner] - north[near] * self._inward[0, corner]
        side = np.sign(np.where(np.abs(left) > TOUCH, left, inward))
        return Corners(path[near], left, along[near], side, self._height[self._part[corner]])

    def caught(self, paths: Paths, corners: Corners, clearance: Floats) -> BitRows:
        """The samples in which each path has swung past a corner, below its roof.

        `clearance` is how far the path is above each corner's roof, in standard deviations.
        """
        path, error = corners.path, self._error
        east, north, length = (each.take(path) for each in (paths.east, paths.north, paths.length))
        along, left, rest = corners.along, corners.left, length - corners.along
        x, y = along * east - left * north, along * north + left * east
        # The cross product of the moved path with the way from its start to the corner.
        to_the_left = np.column_stack(
            [
                length * left,
                error * (length * north - y),
                error * (x - length * east),
                error * y,
                -error * x,
                np.full(len(path), error**2),
            ]
        )
        caught = _positive(-corners.side[:, None] * to_the_left, _TERMS)
        for room, sign, offsets in ((along, -error, _TERMS[:3]), (rest, error, _TERMS[[0, 3, 4]])):
            rows = np.flatnonzero(room < FARTHEST * error)
            between = np.column_stack([room[rows], sign * east[rows], sign * north[rows]])
            caught[rows] &= _positive(between, offsets)
        rows = np.flatnonzero(clearance > _ROOF.min())
        caught[rows] &= packed(clearance[rows, None] < _ROOF)
        return united(caught, path, len(paths))

    def _holding(self, antennas: Ints) -> Ints:
        path, row = matches(antennas, self._inside.antenna)
        return pair_key(path, self._inside.part[row])

    def _across_walls(self, outlines: Outlines) -> BitRows:
        xy, reach = self._xy, FARTHEST * self._error
        near = EdgeGrid(outlines.edges, xy, reach).near(Paths.at(xy), reach)
        antenna, edge = split_key(np.unique(pair_key(*near)))
        x0, y0, x1, y1 = (outlines.edges[:, edge] - np.tile(xy[antenna].T, (2, 1))) / self._error
        turn, width = x0 * y1 - x1 * y0, np.hypot(x1 - x0, y1 - y0)
        # A wall that an antenna is mounted on has no side.
        rows = np.flatnonzero(
            (np.abs(turn) > width * ON_OUTLINE / self._error) & (np.abs(turn) < width * FARTHEST)
        )
        across = ~np.zeros((len(rows), SAMPLES // 64), dtype=np.uint64)
        zero = np.zeros(len(edge))
        # Within the angle that the edge fills, and beyond its line.
        for terms in ((zero, -y0, x0), (zero, y1, -x1), (-turn, y1 - y0, x0 - x1)):
            across &= _positive((np.sign(turn) * np.array(terms)).T[rows], _TERMS[:3])
        return united(across, antenna[rows], len(xy))


def _positive(factors: Floats, terms: NDArray[np.float32]) -> BitRows:
    """For each row of factors, the samples in which the sum of the terms is above zero."""
    found = np.empty((len(factors), SAMPLES // 64), dtype=np.uint64)
    single = factors.astype(np.float32)
    for start in range(0, len(factors), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        found[rows] = packed(single[rows] @ terms > 0)
    return found


def _off_the_outlines(xy: Floats, mounted: Ints, outlines: Outlines) -> Floats:
    """An antenna on a building's outline is taken to be outdoors."""
    moved = xy.copy()
    for angle in np.arange(8) * np.pi / 4 + 0.1:
        if len(mounted):
            tried = xy[mounted] + _NUDGE * np.array([np.cos(angle), np.sin(angle)])
            free: Bools = ~among(np.arange(len(tried)), Containment.of(tried, outlines).antenna)
            moved[mounted[free]], mounted = tried[free], mounted[~free]
    return moved


def _corners_of(outlines: Outlines) -> tuple[Ints, Floats, Floats]:
    """Each vertex's part, its place, and the way from it towards its two neighbours."""
    start, end = outlines.edges[:2], outlines.edges[2:]
    part = np.repeat(np.arange(len(outlines.parts)), outlines.parts.edge_count)
    joins = (np.roll(end, 1, axis=1) == start).all(axis=0)
    # A chain's first and last vertex stand once each, so a ring's stands twice.
    last = np.flatnonzero(~np.roll(joins, -1))
    inward = end - start + np.roll(start - end, 1, axis=1) * joins
    return (
        np.append(part, part[last]),
        np.hstack([start, end[:, last]]),
        np.hstack([inward, (start - end)[:, last]]),
    )
