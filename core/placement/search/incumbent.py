"""Where the search of one part stands: its best plan, and its lower bound."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...support.arrays import Bools, Floats
from .parts import InnerRoutes, Part

Work = Iterator[int]
"""A search that pauses often, to say how much effort it has spent: about 0.2 µs a unit."""

# Costs closer than this share of their size count as equal: the arithmetic can tell no more.
TOLERANCE = 1e-9


class Incumbent:
    """`routes` is kept up only for parts that are not `single`."""

    def __init__(self, part: Part) -> None:
        self.part = part
        self.problem = part.problem
        self.grain = cost_grain(self.problem.cost[self.problem.is_candidate])
        self.routes = part.first
        self.relays: frozenset[int] = frozenset()
        self.cost = math.inf
        self.bound = 0.0
        self.offer_routes({})

    @property
    def proven(self) -> bool:
        return self.bound >= self.cost * (1 - TOLERANCE)

    @property
    def proven_bound(self) -> float:
        """The bound, without the rounding error that may part it from a proven cost.

        One that is plainly above the cost is a fault, and stays for the plan's check to catch.
        """
        close = math.isclose(self.bound, self.cost, rel_tol=2 * TOLERANCE)
        return self.cost if self.proven and close else self.bound

    @property
    def to_beat(self) -> float:
        """The most that a better plan can cost."""
        return self.cost - max(self.grain * (1 - 1e-6), self.cost * TOLERANCE)

    def built(self) -> Bools:
        """The forwarders that exist under the best plan."""
        built = self.problem.forwards & ~self.problem.is_candidate
        built[list(self.relays)] = True
        return built

    def offer(self, relays: Iterable[int], routes: InnerRoutes) -> None:
        """Take a valid plan unless it is dearer. Equal ones are taken, so the search can drift."""
        chosen = frozenset(relays)
        cost = self.problem.cost_of(chosen)
        if cost <= self.cost * (1 + 1e-14):
            self.relays, self.cost, self.routes = chosen, cost, routes

    def offer_routes(self, some: InnerRoutes) -> None:
        """Offer the plan in which some sensors have these routes, and the rest their first ones."""
        routes = {**self.part.first, **some}
        inner = {node for own in routes.values() for route in own for node in route}
        self.offer((node for node in inner if self.problem.is_candidate[node]), routes)

    def raise_bound(self, bound: float) -> None:
        """Every plan costs a whole number of grains, so a bound rounds up to the next."""
        if self.grain:
            bound = self.grain * math.ceil(bound / self.grain * (1 - TOLERANCE) - 1e-6)
        self.bound = max(self.bound, bound)


def cost_grain(costs: Floats) -> float:
    """The largest amount that divides every cost, or 0 if none is worth having."""
    distinct = np.unique(costs)
    if len(distinct) == 1:
        return float(distinct[0])
    for decimals in range(7):
        scaled = distinct * 10**decimals
        whole = np.rint(scaled)
        if len(distinct) and whole[-1] < 1e12 and np.allclose(scaled, whole, rtol=1e-13, atol=0):
            return float(np.gcd.reduce(whole.astype(np.int64)) / 10**decimals)
    return 0.0
