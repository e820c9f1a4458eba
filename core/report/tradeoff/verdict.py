"""A trade-off in plain words."""

from __future__ import annotations

from itertools import groupby

from ...analysis.tradeoff import Option
from ...support.translation import tr
from ...support.wording import number, percent


def tradeoff_verdict(options: list[Option]) -> list[str]:
    if varies_confidence(options):
        return _about_confidence(options)
    rows = by_route_count(options)
    verdict = [_headline(rows[0]), *map(_about_route_count, rows)]
    if options[0].confidence:
        text = tr("Each is the cheapest plan found for a confidence of {confidence}.")
        return [*verdict, text.format(confidence=percent(options[0].confidence))]
    unproven = sum(not option.optimal for option in options)
    if not unproven:
        return [*verdict, tr("Every option is proven optimal.")]
    text = tr(
        "Options not proven optimal: {count} of {all}. A longer TIME_LIMIT may make them cheaper."
    )
    return [*verdict, text.format(count=unproven, all=len(options))]


def varies_confidence(options: list[Option]) -> bool:
    return options[0].confidence != options[-1].confidence


def surest_served(options: list[Option]) -> Option:
    """That of the highest confidence which leaves no more sensors short than the cheapest does."""
    return [each for each in options if each.unserved_count <= options[0].unserved_count][-1]


def _about_confidence(options: list[Option]) -> list[str]:
    def filled(text: str, option: Option) -> str:
        return text.format(
            confidence=percent(option.confidence),
            cost=number(option.cost),
            relays=len(option.relays),
            mean=percent(option.chance),
            short=option.unserved_count,
        )

    best = surest_served(options)
    headline = tr("A confidence of {confidence} can be had for a cost of {cost}.")
    if not best.confidence:
        headline = tr("No confidence tried here was reached for every sensor.")
    cheapest = tr("The cheapest plan costs {cost} (relays: {relays}), at a mean chance of {mean}.")
    reached = tr("For {confidence}, the cost is {cost} (relays: {relays}).")
    missed = tr(
        "For {confidence}, a cost of {cost} (relays: {relays}) leaves sensors short: {short}."
    )
    return [
        filled(headline, best),
        filled(cheapest, options[0]),
        " ".join(filled(missed if each.unserved_count else reached, each) for each in options[1:]),
    ]


def by_route_count(options: list[Option]) -> list[list[Option]]:
    return [list(row) for _, row in groupby(options, lambda option: option.route_count)]


def _headline(row: list[Option]) -> str:
    best = cheapest_of_best_served(row)
    if best.unserved_count:
        return tr("No hop limit up to {hops} serves every sensor.").format(hops=row[-1].max_hops)
    return tr("Every sensor can be served for a cost of {cost}, at a hop limit of {hops}.").format(
        cost=number(best.cost), hops=best.max_hops
    )


def _about_route_count(row: list[Option]) -> str:
    best = cheapest_of_best_served(row)
    first = next(option for option in row if option.unserved_count == best.unserved_count)
    if best.unserved_count:
        text = tr(
            "With a route count of {routes}, a hop limit of {hops} serves all but {unserved}, the "
            "best here, for a cost of {cost} (relays: {relays})."
        )
    else:
        text = tr(
            "With a route count of {routes}, the lowest hop limit here that serves all is {hops}, "
            "for a cost of {cost} (relays: {relays})."
        )
    looser = tr("A hop limit of {hops} lowers that to {cost} (relays: {relays}).")
    return " ".join([_filled(text, first), *([] if best is first else [_filled(looser, best)])])


def cheapest_of_best_served(row: list[Option]) -> Option:
    return min(row, key=lambda option: (option.unserved_count, option.cost))


def _filled(text: str, option: Option) -> str:
    return text.format(
        routes=option.route_count,
        hops=option.max_hops,
        unserved=option.unserved_count,
        cost=number(option.cost),
        relays=len(option.relays),
    )
