"""Programs over 0 to 1 solved by HiGHS, with answers that a proof can rest on.

HiGHS's tolerances are absolute, about 1e-6. So it is shown costs on a scale where that is far below
`TOLERANCE`, and its bound is lowered by more than it can err.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import scipy
from scipy.optimize import Bounds, LinearConstraint, milp

from ..support.arrays import Floats
from .clock import Clock
from .costs import cost_grain

IN_BACKGROUND = np.lib.NumpyVersion(scipy.__version__) >= "1.15.0"
"""HiGHS cannot be interrupted, and in older SciPy it stops every other Python thread."""

BLOCKING_SECONDS = 1.4
"""How long a solve that is not in the background may be, for a cancel to be heard in 2 s."""

_SCALED_CEILING = 1e5
_MARGIN = 5e-5
_LEAST_SCALED_COST = 1e-5
_SECONDS_A_CHECK = 0.05
_OPTIMAL, _OUT_OF_TIME = 0, 1


class Answer(NamedTuple):
    """`bound` is infinite where there is no solution. After an error it is 0, with no flag."""

    x: Floats | None = None
    bound: float = 0.0
    finished: bool = False
    out_of_time: bool = False
    branches: int = 0


def start_program(
    cost: Floats,
    constraints: Sequence[LinearConstraint],
    seconds: float,
    *,
    ceiling: float = 1.0,
    integer: bool = True,
    presolve: bool = True,
) -> Future[Answer]:
    """Minimise costs that are not negative. The bound is sharp only near the cost `ceiling`."""
    solve = partial(_solve, cost, constraints, seconds, ceiling, integer, presolve)
    if IN_BACKGROUND:
        return _threads(os.getpid()).submit(solve)
    solved: Future[Answer] = Future()
    solved.set_result(solve())
    return solved


def answer_of(solving: Future[Answer], clock: Clock) -> Answer:
    """Waits no longer than the clock allows. A solve that is left ends at its own time limit."""
    while not wait([solving], _SECONDS_A_CHECK).done:
        if clock.is_up():
            return Answer(out_of_time=True)
    return solving.result()


@lru_cache(maxsize=1)
def _threads(process: int) -> ThreadPoolExecutor:
    """HiGHS sets up workers for each thread that calls it, so threads are kept; a fork has none."""
    return ThreadPoolExecutor(thread_name_prefix=f"relayplan-highs-{process}")


def _solve(
    cost: Floats,
    constraints: Sequence[LinearConstraint],
    seconds: float,
    ceiling: float,
    integer: bool,
    presolve: bool,
) -> Answer:
    unit = max(cost_grain(cost[(cost > 0) & (cost <= ceiling)]), ceiling / _SCALED_CEILING)
    # Lowering a cost keeps the bound true, and spares HiGHS numbers that it cannot tell apart.
    scaled = np.minimum(cost / unit, 2 * _SCALED_CEILING)
    scaled[scaled < _LEAST_SCALED_COST] = 0
    result = milp(
        scaled,
        constraints=constraints,
        integrality=int(integer),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0, "presolve": presolve},
    )
    finished, out_of_time = result.status == _OPTIMAL, result.status == _OUT_OF_TIME
    if result.x is None or not (finished or out_of_time):
        # SciPy gives a faulty model the status of an infeasible one; only the message differs.
        if result.message.startswith("The problem is infeasible"):
            return Answer(bound=np.inf, finished=True)
        return Answer(out_of_time=out_of_time)
    least = result.mip_dual_bound if integer else result.fun if finished else None
    bound = max((least or 0.0) - _MARGIN, 0.0) * unit
    return Answer(result.x, bound, finished, out_of_time, result.mip_node_count or 0)
