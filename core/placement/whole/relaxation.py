"""A whole network as a plain problem that asks less, for the plain solver's plans and bounds.

Capacities, neighbours and the choice of one option a site are dropped. A base for sale becomes a
priced relay next to a new root, and a sensor that may be left out gets a priced way round.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...support.arrays import Bools, Floats, Ints
from ..clock import Clock
from ..demand import assess_demand
from ..problem import Demand, Problem, Route, Routes
from ..solver.solve import solve
from .problem import WholeProblem

_LEAST_DEMAND_SECONDS = 0.5


class Relaxed(NamedTuple):
    """A plan that may break the dropped rules, and a bound on its cost with the prizes lost."""

    sites: frozenset[int]
    routes: Routes
    bound: float


def solve_relaxed(
    problem: WholeProblem,
    sensors: Ints,
    clock: Clock,
    *,
    prizes: Floats | None = None,
    cost: Floats | None = None,
    start: Collection[int] = (),
) -> Relaxed:
    """Serve the `sensors`, or pay the `prizes` of those left out. `cost` replaces the sites'."""
    graph = _Graph(problem, sensors, problem.plain.cost if cost is None else cost)
    if prizes is not None:
        graph.add_ways_round(prizes)
    if prizes is not None or np.any(graph.is_base & graph.is_candidate):
        graph.add_root()
    relaxed = graph.problem(start)
    quiet = Clock(clock.remaining, clock.progress.silent(), clock.executor)
    found = assess_demand(relaxed, quiet.at_most(quiet.limit / 2).at_least(_LEAST_DEMAND_SECONDS))
    # Copies and options can allow more routes than the sensor truly has.
    routes = {sensor: own[: problem.wanted[sensor]] for sensor, own in found.routes.items()}
    outcome = solve(relaxed, Demand(routes, frozenset(), found.depths), quiet.at_most(quiet.limit))
    routes = {sensor: graph.originals(own) for sensor, own in outcome.routes.items()}
    nodes = {node for own in routes.values() for route in own for node in route}
    sites = frozenset(node for node in nodes if problem.plain.is_candidate[node])
    return Relaxed(sites, routes, outcome.lower_bound)


class _Graph:
    """The nodes keep their rows. `origin` tells what each further one is a copy of, or is -1."""

    def __init__(self, problem: WholeProblem, sensors: Ints, cost: Floats) -> None:
        self._whole, self._sensors = problem, sensors
        plain = problem.plain
        self.origin = np.arange(plain.size, dtype=np.int64)
        self.is_base = plain.is_base & problem.passes
        self.forwards = plain.forwards & problem.passes
        self.is_candidate, self.cost = plain.is_candidate, cost.copy()
        self._more_links: list[tuple[Ints, Ints]] = []
        self._ways_round = np.empty(0, dtype=np.int64)
        self._more_hops = 0

    def add_ways_round(self, prizes: Floats) -> None:
        """A copy forwards in the sensor's place, so that no one else can take its way round."""
        forwarding = self._sensors[self.forwards[self._sensors]]
        self._copy(forwarding, np.ones(len(self.origin), dtype=bool))
        self.forwards[forwarding] = False
        wanted = self._whole.wanted[self._sensors]
        owners = np.repeat(self._sensors, wanted)
        self._ways_round = self._add(np.full(len(owners), -1), np.repeat(prizes / wanted, wanted))
        self.is_candidate[self._ways_round] = True
        self._more_links.append((owners, self._ways_round))

    def add_root(self) -> None:
        """Routes may share a base, so it has a copy for each, with a share of its cost.

        The copies link only with nodes that forward, as a direct link counts once.
        """
        plain = self._whole.plain
        bases = np.flatnonzero(self.is_base)
        relaying = plain.forwards & self._whole.passes & (plain.max_hops > 1)
        shared = bases[(plain.graph[bases] @ relaying) > 0]
        copies = min(plain.route_count, int(self._whole.wanted.max())) - 1
        self.cost[shared] /= copies + 1
        entries = [bases, self._ways_round, *(self._copy(shared, relaying) for _ in range(copies))]
        root = self._add(np.array([-1]), np.zeros(1))
        self.is_base[:], self.is_base[root] = False, True
        self.forwards[bases], self.forwards[root] = True, False
        gates = np.concatenate(entries)
        self._more_links.append((gates, np.repeat(root, len(gates))))
        self._more_hops = 1

    def problem(self, start: Collection[int]) -> Problem:
        plain, size = self._whole.plain, len(self.origin)
        graph = plain.graph
        if self._more_links:
            tail, head = map(np.concatenate, zip(*self._more_links))
            more = csr_matrix((np.ones(len(tail), dtype=bool), (tail, head)), shape=(size, size))
            indptr = np.pad(graph.indptr, (0, size - plain.size), mode="edge")
            graph = csr_matrix((graph.data, graph.indices, indptr), (size, size)) + more + more.T
            graph.sort_indices()
        started = np.flatnonzero(np.isin(self.origin, list(start)))
        return replace(
            plain,
            graph=graph,
            is_base=self.is_base,
            is_sensor=np.isin(np.arange(size), self._sensors),
            is_candidate=self.is_candidate & self.forwards,
            forwards=self.forwards,
            cost=np.where(self.is_candidate & self.forwards, self.cost, 0.0),
            metres=plain.metres[self.origin],
            max_hops=plain.max_hops + self._more_hops,
            start=(frozenset(started.tolist()),) if len(start) else (),
            fixed_cost=0.0,
        )

    def originals(self, own: Collection[Route]) -> list[Route]:
        """A sensor's routes up to their first base; none if it took a way round."""
        is_base, found = self._whole.plain.is_base, []
        for route in own:
            nodes = self.origin[list(route)]
            ends = np.flatnonzero(is_base[nodes] & (nodes >= 0))
            if not len(ends):
                return []
            found.append(tuple(nodes[: ends[0] + 1].tolist()))
        return found

    def _copy(self, nodes: Ints, heard: Bools) -> Ints:
        """Copies that link with the `heard` neighbours of their originals, and their copies."""
        graph, size = self._whole.plain.graph, self._whole.plain.size
        copies = self._add(nodes, self.cost[nodes])
        self.is_candidate[copies] = self.is_candidate[nodes]
        rows = np.flatnonzero((self.origin >= 0) & heard[np.minimum(self.origin, size - 1)])
        links = graph[nodes][:, self.origin[rows]].tocoo()
        self._more_links.append((copies[links.row], rows[links.col]))
        return copies

    def _add(self, origin: Ints, cost: Floats) -> Ints:
        first, no = len(self.origin), np.zeros(len(origin), dtype=bool)
        self.origin, self.cost = np.append(self.origin, origin), np.append(self.cost, cost)
        self.is_base, self.forwards = np.append(self.is_base, no), np.append(self.forwards, ~no)
        self.is_candidate = np.append(self.is_candidate, no)
        return np.arange(first, len(self.origin), dtype=np.int64)
