"""The study's node-cut program, with the cuts found so far.

    minimise    the sum of cost[j] y[j] over candidates j
    subject to  the sum of y[j, k] over a node cut of sensor k  >=  1        (connection)
                y[j, k]  <=  y[j]                                             (selection)
                the sum of y[j, k] over j  <=  max_hops - 1                   (hop limit)

where y[j, k] is 1 if node j is on the route of sensor k, and y[j] if candidate j is bought.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.optimize import LinearConstraint
from scipy.sparse import csr_matrix

from ...support.arrays import Floats, Ints
from .. import highs
from ..clock import Clock
from ..problem import Problem
from .cuts import Corridor


class CutProgram:
    """The columns are y[j] for each of `relays`, then y[j, k] for each corridor in turn."""

    def __init__(self, problem: Problem, corridors: Sequence[Corridor], clock: Clock) -> None:
        nodes = np.concatenate([corridor.nodes for corridor in corridors])
        bought = np.flatnonzero(problem.is_candidate[nodes])
        self.relays, relay_columns = np.unique(nodes[bought], return_inverse=True)
        self._corridors, self._clock = corridors, clock
        self._starts = np.cumsum([len(self.relays), *(len(each.nodes) for each in corridors)])
        self._cost = np.concatenate((problem.cost[self.relays], np.zeros(len(nodes))))
        selection = self._sums(relay_columns[:, None]) - self._sums(
            (len(self.relays) + bought)[:, None]
        )
        routes = self._sums([np.arange(*span) for span in zip(self._starts, self._starts[1:])])
        self._fixed = [
            LinearConstraint(selection, lb=0),
            LinearConstraint(routes, ub=problem.max_hops - 1),
        ]
        self._cuts: dict[bytes, Ints] = {}
        for corridor, start in zip(corridors, self._starts):
            self._add(corridor.level_cuts(), start)

    def solve(self, *, integer: bool, seconds: float, ceiling: float) -> highs.Answer:
        """`ceiling` is the cost of the best plan known."""
        rows = [*self._fixed, LinearConstraint(self._sums(list(self._cuts.values())), lb=1)]
        solving = highs.start_program(self._cost, rows, seconds, ceiling=ceiling, integer=integer)
        return highs.answer_of(solving, self._clock)

    def separate(self, solution: Floats) -> bool:
        """Add cuts that the solution violates, and say whether there were any."""
        known = len(self._cuts)
        for corridor, start, end in zip(self._corridors, self._starts, self._starts[1:]):
            self._add(corridor.violated_cuts(solution[start:end]), start)
        return len(self._cuts) > known

    def selected(self, solution: Floats) -> Ints:
        """The candidates that the solution buys, wholly or in part."""
        return np.asarray(self.relays[solution[: len(self.relays)] > 1e-6])

    def _add(self, cuts: Iterator[Ints], start: int) -> None:
        while not self._clock.is_up() and (cut := next(cuts, None)) is not None:
            columns = cut + start
            self._cuts[columns.tobytes()] = columns

    def _sums(self, rows: Sequence[Ints] | Ints) -> csr_matrix:
        """A matrix with a row of ones for each list of columns."""
        starts = np.cumsum([0, *map(len, rows)])
        ones = np.ones(starts[-1]), np.concatenate(rows), starts
        return csr_matrix(ones, shape=(len(rows), len(self._cost)))
