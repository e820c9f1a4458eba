"""Shares the time between the plain solver, the search and the integer program."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.translation import tr
from .. import highs
from ..clock import Clock
from ..costs import TOLERANCE
from ..problem import Routes
from ..search.random import Random
from .bounds import Bounds
from .cover import cover_bounds
from .cut_program import CutProgram
from .cuts import Cuts
from .layout import Solution
from .problem import WholeProblem
from .program import Program, TooLargeError
from .relaxation import solve_relaxed
from .route_program import RouteProgram
from .search import Search, is_better

# Columns of the integer program: one that is tried first, and the largest that is tried at all.
_SMALL, _LARGEST = 6000, 40_000
# Shares of the time limit.
_FOR_ALL, _FOR_ALL_IF_TIGHT, _FOR_A_LOOK, _FOR_RINGS, _FOR_A_PRICE = 0.2, 0.85, 0.06, 0.15, 0.08
_TOO_LARGE_FOR_A_LOOK = 20_000  # nodes
_FOR_CUTS = 0.2
_PRICES = 6
_PRICE_STEPS = 24
_HEATS = (0.25, 0.12, 0.4)
_MOVES_A_SITE = 40
_TURNS_TO_PROVE = 3
_MOST_FOR_CUTS = 30_000_000  # sensors times ends of links


class Solver:
    """`best` keeps every rule, and `bounds` hold for every plan."""

    def __init__(self, problem: WholeProblem, clock: Clock) -> None:
        self.problem, self.clock = problem, clock
        self._rng = Random(problem.plain.seed, 3)
        self.bounds = Bounds(problem)
        self.best = Solution(frozenset(), {}, -math.inf, math.inf)
        self._shown: tuple[float, ...] = ()

    @property
    def goal(self) -> float:
        return min(self.problem.target, self.bounds.most_value)

    @property
    def has_most_value(self) -> bool:
        return self.best.value >= self.goal - self.problem.slack

    @property
    def lower_bound(self) -> float:
        """On the cost of serving as much as the best plan does, or enough."""
        return self.bounds.least_cost(min(max(self.best.value, 0), self.problem.target))

    @property
    def is_proven(self) -> bool:
        return self.has_most_value and self.lower_bound >= self.best.cost * (1 - TOLERANCE)

    @property
    def _is_over(self) -> bool:
        return self.is_proven or self.clock.is_up()

    @property
    def _suits_cuts(self) -> bool:
        return bool(len(self.problem.sensors) * self.problem.plain.graph.nnz <= _MOST_FOR_CUTS)

    def try_to_run(self, starts: Iterable[Collection[int]] = ()) -> bool:
        """False if there is no plan at all, which only pins short of neighbours can cause."""
        for sites in starts:
            self._offer(sites, {})
        program = self._program(_SMALL)
        if program or self.goal <= 0:
            self._offer((), {})
        if program:
            self._prove(program)
        if not self._is_over or self.best.value < 0:
            self._relax()
        if self.best.value < 0:
            self._offer((), {})
        if not self._is_over:
            self._improve(program or self._program(_LARGEST))
        return self.best.value >= 0

    def _offer(self, sites: Iterable[int], routes: Routes) -> Search | None:
        search = Search(self.problem, self.goal, self._rng)
        if not search.adopt(sites, routes, self.clock):
            return None
        if self.best.value < 0:
            self.clock.progress.check()
        self._keep(search.layout.solution())
        return search

    def _keep(self, found: Solution) -> None:
        if found.cost <= self.problem.terms.budget and is_better(self.problem, found, self.best):
            self.best = found
        self.clock.report()
        fixed = self.problem.plain.fixed_cost
        figures = self.best.cost + fixed, self.lower_bound + fixed, self.best.value, self.goal
        if figures != self._shown and self.best.value >= 0:
            self._shown = figures
            self.clock.progress.improved(*figures[:2])
            text = tr("After {seconds:.1f} s: best plan {0:.10g}, lower bound {1:.10g}.")
            if not self.has_most_value:
                text = tr(
                    "After {seconds:.1f} s: {2:.10g} served for {0:.10g}, of at most {3:.10g}."
                )
            self.clock.progress.info(text.format(*figures, seconds=self.clock.elapsed))

    def _share(self, share: float) -> Clock:
        return self.clock.at_most(share * self.clock.limit)

    def _relax(self) -> None:
        problem, bounds = self.problem, self.bounds
        budget, slack = problem.terms.budget, problem.slack
        wants_all = self.goal >= bounds.total - slack
        drops_nothing = problem.plain.route_count == 1 and not (
            problem.has_capacities or problem.terms.degree.any() or math.isfinite(budget)
        )
        is_settled = wants_all and (drops_nothing or problem.plain.size > _TOO_LARGE_FOR_A_LOOK)
        first = (
            (_FOR_ALL_IF_TIGHT if drops_nothing else 2 * _FOR_ALL) if is_settled else _FOR_A_LOOK
        )
        cost = self._serve_only(bounds.sensors, first)
        is_close = bounds.least_cost(bounds.total) <= budget and cost <= 1.1 * budget
        if wants_all and is_close and not is_settled and not self._is_over:
            # Where the dropped rules cost nothing, the plain solver is the best use of the time.
            is_tight = self.has_most_value and self.best.cost <= cost * (1 + TOLERANCE)
            self._serve_only(bounds.sensors, _FOR_ALL_IF_TIGHT if is_tight else _FOR_ALL)
        if (
            problem.has_capacities
            and not self._suits_cuts
            and self.best.value >= bounds.total - slack
        ):
            self._count_rings()
        if self.best.value < bounds.total - slack or not wants_all:
            self._count_first_hops(cost)
            self._try_prices(cost)

    def _count_first_hops(self, full_cost: float) -> None:
        bounds, clock = self.bounds, self._share(_FOR_A_PRICE)
        if self._is_over or not (full_cost and bounds.total):
            return
        goal, at_price = min(self.problem.target, bounds.total), {}
        for price, bound in cover_bounds(
            self.problem, bounds.sensors, goal, full_cost / bounds.total
        ):
            at_price[price] = bound
            if clock.is_up():
                break
        for price, bound in at_price.items():
            bounds.add_slope(price, bound)
        self._keep(self.best)

    def _serve_only(self, sensors: Ints, share: float) -> float:
        """Returns what the relaxed plan costs."""
        start = self.best.sites
        relaxed = solve_relaxed(self.problem, sensors, self._share(share), start=start)
        if len(sensors) == len(self.bounds.sensors):
            least = self.problem.worth[sensors].min(initial=math.inf)
            # Any value above that of all but the least sensor takes them all.
            step = self.bounds.total - least + 4 * self.problem.slack
            self.bounds.add_step(min(step, self.bounds.total), relaxed.bound)
        self._offer(relaxed.sites, relaxed.routes)
        return self.problem.plain.cost_of(relaxed.sites)

    def _count_rings(self) -> None:
        """Each ring's sites are paid for in advance, and cost that much less in the relaxation."""
        problem, bounds = self.problem, self.bounds
        cost, paid = problem.plain.cost.copy(), 0.0
        for sites, count, *_ in Cuts(problem, self._rng).rings():
            if count > 1:
                paid += count * (least := float(cost[sites].min()))
                cost[sites] -= least
        if paid and not self._is_over:
            relaxed = solve_relaxed(problem, bounds.sensors, self._share(_FOR_RINGS), cost=cost)
            bounds.add_step(bounds.total, paid + relaxed.bound)

    def _try_prices(self, full_cost: float) -> None:
        """Put a price on value, and look for the one at which the relaxed plan just meets the goal.

        Each price is the slope between the nearest plans so far on either side.
        """
        problem, bounds = self.problem, self.bounds
        below, above = (0.0, 0.0), (full_cost, bounds.total)
        worth, tried = problem.worth[bounds.sensors], set()
        for _ in range(_PRICES):
            if self._is_over or above[0] <= below[0] or above[1] <= below[1]:
                return
            price = self._on_grain((above[0] - below[0]) / (above[1] - below[1]))
            if price in tried:
                return
            tried.add(price)
            clock = self._share(_FOR_A_PRICE)
            relaxed = solve_relaxed(problem, bounds.sensors, clock, prizes=price * worth)
            bounds.add_slope(price, relaxed.bound)
            self._offer(relaxed.sites, relaxed.routes)
            served = [sensor for sensor, own in relaxed.routes.items() if own]
            point = problem.plain.cost_of(relaxed.sites), float(problem.worth[served].sum())
            if point[0] > problem.terms.budget or point[1] >= self.goal:
                above = point
            else:
                below = point

    def _on_grain(self, price: float) -> float:
        """Prizes that share a grain with the costs let the plain solver round its bound up."""
        cost, value = self.bounds.cost_grain, self.bounds.value_grain
        if not cost or not value:
            return price
        grains = price * value / cost
        step = 10.0 ** math.floor(math.log10(grains / _PRICE_STEPS))
        step = min(step * (5 if 5 * step * _PRICE_STEPS <= 2 * grains else 1), 1)
        return round(grains / step) * step * cost / value

    def _improve(self, program: Program | None) -> None:
        """Anneal from the best plan in ever longer rounds; between them, try to prove it."""
        turn, cuts, idle_turns = 0, None, 0
        while not self._is_over:
            search = (
                self._offer(self.best.sites, self.best.routes) if self.best.value >= 0 else None
            )
            started = self.clock.elapsed
            if search:
                moves = _MOVES_A_SITE * (len(self.best.sites) + 2) * (1 + turn // len(_HEATS))
                heat = _HEATS[turn % len(_HEATS)]
                self._keep(search.anneal(moves, heat, self._share(0.25)))
            turn += 1
            if program and not self._is_over:
                before = self._shown
                self._prove(program)
                # Where each solve is as short as the last, asking again tells nothing new.
                if before == self._shown and not highs.IN_BACKGROUND and turn >= _TURNS_TO_PROVE:
                    program = None
            if not search and self.best.value < 0:
                return
            # With one hop, the program of routes already has every cut.
            if self._suits_cuts and not (program and self.problem.plain.max_hops == 1):
                cuts, before = cuts or CutProgram(self.problem, self._rng), self._shown
                turn_for_cuts = self._share(_FOR_CUTS / 2**idle_turns)
                while not (self._is_over or turn_for_cuts.is_up()):
                    self._prove(cuts)
                idle_turns = idle_turns + 1 if before == self._shown else 0
            if (
                not program
                and 0 < len(self.best.routes) < len(self.bounds.sensors)
                and not self._is_over
            ):
                share = (self.clock.elapsed - started) / self.clock.limit / 3
                self._serve_only(np.array(sorted(self.best.routes), dtype=np.int64), share)

    def _program(self, most_columns: int) -> Program | None:
        try:
            return RouteProgram(self.problem, most_columns) if not self.clock.is_up() else None
        except TooLargeError:
            return None

    def _prove(self, program: Program) -> None:
        """First the value and then the cost, each by asking for a better plan than the best."""
        problem, bounds = self.problem, self.bounds
        if not self.has_most_value:
            lost = problem.total - self.best.value
            most = lost - _gap(bounds.value_grain, lost) if self.best.value >= 0 else math.inf
            answer = self._ask(program, program.loss, problem.terms.budget, most)
            bounds.cap_value(max(problem.total - min(answer.bound, lost), 0))
        if self.has_most_value and not self._is_over:
            value, cost = min(self.best.value, problem.target), self.best.cost
            most_loss = problem.total - value + problem.slack
            answer = self._ask(
                program, program.cost, cost - _gap(bounds.cost_grain, cost), most_loss
            )
            bounds.add_step(value, min(answer.bound, cost))
        self._keep(self.best)

    def _ask(self, program: Program, aim: Floats, cost: float, loss: float) -> highs.Answer:
        clock = self.clock
        longest = max(clock.elapsed, highs.BLOCKING_SECONDS)
        seconds = min(longest if highs.IN_BACKGROUND else highs.BLOCKING_SECONDS, clock.remaining)
        answer = program.solve(aim, cost, loss, seconds, clock)
        if answer.x is not None:
            self._offer(*program.plan_in(answer.x))
        return answer


def _gap(grain: float, amount: float) -> float:
    """A better plan is better by more than this."""
    return 0.9 * grain if grain > 1e-6 * amount else -TOLERANCE * amount
