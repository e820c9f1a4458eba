"""Routes found by walking downhill towards a base: no proof, but quick on any size of graph."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import UNREACHED, Problem, Route

_CLOSED = 2 * UNREACHED


class Descent:
    """Walks through `allowed` nodes. Of equally short steps it prefers one that buys nothing."""

    def __init__(self, problem: Problem, allowed: Bools | None = None) -> None:
        self._problem = problem
        self.depths: Ints = problem.depths(allowed)
        passes = problem.forwards if allowed is None else problem.forwards & allowed
        self._rank = np.where(passes, 2 * self.depths + problem.is_candidate, _CLOSED)

    def routes(self, sensor: int, wanted: int) -> list[Route]:
        """Up to `wanted` disjoint routes, the shortest first. One is found if one exists."""
        if self.depths[sensor] > self._problem.max_hops:
            return []
        found = direct_routes(self._problem, sensor)[:wanted]
        closed = {sensor: self._rank[sensor]}
        self._rank[sensor] = _CLOSED
        while len(found) < wanted and (route := self._walk(sensor, closed)):
            found.append(route)
        for node, rank in closed.items():
            self._rank[node] = rank
        for route in found:
            self._rank[list(route[1:-1])] &= ~1
        return sorted(found, key=len)

    def _walk(self, sensor: int, closed: dict[int, int]) -> Route | None:
        route = [sensor]
        while len(near := self._problem.neighbours(route[-1])):
            node = int(near[self._rank[near].argmin()])
            depth = self._rank[node] // 2
            if len(route) + depth > self._problem.max_hops:
                break
            closed[node] = self._rank[node]
            self._rank[node] = _CLOSED
            route.append(node)
            if depth == 1:
                return (*route, direct_routes(self._problem, node)[0][-1])
        return None


def direct_routes(problem: Problem, sensor: int) -> list[Route]:
    near = problem.neighbours(sensor)
    return [(sensor, base) for base in near[problem.is_base[near]].tolist()]


def ordered_routes(problem: Problem, sensor: int, inner: Sequence[Collection[int]]) -> list[Route]:
    """A sensor's direct links, then the shortest route through each given set of inner nodes."""
    routes = [_route_through(problem, sensor, set(nodes)) for nodes in inner]
    return (direct_routes(problem, sensor) + sorted(routes, key=len))[: problem.route_count]


def _route_through(problem: Problem, sensor: int, unused: set[int]) -> Route:
    stubs: list[Route] = [(sensor,)]
    for stub in stubs:
        if len(stub) > 1 and (last_links := direct_routes(problem, stub[-1])):
            return (*stub, last_links[0][-1])
        for node in sorted(unused.intersection(problem.neighbours(stub[-1]).tolist())):
            unused.remove(node)
            stubs.append((*stub, node))
    # The plan's check names this fault, should a search ever hand over a broken route.
    return stubs[-1]
