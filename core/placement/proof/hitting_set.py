"""The cheapest whole columns that meet every known cut, by HiGHS."""

from __future__ import annotations

from collections.abc import Generator, Iterable
from concurrent.futures import wait

import numpy as np
from scipy.optimize import LinearConstraint

from ...support.arrays import Ints
from .. import highs
from ..clock import Clock
from ..search.incumbent import Incumbent
from .relaxation import Relaxation

# HiGHS looks at its clock seldom, and on larger programs overruns it by seconds.
_MOST_ENTRIES = 60_000
_LONGEST_SECONDS = 8.0
_WORK_A_SECOND = 4_000_000


def cheapest_hitting_set(
    incumbent: Incumbent, relaxation: Relaxation, clock: Clock, otherwise: Iterable[int] = ()
) -> Generator[int, None, Ints | None]:
    """Raises the bound. Gives the columns, unless time ran out or none can beat the plan.

    The search `otherwise` is run where the program is too large or too hard for HiGHS.
    """
    matrix, least = relaxation.program()
    cost = relaxation.cost
    affordable = relaxation.affordable(incumbent.to_beat)
    columns = np.flatnonzero(affordable & (matrix.getnnz(axis=0) > 0))
    matrix, ceiling = matrix[:, columns], incumbent.cost
    if np.any(matrix.getnnz(axis=1) < least):
        incumbent.raise_bound(ceiling)
        return None
    if not 0 < matrix.nnz <= _MOST_ENTRIES:
        yield from otherwise
        return None
    seconds = _solve_seconds(clock)
    cuts = [LinearConstraint(matrix, least, np.inf)]
    # Reduced costs have done most of a presolve's work, and its restarts use up a short solve.
    solving = highs.start_program(cost[columns], cuts, seconds, ceiling=ceiling, presolve=False)
    # A short solve is waited for, so that a seed repeats its run; a long one leaves time to others.
    wait([solving], highs.BLOCKING_SECONDS)
    while not solving.done():
        yield _WORK_A_SECOND // 20
    answer = solving.result()
    # Buying every column meets the cuts, so "no solution" could only be an error.
    if answer.x is not None:
        incumbent.raise_bound(min(answer.bound, ceiling, incumbent.cost))
    if answer.x is None or not answer.finished:
        yield from otherwise
        yield int(highs.BLOCKING_SECONDS * _WORK_A_SECOND)
        return None
    yield 20_000 + matrix.nnz * (25 + answer.branches)
    return np.asarray(columns[answer.x > 0.5])


def _solve_seconds(clock: Clock) -> float:
    longest = min(clock.elapsed / 3, _LONGEST_SECONDS) if highs.IN_BACKGROUND else 0.0
    return min(max(longest, highs.BLOCKING_SECONDS), clock.remaining)
