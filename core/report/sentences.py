"""Sentences that the verdicts on a plan and on an audit share."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..placement.design import Design
from ..placement.plan import Status
from ..support.arrays import Ints, Texts
from ..support.translation import tr
from ..support.wording import listing


def sensors_by_status(status: Mapping[int, Status]) -> dict[Status, Ints]:
    """The rows of the unserved sensors, for each status that occurs."""
    groups = {kind: sorted(s for s, own in status.items() if own is kind) for kind in Status}
    return {kind: np.array(rows) for kind, rows in groups.items() if rows and kind is not Status.OK}


def service_sentence(status: Mapping[int, Status], design: Design) -> str:
    routed = sum(own in (Status.OK, Status.UNSURE) for own in status.values())
    if design.route_count == 1:
        text = tr("{served} of {sensors} sensors have a route within the hop limit of {hops}.")
    else:
        text = tr(
            "{served} of {sensors} sensors have {routes} independent routes within the hop limit "
            "of {hops}."
        )
    return text.format(
        served=routed, sensors=len(status), routes=design.route_count, hops=design.max_hops
    )


def status_sentence(status: Status, names: Texts) -> str:
    """Names the sensors that share a status other than `ok`."""
    text = {
        Status.TOO_FAR: tr("Unserved sensors ({count}), past the hop limit: {names}."),
        Status.UNREACHABLE: tr(
            "Unserved sensors ({count}), with no chain of links to a base: {names}."
        ),
        Status.FEWER_ROUTES: tr("Sensors ({count}) with fewer routes than asked for: {names}."),
        Status.UNDECIDED: tr(
            "With a further route neither found nor ruled out ({count}): {names}."
        ),
        Status.UNSURE: tr("With routes, but less sure than asked ({count}): {names}."),
        Status.LEFT_OUT: tr("Left out ({count}): {names}."),
    }[status]
    return text.format(count=len(names), names=listing(names))


def hop_limit_sentence(needed_hops: Ints) -> str:
    """The limit that reaches all of these sensors, and the first that reaches any."""
    least, most = needed_hops.min(), needed_hops.max()
    if least == most:
        return tr("A hop limit of {hops} would allow a route.").format(hops=most)
    return tr(
        "A hop limit of {least} would give a route to {count} of them, and one of {most} to all."
    ).format(least=least, count=np.count_nonzero(needed_hops == least), most=most)
