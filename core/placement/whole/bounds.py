"""What is proven of every plan: the least that each value costs, and so the most value."""

from __future__ import annotations

import math

import numpy as np

from ...support.arrays import Floats
from ..costs import TOLERANCE, cost_grain, rounded_up
from ..problem import breadth_first
from .flow import fullest_flow
from .problem import WholeProblem


class Bounds:
    """`sensors` are those that capacities of zero do not cut off, and `total` is their worth."""

    def __init__(self, problem: WholeProblem) -> None:
        self._problem, plain = problem, problem.plain
        bases = np.flatnonzero(plain.is_base & problem.passes)
        self._depths = breadth_first(plain.graph, bases, plain.forwards & problem.passes)
        self.sensors = problem.sensors[self._depths[problem.sensors] <= plain.max_hops]
        self._running_worth = np.cumsum([0, *np.sort(problem.worth[self.sensors])[::-1]])
        self.total = self._ceiling = math.fsum(problem.worth[self.sensors])
        self.cost_grain = cost_grain(plain.cost[plain.cost > 0])
        self.value_grain = cost_grain(problem.worth[problem.sensors])
        self._steps: list[tuple[float, float]] = []
        self._slopes: list[tuple[float, float]] = []
        if problem.has_capacities:
            self.cap_value(float(self._running_worth[self._most_sensors()]))

    def add_step(self, value: float, cost: float) -> None:
        """Serving this much or more costs at least so much."""
        self._steps.append((value, cost))

    def add_slope(self, price: float, bound: float) -> None:
        """A plan's cost and `price` for each unit of the total that it lacks come to `bound`."""
        self._slopes.append((price, bound))

    def cap_value(self, value: float) -> None:
        """No plan within the budget serves more."""
        self._ceiling = min(self._ceiling, self._rounded_down(value))

    def least_cost(self, value: float) -> float:
        value -= self._problem.slack
        if self.value_grain and value > 0:
            value = math.ceil(value / self.value_grain) * self.value_grain - self._problem.slack
        steps = [cost for least, cost in self._steps if value >= least - 2 * self._problem.slack]
        slopes = [
            bound * (1 - TOLERANCE) - price * (self.total - value) for price, bound in self._slopes
        ]
        count = int(np.searchsorted(self._running_worth, value))
        return rounded_up(max(0.0, *steps, *slopes, self._cost_of_bases(count)), self.cost_grain)

    @property
    def most_value(self) -> float:
        budget = self._problem.terms.budget * (1 + TOLERANCE)
        low, high = 0.0, self._ceiling
        if self.least_cost(high) <= budget:
            return high
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (middle, high) if self.least_cost(middle) <= budget else (low, middle)
        # No plan reaches `high` itself.
        return max(self._rounded_down(high - 2 * self._problem.slack * bool(self.value_grain)), 0)

    def _cost_of_bases(self, sensors: int) -> float:
        """With room for so many sensors, if a part of a base could be bought."""
        problem = self._problem
        bases = np.flatnonzero(problem.plain.is_base & problem.passes)
        if not len(bases) or not sensors:
            return 0.0
        room = np.minimum(problem.terms.capacity[bases], sensors)
        cost: Floats = problem.plain.cost[bases]
        order = np.argsort(cost / room)
        in_part = np.interp(sensors, np.cumsum([0, *room[order]]), np.cumsum([0, *cost[order]]))
        count = np.searchsorted(np.cumsum(np.sort(room)[::-1]), sensors) + 1
        return float(max(in_part, np.sort(cost)[:count].sum()))

    def _most_sensors(self) -> int:
        """How many can have one route with every site built, hops aside but for the last."""
        problem, plain = self._problem, self._problem.plain
        room, hops = problem.terms.capacity * problem.passes, np.full(plain.size, plain.max_hops)
        return fullest_flow(plain, self.sensors, 1, room, self._depths, hops).amount

    def _rounded_down(self, value: float) -> float:
        grain = self.value_grain
        if not grain or value >= self.total:
            return value
        return grain * math.floor((value + self._problem.slack) / grain)
