"""The node-cut ILP and its LP bound: one route for each sensor, at any costs.

There are too many cuts to list, so the program is solved again and again, each time with the cuts
that its last solution violated: first the relaxation, then in whole numbers.
"""

from __future__ import annotations

from ...support.arrays import Bools
from ...support.translation import tr
from ..clock import Clock
from ..costs import TOLERANCE, cost_grain, rounded_up
from ..problem import Demand, Outcome, Problem
from .cut_program import CutProgram
from .cuts import Corridor
from .graphs import with_relays
from .sptirp import sptirp

# HiGHS cannot be interrupted, and overruns its time limit on programs far larger than this.
MOST_VARIABLES = 60_000
_FIRST_SOLVE_SECONDS = 2.0


def solve(problem: Problem, demand: Demand, clock: Clock) -> Outcome:
    return _Search(problem, demand, clock).run(integer_stages=(False, True))


def lp_bound(problem: Problem, demand: Demand, clock: Clock) -> float:
    """The relaxation's bound, rounded up where costs allow; a lower one if time runs out."""
    return _Search(problem, demand, clock).run(integer_stages=(False,)).lower_bound


class _Search:
    def __init__(self, problem: Problem, demand: Demand, clock: Clock) -> None:
        self._problem, self._demand, self._clock = problem, demand, clock
        self._routes = demand.routes
        self._cost = problem.cost_of(problem.relays_on(demand.routes))
        self._bound = 0.0
        self._solve_seconds = _FIRST_SOLVE_SECONDS
        self._try(None)
        self._grain = cost_grain(problem.cost[problem.is_candidate & (problem.cost > 0)])

    def run(self, integer_stages: tuple[bool, ...]) -> Outcome:
        corridors = self._corridors()
        if corridors and self._is_open():
            program = CutProgram(self._problem, corridors, self._clock)
            for integer in integer_stages:
                while self._is_open() and self._round(program, integer):
                    self._clock.report()
        return Outcome(self._routes, self._bound)

    def _is_open(self) -> bool:
        return self._bound < self._cost and not self._clock.is_up()

    def _corridors(self) -> list[Corridor]:
        """One for each sensor that needs a relay; the others constrain no y[j]."""
        problem, depths = self._problem, self._demand.depths
        unaided = problem.depths(with_relays(problem)) <= problem.max_hops
        needy = [sensor for sensor in self._demand.routes if not unaided[sensor]]
        corridors: list[Corridor] = []
        variables = 0
        for sensor in sorted(needy, key=lambda sensor: -depths[sensor]):
            if not self._is_open():
                break
            corridor = Corridor.of(problem, sensor, depths)
            variables += len(corridor.nodes)
            if variables > MOST_VARIABLES:
                self._clock.progress.warn(
                    tr(
                        "The node-cut ILP has room for only {count} of the {total} sensors that "
                        "need a relay, so its bound is weaker. METHOD 0 has no such limit."
                    ).format(count=len(corridors), total=len(needy))
                )
                break
            corridors.append(corridor)
        return corridors

    def _round(self, program: CutProgram, integer: bool) -> bool:
        """Solve once and add cuts. Say whether another round could tell more."""
        turn = self._clock.at_most(self._solve_seconds)
        ceiling = self._cost
        result = program.solve(integer=integer, seconds=turn.limit, ceiling=ceiling)
        # Short solves keep cancel responsive; they lengthen only as the program grows harder.
        self._solve_seconds = max(self._solve_seconds, 2.5 * turn.elapsed)
        if result.x is None or not result.finished:
            return result.out_of_time
        self._try(with_relays(self._problem, program.selected(result.x)))
        self._raise_bound(result.bound)
        # A bound is sharp only on the scale of the ceiling, so a cheaper plan earns another solve.
        return self._is_open() and (program.separate(result.x) or self._cost < ceiling)

    def _try(self, allowed: Bools | None) -> None:
        """Keep SPTiRP's plan on these nodes if it serves every sensor for less."""
        paths = sptirp(self._problem, self._clock, allowed)
        routes = {sensor: [path] for sensor, path in paths.items()}
        cost = self._problem.cost_of(self._problem.relays_on(routes))
        if len(routes) == len(self._routes) and cost <= self._cost:
            self._routes, self._cost = routes, cost

    def _raise_bound(self, bound: float) -> None:
        bound = rounded_up(bound, self._grain)
        if bound > self._bound:
            self._bound = self._cost if bound >= self._cost * (1 - TOLERANCE) else bound
            fixed = self._problem.fixed_cost
            self._clock.progress.improved(self._cost + fixed, self._bound + fixed)
