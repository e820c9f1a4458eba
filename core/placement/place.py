"""From a network and a design to a checked plan, by any method."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from ..network.network import Network
from ..network.nodes import Nodes, Role
from ..network.worlds import sensor_chances
from ..support.arrays import Bools, Floats, Ints
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .chance.stages import Choice, sturdiest_tie, with_confidence
from .clock import Clock
from .demand import assess_demand
from .design import Design, Method, require_chances
from .methods import METHODS
from .plan import Baseline, Plan, Status
from .problem import UNREACHED, Demand, Outcome, Problem, Route, symmetric_graph
from .proof.route_bound import dearest_route_bound
from .whole.place import place_whole, status_of
from .whole.problem import whole_settings

# A run with no time still gets this long to learn what each sensor can have: a sensor left
# without a route that it could have had is worse than a late answer.
_LEAST_DEMAND_SECONDS = 1.0
# Shares of the time limit: for the cheapest plan, without and with a confidence; for its ties.
_METHOD_SHARES = (0.9, 0.25)
_TIE_SHARE = 0.1


def place_relays(
    network: Network,
    design: Design | None = None,
    progress: Progress | None = None,
    *,
    start: Iterable[Collection[int]] = (),
    executor: Executor | None = None,
) -> Plan:
    """The cheapest relays and bases that `design.method` finds within the time limit.

    `start` holds sets of sites' rows, such as earlier plans' `bought`, that the default method
    tries first. When cancelled, that method returns its best plan so far; before there is one,
    and under the other methods, `CancelledError` may be raised instead.

    That method also shares its search with `executor`, whose workers should be processes.
    """
    design = design or Design()
    progress = progress or Progress()
    clock = Clock(design.time_limit, progress, executor)
    problem = problem_of(network, design, start)
    require_chances(network, design)
    if settings := whole_settings(network.nodes, design):
        design.require_best_method(settings)
        plan = place_whole(network, design, problem, clock)
        progress.report(1.0)
        return plan
    for_demand = clock.at_most(0.8 * clock.remaining).at_least(_LEAST_DEMAND_SECONDS)
    demand = assess_demand(problem, for_demand)
    weighs_chances = design.method is Method.BEST and network.links.has_chances
    share = 1 if not weighs_chances else _METHOD_SHARES[bool(design.confidence)]
    outcome = METHODS[design.method](problem, demand, clock.stage(0, share))
    if not (outcome.lower_bound and clock.is_up()):
        outcome = _with_route_bound(problem, demand, outcome)
    choice = cheapest = Choice(frozenset(problem.relays_on(outcome.routes)), outcome.routes)
    if weighs_chances:
        ties = clock.stage(share, share + _TIE_SHARE)
        choice = cheapest = sturdiest_tie(network, design, problem, choice, ties)
    if design.confidence:
        choice = with_confidence(
            network, design, problem, choice, clock.stage(share + _TIE_SHARE, 1)
        )
    plan = _plan_of(network, design, problem, demand, choice, outcome.lower_bound)
    if design.confidence:
        relays, chance = _built(network, design, cheapest)
        plan = replace(
            plan, baseline=Baseline(relays, float(network.nodes.cost[relays].sum()), chance)
        )
    progress.report(1.0)
    return plan


def problem_of(network: Network, design: Design, start: Iterable[Collection[int]] = ()) -> Problem:
    nodes = network.nodes
    for role, own in ((Role.SENSOR, nodes.having(Role.SENSOR)), (Role.BASE, nodes.is_base)):
        if not own.any():
            raise InputError(
                tr("No node has the role '{role}'.").format(role=role.label),
                tr("A plan needs at least one sensor and one base."),
            )
    pinned = _candidates_among(nodes, design.pinned, "PINNED")
    banned = _candidates_among(nodes, design.banned, "BANNED")
    is_candidate = nodes.having(Role.CANDIDATE) & ~pinned
    return Problem(
        graph=symmetric_graph(len(nodes), network.links.ends),
        is_base=nodes.having(Role.BASE),
        is_sensor=nodes.having(Role.SENSOR),
        is_candidate=is_candidate,
        forwards=nodes.forwards & ~nodes.having(Role.BASE) & ~banned,
        cost=np.where(is_candidate, nodes.cost, 0.0),
        metres=nodes.metres,
        # No route has more hops than this, and much of the work grows with the limit.
        max_hops=min(design.max_hops, len(nodes)),
        route_count=design.route_count,
        seed=design.seed,
        start=tuple(frozenset(map(int, relays)) for relays in start),
        fixed_cost=float(nodes.cost[pinned].sum()),
    )


def _candidates_among(nodes: Nodes, ids: Collection[int], setting: str) -> Bools:
    chosen = np.zeros(len(nodes), dtype=bool)
    for node, row in zip(sorted(ids), nodes.rows_of(sorted(ids))):
        if row < 0 or not nodes.for_sale[row]:
            raise InputError(
                tr("{setting} names node {node}, which is not a candidate.").format(
                    setting=setting, node=node
                ),
                tr("Only candidate sites and base sites can be pinned or banned."),
            )
        chosen[row] = True
    return chosen


def _with_route_bound(problem: Problem, demand: Demand, outcome: Outcome) -> Outcome:
    if outcome.lower_bound >= problem.cost_of(problem.relays_on(outcome.routes)):
        return outcome
    return Outcome(outcome.routes, max(outcome.lower_bound, dearest_route_bound(problem, demand)))


def _built(network: Network, design: Design, choice: Choice) -> tuple[Ints, Floats]:
    """The relays to buy, the pinned ones included, and the sensors' chances with them."""
    pinned = network.nodes.rows_of(sorted(design.pinned)).tolist()
    relays = np.array(sorted(choice.relays.union(pinned)), dtype=np.int64)
    return relays, sensor_chances(network, relays, design.max_hops, design.shared_error)


def _plan_of(
    network: Network, design: Design, problem: Problem, demand: Demand, choice: Choice, bound: float
) -> Plan:
    routes = {
        sensor: _shortest_first(choice.routes.get(sensor, ()))
        for sensor in problem.sensors.tolist()
    }
    relays, chance = _built(network, design, choice)
    status = {
        sensor: status_of(problem, demand, sensor, len(own)).given(
            chance[sensor], design.confidence
        )
        for sensor, own in routes.items()
    }
    cost = problem.cost_of(choice.relays)
    complete = Status.UNDECIDED not in status.values()
    # A plan that is short of routes may cost less than the bound on those that are not.
    meets = math.isclose(bound, cost, rel_tol=1e-10) or (bound > cost and not complete)
    return Plan(
        network=network,
        design=design,
        relays=relays,
        routes=routes,
        status=status,
        min_hops=np.where(demand.depths == UNREACHED, -1, demand.depths),
        lower_bound=float(
            network.nodes.cost[relays].sum() if meets else bound + problem.fixed_cost
        ),
        optimal=meets and complete and choice.finished,
        chance=chance,
        out_of_time=not choice.finished,
    )


def _shortest_first(routes: Iterable[Route]) -> tuple[Route, ...]:
    """Routes of equal hops keep their order, which is by chance where links have one."""
    plain = (tuple(map(int, route)) for route in routes)
    return tuple(sorted(plain, key=len))
