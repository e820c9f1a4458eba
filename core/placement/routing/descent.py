"""Routes found by walking downhill towards a base: no proof, but quick on any size of graph."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import UNREACHED, Problem, Route

_CLOSED = 2 * UNREACHED
_NOWHERE = -1


class Descent:
    """Walks through `allowed` nodes. Of equally short steps it prefers one that buys nothing."""

    def __init__(self, problem: Problem, allowed: Bools | None = None) -> None:
        self._problem = problem
        self.depths: Ints = problem.depths(allowed)
        passes = problem.forwards if allowed is None else problem.forwards & allowed
        self._rank = np.where(passes, 2 * self.depths + problem.is_candidate, _CLOSED)
        self._hops: list[int] = (self._rank // 2).tolist()
        self._unbought = set(np.flatnonzero(passes & problem.is_candidate).tolist())
        # Long routes share most of their steps, so each node's best are kept until a rank changes.
        self._best_steps: dict[int, list[int]] = {}

    def routes(self, sensor: int, wanted: int) -> list[Route]:
        """Up to `wanted` disjoint routes, the shortest first. One is found if one exists."""
        if self.depths[sensor] > self._problem.max_hops:
            return []
        found = direct_routes(self._problem, sensor)[:wanted]
        closed = {sensor}
        while len(found) < wanted and (route := self._walk(sensor, closed)):
            found.append(route)
        for route in found:
            for node in self._unbought.intersection(route[1:-1]):
                self._buy(node)
        return sorted(found, key=len)

    def _buy(self, node: int) -> None:
        self._unbought.remove(node)
        self._rank[node] -= 1
        for other in self._problem.neighbours(node).tolist():
            self._best_steps.pop(other, None)

    def _walk(self, sensor: int, closed: set[int]) -> Route | None:
        """Closes the nodes that it passes."""
        route, node, best_steps, hops = [sensor], sensor, self._best_steps, self._hops
        for left in range(self._problem.max_hops - 1, 0, -1):
            for step in best_steps.get(node, ()):
                if step not in closed:
                    break
            else:
                best_steps[node] = self._steps_until_open(node, closed)
                step = best_steps[node][-1]
            node = step
            if node == _NOWHERE or hops[node] > left:
                break
            closed.add(node)
            route.append(node)
            if hops[node] == 1:
                return (*route, direct_routes(self._problem, node)[0][-1])
        return None

    def _steps_until_open(self, node: int, closed: set[int]) -> list[int]:
        """The neighbours by rank, up to the first that is not closed, or else `_NOWHERE`."""
        near = self._problem.neighbours(node)
        ranks, steps = self._rank[near], []
        while len(near) and ranks[at := ranks.argmin()] < _CLOSED:
            steps.append(int(near[at]))
            if steps[-1] not in closed:
                return steps
            ranks[at] = _CLOSED
        return [*steps, _NOWHERE]


def direct_routes(problem: Problem, sensor: int) -> list[Route]:
    near = problem.neighbours(sensor)
    return [(sensor, base) for base in near[problem.is_base[near]].tolist()]


def ordered_routes(problem: Problem, sensor: int, inner: Sequence[Collection[int]]) -> list[Route]:
    """A sensor's direct links, then the shortest route through each given set of inner nodes."""
    routes = [_route_through(problem, sensor, set(nodes)) for nodes in inner]
    return (direct_routes(problem, sensor) + sorted(routes, key=len))[: problem.route_count]


def _route_through(problem: Problem, sensor: int, unused: set[int]) -> Route:
    starts, heads = problem.graph.indptr, problem.graph.indices
    bases = set(np.flatnonzero(problem.is_base).tolist())
    queue, backwards, before = [sensor], [], {}
    for node in queue:
        near = heads[starts[node] : starts[node + 1]].tolist()
        if node != sensor and not bases.isdisjoint(near):
            backwards.append(min(bases.intersection(near)))
            break
        for step in sorted(unused.intersection(near)):
            unused.remove(step)
            before[step] = node
            queue.append(step)
    # Should a search ever hand over a route that reaches no base, the plan's check names the fault.
    backwards.append(node)
    while node != sensor:
        backwards.append(node := before[node])
    return tuple(reversed(backwards))
