"""Simulated annealing: tear out a few neighbouring relays, repair, and judge the result."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..routing.bits import count
from .random import Random
from .solution import Repair, Solution

# A move that adds a typical relay is taken with probability exp(-1 / heat).
_HOT = 0.3
_COLD = 0.1
_TEAR_SIZES = (1, 2, 2, 3, 3, 4)
# How often the repair must do without one of the torn relays, lest it only put them back.
_SHUN_CHANCE = 0.5
# Shifts follow each tear where they can, and the two together count as several moves.
_SHIFTS, _MOVES_WITH_SHIFTS = 15, 4


def anneal(repair: Repair, solution: Solution, moves: int, rng: Random) -> Iterator[Solution]:
    """Cool over so many moves. After each tear, give the latest of the best solutions so far."""
    patch, shifter = repair.patch, repair.shifter()
    best = solution
    cost = least = patch.cost_of(solution.relays)
    typical = cost / max(count(solution.relays), 1)

    def change_to(relays: int) -> float:
        return patch.cost_of(relays & ~solution.relays) - patch.cost_of(solution.relays & ~relays)

    def settle_on(trial: Solution) -> None:
        nonlocal solution, cost, best, least
        cost += change_to(trial.relays)
        solution = trial
        if cost <= least * (1 + 1e-12):
            best, least = solution, cost

    for move in range(0, moves, _MOVES_WITH_SHIFTS if shifter else 1):
        if not solution.relays:
            return
        warmth = typical * _HOT * (_COLD / _HOT) ** (move / moves)
        torn = _neighbouring_relays(repair, solution.relays, rng)
        shunned = 1 << rng.member(torn) if rng.fraction() < _SHUN_CHANCE else 0
        trial = repair.complete(solution, solution.relays ^ torn, shunned)
        if change_to(trial.relays) <= -warmth * math.log(1 - rng.fraction()):
            settle_on(trial)
        if shifter:
            settle_on(Solution(shifter.walk(solution.relays, _SHIFTS, warmth), {}))
        patch.work += 150
        yield best


def _neighbouring_relays(repair: Repair, relays: int, rng: Random) -> int:
    """A random relay and a few that lie close to it in the graph."""
    patch = repair.patch
    wanted = rng.choice(_TEAR_SIZES)
    torn = seen = frontier = 1 << rng.member(relays)
    # Sensors that do not forward count too: two relays that share one are close.
    passes = patch.free | relays | ~patch.forwarders
    while frontier and count(torn) < wanted:
        frontier = patch.spread(frontier) & passes & ~seen
        seen |= frontier
        for relay in rng.shuffled(frontier & relays)[: wanted - count(torn)]:
            if rng.fraction() < 0.8:
                torn |= 1 << relay
    if count(torn) < wanted:
        torn |= 1 << rng.member(relays)
    return torn
