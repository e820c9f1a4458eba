"""A plan in plain words, for the log, the report and the panel. Needs only NumPy to import."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...network.nodes import Role
from ...placement.design import Method
from ...placement.plan import Plan
from ...support.translation import tr
from ...support.warnings import Doubt
from ...support.wording import number, percent
from ..chance import chance_sentences
from ..sentences import service_sentence


def plan_verdict(plan: Plan, warnings: Iterable[str] = ()) -> list[str]:
    """What to buy, how good that is, who is unserved and what would help. Plain text.

    The plan's own warnings, and any further `warnings`, stand before the proof.
    """
    verdict = [
        *_purchase(plan),
        *map(Doubt.of, dict.fromkeys([*warnings, *plan.warnings])),
        _proof(plan),
        service_sentence(plan.status, plan.design),
        *chance_sentences(plan),
        *_what_confidence_buys(plan),
    ]
    if plan.unserved_count:
        from .advice import advice_for_unserved

        verdict += advice_for_unserved(plan)
    return verdict


def _purchase(plan: Plan) -> list[str]:
    """The headline, and the relays that were not the plan's choice."""
    if not plan.relay_count:
        hopeless = plan.unserved_count and plan.optimal
        text = (
            tr("No relay on the sites offered would help.")
            if hopeless
            else tr("No new relay is needed.")
        )
    elif plan.relay_count == 1:
        text = tr("Buy 1 relay, at a cost of {cost}.")
    else:
        text = tr("Buy {count} relays, at a cost of {cost}.")
    sentences = [text.format(count=plan.relay_count, cost=number(plan.cost))]
    if plan.design.pinned:
        sentences.append(tr("Pinned among them: {count}.").format(count=len(plan.design.pinned)))
    if len(plan.standby):
        text = tr("Standing by among them, for when a link fails: {count}.")
        sentences.append(text.format(count=len(plan.standby)))
    installed = np.count_nonzero(plan.network.nodes.having(Role.INSTALLED))
    if installed:
        text = tr("Installed relays that stay, at no cost: {count}.")
        sentences.append(text.format(count=installed))
    return sentences


def _proof(plan: Plan) -> str:
    if plan.optimal:
        return tr("This plan is proven optimal: none that gives the same service costs less.")
    if plan.design.confidence:
        text = tr(
            "This is the cheapest plan found for a confidence of {confidence}. It is not proven "
            "the cheapest, but no plan with these routes costs less than {bound}."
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
            relays=len(plan.baseline.relays),
            mean=percent(before.mean()),
            least=percent(before.min()),
            extra=number(plan.cost - plan.baseline.cost),
        )
    ]
