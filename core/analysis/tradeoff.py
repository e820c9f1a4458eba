"""What each hop limit and route count costs, or each confidence."""

from __future__ import annotations

import math
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..network.network import Network
from ..network.nodes import Role
from ..network.table import Table
from ..network.worlds import sensor_chances
from ..placement.clock import Clock
from ..placement.design import Design, require_chances
from ..placement.place import place_relays
from ..placement.plan import Plan, Status
from ..support.arrays import UNSTATED, Floats, Ints, fill_unstated
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr

_MOST_OPTIONS = 1000
CONFIDENCES = (0.0, 0.8, 0.9, 0.95, 0.99)

_Key = tuple[int, int, float]
"""A route count, a hop limit and a confidence."""


class Vary(IntEnum):
    HOPS_AND_ROUTES = 0
    CONFIDENCE = 1


@dataclass(frozen=True, eq=False)
class Option:
    """The best plan found for one design, and a cost that none goes below.

    `relays` are rows of the nodes. `service` counts each sensor's routes, and is `decided` unless
    some sensor might have had more. `chances` has each sensor's, or NaN.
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

    def __post_init__(self) -> None:
        fill_unstated(self, len(self.service), chances=np.nan)

    @classmethod
    def of(cls, plan: Plan) -> Option:
        return cls(
            plan.design.max_hops,
            plan.design.route_count,
            plan.relays,
            plan.cost,
            plan.lower_bound,
            np.array([len(plan.routes[sensor]) for sensor in plan.sensors.tolist()]),
            Status.UNDECIDED not in plan.status.values() and not plan.out_of_time,
            plan.design.confidence,
            plan.chance[plan.sensors],
        )

    @property
    def unserved_count(self) -> int:
        return int(np.sum((self.service < self.route_count) | (self.chances < self.confidence)))

    @property
    def chance(self) -> float:
        """The mean over all sensors."""
        return float(self.chances.mean())

    @property
    def key(self) -> _Key:
        return self.route_count, self.max_hops, self.confidence

    @property
    def optimal(self) -> bool:
        return self.decided and math.isclose(self.bound, self.cost, rel_tol=1e-10)

    def covers(self, other: Option) -> bool:
        """Whether any plan for this option has the routes of the other."""
        return self.max_hops <= other.max_hops and bool(np.all(self.service >= other.service))


def trade_off(
    network: Network,
    design: Design,
    min_hops: int = 1,
    progress: Progress | None = None,
    *,
    vary: int = Vary.HOPS_AND_ROUTES,
    executor: Executor | None = None,
) -> list[Option]:
    """An option for each route count up to the design's, and each hop limit from `min_hops` up to
    the design's, in that order; or one for each of the `CONFIDENCES`. The design's time limit is
    for them all. Each plan shares its search with `executor`, as in `place_relays`.
    """
    progress = progress or Progress()
    pending = _keys(design, min_hops, vary)
    require_chances(network, replace(design, confidence=max(key[2] for key in pending)))
    clock = Clock(design.time_limit, progress)
    options: dict[_Key, Option] = {}
    # Each gets a first look; the time that is left then goes to those still unproven. A plan for a
    # confidence is seldom proven, and would only be made twice.
    shares = (0, 1) if pending[0][2] else (0, 0.5, 1)
    for start, end in zip(shares, shares[1:]):
        round_clock = clock.stage(start, end)
        for done, key in enumerate(pending):
            known = options.get(key)
            if known and (known.optimal or clock.is_up()):
                continue
            seconds = round_clock.remaining / (len(pending) - done)
            asked = replace(
                design, route_count=key[0], max_hops=key[1], confidence=key[2], time_limit=seconds
            )
            _admit(_solved(network, asked, options, progress.silent(), executor), options)
            progress.check()
            round_clock.progress.report((done + 1) / len(pending))
        pending = [key for key in pending if not options[key].optimal]
    progress.report(1)
    return [_with_own_chances(network, design, options[key]) for key in sorted(options)]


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
    }
    return Table({name: np.array(values) for name, values in columns.items()})


def _keys(design: Design, min_hops: int, vary: int) -> list[_Key]:
    """Strictest first, because a stricter option's plan is a valid start for a looser one."""
    if vary not in list(Vary):
        raise InputError(
            tr("{setting} is {value}.").format(setting="VARY", value=vary),
            tr("Give a number from 0 to {most}.").format(most=len(Vary) - 1),
        )
    if vary == Vary.HOPS_AND_ROUTES:
        _check_range(design, min_hops)
        return [
            (routes, hops, design.confidence)
            for routes in range(design.route_count, 0, -1)
            for hops in range(min_hops, design.max_hops + 1)
        ]
    for setting, given in (("CONFIDENCE", design.confidence), ("MIN_HOPS", min_hops != 1)):
        if given:
            problem = tr("VARY 1 tries each confidence at MAX_HOPS, so it cannot honour {setting}.")
            raise InputError(problem.format(setting=setting), tr("Leave it out, or choose VARY 0."))
    return [(design.route_count, design.max_hops, each) for each in reversed(CONFIDENCES)]


