"""Cuts: sets of candidates of which every plan must buy some.

If a set of nodes meets every short route of a sensor that needs n disjoint ones, a plan holds at
least n of those nodes. The ones that are there anyway count, and candidates must make up the rest.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ..clock import Clock
from ..routing.bits import count
from ..routing.disjoint import RouteSearch
from ..routing.patch import Patch
from ..search.random import Random

_BLOCKER_STEPS = 30
_EXACT_STEPS = 3000


class Cut(NamedTuple):
    candidates: int
    least: int


class CutFinder:
    """The cuts of one sensor that needs `need` routes besides its direct links."""

    def __init__(self, patch: Patch, sensor: int, need: int, rng: Random) -> None:
        self._patch = patch
        self._sensor = sensor
        self._need = need
        self._rng = rng
        self._others = patch.forwarders & ~(1 << sensor)
        self._search = RouteSearch(patch, sensor)

    @cached_property
    def _rings(self) -> list[int]:
        return self._patch.around(self._sensor, self._others)

    def avoiding(self, tiers: Sequence[int]) -> Cut | None:
        """A minimal cut that stays clear of the tiers as far as it can, of the first ones most.

        None if the free nodes and the first tier already let enough routes through.
        """
        built = (self._patch.free | tiers[0]) & self._others
        blockers = self._blockers(built)
        if blockers is None:
            return None
        cut, passable = blockers, built & ~blockers
        near_sensor = self._rng.fraction() < 0.5
        for tier in (*tiers[1:], self._others):
            tier &= self._others & ~passable & ~cut
            if tier:
                cut |= (self._sensor_side if near_sensor else self._base_side)(passable, tier)
                passable |= tier & ~cut
        return Cut(cut & self._patch.candidates, self._need - count(cut & self._patch.free))

    def moats(self) -> Iterator[Cut]:
        """Disjoint cuts, from the sensor outwards."""
        passable = self._patch.free & self._others
        while not self._search.shortest(passable):
            cut = self._sensor_side(passable, self._others & ~passable)
            yield Cut(cut, self._need)
            passable |= cut

    def ruling_out(self, relays: int, clock: Clock) -> Cut | None:
        """A cut that these relays break although no few nodes block them; rare, and slow to find.

        It is the complement of a set that is proven too small, grown as far as it will go.
        """

        def too_few(allowed: int) -> bool:
            found = self._search.find(allowed, self._need, 0 if clock.is_up() else _EXACT_STEPS)
            return found.routes is None and found.decided

        allowed = self._patch.free | relays
        if not too_few(allowed):
            return None
        cut = 0
        pending = [self._rng.shuffled(self._rings[-1] & self._patch.candidates & ~relays)]
        while pending:
            group = pending.pop()
            extra = sum(1 << node for node in group)
            if too_few(allowed | extra):
                allowed |= extra
            elif len(group) == 1:
                cut |= extra
            else:
                pending += [group[: len(group) // 2], group[len(group) // 2 :]]
        return Cut(cut, 1)

    def _blockers(self, built: int) -> int | None:
        """Fewer than `need` of the built nodes that block all routes through them; any such set."""
        blockers = self._search.find(built, self._need, _BLOCKER_STEPS).blockers
        if not blockers:
            return blockers
        # The search always names the same set, but each of the others gives a cut of its own.
        last = 1 << self._rng.member(blockers)
        rest = built & ~blockers | last
        for node in self._rng.shuffled(self._search.shortest(rest)):
            if not self._search.shortest(rest ^ (1 << node)):
                return blockers ^ last | 1 << node
        return blockers

    def _sensor_side(self, passable: int, tier: int) -> int:
        """Flood from the bases, and stop at each node of the tier that would complete a route."""
        patch = self._patch
        onward = patch.around(self._sensor, passable)
        cut = seen = frontier = 0
        for depth in range(1, patch.max_hops):
            left = patch.max_hops - depth
            ring = (patch.entry[depth] | patch.spread(frontier)) & ~seen
            seen |= ring
            cut |= ring & tier & onward[left]
            frontier = ring & (passable | tier) & ~cut & self._rings[left]
            if not frontier and patch.entry[depth] == patch.entry[-1]:
                break
        return cut

    def _base_side(self, passable: int, tier: int) -> int:
        """Flood from the sensor, and stop at each node of the tier that would complete a route."""
        patch = self._patch
        onward = patch.within(passable)
        cut = 0
        seen = frontier = 1 << self._sensor
        for left in range(patch.max_hops - 1, 0, -1):
            ring = patch.spread(frontier) & ~seen
            seen |= ring
            cut |= ring & tier & onward[left]
            frontier = ring & (passable | tier) & ~cut & patch.reach[left]
            if not frontier:
                break
        return cut
