"""Plans by ruin and recreate: tear out a few sites, serve the stranded again, and anneal."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from ..clock import Clock
from ..problem import Routes, neighbours_of
from ..search.random import Random
from .layout import Layout, Solution
from .problem import WholeProblem
from .repair import Repair

_TEAR_SIZES = (1, 1, 2, 2, 3, 4)
_SHUN_CHANCE, _INSERT_CHANCE = 0.7, 0.3
_RIVALS, _FAILURES = 3, 3
# Under a budget, what saving a typical cost is worth in typical sensors.
_THRIFT = 0.3


class Search:
    """`goal` is the value to reach: the problem's target, or less where more is ruled out."""

    def __init__(self, problem: WholeProblem, goal: float, rng: Random) -> None:
        self._problem, self.goal, self._rng = problem, goal, rng
        self.layout = Layout(problem)
        self.repair = Repair(self.layout)
        self._budget = problem.terms.budget
        self._is_wanted = problem.worth > 0
        self._unit = problem.total / max(len(problem.sensors), 1) or 1.0
        self._counted = np.zeros(problem.plain.size, dtype=bool)
        self._demand = np.zeros(problem.plain.size)

    @property
    def _is_short(self) -> bool:
        return self.layout.value < self.goal - self._problem.slack

    def adopt(self, sites: Iterable[int], routes: Routes, clock: Clock) -> bool:
        """Start from sites and routes that may break any rule. False if the pins cannot be kept."""
        layout, repair, problem = self.layout, self.repair, self._problem
        cost, group = problem.plain.cost, problem.terms.group
        pins = [problem.options[each][0] for each in sorted(problem.terms.pinned_groups)]
        for site in [*sorted(sites, key=lambda site: (-cost[site], site)), *pins]:
            if not layout.built[site] and group[site] not in layout.option_of:
                layout.buy(site)
        for sensor, own in routes.items():
            is_whole = self._is_wanted[sensor] and len(own) == problem.wanted[sensor]
            if is_whole and layout.fits(sensor, own):
                layout.route(sensor, own)
        if repair.tear((), math.inf) is None and not repair.befriend(math.inf):
            return False
        self._ride(self._waiting(), clock)
        if not self._trim(clock):
            return False
        self._fill(self._waiting(), self._budget, (), clock, patience=math.inf)
        self._trim(clock)
        repair.lower_masts(sorted(layout.sites))
        layout.commit()
        return True

    def anneal(self, moves: int, heat: float, clock: Clock) -> Solution:
        """The best layout that was met. The heat falls to nothing."""
        layout, best = self.layout, self.layout.solution()
        for move in range(moves):
            if clock.is_up():
                break
            value, cost = min(layout.value, self.goal), layout.cost
            leeway = -heat * (1 - move / moves) * math.log(1 - self._rng.fraction())
            if self._move(leeway, clock) and self._is_acceptable(value, cost, leeway):
                layout.commit()
                if is_better(self._problem, layout, best):
                    best = layout.solution()
            else:
                layout.undo(0)
        return best

    def _is_acceptable(self, value: float, cost: float, leeway: float) -> bool:
        problem, layout = self._problem, self.layout
        lost = value - min(layout.value, self.goal)
        dearer = (layout.cost - cost) / problem.typical_cost
        if abs(lost) <= problem.slack:
            return dearer <= leeway
        may_lose = math.isfinite(self._budget) and value < self.goal - problem.slack
        return lost < 0 or (may_lose and lost / self._unit + _THRIFT * dearer <= 4 * leeway)

    def _move(self, leeway: float, clock: Clock) -> bool:
        layout, repair, rng = self.layout, self.repair, self._rng
        waiting, ceiling = self._waiting(), self._budget
        if not self._is_short:
            ceiling = min(ceiling, layout.cost + leeway * self._problem.typical_cost)
        torn: list[int] = []
        if waiting and (not layout.sites or rng.fraction() < _INSERT_CHANCE):
            if not self._insert(rng.choice(waiting), clock):
                return False
        elif layout.sites:
            torn = self._around(rng.choice(tuple(layout.sites)))
            pins = [site for site in torn if layout.is_pinned(site)]
            stranded = repair.tear([site for site in torn if site not in pins], ceiling)
            if stranded is None or not all(map(self._change_option, pins)):
                return False
            self._ride(self._shuffled(stranded), clock)
        shunned = torn[:1] if rng.fraction() < _SHUN_CHANCE else []
        patience = _FAILURES if waiting else 1
        self._fill(self._waiting(), ceiling, shunned, clock, patience)
        if waiting and not self._trim(clock):
            return False
        repair.sell_idle()
        repair.lower_masts(layout.bought_since(0))
        return layout.cost <= self._budget

    def _insert(self, sensor: int, clock: Clock) -> bool:
        """Serve a sensor whatever it costs, and whoever has to make room."""
        layout, repair, mark = self.layout, self.repair, self.layout.mark()
        self._steer()
        for _ in range(self._problem.plain.max_hops * int(self._problem.wanted[sensor]) + 1):
            if repair.serve(sensor, layout.cost + self._budget):
                break
            if full := [node for node in repair.blocked if layout.users.get(node)]:
                layout.route(self._rng.choice(tuple(layout.users[self._rng.choice(full)])), ())
            elif self._problem.options and layout.sites:
                near = self._problem.plain.neighbours(sensor)
                chosen = (layout.option_of.get(g) for g in self._problem.terms.group[near].tolist())
                rivals = [site for site in chosen if site and not layout.is_pinned(site)]
                if not rivals or repair.tear([self._rng.choice(rivals)], None) is None:
                    return False
            else:
                return False
        new = layout.bought_since(mark)
        self._ride(repair.riders(new, self._is_wanted), clock)
        return self._trim(clock, spared=new)

    def _change_option(self, site: int) -> bool:
        option = self._rng.choice(self._problem.options[int(self._problem.terms.group[site])])
        if site in self.layout.sites:
            self.layout.sell(site)
            self.layout.buy(option)
        return self.repair.tear((), self._budget) is not None

    def _fill(
        self,
        waiting: list[int],
        ceiling: float,
        shunned: Collection[int],
        clock: Clock,
        patience: float,
    ) -> None:
        """Buy for the waiting until the goal is met, or so many of them have failed."""
        layout, repair = self.layout, self.repair
        is_choosy = math.isfinite(self._budget) or self.goal < self._problem.total
        waiting, failures = self._shuffled(waiting), 0
        while waiting and self._is_short and failures < patience:
            # Past the time limit there is none for comparing, but a first plan must be finished.
            rivals = _RIVALS if is_choosy and not clock.is_up() else 1
            if clock.progress.is_cancelled():
                return
            self._steer()
            offers: list[tuple[float, int, list[int]]] = []
            while waiting and len(offers) < rivals and failures < patience:
                if layout.served[sensor := waiting.pop()]:
                    continue
                mark, value, cost = layout.mark(), layout.value, layout.cost
                if not repair.serve(sensor, ceiling, shunned):
                    failures += 1
                    continue
                sites = layout.bought_since(mark)
                self._ride(repair.riders(sites, self._is_wanted), clock)
                if rivals == 1 or not sites:
                    break
                gain = min(layout.value, self.goal) - value
                offers.append(((layout.cost - cost) / max(gain, 1e-300), sensor, sites))
                layout.undo(mark)
            if offers:
                (_, sensor, sites), *others = sorted(offers)
                waiting[:0] = [each[1] for each in others]
                self._take_offer(sensor, sites, ceiling, clock)

    def _take_offer(self, sensor: int, sites: list[int], ceiling: float, clock: Clock) -> None:
        layout, repair, mark = self.layout, self.repair, self.layout.mark()
        installed = all(repair.install(site) for site in sites if not layout.built[site])
        if installed and layout.cost <= ceiling and repair.serve(sensor, ceiling):
            self._ride(repair.riders(sites, self._is_wanted), clock)
        else:
            layout.undo(mark)

    def _trim(self, clock: Clock, spared: Collection[int] = ()) -> bool:
        """Sell the least useful sites: down to the budget, and then while the goal stays met."""
        layout, repair, problem = self.layout, self.repair, self._problem
        repair.sell_idle()
        kept: set[int] = set()
        while layout.cost > self._budget or layout.value > self.goal + problem.slack:
            loose = [s for s in layout.sites - kept if problem.plain.cost[s] > 0]
            loose = [s for s in loose if s not in spared and not layout.is_pinned(s)]
            loose.sort(key=self._use_for_price)
            must = layout.cost > self._budget
            trials = [] if clock.is_up() and not must else loose[: 1 if clock.is_up() else _RIVALS]
            losses = [(self._trial_loss(site, must, clock), site) for site in trials]
            kept.update(site for loss, site in losses if loss == math.inf)
            if not losses or (min(losses)[0] == math.inf and not must):
                break
            if min(losses)[0] < math.inf:
                self._remove(min(losses)[1], clock)
        if layout.cost > self._budget:
            repair.lower_masts(sorted(layout.sites))
        return layout.cost <= self._budget

    def _use_for_price(self, site: int) -> float:
        use = len(self.layout.users[site]) / self._problem.plain.cost[site]
        return float(use * (1 + self._rng.fraction()))

    def _trial_loss(self, site: int, must: bool, clock: Clock) -> float:
        layout = self.layout
        mark, value, cost = layout.mark(), layout.value, layout.cost
        works = self._remove(site, clock) and (must or not self._is_short) and layout.cost < cost
        loss = (value - layout.value) / (cost - layout.cost) if works else math.inf
        layout.undo(mark)
        return loss

    def _remove(self, site: int, clock: Clock) -> bool:
        stranded = self.repair.tear([site], None)
        self._ride(stranded or (), clock)
        self.repair.sell_idle()
        return stranded is not None

    def _ride(self, sensors: Sequence[int], clock: Clock) -> None:
        """Serve those that need nothing bought."""
        if self._problem.has_capacities:
            sensors = sorted(sensors, key=lambda sensor: -self._problem.worth[sensor])
        for at, sensor in enumerate(sensors):
            if at % 64 == 63 and clock.progress.is_cancelled():
                return
            if not self.layout.served[sensor]:
                self.repair.serve(sensor, None)

    def _steer(self) -> None:
        """Make sites appeal by the waiting sensors and idle relays that they link with."""
        problem, generator = self._problem, self._rng.generator
        graph, waits = problem.plain.graph, self._is_wanted & ~self.layout.served
        waits[list(self.layout.idle)] = True
        changed = np.flatnonzero(waits != self._counted)
        worth = np.where(self._is_wanted[changed], problem.worth[changed] / self._unit, 1.0)
        counts = graph.indptr[changed + 1] - graph.indptr[changed]
        weights = np.repeat(np.where(waits[changed], worth, -worth), counts)
        self._demand += np.bincount(neighbours_of(graph, changed), weights, len(waits))
        self._counted = waits
        appeal = 1 + np.maximum(self._demand, 0) * self._rng.choice((0.05, 0.3, 2.0))
        # A base helps all who are near, not only its neighbours.
        appeal[problem.plain.is_base] *= min(int(waits.sum()) + 1, 10) ** self._rng.fraction()
        self.repair.proposals.appeal = appeal * generator.uniform(1, 1.3, len(waits))

    def _around(self, site: int) -> list[int]:
        """The site and a few others near it or on the same routes."""
        layout, count = self.layout, self._rng.choice(_TEAR_SIZES) - 1
        if not count:
            return [site]
        near = set(layout.onward[site])
        for sensor in self._shuffled(layout.users[site])[:10]:
            near.update(layout.onward[sensor], *layout.routes[sensor])
        further = near.union(*(layout.onward[node] for node in near))
        others = (further & layout.sites) - {site}
        return [
            site,
            *sorted(others, key=lambda n: self._rng.fraction() - 0.3 * (n in near))[:count],
        ]

    def _waiting(self) -> list[int]:
        return list(np.flatnonzero(self._is_wanted & ~self.layout.served).tolist())

    def _shuffled(self, nodes: Collection[int]) -> list[int]:
        return sorted(nodes, key=lambda _: self._rng.fraction())


def is_better(problem: WholeProblem, one: Layout | Solution, other: Solution) -> bool:
    gain = min(one.value, problem.target) - min(other.value, problem.target)
    return gain > problem.slack or (gain >= -problem.slack and one.cost < other.cost * (1 - 1e-10))
