"""The steps that keep a layout valid: serve a sensor, tear a site out, sell what idles."""

from __future__ import annotations

from collections.abc import Collection, Iterable

import numpy as np

from ...support.arrays import Bools
from ..problem import neighbours_of
from .augment import Augmentation
from .layout import Layout
from .proposals import Proposals

_TRIES = 4
# In typical costs. A search that may spend little stays near, so it goes first.
_MODEST = 3.0


class Repair:
    """`ceiling` is the most that the layout may cost afterwards. A step that fails is undone."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.proposals = layout, Proposals(layout)
        self._problem = layout.problem
        self.blocked: list[int] = []
        """The full nodes that were in the way of the last route that failed."""

    def serve(self, sensor: int, ceiling: float | None, shunned: Collection[int] = ()) -> bool:
        """Give a sensor all its routes and neighbours. Without a ceiling, nothing is bought."""
        layout, mark = self.layout, self.layout.mark()
        wanted = int(self._problem.wanted[sensor])
        routed = all(self._add_route(sensor, ceiling, shunned) for _ in range(wanted))
        if routed and self.befriend(ceiling, shunned):
            return True
        layout.undo(mark)
        # The first route may have taken what a second cannot do without.
        if ceiling is not None and not shunned and (wanted > 1 or self._problem.options):
            if self._take_witness(sensor, ceiling) and self.befriend(ceiling):
                return True
            layout.undo(mark)
        return False

    def install(self, site: int) -> bool:
        """Buy a site. It replaces the option that stands there, if it can do all its work."""
        layout = self.layout
        old = layout.option_of.get(int(self._problem.terms.group[site]))
        if old is None:
            layout.buy(site)
            return True
        mark, before = layout.mark(), {user: layout.routes[user] for user in layout.users[old]}
        layout.sell(old)
        layout.buy(site)
        for sensor, own in before.items():
            moved = [tuple(site if node == old else node for node in route) for route in own]
            if not layout.fits(sensor, moved):
                layout.undo(mark)
                return False
            layout.route(sensor, moved)
        return True

    def befriend(self, ceiling: float | None, shunned: Collection[int] = ()) -> bool:
        """Buy neighbours until no one is short of them. The caller undoes a failure."""
        tried = set(shunned)
        while lonely := self.layout.lonely():
            if ceiling is None or (site := self._best_neighbour(lonely, ceiling, tried)) is None:
                return False
            tried.add(site)
            self.install(site)
        return True

    def tear(self, sites: Iterable[int], ceiling: float | None) -> list[int] | None:
        """Sell sites, and return the sensors that are no longer served; None if a pin suffers."""
        layout, sites = self.layout, list(sites)
        stranded = [
            sensor for site in sites if site in layout.sites for sensor in layout.sell(site)
        ]
        mark = layout.mark()
        if self.befriend(ceiling, sites):
            return stranded
        layout.undo(mark)
        while lonely := layout.lonely():
            loose = [n for n in lonely if n in layout.routes or not self.is_fixed(n)]
            if not loose:
                return None
            for node in loose:
                if node in layout.routes:
                    layout.route(node, ())
                    stranded.append(node)
                elif node in layout.sites:
                    stranded += layout.sell(node)
        return stranded

    def is_fixed(self, site: int) -> bool:
        return not self._problem.plain.is_candidate[site] or self.layout.is_pinned(site)

    def sell_idle(self) -> None:
        layout, cost = self.layout, self._problem.plain.cost
        before = -1
        while before != len(layout.sites):
            before = len(layout.sites)
            for site in sorted(layout.idle, key=lambda site: (-cost[site], site)):
                if not layout.is_pinned(site) and not layout.is_needed_as_neighbour(site):
                    layout.sell(site)

    def lower_masts(self, sites: Iterable[int]) -> None:
        layout, problem = self.layout, self._problem
        for site in sites:
            for option in problem.options.get(int(problem.terms.group[site]), ()):
                mark = layout.mark()
                if site not in layout.sites or option == site:
                    break
                if self.install(option) and layout.lonely():
                    layout.undo(mark)

    def riders(self, sites: Collection[int], is_waiting: Bools) -> list[int]:
        """The waiting sensors that these sites may have brought within reach, the nearest first."""
        layout, plain = self.layout, self._problem.plain
        frontier = [site for site in sites if self._problem.passes[site]]
        seen, found = set(frontier), list(sites)
        for _ in range(plain.max_hops - 1 - min((layout.depths[n] for n in frontier), default=0)):
            ring = {node for last in frontier for node in layout.onward[last]} - seen
            seen |= ring
            # Those with a route of their own had a way to a base before.
            frontier = [n for n in ring if not layout.is_base[n] and n not in layout.routes]
            found += frontier
        near = neighbours_of(plain.graph, np.array(found, dtype=np.int64))
        return list(dict.fromkeys(near[is_waiting[near] & ~layout.served[near]].tolist()))

    def _add_route(self, sensor: int, ceiling: float | None, shunned: Collection[int]) -> bool:
        layout = self.layout
        search = Augmentation(layout, sensor)
        if search.add_route():
            return True
        self.blocked = list(search.blocked)
        if ceiling is None:
            return False
        avoided, money = list(shunned), ceiling - layout.cost
        modest = min(money, _MODEST * self._problem.typical_cost)
        for _ in range(_TRIES):
            sites = self.proposals.cheapest(sensor, search.sources, modest, avoided)
            if not sites and money > modest:
                sites = self.proposals.cheapest(sensor, search.sources, money, avoided)
            if not sites:
                return False
            mark = layout.mark()
            refused = next((site for site in sites if not self.install(site)), None)
            is_built = refused is None and layout.cost <= ceiling
            if is_built and Augmentation(layout, sensor).add_route():
                return True
            layout.undo(mark)
            avoided.append(sites[-1] if refused is None else refused)
        return False

    def _take_witness(self, sensor: int, ceiling: float) -> bool:
        layout, own = self.layout, self._problem.witness[sensor]
        sites = {node for route in own for node in route if not layout.built[node]}
        is_built = all(map(self.install, sorted(sites))) and layout.cost <= ceiling
        if fits := is_built and layout.fits(sensor, own):
            layout.route(sensor, own)
        return fits

    def _best_neighbour(self, lonely: list[int], ceiling: float, tried: set[int]) -> int | None:
        """The one that helps most for its price and for the neighbours that it lacks itself."""
        layout, problem = self.layout, self._problem
        near = neighbours_of(problem.plain.graph, np.array(lonely, dtype=np.int64))
        sites, helped = np.unique(near[~layout.built[near]], return_counts=True)
        sites = sites.astype(np.int64)
        price = self.proposals.prices(sites)
        lacking = np.maximum(problem.terms.degree[sites] - layout.degree[sites], 0)
        is_upgrade = np.isin(problem.terms.group[sites], list(layout.option_of))
        burden = (price + (lacking + is_upgrade + 1e-3) * problem.typical_cost) / helped
        burden /= self.proposals.appeal[sites]
        burden[(layout.cost + price > ceiling) | np.isin(sites, list(tried))] = np.inf
        return int(sites[burden.argmin()]) if np.isfinite(burden).any() else None
