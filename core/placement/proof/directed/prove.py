"""Rounds of dual ascent and of the linear program, for parts with one route a sensor."""

from __future__ import annotations

import itertools

import numpy as np

from ....support.arrays import Bools, Floats, Ints
from ...clock import Clock
from ...costs import rounded_up
from ...problem import Problem
from ...routing.bits import mask_of
from ...routing.patch import Patch
from ...search.incumbent import Incumbent, Work
from ...search.neighbourhood import whole_neighbourhood
from ...search.random import Random
from ..hitting_set import cheapest_hitting_set
from .ascent import Ascent
from .digraph import Digraph
from .relaxation import ArcRelaxation
from .verify import Hill, Verifier

_MOST_LAYERED_LINKS = 3_000_000
_FIRST_ASCENT_STEPS = 12
_ASCENT_STEPS = 30
_STEPS_A_ROUND = 300
_KEPT_SHARES = (0.85, 0.85, 0.7, 0.93)
_STALLED_ROUNDS = 3


def wants_layers(problem: Problem) -> bool:
    binds = 2 * problem.depths()[problem.sensors].max() >= problem.max_hops
    return bool(binds and problem.graph.nnz * problem.max_hops <= _MOST_LAYERED_LINKS)


class DirectedProof:
    """Each ascent starts from most of the program's charges, and so finds cuts that it lacks."""

    def __init__(
        self, incumbent: Incumbent, patch: Patch | None, clock: Clock, rng: Random
    ) -> None:
        self._incumbent = incumbent
        self._patch = patch
        self._clock = clock
        self._rng = rng
        self._graph = Digraph(incumbent.problem, wants_layers(incumbent.problem))
        self._relaxation = ArcRelaxation(self._graph)

    @property
    def bound(self) -> float:
        return self._relaxation.bound

    def run(self) -> Work:
        yield len(self._graph.cost)
        yield from self._ascend(_FIRST_ASCENT_STEPS, None)
        # On a large part, a short time limit may end before the first round does.
        yield from self._relaxation.iterate(0)
        yield from self._publish()
        for setbacks in itertools.count():
            for _ in range(2**setbacks):
                yield from self._tighten()
            if self._patch is not None:
                yield from self._insist_on_whole_arcs(self._patch)

    def _tighten(self) -> Work:
        relaxation, stalled = self._relaxation, 0
        while stalled < _STALLED_ROUNDS:
            before = self.bound
            yield from relaxation.iterate(_STEPS_A_ROUND)
            yield from self._publish()
            relaxation.drop_idle_cuts()
            # Once that finds little, arcs in use count as saturated, so that cuts keep off them.
            used = relaxation.share > self._rng.fraction() ** 2 / 2 if stalled else None
            yield from self._ascend(_ASCENT_STEPS, self._kept_charges(used))
            gained = self.bound - before > 0.01 * (self._incumbent.cost - before)
            stalled = 0 if gained else stalled + 1

    def _kept_charges(self, saturated: Bools | Ints | None) -> Floats:
        cost = self._graph.cost
        kept: Floats = np.minimum(self._relaxation.charged, cost) * self._rng.choice(_KEPT_SHARES)
        if saturated is not None:
            kept[saturated] = cost[saturated]
        return kept

    def _ascend(self, steps: int, charged: Floats | None, lasting: bool = False) -> Work:
        """Adds the cuts that the shares break; with nothing charged, all, at their prices."""
        ascent = Ascent(self._graph, steps, charged)
        yield len(self._graph.cost) // 8
        yield from ascent.run()
        for moat in ascent.moats:
            for size, price in zip(moat.sizes, moat.prices):
                states = moat.states[:size]
                arcs = self._graph.entering(np.sort(states))
                if lasting or self._relaxation.share[arcs].sum() < 0.995:
                    price = price if charged is None else 0.0
                    self._relaxation.add(arcs, 1, lasting, price, (moat.row, states))
                yield 200 + len(arcs) // 4

    def _publish(self) -> Work:
        """Raise the bound to what the verifier makes of the prices."""
        graph, incumbent = self._graph, self._incumbent
        if rounded_up(self.bound, incumbent.grain) > incumbent.bound:
            hills = (
                Hill(
                    int(graph.sensors[row]),
                    graph.node[states],
                    graph.depth[states] if graph.layered else None,
                    np.full(len(states), price),
                )
                for (row, states), price in self._relaxation.certificate
            )
            verifier = Verifier(incumbent.problem)
            incumbent.raise_bound((yield from verifier.bound_with(hills)))

    def _insist_on_whole_arcs(self, patch: Patch) -> Work:
        """Goes on until a solve takes too long, or is too large."""
        incumbent, graph = self._incumbent, self._graph
        whole = whole_neighbourhood(incumbent, patch, self._rng)
        while True:
            arcs: Ints | None = yield from cheapest_hitting_set(
                incumbent, self._relaxation, self._clock
            )
            if arcs is None:
                return
            known = self._relaxation.added
            yield whole.offer_completed(mask_of(map(patch.place, graph.node[graph.head[arcs]])))
            yield from self._ascend(_FIRST_ASCENT_STEPS, self._kept_charges(arcs), lasting=True)
            if self._relaxation.added == known:
                return
            yield from self._relaxation.iterate(_STEPS_A_ROUND)
            yield from self._publish()
