"""A trade-off in plain words."""

from __future__ import annotations

import math
from itertools import groupby

from ...analysis.tradeoff.option import Option
from ...support.translation import tr
from ...support.wording import number, percent

_MOST_OF_IT = 0.8


def tradeoff_verdict(options: list[Option]) -> list[str]:
    if varies_confidence(options):
        return _about_confidence(options)
    if varies_budget(options):
        verdict = _about_budgets(options)
    else:
        rows = by_route_count(options)
        verdict = [_headline(rows[0]), *map(_about_route_count, rows)]
    if options[0].confidence:
        text = tr("Each is the cheapest plan found for a confidence of {confidence}.")
        return [*verdict, text.format(confidence=percent(options[0].confidence))]
    unproven = sum(not option.optimal for option in options)
    if not unproven and all(each.unserved_count == len(each.service) for each in options):
        return [*verdict, tr("No option serves any sensor.")]
    if not unproven:
        return [*verdict, tr("Every option is proven optimal.")]
    text = tr(
        "Options not proven optimal: {count} of {all}. A longer TIME_LIMIT may make them cheaper."
    )
    if any(option.chooses for option in options):
        text = tr(
            "Options not proven optimal: {count} of {all}. With a longer TIME_LIMIT they may serve "
            "more, or cost less."
        )
    return [*verdict, text.format(count=unproven, all=len(options))]


def varies_confidence(options: list[Option]) -> bool:
    return options[0].confidence != options[-1].confidence


def varies_budget(options: list[Option]) -> bool:
    return options[0].budget != options[-1].budget


def serving_most(options: list[Option]) -> Option:
    """The lowest budget that buys most of the value that the highest does."""
    return next(each for each in options if each.served >= _MOST_OF_IT * options[-1].served)


def _about_budgets(options: list[Option]) -> list[str]:
    full, most = options[-1], serving_most(options)
    total = math.fsum(full.worth)
    text = tr("A cost of {cost} ({kinds}) serves a value of {value} of {total}.")
    sentences = [
        text.format(
            cost=number(each.cost),
            kinds=_kinds(each),
            value=number(each.served),
            total=number(total),
        )
        for each in (most, full)
    ]
    if most.served >= full.served:
        return sentences[:1]
    text = tr("So the last {value} of value takes {share} of the full plan's cost.")
    share = percent(1 - most.cost / full.cost)
    return [*sentences, text.format(value=number(full.served - most.served), share=share)]


def _kinds(option: Option) -> str:
    text = (
        tr("bases: {bases}, relays: {relays}") if len(option.new_bases) else tr("relays: {relays}")
    )
    return text.format(bases=len(option.new_bases), relays=len(option.relays))


def surest_served(options: list[Option]) -> Option:
    """That of the highest confidence which leaves no more sensors short than the cheapest does."""
    return [each for each in options if each.shortfall <= options[0].shortfall][-1]


def _about_confidence(options: list[Option]) -> list[str]:
    def filled(text: str, option: Option) -> str:
        return text.format(
            confidence=percent(option.confidence),
            cost=number(option.cost),
            kinds=_kinds(option),
            mean=percent(option.chance),
            short=option.unserved_count,
        )

    best = surest_served(options)
    headline = tr("A confidence of {confidence} can be had for a cost of {cost}.")
    if not best.confidence:
        headline = tr("No confidence tried here was reached for every sensor.")
    cheapest = tr("The cheapest plan costs {cost} ({kinds}), at a mean chance of {mean}.")
    reached = tr("For {confidence}, the cost is {cost} ({kinds}).")
    missed = tr("For {confidence}, a cost of {cost} ({kinds}) leaves sensors short: {short}.")
    return [
        filled(headline, best),
        filled(cheapest, options[0]),
        " ".join(filled(missed if each.shortfall else reached, each) for each in options[1:]),
    ]


def by_route_count(options: list[Option]) -> list[list[Option]]:
    return [list(row) for _, row in groupby(options, lambda option: option.route_count)]


def _headline(row: list[Option]) -> str:
    best = cheapest_of_best_served(row)
    if best.chooses:
        text = tr(
            "A value of {value} of {total} can be served for {cost}, at a hop limit of {hops}."
        )
        return _filled(text, best)
    if best.unserved_count:
        return tr("No hop limit up to {hops} serves every sensor.").format(hops=row[-1].max_hops)
    return tr("Every sensor can be served for a cost of {cost}, at a hop limit of {hops}.").format(
        cost=number(best.cost), hops=best.max_hops
    )


def _about_route_count(row: list[Option]) -> str:
    best = cheapest_of_best_served(row)
    first = next(option for option in row if option.shortfall == best.shortfall)
    if first.chooses:
        text = tr(
            "With a route count of {routes}, a hop limit of {hops} serves a value of {value}, for "
            "a cost of {cost} ({kinds})."
        )
    elif first.unserved_count:
        text = tr(
            "With a route count of {routes}, a hop limit of {hops} serves all but {unserved}, the "
            "best here, for a cost of {cost} ({kinds})."
        )
    else:
        text = tr(
            "With a route count of {routes}, the lowest hop limit here that serves all is {hops}, "
            "for a cost of {cost} ({kinds})."
        )
    looser = tr("A hop limit of {hops} lowers that to {cost} ({kinds}).")
    return " ".join([_filled(text, first), *([] if best is first else [_filled(looser, best)])])


def cheapest_of_best_served(row: list[Option]) -> Option:
    return min(row, key=lambda option: (option.shortfall, option.cost))


def _filled(text: str, option: Option) -> str:
    return text.format(
        routes=option.route_count,
        hops=option.max_hops,
        unserved=option.unserved_count,
        value=number(option.served),
        total=number(math.fsum(option.worth)),
        cost=number(option.cost),
        kinds=_kinds(option),
    )
