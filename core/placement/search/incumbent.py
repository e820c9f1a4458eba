"""Where the search of one part stands: its best plan, and its lower bound."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ...support.arrays import Bools, Floats
from ..costs import TOLERANCE, cost_grain, rounded_up
from .parts import InnerRoutes, Part

Work = Iterator[int]
"""A search that pauses often, to say how much effort it has spent: about 0.2 µs a unit."""


class Incumbent:
    """`routes` is kept up only for parts that are not `single`.

    `shares` is how much of each node the bound's linear program buys, where that is a good guide.
    """

    def __init__(self, part: Part, relays: Iterable[int] | None = None) -> None:
        self.part = part
        self.problem = part.problem
        self.grain = cost_grain(self.problem.cost[self.problem.is_candidate])
        self.routes = part.first
        self.relays: frozenset[int] = frozenset()
        self.cost = math.inf
        self.bound = 0.0
        self.shares: Floats | None = None
        if relays is None:
            self.offer_routes({})
        else:
            self.offer(relays, part.first)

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
        self.bound = max(self.bound, rounded_up(bound, self.grain))