def _with_own_chances(network: Network, design: Design, option: Option) -> Option:
    """A plan that was passed on from a stricter option brought that one's chances along."""
    chances = sensor_chances(network, option.relays, option.max_hops, design.shared_error)
    return replace(option, chances=chances[network.nodes.having(Role.SENSOR)])


def _check_range(design: Design, min_hops: int) -> None:
    if not 1 <= min_hops <= design.max_hops:
        raise InputError(
            tr("{setting} is {value}.").format(setting="MIN_HOPS", value=min_hops),
            tr("Give a number from 1 to MAX_HOPS, which is {most}.").format(most=design.max_hops),
        )
    count = (design.max_hops - min_hops + 1) * design.route_count
    if count > _MOST_OPTIONS:
        raise LimitError(
            tr("That makes {count} plans, and the limit is {most}.").format(
                count=count, most=_MOST_OPTIONS
            ),
            tr("Bring MIN_HOPS and MAX_HOPS closer together, or lower ROUTE_COUNT."),
        )


def _solved(
    network: Network,
    design: Design,
    options: dict[_Key, Option],
    progress: Progress,
    executor: Executor | None,
) -> Option:
    routes, hops = design.route_count, design.max_hops
    stricter = options.get((routes, hops - 1, design.confidence))
    if stricter and not stricter.unserved_count and not (design.time_limit and stricter.cost):
        # With no time left or nothing to save, even a first plan is not worth making.
        return replace(stricter, max_hops=hops, bound=0.0)
    near = [(routes, hops), (routes, hops - 1), (routes + 1, hops), (routes, hops + 1)]
    start = [option.relays.tolist() for key, option in options.items() if key[:2] in near]
    return Option.of(place_relays(network, design, progress, start=start, executor=executor))


def _admit(new: Option, options: dict[_Key, Option]) -> None:
    """Cheap plans pass on to looser options and bounds to stricter ones, whatever the method."""
    own = new.key
    for known in options.values():
        new = _improved(new, known)
    for key, known in options.items():
        options[key] = _improved(known, new)
    if own not in options or _rank(new) > _rank(options[own]):
        options[own] = new


def _rank(option: Option) -> tuple[int, bool]:
    return int(option.service.sum()), option.decided


def _improved(option: Option, other: Option) -> Option:
    cheaper = (other.cost, len(other.relays)) < (option.cost, len(option.relays))
    as_sure = not np.any(other.chances < np.minimum(option.chances, option.confidence))
    if cheaper and as_sure and other.covers(option):
        option = replace(option, relays=other.relays, cost=other.cost, chances=other.chances)
    if other.bound > option.bound and other.decided and option.covers(other):
        option = replace(option, bound=other.bound)
    return replace(option, bound=option.cost) if option.bound > option.cost else option
