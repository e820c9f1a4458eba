"""Node cuts between one sensor and the bases, found by maximum flow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ...support.arrays import Bools, Floats, Ints
from ..problem import UNREACHED, Problem, breadth_first

# SciPy's flows are whole numbers, so a node that is wholly selected carries this much.
_UNIT = 2**20
_VIOLATED = 1 - 1e-4


@dataclass(frozen=True, eq=False)
class Corridor:
    """The nodes that lie on some short enough route of a sensor, and the links among them.

    `first` marks those next to the sensor, `last` those next to a base.
    """

    nodes: Ints
    graph: csr_matrix
    first: Bools
    last: Bools

    @classmethod
    def of(cls, problem: Problem, sensor: int, depths: Ints) -> Corridor:
        out = breadth_first(problem.graph, np.array([sensor]), problem.forwards, problem.max_hops)
        nodes = np.flatnonzero(problem.forwards & (out > 0) & (out + depths <= problem.max_hops))
        return cls(nodes, problem.graph[nodes][:, nodes], out[nodes] == 1, depths[nodes] == 1)

    def level_cuts(self) -> Iterator[Ints]:
        """Cuts to begin with: the nodes at each hop count from either end."""
        for near, far in (self.first, self.last), (self.last, self.first):
            levels = breadth_first(self.graph, np.flatnonzero(near), np.ones_like(near))
            for level in range(levels[far].min() + 1):
                yield self._minimal(levels == level, far)

    def violated_cuts(self, selected: Floats) -> Iterator[Ints]:
        """The lightest cut nearest each end, if `selected` sums to less than one on it."""
        for near, far in (self.first, self.last), (self.last, self.first):
            inside = self._near_side(selected, near, far)
            cut = self._minimal((near | (self.graph @ inside)) & ~inside, far)
            if (inside & far).any() or selected[cut].sum() >= _VIOLATED:
                return
            yield cut

    def _near_side(self, selected: Floats, near: Bools, far: Bools) -> Bools:
        """The nodes that a maximum flow from `near` to `far` could still pass through."""
        used = np.flatnonzero(selected * _UNIT >= 1)
        count = len(used)
        # Node i is entered at i and left at count + i, with its selection as the capacity between.
        entries, source, sink = np.arange(count), 2 * count, 2 * count + 1
        links = self.graph[used][:, used].tocoo()
        starts, ends = entries[near[used]], entries[far[used]]
        tails = entries, links.row + count, np.full(len(starts), source), ends + count
        heads = entries + count, links.col, starts, np.full(len(ends), sink)
        capacity = np.full(sum(map(len, tails)), 2 * _UNIT, dtype=np.int32)
        capacity[:count] = selected[used] * _UNIT
        arcs = np.concatenate(tails).astype(np.int32), np.concatenate(heads).astype(np.int32)
        network = csr_matrix((capacity, arcs), shape=(sink + 1, sink + 1))
        residual = (network - maximum_flow(network, source, sink).flow) > 0
        reached = breadth_first_order(residual, source, return_predecessors=False)
        inside = np.zeros(len(self.nodes), dtype=bool)
        inside[used] = np.isin(entries + count, reached)
        return inside

    def _minimal(self, cut: Bools, far: Bools) -> Ints:
        """Drop the nodes of a cut that the `far` end can reach only through others of it."""
        beyond = breadth_first(self.graph, np.flatnonzero(far & ~cut), ~cut) < UNREACHED
        return np.flatnonzero(cut & (beyond | far))
