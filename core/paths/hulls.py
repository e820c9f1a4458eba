"""How far a signal must go aside to get round a building, and round all that adjoin it."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..support.arrays import Floats, Ints
from .outlines import Outlines
from .paths import Paths
from .ragged import raised, run_starts

_ANGLES = np.radians(np.arange(8) * 45 + 0.01)  # a little askew, so that level walls do not tie
_WAYS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_GAP = 0.5  # metres; no signal is taken round a building through a narrower one


def with_hulls(outlines: Outlines) -> Outlines:
    """Each part gets the outermost points, in eight directions, of the block that it is in."""
    count = len(outlines.parts)
    if not count:
        return outlines
    owner = np.repeat(np.arange(count), 2 * outlines.parts.edge_count)
    own = _outermost(outlines.edges.T.reshape(-1, 2), owner, count)
    blocks, block = connected_components(_adjoining(own), directed=False)
    order = np.argsort(block, kind="stable")
    hull = _outermost(own[order].reshape(-1, 2), np.repeat(block[order], len(_WAYS)), blocks)
    return replace(outlines, parts=replace(outlines.parts, hull=hull[block]))


def side_slopes(hull: Floats, paths: Paths) -> tuple[Floats, Floats]:
    """Of a hull for each path, the greatest e / t and e / (1 - t), to the left and to the right.

    A point lies e metres aside at the share t of the way. Infinite where a hull reaches past an
    antenna on that side.
    """
    x, y = hull[:, :, 0].T - paths.x, hull[:, :, 1].T - paths.y
    left = paths.east * y - paths.north * x
    share = (paths.east * x + paths.north * y) / np.maximum(paths.length, 1e-9)
    slopes = []
    for room in (share, 1 - share):
        with np.errstate(all="ignore"):
            slope = left / np.maximum(room, 0)
        slopes.append(np.fmax([np.fmax.reduce(slope), -np.fmin.reduce(slope)], 1e-9))
    return slopes[0], slopes[1]


def _outermost(points: Floats, owner: Ints, owners: int) -> Floats:
    """By owner, direction and axis. `owner` is sorted, and each has a point."""
    found = []
    for way in _WAYS:
        reach = points @ way
        best = np.flatnonzero(reach == raised(np.full(owners, -np.inf), owner, reach)[owner])
        found.append(points[best[run_starts(owner[best])]])
    return np.stack(found, axis=1)


def _adjoining(hulls: Floats) -> coo_matrix:
    """Parts adjoin unless one of the directions shows a gap between them."""
    reach = (hulls * _WAYS).sum(axis=2)
    low, high = hulls.min(axis=1), hulls.max(axis=1)
    middles, sizes = (low + high) / 2, (high - low).max(axis=1)
    # The larger of two that adjoin finds the smaller.
    found = cKDTree(middles).query_ball_point(middles, sizes + 2 * _GAP, p=np.inf)
    one = np.repeat(np.arange(len(hulls)), np.fromiter(map(len, found), np.int64))
    other = np.fromiter(chain.from_iterable(found), np.int64)
    for way in range(len(_WAYS)):
        near = reach[one, way] + reach[other, way - len(_WAYS) // 2] > -_GAP
        one, other = one[near], other[near]
    return coo_matrix((np.ones(len(one)), (one, other)), shape=(len(hulls),) * 2)
