"""The whole problem as an integer program, which settles the small ones.

There is a binary for each site, for each sensor that is left out, and for each step that a
sensor's routes may take as their j-th hop. What reaches a node as hop j leaves it as hop j + 1.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from scipy.optimize import LinearConstraint
from scipy.sparse import csr_matrix

from ...support.arrays import Floats
from .. import highs
from ..clock import Clock
from ..costs import cost_grain, rounded_up
from ..problem import Route, Routes
from .problem import WholeProblem

_Step = tuple[int, int, int]
"""From a node, to a node, as this hop."""

_Terms = Iterable[tuple[int, float]]


class TooLargeError(Exception):
    pass


class Program:
    def __init__(self, problem: WholeProblem, most_columns: int) -> None:
        self._problem, self._most = problem, most_columns
        self.size = 0
        self._entries: list[tuple[int, int, float]] = []
        self._limits: list[tuple[float, float]] = []
        self._bought: dict[int, int] = {}
        self._loads: dict[int, list[int]] = defaultdict(list)
        self._steps: dict[int, dict[_Step, int]] = {}
        self._left_out = {sensor: self._column() for sensor in problem.sensors.tolist()}
        for sensor in self._left_out:
            self._add_routes(sensor)
        self._add_capacities()
        self._add_pins_and_neighbours()
        self.cost, self.loss = np.zeros(self.size), np.zeros(self.size)
        self.cost[list(self._bought.values())] = problem.plain.cost[list(self._bought)]
        self.loss[list(self._left_out.values())] = problem.worth[problem.sensors]

    def solve(
        self, objective: Floats, most_cost: float, most_loss: float, seconds: float, clock: Clock
    ) -> highs.Answer:
        """Minimise `cost` or `loss`, the worth that is left out, with each kept within a limit."""
        rows, columns, values = zip(*self._entries) if self._entries else ((), (), ())
        matrix = csr_matrix((values, (rows, columns)), shape=(len(self._limits), self.size))
        constraints = [LinearConstraint(matrix, *np.array(self._limits).reshape(-1, 2).T)]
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
        solving = highs.start_program(objective, constraints, seconds, ceiling=ceiling)
        answer = highs.answer_of(solving, clock)
        if math.isinf(answer.bound):
            return answer
        grain = cost_grain(objective[(objective > 0) & (objective <= ceiling)])
        return answer._replace(bound=rounded_up(answer.bound, grain))

    def plan_in(self, x: Floats) -> tuple[frozenset[int], Routes]:
        routes: dict[int, list[Route]] = {}
        for sensor, steps in self._steps.items():
            taken = [step for step, column in steps.items() if x[column] > 0.5]
            following = {tail: head for tail, head, hop in taken if hop > 1}
            own = [[tail, head] for tail, head, hop in taken if hop == 1]
            for route in own:
                while route[-1] in following:
                    route.append(following[route[-1]])
            if x[self._left_out[sensor]] < 0.5:
                own += [[sensor, base] for base in self._open_bases(sensor)]
                routes[sensor] = sorted(map(tuple, own), key=len)[: self._problem.wanted[sensor]]
        return frozenset(site for site, column in self._bought.items() if x[column] > 0.5), routes

    def _add_routes(self, sensor: int) -> None:
        problem = self._problem
        plain, wanted = problem.plain, int(problem.wanted[sensor])
        steps = self._steps[sensor] = self._steps_of(sensor)
        balance: dict[tuple[int, int], list[tuple[int, float]]] = defaultdict(list)
        entering: dict[int, list[int]] = defaultdict(list)
        leaving = [(self._left_out[sensor], float(wanted))]
        for (tail, head, hop), column in steps.items():
            (leaving if hop == 1 else balance[tail, hop - 1]).append((column, 1.0))
            if not plain.is_base[head]:
                balance[head, hop].append((column, -1.0))
            if hop > 1 or not self._is_roomy_base(head):
                entering[head].append(column)
        self._row(leaving, wanted - len(self._open_bases(sensor)), np.inf)
        for terms in balance.values():
            self._row(terms, 0, 0)
        for node, columns in entering.items():
            if plain.is_base[node] and wanted > 1:
                # Routes may share a base, which then counts the sensor once.
                uses = self._column()
                for column in columns:
                    self._row([(column, 1), (uses, -1)], -np.inf, 0)
                columns = [uses]
            self._at_most(columns, node, 1)
            self._loads[node] += columns

    def _steps_of(self, sensor: int) -> dict[_Step, int]:
        """A route never comes back beside its sensor, nor goes on from beside an open base."""
        problem = self._problem
        plain, steps = problem.plain, {}
        allowed, tails = problem.passes.copy(), [sensor]
        allowed[sensor] = False
        for hop in range(1, plain.max_hops + 1):
            reached: set[int] = set()
            for tail in tails:
                near = plain.neighbours(tail)
                heads = near[
                    allowed[near] & (problem.depths[near] <= plain.max_hops - hop)
                ].tolist()
                if ends := self._open_bases(tail):
                    heads = ends[:1] if hop > 1 else [head for head in heads if head not in ends]
                for head in heads:
                    is_the_site = hop == 1 and self._is_roomy_base(head)
                    steps[tail, head, hop] = self._site(head) if is_the_site else self._column()
                reached.update(heads)
            if hop == 1:
                near = plain.neighbours(sensor)
                allowed[near[~plain.is_base[near]]] = False
            if not (tails := sorted(node for node in reached if not plain.is_base[node])):
                break
        return steps

    def _is_roomy_base(self, node: int) -> bool:
        problem = self._problem
        return bool(
            problem.plain.is_base[node] and problem.terms.capacity[node] >= len(self._left_out)
        )

    def _open_bases(self, node: int) -> list[int]:
        """Those beside the node that exist and never fill up."""
        plain = self._problem.plain
        near = plain.neighbours(node)
        near = near[plain.is_base[near] & ~plain.is_candidate[near]]
        return [base for base in near.tolist() if self._is_roomy_base(base)]

    def _add_capacities(self) -> None:
        for node, columns in self._loads.items():
            if (room := int(self._problem.terms.capacity[node])) < len(self._left_out):
                self._at_most(columns, node, room)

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

    def _at_most(self, columns: list[int], node: int, count: int) -> None:
        """So many of these if the node is built, and else none."""
        terms = [(column, 1.0) for column in columns]
        if self._problem.plain.is_candidate[node]:
            self._row([*terms, (self._site(node), -count)], -np.inf, 0)
        elif len(columns) > count:
            self._row(terms, -np.inf, count)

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
