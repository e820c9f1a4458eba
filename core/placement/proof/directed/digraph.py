"""A part as a directed graph, in which an arc costs what its head costs.

A state is a forwarder, or in the layered graph a forwarder at one depth. The layered graph knows
the hop limit, since a node's states stop where no sensor is in reach any more.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ....support.arrays import Bools, Ints
from ...problem import Problem, breadth_first, spans

ROOT = 0
"""The one state of all the bases."""


class Digraph:
    """Arcs are sorted by head: those into state i are `starts[i]` to `starts[i + 1]`.

    Row i of `goals` holds the states of which the i-th sensor needs one to be reached.
    """

    def __init__(self, problem: Problem, layered: bool) -> None:
        self.layered = layered
        self.sensors = problem.sensors
        depths = problem.depths()
        onward = breadth_first(problem.graph, self.sensors, problem.forwards, problem.max_hops)
        copies = np.clip(problem.max_hops - depths - onward + 1, 0, None if layered else 1)
        copies[~problem.forwards] = 0
        first = 1 + np.cumsum(copies) - copies
        self.node = np.append(problem.is_base.argmax(), np.repeat(np.arange(problem.size), copies))
        self.depth = np.append(0, spans(depths, copies))
        self.size = len(self.node)
        into = self._arcs(problem, depths, first, copies)
        self.starts: Ints = into.indptr.astype(np.int64)
        self.tail: Ints = into.indices.astype(np.int64)
        self.head: Ints = np.repeat(np.arange(self.size), np.diff(self.starts))
        self.cost = problem.cost[self.node][self.head]
        self.goals = self._goals(problem, depths, first, copies)
        self._inside: Bools = np.zeros(self.size, dtype=bool)

    def _arcs(self, problem: Problem, depths: Ints, first: Ints, copies: Ints) -> csr_matrix:
        heads, tails = problem.graph.nonzero()
        # A node beside a base needs no other parent.
        keep = (copies[heads] > 0) & (copies[tails] > 0) & (depths[heads] > 1)
        heads, tails = heads[keep], tails[keep]
        beside_base = first[(depths == 1) & (copies > 0)]
        detour = (depths[tails] + 1 - depths[heads]) * self.layered
        counts = np.clip(copies[heads] - detour, 0, copies[tails])
        head = np.append(beside_base, spans(first[heads] + detour, counts))
        tail = np.append(np.full_like(beside_base, ROOT), spans(first[tails], counts))
        return csr_matrix((np.ones(len(head), dtype=bool), (head, tail)), (self.size, self.size))

    def _goals(self, problem: Problem, depths: Ints, first: Ints, copies: Ints) -> csr_matrix:
        """A forwarder's own states, and for an end device those of its neighbours."""
        forwards = problem.forwards[self.sensors]
        rows, near = problem.graph[self.sensors[~forwards]].nonzero()
        rows = np.append(np.flatnonzero(~forwards)[rows], np.flatnonzero(forwards))
        counts = np.clip(problem.max_hops - depths[near], 0, copies[near])
        near = np.append(near, self.sensors[forwards])
        counts = np.append(counts, copies[self.sensors[forwards]])
        entries = np.repeat(rows, counts), spans(first[near], counts)
        return csr_matrix((np.ones(counts.sum(), dtype=bool), entries), (len(forwards), self.size))

    def goal(self, row: int) -> Ints:
        return np.asarray(self.goals.indices[self.goals.indptr[row] : self.goals.indptr[row + 1]])

    def arcs_into(self, states: Ints) -> Ints:
        starts = self.starts[states]
        return spans(starts, self.starts[states + 1] - starts)

    def entering(self, states: Ints) -> Ints:
        """The arcs that come into a set from outside it."""
        arcs = self.arcs_into(states)
        self._inside[states] = True
        entering: Ints = arcs[~self._inside[self.tail[arcs]]]
        self._inside[states] = False
        return entering
