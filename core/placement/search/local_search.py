"""The search for cheaper plans: anneals a small part whole, and a large one window by window."""

from __future__ import annotations

import itertools

import numpy as np

from ...support.arrays import Bools
from ..problem import neighbours_of
from ..routing.bits import count
from ..routing.patch import Patch
from .annealing import anneal
from .incumbent import Incumbent, Work
from .neighbourhood import Neighbourhood, whole_neighbourhood, window_neighbourhood
from .random import Random
from .solution import Solution

_WINDOW_RELAYS = 20
_CLEARING_RELAYS = 150
_WINDOW_CANDIDATES = 2000
_MOST_RELAYS_WHOLE = 80
_LONGEST_COOLING = 160
_LONGEST_WINDOW = 20


def improve(incumbent: Incumbent, patch: Patch | None, rng: Random) -> Work:
    """`patch` is the whole part, if that is small enough to be one."""
    for sweep in itertools.count():
        if patch is not None and len(incumbent.relays) <= _MOST_RELAYS_WHOLE:
            neighbourhood = whole_neighbourhood(incumbent, patch, rng)
            yield from _polish(neighbourhood, min(2 << sweep, _LONGEST_COOLING), rng)
            continue
        if not sweep:
            # The first plan is mostly waste, which wide windows clear away soonest.
            yield from _sweep(incumbent, _CLEARING_RELAYS, 0, rng)
        yield from _sweep(incumbent, _WINDOW_RELAYS, min(2 << sweep, _LONGEST_WINDOW), rng)


def _sweep(incumbent: Incumbent, relays_a_window: int, moves_a_relay: int, rng: Random) -> Work:
    waiting = set(incumbent.relays)
    while waiting := waiting & incumbent.relays:
        region = _region(incumbent, rng.choice(sorted(waiting)), relays_a_window, rng)
        waiting = {relay for relay in waiting if not region[relay]}
        region = _thinned(incumbent, region, _WINDOW_CANDIDATES if moves_a_relay else 0, rng)
        neighbourhood = window_neighbourhood(incumbent, region, rng)
        setting_up = neighbourhood.repair.patch.work + incumbent.problem.size // 2
        # No pause before this: a window fits only the plan that it was cut from.
        yield from _polish(neighbourhood, moves_a_relay, rng)
        yield setting_up


def _polish(neighbourhood: Neighbourhood, moves_a_relay: int, rng: Random) -> Work:
    patch = neighbourhood.repair.patch
    before = patch.work
    solution: Solution = neighbourhood.current()
    solution = neighbourhood.repair.prune(solution, solution.relays)
    neighbourhood.offer(solution)
    cost = patch.cost_of(solution.relays)
    moves = moves_a_relay * count(solution.relays)
    for best in anneal(neighbourhood.repair, solution, moves, rng):
        if best is not solution:
            solution = best
            # In a window, telling the incumbent costs more than a move does.
            if not neighbourhood.kept and (less := patch.cost_of(best.relays)) < cost:
                cost = less
                neighbourhood.offer(best)
        yield patch.work - before
        before = patch.work
    neighbourhood.offer(solution)
    yield patch.work - before


def _region(incumbent: Incumbent, centre: int, relays: int, rng: Random) -> Bools:
    """The nodes around a relay, out to where they hold enough other relays to trade with."""
    problem = incumbent.problem
    is_relay = incumbent.built() & problem.is_candidate
    region = np.zeros(problem.size, dtype=bool)
    region[centre] = True
    frontier = np.array([centre])
    while len(frontier) and (short := relays - np.count_nonzero(region & is_relay)) > 0:
        reached = np.zeros(problem.size, dtype=bool)
        reached[neighbours_of(problem.graph, frontier)] = True
        reached &= ~region & ~problem.is_base
        surplus = rng.generator.permutation(np.flatnonzero(reached & is_relay))
        reached[surplus[short + relays :]] = False
        region |= reached
        frontier = np.flatnonzero(reached)
    return region


def _thinned(incumbent: Incumbent, region: Bools, most: int, rng: Random) -> Bools:
    """The region with at most so many of the candidates that the plan does not use."""
    spare = np.flatnonzero(region & incumbent.problem.is_candidate & ~incumbent.built())
    region[rng.generator.permutation(spare)[most:]] = False
    return region
