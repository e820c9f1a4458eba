"""Which sites to buy for one more route: the cheapest stretch to a base within the hop limit."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np

from ...support.arrays import Floats, Ints
from ..problem import spans
from .layout import Layout

# In typical costs. A free site still has to be put up, and a hop saved is left for others.
_LEAST_PRICE, _PRICE_OF_A_HOP = 1e-3, 1e-6


class Proposals:
    """`appeal` divides each site's price, to steer the search. Money is counted in true prices."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        size = layout.problem.plain.size
        self.appeal = np.ones(size)
        self._least = np.full(size, np.inf)
        self._parent = np.zeros(size, dtype=np.int64)
        self._closed = ~layout.problem.passes
        self._rebate = np.zeros(size + 1)

    def prices(self, nodes: Ints) -> Floats:
        """What each adds to the cost. An option replaces the one that its site has."""
        problem = self._layout.problem
        price = np.where(self._layout.built[nodes], 0.0, problem.plain.cost[nodes])
        if chosen := self._layout.option_of:
            self._rebate[list(chosen)] = problem.plain.cost[list(chosen.values())]
            price = np.maximum(price - self._rebate[problem.terms.group[nodes]], 0)
            self._rebate[list(chosen)] = 0
        return price

    def cheapest(
        self, sensor: int, sources: Mapping[int, int], money: float, shunned: Collection[int]
    ) -> list[int]:
        """The unbuilt sites on a stretch from one of the `sources`, each with its hops so far."""
        layout = self._layout
        own = layout.routes.get(sensor, ())
        barred = [sensor, *shunned, *(node for route in own for node in route[1:-1])]
        barred = [node for node in barred if not self._closed[node]]
        held = [route[-1] for route in own if layout.full[route[-1]]]
        self._closed[barred], layout.full[held] = True, False
        nodes, hops = np.array(list(sources.items()), dtype=np.int64).T
        way = self._search(nodes, hops, money)
        self._closed[barred], layout.full[held] = False, True
        return [node for node in way if not layout.built[node]]

    def _search(self, sources: Ints, spent_hops: Ints, money: float) -> list[int]:
        layout, least = self._layout, self._least
        problem, graph = layout.problem, layout.problem.plain.graph
        typical, limit = problem.typical_cost, problem.plain.max_hops
        nodes = parents = np.empty(0, dtype=np.int64)
        weight = spent = np.empty(0)
        layers: list[tuple[Ints, Ints]] = []
        best, end = np.inf, (0, -1, -1)
        for hop in range(limit):
            fresh = sources[spent_hops == hop]
            nodes, parents = np.append(nodes, fresh), np.append(parents, np.full(len(fresh), -1))
            weight, spent = (np.append(each, np.zeros(len(fresh))) for each in (weight, spent))
            if not len(nodes):
                break
            least[nodes] = np.minimum(least[nodes], weight)
            layers.append((nodes, parents))
            # Of several writes to one place the last stays, so the lightest tail goes last.
            order = np.argsort(-weight, kind="stable")
            starts = graph.indptr[nodes[order]].astype(np.int64)
            counts = graph.indptr[nodes[order] + 1] - starts
            heads = graph.indices[spans(starts, counts)]
            places = np.arange(len(heads))
            self._parent[heads] = places
            places = places[self._parent[heads] == places]
            nodes = heads[places].astype(np.int64)
            keep = ~(self._closed[nodes] | layout.full[nodes]) & (
                problem.depths[nodes] < limit - hop
            )
            nodes = nodes[keep]
            parents = order[np.searchsorted(np.cumsum(counts), places[keep], side="right")]
            price = self.prices(nodes)
            step = np.maximum(price, _LEAST_PRICE * typical) / self.appeal[nodes]
            is_free = layout.built[nodes]
            # A stretch that buys nothing has been tried, and is of no use.
            step[is_free] = np.where(weight[parents[is_free]] > 0, 0, np.inf)
            weight = weight[parents] + step + _PRICE_OF_A_HOP * typical
            spent = spent[parents] + price
            keep = (weight < np.minimum(least[nodes], best)) & (spent <= money)
            is_base = problem.plain.is_base[nodes]
            if len(ends := np.flatnonzero(keep & is_base)):
                at = ends[weight[ends].argmin()]
                best, end = weight[at], (hop, int(parents[at]), int(nodes[at]))
            keep &= ~is_base & (weight < best)
            nodes, parents, weight, spent = nodes[keep], parents[keep], weight[keep], spent[keep]
        for each, _ in layers:
            least[each] = np.inf
        return _way(layers, *end)


def _way(layers: list[tuple[Ints, Ints]], hop: int, place: int, base: int) -> list[int]:
    way = [base] if base >= 0 else []
    while place >= 0:
        way.append(int(layers[hop][0][place]))
        place, hop = int(layers[hop][1][place]), hop - 1
    return way
