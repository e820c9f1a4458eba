"""The nodes, ways and relations of a file, gathered and then put together."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from ..extent import Box
from .elements import Element
from .tags import Tags, is_area, is_wanted

_NOWHERE = np.full((1, 2), np.nan)
_ROOM = 0.2  # degrees round the box, for the far side of a wood that reaches into it


class Extract:
    """A reader appends nodes and ways to the arrays, and calls `add` for whatever has tags.

    `stated` are the boxes that the file says it covers.
    """

    def __init__(self, box: Box) -> None:
        self.box, self.stated = box, list[Box]()
        self.node_ids, self.node_xy = array("q"), array("d")
        self.way_ids, self.way_sizes, self.way_nodes = array("q"), array("q"), array("q")
        self._wanted: list[tuple[str, int, Tags, Sequence[tuple[str, int]]]] = []
        self._nodes: _Index | None = None

    def add(self, kind: str, id: int, tags: Tags, ways: Sequence[tuple[str, int]] = ()) -> None:
        """`ways` are a relation's, each with its role."""
        if is_wanted(tags) and (kind != "relation" or is_area(tags)):
            self._wanted.append((kind, id, tags, ways if kind == "relation" else [("", id)]))

    def are_near(self, xy: Floats) -> Bools:
        """A reader of large files may leave the other nodes out."""
        low, high = np.subtract(self.box[:2], _ROOM), np.add(self.box[2:], _ROOM)
        return np.asarray(((xy >= low) & (xy <= high)).all(axis=1))

    def node_rows(self, ids: Any) -> Ints:
        """-1 for a node that was not added. Once this is asked, no more may be."""
        if self._nodes is None:
            self._nodes = _Index(self.node_ids)
        if len(self._nodes) != len(self.node_ids):
            raise ValueError
        return self._nodes.rows(ids)

    @property
    def places(self) -> Floats:
        return np.asarray(self.node_xy).reshape(-1, 2)

    def elements(self, progress: Progress) -> list[Element]:
        """Those whose own bounds meet the box."""
        xy, ways = np.concatenate([self.places, _NOWHERE]), _Index(self.way_ids)
        members, ends = self.node_rows(np.asarray(self.way_nodes)), np.cumsum(self.way_sizes)

        def line(kind: str, id: int) -> Floats:
            if kind == "node":
                return np.asarray(xy[self.node_rows([id])])
            (row,) = ways.rows([id])
            if row < 0:
                return _NOWHERE
            return np.asarray(xy[members[ends[row] - self.way_sizes[row] : ends[row]]])

        found = {}
        for done, (kind, id, tags, parts) in enumerate(self._wanted):
            if not done % 2000:
                progress.check()
                progress.report(done / len(self._wanted))
            lines = [(role, line(kind, part)) for role, part in parts]
            places = np.concatenate([_NOWHERE, *(each for _, each in lines)])
            low, high = np.fmin.reduce(places), np.fmax.reduce(places)
            if (low <= self.box[2:]).all() and (high >= self.box[:2]).all():
                found[kind, id] = Element(kind, id, tags, lines)
        return list(found.values())


class _Index:
    def __init__(self, ids: Sequence[int]) -> None:
        self._order = np.append(np.argsort(np.asarray(ids), kind="stable"), -1)
        self._sorted = np.append(np.asarray(ids)[self._order[:-1]], np.iinfo(np.int64).max)

    def __len__(self) -> int:
        return len(self._order) - 1

    def rows(self, ids: Any) -> Ints:
        at = np.searchsorted(self._sorted, ids)
        return np.where(self._sorted[at] == ids, self._order[at], -1)
