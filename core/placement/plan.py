"""The answer: relays to buy, routes to use, and how good that provably is."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..network.network import Network, steps_of
from ..network.nodes import Role
from ..support.arrays import UNSTATED, Bools, Floats, Ints, fill_unstated, freeze
from ..support.translation import tr
from ..support.wording import listing
from .check import check_limits, check_plan
from .design import Design


class Status(Enum):
    """The values of the `status` field."""

    OK = "ok"
    FEWER_ROUTES = "fewer_routes"
    UNDECIDED = "undecided"
    TOO_FAR = "too_far"
    UNREACHABLE = "unreachable"
    UNSURE = "unsure"
    LEFT_OUT = "left_out"

    def given(self, chance: float, confidence: float) -> Status:
        """The status of a sensor that has this one by its routes alone."""
        return Status.UNSURE if self is Status.OK and chance < confidence else self


class Reason(Enum):
    """The values of the field `left_for`: why a sensor was left out."""

    BUDGET = "budget"
    SHARE = "share"
    CAPACITY = "capacity"
    CONFLICT = "conflict"
    NO_VALUE = "no_value"
    FEWER_ROUTES = "fewer_routes"
    TIME = "time"


class LeftOut(NamedTuple):
    """`cost` is that of a way to add this sensor alone to the plan; NaN if none was found."""

    reason: Reason
    cost: float


class Baseline(NamedTuple):
    """The cheapest plan found without regard to CONFIDENCE, and each node's chance under it."""

    relays: Ints
    cost: float
    chance: Floats


class SensorChances:
    """Figures over all the sensors, from a `chance` for each node; NaN where it is unknown."""

    chance: Floats

    @property
    def mean_chance(self) -> float:
        known = self.chance[~np.isnan(self.chance)]
        return float(known.mean()) if len(known) else np.nan

    @property
    def min_chance(self) -> float:
        return float(np.fmin.reduce(self.chance))


