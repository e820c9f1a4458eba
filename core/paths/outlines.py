"""Footprints taken apart into single polygons and walls, and those into straight edges."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..site.site import Footprints
from ..site.vertices import Vertices
from ..support.arrays import Bools, Floats, Ints
from ..support.progress import Progress
from .paths import SHORTEST_STRETCH
from .ragged import Table, run_starts, spread


@dataclass(frozen=True, eq=False)
class Parts(Table):
    """`box` is (west, south, east, north). `wall_loss` is infinite where no signal gets through.

    `hull` holds no points until `with_hulls` has found them.
    """

    is_wall: Bools
    height: Floats
    wall_loss: Floats
    box: Floats
    edge_count: Ints
    hull: Floats


@dataclass(frozen=True, eq=False)
class Outlines:
    """`edges` has the rows x0, y0, x1, y1 and a column an edge, one part after another."""

    parts: Parts
    edges: Floats
    first_edge: Ints

    @classmethod
    def of(cls, footprints: Footprints, progress: Progress) -> Outlines:
        vertices = Vertices.of(footprints.shapes, progress)
        chains, stops = vertices.chains, np.cumsum(vertices.chains.size)
        chain, point = spread(stops - chains.size, stops - 1)
        start, end = vertices.xy[point], vertices.xy[point + 1]
        first_edge = run_starts(chains.part[chain])
        low = np.minimum.reduceat(np.minimum(start, end), first_edge)
        high = np.maximum.reduceat(np.maximum(start, end), first_edge)
        shape = chains.owner[chain[first_edge]]
        parts = Parts(
            chains.dimension[chain[first_edge]] == 1,
            footprints.height[shape],
            np.where(np.isnan(footprints.wall_loss), np.inf, footprints.wall_loss)[shape],
            np.hstack([low, high]),
            np.diff(first_edge, append=len(chain)),
            np.empty((len(first_edge), 0, 2)),
        )
        return cls(parts, np.ascontiguousarray(np.hstack([start, end]).T), first_edge)

    def edges_of(self, parts: Ints) -> tuple[Ints, Ints]:
        """Each edge of these parts, after its part's position in `parts`."""
        first = self.first_edge[parts]
        return spread(first, first + self.parts.edge_count[parts])

    def around(self, xy: Floats, margin: float = 0.0) -> Outlines:
        """Only the parts that come within `margin` of the box around these points."""
        margin += SHORTEST_STRETCH
        low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
        west, south, east, north = self.parts.box.T
        parts = np.flatnonzero(
            (west <= high[0]) & (south <= high[1]) & (east >= low[0]) & (north >= low[1])
        )
        kept = self.parts.take(parts)
        first_edge = np.cumsum(kept.edge_count) - kept.edge_count
        return Outlines(kept, self.edges.take(self.edges_of(parts)[1], axis=1), first_edge)
