"""How many routes the whole candidate graph allows each sensor."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Bools, Ints
from .clock import Clock
from .problem import Demand, Problem, Route, neighbours_of
from .routing.bits import members
from .routing.descent import Descent, direct_routes, ordered_routes
from .routing.disjoint import RouteSearch
from .routing.flow_program import find_by_flow
from .routing.patch import Patch

_QUICK_STEPS = 60
_PATIENT_STEPS = 2000


def assess_demand(problem: Problem, clock: Clock) -> Demand:
    """Every reachable sensor gets a first route, however little time there is."""
    descent = Descent(problem)
    routes: dict[int, list[Route]] = {}
    for sensor in problem.sensors.tolist():
        clock.progress.check()
        if own := descent.routes(sensor, problem.route_count):
            routes[sensor] = own
    undecided = [sensor for sensor, own in routes.items() if len(own) < problem.route_count]
    # The easy sensors go first, so that a hard one cannot use up their time.
    for patient in (False, True):
        still_open = []
        for sensor in undecided:
            settled = False
            if not clock.is_up():
                routes[sensor], settled = most_routes(
                    problem, sensor, descent.depths, routes[sensor], clock if patient else None
                )
            if not settled:
                still_open.append(sensor)
        undecided = still_open
    return Demand(routes, frozenset(undecided), descent.depths)


def most_routes(
    problem: Problem, sensor: int, depths: Ints, known: list[Route], clock: Clock | None
) -> tuple[list[Route], bool]:
    """As many routes as can be found from `known` up, and whether that is proven the most.

    Without a clock the search is brief.
    """
    direct = len(direct_routes(problem, sensor))
    most = min(problem.route_count, direct + problem.forwards[problem.neighbours(sensor)].sum())
    if len(known) >= most:
        return known, True
    patch = Patch(problem, np.flatnonzero(_on_short_routes(problem, sensor, depths)))
    search = RouteSearch(patch, patch.place(sensor))
    while len(known) < most:
        wanted = len(known) + 1 - direct
        steps = _PATIENT_STEPS if clock and not clock.is_up() else _QUICK_STEPS
        found = search.find(patch.forwarders, wanted, steps)
        if clock and not found.decided:
            found = find_by_flow(patch, patch.place(sensor), patch.forwarders, wanted, clock)
        if found.routes is None:
            return known, found.decided
        inner = [patch.nodes[members(route)].tolist() for route in found.routes]
        known = ordered_routes(problem, sensor, inner)
    return known, True


def _on_short_routes(problem: Problem, sensor: int, depths: Ints) -> Bools:
    seen = np.zeros(problem.size, dtype=bool)
    frontier = np.array([sensor])
    for left in range(problem.max_hops - 1, 0, -1):
        seen[frontier] = True
        near = neighbours_of(problem.graph, frontier)
        frontier = np.unique(near[problem.forwards[near] & (depths[near] <= left) & ~seen[near]])
        if not len(frontier):
            break
    seen[frontier] = True
    return seen
