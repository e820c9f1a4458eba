"""In which worlds each built node reaches a base, kept up as relays come and go.

A set of worlds is one Python integer. A change is followed hop by hop only as far as it has an
effect, so trying a relay costs no more in a city than in a village.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from .sampled_graph import SampledGraph, as_integers


class Reach:
    """`within[node][h]` holds the worlds in which a built node has a route of at most h hops.

    `near[node]` gives each built neighbour and the worlds in which their link works.
    """

    def __init__(self, graph: SampledGraph, relays: Iterable[int], max_hops: int) -> None:
        problem = graph.problem
        self.graph, self.max_hops = graph, max_hops
        self.everywhere = (1 << graph.count) - 1
        self.passes: list[bool] = (problem.forwards | problem.is_base).tolist()
        self.relays = set(relays)
        self.built = ~problem.is_candidate
        self.built[list(self.relays)] = True
        self._log: list[tuple[int, int, int]] = []
        nodes = np.flatnonzero(self.built)
        self.near: dict[int, dict[int, int]] = {node: {} for node in nodes.tolist()}
        tail, head, link = graph.arcs_from(nodes)
        kept = self.built[head]
        working = as_integers(graph.working(link[kept]))
        for one, other, worlds in zip(nodes[tail[kept]].tolist(), head[kept].tolist(), working):
            self.near[one][other] = worlds
        self.within = {node: [0] * (max_hops + 1) for node in self.near}
        bases = np.flatnonzero(problem.is_base).tolist()
        for base in bases:
            self.within[base] = [self.everywhere] * (max_hops + 1)
        for hops in range(1, max_hops + 1):
            for node in self.near.keys() - bases:
                self.within[node][hops] = self._arriving(node, hops)
        self._bases = frozenset(bases)

    def served(self, node: int) -> int:
        return self.within[node][-1]

    def mark(self) -> int:
        """A point in the changes to `undo` back to."""
        return len(self._log)

    def commit(self) -> None:
        self._log.clear()

    def moved_since(self, mark: int) -> dict[int, int]:
        """The nodes whose worlds with a route were changed, and those that they had before."""
        last = self.max_hops
        return {node: old for node, hops, old in reversed(self._log[mark:]) if hops == last}

    def undo(self, mark: int) -> None:
        while len(self._log) > mark:
            node, hops, old = self._log.pop()
            if hops:
                self.within[node][hops] = old
            else:
                (self._detach if node in self.relays else self._attach)(node)

    def add(self, relay: int) -> None:
        self._attach(relay)
        log, within, near, passes = self._log, self.within, self.near, self.passes
        log.append((relay, 0, 0))
        gains: dict[int, int] = {}
        for hops in range(1, self.max_hops + 1):
            offers = {relay: self._arriving(relay, hops)}
            for node, gain in gains.items():
                for other, works in near[node].items():
                    if worlds := gain & works:
                        offers[other] = offers[other] | worlds if other in offers else worlds
            gains = {}
            for node, worlds in offers.items():
                old = within[node][hops]
                if (new := old | worlds) != old:
                    log.append((node, hops, old))
                    within[node][hops] = new
                    if passes[node]:
                        gains[node] = new ^ old

    def remove(self, relay: int) -> None:
        log, within, near, passes = self._log, self.within, self.near, self.passes
        losses: dict[int, int] = {}
        for hops in range(1, self.max_hops + 1):
            suspects = {o for n, lost in losses.items() for o, w in near[n].items() if lost & w}
            losses = {}
            for node in (suspects - self._bases) | {relay}:
                old = within[node][hops]
                if (new := 0 if node == relay else self._arriving(node, hops)) != old:
                    log.append((node, hops, old))
                    within[node][hops] = new
                    if passes[node]:
                        losses[node] = new ^ old
        self._detach(relay)
        log.append((relay, 0, 0))

    def _arriving(self, node: int, hops: int) -> int:
        worlds, within, passes = 0, self.within, self.passes
        for other, works in self.near[node].items():
            if passes[other]:
                worlds |= within[other][hops - 1] & works
        return worlds

    def _attach(self, relay: int) -> None:
        graph = self.graph.problem.graph
        arcs = slice(graph.indptr[relay], graph.indptr[relay + 1])
        kept = self.built[graph.indices[arcs]]
        working = as_integers(self.graph.working(self.graph.link_of_arc[arcs][kept]))
        self.near[relay] = dict(zip(graph.indices[arcs][kept].tolist(), working))
        for other, worlds in self.near[relay].items():
            self.near[other][relay] = worlds
        self.within[relay] = [0] * (self.max_hops + 1)
        self.built[relay] = True
        self.relays.add(relay)

    def _detach(self, relay: int) -> None:
        for other in self.near.pop(relay):
            del self.near[other][relay]
        del self.within[relay]
        self.built[relay] = False
        self.relays.remove(relay)
