"""Why sensors were left out, and what it would cost to add them."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...placement.plan import Plan, Reason
from ...support.arrays import Ints
from ...support.translation import tr
from ...support.wording import listing, number

_EXAMPLES = 3


def reason_labels() -> dict[Reason, str]:
    return {
        Reason.BUDGET: tr("the budget does not stretch to it"),
        Reason.SHARE: tr("the share is reached without it"),
        Reason.CAPACITY: tr("the nodes that it needs are full"),
        Reason.CONFLICT: tr("it needs another option of a site, or neighbours that it cannot have"),
        Reason.NO_VALUE: tr("its value is 0"),
        Reason.FEWER_ROUTES: tr("it cannot have all its routes, so it adds no value"),
        Reason.TIME: tr("the search ended too soon"),
    }


def left_out_sentences(plan: Plan, sensors: Ints) -> Iterator[str]:
    names, left_out = plan.network.nodes.name, plan.left_out
    by_reason = {
        why: [s for s in sensors.tolist() if s in left_out and left_out[s].reason is why]
        for why in Reason
    }
    for why, label in reason_labels().items():
        if len(by_reason[why]) == len(sensors):
            yield tr("In each case, {why}.").format(why=label)
        elif by_reason[why]:
            yield tr("For {names}, {why}.").format(
                names=listing(names[by_reason[why]], 3), why=label
            )
    if by_reason[Reason.CAPACITY]:
        yield tr("Higher capacities, or more base stations or candidate sites, would make room.")
    priced = sorted((own.cost, s) for s, own in left_out.items() if not math.isnan(own.cost))
    if priced and not any(plan.routes.values()):
        text = tr("The first sensor, {name}, would take a budget of {cost}.")
        yield text.format(
            name=listing([names[priced[0][1]]]), cost=_ceiling(plan.cost + priced[0][0])
        )
    elif priced:
        each = tr("{name} for {cost}")
        offers = [
            each.format(name=listing([names[s]]), cost=_ceiling(c)) for c, s in priced[:_EXAMPLES]
        ]
        text = tr("The cheapest to add, each alone and on top of this plan: {offers}.")
        yield text.format(offers=", ".join(offers))


def _ceiling(cost: float) -> str:
    return number(math.ceil(cost * 100 - 1e-6) / 100)
