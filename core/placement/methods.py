"""Which function answers to which `METHOD`, and what each of the study's cannot honour."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..support.translation import tr
from .clock import Clock
from .design import Method
from .problem import Demand, Outcome, Problem
from .solver import solve as best
from .study import dummy, e_sptirp, exhaustive, node_cut, sptirp

Solve = Callable[[Problem, Demand, Clock], Outcome]


@dataclass(frozen=True)
class _StudyMethod:
    method: Method
    solve: Solve
    weighs_costs: bool

    def __call__(self, problem: Problem, demand: Demand, clock: Clock) -> Outcome:
        prices = np.unique(problem.cost[problem.is_candidate & problem.forwards])
        if len(prices) > 1 and not self.weighs_costs:
            clock.progress.warn(
                tr(
                    "METHOD {method} counts relays and ignores their costs, which differ here. "
                    "METHOD 0, 4 and 5 look for the cheapest plan."
                ).format(method=int(self.method))
            )
        outcome = self.solve(problem, demand, clock)
        if clock.is_up():
            clock.progress.warn(
                tr(
                    "METHOD {method} was stopped before it finished; this is its plan so far."
                ).format(method=int(self.method))
            )
        return outcome


_STUDY_METHODS = (
    _StudyMethod(Method.SPTIRP, sptirp.solve, weighs_costs=False),
    _StudyMethod(Method.E_SPTIRP, e_sptirp.solve, weighs_costs=False),
    _StudyMethod(Method.DUMMY, dummy.solve, weighs_costs=False),
    _StudyMethod(Method.NODE_CUT, node_cut.solve, weighs_costs=True),
    _StudyMethod(Method.EXHAUSTIVE, exhaustive.solve, weighs_costs=True),
)

METHODS: dict[Method, Solve] = {
    Method.BEST: best.solve,
    **{each.method: each for each in _STUDY_METHODS},
}
