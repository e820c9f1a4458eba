"""The nodes, ways and relations of a file, gathered in any order and then put together."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...support.arrays import Floats
from ...support.progress import Progress
from ..extent import Box
from .elements import Element
from .tags import Tags, is_area, is_wanted

_NOWHERE = np.full((1, 2), np.nan)


class Extract:
    """A reader appends every node and way to the arrays, and calls `add` for those with tags."""

    def __init__(self) -> None:
        self.node_ids, self.node_xy = array("q"), array("d")
        self.way_ids, self.way_sizes, self.way_nodes = array("q"), array("q"), array("q")
        self._wanted: list[tuple[str, int, Tags, Sequence[tuple[str, int]]]] = []

    def add(self, kind: str, id: int, tags: Tags, ways: Sequence[tuple[str, int]] = ()) -> None:
        """`ways` are a relation's, each with its role."""
        if is_wanted(tags) and (kind != "relation" or is_area(tags)):
            self._wanted.append((kind, id, tags, ways if kind == "relation" else [("", id)]))

    def bounds(self) -> Box | None:
        xy = np.asarray(self.node_xy).reshape(-1, 2)
        return Box(*xy.min(axis=0), *xy.max(axis=0)) if len(xy) else None

    def elements(self, box: Box, progress: Progress) -> list[Element]:
        """Those whose own bounds meet the box."""
        nodes, ways = _Index(self.node_ids), _Index(self.way_ids)
        xy = np.concatenate([np.asarray(self.node_xy).reshape(-1, 2), _NOWHERE])
        members, ends = np.asarray(self.way_nodes), np.cumsum(self.way_sizes)
        members = nodes.rows(members)

        def line(kind: str, id: int) -> Floats:
            if kind == "node":
                return np.asarray(xy[nodes.rows([id])])
            (row,) = ways.rows([id])
            if row < 0:
                return _NOWHERE
            return np.asarray(xy[members[ends[row] - self.way_sizes[row] : ends[row]]])

        found = []
        for done, (kind, id, tags, parts) in enumerate(self._wanted):
            if not done % 2000:
                progress.check()
                progress.report(done / len(self._wanted))
            lines = [(role, line(kind, part)) for role, part in parts]
            places = np.concatenate([_NOWHERE, *(each for _, each in lines)])
            low, high = np.fmin.reduce(places), np.fmax.reduce(places)
            if (low <= box[2:]).all() and (high >= box[:2]).all():
                found.append(Element(kind, id, tags, lines))
        return found


class _Index:
    def __init__(self, ids: Iterable[int]) -> None:
        self._order = np.append(np.argsort(np.asarray(ids), kind="stable"), -1)
        self._sorted = np.append(np.asarray(ids)[self._order[:-1]], np.iinfo(np.int64).max)

    def rows(self, ids: Any) -> Any:
        """-1 for an id that the file lacks."""
        at = np.searchsorted(self._sorted, ids)
        return np.where(self._sorted[at] == ids, self._order[at], -1)
