"""The default method: reduce, split, search each part, and put the routes together."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...support.arrays import Bools
from ..clock import Clock
from ..demand import assess_demand
from ..problem import Demand, Outcome, Problem, Routes
from ..routing.descent import Descent, ordered_routes
from ..search.incumbent import Incumbent
from ..search.parts import split
from .schedule import run_searches
from .search_log import SearchLog

# What is set aside for using few of the candidates that cost nothing.
_THRIFT_TIME_SHARE = 0.2
_THRIFT_WORK = 5_000_000
_THRIFT_WORK_A_SENSOR = 20_000
_LEAST_START_SECONDS = 0.5
_MOST_CLOSING_SHARE = 0.1


def solve(problem: Problem, demand: Demand, clock: Clock) -> Outcome:
    gratis = problem.is_candidate & problem.forwards & (problem.cost == 0)
    priced = replace(problem, is_candidate=problem.is_candidate & ~gratis)
    incumbents = _incumbents(priced, demand.routes)
    for relays in problem.start:
        _offer_start(priced, incumbents, relays, clock)
    log = SearchLog(incumbents, problem.fixed_cost, clock)
    # Putting the routes together takes about as long as getting here did.
    clock = clock.at_most(clock.remaining - min(clock.elapsed, _MOST_CLOSING_SHARE * clock.limit))
    share = 1 - _THRIFT_TIME_SHARE if gratis.any() else 1
    routes = _search(
        priced, demand.routes, incumbents, clock.at_most(share * clock.remaining), log.update
    )
    log.close()
    if gratis.any():
        routes = _spare_gratis_relays(problem, gratis, routes, clock)
    return Outcome(routes, math.fsum(incumbent.proven_bound for incumbent in incumbents))


def _incumbents(problem: Problem, routes: Routes) -> list[Incumbent]:
    for_free = Descent(problem, ~problem.is_candidate)
    needy = {
        sensor: own
        for sensor, own in routes.items()
        if len(for_free.routes(sensor, len(own))) < len(own)
    }
    return [Incumbent(part) for part in split(problem, needy)]


def _offer_start(
    problem: Problem, incumbents: Sequence[Incumbent], relays: frozenset[int], clock: Clock
) -> None:
    """Sensors that these relays serve take their routes through them; the others keep theirs."""
    narrowed = replace(problem, forwards=problem.forwards & _with(problem, relays))
    routes = assess_demand(narrowed, clock.at_least(_LEAST_START_SECONDS)).routes
    for incumbent in incumbents:
        incumbent.offer_routes(incumbent.part.inner_routes(routes))


def _search(
    problem: Problem,
    routes: Routes,
    incumbents: Sequence[Incumbent],
    clock: Clock,
    on_turn: Callable[[], None] = lambda: None,
    most_work: float = math.inf,
) -> Routes:
    """Routes as many as `routes` has, through the best relays found."""
    run_searches(incumbents, clock, on_turn, most_work)
    bought = frozenset(int(each.part.rows[n]) for each in incumbents for n in each.relays)
    # The searches keep any route that is short enough; users want the shortest.
    descent = Descent(problem, _with(problem, bought))
    found = {sensor: descent.routes(sensor, len(own)) for sensor, own in routes.items()}
    for incumbent in incumbents:
        rows = incumbent.part.rows
        for place, own in incumbent.routes.items():
            sensor = int(rows[place])
            if len(found[sensor]) < len(routes[sensor]):
                inner = [rows[list(route)].tolist() for route in own]
                found[sensor] = ordered_routes(problem, sensor, inner)
    # More nodes can lead a walk astray where it found its way through the free ones alone.
    if short := [sensor for sensor, own in routes.items() if len(found[sensor]) < len(own)]:
        for_free = Descent(problem, ~problem.is_candidate)
        found.update({sensor: for_free.routes(sensor, len(routes[sensor])) for sensor in short})
    return found


def _spare_gratis_relays(problem: Problem, gratis: Bools, routes: Routes, clock: Clock) -> Routes:
    """A relay that costs nothing still has to be put up, so look for a plan with few of them."""
    usable = _with(problem, frozenset(problem.relays_on(routes))) | gratis
    counted = replace(
        problem, forwards=problem.forwards & usable, is_candidate=gratis, cost=gratis.astype(float)
    )
    most_work = _THRIFT_WORK + _THRIFT_WORK_A_SENSOR * len(routes)
    return _search(counted, routes, _incumbents(counted, routes), clock, most_work=most_work)


def _with(problem: Problem, relays: frozenset[int]) -> Bools:
    """The nodes that exist once these relays are bought."""
    return ~problem.is_candidate | np.isin(np.arange(problem.size), list(relays))
