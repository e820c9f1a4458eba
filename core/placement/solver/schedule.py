"""Shares the time between the parts, and within each between improving and proving.

Turns go by effort counted, not by time measured, so that a seed always gives the same run.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Sequence
from contextlib import closing

import numpy as np

from ...support.progress import Progress
from ..clock import Clock
from ..proof.prove import prove
from ..proof.subsets import MOST_SENSORS
from ..routing.patch import Patch
from ..search.incumbent import Incumbent, Work
from ..search.local_search import improve
from ..search.random import Random
from ..search.turns import in_turns
from .workers import Workers

_LARGEST_WHOLE = 6000
_LARGEST_WITH_FEW_SENSORS = 20_000
_WORK_A_TURN = 20_000


def run_searches(
    incumbents: Sequence[Incumbent], clock: Clock, on_turn: Callable[[], None], most_work: float
) -> None:
    """Until every part is proven, the clock is up, or so much effort has been spent."""
    with closing(Workers(incumbents, clock, _search_alone, _is_small)) as workers:
        searches = [_search(incumbent, clock, workers) for incumbent in incumbents]

        def after_turn() -> None:
            workers.tend()
            on_turn()

        _take_turns(incumbents, searches, clock, after_turn, most_work)


def _take_turns(
    incumbents: Sequence[Incumbent],
    searches: list[Work],
    clock: Clock,
    on_turn: Callable[[], None],
    most_work: float,
) -> None:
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


def _is_small(incumbent: Incumbent) -> bool:
    few = len(incumbent.routes) <= MOST_SENSORS
    return incumbent.problem.size <= (_LARGEST_WITH_FEW_SENSORS if few else _LARGEST_WHOLE)


def _search(incumbent: Incumbent, clock: Clock, workers: Workers) -> Work:
    problem = incumbent.problem
    patch = Patch(problem, np.flatnonzero(~problem.is_base)) if _is_small(incumbent) else None
    improving = improve(incumbent, patch, Random(problem.seed, 0))
    proving = prove(incumbent, patch, clock, Random(problem.seed, 1))
    if clock.executor and not patch:
        improving = workers.improve()
        if incumbent.part.single:
            proving = workers.prove(incumbent)
    # Cuts gain slowly on a large part, so there a cheaper plan is worth more than a higher bound.
    odds = 1 if patch or incumbent.part.single else 0.5
    yield from in_turns(improving, proving, lambda: odds)


def _search_alone(incumbent: Incumbent, seconds: float) -> Incumbent:
    run_searches([incumbent], Clock(seconds, Progress()), lambda: None, math.inf)
    return incumbent
