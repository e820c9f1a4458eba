"""Drops what no plan needs, and splits the rest into parts that share no node."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from ...support.arrays import Ints
from ..problem import Problem, Routes, breadth_first

InnerRoutes = Mapping[int, tuple[frozenset[int], ...]]
"""For each sensor, the inner nodes of each of its routes that is not a direct link."""


@dataclass(frozen=True, eq=False)
class Part:
    """`problem` is renumbered: its node i is `rows[i]` of the whole.

    Its sensors are those that need a relay, and `first` serves them all. In a `single` part each
    needs one route and has no direct link, so any set of relays implies its routes.
    """

    problem: Problem
    rows: Ints
    first: InnerRoutes
    single: bool

    @property
    def is_cover(self) -> bool:
        """Whether any one relay beside a base serves all the sensors that it links with."""
        return self.single and self.problem.max_hops == 2

    def inner_routes(self, routes: Routes) -> InnerRoutes:
        """Routes in the whole problem's numbers, for those sensors here that they serve fully."""
        own = {row: routes.get(row, ()) for row in self.rows[list(self.first)].tolist()}
        inner = _renumbered(own, self.rows)
        return {s: found for s, found in inner.items() if len(found) == len(self.first[s])}


def split(problem: Problem, routes: Routes) -> Iterator[Part]:
    """The independent parts of serving the sensors of `routes` as well as those routes do."""
    if not routes:
        return
    sensors = np.array(sorted(routes), dtype=np.int64)
    from_sensors = breadth_first(problem.graph, sensors, problem.forwards, problem.max_hops)
    useful = problem.forwards & (from_sensors + problem.depths() <= problem.max_hops)
    useful[sensors] = True
    kept = np.flatnonzero(useful)
    _, labels = connected_components(induced(problem.graph, kept), directed=False)
    order = np.argsort(labels, kind="stable")
    bases = np.flatnonzero(problem.is_base)
    for nodes in np.split(kept[order], np.flatnonzero(np.diff(labels[order])) + 1):
        own = {node: routes[node] for node in nodes.tolist() if node in routes}
        if own:
            yield _part(problem, np.concatenate([bases, nodes]), own)


def induced(graph: csr_matrix, nodes: Ints) -> csr_matrix:
    piece = graph[nodes][:, nodes]
    piece.sort_indices()
    return piece


def _renumbered(routes: Routes, rows: Ints) -> InnerRoutes:
    place = {row: at for at, row in enumerate(rows.tolist())}
    return {
        place[sensor]: tuple(
            frozenset(map(place.__getitem__, route[1:-1])) for route in own if len(route) > 2
        )
        for sensor, own in routes.items()
    }


def _part(problem: Problem, rows: Ints, routes: Routes) -> Part:
    first = _renumbered(routes, rows)
    single = all(len(own) == 1 for own in routes.values())
    return Part(narrowed(problem, rows, first), rows, first, single)


def narrowed(problem: Problem, rows: Ints, sensors: Iterable[int]) -> Problem:
    """The problem on these rows alone; `sensors` are places among them."""
    is_sensor = np.zeros(len(rows), dtype=bool)
    is_sensor[list(sensors)] = True
    return replace(
        problem,
        graph=induced(problem.graph, rows),
        is_base=problem.is_base[rows],
        is_sensor=is_sensor,
        is_candidate=problem.is_candidate[rows],
        forwards=problem.forwards[rows],
        cost=problem.cost[rows],
        metres=problem.metres[rows],
        max_hops=min(problem.max_hops, len(rows)),
        start=(),
    )
