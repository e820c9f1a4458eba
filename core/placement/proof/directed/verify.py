"""The bound that a dual solution proves. It shares no code with what found that solution.

A hill gives each node a height, the bases 0, and its sensor's route has to climb it. Each link is
charged what it climbs on every hill. The tree of shortest routes in any plan is therefore charged
at least the sum of the summits. Each node has one parent in it, so those charges are at most the
plan's cost, plus the most by which a link into each node is charged beyond the node's cost.

A priced cut is a hill with one step, and nested cuts are one with several.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Generator, Iterable
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ....support.arrays import Floats, Ints
from ...problem import Problem


class Hill(NamedTuple):
    """The height of each of `nodes` where it lies at its depth, or with no `depths` at any.

    All else has the height 0.
    """

    sensor: int
    nodes: Ints
    depths: Ints | None
    heights: Floats


class _Level(NamedTuple):
    nodes: Ints
    heights: Floats


_PLAIN = _Level(np.empty(0, dtype=np.int64), np.empty(0))


class Verifier:
    """Its bounds are true whatever the hills are. A link goes by its place in its child's row."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._forwards = problem.forwards & ~problem.is_base
        passes = self._forwards | problem.is_base
        onward = problem.graph.multiply(passes[:, None]).tocsr()
        onward.eliminate_zeros()
        self._least = dijkstra(onward, indices=np.flatnonzero(problem.is_base), min_only=True)
        self._least_as_parent = np.where(passes, self._least, np.inf)
        self._degree = np.diff(problem.graph.indptr)
        self._height = np.zeros(problem.size)
        self._summits: list[float] = []
        self._at_any_depth = np.zeros(problem.graph.nnz)
        self._steps: dict[int, list[tuple[_Level, _Level]]] = defaultdict(list)

    def bound_with(self, hills: Iterable[Hill]) -> Generator[int, None, float]:
        """What these hills and all earlier ones prove. Reports its effort as it goes."""
        yield len(self._at_any_depth) // 10
        for hill in hills:
            yield self._add(hill)
        most = self._most_into(self._at_any_depth)
        for depth, steps in self._steps.items():
            charges = self._at_any_depth.copy()
            for above, level in steps:
                yield self._charge(charges, above, level, depth)
            most = np.maximum(most, self._most_into(charges))
            yield len(charges) // 30
        climbed = math.fsum(summit for summit in self._summits if summit < math.inf)
        # The two sums can cancel, and leave little but their rounding errors.
        return climbed * (1 - 1e-12) - math.fsum(np.maximum(most - self._problem.cost, 0))

    def _add(self, hill: Hill) -> int:
        max_hops = self._problem.max_hops
        kept = (hill.heights > 0) & self._forwards[hill.nodes]
        nodes, heights = hill.nodes[kept], hill.heights[kept]
        if hill.depths is None:
            level = _Level(nodes, heights)
            self._summits.append(self._summit(hill.sensor, level, max_hops + 1))
            return self._charge(self._at_any_depth, level, level, None)
        above, lowest, depths = _PLAIN, math.inf, hill.depths[kept]
        for depth in range(1, max_hops + 1):
            level = _Level(nodes[depths == depth], heights[depths == depth])
            lowest = min(lowest, self._summit(hill.sensor, level, depth))
            if len(level.nodes):
                self._steps[depth].append((above, level))
            above = level
        self._summits.append(lowest)
        return max_hops * (150 + len(nodes) // 50)

    def _summit(self, sensor: int, level: _Level, depth: int) -> float:
        """The lowest that a route's last forwarder is at this depth; past the limit, at any."""
        problem = self._problem
        if not problem.is_sensor[sensor]:
            return 0.0
        last, deepest = np.array([sensor]), problem.max_hops
        if not self._forwards[sensor]:
            last, deepest = problem.neighbours(sensor), deepest - 1
        last = last[self._least_as_parent[last] <= min(depth, deepest)]
        if not len(last) or deepest < depth <= problem.max_hops:
            return math.inf
        return float(self._heights(level, last).min())

    def _charge(self, charges: Floats, above: _Level, level: _Level, depth: int | None) -> int:
        """Add what each link climbs from one level to the next, and give the effort."""
        graph, nodes = self._problem.graph, level.nodes
        counts = self._degree[nodes]
        links = np.arange(counts.sum()) + (graph.indptr[nodes + 1] - counts.cumsum()).repeat(counts)
        parents = graph.indices[links]
        climb = self._heights(level, nodes).repeat(counts) - self._heights(above, parents)
        possible = self._least_as_parent[parents] < (np.inf if depth is None else depth)
        if depth is not None and depth > 1:
            # A node beside a base has that for its parent.
            possible &= (self._least[nodes] > 1).repeat(counts)
        possible &= climb > 0
        charges[links[possible]] += climb[possible]
        return 250 + len(links) // 7

    def _most_into(self, charges: Floats) -> Floats:
        most, linked = np.zeros(len(self._degree)), self._degree > 0
        most[linked] = np.maximum.reduceat(charges, self._problem.graph.indptr[:-1][linked])
        return most

    def _heights(self, level: _Level, nodes: Ints) -> Floats:
        self._height[level.nodes] = level.heights
        found: Floats = self._height[nodes]
        self._height[level.nodes] = 0
        return found
