"""Moves on a plan that is judged in many worlds: buy for the needy, prune, tear out and repair."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Bools, Ints
from ..clock import Clock
from ..problem import Routes
from ..search.random import Random
from .goals import Goals
from .proposals import chain, rescuers
from .reach import Reach
from .routes import rerouted

_SITES_TRIED = 3
_TEAR_SIZES = (1, 1, 1, 2, 2, 3)
_CHAIN_CHANCE = 0.3
_SHUN_CHANCE = 0.8
_MOST_PRUNED = 4
_MOVES_TO_DO_WITHOUT, _LENIENT_HEAT = 60, 2.0
_TRIES_TO_GIVE_UP = 4
_MOST_POOR_BUYS = 8
# A relay that costs nothing still has to be put up.
_LEAST_PRICE = 0.01


class Limits(NamedTuple):
    """Of the sites that share a `group` of 0 or more one may stand, and all may cost `budget`."""

    group: Ints
    budget: float


class Search:
    """Prices and penalties are in typical relays. Only `may_buy` lets a move raise the cost."""

    def __init__(
        self,
        reach: Reach,
        goals: Goals,
        routes: Routes,
        rng: Random,
        limits: Limits | None = None,
        *,
        may_buy: bool,
    ) -> None:
        self._limits = limits
        self.reach, self.goals, self.routes = reach, goals, dict(routes)
        self._rng, self._may_buy = rng, may_buy
        self._problem = problem = reach.graph.problem
        priced = problem.cost[problem.is_candidate & (problem.cost > 0)]
        typical = float(np.median(priced)) if len(priced) else 1.0
        self._price = (
            np.maximum(problem.cost / typical, _LEAST_PRICE)
            if len(priced)
            else np.ones(problem.size)
        )

    def energy(self) -> float:
        served = self.reach.served
        penalties = (self.goals.penalty(sensor, served(sensor)) for sensor in self.goals.wanted)
        return self._price_of(self.reach.relays) + sum(penalties)

    def bring_up(self, clock: Clock) -> None:
        """Buy for each sensor that is short, until it is not or nothing more is worth buying."""
        reach, goals = self.reach, self.goals
        for sensor in sorted(goals.wanted, key=lambda _: self._rng.fraction()):
            failures = poor = 0
            while goals.is_short(sensor, reach.served(sensor)) and not clock.is_up():
                firm = sensor in goals.needed
                options = self._options([sensor], (), with_chain=failures > 0)
                bought = self._buy_best(options, math.inf, sensor if firm else None, must_pay=True)
                failures = 0 if bought else failures + 1
                poor += self._price_of(bought) + self._penalty_change(0) > 0
                reach.commit()
                # The last point below a sensor's best can take every site there is.
                futile = firm and poor > _MOST_POOR_BUYS and goals.is_barely_attainable(sensor)
                if futile or failures == _TRIES_TO_GIVE_UP:
                    goals.give_up(sensor)
                    break

    def prune(self, clock: Clock) -> None:
        for relay in self._dearest_first(self.reach.relays):
            if clock.is_up():
                return
            if self._drop_if_spare(relay):
                self._settle()

    def move(self, heat: float) -> None:
        """Tear out a few relays and repair. It stands by the rule of simulated annealing."""
        torn = self._around(self._rng.choice(tuple(self.reach.relays)))
        if self._exchange(torn, heat, may_buy=self._may_buy):
            self._settle()

    def harmless_first(self, clock: Clock) -> list[int]:
        """The relays, by what their loss would cost the sensors for each unit of their price."""
        harm = {}
        for relay in sorted(self.reach.relays):
            if not clock.is_up():
                self.reach.remove(relay)
                harm[relay] = self._penalty_change(0) / self._price[relay]
                self.reach.undo(0)
        return sorted(harm, key=lambda relay: harm[relay] * (1 + self._rng.fraction()))

    def do_without(self, relay: int, clock: Clock) -> None:
        """Take a relay away and move the others until no sensor misses it, or put all back."""
        reach = self.reach
        centre = list(reach.near[relay])
        reach.remove(relay)
        for _ in range(_MOVES_TO_DO_WITHOUT):
            needy = self._needy(0, any_loss=False)
            near = self._relays_near([n for n in centre if n in reach.near] + needy[:3], ())
            if not needy or not near or clock.is_up():
                break
            self._exchange(self._around(self._rng.choice(near)), _LENIENT_HEAT, may_buy=False)
        if self._breaks(0) or self._penalty_change(0) >= self._price[relay]:
            reach.undo(0)
        else:
            self._settle()

    def _exchange(self, torn: list[int], heat: float, *, may_buy: bool) -> bool:
        """Whether other relays have taken the place of the torn ones."""
        reach, goals, mark = self.reach, self.goals, self.reach.mark()
        for relay in torn:
            reach.remove(relay)
        bought: list[int] = []
        money = self._price_of(torn) + (1 if may_buy else 0)
        while money > self._price_of(bought) and (needy := self._needy(mark, any_loss=not may_buy)):
            shunned = torn[:1] if self._rng.fraction() < _SHUN_CHANCE else ()
            two_gone = len(torn) > len(bought) + 1
            options = self._options(
                needy, shunned, with_chain=two_gone and self._rng.fraction() < _CHAIN_CHANCE
            )
            failing = next((s for s in needy if goals.fails(s, reach.served(s))), None)
            sites = self._buy_best(
                options, money - self._price_of(bought), failing, must_pay=may_buy
            )
            if not sites:
                break
            bought += sites
        if set(bought) != set(torn) and not (may_buy and self._breaks(mark)):
            if may_buy:
                suspects = self._relays_near(bought, bought)[:_MOST_PRUNED]
                torn = torn + [relay for relay in suspects if self._drop_if_spare(relay)]
            change = self._price_of(bought) - self._price_of(torn) + self._penalty_change(mark)
            affordable = may_buy or self._problem.cost_of(bought) <= self._problem.cost_of(torn)
            if affordable and change <= -heat * math.log(1 - self._rng.fraction()):
                return True
        reach.undo(mark)
        return False

    def _settle(self) -> None:
        """Keep the changes if every sensor still has all its routes, and undo them if not."""
        found: Routes | None = {}
        if self._problem.route_count > 1:
            found = rerouted(self._problem, self.routes, self.reach.near)
        if found is None:
            self.reach.undo(0)
        else:
            self.routes.update(found)
            self.reach.commit()

    def _needy(self, mark: int, *, any_loss: bool) -> list[int]:
        """The sensors that have lost worlds since the mark and are short, in random order.

        With `any_loss`, all who have lost some, if none is short.
        """
        reach, goals = self.reach, self.goals
        losers = [
            node
            for node, before in reach.moved_since(mark).items()
            if node in goals.wanted and before & ~reach.served(node)
        ]
        short = [sensor for sensor in losers if goals.is_short(sensor, reach.served(sensor))]
        return sorted(short or (losers if any_loss else []), key=lambda _: self._rng.fraction())

    def _options(
        self, needy: Sequence[int], shunned: Collection[int], *, with_chain: bool
    ) -> list[list[int]]:
        reach = self.reach
        sites, rescued = rescuers(reach, needy, self._rng)
        if self._limits:
            is_open = self._are_open(self._limits, sites)
            sites, rescued = sites[is_open], rescued[is_open]
        merit = rescued * self._rng.generator.uniform(0.9, 1.1, len(sites)) / self._price[sites]
        best = sites[np.argsort(-merit)[: _SITES_TRIED + len(shunned)]].tolist()
        options = [[site] for site in best if site not in shunned][:_SITES_TRIED]
        if with_chain or not options:
            curable = self.goals.at_best[needy[0]] & ~reach.served(needy[0])
            options.append(chain(reach, needy[0], curable, self._price, self._rng))
        return [each for each in options if each and self._is_allowed(each)]

    def _are_open(self, limits: Limits, sites: Ints) -> Bools:
        """Whether each site alone could be added."""
        group, relays = limits.group[sites], list(self.reach.relays)
        affordable = self._problem.cost[sites] + self._problem.cost_of(relays) <= limits.budget
        return np.asarray(affordable & ((group < 0) | ~np.isin(group, limits.group[relays])))

    def _is_allowed(self, sites: list[int]) -> bool:
        if not self._limits:
            return True
        together = [*sites, *self.reach.relays]
        groups = [group for group in self._limits.group[together].tolist() if group >= 0]
        affordable = self._problem.cost_of(together) <= self._limits.budget
        return affordable and len(set(groups)) == len(groups)

    def _buy_best(
        self, options: list[list[int]], money: float, needy: int | None, *, must_pay: bool
    ) -> list[int]:
        """The option that gains most for its price. One that helps `needy` need not pay."""
        reach, mark = self.reach, self.reach.mark()
        best, most = [], 0.0
        for sites in options:
            price = self._price_of(sites)
            if price > money + 1e-9:
                continue
            for site in sites:
                reach.add(site)
            gain = -self._penalty_change(mark)
            helps = needy in reach.moved_since(mark) or not must_pay
            reach.undo(mark)
            if (helps or gain > price) and gain / price > most:
                best, most = sites, gain / price
        for site in best:
            reach.add(site)
        return best

    def _drop_if_spare(self, relay: int) -> bool:
        mark = self.reach.mark()
        self.reach.remove(relay)
        if self._breaks(mark) or self._penalty_change(mark) >= self._price[relay]:
            self.reach.undo(mark)
            return False
        return True

    def _breaks(self, mark: int) -> bool:
        goals, served = self.goals, self.reach.served
        moved = self.reach.moved_since(mark)
        return any(goals.fails(node, served(node)) for node in moved if node in goals.wanted)

    def _penalty_change(self, mark: int) -> float:
        goals, served = self.goals, self.reach.served
        return sum(
            goals.penalty(node, served(node)) - goals.penalty(node, before)
            for node, before in self.reach.moved_since(mark).items()
            if node in goals.wanted
        )

    def _around(self, relay: int) -> list[int]:
        return [relay, *self._relays_near([relay], [relay])[: self._rng.choice(_TEAR_SIZES) - 1]]

    def _relays_near(self, nodes: list[int], but: Collection[int]) -> list[int]:
        """Those within two links, the adjacent ones mostly first."""
        near, relays = self.reach.near, self.reach.relays
        first = {other for node in nodes for other in near[node]}
        both = first.union(*(near[node] for node in first))
        found = sorted((both & relays).difference(but))
        return sorted(found, key=lambda relay: self._rng.fraction() - 0.5 * (relay in first))

    def _dearest_first(self, relays: Collection[int]) -> list[int]:
        return sorted(
            sorted(relays), key=lambda r: -self._price[r] * (1 + self._rng.fraction() / 4)
        )

    def _price_of(self, relays: Collection[int]) -> float:
        return float(sum(self._price[relay] for relay in relays))
