"""Which polygons each antenna stands in, or on the outline of."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from ..site.site import ON_OUTLINE
from ..support.arrays import Bools, Floats, Ints
from .outlines import Outlines
from .ragged import Table, spread


@dataclass(frozen=True, eq=False)
class Containment(Table):
    """Sorted by antenna. Where `inside` is false, the antenna is on the part's outline."""

    antenna: Ints
    part: Ints
    inside: Bools

    @classmethod
    def of(cls, xy: Floats, outlines: Outlines) -> Containment:
        part, antenna = _in_boxes(xy, outlines)
        pair, edge = _level_edges(xy[:, 1], part, antenna, outlines)
        x0, y0, x1, y1 = outlines.edges[:, edge] - np.tile(xy[antenna[pair]].T, (2, 1))
        east, north = x1 - x0, y1 - y0
        to_the_east = ((y0 > 0) != (y1 > 0)) & ((x0 * y1 > x1 * y0) == (north > 0))
        foot = np.clip(-(x0 * east + y0 * north) / np.maximum(east**2 + north**2, 1e-300), 0, 1)
        near = np.hypot(x0 + foot * east, y0 + foot * north) <= ON_OUTLINE
        on_outline = np.bincount(pair[near], minlength=len(part)) > 0
        enclosed = np.bincount(pair[to_the_east], minlength=len(part)) % 2 == 1
        found = cls(antenna, part, ~on_outline).take(on_outline | enclosed)
        return found.take(np.argsort(found.antenna, kind="stable"))


def _in_boxes(xy: Floats, outlines: Outlines) -> tuple[Ints, Ints]:
    """Pairs of a polygon and an antenna in the square around it, by polygon and then northing."""
    polygons = np.flatnonzero(~outlines.parts.is_wall)
    low, high = np.hsplit(outlines.parts.box[polygons], 2)
    radius = (high - low).max(axis=1) / 2 + 2 * ON_OUTLINE
    found = cKDTree(xy).query_ball_point((low + high) / 2, radius, p=np.inf)
    part = np.repeat(polygons, np.fromiter(map(len, found), np.int64))
    antenna = np.fromiter(chain.from_iterable(found), np.int64)
    order = np.lexsort((xy[antenna, 1], part))
    return part[order], antenna[order]


def _level_edges(y: Floats, part: Ints, antenna: Ints, outlines: Outlines) -> tuple[Ints, Ints]:
    """For each pair, only those of the polygon's edges that reach the antenna's northing.

    This keeps a forest of many vertices with many antennas in it from costing their product.
    """
    northings = np.sort(y)
    keys = part * (len(y) + 1) + np.searchsorted(northings, y[antenna])
    polygons = np.unique(part)
    owner, edge = outlines.edges_of(polygons)
    base, ends = polygons[owner] * (len(y) + 1), outlines.edges[1::2, edge]
    lowest = base + np.searchsorted(northings, ends.min(axis=0) - ON_OUTLINE)
    highest = base + np.searchsorted(northings, ends.max(axis=0) + ON_OUTLINE, "right")
    which, pair = spread(np.searchsorted(keys, lowest), np.searchsorted(keys, highest))
    return pair, edge[which]
