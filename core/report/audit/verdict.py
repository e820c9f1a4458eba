"""An audit in plain words."""

from __future__ import annotations

import numpy as np

from ...analysis.audit.audit import Audit
from ...network.nodes import Role
from ...placement.plan import Status
from ...support.arrays import Ints
from ...support.translation import tr
from ...support.wording import listing
from ..chance import chance_sentences, trouble_sentences
from ..sentences import hop_limit_sentence, sensors_by_status, service_sentence, status_sentence


def audit_verdict(audit: Audit) -> list[str]:
    """What survives a failure, who is unserved and what would help. Plain text."""
    nodes, design = audit.network.nodes, audit.design
    verdict = [
        _headline(audit),
        service_sentence(audit.status, design),
        *chance_sentences(audit),
    ]
    if len(audit.weak_points):
        worst = audit.weak_points[0]
        text = tr(
            "The weakest point is {name} (node {node}), which would cut off {count} of them. A "
            "plan with ROUTE_COUNT 2 avoids weak points wherever the candidate sites allow."
        )
        name = listing([nodes.name[worst]])
        verdict.append(text.format(name=name, node=nodes.id[worst], count=audit.cut_off[worst]))
    for status, sensors in sensors_by_status(audit.status).items():
        advice = _advice(audit, status, sensors)
        verdict.append(" ".join([status_sentence(status, nodes.name[sensors]), *advice]))
    if audit.unserved_count and not len(audit.relays) and nodes.having(Role.CANDIDATE).any():
        verdict.append(tr("No candidate was taken as built. Give a plan's relays as RELAYS."))
    if audit.unserved_count and not len(audit.new_bases) and nodes.having(Role.BASE_SITE).any():
        verdict.append(tr("No base site was taken as built. Give a plan's NEW_BASES too."))
    return verdict


def _headline(audit: Audit) -> str:
    count = len(audit.weak_points)
    if count == 1:
        return tr("The network has 1 weak point, whose failure cuts other sensors off.")
    if count:
        text = tr("The network has {count} weak points: if one fails, other sensors are cut off.")
        return text.format(count=count)
    if not audit.routes.any():
        return tr("No sensor has a route within the hop limit.")
    if audit.unserved_count:
        return tr("Some sensors are unserved, but no single relay or sensor cuts another off.")
    return tr("The network survives the failure of any one relay or sensor.")


def _advice(audit: Audit, status: Status, sensors: Ints) -> list[str]:
    if status is Status.UNSURE:
        return list(trouble_sentences(audit, sensors))
    advice = [hop_limit_sentence(audit.hops[sensors])] if status is Status.TOO_FAR else []
    least = audit.min_hops[sensors]
    curable = (audit.routes[sensors] == 0) & (least > 0) & (least <= audit.design.max_hops)
    if curable.any():
        text = tr("More relays on the candidate sites would give a route to {count} of them.")
        advice.append(text.format(count=np.count_nonzero(curable)))
    return advice
