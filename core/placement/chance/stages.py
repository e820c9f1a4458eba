"""From the cheapest plan to a sturdy one of its cost, or to a cheap one that has the confidence."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...network.network import Network
from ...network.worlds import Purpose, links_among_built, sensor_chances, worlds_to_estimate
from ...support.arrays import Floats, Ints
from ...support.translation import tr
from ...support.wording import number
from ..clock import Clock
from ..design import Design
from ..problem import Problem, Routes
from ..routing.bits import count
from ..search.random import Random
from .goals import Goals
from .reach import Reach
from .routes import likeliest_routes
from .sampled_graph import SampledGraph
from .search import Limits, Search

# Detours longer than this are too rare to be worth following in the search.
_LONGEST_DETOUR = 6
# The validated chance must pass the confidence by so many standard errors, its and the report's.
_SAFETY = 2.5
_MOVES_A_RELAY, _DOING_WITHOUT, _IDLE_ROUNDS = 10, 3, 6
_TIE_MOVES_A_RELAY, _IDLE_TIE_ROUNDS = 8, 2
_HEAT, _TIE_HEAT = 0.15, 0.01
_CORRECTIONS = 4
_SHARE_TO_SETTLE = 0.2


class Choice(NamedTuple):
    """`relays` include those that stand by. `finished` is false where time cut the buying short."""

    relays: frozenset[int]
    routes: Routes
    finished: bool = True


def sturdiest_tie(
    network: Network,
    design: Design,
    problem: Problem,
    start: Choice,
    clock: Clock,
    limits: Limits | None = None,
) -> Choice:
    """A plan of no greater cost with a high mean chance. Every sensor keeps its count of routes."""
    if not np.any(network.links.chance < 1):
        return start
    if start.relays and not clock.is_up():
        start = _Stage(
            network, replace(design, confidence=0), problem, start, clock, limits
        ).among_ties()
    routes = likeliest_routes(problem, network.links, start.relays, start.routes)
    return Choice(frozenset(problem.relays_on(routes)), routes)


def with_confidence(
    network: Network,
    design: Design,
    problem: Problem,
    start: Choice,
    clock: Clock,
    limits: Limits | None = None,
) -> Choice:
    """A cheap plan in which each sensor has the confidence, or comes near to the best it can."""
    if not start.routes or not np.any(network.links.chance < 1):
        return start
    if clock.is_up():
        return start._replace(finished=False)
    best = _Stage(network, design, problem, start, clock, limits).for_confidence()
    return best._replace(routes=likeliest_routes(problem, network.links, best.relays, best.routes))


class _Stage:
    def __init__(
        self,
        network: Network,
        design: Design,
        problem: Problem,
        start: Choice,
        clock: Clock,
        limits: Limits | None,
    ) -> None:
        self._network, self._design, self._problem, self._clock = network, design, problem, clock
        self._pinned = network.nodes.rows_of(sorted(design.pinned))
        longest = max(len(route) for own in start.routes.values() for route in own)
        max_hops = min(problem.max_hops, longest + _LONGEST_DETOUR)
        graph = SampledGraph(network, design, problem)
        reach = Reach(graph, start.relays, max_hops)
        at_best = dict.fromkeys(start.routes, reach.everywhere)
        if design.confidence:
            everyone = graph.served_at_best(max_hops)
            at_best = {sensor: everyone[sensor] for sensor in start.routes}
        goals = Goals(at_best, graph.count, design.confidence, self._needed(start.relays))
        self._search = Search(
            reach,
            goals,
            start.routes,
            Random(design.seed, 2),
            limits,
            may_buy=design.confidence > 0,
        )

    def among_ties(self) -> Choice:
        search, reach = self._search, self._search.reach
        best, idle = self._snapshot(), 0
        energy = least = search.energy()
        while idle < _IDLE_TIE_ROUNDS and not self._clock.is_up() and reach.relays:
            if all(count(reach.served(s)) == reach.graph.count for s in search.goals.wanted):
                break
            self._anneal(_TIE_MOVES_A_RELAY, _TIE_HEAT * len(search.routes) ** 0.5, self._clock)
            energy = search.energy()
            idle = 0 if energy < least - 0.002 * len(search.routes) else idle + 1
            if energy < least:
                best, least = self._snapshot(), energy
        return best

    def for_confidence(self) -> Choice:
        search, clock = self._search, self._clock
        settling = clock.elapsed
        search.bring_up(clock)
        # What is left after the last round of moves must do to validate the plan and top it up.
        reserve = min(clock.elapsed - settling, _SHARE_TO_SETTLE * clock.limit)
        improving = clock.at_most(clock.remaining - reserve)
        search.prune(improving)
        best, least, idle = None, (math.inf, math.inf), 0
        while True:
            rank = self._validated()
            idle = 0 if rank < (least[0], least[1] - 0.5) else idle + 1
            if best is None or rank < least:
                best, least = (
                    self._snapshot()._replace(finished=not (rank[0] and clock.is_up())),
                    rank,
                )
                self._tell(best.relays)
            if idle >= _IDLE_ROUNDS or improving.is_up() or not search.reach.relays:
                return best
            self._anneal(_MOVES_A_RELAY, _HEAT, improving)
            search.prune(improving)
            if idle:
                spare = search.harmless_first(improving)
                for relay in spare[: _DOING_WITHOUT + len(spare) // 10]:
                    if relay in search.reach.relays:
                        search.do_without(relay, improving)

    def _anneal(self, moves_a_relay: int, heat: float, clock: Clock) -> None:
        """The heat falls to nothing over the round."""
        moves = moves_a_relay * len(self._search.reach.relays)
        for move in range(moves):
            if clock.is_up() or not self._search.reach.relays:
                return
            self._search.move(heat * (1 - move / moves))
            self._clock.report()

    def _validated(self) -> tuple[float, float]:
        """Top the plan up for worlds that it was not fitted to.

        Returns how many firm sensors are still short, and the energy.
        """
        search, goals = self._search, self._search.goals
        for correction in range(_CORRECTIONS + 1):
            chances = self._chances(search.reach.relays)
            short = sum(chances[sensor] < needed for sensor, needed in goals.needed.items())
            goals.correct({s: search.reach.served(s) for s in goals.needed}, chances)
            if not short or correction == _CORRECTIONS or self._clock.is_up():
                break
            search.bring_up(self._clock)
        return short, search.energy()

    def _needed(self, relays: frozenset[int]) -> float:
        confidence = self._design.confidence
        # Standing by about doubles the links.
        worlds = worlds_to_estimate(2 * len(links_among_built(self._network, self._rows(relays))))
        return confidence + _SAFETY * math.sqrt(2 * confidence * (1 - confidence) / worlds)

    def _chances(self, relays: set[int]) -> Floats:
        design = self._design
        return sensor_chances(
            self._network,
            self._rows(relays),
            design.max_hops,
            design.shared_error,
            Purpose.VALIDATION,
        )

    def _rows(self, relays: set[int] | frozenset[int]) -> Ints:
        return np.array([*relays, *self._pinned], dtype=np.int64)

    def _snapshot(self) -> Choice:
        return Choice(frozenset(self._search.reach.relays), dict(self._search.routes))

    def _tell(self, relays: frozenset[int]) -> None:
        cost = self._problem.cost_of(relays) + self._problem.fixed_cost
        text = tr("The best plan for this confidence so far costs {cost}.")
        self._clock.progress.info(text.format(cost=number(cost)))
