"""Exhaustive search: every set of relays cheaper than the heuristic's, for any route count.

Sets grow one relay at a time. A sensor that still lacks routes needs one of the candidates at
which its ways through the set so far end, so only those are added: no plan is missed, and no set
is met twice in a round. Each round has a larger budget, so its end proves a higher bound.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...support.translation import tr
from ..clock import Clock
from ..problem import Demand, Outcome, Problem, Routes
from ..routing.bits import count, members
from ..routing.descent import direct_routes, ordered_routes
from ..routing.disjoint import RouteSearch
from ..routing.flow_program import find_by_flow
from ..routing.patch import Patch
from . import e_sptirp

# The search keeps a bit for each pair of nodes.
MOST_NODES = 25_000
_BUDGET_GROWTH = 1.2
_STEPS_BEFORE_FLOW = 2000


class _Trial(NamedTuple):
    """A set of nodes. Sets with a `ruled_out` relay are tried elsewhere.

    Only `sensors` need to be checked: a smaller set served the others.
    """

    allowed: int
    ruled_out: int
    cost: float
    sensors: list[int]


class _OutOfTimeError(Exception):
    pass


def solve(problem: Problem, demand: Demand, clock: Clock) -> Outcome:
    heuristic = e_sptirp.solve(problem, demand, clock).routes
    if any(len(heuristic[sensor]) < len(own) for sensor, own in demand.routes.items()):
        heuristic = demand.routes
    if problem.size > MOST_NODES:
        clock.progress.warn(
            tr(
                "Exhaustive search takes at most {most} nodes and there are {count}, so the "
                "result is the heuristic's plan. METHOD 0 has no such limit."
            ).format(most=MOST_NODES, count=problem.size)
        )
        return Outcome(heuristic)
    return _Search(problem, demand, clock, heuristic).run()


class _Search:
    """Sensors and relays are numbered as in the patch."""

    def __init__(self, problem: Problem, demand: Demand, clock: Clock, routes: Routes) -> None:
        self._problem, self._clock = problem, clock
        self._patch = patch = Patch(problem, np.flatnonzero(~problem.is_base))
        self._wanted = {
            patch.place(sensor): max(len(own) - len(direct_routes(problem, sensor)), 0)
            for sensor, own in demand.routes.items()
        }
        self._free = patch.forwarders & patch.mask(problem.cost == 0)
        self._cheapest = float(problem.cost[problem.cost > 0].min(initial=math.inf))
        self._routes = routes
        self._cost = problem.cost_of(problem.relays_on(routes))

    def run(self) -> Outcome:
        bound = 0.0
        with suppress(_OutOfTimeError):
            while bound < self._cost:
                bound = min(self._round(bound * _BUDGET_GROWTH), self._cost)
                fixed = self._problem.fixed_cost
                self._clock.progress.improved(self._cost + fixed, bound + fixed)
        return Outcome(self._routes, bound)

    def _round(self, budget: float) -> float:
        """Try every set within the budget, and return the least cost of one beyond it."""
        least_beyond = math.inf
        branches: list[Iterator[_Trial]] = [iter([_Trial(self._free, 0, 0.0, list(self._wanted))])]
        while branches:
            trial = next(branches[-1], None)
            if trial is None:
                branches.pop()
            elif trial.cost > budget or trial.cost >= self._cost:
                # A branch's sets come cheapest first, so its others are too dear as well.
                least_beyond = min(least_beyond, trial.cost)
                branches.pop()
            elif all(self._ways(sensor, trial.allowed) is not None for sensor in trial.sensors):
                self._keep(trial.allowed)
            elif (next_cost := trial.cost + self._cheapest) > budget:
                least_beyond = min(least_beyond, next_cost)
            else:
                branches.append(self._larger_sets(trial))
        return least_beyond

    def _larger_sets(self, trial: _Trial) -> Iterator[_Trial]:
        """The set with each relay added that could help the sensor with the fewest such."""
        patch, allowed, ruled_out = self._patch, trial.allowed, trial.ruled_out
        self._clock.report()
        unused = patch.candidates & ~allowed & ~ruled_out
        helpful = {
            sensor: patch.around(sensor, allowed)[-1] & unused
            for sensor in trial.sensors
            if self._ways(sensor, allowed) is None
        }
        sensors = sorted(helpful, key=lambda sensor: count(helpful[sensor]))
        for cost, relay in sorted((patch.cost[r], r) for r in members(helpful[sensors[0]])):
            yield _Trial(allowed | 1 << relay, ruled_out, trial.cost + cost, sensors)
            ruled_out |= 1 << relay

    def _ways(self, sensor: int, allowed: int) -> list[int] | None:
        """The inner nodes of as many routes as the sensor wants, or None if there are fewer."""
        if self._clock.is_up():
            raise _OutOfTimeError
        wanted = self._wanted[sensor]
        found = RouteSearch(self._patch, sensor).find(allowed, wanted, _STEPS_BEFORE_FLOW)
        if not found.decided:
            found = find_by_flow(self._patch, sensor, allowed, wanted, self._clock)
        if not found.decided:
            raise _OutOfTimeError
        return found.routes

    def _keep(self, allowed: int) -> None:
        nodes, routes = self._patch.nodes, {}
        for sensor in self._wanted:
            inner = [nodes[members(way)].tolist() for way in self._ways(sensor, allowed) or ()]
            routes[int(nodes[sensor])] = ordered_routes(self._problem, int(nodes[sensor]), inner)
        self._routes, self._cost = routes, self._problem.cost_of(self._problem.relays_on(routes))
