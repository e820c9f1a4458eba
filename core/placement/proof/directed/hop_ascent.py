"""Raises a bound that ignores the hop limit, on a part whose layered graph is too large to build.

What the ascent left of each arc's cost can be spent once at every depth, since a node lies at only
one. A sensor with no free route that is short enough spends it: the cost of its cheapest such
route is added to the bound, and the arcs are charged what they bring a route nearer to it.
"""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from ....support.arrays import Floats, Ints
from ...problem import Problem
from ...search.incumbent import Work
from ..background import in_background
from .digraph import ROOT, Digraph
from .verify import Hill

MOST_LAYERED_ARCS = 100_000_000
_LEAST_GAIN = 0.05
_SWEEP_FALL = 0.2


class HopAscent:
    """`graph` is not layered. `gain` is what `hills` add to the bound that left `spare`."""

    def __init__(self, problem: Problem, graph: Digraph, spare: Floats) -> None:
        self._graph = graph
        self._max_hops = problem.max_hops
        self._deepest = problem.max_hops - ~problem.forwards[graph.sensors]
        self._unit = float(np.median(graph.cost[graph.cost > 0]))
        self._spare = np.tile((spare / self._unit).astype(np.float32), (problem.max_hops + 1, 1))
        self._best = np.full(graph.size, np.inf, dtype=np.float32)
        self.hills: list[Hill] = []
        self.gain = 0.0

    def run(self, worthwhile: float) -> Work:
        """The dearest sensors go first. Their charges make routes cheaper for those around.

        It ends with the first sweep that gains less than is `worthwhile`.
        """
        before = -np.inf
        while self.gain - before >= worthwhile:
            before = self.gain
            costs = yield from in_background(self._route_costs, self._spare.size // 35)
            if not costs.max() > _LEAST_GAIN:
                return
            floor = max(costs.max() * _SWEEP_FALL, _LEAST_GAIN)
            settled = np.zeros(self._graph.size, dtype=bool)
            for row in np.argsort(-costs, kind="stable")[: np.count_nonzero(costs >= floor)]:
                if not settled[self._graph.goal(row)].any():
                    settled[(yield from self._charge(row, costs[row]))] = True

    def _route_costs(self) -> Floats:
        """What each sensor's cheapest route within the limit has left to pay."""
        graph = self._graph
        entered = np.flatnonzero(np.diff(graph.starts))
        paid = np.full(graph.size, np.inf, dtype=np.float32)
        paid[ROOT] = 0
        costs = np.full(len(graph.sensors), np.inf)
        for depth in range(1, self._max_hops + 1):
            offers = paid.take(graph.tail) + self._spare[depth]
            paid[entered] = np.minimum.reduceat(offers, graph.starts[entered])
            paid[ROOT] = np.inf
            reached = np.minimum.reduceat(paid[graph.goals.indices], graph.goals.indptr[:-1])
            costs = np.where(depth <= self._deepest, np.minimum(costs, reached), costs)
        return costs

    def _charge(self, row: int, most: float) -> Generator[int, None, Ints]:
        """Build a hill no higher than `most`, and give the states that are on it."""
        graph, best = self._graph, self._best
        goal = graph.goal(row)
        states, to_go = goal, np.zeros(len(goal), dtype=np.float32)
        layers = []
        for depth in range(self._deepest[row], 0, -1):
            arcs = graph.arcs_into(states)
            onward = to_go.repeat(graph.starts[states + 1] - graph.starts[states])
            tails = graph.tail[arcs]
            fits = (graph.depth[tails] < depth) & ((tails != ROOT) | (depth == 1))
            yield 400 + len(arcs) // 5
            arcs, onward, tails = arcs[fits], onward[fits], tails[fits]
            goal = goal[graph.depth[goal] < depth]
            best[goal] = 0
            offers = onward + self._spare[depth, arcs]
            cheap = offers < most
            reached, offers = tails[cheap], offers[cheap]
            above = np.unique(np.append(reached, goal))
            # Of several values for one place the last is kept, so this takes a few rounds.
            while (better := offers < best[reached]).any():
                reached, offers = reached[better], offers[better]
                best[reached] = offers
            layers.append((depth, states, to_go, arcs, onward, best[tails]))
            states, to_go = above, best[above]
            best[above] = np.inf
        summit = np.float32(to_go.min(initial=most))
        for depth, _, _, arcs, onward, before in layers:
            climb = np.maximum(np.minimum(before, summit) - onward, 0)
            self._spare[depth, arcs] = np.maximum(self._spare[depth, arcs] - climb, 0)
        states = np.concatenate([layer[1] for layer in layers])
        depths = np.concatenate([np.full(len(layer[1]), layer[0]) for layer in layers])
        heights = summit - np.concatenate([layer[2] for layer in layers]).astype(float)
        on = heights > 0
        sensor = int(graph.sensors[row])
        self.hills.append(
            Hill(sensor, graph.node[states[on]], depths[on], heights[on] * self._unit)
        )
        self.gain += float(summit) * self._unit
        return np.asarray(states[on])
