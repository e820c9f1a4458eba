"""A whole network's plan, made sturdy or sure by the search that does so for plain ones.

That search buys only relays, so base sites are shown to it as relays next to a new root. Where
the routes depend on more than it knows, it may add to the plan but take nothing away.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.sparse import bmat, csr_matrix

from ...network.network import Links, Network
from ...network.nodes import Role
from ...network.worlds import Purpose, sensor_chances
from ...support.arrays import Floats
from ..chance.routes import likeliest_routes
from ..chance.search import Limits
from ..chance.stages import Choice, sturdiest_tie, with_confidence
from ..clock import Clock
from ..design import Design
from ..problem import Problem
from .layout import Layout, Solution
from .problem import WholeProblem
from .repair import Repair

# A mast is lowered only if the sensors stay this many standard errors above the confidence.
_SAFETY, _WORLDS = 2.5, 4096


class Chances:
    def __init__(self, network: Network, design: Design, problem: WholeProblem) -> None:
        self._network, self._design, self._problem = network, design, problem
        plain, terms = problem.plain, problem.terms
        self._pins = np.flatnonzero(network.nodes.for_sale & ~plain.is_candidate).tolist()
        self._is_rooted = bool(np.any(plain.is_base & plain.is_candidate))
        is_bound = terms.degree.any() or terms.pinned_groups
        self._may_move = not is_bound and not (self._is_rooted and plain.route_count > 1)
        self._has_bought_room = False
        self.finished = True

    def of(self, sites: frozenset[int] | set[int], purpose: Purpose = Purpose.REPORT) -> Floats:
        bought, design = np.array([*sites, *self._pins], dtype=np.int64), self._design
        return sensor_chances(self._network, bought, design.max_hops, design.shared_error, purpose)

    def sturdiest(self, start: Solution, clock: Clock) -> Solution:
        """A plan of no greater cost for the same sensors, on likely links."""
        if self._may_move and start.routes:
            tied = self._stage(start, frozenset(), clock, for_confidence=False)
            return tied if tied and tied.cost <= start.cost else start
        if self._problem.has_capacities:
            return start
        plain = self._problem.plain
        built = self._network.nodes.built([*start.sites, *self._pins])
        standing = replace(plain, is_base=plain.is_base & built)
        routes = likeliest_routes(standing, self._network.links, start.sites, start.routes)
        return start._replace(routes={sensor: tuple(own) for sensor, own in routes.items()})

    def topped_up(self, start: Solution, clock: Clock) -> Solution:
        """With what the confidence takes, as far as the budget goes."""
        if not start.routes:
            return start
        if not self._problem.options:
            return self._searched(start, clock)
        # The search cannot make a mast taller, so it gets a second start on which they all are.
        low = self._searched(start, clock.at_most(0.4 * clock.remaining))
        if (raised := self._raised(start)).sites == start.sites:
            return low
        tall = self._searched(raised, clock.at_most(0.7 * clock.remaining))
        return max(low, self._lowered(tall, clock), key=self.rank)

    def unsure(self, plan: Solution) -> list[int]:
        chance = self.of(plan.sites)
        return [sensor for sensor in plan.routes if chance[sensor] < self._design.confidence]

    def rank(self, plan: Solution) -> tuple[float, float, float]:
        """The value that is sure, up to enough; then the value with routes, and the cost."""
        problem = self._problem
        sure = math.fsum(problem.worth[list(plan.routes.keys() - self.unsure(plan))])
        return min(sure, problem.target), min(plan.value, problem.target), -plan.cost

    def _searched(self, start: Solution, clock: Clock) -> Solution:
        found = None
        if self._may_move:
            share = 0.7 if self._problem.has_capacities else 1
            found = self._stage(start, frozenset(), clock.at_most(share * clock.remaining))
        if found and (clock.is_up() or not self._has_bought_room):
            return found
        kept = self._stage(start, start.sites, clock) or start
        return max(found, kept, key=self.rank) if found else kept

    def _stage(
        self, start: Solution, frozen: frozenset[int], clock: Clock, *, for_confidence: bool = True
    ) -> Solution | None:
        """With `frozen` sites the routes stay as they are. None if the sensors no longer fit."""
        network, design, plain = self._network, self._design, self._problem.plain
        passes = self._problem.passes
        plain = replace(plain, is_base=plain.is_base & passes, forwards=plain.forwards & passes)
        terms, may_move = self._problem.terms, self._may_move and not frozen
        group, money = terms.group, terms.budget - plain.cost_of(frozen)
        routes = {sensor: list(own) for sensor, own in start.routes.items()}
        if not may_move:
            is_frozen = np.isin(np.arange(plain.size), list(frozen))
            is_spent = (group >= 0) & np.isin(group, group[is_frozen]) & ~is_frozen
            plain = replace(
                plain,
                is_candidate=plain.is_candidate & ~is_frozen,
                is_base=plain.is_base & ~is_spent,
                forwards=plain.forwards & ~is_spent,
                route_count=1,
                fixed_cost=plain.fixed_cost + plain.cost_of(frozen),
            )
            routes = {sensor: own[:1] for sensor, own in routes.items()}
        pinned = frozenset(network.nodes.id[[*frozen, *self._pins]].tolist())
        design = replace(design, pinned=pinned, banned=frozenset())
        if self._is_rooted:
            routes = {s: [(*route, plain.size) for route in own] for s, own in routes.items()}
            network, plain = _rooted(network, plain)
            design, group = replace(design, max_hops=design.max_hops + 1), np.append(group, -1)
        stage = with_confidence if for_confidence else sturdiest_tie
        choice = Choice(start.sites - frozen, routes)
        choice = stage(network, design, plain, choice, clock, Limits(group, money))
        self.finished &= choice.finished
        repair = rebuilt(self._problem, start._replace(sites=choice.relays | frozen, routes={}))
        layout, end = repair.layout, -1 if self._is_rooted else None
        for sensor, own in start.routes.items():
            moved = [route[:end] for route in choice.routes[sensor]] if may_move else own
            if layout.fits(sensor, moved):
                layout.route(sensor, moved)
        # A relay that stands by needs its neighbours too.
        repair.tear((), terms.budget)
        fits = all(layout.served[s] or repair.serve(s, terms.budget) for s in start.routes)
        self._has_bought_room = not layout.sites <= choice.relays
        if not for_confidence:
            repair.sell_idle()
        return layout.solution() if fits else None

    def _raised(self, start: Solution) -> Solution:
        """Each site takes the option with the likeliest links, those with most users first."""
        problem, links = self._problem, self._network.links
        merit = np.bincount(links.ends.ravel(), links.chance.repeat(2), problem.plain.size)
        repair = rebuilt(problem, start)
        layout = repair.layout
        for site in sorted(start.sites, key=lambda site: (-len(layout.users[site]), site)):
            options = problem.options.get(int(problem.terms.group[site]), [site])
            best, mark = max(options, key=lambda option: merit[option]), layout.mark()
            is_raised = best != site and repair.install(best)
            if is_raised and (layout.cost > problem.terms.budget or layout.lonely()):
                layout.undo(mark)
        return layout.solution()

    def _lowered(self, start: Solution, clock: Clock) -> Solution:
        problem, confidence = self._problem, self._design.confidence
        repair, sensors = rebuilt(problem, start), list(start.routes)
        layout = repair.layout
        safe = confidence + _SAFETY * math.sqrt(confidence * (1 - confidence) / _WORLDS)
        needed = np.minimum(self.of(start.sites, Purpose.VALIDATION)[sensors] - 1e-3, safe)
        for site in sorted(start.sites, key=lambda site: (-problem.plain.cost[site], site)):
            for option in problem.options.get(int(problem.terms.group[site]), ()):
                mark = layout.mark()
                if option == site or clock.is_up():
                    break
                works = repair.install(option) and not layout.lonely()
                if works and np.all(self.of(layout.sites, Purpose.VALIDATION)[sensors] >= needed):
                    break
                layout.undo(mark)
        return layout.solution()


def rebuilt(problem: WholeProblem, plan: Solution) -> Repair:
    layout = Layout(problem)
    for site in sorted(plan.sites):
        layout.buy(site)
    for sensor, own in plan.routes.items():
        layout.route(sensor, own)
    layout.commit()
    return Repair(layout)


def _rooted(network: Network, plain: Problem) -> tuple[Network, Problem]:
    """The root is a last node, and the one base. Its links to the former bases never fail."""
    nodes, links, size = network.nodes, network.links, plain.size
    rows = np.append(np.arange(size), 0)
    role = np.where(
        nodes.is_base, np.where(nodes.for_sale, Role.CANDIDATE, Role.INSTALLED), nodes.role
    )
    rooted = nodes.take(
        rows,
        id=np.append(nodes.id, nodes.id[-1] + 1),
        role=np.append(role, Role.BASE),
        forwards=(nodes.forwards | nodes.is_base)[rows],
        max_load=np.append(nodes.max_load, np.nan),
    )
    bases = np.flatnonzero(plain.is_base)
    ends = np.vstack([links.ends, np.column_stack([bases, np.full(len(bases), size)])])
    gates = csr_matrix(plain.is_base[None])
    graph = bmat([[plain.graph, gates.T], [gates, None]], format="csr")
    graph.sort_indices()
    longer: dict[str, Any] = {
        "graph": graph,
        "is_base": np.arange(size + 1) == size,
        "is_sensor": np.append(plain.is_sensor, False),
        "is_candidate": np.append(plain.is_candidate, False),
        "forwards": np.append(plain.forwards | plain.is_base, False),
        "cost": np.append(plain.cost, 0),
        "metres": plain.metres[rows],
        "max_hops": plain.max_hops + 1,
    }
    chance = np.append(links.chance, np.ones(len(bases)))
    return Network(rooted, Links.of(ends, chance=chance)), replace(plain, **longer)
