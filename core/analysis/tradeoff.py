"""What each hop limit and route count costs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..network.network import Network
from ..network.table import Table
from ..placement.clock import Clock
from ..placement.design import Design
from ..placement.place import place_relays
from ..placement.plan import Plan, Status
from ..support.arrays import Ints
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr

_MOST_OPTIONS = 1000


@dataclass(frozen=True, eq=False)
class Option:
    """The best plan found for one hop limit and route count, and a cost that none goes below.

    `relays` are rows of the nodes. `service` counts each sensor's routes, and is `decided` unless
    some sensor might have had more.
    """

    max_hops: int
    route_count: int
    relays: Ints
    cost: float
    bound: float
    service: Ints
    decided: bool

    @classmethod
    def of(cls, plan: Plan) -> Option:
        return cls(
            plan.design.max_hops,
            plan.design.route_count,
            plan.relays,
            plan.cost,
            plan.lower_bound,
            np.array([len(plan.routes[sensor]) for sensor in plan.sensors.tolist()]),
            Status.UNDECIDED not in plan.status.values(),
        )

    @property
    def unserved_count(self) -> int:
        return int(np.sum(self.service < self.route_count))

    @property
    def optimal(self) -> bool:
        return self.decided and math.isclose(self.bound, self.cost, rel_tol=1e-10)

    def covers(self, other: Option) -> bool:
        """Whether any plan for this option is also one for the other."""
        return self.max_hops <= other.max_hops and bool(np.all(self.service >= other.service))


def trade_off(
    network: Network, design: Design, min_hops: int = 1, progress: Progress | None = None
) -> list[Option]:
    """An option for each route count up to the design's, and each hop limit from `min_hops` up to
    the design's, in that order. The design's time limit is for them all.
    """
    progress = progress or Progress()
    _check_range(design, min_hops)
    # Strictest first, because a stricter option's plan is a valid start for a looser one.
    pending = [
        (routes, hops)
        for routes in range(design.route_count, 0, -1)
        for hops in range(min_hops, design.max_hops + 1)
    ]
    clock = Clock(design.time_limit, progress)
    options: dict[tuple[int, int], Option] = {}
    # Each gets a first look; the time that is left then goes to those still unproven.
    for share, stage in ((0.5, progress.part(0, 0.5)), (1.0, progress.part(0.5, 1))):
        round_clock = clock.at_most(share * clock.remaining)
        for done, (routes, hops) in enumerate(pending):
            known = options.get((routes, hops))
            if known and (known.optimal or clock.is_up()):
                continue
            seconds = round_clock.remaining / (len(pending) - done)
            asked = replace(design, max_hops=hops, route_count=routes, time_limit=seconds)
            _admit(_solved(network, asked, options, _Quiet(progress)), options)
            progress.check()
            stage.report((done + 1) / len(pending))
        pending = [key for key in pending if not options[key].optimal]
    progress.report(1)
    return [options[key] for key in sorted(options)]


def tradeoff_table(options: list[Option]) -> Table:
    columns = {
        "max_hops": [option.max_hops for option in options],
        "routes": [option.route_count for option in options],
        "relays": [len(option.relays) for option in options],
        "cost": [option.cost for option in options],
        "bound": [option.bound for option in options],
        "unserved": [option.unserved_count for option in options],
    }
    return Table({name: np.array(values) for name, values in columns.items()})


class _Quiet(Progress):
    """Passes on only the cancel: the moves of dozens of plans would bury the result."""

    def __init__(self, whole: Progress) -> None:
        self._whole = whole

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()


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
    network: Network, design: Design, options: dict[tuple[int, int], Option], progress: Progress
) -> Option:
    routes, hops = design.route_count, design.max_hops
    stricter = options.get((routes, hops - 1))
    if stricter and not stricter.unserved_count and not (design.time_limit and stricter.cost):
        # With no time left or nothing to save, even a first plan is not worth making.
        return replace(stricter, max_hops=hops, bound=0.0)
    near = [(routes, hops), (routes, hops - 1), (routes + 1, hops), (routes, hops + 1)]
    start = [options[key].relays.tolist() for key in near if key in options]
    return Option.of(place_relays(network, design, progress, start=start))


def _admit(new: Option, options: dict[tuple[int, int], Option]) -> None:
    """Cheap plans pass on to looser options and bounds to stricter ones, whatever the method."""
    own = new.route_count, new.max_hops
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
    if cheaper and other.covers(option):
        option = replace(option, relays=other.relays, cost=other.cost)
    if other.bound > option.bound and other.decided and option.covers(other):
        option = replace(option, bound=other.bound)
    return replace(option, bound=option.cost) if option.bound > option.cost else option
