"""From a network with bases, masts, capacities or limits to a checked plan."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...network.network import Network
from ...support.arrays import Ints
from ...support.errors import InputError
from ...support.translation import tr
from ..clock import Clock
from ..design import Design
from ..plan import Baseline, Plan, Status
from ..problem import UNREACHED, Demand, Problem
from .chances import Chances, rebuilt
from .demand import whole_demand
from .layout import Solution
from .left_out import explain
from .problem import UNLIMITED, WholeProblem, terms_of
from .repair import Repair
from .solve import Solver
from .spread import spread_load

_LEAST_SECONDS = 1.0
# Shares of the time limit at which the stages end: the plan without and with a confidence.
_PLAN_ENDS, _CHANCES_END = (0.9, 0.25), 0.96
_FOR_EVERYONE = 0.3
_ROUNDS, _SHRINKING = 3, 0.7


def place_whole(network: Network, design: Design, plain: Problem, clock: Clock) -> Plan:
    plain, terms = terms_of(network, design, plain)
    demand = whole_demand(plain, terms, clock.at_most(0.5 * clock.limit).at_least(_LEAST_SECONDS))
    wanted = np.zeros(plain.size, dtype=np.int64)
    wanted[list(demand.routes)] = [len(own) for own in demand.routes.values()]
    everyone = WholeProblem(plain, terms, wanted, demand.routes, demand.depths)
    has_chances = bool(network.links.has_chances and np.any(network.links.chance < 1))
    end = _PLAN_ENDS[bool(design.confidence)] if has_chances else _CHANCES_END
    solver = _solved(everyone, clock.stage(0, end))
    chances = Chances(network, design, solver.problem)
    cheapest = best = solver.best
    if has_chances:
        cheapest = best = chances.sturdiest(best, clock.stage(end, end + 0.06))
    if has_chances and design.confidence:
        best = _sure(solver.problem, chances, best, clock.stage(end + 0.06, _CHANCES_END))

    repair = _finished(solver.problem, best, network, design, clock)
    routes, sites = repair.layout.routes, frozenset(repair.layout.sites)
    chance = chances.of(sites)
    status = {
        sensor: status_of(plain, demand, sensor, len(routes.get(sensor, ()))).given(
            chance[sensor], design.confidence
        )
        for sensor in plain.sensors.tolist()
    }
    left_out = [sensor for sensor, own in status.items() if own is Status.LEFT_OUT]
    bought, cost = _bought(network, plain, sites), plain.cost_of(sites)
    served = math.fsum(terms.worth[[s for s, own in status.items() if own is Status.OK]])
    is_full = wanted == plain.route_count
    most = min(solver.bounds.most_value, math.fsum(terms.worth[is_full]))
    most = max(most + math.fsum(terms.worth[list(demand.undecided)]), served)
    bound = solver.bounds.least_cost(min(repair.layout.value, solver.problem.target))
    meets = bound >= cost * (1 - 1e-9)
    is_most = served >= min(most, terms.enough) - solver.problem.slack
    baseline = None
    if design.confidence:
        first = _bought(network, plain, cheapest.sites)
        baseline = Baseline(
            first, float(network.nodes.cost[first].sum()), chances.of(cheapest.sites)
        )
    return Plan(
        network=network,
        design=design,
        relays=bought[~network.nodes.is_base[bought]],
        new_bases=bought[network.nodes.is_base[bought]],
        routes={sensor: tuple(sorted(routes.get(sensor, ()), key=len)) for sensor in status},
        status=status,
        min_hops=np.where(demand.depths == UNREACHED, -1, demand.depths),
        lower_bound=float(network.nodes.cost[bought].sum()) if meets else bound + plain.fixed_cost,
        value_bound=served if most <= served + solver.problem.slack else float(most),
        optimal=meets and is_most and chances.finished and not demand.undecided,
        chance=chance,
        baseline=baseline,
        out_of_time=not chances.finished,
        left_out=explain(repair, left_out, terms.worth, clock.at_least(_LEAST_SECONDS)),
    )


def status_of(problem: Problem, demand: Demand, sensor: int, routes: int) -> Status:
    """By the count of its routes alone."""
    if routes == problem.route_count:
        return Status.OK
    if demand.depths[sensor] == UNREACHED:
        return Status.UNREACHABLE
    if demand.depths[sensor] > problem.max_hops:
        return Status.TOO_FAR
    if not routes:
        return Status.LEFT_OUT
    if sensor in demand.undecided or routes < len(demand.routes[sensor]):
        return Status.UNDECIDED
    return Status.FEWER_ROUTES


def _solved(everyone: WholeProblem, clock: Clock) -> Solver:
    """A sensor that cannot have all its routes counts only if no one need be left out."""
    terms, starts = everyone.terms, everyone.plain.start
    worth = np.where(everyone.wanted == everyone.plain.route_count, terms.worth, 0.0)
    in_full = replace(everyone, terms=replace(terms, worth=worth))
    if in_full.total < everyone.total and in_full.total < terms.enough - everyone.slack:
        whole = replace(everyone, terms=replace(terms, enough=math.inf))
        solver = Solver(whole, clock.at_most(_FOR_EVERYONE * clock.remaining))
        if solver.try_to_run(starts) and solver.best.value >= whole.total - whole.slack:
            solver.clock = clock
            solver.try_to_run()
            return solver
        starts = (*starts, solver.best.sites)
    solver = Solver(in_full, clock)
    if not solver.try_to_run(starts):
        raise InputError(
            tr("No way was found to give the pinned sites their MIN_NEIGHBOURS."),
            tr("Raise BUDGET, pin fewer sites, or lower MIN_NEIGHBOURS."),
        )
    return solver


def _sure(problem: WholeProblem, chances: Chances, start: Solution, clock: Clock) -> Solution:
    """Where some may be left out, it can pay to serve others, or fewer so that they are sure."""
    terms = problem.terms
    may_choose = math.isfinite(terms.budget) or start.value < problem.total - problem.slack
    turn = clock.at_most(clock.remaining * (0.5 if may_choose else 1))
    best = latest = chances.topped_up(start, turn)
    for left in range(_ROUNDS if may_choose else 0, 0, -1):
        if clock.is_up() or not (unsure := chances.unsure(latest)):
            break
        if latest.cost + start.cost / max(len(start.sites), 1) > problem.terms.budget:
            terms = replace(terms, budget=_SHRINKING * start.cost)
        else:
            terms = replace(terms, worth=terms.worth * ~np.isin(range(len(terms.worth)), unsure))
        turn = Clock(clock.remaining / left, clock.progress.silent(), clock.executor)
        solver = Solver(replace(problem, terms=terms), turn.at_most(turn.limit / 3))
        if not solver.try_to_run():
            break
        start = solver.best
        latest = chances.topped_up(start, turn)
        best = max(best, latest, key=chances.rank)
    return best


def _finished(
    problem: WholeProblem, best: Solution, network: Network, design: Design, clock: Clock
) -> Repair:
    """Whoever else can be served for nothing is, and the load is spread."""
    repair = rebuilt(problem, best)
    layout = repair.layout
    waiting = np.flatnonzero((problem.wanted > 0) & ~layout.served)
    for sensor in waiting[np.argsort(-problem.worth[waiting], kind="stable")].tolist():
        repair.serve(sensor, None)
    if np.any(problem.terms.capacity[layout.built] < UNLIMITED):
        spread_load(layout, network.links, clock.at_least(_LEAST_SECONDS))
    if not design.confidence:
        repair.sell_idle()
    layout.commit()
    return repair


def _bought(network: Network, plain: Problem, sites: frozenset[int]) -> Ints:
    pinned = np.flatnonzero(network.nodes.for_sale & ~plain.is_candidate)
    return np.union1d(pinned, np.array(list(sites), dtype=np.int64))
