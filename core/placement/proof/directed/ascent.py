"""Dual ascent on directed cuts, in small steps.

Each sensor has the set of states that reach it over saturated arcs. Every plan enters that set, so
charging all the entering arcs an amount raises the bound by as much. The least loaded cut is
charged next, as in the multiplicative-weights methods for packing; saturating an arc at every step,
as Wong's method does, gives far less. A sensor retires when its set holds the root, or the goal
of a sensor that is still active.
"""

from __future__ import annotations

import heapq

import numpy as np

from ....support.arrays import Floats, Ints
from ...problem import neighbours_of
from ...search.incumbent import Work
from .digraph import ROOT, Digraph

_STEEPNESS = 8.0
# Loads change with every step, and keeping the queue exact would be most of the work.
_STALE = 1.1
_SERVED = -1
_WORK_A_PAUSE = 5000


class Moat:
    """One sensor's nested cuts: the i-th is around the first `sizes[i]` states, at `prices[i]`."""

    def __init__(self, row: int) -> None:
        self.row = row
        self.states: Ints = np.empty(0, dtype=np.int64)
        self.arcs: Ints = np.empty(0, dtype=np.int64)
        self.sizes: list[int] = []
        self.prices: list[float] = []


class Ascent:
    """Charges each arc in about `steps` steps, on top of what is `charged` already."""

    def __init__(self, graph: Digraph, steps: int, charged: Floats | None = None) -> None:
        self._graph = graph
        self._steps = steps
        paid = graph.cost > 0
        self._per_cost = np.divide(1, graph.cost, where=paid, out=np.zeros_like(graph.cost))
        self.load = np.where(paid, 0.0 if charged is None else charged * self._per_cost, 1.0)
        self._full = 1 - 0.999 / steps
        # A saturated arc weighs infinitely much, so one sum tells whether a cut has any.
        self._weight = self._weights(self.load, self._per_cost)
        self._inside = np.zeros(graph.size, dtype=bool)
        self._wanted_by = graph.goals.T.tocsr()
        self._goal_sizes = np.diff(graph.goals.indptr)
        # Whose set each sensor's set holds: its own while it is active.
        self._leader = np.arange(len(graph.sensors))
        self._work = 0
        self.moats = [Moat(row) for row in range(len(graph.sensors))]

    def run(self) -> Work:
        queue = []
        for moat in self.moats:
            if self._grow(moat, self._graph.goal(moat.row)):
                queue.append((0.0, moat.row))
            yield self._spent()
        while queue:
            moat = self.moats[queue[0][1]]
            weight = float(self._weight[moat.arcs].sum())
            self._work += 20 + len(moat.arcs) // 50
            if weight == np.inf:
                if not self._grow(moat, moat.arcs[:0]):
                    heapq.heappop(queue)
            elif weight <= _STALE * min(queue[1:3], default=(np.inf,))[0]:
                self._charge(moat)
                self._work += 80 + len(moat.arcs) // 8
            else:
                heapq.heapreplace(queue, (weight, moat.row))
            if self._work > _WORK_A_PAUSE:
                yield self._spent()

    def _spent(self) -> int:
        work, self._work = self._work, 0
        return work

    def _weights(self, load: Floats, per_cost: Floats) -> Floats:
        return np.where(
            load < self._full, np.exp(_STEEPNESS * np.minimum(load, 1)) * per_cost, np.inf
        )

    def _charge(self, moat: Moat) -> None:
        per_cost = self._per_cost[moat.arcs]
        price = 1 / (self._steps * per_cost.max())
        load = self.load[moat.arcs] + price * per_cost
        self.load[moat.arcs] = load
        self._weight[moat.arcs] = self._weights(load, per_cost)
        if moat.sizes[-1:] != [len(moat.states)]:
            moat.sizes.append(len(moat.states))
            moat.prices.append(0.0)
        moat.prices[-1] += price

    def _grow(self, moat: Moat, fresh: Ints) -> bool:
        """Take in these states and all that reach the set for nothing; false if it retires."""
        graph, inside = self._graph, self._inside
        inside[moat.states] = True
        rings, kept, arcs = [moat.states], [], moat.arcs
        while True:
            if len(fresh):
                inside[fresh] = True
                rings.append(fresh)
                leader = _SERVED if inside[ROOT] else self._leader_met(moat.row, fresh)
                if leader != moat.row:
                    self._leader[self._leader == moat.row] = leader
                    break
                arcs = graph.arcs_into(fresh)
                arcs = arcs[~inside[graph.tail[arcs]]]
            kept.append(arcs)
            self._work += 200 + len(arcs) // 10
            fresh = np.unique(graph.tail[arcs[self._weight[arcs] == np.inf]])
            if not len(fresh):
                break
        states = np.concatenate(rings)
        active = bool(self._leader[moat.row] == moat.row)
        if active:
            arcs = np.concatenate(kept)
            moat.states, moat.arcs = states, arcs[~inside[graph.tail[arcs]]]
        else:
            moat.arcs = np.empty(0, dtype=np.int64)
        inside[states] = False
        self._work += 200 + len(states) // 30
        return active

    def _leader_met(self, row: int, fresh: Ints) -> int:
        """The leader of another sensor whose whole goal is now inside the set, or else `row`."""
        others = neighbours_of(self._wanted_by, fresh)
        others = others[self._leader[others] != row]
        if not len(others):
            return row
        others = np.unique(others)
        sizes = self._goal_sizes[others]
        inside = self._inside[neighbours_of(self._graph.goals, others)]
        held = others[np.logical_and.reduceat(inside, sizes.cumsum() - sizes)]
        return int(self._leader[held[0]]) if len(held) else row
