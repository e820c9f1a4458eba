"""Shares the time between the parts, and within each between improving and proving.

Turns go by effort counted, not by time measured, so that a seed always gives the same run.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Sequence

import numpy as np

from ..clock import Clock
from ..proof.prove import prove
from ..proof.subsets import MOST_SENSORS
from ..routing.patch import Patch
from ..search.incumbent import Incumbent, Work
from ..search.local_search import improve
from ..search.random import Random

_LARGEST_WHOLE = 6000
_LARGEST_WITH_FEW_SENSORS = 20_000
_WORK_A_TURN = 20_000


def run_searches(
    incumbents: Sequence[Incumbent], clock: Clock, on_turn: Callable[[], None], most_work: float
) -> None:
    """Until every part is proven, the clock is up, or so much effort has been spent."""
    searches = [_search(incumbent, clock) for incumbent in incumbents]
    queue = [(0.0, at) for at in range(len(incumbents))]
    spent = 0
    while queue and spent < most_work and not clock.is_up():
        used, at = heapq.heappop(queue)
        turn = 0
        while turn < _WORK_A_TURN and not incumbents[at].proven and not clock.is_up():
            turn += next(searches[at]) + 1
        spent += turn
        if incumbents[at].proven:
            searches[at] = iter(())
        else:
            heapq.heappush(queue, (used + turn / math.sqrt(len(incumbents[at].routes)), at))
        on_turn()


def _search(incumbent: Incumbent, clock: Clock) -> Work:
    problem = incumbent.problem
    few = len(incumbent.routes) <= MOST_SENSORS
    patch = None
    if problem.size <= (_LARGEST_WITH_FEW_SENSORS if few else _LARGEST_WHOLE):
        patch = Patch(problem, np.flatnonzero(~problem.is_base))
    improving = improve(incumbent, patch, Random(problem.seed, 0))
    proving = prove(incumbent, patch, clock, Random(problem.seed, 1))
    # On a part too large to prove, a cheaper plan is worth more than a higher bound.
    toll = 1 if patch else 2
    lead = 0
    while True:
        work = next(proving if lead > 0 else improving)
        lead += (work + 1) * (-toll if lead > 0 else 1)
        yield work
