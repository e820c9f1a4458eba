"""An integer program over the sites alone, for problems with too many routes to list.

It starts with few rows, and gains the cuts that its solutions break. First it may buy parts of
sites; once that stalls, whole ones.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import LinearConstraint
from scipy.sparse import csr_matrix

from ...support.arrays import Floats, Ints
from .. import highs
from ..clock import Clock
from ..problem import Routes
from ..search.random import Random
from .cuts import Cut, Cuts
from .problem import WholeProblem
from .program import Program

_IDLE_ROUNDS = 5
_STALLED_ROUNDS = 3
_LEAST_GAIN = 0.002  # of the bound, in a round


@dataclass
class _Row:
    columns: Ints
    weights: Floats
    least: int
    idle: int = 0


class CutProgram(Program):
    def __init__(self, problem: WholeProblem, rng: Random) -> None:
        super().__init__(problem)
        for site in np.flatnonzero(problem.plain.is_candidate & problem.passes).tolist():
            self._site(site)
        self._finish()
        own = self._bought | self._left_out
        self._column_of = np.zeros(problem.plain.size, dtype=np.int64)
        self._column_of[list(own)] = list(own.values())
        self._nodes = np.array(list(own), dtype=np.int64)
        self._cuts = Cuts(problem, rng)
        self._rows: dict[bytes, _Row] = {}
        self._bound, self._stalled, self._patience = 0.0, 0, _STALLED_ROUNDS
        self._objective = self.cost
        for cut in self._cuts.rings():
            self._add(cut)

    def solve(
        self, objective: Floats, most_cost: float, most_loss: float, seconds: float, clock: Clock
    ) -> highs.Answer:
        """One round. A solution in whole sites is given back, though it may not be a plan."""
        if objective is not self._objective:
            self._objective, self._bound, self._stalled = objective, 0.0, 0
        integer = self._stalled >= self._patience
        answer = self._solve(objective, most_cost, most_loss, seconds, clock, integer)
        if integer and not answer.finished:
            self._stalled, self._patience = 0, 2 * self._patience
        elif not integer:
            has_gained = answer.bound > self._bound * (1 + _LEAST_GAIN)
            self._stalled = 0 if has_gained else self._stalled + 1
            self._bound = max(self._bound, answer.bound)
        if answer.x is not None:
            if not integer:
                self._drop_idle(answer.x)
            share = np.zeros(len(self._column_of))
            share[self._nodes] = answer.x[self._column_of[self._nodes]]
            for cut in self._cuts.broken(share, clock):
                self._add(cut)
        return answer if integer else answer._replace(x=None)

    def plan_in(self, x: Floats) -> tuple[frozenset[int], Routes]:
        return self._sites_in(x), {}

    def _add(self, cut: Cut) -> None:
        columns = self._column_of[np.append(cut.sites, cut.sensors)]
        weights = np.append(np.ones(len(cut.sites)), cut.relief)
        self._rows[columns.tobytes()] = _Row(columns, weights, cut.least)

    def _drop_idle(self, x: Floats) -> None:
        for row in self._rows.values():
            row.idle = row.idle + 1 if row.weights @ x[row.columns] > row.least + 0.01 else 0
        self._rows = {key: row for key, row in self._rows.items() if row.idle < _IDLE_ROUNDS}

    def _constraints(self) -> list[LinearConstraint]:
        if not (rows := self._rows.values()):
            return super()._constraints()
        starts = np.cumsum([0, *(len(row.columns) for row in rows)])
        weights = np.concatenate([row.weights for row in rows])
        columns = np.concatenate([row.columns for row in rows])
        matrix = csr_matrix((weights, columns, starts), (len(rows), self.size))
        cuts = LinearConstraint(matrix, [row.least for row in rows], np.inf)
        return [*super()._constraints(), cuts]
