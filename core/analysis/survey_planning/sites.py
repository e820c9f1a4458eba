"""The sites that are worth a test radio.

Each sampled world is one way in which the site may really be, so the relays of its cheapest plan
may be those of the true one. That is Thompson sampling, in batches.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...network.network import Links, Network
from ...network.worlds import Purpose, Worlds
from ...placement.clock import Clock
from ...placement.design import Design
from ...placement.place import place_relays, problem_of
from ...support.arrays import Bools

_WORLDS = 32
# The shares of the radios that may go to closing gaps, and to serving every sensor.
_GAP_SHARE, _SERVICE_SHARE = 0.3, 0.6
_IDLE_WORLDS = 8
# A site that has a radio seems this much dearer, so that each world has something new to propose.
_EXPLORATION = 1.2
_UNKNOWN_CHANCE = 0.8


def sites_to_test(
    network: Network, design: Design, count: int, tested: Bools, clock: Clock
) -> list[int]:
    """At most `count` rows of sites that are not `tested`, the most needed first."""
    choice = _Choice(network, design, tested, clock)
    choice.take(network.nodes.rows_of(sorted(design.pinned)).tolist())
    choice.take(_in_gaps(network, design, choice.is_open)[: int(_GAP_SHARE * count)])
    idle = 0
    # What is still missing between the radios that stand, if the site is worse than predicted.
    for world in range(_WORLDS if tested.any() else 0):
        if len(choice.sites) >= _SERVICE_SHARE * count or idle == _IDLE_WORLDS or clock.is_up():
            break
        unlucky = choice.working(_WORLDS + 2 * world) & choice.working(_WORLDS + 2 * world + 1)
        idle = 0 if choice.take_plan(unlucky, price_of_known=0) else idle + 1
    for world in range(_WORLDS):
        if len(choice.sites) >= count or (world and clock.is_up()):
            break
        choice.take_plan(choice.working(world), price_of_known=_EXPLORATION)
    return choice.sites[:count]


class _Choice:
    def __init__(self, network: Network, design: Design, tested: Bools, clock: Clock) -> None:
        self._network, self._clock = network, clock
        self._design = replace(design, confidence=0, time_limit=design.time_limit / (4 * _WORLDS))
        if not network.links.has_chances:
            chance = np.where(network.links.measured, 1, _UNKNOWN_CHANCE)
            network = replace(network, links=replace(network.links, chance=chance))
        worlds = Worlds(network, design.shared_error, 4 * _WORLDS, Purpose.SURVEY, design.seed)
        self._bytes = worlds.working(np.arange(len(network.links))).view(np.uint8)
        self.sites: list[int] = []
        self.is_open = network.nodes.for_sale & ~tested
        self.is_open[network.nodes.rows_of(sorted(design.banned))] = False

    def working(self, world: int) -> Bools:
        return np.asarray(self._bytes[:, world // 8] & (1 << world % 8) > 0)

    def take(self, rows: list[int]) -> bool:
        """Whether any was new."""
        new = [row for row in rows if self.is_open[row]]
        self.sites += new
        self.is_open[new] = False
        return bool(new)

    def take_plan(self, working: Bools, price_of_known: float) -> bool:
        """Take the relays of the cheapest plan on these links, the busiest first."""
        nodes, progress = self._network.nodes, self._clock.progress
        progress.check()
        priced = replace(nodes, cost=nodes.cost * np.where(self.is_open, 1, price_of_known))
        world = Network(priced, Links.of(self._network.links.ends[working]))
        plan = place_relays(world, self._design, progress.silent())
        self._clock.report()
        load = plan.node_load + plan.base_load
        return self.take(plan.bought[np.argsort(-load[plan.bought], kind="stable")].tolist())


def _in_gaps(network: Network, design: Design, is_open: Bools) -> list[int]:
    """For each sensor that no predicted route serves, the best site for a long shot.

    That is the one whose longer leg, to the sensor or to a node that has a hop to spare, is least.
    """
    problem, metres = problem_of(network, design), network.nodes.metres
    depths, placed = problem.depths(), np.isfinite(metres).all(axis=1)
    spare = placed & (problem.forwards | problem.is_base) & (depths <= problem.max_hops - 2)
    stranded = placed & problem.is_sensor & (depths > problem.max_hops)
    sites = np.flatnonzero(is_open & placed)
    if not (spare.any() and stranded.any() and len(sites)):
        return []
    onward = cKDTree(metres[spare]).query(metres[sites])[0]
    inward, sensor = cKDTree(metres[stranded]).query(metres[sites])
    order = np.argsort(np.maximum(inward, onward), kind="stable")
    first_of_sensor = np.sort(np.unique(sensor[order], return_index=True)[1])
    return [int(site) for site in sites[order[first_of_sensor]]]
