"""Repairs and prunes plans in which each sensor needs one route."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ..routing.bits import mask_of
from ..routing.patch import Patch
from .cheapest_route import CheapestRoute
from .random import Random
from .shifting import Shifter
from .solution import Solution, dearest_first, suspects_near
from .tie_breaking import favourites, wishes_of


class SingleRouteRepair:
    """`limits` gives the most hops for each node that must be served."""

    def __init__(self, patch: Patch, limits: Mapping[int, int], rng: Random) -> None:
        self.patch = patch
        self.limits = limits
        self._rng = rng
        self._cheapest = CheapestRoute(patch, rng)
        self.sensors = mask_of(limits)
        due: dict[int, int] = defaultdict(int)
        for sensor, limit in limits.items():
            due[limit] |= 1 << sensor
        self._due = list(due.items())

    def complete(self, solution: Solution, relays: int, shunned: int = 0) -> Solution:
        patch = self.patch
        while stranded := self.stranded(levels := patch.within(patch.free | relays)):
            built = patch.free | relays
            (sensor, limit), *others = [(s, self.limits[s]) for s in self._rng.shuffled(stranded)]
            favoured = favourites(wishes_of(patch, others, built, levels), self._rng)
            bought = self._cheapest.connect(sensor, limit, built, shunned, levels, favoured)
            if not bought:
                return solution
            relays |= bought
        if relays == solution.relays:
            return solution
        suspects = suspects_near(patch, relays & ~solution.relays, relays)
        return self.prune(Solution(relays, {}), suspects)

    def shifter(self) -> Shifter:
        return Shifter(self.patch, self.limits, self.stranded, self._rng)

    def connect(self, sensor: int, built: int, levels: Sequence[int]) -> int | None:
        return self._cheapest.connect(sensor, self.limits[sensor], built, 0, levels, ())

    def prune(self, solution: Solution, suspects: int) -> Solution:
        patch = self.patch
        relays = solution.relays
        for relay in dearest_first(patch, suspects & relays, self._rng):
            rest = (patch.free | relays) ^ (1 << relay)
            if not self._isolates(relay, rest) and not self.stranded(patch.within(rest)):
                relays ^= 1 << relay
        return Solution(relays, {})

    def _isolates(self, relay: int, rest: int) -> bool:
        """A quick reason to keep a relay: some sensor would have no neighbour at all."""
        near = self.patch.near
        sensors = near[relay] & self.sensors & ~self.patch.entry[-1]
        while sensors:
            sensor = sensors.bit_length() - 1
            if not near[sensor] & rest:
                return True
            sensors ^= 1 << sensor
            self.patch.work += 1
        return False

    def stranded(self, levels: Sequence[int]) -> int:
        stranded = 0
        for limit, sensors in self._due:
            stranded |= sensors & ~levels[limit]
        return stranded
