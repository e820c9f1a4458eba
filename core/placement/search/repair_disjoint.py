"""Repairs and prunes plans in which sensors need several disjoint routes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ..clock import Clock
from ..routing.bits import count
from ..routing.disjoint import Finding, RouteSearch
from ..routing.patch import Patch
from .cheapest_route import CheapestRoute
from .random import Random
from .solution import Solution, dearest_first, suspects_near
from .tie_breaking import favourites, wishes_of

_QUICK_STEPS = 12
_PATIENT_STEPS = 3000

_Routes = Mapping[int, Sequence[int]]


class DisjointRouteRepair:
    """A solution carries each sensor's routes, so a search that gives up can never make it wrong.

    Until `patience` is up, the repair searches hard for routes before it buys a relay.
    """

    def __init__(self, patch: Patch, rng: Random, patience: Clock | None = None) -> None:
        self._patience = patience
        self.patch = patch
        self._rng = rng
        self._cheapest = CheapestRoute(patch, rng)
        self._objector: dict[int, int] = {}

    def complete(self, solution: Solution, relays: int, shunned: int = 0) -> Solution:
        patch = self.patch
        routes = dict(solution.routes)
        broken = self._users(routes, solution.relays & ~relays)
        broken.sort(key=lambda _: self._rng.fraction())
        reach = patch.within(patch.free | relays)
        while broken:
            sensor = broken[-1]
            found = self._reroute(sensor, routes[sensor], patch.free | relays, reach)
            if not found.decided and self._patience and not self._patience.is_up():
                search = RouteSearch(patch, sensor, reach)
                found = search.find(patch.free | relays, len(routes[sensor]), _PATIENT_STEPS)
            if found.routes is not None:
                routes[broken.pop()] = found.routes
                continue
            bought = self._reinforce(broken, found, routes[sensor], relays, shunned)
            if not bought:
                # Its old routes are a way out that always works.
                bought = sum(routes[sensor]) & patch.candidates
            relays |= bought
            reach = patch.within(patch.free | relays)
        if relays == solution.relays:
            return solution
        suspects = suspects_near(patch, relays & ~solution.relays, relays)
        return self.prune(Solution(relays, routes), suspects)

    def prune(self, solution: Solution, suspects: int) -> Solution:
        patch = self.patch
        relays, routes = solution.relays, dict(solution.routes)
        reach = patch.within(patch.free | relays)
        for relay in dearest_first(patch, suspects & relays, self._rng):
            if self._can_spare(relay, routes, (patch.free | relays) ^ (1 << relay), reach):
                relays ^= 1 << relay
        return Solution(relays, routes)

    def shifter(self) -> None:
        return None

    def _can_spare(
        self, relay: int, routes: dict[int, Sequence[int]], rest: int, reach: Sequence[int]
    ) -> bool:
        def moved(sensor: int) -> bool:
            found = self._reroute(sensor, routes[sensor], rest, reach).routes
            if found is None:
                self._objector[relay] = sensor
                return False
            routes[sensor] = found
            return True

        # Whoever needed this relay last time most likely still does.
        if relay in self._objector and not moved(self._objector[relay]):
            return False
        users = self._users(routes, 1 << relay)
        users.sort(key=lambda sensor: not self.patch.near[relay] >> sensor & 1)
        return all(map(moved, users))

    def _users(self, routes: _Routes, nodes: int) -> list[int]:
        self.patch.work += 2 * len(routes)
        # Disjoint sets add up to their union.
        return [sensor for sensor, own in routes.items() if sum(own) & nodes]

    def _reroute(
        self, sensor: int, own: Sequence[int], built: int, reach: Sequence[int]
    ) -> Finding:
        whole = [route for route in own if route & built == route]
        search = RouteSearch(self.patch, sensor, reach)
        whole += search.greedy(built & ~sum(whole), len(own) - len(whole))
        return (
            Finding(whole) if len(whole) == len(own) else search.find(built, len(own), _QUICK_STEPS)
        )

    def _reinforce(
        self, broken: list[int], found: Finding, own: Sequence[int], relays: int, shunned: int
    ) -> int | None:
        """Relays that give the last broken sensor a way round what holds it back."""
        patch = self.patch
        sensor = broken[-1]
        built = patch.free | relays
        blockers = found.blockers
        if blockers is None:
            blockers = sum(RouteSearch(patch, sensor).greedy(built, len(own) - 1))
        closed = blockers | 1 << sensor
        built &= ~closed
        levels = patch.within(built)
        favoured = favourites(self._wishes(broken[-2::-1], relays, built, levels), self._rng)
        return self._cheapest.connect(
            sensor, patch.max_hops, built, shunned, levels, favoured, closed
        )

    def _wishes(
        self, sensors: list[int], relays: int, built: int, levels: Sequence[int]
    ) -> Iterator[int]:
        patch = self.patch
        stranded = []
        for sensor in sensors:
            if count(patch.near[sensor] & (patch.free | relays)) < 2:
                yield patch.near[sensor]
            elif not levels[-1] >> sensor & 1:
                stranded.append((sensor, patch.max_hops))
        yield from wishes_of(patch, stranded, built, levels)
