"""The cheapest whole candidates that meet every known cut, by HiGHS."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from ...support.arrays import Ints
from ..search.incumbent import Incumbent
from .relaxation import Relaxation

# HiGHS looks at its clock seldom, and on larger programs overruns it by seconds.
MOST_ENTRIES = 60_000
_OPTIMAL, _INFEASIBLE = 0, 2
# HiGHS's tolerances are absolute, so the plan to beat is scaled to this where costs have no grain.
_SCALED_COST = 1e5


class Hitting(NamedTuple):
    """No plan is cheaper than `bound`. `finished` is false where time ran out."""

    relays: Ints | None
    bound: float
    finished: bool
    work: int


def cheapest_hitting_set(incumbent: Incumbent, relaxation: Relaxation, seconds: float) -> Hitting:
    matrix, least = relaxation.program()
    cost = incumbent.problem.cost
    # Only a cheaper plan is of interest, and none holds a candidate that is too dear for that.
    affordable = np.maximum(cost, relaxation.bound + relaxation.surcharge) <= incumbent.to_beat
    columns = np.flatnonzero(affordable & (matrix.getnnz(axis=0) > 0))
    matrix = matrix[:, columns]
    if np.any(matrix.getnnz(axis=1) < least):
        return Hitting(None, incumbent.cost, True, 0)
    if not 0 < matrix.nnz <= MOST_ENTRIES:
        return Hitting(None, 0.0, False, 0)
    unit = max(incumbent.grain, incumbent.cost / _SCALED_COST)
    result = milp(
        cost[columns] / unit,
        constraints=LinearConstraint(matrix, least, np.inf),
        integrality=np.ones(len(columns)),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    work = 20_000 + matrix.nnz * (25 + (result.mip_node_count or 0))
    if result.x is None:
        finished = result.status == _INFEASIBLE
        return Hitting(None, incumbent.cost if finished else 0.0, finished, work)
    # Bounds round up to a whole grain, so HiGHS's own error must not push one past a grain.
    bound = min(result.mip_dual_bound * unit - incumbent.grain / 100, incumbent.cost)
    return Hitting(columns[result.x > 0.5], bound, result.status == _OPTIMAL, work)
