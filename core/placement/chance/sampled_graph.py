"""The whole graph in the search's worlds."""

from __future__ import annotations

import numpy as np

from ...network.network import Network
from ...network.worlds import Purpose, Worlds, worlds_with_route
from ...support.arrays import Ints
from ...support.bit_rows import BitRows
from ..design import Design
from ..problem import Problem

_MOST_WORLDS, _FEWEST_WORLDS = 2048, 512
_MOST_SAMPLES = 2**31


class SampledGraph:
    """An arc is a place in `problem.graph.indices`. A link's worlds are drawn when first wanted.

    In world 0 every link works, so a route there is a route of the plan.
    """

    def __init__(self, network: Network, design: Design, problem: Problem) -> None:
        self.problem = problem
        self.links = links = network.links
        self.count = _MOST_WORLDS if design.confidence else _FEWEST_WORLDS
        while self.count > _FEWEST_WORLDS and self.count * len(links) > _MOST_SAMPLES:
            self.count //= 2
        self._worlds = Worlds(network, design.shared_error, self.count, Purpose.SEARCH, design.seed)
        self._working = np.zeros((len(links), self.count // 64), dtype=np.uint64)
        self._drawn = np.zeros(len(links), dtype=bool)
        tails = np.repeat(np.arange(problem.size, dtype=np.int64), np.diff(problem.graph.indptr))
        self.link_of_arc = links.rows_of(np.column_stack([tails, problem.graph.indices]))

    def arcs_from(self, nodes: Ints) -> tuple[Ints, Ints, Ints]:
        """Each arc's tail as a place in `nodes`, its head, and its link."""
        graph = self.problem.graph
        starts = graph.indptr[nodes].astype(np.int64)
        counts = graph.indptr[nodes + 1] - starts
        tail = np.repeat(np.arange(len(nodes), dtype=np.int64), counts)
        arcs = (starts - np.cumsum(counts) + counts)[tail] + np.arange(len(tail))
        return tail, graph.indices[arcs], self.link_of_arc[arcs]

    def working(self, links: Ints, words: slice = slice(None)) -> BitRows:
        """The worlds in which each link works, of those in these words."""
        fresh = links[~self._drawn[links]]
        if len(fresh):
            self._working[fresh] = self._worlds.working(fresh)
            self._working[fresh, 0] |= np.uint64(1)
            self._drawn[fresh] = True
        return self._working[links, words]

    def served_at_best(self, max_hops: int) -> dict[int, int]:
        """For each sensor with a link, the worlds in which it has a route with every site built."""
        problem = self.problem
        self.working(np.arange(len(self.links), dtype=np.int64))
        nodes, reached = worlds_with_route(
            self.links.ends, self._working, problem.is_base, problem.forwards, max_hops
        )
        sensors = problem.is_sensor[nodes]
        return dict(zip(nodes[sensors].tolist(), as_integers(reached[sensors])))


def as_integers(rows: BitRows) -> list[int]:
    return [int.from_bytes(row.tobytes(), "little") for row in rows]
