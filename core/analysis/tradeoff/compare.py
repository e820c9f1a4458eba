"""Plans each option of a trade-off, in one time limit."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from enum import IntEnum
from functools import partial

from ...network.network import Network
from ...network.nodes import Role
from ...network.worlds import sensor_chances
from ...placement.clock import Clock
from ...placement.design import Design, require_chances
from ...placement.place import place_relays
from ...placement.plan import Plan
from ...support.errors import InputError, LimitError
from ...support.progress import Progress
from ...support.translation import tr
from .option import Key, Option, admit

_MOST_OPTIONS = 1000
CONFIDENCES = (0.0, 0.8, 0.9, 0.95, 0.99)
_BUDGETS = 10
_FOR_THE_FULL_PLAN = 0.25  # of the time limit

_Place = Callable[..., Plan]


class Vary(IntEnum):
    HOPS_AND_ROUTES = 0
    CONFIDENCE = 1
    BUDGET = 2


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
    the design's, in that order; or one for each of the `CONFIDENCES`; or one for each tenth of the
    full plan's cost. The design's time limit is for them all. Each plan shares its search with
    `executor`, as in `place_relays`.
    """
    progress = progress or Progress()
    _check(design, min_hops, vary)
    require_chances(network, replace(design, confidence=1) if vary == Vary.CONFIDENCE else design)
    clock = Clock(design.time_limit, progress)
    place = partial(place_relays, network, progress=progress.silent(), executor=executor)
    options: dict[Key, Option] = {}
    if vary == Vary.BUDGET:
        plan = place(replace(design, time_limit=_FOR_THE_FULL_PLAN * design.time_limit))
        progress.check()
        full = Option.of(plan)
        enough = design.serve_share * math.fsum(full.worth)
        full = replace(full, budget=full.cost, enough=enough)
        options[full.key] = full
        pending, clock = _budgets(plan), clock.stage(_FOR_THE_FULL_PLAN, 1)
    else:
        pending = _keys(design, min_hops, vary)
    _plan_each(place, design, pending, options, clock)
    progress.report(1)
    return [_with_own_chances(network, design, options[key]) for key in sorted(options)]


def _check(design: Design, min_hops: int, vary: int) -> None:
    if vary not in list(Vary):
        raise InputError(
            tr("{setting} is {value}.").format(setting="VARY", value=vary),
            tr("Give a number from 0 to {most}.").format(most=len(Vary) - 1),
        )
    if vary == Vary.HOPS_AND_ROUTES:
        _check_range(design, min_hops)
        return
    if vary == Vary.CONFIDENCE:
        problem = tr("VARY 1 tries each confidence at MAX_HOPS, so it cannot honour {setting}.")
        own = "CONFIDENCE", design.confidence > 0
    else:
        design.require_best_method(["VARY 2"])
        problem = tr("VARY 2 tries each budget at MAX_HOPS, so it cannot honour {setting}.")
        own = "BUDGET", design.budget is not None
    for setting, given in (own, ("MIN_HOPS", min_hops != 1)):
        if given:
            raise InputError(problem.format(setting=setting), tr("Leave it out, or choose VARY 0."))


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


def _keys(design: Design, min_hops: int, vary: int) -> list[Key]:
    """Strictest first, because a stricter option's plan is a valid start for a looser one."""
    own = _key_of(design)
    if vary == Vary.CONFIDENCE:
        return [own._replace(confidence=each) for each in reversed(CONFIDENCES)]
    return [
        own._replace(route_count=routes, max_hops=hops)
        for routes in range(design.route_count, 0, -1)
        for hops in range(min_hops, design.max_hops + 1)
    ]


def _budgets(full: Plan) -> list[Key]:
    """Those that pay for the pins. The last is the full plan's cost to the digit."""
    nodes, pins = full.network.nodes, full.design.pinned
    pinned = math.fsum(nodes.cost[row] for row in full.bought if nodes.id[row] in pins)
    tenths = {full.cost * step / _BUDGETS for step in range(1, _BUDGETS)} | {full.cost}
    own = _key_of(full.design)
    return [own._replace(budget=each) for each in sorted(tenths) if each >= pinned * (1 - 1e-13)]


def _key_of(design: Design) -> Key:
    budget = math.inf if design.budget is None else design.budget
    return Key(design.route_count, design.max_hops, design.confidence, budget)


def _plan_each(
    place: _Place, design: Design, pending: list[Key], options: dict[Key, Option], clock: Clock
) -> None:
    """Each gets a first look; the time that is left then goes to those still unproven."""
    # A plan for a confidence is seldom proven, and would only be made twice.
    shares = (0, 1) if pending[0].confidence else (0, 0.5, 1)
    for start, end in zip(shares, shares[1:]):
        round_clock = clock.stage(start, end)
        for done, key in enumerate(pending):
            known = options.get(key)
            if known and (known.optimal or clock.is_up()):
                continue
            seconds = round_clock.remaining / (len(pending) - done)
            settings = key._asdict()
            settings["budget"] = key.budget if key.budget < math.inf else None
            admit(_solved(place, replace(design, **settings, time_limit=seconds), options), options)
            clock.progress.check()
            round_clock.progress.report((done + 1) / len(pending))
        pending = [key for key in pending if not options[key].optimal]


def _solved(place: _Place, design: Design, options: dict[Key, Option]) -> Option:
    own, routes, hops = _key_of(design), design.route_count, design.max_hops
    stricter = options.get(own._replace(max_hops=hops - 1))
    if stricter and not stricter.unserved_count and not (design.time_limit and stricter.cost):
        # With no time left or nothing to save, even a first plan is not worth making.
        return replace(stricter, max_hops=hops, bound=0.0)
    near = [(routes, hops), (routes, hops - 1), (routes + 1, hops), (routes, hops + 1)]
    budgets = sorted({own.budget, *(key.budget for key in options)})
    at = budgets.index(own.budget)
    start = [
        option.bought.tolist()
        for key, option in options.items()
        if key[:2] in near and key.budget in budgets[max(at - 1, 0) : at + 2]
    ]
    return Option.of(place(design, start=start))


def _with_own_chances(network: Network, design: Design, option: Option) -> Option:
    """A plan that was passed on from a stricter option brought that one's chances along."""
    chances = sensor_chances(network, option.bought, option.max_hops, design.shared_error)
    return replace(option, chances=chances[network.nodes.having(Role.SENSOR)])
