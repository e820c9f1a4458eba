"""The whole problem as an integer program, which settles the small ones.

There is a binary for each site, for each sensor that is left out, and for each step that a
sensor's routes may take as their j-th hop. What reaches a node as hop j leaves it as hop j + 1.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...support.arrays import Floats
from ..problem import Route, Routes
from .problem import WholeProblem
from .program import Program

_Step = tuple[int, int, int]
"""From a node, to a node, as this hop."""


class RouteProgram(Program):
    def __init__(self, problem: WholeProblem, most_columns: int) -> None:
        super().__init__(problem, most_columns)
        self._loads: dict[int, list[int]] = defaultdict(list)
        self._steps: dict[int, dict[_Step, int]] = {}
        for sensor in self._left_out:
            self._add_routes(sensor)
        self._add_capacities()
        self._finish()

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
        return self._sites_in(x), routes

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

    def _at_most(self, columns: list[int], node: int, count: int) -> None:
        """So many of these if the node is built, and else none."""
        terms = [(column, 1.0) for column in columns]
        if self._problem.plain.is_candidate[node]:
            self._row([*terms, (self._site(node), -count)], -np.inf, 0)
        elif len(columns) > count:
            self._row(terms, -np.inf, count)
