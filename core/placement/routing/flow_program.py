"""One sensor's most disjoint routes as an integer flow, for the few that branching leaves open.

An arc (u, v, j) is the step from u to v as a route's j-th hop. What enters a node as hop j leaves
it as hop j + 1, unless a base is next to it; over all j, at most one unit enters each node.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import LinearConstraint
from scipy.sparse import coo_matrix

from .. import highs
from ..clock import Clock
from .bits import mask_of, members
from .disjoint import Finding
from .patch import Patch

# Past this, HiGHS overruns its time limit before it first looks at the clock.
_MOST_ARCS = 60_000
_LONGEST_SECONDS = 5.0 if highs.IN_BACKGROUND else highs.BLOCKING_SECONDS


def find_by_flow(patch: Patch, sensor: int, allowed: int, wanted: int, clock: Clock) -> Finding:
    arcs = _arcs(patch, sensor, allowed & ~(1 << sensor))
    if arcs is None or clock.is_up():
        return Finding(decided=False)
    if not arcs:
        return Finding()
    flows = [_constraints(patch, arcs, wanted)]
    seconds = min(clock.remaining, _LONGEST_SECONDS)
    solving = highs.start_program(np.zeros(len(arcs)), flows, seconds, presolve=False)
    result = highs.answer_of(solving, clock)
    if result.x is None:
        return Finding(decided=result.finished)
    used = [arc for arc, flow in zip(arcs, result.x) if flow > 0.5]
    following = {tail: head for tail, head, hop in used if hop > 1}
    routes = [[head] for _, head, hop in used if hop == 1]
    for route in routes:
        while route[-1] in following:
            route.append(following[route[-1]])
    return Finding([mask_of(route) for route in routes])


def _arcs(patch: Patch, sensor: int, allowed: int) -> list[tuple[int, int, int]] | None:
    reach = patch.within(allowed)
    arcs: list[tuple[int, int, int]] = []
    tails = 1 << sensor
    for hop in range(1, patch.max_hops):
        heads = patch.spread(tails) & allowed & reach[patch.max_hops - hop]
        for tail in members(tails):
            arcs += [(tail, head, hop) for head in members(patch.near[tail] & heads)]
            if len(arcs) > _MOST_ARCS:
                return None
        tails = heads & ~patch.entry[1]
        # A route that comes back beside its sensor could have started there.
        allowed &= ~patch.near[sensor]
    return arcs


def _constraints(patch: Patch, arcs: list[tuple[int, int, int]], wanted: int) -> LinearConstraint:
    size = len(patch)
    tail, head, hop = np.array(arcs, dtype=np.int64).T
    column = np.arange(len(arcs))
    goes_on = ~np.isin(head, members(patch.entry[1]))
    # Block 0 holds each node's capacity; block 1 what leaves the sensor; block j + 1 the balance
    # of each node reached by hop j.
    rows = np.concatenate([head, hop * size + tail, ((hop + 1) * size + head)[goes_on]])
    columns = np.concatenate([column, column, column[goes_on]])
    values = np.concatenate([np.ones(2 * len(arcs)), -np.ones(goes_on.sum())])
    labels, rows = np.unique(rows, return_inverse=True)
    least = np.where(labels // size == 1, wanted, 0)
    most = np.where(labels < size, 1, least)
    return LinearConstraint(coo_matrix((values, (rows, columns))).tocsc(), least, most)
