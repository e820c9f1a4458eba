"""The search for cheaper plans: anneals a small part whole, and a large one window by window."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ...support.arrays import Bools, Floats
from ..problem import neighbours_of
from ..routing.bits import count, mask_of
from ..routing.patch import Patch
from .annealing import anneal
from .district import District
from .incumbent import Incumbent, Work
from .neighbourhood import Neighbourhood, whole_neighbourhood, window_neighbourhood
from .random import Random
from .solution import Solution, dearest_first
from .weighting import WeightedCover

_WINDOW_RELAYS = 20
_CLEARING_RELAYS = 150
_WINDOW_CANDIDATES = 1200
_MOST_RELAYS_WHOLE = 80
_LONGEST_COOLING = 160
_LONGEST_WINDOW = 20
DISTRICT_RELAYS = 300
_STEPS_A_RELAY, _MOST_RELAYS_WEIGHTED, _MOST_LINKS_WEIGHTED = 40, 200, 1_000_000
_GUIDED_SWEEPS, _GUIDED_COOLING, _LEAST_SHARE = 6, 15, 0.08
_WORK_A_REPORT = 1_000_000
_PRUNED_A_PAUSE = 20


def improve(incumbent: Incumbent, patch: Patch | None, rng: Random) -> Work:
    """`patch` is the whole part, if that is small enough to be one."""
    for sweep in itertools.count():
        if sweep % 2 and patch is not None and _suits_weights(incumbent):
            # Old weights can trap the search, so it starts afresh after ever longer runs.
            steps = _STEPS_A_RELAY * len(incumbent.relays) * 1.5**sweep
            yield from WeightedCover(incumbent, rng).run(int(steps))
        elif patch is not None and incumbent.shares is not None and sweep % _GUIDED_SWEEPS:
            yield from _follow(incumbent, incumbent.shares, rng)
        elif patch is not None and len(incumbent.relays) <= _MOST_RELAYS_WHOLE:
            longest = _LONGEST_COOLING if incumbent.part.single else _LONGEST_WINDOW
            neighbourhood = whole_neighbourhood(incumbent, patch, rng)
            yield from _polish(neighbourhood, min(2 << sweep, longest), rng)
        elif len(incumbent.relays) <= 2 * DISTRICT_RELAYS:
            yield from sweep_windows(incumbent, incumbent.relays, sweep, rng)
        else:
            # Cutting a window takes time in proportion to what it is cut from.
            for district, due in districts(incumbent, DISTRICT_RELAYS, rng):
                yield from _visit(district, sweep_windows(district.inner, due, sweep, rng))


def _suits_weights(incumbent: Incumbent) -> bool:
    """On larger covers, and with more hops, annealing does better."""
    is_small = len(incumbent.relays) <= _MOST_RELAYS_WEIGHTED
    is_sparse = incumbent.problem.graph.nnz <= _MOST_LINKS_WEIGHTED
    return incumbent.part.is_cover and is_small and is_sparse


def districts(
    incumbent: Incumbent, relays: int, rng: Random, busy: Bools | None = None
) -> Iterator[tuple[District, frozenset[int]]]:
    """Districts that cover the plan, each with those of its relays that no earlier one had.

    They keep off the nodes that are `busy` at the time, while there are others.
    """
    waiting = set(incumbent.relays)
    while waiting := waiting & incumbent.relays:
        free = [] if busy is None else [relay for relay in sorted(waiting) if not busy[relay]]
        region = _region(incumbent, rng.choice(free or sorted(waiting)), relays, rng)
        if free and busy is not None:
            region &= ~busy
        due = [relay for relay in waiting if region[relay]]
        waiting.difference_update(due)
        district = District(incumbent, region)
        yield district, frozenset(district.rows.searchsorted(due).tolist())


def sweep_windows(incumbent: Incumbent, due: frozenset[int], sweep: int, rng: Random) -> Work:
    """Anneal around each of the relays that are `due`; later sweeps take longer over it."""
    if not sweep:
        # The first plan is mostly waste, which wide windows clear away soonest.
        others = incumbent.relays - due
        yield from _sweep(incumbent, due, _CLEARING_RELAYS, 0, rng)
        due = incumbent.relays - others
    yield from _sweep(incumbent, due, _WINDOW_RELAYS, min(2 << sweep, _LONGEST_WINDOW), rng)


def _follow(incumbent: Incumbent, shares: Floats, rng: Random) -> Work:
    """Round the shares to a plan, and anneal it among the nodes that they or the best plan use."""
    problem = incumbent.problem
    region = incumbent.built() | problem.is_sensor | (shares > _LEAST_SHARE)
    neighbourhood = window_neighbourhood(incumbent, region & ~problem.is_base, rng)
    patch = neighbourhood.repair.patch
    likely = patch.mask(shares > rng.generator.uniform(0.1, 0.7, len(shares))) & patch.candidates
    start = neighbourhood.repair.complete(neighbourhood.current(), likely)
    setting_up = patch.work
    yield from _polish(neighbourhood, _GUIDED_COOLING, rng, start)
    yield setting_up


def _visit(district: District, search: Work) -> Work:
    unreported = 0
    for work in search:
        unreported += work
        if unreported > _WORK_A_REPORT:
            unreported = 0
            district.take(district.inner.relays, district.inner.routes)
        yield work
    district.take(district.inner.relays, district.inner.routes)
    yield 10 * len(district.rows)


def _sweep(
    incumbent: Incumbent, due: frozenset[int], relays_a_window: int, moves_a_relay: int, rng: Random
) -> Work:
    waiting = set(due)
    while waiting := waiting & incumbent.relays:
        region = _region(incumbent, rng.choice(sorted(waiting)), relays_a_window, rng)
        waiting = {relay for relay in waiting if not region[relay]}
        region = _thinned(incumbent, region, _WINDOW_CANDIDATES if moves_a_relay else 0, rng)
        neighbourhood = window_neighbourhood(incumbent, region, rng)
        setting_up = neighbourhood.repair.patch.work + incumbent.problem.size // 2
        # No pause before this: a window fits only the plan that it was cut from.
        yield from _polish(neighbourhood, moves_a_relay, rng)
        yield setting_up


def _polish(
    neighbourhood: Neighbourhood, moves_a_relay: int, rng: Random, start: Solution | None = None
) -> Work:
    patch = neighbourhood.repair.patch
    before = patch.work
    solution = start or neighbourhood.current()
    suspects = dearest_first(patch, solution.relays, rng)
    for at in range(0, len(suspects), _PRUNED_A_PAUSE):
        if at:
            yield patch.work - before
            before = patch.work
        solution = neighbourhood.repair.prune(solution, mask_of(suspects[at:][:_PRUNED_A_PAUSE]))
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
