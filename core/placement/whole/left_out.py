"""Why each sensor was left out, and what it would cost to add."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...support.arrays import Floats
from ..clock import Clock
from ..plan import LeftOut, Reason
from .repair import Repair


def explain(
    repair: Repair, sensors: Iterable[int], worth: Floats, clock: Clock
) -> dict[int, LeftOut]:
    """Each price is for that sensor alone, on top of the plan. The nearest are priced first.

    `worth` is as the user gave it; the search gives none to a sensor that is short of routes.
    """
    layout, problem = repair.layout, repair.layout.problem
    terms = problem.terms
    found: dict[int, LeftOut] = {}
    is_enough = layout.value >= terms.enough - problem.slack
    is_closed = (problem.plain.forwards | problem.plain.is_base) & ~problem.passes
    is_limited = problem.has_capacities or bool(is_closed.any())
    for sensor in sorted(sensors, key=lambda sensor: layout.depths[sensor]):
        price, before = math.nan, layout.cost
        is_tried = bool(problem.wanted[sensor]) and not (found and clock.is_up())
        if is_tried and repair.serve(sensor, math.inf):
            price = max(layout.cost - before, 0.0)
        layout.undo(0)
        if not problem.wanted[sensor]:
            reason = Reason.CONFLICT
        elif not terms.worth[sensor]:
            reason = Reason.FEWER_ROUTES if worth[sensor] else Reason.NO_VALUE
        elif is_enough:
            reason = Reason.SHARE
        elif before + price > terms.budget or (not is_tried and math.isfinite(terms.budget)):
            reason = Reason.BUDGET
        elif math.isnan(price):
            reason = Reason.CAPACITY if is_limited else Reason.CONFLICT
        elif problem.wanted[sensor] < problem.plain.route_count:
            reason = Reason.FEWER_ROUTES
        else:
            reason = Reason.TIME
        found[sensor] = LeftOut(reason, price)
    return found