@dataclass(frozen=True, eq=False)
class Plan(SensorChances):
    """Nodes are rows of `network.nodes`. No plan can be made that fails the independent check.

    `relays` are the candidates to buy, pinned ones included; installed relays are not listed.
    `routes` and `status` have an entry for every sensor; its first route is the primary, the
    shortest. `min_hops` gives every node's fewest hops to a base with all allowed candidates
    built, or -1. `chance` gives each sensor's probability of a route once the plan is built, and
    is NaN for other nodes. A plan for a confidence has a `baseline`, and `out_of_time` says that
    the time limit stopped it short of that confidence.

    `new_bases` are the base sites to buy. No plan serves more value than `value_bound`.
    `left_out` has an entry for each sensor of that status.
    """

    network: Network
    design: Design
    relays: Ints
    routes: Mapping[int, tuple[tuple[int, ...], ...]]
    status: Mapping[int, Status]
    min_hops: Ints
    lower_bound: float
    optimal: bool
    chance: Floats = UNSTATED
    baseline: Baseline | None = None
    out_of_time: bool = False
    new_bases: Ints = UNSTATED
    value_bound: float = UNSTATED
    left_out: Mapping[int, LeftOut] = field(default_factory=dict)

    def __post_init__(self) -> None:
        fill_unstated(self, len(self.network.nodes), chance=np.nan)
        fill_unstated(self, 0, new_bases=0)
        freeze(self, relays=np.int64, new_bases=np.int64, min_hops=np.int64, chance=float)
        if self.value_bound is UNSTATED:
            bound = self._value_of(Status.OK, Status.UNSURE, Status.UNDECIDED)
            object.__setattr__(self, "value_bound", bound)
        check_plan(
            self.network,
            self.design,
            self.bought,
            self.routes,
            {sensor: status.value for sensor, status in self.status.items()},
            self.lower_bound,
            self.optimal,
            self.chance,
        )
        check_limits(
            self.network,
            self.design,
            self.relays,
            self.new_bases,
            self.routes,
            self.served_value,
            self.value_bound,
        )

    @property
    def sensors(self) -> Ints:
        return np.flatnonzero(self.network.nodes.having(Role.SENSOR))

    @property
    def relay_count(self) -> int:
        return len(self.relays)

    @property
    def base_count(self) -> int:
        return len(self.new_bases)

    @property
    def bought(self) -> Ints:
        """The relays and the new bases."""
        return np.union1d(self.relays, self.new_bases)

    @property
    def built(self) -> Bools:
        """For each node, whether it stands in the field once the plan is carried out."""
        return self.network.nodes.built(self.bought)

    @property
    def bases(self) -> Ints:
        """The existing bases and the new ones."""
        return np.flatnonzero(self.built & self.network.nodes.is_base)

    @property
    def cost(self) -> float:
        return float(self.network.nodes.cost[self.bought].sum())

    @property
    def served_value(self) -> float:
        """The worth of the sensors whose status is `ok`."""
        return self._value_of(Status.OK)

    def _value_of(self, *statuses: Status) -> float:
        worth = self.network.nodes.worth
        return math.fsum(worth[sensor] for sensor, own in self.status.items() if own in statuses)

    @property
    def unserved_count(self) -> int:
        return sum(status is not Status.OK for status in self.status.values())

    @property
    def standby(self) -> Ints:
        """The relays bought for the confidence or as neighbours, which carry no route."""
        pinned = np.isin(self.network.nodes.id[self.relays], list(self.design.pinned))
        return np.asarray(self.relays[(self.node_load[self.relays] == 0) & ~pinned])

    @cached_property
    def used_links(self) -> tuple[Ints, Ints]:
        """The rows of the links that the routes take, and how many routes take each."""
        steps = steps_of(chain.from_iterable(self.routes.values()))
        rows, load = np.unique(self.network.links.rows_of(steps), return_counts=True)
        return rows, load

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """The network's, and the plan's own."""
        return (*self.network.warnings, *self._terrain_gaps(), *self._few_neighbours())

    def _few_neighbours(self) -> tuple[str, ...]:
        least, ends = self.design.min_neighbours, self.network.links.ends
        if not least:
            return ()
        counts = np.bincount(ends[self.built[ends].all(axis=1)].ravel(), minlength=len(self.built))
        short = [sensor for sensor, own in self.routes.items() if own and counts[sensor] < least]
        text = tr(
            "Sensors that cannot have the {least} neighbours of MIN_NEIGHBOURS, and have as many "
            "as they can ({count}): {names}. Add candidate sites near them."
        ).format(least=least, count=len(short), names=listing(self.network.nodes.name[short]))
        return (text,) if short else ()

    def _terrain_gaps(self) -> tuple[str, ...]:
        """Whether a route relies on ground that the terrain does not show."""
        links = self.network.links
        if not links.nodata.any():
            return ()
        routes = list(chain.from_iterable(self.routes.values()))
        hops = np.array([len(route) - 1 for route in routes], dtype=np.int64)
        owners = np.repeat([route[0] for route in routes], hops)
        sensors = np.unique(owners[links.nodata[links.rows_of(steps_of(routes))]])
        if not len(sensors):
            return ()
        text = tr(
            "A planned route crosses a gap in the terrain, where a hill may stand unseen. "
            "Sensors that rely on one ({count}): {names}. Fill the gap, or test those links."
        ).format(count=len(sensors), names=listing(self.network.nodes.name[sensors]))
        return (text,)

    @cached_property
    def node_load(self) -> Ints:
        """For each node, how many sensors have a route through it."""
        inner = [node for own in self.routes.values() for route in own for node in route[1:-1]]
        return np.bincount(np.array(inner, dtype=np.int64), minlength=len(self.network.nodes))

    @cached_property
    def base_load(self) -> Ints:
        """For each node, how many sensors have a route that ends at it."""
        ends = [base for own in self.routes.values() for base in {route[-1] for route in own}]
        return np.bincount(np.array(ends, dtype=np.int64), minlength=len(self.network.nodes))
