"""How many node-disjoint routes within the hop limit a sensor has.

That is NP-hard in general, so steps of rising cost close in on the answer from both sides: quick
searches find routes, flows and tolls rule them out, and an integer program settles the rest.
"""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Mapping
from functools import partial

from .flow import Exits, Flow
from .graph import BuiltNetwork
from .program import routes_by_program, tolls_rule_out

_ROUNDS = 40


class RouteCounter:
    def __init__(self, built: BuiltNetwork, wanted: int) -> None:
        self._built = built
        self._ceiling = [min(wanted, len(exits)) for exits in built.exits]

    def limit(self, nodes: list[int], most: int) -> None:
        """Learn that these nodes have no more than `most` routes each."""
        for node in nodes:
            self._ceiling[node] = min(self._ceiling[node], most)

    def count(self, sensor: int) -> tuple[int, int]:
        """The routes found, and the most that there can be. They differ only after a time-out."""
        built, most = self._built, self._ceiling[sensor]
        if most <= 1 or self._negotiate(sensor, most, rounds=1):
            return most, most
        flow = Flow(built.exits, built.depth, sensor)
        found, most = self._bounds_from(flow, most)
        self.limit(flow.enclosed, most)
        if found < most:
            again, most = self._bounds_from(Flow(self._corridor(sensor), built.depth, sensor), most)
            found = max(found, again)
        while found < most and not self._negotiate(sensor, most, _ROUNDS):
            if not self._cannot_have(sensor, most):
                again, proven = routes_by_program(built, sensor, most)
                found = max(found, again)
                return found, found if proven else most
            most -= 1
        return most, most

    def _cannot_have(self, sensor: int, count: int) -> bool:
        cheapest = partial(self._cheapest_relaying, sensor)
        return tolls_rule_out(count - self._direct_links(sensor), cheapest)

    def _direct_links(self, sensor: int) -> int:
        return sum(not self._built.depth[step] for step in self._built.exits[sensor])

    def _bounds_from(self, flow: Flow, most: int) -> tuple[int, int]:
        """The routes that fit are found, and too great a total length rules more out."""
        limit, found = self._built.max_hops, 0
        for count in range(1, most + 1):
            if not flow.augment(total_at_most=count * limit):
                return found, count - 1
            found = max(found, sum(hops <= limit for hops in flow.route_lengths()))
        return found, most

    def _corridor(self, sensor: int) -> Exits:
        """Only the steps that lie on some short enough route of this sensor."""
        depth, exits, limit = self._built.depth, self._built.exits, self._built.max_hops
        corridor, layer, hops = {}, {sensor}, 0
        while layer:
            hops += 1
            for node in layer:
                corridor[node] = [step for step in exits[node] if hops + depth[step] <= limit]
            layer = {step for node in layer for step in corridor[node] if step not in corridor}
        return corridor

    def _negotiate(self, sensor: int, count: int, rounds: int) -> bool:
        """Seek `count` routes. Each is laid in turn, and contested nodes grow ever dearer."""
        routes: list[list[int]] = [[] for _ in range(count - self._direct_links(sensor))]
        toll: Counter[int] = Counter()
        for _ in range(rounds):
            for index, route in enumerate(routes):
                toll.subtract(route)
                routes[index] = self._cheapest_relaying(sensor, toll)
                if not routes[index]:
                    return False
                toll.update(routes[index])
            users = Counter(node for route in routes for node in route)
            contested = [node for node, uses in users.items() if uses > 1]
            if not contested:
                return True
            toll.update(contested)
        return False

    def _cheapest_relaying(self, sensor: int, toll: Mapping[int, float]) -> list[int]:
        """The inner nodes of the least tolled route that is not direct and fits, if any."""
        depth, exits, limit = self._built.depth, self._built.exits, self._built.max_hops
        trail = [(sensor, 0)]
        fewest_hops = {sensor: 0}
        # Among equal tolls, what is left counts double: the search then runs straight for a base.
        heap = [(toll.get(n, 0), 1 + 2 * depth[n], 1, n, 0) for n in exits[sensor] if depth[n]]
        heapq.heapify(heap)
        while heap:
            paid, _, hops, node, before = heapq.heappop(heap)
            if fewest_hops.get(node, limit) <= hops:
                continue
            fewest_hops[node] = hops
            here = len(trail)
            trail.append((node, before))
            if depth[node] == 1:
                return _back_along(trail)
            for step in exits[node]:
                if hops + depth[step] >= limit:
                    break
                if fewest_hops.get(step, limit) > hops + 1:
                    rank = hops + 1 + 2 * depth[step]
                    heapq.heappush(heap, (paid + toll.get(step, 0), rank, hops + 1, step, here))
        return []


def _back_along(trail: list[tuple[int, int]]) -> list[int]:
    """Each entry is a node and the place of the one before it; the first is the sensor."""
    route, place = [], len(trail) - 1
    while place:
        node, place = trail[place]
        route.append(node)
    return route
