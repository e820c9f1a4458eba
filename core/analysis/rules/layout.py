"""What is built, and whose packets pass where."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ...network.network import Network
from ...network.nodes import Role
from ...support.arrays import Bools, Ints


class BuiltLayout:
    """Arrays have a value for each node. Whatever is on a route is built.

    `load` counts the other sensors with a route through a node or to it, backup routes included,
    as a plan's capacities do. `hops` is that of a sensor's longest route, and 0 without one.
    `ends` are the links among the built nodes, each in both directions. `members` has, for each
    base, the sensors and relays on the routes to it.
    """

    def __init__(self, network: Network, routes: Sequence[Sequence[int]], bought: Ints) -> None:
        nodes = network.nodes
        self.routes = routes
        self.hops = np.zeros(len(nodes), dtype=np.int64)
        carried: dict[int, set[int]] = defaultdict(set)
        members: dict[int, set[int]] = defaultdict(set)
        for route in routes:
            self.hops[route[0]] = max(self.hops[route[0]], len(route) - 1)
            members[route[-1]].update(route[:-1])
            for node in route[1:]:
                carried[node].add(route[0])
        self.load = _counts(carried, len(nodes))
        self.members = {base: np.array(sorted(own)) for base, own in members.items()}
        self.built = nodes.built(bought) | (self.load > 0)
        self.is_sensor = nodes.having(Role.SENSOR)
        self.is_base = nodes.is_base & self.built
        self.is_relay = self.built & ~self.is_sensor & ~self.is_base
        self.unrouted = self.is_sensor & (self.hops == 0)
        pairs = network.links.ends[self.built[network.links.ends].all(axis=1)]
        self.ends = np.concatenate([pairs, pairs[:, ::-1]])

    def neighbours(self, among: Bools) -> Ints:
        """How many of these nodes each built node has a link with."""
        return np.bincount(self.ends[among[self.ends[:, 1]], 0], minlength=len(among))

    def children(self, among: Bools) -> Ints:
        """How many of these sensors have a route whose first hop is to each node."""
        children: dict[int, set[int]] = defaultdict(set)
        for route in self.routes:
            if among[route[0]]:
                children[route[1]].add(route[0])
        return _counts(children, len(among))


def _counts(groups: Mapping[int, set[int]], size: int) -> Ints:
    counts = np.zeros(size, dtype=np.int64)
    counts[list(groups)] = [len(group) for group in groups.values()]
    return counts
