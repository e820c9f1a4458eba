"""The answer: relays to buy, routes to use, and how good that provably is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from ..network.network import Network
from ..network.nodes import Role
from ..support.arrays import Ints, freeze
from ..support.translation import tr
from ..support.wording import listing
from .check import check_plan
from .design import Design


class Status(Enum):
    """The values of the `status` field."""

    OK = "ok"
    FEWER_ROUTES = "fewer_routes"
    UNDECIDED = "undecided"
    TOO_FAR = "too_far"
    UNREACHABLE = "unreachable"


@dataclass(frozen=True, eq=False)
class Plan:
    """Nodes are rows of `network.nodes`. No plan can be made that fails the independent check.

    `relays` are the candidates to buy, pinned ones included; installed relays are not listed.
    `routes` and `status` have an entry for every sensor; its first route is the primary, the
    shortest. `min_hops` gives every node's fewest hops to a base with all allowed candidates
    built, or -1.
    """

    network: Network
    design: Design
    relays: Ints
    routes: Mapping[int, tuple[tuple[int, ...], ...]]
    status: Mapping[int, Status]
    min_hops: Ints
    lower_bound: float
    optimal: bool

    def __post_init__(self) -> None:
        freeze(self, relays=np.int64, min_hops=np.int64)
        check_plan(
            self.network,
            self.design,
            self.relays,
            self.routes,
            {sensor: status.value for sensor, status in self.status.items()},
            self.lower_bound,
            self.optimal,
        )

    @property
    def sensors(self) -> Ints:
        return np.flatnonzero(self.network.nodes.having(Role.SENSOR))

    @property
    def relay_count(self) -> int:
        return len(self.relays)

    @property
    def cost(self) -> float:
        return float(self.network.nodes.cost[self.relays].sum())

    @property
    def unserved_count(self) -> int:
        return sum(status is not Status.OK for status in self.status.values())

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """The network's, and whether a route relies on ground that the terrain does not show."""
        links = self.network.links
        if not links.nodata.any():
            return self.network.warnings
        steps = [
            (s, *step) for s, own in self.routes.items() for r in own for step in zip(r, r[1:])
        ]
        table = np.array(steps, dtype=np.int64).reshape(-1, 3)
        sensors = np.unique(table[links.nodata[links.rows_of(table[:, 1:])], 0])
        if not len(sensors):
            return self.network.warnings
        text = tr(
            "A planned route crosses a gap in the terrain, where a hill may stand unseen. "
            "Sensors that rely on one ({count}): {names}. Fill the gap, or test those links."
        ).format(count=len(sensors), names=listing(self.network.nodes.name[sensors]))
        return (*self.network.warnings, text)

    @cached_property
    def node_load(self) -> Ints:
        """For each node, how many sensors have a route through it."""
        inner = [node for own in self.routes.values() for route in own for node in route[1:-1]]
        return np.bincount(np.array(inner, dtype=np.int64), minlength=len(self.network.nodes))
