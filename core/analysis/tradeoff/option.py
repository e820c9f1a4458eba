"""One row of a trade-off, and what its plan and bounds tell about the other rows."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...network.table import Table
from ...placement.costs import TOLERANCE
from ...placement.plan import Plan, Status
from ...placement.whole.problem import whole_settings
from ...support.arrays import UNSTATED, Bools, Floats, Ints, fill_unstated, freeze


class Key(NamedTuple):
    """The settings that vary. Without a budget, that is infinite."""

    route_count: int
    max_hops: int
    confidence: float
    budget: float


@dataclass(frozen=True, eq=False)
class Option:
    """The best plan found for one design, and a cost that none goes below.

    `relays` and `new_bases` are rows of the nodes. `service` counts each sensor's routes, and is
    `decided` unless some sensor might have had more. `chances` has each sensor's, or NaN, and
    `worth` its value.

    `enough` is the value that a whole network aims at, and None in a plain problem. No plan serves
    more than `value_bound`. `chooses` says that sensors which could have routes are left out.
    """

    max_hops: int
    route_count: int
    relays: Ints
    cost: float
    bound: float
    service: Ints
    decided: bool
    confidence: float = 0.0
    chances: Floats = UNSTATED
    budget: float | None = None
    new_bases: Ints = UNSTATED
    worth: Floats = UNSTATED
    enough: float | None = None
    value_bound: float = math.inf
    chooses: bool = False

    def __post_init__(self) -> None:
        fill_unstated(self, len(self.service), chances=np.nan, worth=1.0)
        fill_unstated(self, 0, new_bases=0)
        freeze(self, new_bases=np.int64)

    @classmethod
    def of(cls, plan: Plan) -> Option:
        design, worth = plan.design, plan.network.nodes.worth[plan.sensors]
        is_whole = whole_settings(plan.network.nodes, design)
        return cls(
            design.max_hops,
            design.route_count,
            plan.relays,
            plan.cost,
            plan.lower_bound,
            np.array([len(plan.routes[sensor]) for sensor in plan.sensors.tolist()]),
            Status.UNDECIDED not in plan.status.values() and not plan.out_of_time,
            design.confidence,
            plan.chance[plan.sensors],
            design.budget,
            plan.new_bases,
            worth,
            design.serve_share * math.fsum(worth) if is_whole else None,
            plan.value_bound,
            bool(plan.left_out),
        )

    @property
    def key(self) -> Key:
        budget = math.inf if self.budget is None else self.budget
        return Key(self.route_count, self.max_hops, self.confidence, budget)

    @property
    def bought(self) -> Ints:
        return np.union1d(self.relays, self.new_bases)

    @property
    def _is_short(self) -> Bools:
        return np.asarray((self.service < self.route_count) | (self.chances < self.confidence))

    @property
    def unserved_count(self) -> int:
        return int(self._is_short.sum())

    @property
    def served(self) -> float:
        """The value of the sensors that are served in full."""
        return math.fsum(self.worth[~self._is_short])

    @property
    def shortfall(self) -> float:
        """The value that a whole network lacks of enough; else the count of unserved sensors."""
        if self.enough is None:
            return self.unserved_count
        return 0.0 if self._reaches(self.enough) else self.enough - self.served

    @property
    def chance(self) -> float:
        """The mean over all sensors."""
        return float(self.chances.mean())

    @property
    def optimal(self) -> bool:
        has_most = self.enough is None or self._reaches(min(self.enough, self.value_bound))
        return self.decided and has_most and math.isclose(self.bound, self.cost, rel_tol=1e-10)

    def covers(self, other: Option) -> bool:
        """Whether any plan for this option has the routes of the other."""
        return self.max_hops <= other.max_hops and bool(np.all(self.service >= other.service))

    def _reaches(self, value: float) -> bool:
        return self.served >= value * (1 - TOLERANCE)


def admit(new: Option, options: dict[Key, Option]) -> None:
    """Good plans pass on to looser options and bounds to stricter ones, whatever the method."""
    own = new.key
    for known in options.values():
        new = _improved(new, known)
    for key, known in options.items():
        options[key] = _improved(known, new)
    if own not in options or _rank(new) > _rank(options[own]):
        options[own] = new


def tradeoff_table(options: list[Option]) -> Table:
    columns = {
        "max_hops": [option.max_hops for option in options],
        "routes": [option.route_count for option in options],
        "relays": [len(option.relays) for option in options],
        "cost": [option.cost for option in options],
        "bound": [option.bound for option in options],
        "unserved": [option.unserved_count for option in options],
        "confidence": [option.confidence for option in options],
        "chance": [option.chance for option in options],
        "min_chance": [option.chances.min() for option in options],
        "budget": [np.nan if option.budget is None else option.budget for option in options],
        "served": [option.served for option in options],
        "most_value": [max(option.value_bound, option.served) for option in options],
        "bases": [len(option.new_bases) for option in options],
    }
    return Table({name: np.array(values) for name, values in columns.items()})


def _rank(option: Option) -> tuple[float, ...]:
    if option.enough is None:
        return int(option.service.sum()), option.decided
    return -option.shortfall, option.optimal, -option.cost, option.bound


def _improved(option: Option, other: Option) -> Option:
    cheaper = (other.cost, len(other.bought)) < (option.cost, len(option.bought))
    as_sure = not np.any(other.chances < np.minimum(option.chances, option.confidence))
    if cheaper and as_sure and other.covers(option):
        option = _with_plan_of(option, other)
    if option.enough is not None:
        option = _with_more_value(option, other)
    elif other.bound > option.bound and other.decided and option.covers(other):
        option = replace(option, bound=other.bound)
    return replace(option, bound=option.cost) if option.bound > option.cost else option


def _with_more_value(option: Option, other: Option) -> Option:
    """A whole network may serve other sensors, so it is their value that is compared."""
    if option.route_count != other.route_count:
        return option
    if option.max_hops <= other.max_hops and option.key.budget <= other.key.budget:
        option = replace(option, value_bound=min(option.value_bound, other.value_bound))
    if not option.chooses or other.max_hops > option.max_hops or other.cost > option.key.budget:
        return option
    taken = replace(_with_plan_of(option, other), service=other.service, chooses=other.chooses)
    if (taken.shortfall, taken.cost) >= (option.shortfall, option.cost):
        return option
    # The bound was on giving routes to so much value, sure or not, which the other may do for less.
    return replace(taken, bound=0.0) if option.confidence and taken.cost < option.cost else taken


def _with_plan_of(option: Option, other: Option) -> Option:
    return replace(
        option,
        relays=other.relays,
        new_bases=other.new_bases,
        cost=other.cost,
        chances=other.chances,
    )
