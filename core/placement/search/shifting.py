"""The quickest move for one route: a relay goes, or moves to one site that can stand in for it.

Most such moves leave the cost as it is. They lean towards sites that join more of what is built,
since the loops which those close are what lets another relay go.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ..routing.bits import count, mask_of, members
from ..routing.patch import Patch
from .random import Random
from .tie_breaking import cures_of

_SITES_COMPARED = 8
# A site's worth is in joins, blurred by up to one. Each search draws how far it leans on them; end
# devices close no loops, and there a strong lean only crowds the relays together.
_LEANS, _LEANS_FOR_END_DEVICES = (1, 1, 0.15), (0, 0.15)
_WORTH_OF_A_RELAY = 1.5
_MOST_WORTH_LOST = 0.25
# A relay that could not move most likely still cannot, until one beside it has.
_SKIP_CHANCE = 0.8
_ATTEMPTS = 2


class Shifter:
    """`stranded` gives the sensors that the levels of `patch.within` leave without a route."""

    def __init__(
        self,
        patch: Patch,
        limits: Mapping[int, int],
        stranded: Callable[[Sequence[int]], int],
        rng: Random,
    ) -> None:
        self._patch = patch
        self._limits = limits
        self._stranded = stranded
        self._rng = rng
        sensors = mask_of(limits)
        most_forward = 2 * count(sensors & patch.forwarders) >= len(limits)
        self._lean = rng.choice(_LEANS if most_forward else _LEANS_FOR_END_DEVICES)
        self._given = patch.free | sensors
        self._islands: dict[int, int] = {}
        self._joins: dict[int, int] = {}
        self._stuck_beside: dict[int, int] = {}

    def walk(self, relays: int, tries: int, warmth: float) -> int:
        """Valid relays from valid ones. A cost of `warmth` weighs as much as one join."""
        patch, rng = self._patch, self._rng
        listed = members(relays)
        patch.work += 30 * tries + len(listed)
        for _ in range(tries):
            if not listed:
                break
            relay = listed[at := int(rng.fraction() * len(listed))]
            rest = relays ^ 1 << relay
            beside = patch.near[relay] & rest
            if self._stuck_beside.get(relay) == beside and rng.fraction() < _SKIP_CHANCE:
                continue
            levels = patch.within(patch.free | rest)
            if not (stranded := self._stranded(levels)):
                relays = rest
                del listed[at]
            elif (site := self._stand_in(relay, rest, levels, stranded, warmth)) != relay:
                relays, listed[at] = rest | 1 << site, site
            else:
                self._stuck_beside[relay] = beside
        return relays

    def _stand_in(
        self, relay: int, rest: int, levels: Sequence[int], stranded: int, warmth: float
    ) -> int:
        """A site that serves all who are `stranded` without `relay`, or else that relay."""
        patch, rng = self._patch, self._rng
        built = patch.free | rest
        sites = patch.candidates & ~(rest | 1 << relay)

        def worth(site: int) -> float:
            joins = self._joins_of(site) + _WORTH_OF_A_RELAY * count(patch.near[site] & rest)
            return self._lean * joins + rng.fraction() - patch.cost[site] / warmth

        for _ in range(_ATTEMPTS):
            while stranded:
                sensor = stranded.bit_length() - 1
                cures, reached = cures_of(patch, sensor, self._limits[sensor], built, levels)
                if not (sites := sites & cures):
                    return relay
                stranded &= ~(reached | 1 << sensor)
            options = members(sites)
            if len(options) > _SITES_COMPARED:
                options = [rng.choice(options) for _ in range(_SITES_COMPARED)]
            best, site = max([(worth(site), site) for site in options])
            patch.work += 8 * len(options) + count(sites)
            if best < worth(relay) - _MOST_WORTH_LOST:
                break
            # One sensor spoke for all that it reaches, but others may be further out.
            if not (stranded := self._stranded(patch.within(built | 1 << site))):
                return site
        return relay

    def _joins_of(self, site: int) -> int:
        """How many islands of nodes that are there anyway a site links with; a way out is one."""
        if site not in self._joins:
            patch = self._patch
            beside, joins = patch.near[site] & self._given, patch.entry[-1] >> site & 1
            while beside:
                beside &= ~self._island(beside.bit_length() - 1)
                joins += 1
            self._joins[site] = joins
        return self._joins[site]

    def _island(self, node: int) -> int:
        if node not in self._islands:
            patch = self._patch
            island = frontier = 1 << node
            while frontier := patch.spread(frontier & patch.free) & self._given & ~island:
                island |= frontier
            self._islands.update(dict.fromkeys([node, *members(island & patch.free)], island))
        return self._islands[node]
