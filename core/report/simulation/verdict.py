"""A simulation's result in plain sentences, for the log and the report."""

from __future__ import annotations

import math

import numpy as np

from ...analysis.simulation.result import Simulation
from ...analysis.simulation.traffic import Fate
from ...support.translation import tr
from ...support.wording import listing, number

GOOD_DELIVERY = 0.99
_FEW_PACKETS = 100


def percent(share: float) -> str:
    """Only no loss at all reads as 100 %."""
    return f"{number(99.99 if 0.9999 < share < 1 else 100 * share)} %"


def fate_labels() -> dict[Fate, str]:
    return {
        Fate.DELIVERED: tr("Delivered"),
        Fate.QUEUED: tr("Still on their way"),
        Fate.LINK_ERROR: tr("Lost to link errors"),
        Fate.COLLISION: tr("Lost to collisions"),
        Fate.BUSY: tr("Dropped at a busy channel"),
        Fate.QUEUE_FULL: tr("Dropped at a full queue"),
    }


def simulation_verdict(result: Simulation) -> list[str]:
    """The first sentence is the headline."""
    if math.isnan(result.min_delivery):
        return [tr("No packet finished its journey, so there is nothing to measure.")]
    worst = int(np.nanargmin(result.delivery.value))
    sentences = [
        tr("Sensors deliver {share} of their packets on average, at {rate} a second each.").format(
            share=percent(result.mean_delivery.value), rate=number(result.traffic.rate, 6)
        )
    ]
    if result.min_delivery < 1:
        sentences.append(
            tr("The lowest delivery is {share}, from {name} (hops: {hops}).").format(
                share=percent(result.min_delivery),
                name=listing([result.network.nodes.name[result.sensors[worst]]]),
                hops=result.hops[worst],
            )
        )
    if not math.isnan(result.mean_delay.value):
        sentences.append(
            tr(
                "The mean delay is {mean} ms; from every sensor, 99 % of the packets that arrive "
                "do so within {late} ms."
            ).format(
                mean=number(result.mean_delay.value, 1),
                late=number(float(np.nanmax(result.delay_99)), 1),
            )
        )
    if result.min_delivery < GOOD_DELIVERY:
        sentences.append(_advice(result))
    return sentences


def simulation_warnings(result: Simulation) -> list[str]:
    """What the figures leave out, or rest on too little for."""
    warnings = []
    if len(result.unrouted):
        warnings.append(
            tr("Sensors without a route send nothing and are in no figure: {names}.").format(
                names=listing(result.network.nodes.name[result.unrouted])
            )
        )
    if result.sent.min() < _FEW_PACKETS:
        warnings.append(
            tr(
                "The fewest packets that a sensor sent is {count}, too few to judge it by. "
                "Raise DURATION or RUNS."
            ).format(count=result.sent.min())
        )
    return warnings


def _advice(result: Simulation) -> str:
    advice = {
        Fate.LINK_ERROR: tr(
            "Most losses are link errors: more retries, better links or fewer hops would help."
        ),
        Fate.COLLISION: tr(
            "Most losses are collisions: a lower rate, shorter packets, a larger backoff exponent "
            "or another base station would help."
        ),
        Fate.BUSY: tr(
            "Most losses come from a busy channel: a lower rate, shorter packets or another base "
            "station would help."
        ),
        Fate.QUEUE_FULL: tr(
            "Most losses come from full queues: a lower rate, longer queues or another base "
            "station would help."
        ),
    }
    return advice[max(advice, key=lambda fate: result.fates[:, fate].sum())]
