"""Linear and integer programs for the few sensors whose routes no quick search settles."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import coo_matrix

from ...support.arrays import Ints
from .graph import BuiltNetwork

_SECONDS = 10.0
"""For one sensor. HiGHS cannot be interrupted, so this is also the longest wait for a cancel."""
_MOST_ROUTES_PRICED = 400


def tolls_rule_out(count: int, cheapest: Callable[[Mapping[int, float]], list[int]]) -> bool:
    """Whether tolls on nodes prove that `count` disjoint routes cannot exist.

    Disjoint routes pay each toll once at most, so their number is at most the sum of all tolls
    over the cheapest route's. The tolls are the prices of a fractional packing of the routes seen
    so far; `cheapest` gives the inner nodes of the least tolled route, or none.
    """
    seen: list[list[int]] = []
    toll: dict[int, float] = {}
    for _ in range(_MOST_ROUTES_PRICED):
        route = cheapest(toll)
        if not route or sum(toll.values()) < count * sum(toll.get(n, 0) for n in route) - 1e-6:
            return True
        seen.append(route)
        nodes, rows = np.unique(np.concatenate(seen), return_inverse=True)
        columns = np.repeat(np.arange(len(seen)), [len(each) for each in seen])
        uses = coo_matrix((np.ones(len(rows)), (rows, columns)))
        packing = linprog(-np.ones(len(seen)), uses, np.ones(len(nodes)))
        if not packing.success or -packing.fun > count - 1e-6:
            break
        prices = zip(nodes.tolist(), (-packing.ineqlin.marginals).tolist())
        toll = {node: price for node, price in prices if price > 0}
    return False


def routes_by_program(built: BuiltNetwork, sensor: int, most: int) -> tuple[int, bool]:
    """The number of routes found, and whether it is proven that there are no more.

    An integer flow through the hop-layered graph, with x[tail, head, hop] either 0 or 1:

        maximise    the arcs used that leave the sensor, up to `most`
        such that   what reaches a node at one hop leaves it at the next, unless it is a base
                    a node other than a base is reached at most once, over all hops
    """
    tail, head, hop, inner = _layered_arcs(built, sensor).T
    arc, first = np.arange(len(hop)), hop == 1
    inner = inner.astype(bool)

    reached = head[inner] * (hop.max() + 1) + hop[inner]
    left = tail[~first] * (hop.max() + 1) + hop[~first] - 1
    stops = np.unique(np.concatenate([reached, left]), return_inverse=True)[1]
    signs = np.repeat([1, -1], [len(reached), len(left)])
    balance = coo_matrix((signs, (stops, np.concatenate([arc[inner], arc[~first]]))))
    visited = np.unique(head[inner], return_inverse=True)[1]
    visits = coo_matrix((np.ones(len(visited)), (visited, arc[inner])))
    balance.resize(balance.shape[0], len(arc))
    visits.resize(visits.shape[0], len(arc))

    result = milp(
        -first.astype(float),
        constraints=[
            LinearConstraint(balance, 0, 0),
            LinearConstraint(visits, 0, 1),
            LinearConstraint(first[None].astype(float), 0, most),
        ],
        integrality=np.ones(len(arc)),
        bounds=Bounds(0, 1),
        # On these programs, presolve takes longer than solving and overruns the time limit.
        options={"time_limit": _SECONDS, "presolve": False},
    )
    return (0 if result.x is None else round(-result.fun)), result.status == 0


def _layered_arcs(built: BuiltNetwork, sensor: int) -> Ints:
    """Rows of tail, head, hop, and 1 where the head is not a base."""
    depth, exits = built.depth, built.exits
    arcs = []
    layer = [sensor]
    # After its first hop, a route that meets a neighbour of the sensor could have started there.
    barred: set[int] = set()
    for hop in range(1, built.max_hops + 1):
        steps = [
            (tail, head, hop, depth[head] > 0)
            for tail in layer
            for head in exits[tail]
            if hop + depth[head] <= built.max_hops and head not in barred
        ]
        arcs += steps
        layer = sorted({head for _, head, _, inner in steps if inner})
        if hop == 1:
            barred = {sensor, *layer}
        if not layer:
            break
    return np.array(arcs, dtype=np.int64)
