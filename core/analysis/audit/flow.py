"""Node-disjoint routes of the least total length."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Mapping
from typing import Union

Exits = Union[list[list[int]], Mapping[int, list[int]]]
_Arc = tuple[int, int]


class Flow:
    """Successive shortest paths from one sensor to the bases.

    Node `v` is entered at vertex `2v` and left at `2v + 1`, which lets one route through. The
    potentials start as the depths, so that each search heads for a base and stays local.
    If a cut ended a search, `bottleneck` lists its nodes and `enclosed` those behind it.
    """

    def __init__(self, exits: Exits, depth: list[int], sensor: int) -> None:
        self._exits = exits
        self._depth = depth
        self._sensor = sensor
        self._links: set[_Arc] = set()
        self._detour: dict[int, int] = {}
        self._last_length = depth[sensor]
        self.enclosed: list[int] = []
        self.bottleneck: list[int] = []

    def route_lengths(self) -> Iterator[int]:
        following = dict(self._links)
        for tail, node in self._links:
            if tail == self._sensor:
                hops = 1
                while node in following:
                    node, hops = following[node], hops + 1
                yield hops

    def augment(self, total_at_most: float = math.inf) -> bool:
        """Add a route, unless none exists or all routes together would have too many hops."""
        depth, detour = self._depth, self._detour
        previous = {head: tail for tail, head in self._links}
        slack = total_at_most - len(self._links) - self._last_length
        source = 2 * self._sensor + 1
        best = {source: 0}
        came_from: dict[int, int] = {}
        settled: dict[int, int] = {}
        heap = [(0, 0, source)]
        while heap:
            excess, _, vertex = heapq.heappop(heap)
            if excess > slack:
                return False
            if vertex in settled:
                continue
            settled[vertex] = excess
            if not depth[vertex >> 1]:
                self._push(vertex, came_from, settled)
                return True
            here = excess - depth[vertex >> 1] - detour.get(vertex, 0)
            for onward, hops in self._residual_arcs(vertex, previous):
                to_go = depth[onward >> 1]
                total = here + hops + to_go + detour.get(onward, 0)
                if total < best.get(onward, math.inf):
                    best[onward], came_from[onward] = total, vertex
                    heapq.heappush(heap, (total, to_go, onward))
        self.enclosed = [vertex >> 1 for vertex in settled if vertex & 1]
        self.bottleneck = sorted(self._cut_nodes(settled))
        return False

    def _cut_nodes(self, settled: dict[int, int]) -> Iterator[int]:
        """On each route, the first node that the search could not get past."""
        for tail, head in self._links:
            if 2 * head + 1 not in settled and 2 * tail + 1 in settled and self._depth[head]:
                yield head

    def _residual_arcs(self, vertex: int, previous: dict[int, int]) -> list[_Arc]:
        """The vertices that one more unit can go to, each with the hops that it adds."""
        node = vertex >> 1
        if not vertex & 1:
            return [(2 * previous[node] + 1, -1)] if node in previous else [(vertex + 1, 0)]
        arcs = [
            (2 * onward, 1)
            for onward in self._exits[node]
            if onward != self._sensor and (node, onward) not in self._links
        ]
        return [*arcs, (vertex - 1, 0)] if node in previous else arcs

    def _push(self, vertex: int, came_from: dict[int, int], settled: dict[int, int]) -> None:
        reach = settled[vertex]
        self._last_length += reach
        for each, excess in settled.items():
            self._detour[each] = self._detour.get(each, 0) + reach - excess
        while vertex in came_from:
            before = came_from[vertex]
            if before >> 1 != vertex >> 1:
                self._links ^= {
                    (before >> 1, vertex >> 1) if before & 1 else (vertex >> 1, before >> 1)
                }
            vertex = before
