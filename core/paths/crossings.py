"""Where paths cross footprints, seen from above."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..site.site import TOUCH
from ..support.arrays import Bools, Floats, Ints
from .containment import Containment
from .edge_grid import EdgeGrid
from .grazing import Passages, between_ends, grazing_passages
from .hits import Hits, Stretches, pair_key, split_key
from .outlines import Outlines
from .paths import SHORTEST_STRETCH, Paths
from .ragged import Table, among, matches, run_starts

_ROUNDING = 1e-9  # metres that a height may gain when the ground is added and taken off again
_CELLS_A_GLANCE = 7


@dataclass(frozen=True, eq=False)
class Spans(Table):
    """Sorted by path. `start` and `end` are shares of its length, and equal at a wall.

    `wall_loss` is the dB of going through, infinite if there is no such way. A span is `own` when
    its polygon contains one of the path's two antennas, no higher than its roof.
    """

    path: Ints
    start: Floats
    end: Floats
    height: Floats
    wall_loss: Floats
    own: Bools
    part: Ints


_NO_SPANS = Spans(*(np.empty(0, kind) for kind in (np.int64, *[float] * 4, bool, np.int64)))


class Crossings:
    """Obstacles or vegetation, indexed for the paths among the antennas at `xy`."""

    def __init__(self, outlines: Outlines, xy: Floats, height: Floats) -> None:
        """`height` is each antenna's above the ground."""
        self._outlines = outlines
        self._parts = outlines.parts
        if not len(self._parts):
            return
        self._part_of_edge = np.repeat(np.arange(len(self._parts)), self._parts.edge_count)
        self._grid = EdgeGrid(outlines.edges, xy)
        containment = Containment.of(xy, outlines)
        self._stands = among(np.arange(len(xy)), containment.antenna)
        self._inside = containment.take(containment.inside)
        roof = self._parts.height[self._inside.part]
        self._indoors = self._inside.take(height[self._inside.antenna] <= roof + _ROUNDING)
        self._on_outline = containment.take(~containment.inside)

    def first_walls(self, paths: Paths) -> Spans:
        """A quick look near each path's start, which in a town finds most of the blocked ones.

        Only clean crossings are found, and only on paths whose antennas both stand in the open.
        """
        if not len(self._parts):
            return _NO_SPANS
        free = ~(self._stands[paths.first] | self._stands[paths.second])
        glance = np.minimum(paths.length, _CELLS_A_GLANCE * self._grid.cell) * free
        near = self._grid.near(replace(paths, length=glance))
        hits = self._measured(paths, self._in_strip(paths, *near))
        hits = hits.take(hits.clean & between_ends(hits, paths) & free.take(hits.path))
        share, parts = hits.along(0) / paths.length.take(hits.path), self._parts
        height, wall_loss = parts.height.take(hits.part), parts.wall_loss.take(hits.part)
        own = np.zeros(len(hits), dtype=bool)
        return Spans(hits.path, share, share, height, wall_loss, own, hits.part)

    def spans(self, paths: Paths) -> Spans:
        if not len(self._parts):
            return _NO_SPANS
        around_start = _keys(self._inside, paths.first)
        around_end = _keys(self._inside, paths.second)
        touched = np.union1d(*(_keys(self._on_outline, end) for end in (paths.first, paths.second)))
        hits = self._hits(paths, touched)
        # A polygon around an antenna is entered before the path starts or left after it ends.
        outside = [
            _crossings_at(np.setdiff1d(keys, touched), along)
            for keys, along in (
                (around_start, -np.ones(len(paths))),
                (around_end, paths.length + 1),
            )
        ]
        hits = Hits.join([hits, *outside])
        hits = hits.take(np.argsort(hits.key, kind="stable"))
        indoors = (_keys(self._indoors, end) for end in (paths.first, paths.second))
        return self._described(self._passages(hits, paths, touched), paths, *indoors)

    def _hits(self, paths: Paths, touched: Ints) -> Hits:
        """The hits between the antennas; for the `touched` polygons, those beyond them too."""
        path, edge = self._grid.near(paths)
        touching, part = split_key(touched)
        owner, all_edges = self._outlines.edges_of(part)
        keys = np.concatenate(
            [self._in_strip(paths, path, edge), self._in_strip(paths, touching[owner], all_edges)]
        )
        keys.sort(kind="stable")
        hits = self._measured(paths, keys[run_starts(keys)])
        start, end = hits.extent()
        return hits.take(((end > 0) & (start < paths.length[hits.path])) | among(hits.key, touched))

    def _measured(self, paths: Paths, keys: Ints) -> Hits:
        path, edge = split_key(keys)
        edges = self._outlines.edges.take(edge, axis=1)
        return Hits.of(paths, path, self._part_of_edge.take(edge), edges)

    def _in_strip(self, paths: Paths, path: Ints, edge: Ints) -> Ints:
        """The keys of the pairs whose edge reaches the strip, give or take rounding."""
        x0, y0, x1, y1 = self._outlines.edges
        east, north = paths.east.take(path), paths.north.take(path)
        line = (paths.east * paths.y - paths.north * paths.x).take(path)
        left0 = east * y0.take(edge) - north * x0.take(edge) - line
        left1 = east * y1.take(edge) - north * x1.take(edge) - line
        reach = 1.01 * TOUCH
        kept = np.flatnonzero(
            (np.minimum(left0, left1) <= reach) & (np.maximum(left0, left1) >= -reach)
        )
        return pair_key(path.take(kept), edge.take(kept))

    def _passages(self, hits: Hits, paths: Paths, touched: Ints) -> Passages:
        """Nearly all hits are clean and need only the path itself; the rest graze."""
        is_wall, clean, key = self._parts.is_wall.take(hits.part), hits.clean, hits.key
        grazed = among(key, np.concatenate([key[~clean], touched]))
        walls = hits.take(is_wall & clean)
        walls = walls.take(between_ends(walls, paths))
        at_wall = walls.along(0)
        grazing = hits.take(grazed & ~is_wall), hits.take(is_wall & ~clean)
        return Passages.join(
            [
                Passages.through(hits.take(~grazed & ~is_wall).stretches(0), walls=2),
                Passages.through(Stretches(walls.path, walls.part, at_wall, at_wall), walls=1),
                grazing_passages(*grazing, self._parts, paths),
            ]
        )

    def _described(self, found: Passages, paths: Paths, at_start: Ints, at_end: Ints) -> Spans:
        """`at_start` and `at_end` are the keys of the buildings that hold each path's antennas."""
        length = paths.length.take(found.path)
        start = np.maximum(found.start, SHORTEST_STRETCH)
        end = np.minimum(found.end, length - SHORTEST_STRETCH)
        left, right = pair_key(found.path, found.left), pair_key(found.path, found.right)
        starts_in, ends_in = among(left, at_start), among(left, at_end)
        own = starts_in | ends_in
        seam = left != right
        # Along a seam with the antenna's own building, the neighbour is only touched.
        own[seam] |= among(right[seam], np.concatenate([at_start, at_end]))
        walls = found.walls - (starts_in & (found.start < 0)) - (ends_in & (found.end > length))
        height, each_wall = (
            np.minimum(values.take(found.left), values.take(found.right))
            for values in (self._parts.height, self._parts.wall_loss)
        )
        wall_loss = each_wall * np.where(np.isinf(each_wall), 1, walls)
        rows = np.flatnonzero((start <= end) & ~(seam & own))
        rows = rows[np.argsort(found.path[rows], kind="stable")]
        length = np.maximum(length, SHORTEST_STRETCH)
        spans = Spans(found.path, start / length, end / length, height, wall_loss, own, found.left)
        return spans.take(rows)


def _keys(containment: Containment, antennas: Ints) -> Ints:
    """The keys of each path with the parts that its antenna stands in or on."""
    path, row = matches(antennas, containment.antenna)
    return pair_key(path, containment.part[row])


def _crossings_at(keys: Ints, along: Floats) -> Hits:
    path, part = split_key(keys)
    return Hits(path, part, -np.ones(len(keys)), np.ones(len(keys)), along[path], along[path])
