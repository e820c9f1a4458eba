"""Cuts that know capacities: sets of sites of which a plan must buy so many.

The sensors that cannot reach a base within the hop limit without passing a set of nodes must fit
into those nodes. What the existing ones cannot take needs a whole number of the sites among them.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ..clock import Clock
from ..problem import UNREACHED, breadth_first, neighbours_of
from ..search.random import Random
from .flow import fullest_flow
from .problem import UNLIMITED, WholeProblem

# Cuts are steered round sites with large shares, in these steps.
_TIERS = (0.97, 0.5, 0.25, 0.1, 0.01, -1.0)
_FLOW_UNITS = 100
_LEAST_SHORTFALL = 0.02


class Cut(NamedTuple):
    """The `sites` bought, and the `relief` of those `sensors` that are left out, reach `least`."""

    sites: Ints
    least: int
    sensors: Ints
    relief: Floats

    def shortfall(self, share: Floats) -> float:
        return float(self.least - share[self.sites].sum() - self.relief @ share[self.sensors])


class Cuts:
    """A `share` says how much of each site is bought, and how much of each sensor is left out.

    However a set of nodes was found, `_behind` and `_count` alone say what it proves.
    """

    def __init__(self, problem: WholeProblem, rng: Random) -> None:
        self._problem, self._plain, self._rng = problem, problem.plain, rng
        self._free = problem.passes & ~problem.plain.is_candidate
        self._for_sale = problem.passes & problem.plain.is_candidate

    def rings(self) -> Iterator[Cut]:
        """For each depth, all the nodes that lie so deep. Rings share no site."""
        depths, sensors = self._down(self._problem.passes), self._problem.sensors
        sensors = sensors[depths[sensors] < UNREACHED]
        for depth in range(int(depths[sensors].max(initial=0))):
            ring = (depths == depth) & self._problem.passes
            if cut := self._count(ring, sensors[depths[sensors] > depth]):
                yield cut

    def broken(self, share: Floats, clock: Clock) -> Iterator[Cut]:
        """For each sensor, tries for a cut of its own, and for one of a group around it."""
        sensors = self._problem.sensors
        for sensor in self._rng.generator.permutation(sensors[share[sensors] < _TIERS[0]])[:, None]:
            if clock.is_up():
                return
            blurred = share * self._rng.generator.uniform(0.8, 1.25, len(share))
            for find in (self._alone, self._crowded)[: 1 + self._problem.has_capacities]:
                if (found := find(sensor, blurred)) is None:
                    continue
                group, nodes = found
                behind = self._behind(nodes)
                choices = np.intersect1d(behind, group), behind[share[behind] < _LEAST_SHORTFALL]
                cuts = [cut for each in choices if (cut := self._count(nodes, each))]
                best = max(cuts, key=lambda cut: cut.shortfall(share), default=None)
                if best and best.shortfall(share) > _LEAST_SHORTFALL:
                    yield best

    def _alone(self, sensor: Ints, share: Floats) -> tuple[Ints, Bools] | None:
        for floor in _TIERS[self._rng.choice((2, 1, 0)) :: -1]:
            passable = self._free | (self._for_sale & (share > 0.75 * floor))
            if self._down(passable)[sensor[0]] == UNREACHED:
                return sensor, self._completed(sensor, passable, np.zeros_like(passable), share)
        return None

    def _crowded(self, sensor: Ints, share: Floats) -> tuple[Ints, Bools] | None:
        """Less room than there is shows the bottlenecks that only whole sites would mend."""
        problem, plain, rng = self._problem, self._plain, self._rng
        standing = self._free | (self._for_sale & (share > _TIERS[-2]))
        sensors = problem.sensors[share[problem.sensors] < 0.5]
        apart = self._up(sensor, standing)[sensors] + rng.generator.random(len(sensors))
        group = sensors[np.argsort(apart)][: int(len(sensors) * 1.3 * rng.fraction()) + 1]
        bought = np.where(self._free, 1, standing * share * (1 - 0.4 * rng.fraction()))
        room = _FLOW_UNITS * bought * np.minimum(problem.terms.capacity, len(group))
        hops_left = plain.max_hops - self._up(group, standing)
        depths = self._down(standing)
        flow = fullest_flow(plain, group, _FLOW_UNITS, room.astype(np.int64), depths, hops_left)
        passable = standing & ~flow.full
        if not len(stranded := group[self._down(passable)[group] == UNREACHED]):
            return None
        return stranded, self._completed(stranded, passable, flow.full, share)

    def _completed(self, sensors: Ints, passable: Bools, cut: Bools, share: Floats) -> Bools:
        """Add to the `cut` what keeps the other sites from opening a way round it."""
        fence = self._near_sensors if self._rng.fraction() < 0.5 else self._near_bases
        for floor in _TIERS:
            tier = self._for_sale & (share > floor) & ~passable & ~cut
            if tier.any():
                cut = cut | fence(sensors, passable, tier)
                passable = passable | (tier & ~cut)
        return cut

    def _near_sensors(self, sensors: Ints, passable: Bools, tier: Bools) -> Bools:
        bases = np.flatnonzero(self._plain.is_base & self._problem.passes)
        return self._flood(bases, 0, self._up(sensors, passable), passable, tier)

    def _near_bases(self, sensors: Ints, passable: Bools, tier: Bools) -> Bools:
        onward = np.where(self._plain.is_base, 0, self._down(passable))
        first = np.unique(neighbours_of(self._plain.graph, sensors))
        return self._flood(first, 1, onward, passable, tier)

    def _flood(self, ring: Ints, hops: int, onward: Ints, passable: Bools, tier: Bools) -> Bools:
        """Spread from a ring, and stop at each node of the tier that would complete a route."""
        plain, is_open = self._plain, passable | tier
        cut, seen = np.zeros((2, plain.size), dtype=bool)
        while len(ring) and hops <= plain.max_hops:
            seen[ring] = True
            cut[ring] = tier[ring] & (onward[ring] <= plain.max_hops - hops)
            leads = is_open[ring] & ~cut[ring] & (plain.forwards[ring] | (hops == 0))
            fresh = np.zeros(plain.size, dtype=bool)
            fresh[neighbours_of(plain.graph, ring[leads])] = True
            ring, hops = np.flatnonzero(fresh & ~seen), hops + 1
        return np.asarray(cut)

    def _behind(self, cut: Bools) -> Ints:
        """The sensors that have no route round it."""
        sensors = self._problem.sensors
        return np.asarray(sensors[self._down(self._problem.passes & ~cut)[sensors] == UNREACHED])

    def _count(self, cut: Bools, behind: Ints) -> Cut | None:
        problem = self._problem
        # A sensor's routes share no node but a base.
        routes = np.minimum(
            problem.wanted[behind], 1 if self._plain.is_base[cut].any() else UNLIMITED
        )
        room = np.minimum(problem.terms.capacity, len(behind))
        sites, excess = (
            np.flatnonzero(cut & self._for_sale),
            routes.sum() - room[cut & self._free].sum(),
        )
        if excess <= 0:
            return None
        largest = np.sort(room[sites])[::-1]
        too_few = largest[: np.searchsorted(np.cumsum(largest), excess)]
        # Each site less than enough takes at least so many routes out of the plan.
        step = too_few.min(initial=excess - too_few.sum())
        return Cut(sites, len(too_few) + 1, behind, np.minimum(routes / step, len(too_few) + 1))

    def _down(self, passable: Bools) -> Ints:
        plain = self._plain
        bases = np.flatnonzero(plain.is_base & passable)
        return breadth_first(plain.graph, bases, plain.forwards & passable, plain.max_hops)

    def _up(self, sensors: Ints, passable: Bools) -> Ints:
        plain = self._plain
        return breadth_first(plain.graph, sensors, plain.forwards & passable, plain.max_hops)
