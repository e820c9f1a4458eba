"""A check of the rules in plain words."""

from __future__ import annotations

import numpy as np

from ...analysis.rules.check import RuleCheck
from ...support.translation import tr
from ...support.warnings import Doubt
from ...support.wording import listing
from ...technology.advice import duration, share
from ...technology.profile import Access


def rules_verdict(check: RuleCheck) -> list[str]:
    """Each broken rule with its nodes and its remedy, after a headline. Plain text."""
    names = check.network.nodes.name
    verdict = [_headline(check), *map(Doubt.of, check.warnings)]
    for breach in check.breaches:
        text = tr("{rule}: broken at {names}. {remedy}")
        verdict.append(
            text.format(rule=breach.rule, names=listing(names[breach.rows]), remedy=breach.remedy)
        )
    if check.deployment.profile.access is Access.FLOODING:
        row = int(np.nanargmax(check.channel))
        text = tr("The channel is busiest at {name}: in use {part} of the time.")
        verdict.append(text.format(name=listing([names[row]]), part=share(check.channel[row])))
    if (life := check.min_lifetime) is not None:
        text = tr("The first battery to run out, that of {name}, lasts {life} on its radio alone.")
        name = listing([names[np.nanargmin(check.life)]])
        verdict.append(text.format(name=name, life=duration(life)))
    return verdict


def _headline(check: RuleCheck) -> str:
    if not check.layout.routes and not check.broken_count:
        text = tr("No sensor has a route, so the rules of {choice} say little.")
    elif not check.broken_count and check.layout.unrouted.any():
        text = tr("The network keeps the rules of {choice}, but some sensors have no route.")
    elif not check.broken_count:
        text = tr("The network keeps the rules of {choice}.")
    elif check.broken_count == 1:
        text = tr("1 node breaks the rules of {choice}.")
    else:
        text = tr("{count} nodes break the rules of {choice}.")
    return text.format(count=check.broken_count, choice=check.deployment.label)
