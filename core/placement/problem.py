"""The bare graph problem that every method solves, and the answer that each gives."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..support.arrays import Bools, Floats, Ints

Route = tuple[int, ...]
"""Rows of nodes, from a sensor to a base."""

Routes = Mapping[int, Sequence[Route]]
"""The routes of each sensor that has any."""

UNREACHED = 2**30
"""The depth of a node that no route joins to a base."""


@dataclass(frozen=True, eq=False)
class Problem:
    """Nodes keep their rows in the network.

    `graph` is symmetric with sorted indices. Only nodes with `forwards` may stand inside a route,
    which no base does. `is_candidate` marks the nodes that must be bought before they forward,
    at `cost`: installed and pinned relays are not among them, and banned ones do not forward.
    `metres` is NaN where positions are unknown. `start` holds sets of candidates worth trying
    first, which need not be valid plans. `fixed_cost` is that of the pinned relays: methods leave
    it out of their costs and bounds, except in what they tell the user.
    """

    graph: csr_matrix
    is_base: Bools
    is_sensor: Bools
    is_candidate: Bools
    forwards: Bools
    cost: Floats
    metres: Floats
    max_hops: int
    route_count: int
    seed: int = 0
    start: tuple[frozenset[int], ...] = ()
    fixed_cost: float = 0.0

    @property
    def size(self) -> int:
        return len(self.cost)

    @cached_property
    def sensors(self) -> Ints:
        return np.flatnonzero(self.is_sensor)

    def neighbours(self, node: int) -> Ints:
        start, end = self.graph.indptr[node : node + 2]
        return np.asarray(self.graph.indices[start:end])

    def depths(self, allowed: Bools | None = None) -> Ints:
        """Each node's fewest hops to a base through `allowed` forwarders (default: all)."""
        passes = self.forwards if allowed is None else self.forwards & allowed
        return breadth_first(self.graph, np.flatnonzero(self.is_base), passes)

    def shortest_route(self, sensor: int, depths: Ints, allowed: Bools | None = None) -> Route:
        """Follow `depths(allowed)` down from a reached sensor; ties go to the lowest node."""
        route = [int(sensor)]
        while depths[route[-1]] > 0:
            near = self.neighbours(route[-1])
            near = near[depths[near] == depths[route[-1]] - 1]
            if depths[route[-1]] > 1:
                near = near[self.forwards[near] & (True if allowed is None else allowed[near])]
            route.append(int(near[0]))
        return tuple(route)

    def relays_on(self, routes: Routes) -> set[int]:
        inner = {node for own in routes.values() for route in own for node in route[1:-1]}
        return {node for node in inner if self.is_candidate[node]}

    def cost_of(self, relays: Iterable[int]) -> float:
        return float(self.cost[sorted(relays)].sum())


@dataclass(frozen=True, eq=False)
class Demand:
    """What the whole candidate graph allows each sensor.

    `routes` shows as many routes as were found, up to the route count, so it is itself a valid
    plan. For the `undecided` sensors, one more route was neither found nor ruled out in time.
    `depths` is `Problem.depths()`.
    """

    routes: Routes
    undecided: frozenset[int]
    depths: Ints


@dataclass(frozen=True, eq=False)
class Outcome:
    """A method's routes, and a cost that no plan which meets the `Demand` goes below."""

    routes: Routes
    lower_bound: float = 0.0


def symmetric_graph(size: int, ends: Ints) -> csr_matrix:
    """The adjacency matrix of links given as sorted pairs, the lower end first."""
    counts = np.bincount(ends[:, 0], minlength=size)
    starts = np.concatenate(([0], np.cumsum(counts)))
    upper = csr_matrix((np.ones(len(ends), dtype=bool), ends[:, 1], starts), shape=(size, size))
    return upper + upper.T.tocsr()


def breadth_first(graph: csr_matrix, roots: Ints, passes: Bools, limit: int = UNREACHED) -> Ints:
    """Hops from the nearest root, up to `limit`. Only roots and `passes` nodes lead further."""
    depths = np.full(graph.shape[0], UNREACHED, dtype=np.int64)
    depths[roots] = 0
    frontier, depth = roots, 0
    while len(frontier) and depth < limit:
        depth += 1
        fresh = np.zeros(len(depths), dtype=bool)
        fresh[neighbours_of(graph, frontier)] = True
        fresh &= depths == UNREACHED
        depths[fresh] = depth
        frontier = np.flatnonzero(fresh & passes)
    return depths


def neighbours_of(graph: csr_matrix, nodes: Ints) -> Ints:
    """The neighbour lists of `nodes`, end to end."""
    starts = graph.indptr[nodes]
    return np.asarray(graph.indices[spans(starts, graph.indptr[nodes + 1] - starts)])


def spans(starts: Ints, counts: Ints) -> Ints:
    """So many consecutive numbers from each start, end to end."""
    offsets = (starts - (counts.cumsum() - counts)).repeat(counts)
    return np.asarray(offsets + np.arange(len(offsets)))
