"""A plan in plain words, for the log, the report and the panel. Needs only NumPy to import."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...network.nodes import Role
from ...placement.design import Method
from ...placement.plan import Plan, Reason
from ...support.translation import tr
from ...support.warnings import Doubt
from ...support.wording import number, percent
from ..chance import chance_sentences
from ..sentences import service_sentence
from .materials import mast_sentences


def plan_verdict(plan: Plan, warnings: Iterable[str] = ()) -> list[str]:
    """What to buy, how good that is, who is unserved and what would help. Plain text.

    The plan's own warnings, and any further `warnings`, stand before the proof.
    """
    return [sentence for part in verdict_parts(plan, warnings).values() for sentence in part]


def verdict_parts(plan: Plan, warnings: Iterable[str] = ()) -> dict[str, list[str]]:
    """The same sentences under their headings. The first part has none."""
    parts = {
        "": [*_purchase(plan), *map(Doubt.of, dict.fromkeys([*warnings, *plan.warnings]))],
        tr("Could it cost less?"): [_proof(plan)],
        tr("Will it work?"): [
            service_sentence(plan.status, plan.design),
            *_value(plan),
            *chance_sentences(plan),
            *_what_confidence_buys(plan),
        ],
    }
    if plan.unserved_count:
        from .advice import advice_for_unserved

        parts[tr("What is in doubt?")] = list(advice_for_unserved(plan))
    return parts


def _purchase(plan: Plan) -> list[str]:
    """The headline, and the relays that were not the plan's choice."""
    nodes, design = plan.network.nodes, plan.design
    sentences = [_headline(plan), *mast_sentences(nodes, plan.bought)]
    if design.pinned:
        pinned = np.isin(nodes.id[plan.bought], list(design.pinned)).sum()
        sentences.append(tr("Pinned among them: {count}.").format(count=pinned))
    if len(plan.standby):
        text = tr("Standing by among them, for when a link fails: {count}.")
        sentences.append(text.format(count=len(plan.standby)))
    installed = np.count_nonzero(plan.network.nodes.having(Role.INSTALLED))
    if installed:
        text = tr("Installed relays that stay, at no cost: {count}.")
        sentences.append(text.format(count=installed))
    return sentences


def _headline(plan: Plan) -> str:
    relays, bases = plan.relay_count, plan.base_count
    if bases:
        kinds = {
            "bases": tr("1 base station")
            if bases == 1
            else tr("{count} base stations").format(count=bases),
            "relays": tr("1 relay") if relays == 1 else tr("{count} relays").format(count=relays),
        }
        text = (
            tr("Buy {bases} and {relays}, at a cost of {cost}.")
            if relays
            else tr("Buy {bases}, at a cost of {cost}.")
        )
        return text.format(**kinds, cost=number(plan.cost))
    if relays:
        text = (
            tr("Buy 1 relay, at a cost of {cost}.")
            if relays == 1
            else tr("Buy {count} relays, at a cost of {cost}.")
        )
        return text.format(count=relays, cost=number(plan.cost))
    return _why_nothing_is_bought(plan)


def _why_nothing_is_bought(plan: Plan) -> str:
    design, reasons = plan.design, {each.reason for each in plan.left_out.values()}
    if Reason.TIME in reasons:
        return tr("Nothing is bought, as the search ended too soon: give a longer TIME_LIMIT.")
    if Reason.BUDGET in reasons and design.budget is not None:
        text = (
            tr("A budget of {budget} buys nothing that helps.")
            if plan.optimal
            else tr("Nothing that helps was found for a budget of {budget}.")
        )
        return text.format(budget=number(design.budget))
    if Reason.FEWER_ROUTES in reasons:
        text = tr(
            "Nothing is bought, as a sensor adds value only with all {routes} routes: see "
            "ROUTE_COUNT."
        )
        return text.format(routes=design.route_count)
    is_content = bool(reasons & {Reason.NO_VALUE, Reason.SHARE}) and (
        plan.served_value >= _value_asked(plan) * (1 - 1e-9)
    )
    if plan.unserved_count and not is_content:
        if plan.optimal:
            return tr("No relay on the sites offered would help.")
        return tr("No relay was found that would help.")
    if not any(plan.routes.values()):
        return tr("Nothing is bought, as no value is asked for: see SENSOR_VALUE and SERVE_SHARE.")
    return tr("No new relay is needed.")


def _value_asked(plan: Plan) -> float:
    return plan.design.serve_share * math.fsum(plan.network.nodes.worth[plan.sensors])


