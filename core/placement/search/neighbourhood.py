"""A patch set up for improving a part's plan: the whole part, or a window onto a large one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import Bools
from ..clock import Clock
from ..problem import Problem, neighbours_of
from ..routing.bits import mask_of, members
from ..routing.patch import Patch
from .incumbent import Incumbent
from .parts import InnerRoutes
from .random import Random
from .repair_disjoint import DisjointRouteRepair
from .repair_single import SingleRouteRepair
from .solution import Repair, Solution
from .window_terms import terms_for


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """`kept` are the relays that stay whatever happens here; `sensors` those routed here.

    `routes` are all sensors' routes as they were when this was set up. They go with `kept`,
    whereas the incumbent may since have taken another plan from the prover.
    """

    incumbent: Incumbent
    repair: Repair
    routes: InnerRoutes
    kept: frozenset[int] = frozenset()
    sensors: tuple[int, ...] = ()

    def current(self) -> Solution:
        """The incumbent's best plan, as far as it lies on this patch."""
        patch = self.repair.patch
        routes = {
            patch.place(sensor): [
                mask_of(map(patch.place, r)) for r in self.incumbent.routes[sensor]
            ]
            for sensor in self.sensors
        }
        return Solution(mask_of(map(patch.place, self.incumbent.relays - self.kept)), routes)

    def offer(self, solution: Solution) -> None:
        nodes = self.repair.patch.nodes
        routes = {
            int(nodes[sensor]): tuple(frozenset(nodes[members(route)].tolist()) for route in own)
            for sensor, own in solution.routes.items()
        }
        relays = self.kept.union(nodes[members(solution.relays)].tolist())
        self.incumbent.offer(relays, {**self.routes, **routes})

    def offer_completed(self, relays: int) -> int:
        """Offer what the repair makes of relays that need not be a plan. Gives the effort spent."""
        before = self.repair.patch.work
        solution = self.repair.complete(self.current(), relays)
        self.offer(self.repair.prune(solution, solution.relays))
        return self.repair.patch.work - before


def whole_neighbourhood(
    incumbent: Incumbent, patch: Patch, rng: Random, patience: Clock | None = None
) -> Neighbourhood:
    sensors = tuple(incumbent.routes)
    if incumbent.part.single:
        limits = dict.fromkeys(map(patch.place, sensors), patch.max_hops)
        return Neighbourhood(incumbent, SingleRouteRepair(patch, limits, rng), incumbent.routes)
    return Neighbourhood(
        incumbent, DisjointRouteRepair(patch, rng, patience), incumbent.routes, sensors=sensors
    )


def window_neighbourhood(incumbent: Incumbent, region: Bools, rng: Random) -> Neighbourhood:
    """Lets the relays in `region` change, on terms that keep every sensor outside it served."""
    if incumbent.part.single:
        return _single_window(incumbent, region, rng)
    return _multi_window(incumbent, region, rng)


def _single_window(incumbent: Incumbent, region: Bools, rng: Random) -> Neighbourhood:
    problem = incumbent.problem
    terms = terms_for(problem, incumbent.built(), region)
    kept = incumbent.relays.difference(np.flatnonzero(terms.changeable).tolist())
    nodes = np.flatnonzero(terms.changeable | terms.loads)
    patch = Patch(_owning(problem, kept), nodes, terms.exits)
    limits = {at: n for at, n in enumerate(terms.limit[nodes].tolist()) if n <= problem.max_hops}
    return Neighbourhood(incumbent, SingleRouteRepair(patch, limits, rng), incumbent.routes, kept)


def _multi_window(incumbent: Incumbent, region: Bools, rng: Random) -> Neighbourhood:
    routes, inside = routed_through(incumbent, region)
    kept = frozenset(relay for relay in incumbent.relays if not region[relay])
    patch = Patch(_owning(incumbent.problem, kept), np.flatnonzero(inside))
    return Neighbourhood(
        incumbent, DisjointRouteRepair(patch, rng), incumbent.routes, kept, tuple(routes)
    )


def routed_through(incumbent: Incumbent, region: Bools) -> tuple[InnerRoutes, Bools]:
    """The routes of every sensor that uses one of the region's relays, and the nodes around."""
    problem = incumbent.problem
    loose = {relay for relay in incumbent.relays if region[relay]}
    routes: InnerRoutes = {
        sensor: own
        for sensor, own in incumbent.routes.items()
        if not all(map(loose.isdisjoint, own))
    }
    inside = region.copy()
    inside[list(routes)] = True
    inside[[node for own in routes.values() for route in own for node in route]] = True
    built = incumbent.built()
    near = neighbours_of(problem.graph, np.flatnonzero(inside & built))
    inside[near[built[near]]] = True
    return routes, inside


def _owning(problem: Problem, relays: frozenset[int]) -> Problem:
    is_candidate = problem.is_candidate.copy()
    is_candidate[list(relays)] = False
    return replace(problem, is_candidate=is_candidate)
