"""How many routes each sensor can have, where two options of one site never count as two."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix

from ...support.arrays import Bools, Ints
from .. import highs
from ..clock import Clock
from ..demand import assess_demand
from ..problem import Demand, Problem, Route
from .problem import UNLIMITED, Terms, WholeProblem
from .program import TooLargeError
from .route_program import RouteProgram

_MOST_COLUMNS = 30_000


def whole_demand(plain: Problem, terms: Terms, clock: Clock) -> Demand:
    """With every site to choose from, and no regard to capacities, money or other sensors."""
    if not np.any(terms.group >= 0):
        return assess_demand(plain, clock)
    depths, chosen = plain.depths(), _best_linked(plain, terms.group)
    is_chosen = chosen == np.arange(plain.size)
    # A site that may be either is a base here.
    is_chosen &= (
        plain.is_base | (terms.group < 0) | ~np.isin(terms.group, terms.group[plain.is_base])
    )
    one_each = replace(
        plain, forwards=plain.forwards & is_chosen, is_base=plain.is_base & is_chosen
    )
    found = assess_demand(one_each, clock)
    routes = {sensor: list(own) for sensor, own in found.routes.items()}
    short = plain.is_sensor & (depths <= plain.max_hops)
    short[[sensor for sensor, own in routes.items() if len(own) == plain.route_count]] = False
    undecided = set()
    if short.any():
        hoped = assess_demand(_merged(plain, chosen, short), clock)
        for sensor in np.flatnonzero(short).tolist():
            most = plain.route_count if sensor in hoped.undecided else len(hoped.routes[sensor])
            while len(routes.get(sensor, ())) < most:
                own = _exactly(plain, terms, depths, sensor, len(routes.get(sensor, ())) + 1, clock)
                if own is None:
                    undecided.add(sensor)
                if not own:
                    break
                routes[sensor] = own
    return Demand(routes, frozenset(undecided), depths)


def _best_linked(plain: Problem, group: Ints) -> Ints:
    """For each node, the option of its site with the most links. Bases and relays stay apart."""
    kind = np.where(group >= 0, 2 * group + plain.is_base, -1 - np.arange(plain.size))
    order = np.lexsort((plain.cost, -np.diff(plain.graph.indptr), ~plain.forwards, kind))
    _, first, inverse = np.unique(kind[order], return_index=True, return_inverse=True)
    chosen = np.empty(plain.size, dtype=np.int64)
    chosen[order] = order[first][inverse]
    return chosen


def _merged(plain: Problem, chosen: Ints, sensors: Bools) -> Problem:
    """One node for each site, with the links of all its options: no plan has more routes."""
    rows = np.arange(plain.size)
    into = csr_matrix((np.ones(plain.size, dtype=bool), (rows, chosen)), shape=plain.graph.shape)
    graph = (into.T @ plain.graph @ into).tocsr()
    graph.sort_indices()
    return replace(plain, graph=graph, is_sensor=sensors)


def _exactly(
    plain: Problem, terms: Terms, depths: Ints, sensor: int, count: int, clock: Clock
) -> list[Route] | None:
    """So many routes; none if there are not so many; None if that stays open."""
    if clock.is_up():
        return None
    alone = np.zeros(plain.size, dtype=np.int64)
    alone[sensor] = 1
    bare = replace(
        terms, capacity=np.full(plain.size, UNLIMITED), degree=0 * alone, worth=1.0 * alone
    )
    try:
        program = RouteProgram(WholeProblem(plain, bare, count * alone, {}, depths), _MOST_COLUMNS)
    except TooLargeError:
        return None
    seconds = min(clock.remaining, highs.BLOCKING_SECONDS)
    answer = program.solve(0 * program.cost, math.inf, 0.0, seconds, clock)
    if answer.x is None:
        return [] if answer.finished else None
    return list(program.plan_in(answer.x)[1][sensor])