def _value(plan: Plan) -> list[str]:
    """Only where the plan had to choose whom to serve."""
    design = plan.design
    if not plan.left_out and design.budget is None and design.serve_share == 1:
        return []
    total = math.fsum(plan.network.nodes.worth[plan.sensors])
    text = tr("The value served is {value} of {total} ({share}).")
    share = percent(plan.served_value / total if total else 1)
    parts = [text.format(value=number(plan.served_value), total=number(total), share=share)]
    if plan.served_value < design.serve_share * total * (1 - 1e-9) and design.serve_share < 1:
        text = tr("That falls short of the {share} asked for.")
        parts.append(text.format(share=percent(design.serve_share)))
    if design.budget is not None:
        text = tr("Of the budget of {budget}, {left} is left.")
        parts.append(
            text.format(
                budget=number(design.budget), left=_floor(max(design.budget - plan.cost, 0))
            )
        )
    return [" ".join(parts)]


def _may_serve_more(plan: Plan) -> bool:
    most = min(plan.value_bound, _value_asked(plan))
    return bool(plan.left_out) and plan.served_value < most * (1 - 1e-9)


def _proof_for_nobody(plan: Plan) -> str:
    """What is proven of a plan that serves no sensor. 'Optimal' would sound like praise."""
    if any(plan.routes.values()):
        return tr(
            "No sensor gets all that is asked for. No plan that gives the same service costs less."
        )
    if not plan.left_out:
        return tr("This plan serves no sensor, and no plan within the limits can serve one.")
    if not _value_asked(plan):
        return tr("This plan serves no sensor, so there is nothing to save.")
    return tr("This plan serves no sensor, and no plan within the limits serves any value.")


def _proof(plan: Plan) -> str:
    if plan.optimal and plan.unserved_count == len(plan.sensors):
        return _proof_for_nobody(plan)
    if plan.optimal and plan.left_out:
        if plan.served_value < plan.value_bound:
            return tr("This plan is proven optimal: none that serves the share costs less.")
        return tr(
            "This plan is proven optimal: none within the limits serves more value, and none that "
            "serves as much costs less."
        )
    if _may_serve_more(plan):
        text = tr(
            "This plan is not proven optimal: none within the limits serves more value than "
            "{most}, and none with routes for as much value costs less than {bound}."
        )
        most = number(math.ceil(plan.value_bound * 100 - 1e-6) / 100)
        return text.format(most=most, bound=_floor(plan.lower_bound))
    if plan.optimal:
        return tr("This plan is proven optimal: none that gives the same service costs less.")
    if plan.design.confidence:
        text = tr(
            "This is the cheapest plan found for a confidence of {confidence}. It is not proven "
            "the cheapest, but no plan with these routes costs less than {bound}."
        )
        if math.isclose(plan.lower_bound, plan.cost):
            text = tr("No plan with these routes costs less, but a dearer one may be surer.")
        elif not plan.lower_bound:
            text = tr(
                "This is the cheapest plan found for a confidence of {confidence}. It is not "
                "proven the cheapest."
            )
        return text.format(
            confidence=percent(plan.design.confidence), bound=_floor(plan.lower_bound)
        )
    if math.isclose(plan.lower_bound, plan.cost):
        return tr(
            "No plan that gives the same service costs less, but some sensors may be able to have "
            "more routes."
        )
    text = tr(
        "This plan is not proven optimal: no plan costs less than {bound}, so at most {gap} "
        "({percent} %) could be saved."
    ).format(
        bound=_floor(plan.lower_bound),
        gap=number(math.ceil((plan.cost - plan.lower_bound) * 100 - 1e-6) / 100),
        percent=math.ceil(100 * (plan.cost - plan.lower_bound) / plan.cost - 1e-6),
    )
    if plan.design.method is Method.BEST:
        return " ".join([text, tr("A longer TIME_LIMIT may narrow the gap.")])
    return " ".join([text, tr("METHOD 0 seeks the cheapest plan and its proof.")])


def _floor(bound: float) -> str:
    return number(math.floor(bound * 100 + 1e-6) / 100)


def _what_confidence_buys(plan: Plan) -> list[str]:
    if plan.baseline is None or plan.baseline.cost >= plan.cost or not plan.mean_chance:
        return []
    before = plan.baseline.chance[plan.chance > 0]
    text = tr(
        "Without regard to risk, a cost of {cost} would do (relays: {relays}), but the chance "
        "would be {mean} on average and {least} at the least. The difference costs {extra}."
    )
    return [
        text.format(
            cost=number(plan.baseline.cost),
            relays=np.count_nonzero(~plan.network.nodes.is_base[plan.baseline.relays]),
            mean=percent(before.mean()),
            least=percent(before.min()),
            extra=number(plan.cost - plan.baseline.cost),
        )
    ]
