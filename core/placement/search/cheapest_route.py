"""The cheapest way to join one sensor to what is already built, within its hop limit."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence

from ..routing.bits import members
from ..routing.patch import Patch
from .random import Random

_MOST_PRICE_CLASSES = 10
_NEAREST_END_CHANCE = 0.15

_Label = tuple[float, int]
"""What has been spent, and how many hops taken, on the way out from the sensor."""


class CheapestRoute:
    """Dijkstra's search on whole sets of nodes that share a label.

    Many distinct costs are rounded into a few price classes, so the route is then only nearly
    the cheapest. That is enough: the moves that use it judge their result by true costs.
    """

    def __init__(self, patch: Patch, rng: Random) -> None:
        self._patch = patch
        self._rng = rng
        self._classes = _price_classes(patch, rng)

    def connect(
        self,
        sensor: int,
        limit: int,
        built: int,
        shunned: int,
        levels: Sequence[int],
        favoured: Sequence[int],
        closed: int = 0,
    ) -> int | None:
        """The nodes to buy, or None if no route exists.

        The route keeps off `closed` nodes, and off `shunned` ones if it can. `levels` is
        `patch.within(built)`, and `favoured` holds ever larger sets that break ties.
        """
        for_sale = self._patch.candidates & ~built & ~closed
        route = self._search(sensor, limit, built, for_sale & ~shunned, levels, favoured)
        if route is None and shunned:
            route = self._search(sensor, limit, built, for_sale, levels, favoured)
        return route and route & ~built

    def _search(
        self,
        sensor: int,
        limit: int,
        built: int,
        for_sale: int,
        levels: Sequence[int],
        favoured: Sequence[int],
    ) -> int | None:
        patch = self._patch
        classes = [(0.0, built)] + [(price, nodes & for_sale) for price, nodes in self._classes]
        waiting = {(0.0, 0): 1 << sensor}
        queue = [(0.0, 0)]
        settled: list[dict[float, int]] = [{}]
        unseen = [(built | for_sale) & ~(1 << sensor)]
        least = math.inf
        ends: dict[_Label, int] = {}
        while queue and queue[0][0] < least:
            spent, hops = heapq.heappop(queue)
            group = waiting.pop((spent, hops))
            if hops:
                group &= unseen[hops]
            left = limit - hops - 1
            if not group or left < 1:
                continue
            if hops + 1 == len(unseen):
                settled.append({})
                unseen.append(unseen[-1])
            settled[hops][spent] = group
            for later in range(hops, len(unseen)):
                unseen[later] &= ~group
            ring = patch.spread(group) & patch.reach[left] & unseen[hops + 1]
            patch.work += 10 + len(unseen) - hops
            for price, nodes in classes:
                label = (spent + price, hops + 1)
                if label[0] > least:
                    break
                if not (found := ring & nodes):
                    continue
                if joined := found & levels[left]:
                    if label[0] < least:
                        least, ends = label[0], {}
                    ends[label] = ends.get(label, 0) | joined
                elif label in waiting:
                    waiting[label] |= found
                else:
                    waiting[label] = found
                    heapq.heappush(queue, label)
        return self._trace(ends, settled, favoured) if ends else None

    def _trace(
        self, ends: dict[_Label, int], settled: list[dict[float, int]], favoured: Sequence[int]
    ) -> int:
        options = 0
        for nodes in ends.values():
            options |= nodes
        if self._rng.fraction() < _NEAREST_END_CHANCE:
            options = ends[min(ends)]
        node = self._pick(options, favoured)
        hops = min(hops for (_, hops), nodes in ends.items() if nodes >> node & 1)
        route = 1 << node
        for groups in reversed(settled[1:hops]):
            near = self._patch.near[node]
            # Groups were settled in order of price, so the first that touches is the cheapest.
            node = self._pick(
                next(near & each for each in groups.values() if near & each), favoured
            )
            route |= 1 << node
        return route

    def _pick(self, options: int, favoured: Sequence[int]) -> int:
        for nodes in favoured:
            if options & nodes:
                return self._rng.member(options & nodes)
        return self._rng.member(options)


def _price_classes(patch: Patch, rng: Random) -> list[tuple[float, int]]:
    nodes = members(patch.candidates)
    prices = [patch.cost[node] for node in nodes]
    if len(set(prices)) > _MOST_PRICE_CLASSES:
        step = max(math.log(max(prices) / min(prices)) / _MOST_PRICE_CLASSES, 0.05)
        shift = rng.fraction()
        prices = [math.exp(step * (round(math.log(p) / step + shift) - shift)) for p in prices]
    classes: dict[float, int] = defaultdict(int)
    for node, price in zip(nodes, prices):
        classes[price] |= 1 << node
    return sorted(classes.items())
