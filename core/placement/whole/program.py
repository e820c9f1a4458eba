"""What the integer programs share: a binary for each site and for each sensor that is left out."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable

import numpy as np
from scipy.optimize import LinearConstraint
from scipy.sparse import csr_matrix

from ...support.arrays import Floats
from .. import highs
from ..clock import Clock
from ..costs import cost_grain, rounded_up
from ..problem import Routes
from .problem import WholeProblem

_Terms = Iterable[tuple[int, float]]


class TooLargeError(Exception):
    pass


class Program(ABC):
    """`cost` and `loss`, the worth that is left out, have a value for each column."""

    def __init__(self, problem: WholeProblem, most_columns: float = math.inf) -> None:
        self._problem, self._most = problem, most_columns
        self.size = 0
        self._entries: list[tuple[int, int, float]] = []
        self._limits: list[tuple[float, float]] = []
        self._bought: dict[int, int] = {}
        self._left_out = {sensor: self._column() for sensor in problem.sensors.tolist()}

    @abstractmethod
    def plan_in(self, x: Floats) -> tuple[frozenset[int], Routes]:
        """The sites of a solution, and such routes as it has."""

    def solve(
        self, objective: Floats, most_cost: float, most_loss: float, seconds: float, clock: Clock
    ) -> highs.Answer:
        """Minimise `cost` or `loss`, with each kept within a limit."""
        return self._solve(objective, most_cost, most_loss, seconds, clock)

    def _solve(
        self,
        objective: Floats,
        most_cost: float,
        most_loss: float,
        seconds: float,
        clock: Clock,
        integer: bool = True,
    ) -> highs.Answer:
        constraints = self._constraints()
        ceiling = float(objective.sum())
        for amounts, most in ((self.cost, most_cost), (self.loss, most_loss)):
            if math.isfinite(most) and amounts.any():
                # On this scale, HiGHS's tolerance is far below ours. What cannot fit counts double.
                scale = 1e4 / max(most, amounts[amounts > 0].min())
                row = csr_matrix(np.minimum(amounts * scale, 2e4)[None])
                constraints.append(LinearConstraint(row, -np.inf, most * scale))
                ceiling = min(ceiling, most) if amounts is objective else ceiling
        ceiling = (
            max(ceiling, objective[objective > 0].min(initial=np.inf)) if objective.any() else 1
        )
        solving = highs.start_program(
            objective, constraints, seconds, ceiling=ceiling, integer=integer
        )
        answer = highs.answer_of(solving, clock)
        if math.isinf(answer.bound) or not integer:
            return answer
        grain = cost_grain(objective[(objective > 0) & (objective <= ceiling)])
        return answer._replace(bound=rounded_up(answer.bound, grain))

    def _constraints(self) -> list[LinearConstraint]:
        rows, columns, values = zip(*self._entries) if self._entries else ((), (), ())
        matrix = csr_matrix((values, (rows, columns)), shape=(len(self._limits), self.size))
        return [LinearConstraint(matrix, *np.array(self._limits).reshape(-1, 2).T)]

    def _finish(self) -> None:
        problem = self._problem
        self._add_pins_and_neighbours()
        self.cost, self.loss = np.zeros(self.size), np.zeros(self.size)
        self.cost[list(self._bought.values())] = problem.plain.cost[list(self._bought)]
        self.loss[list(self._left_out.values())] = problem.worth[problem.sensors]

    def _add_pins_and_neighbours(self) -> None:
        problem = self._problem
        plain, terms = problem.plain, problem.terms
        for group in terms.pinned_groups:
            self._row([(self._site(node), 1) for node in problem.options[group]], 1, 1)
        for node in np.flatnonzero(terms.degree).tolist():
            near, least = plain.neighbours(node), int(terms.degree[node])
            sites = near[plain.is_candidate[near]].tolist()
            lacking = least - (len(near) - len(sites))
            if lacking <= 0 or (plain.is_sensor[node] and node not in self._left_out):
                continue
            offered = [(self._site(site), 1.0) for site in sites]
            if plain.is_candidate[node]:
                self._row([*offered, (self._site(node), -lacking)], 0, np.inf)
            else:
                excused = [(self._left_out[node], lacking)] if plain.is_sensor[node] else []
                self._row([*offered, *excused], lacking, np.inf)
        for nodes in problem.options.values():
            self._row([(self._bought[n], 1) for n in nodes if n in self._bought], -np.inf, 1)

    def _sites_in(self, x: Floats) -> frozenset[int]:
        return frozenset(site for site, column in self._bought.items() if x[column] > 0.5)

    def _site(self, node: int) -> int:
        if node not in self._bought:
            self._bought[node] = self._column()
        return self._bought[node]

    def _column(self) -> int:
        if self.size == self._most:
            raise TooLargeError
        self.size += 1
        return self.size - 1

    def _row(self, terms: _Terms, least: float, most: float) -> None:
        row = len(self._limits)
        self._entries += [(row, column, value) for column, value in terms]
        self._limits.append((least, most))
