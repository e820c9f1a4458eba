"""A quick lower bound for any method: no plan costs less than its dearest sensor's best route."""

from __future__ import annotations

import numpy as np

from ..problem import Demand, Problem


def dearest_route_bound(problem: Problem, demand: Demand) -> float:
    if not demand.routes:
        return 0.0
    graph = problem.graph
    linked = np.flatnonzero(np.diff(graph.indptr))
    toll = np.where(problem.forwards, problem.cost, np.inf)
    # What a route pays from each node on, that node included; it gains one hop a round.
    onward = np.where(problem.is_base, 0.0, np.inf)
    cheapest = np.full(problem.size, np.inf)
    for _ in range(problem.max_hops):
        cheapest[linked] = np.minimum.reduceat(onward[graph.indices], graph.indptr[linked])
        longer = np.minimum(onward, cheapest + toll)
        if np.array_equal(longer, onward):
            break
        onward = longer
    return float(cheapest[list(demand.routes)].max())
