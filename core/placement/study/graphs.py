"""The study's operations on graphs: restrictions, shortest paths and shortest path trees.

Wherever two shortest paths tie, the next hop is the lowest node.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import UNREACHED, Problem, Route


def with_relays(problem: Problem, relays: Iterable[int] = ()) -> Bools:
    """The study's Q, which here includes the installed relays, and these candidates."""
    allowed = ~problem.is_candidate
    allowed[list(relays)] = True
    return allowed


def restriction(problem: Problem, nodes: Ints) -> Problem:
    """The problem on the sorted `nodes` alone, numbered from 0."""
    graph = problem.graph[nodes][:, nodes]
    graph.sort_indices()
    return replace(
        problem,
        graph=graph,
        is_base=problem.is_base[nodes],
        is_sensor=problem.is_sensor[nodes],
        is_candidate=problem.is_candidate[nodes],
        forwards=problem.forwards[nodes],
        cost=problem.cost[nodes],
        metres=problem.metres[nodes],
        start=(),
    )


def avoiding(problem: Problem, routes: Sequence[Route]) -> Problem:
    """What is left for a sensor's next route once it has `routes`: the study's G_i^n."""
    used = [node for route in routes for node in route[1:-1]]
    forwards, is_sensor = problem.forwards.copy(), problem.is_sensor.copy()
    forwards[used] = is_sensor[used] = False
    graph = problem.graph
    for sensor, base in (route for route in routes if len(route) == 2):
        graph = graph.copy()
        graph[sensor, base] = graph[base, sensor] = False
        graph.eliminate_zeros()
    return replace(problem, graph=graph, forwards=forwards, is_sensor=is_sensor)


def shortest_path(problem: Problem, sensor: int, allowed: Bools | None = None) -> Route | None:
    """A shortest route through `allowed` nodes, or None if it breaks the hop limit."""
    depths = problem.depths(allowed)
    if depths[sensor] > problem.max_hops:
        return None
    return problem.shortest_route(sensor, depths, allowed)


def shortest_path_tree(problem: Problem, sources: Ints, depths: Ints, allowed: Bools) -> Ints:
    """A row for each source: its path down `problem.depths(allowed)`, padded with its base."""
    parents = _parents(problem, depths, allowed)
    columns = [sources]
    for _ in range(depths[sources].max(initial=0)):
        columns.append(parents[columns[-1]])
    return np.stack(columns, axis=1)


def _parents(problem: Problem, depths: Ints, allowed: Bools) -> Ints:
    """Each reached node's lowest neighbour one hop nearer a base. A base is its own parent."""
    starts, neighbours = problem.graph.indptr, problem.graph.indices
    as_parent = np.where(problem.is_base | (problem.forwards & allowed), depths, UNREACHED)
    upward = np.flatnonzero(as_parent[neighbours] == np.repeat(depths - 1, np.diff(starts)))
    children = np.flatnonzero((depths > 0) & (depths < UNREACHED))
    parents = np.arange(problem.size)
    parents[children] = neighbours[upward[np.searchsorted(upward, starts[children])]]
    return parents
