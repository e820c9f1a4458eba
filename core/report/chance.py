"""What a plan and an audit say of their chances."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..network.worlds import WEAK, Purpose, Worlds, links_among_built, worlds_with_route
from ..placement.plan import Plan, Status
from ..support.arrays import Ints
from ..support.bit_rows import count_bits
from ..support.translation import tr
from ..support.wording import listing, percent

if TYPE_CHECKING:
    from ..analysis.audit.audit import Audit

_EXAMPLES = 3
_SUSPECTS = 6
_WORLDS = 1024
_ROUTED = (Status.OK, Status.UNSURE, Status.FEWER_ROUTES)


def is_shaky(result: Plan | Audit) -> bool:
    """Whether some sensor has a route, but a low chance that it works."""
    return bool(np.any(result.chance[_counted(result)] < (result.design.confidence or WEAK)))


def _counted(result: Plan | Audit) -> Ints:
    """The sensors with a route or any chance, but for those that the plan leaves out."""
    routed = [s for s, own in result.status.items() if own in _ROUTED and result.chance[s] >= 0]
    sensors = np.union1d(np.flatnonzero(result.chance > 0), np.array(routed, dtype=np.int64))
    return np.setdiff1d(sensors, [s for s, own in result.status.items() if own is Status.LEFT_OUT])


def chance_figure(result: Plan | Audit) -> dict[str, str]:
    """A key figure for a report, where the links have chances."""
    known = not np.isnan(result.mean_chance)
    return {tr("Mean chance"): percent(result.mean_chance)} if known else {}


def chance_sentences(result: Plan | Audit) -> list[str]:
    """Nothing where the links have no chances, or no sensor has any."""
    sensors = _counted(result)
    if not len(sensors):
        return []
    chance = result.chance[sensors]
    if len(sensors) == len(result.status):
        text = tr(
            "Once built, a sensor has a route with a chance of {mean} on average, and {least} at "
            "the least ({name})."
        )
    else:
        text = tr(
            "Once built, those that can have a route have one with a chance of {mean} on average, "
            "and {least} at the least ({name})."
        )
    worst = listing([result.network.nodes.name[sensors[chance.argmin()]]])
    sentences = [text.format(mean=percent(chance.mean()), least=percent(chance.min()), name=worst)]
    if is_shaky(result) and not result.design.confidence:
        text = tr(
            "Do not count on it: for {count} of the sensors the chance is under {weak}. Plan with "
            "a CONFIDENCE such as 0.95, or measure the weak links before you buy."
        )
        sentences.append(text.format(count=np.count_nonzero(chance < WEAK), weak=percent(WEAK)))
    else:
        sentences.append(tr("That leaves out interference, and whatever the map lacks."))
    return [" ".join(sentences)]


def trouble_sentences(result: Plan | Audit, sensors: Ints) -> Iterator[str]:
    """For the least sure of these sensors, the link whose certainty would help each most."""
    network, nodes = result.network, result.network.nodes
    rows = links_among_built(network, result.bought)
    ends, chance = network.links.ends[rows], network.links.chance[rows]
    working = Worlds(network, result.design.shared_error, _WORLDS, Purpose.REPORT).working(rows)

    def worlds_served(sure: Ints) -> Ints:
        tried = working.copy()
        tried[sure] = ~np.uint64(0)
        linked, reached = worlds_with_route(
            ends, tried, nodes.is_base, nodes.forwards, result.design.max_hops
        )
        counts = np.zeros(len(nodes), dtype=np.int64)
        counts[linked] = count_bits(reached)
        return counts

    served = worlds_served(rows[:0])
    gap = np.abs(served[ends[:, 0]] - served[ends[:, 1]])
    troubled: dict[int, list[int]] = {}
    for sensor in sensors[np.argsort(result.chance[sensors], kind="stable")][:_EXAMPLES].tolist():
        # The chance drops across the link that is to blame, to about the sensor's own.
        near = _upstream(ends, served, sensor)
        suspects = near[np.argsort(-gap[near] * (chance[near] < 1), kind="stable")[:_SUSPECTS]]
        gains = [worlds_served(np.array([link]))[sensor] for link in suspects]
        if gains and max(gains) > served[sensor]:
            troubled.setdefault(int(suspects[np.argmax(gains)]), []).append(sensor)
    text = tr("For {sensors}, the trouble is the link from {first} to {second}, at {chance}.")
    for link, own in troubled.items():
        first, second = (listing([name]) for name in nodes.name[ends[link]])
        names = listing(nodes.name[own])
        yield text.format(sensors=names, first=first, second=second, chance=percent(chance[link]))


def _upstream(ends: Ints, served: Ints, sensor: int) -> Ints:
    """The links that lead from the sensor to nodes that are ever as well served or better."""
    arcs = np.concatenate([ends, ends[:, ::-1]])
    rising = served[arcs[:, 1]] >= served[arcs[:, 0]]
    reached, count = np.arange(len(served)) == sensor, 0
    while count < (count := np.count_nonzero(reached)):
        reached[arcs[rising & reached[arcs[:, 0]], 1]] = True
    return np.flatnonzero((rising & reached[arcs[:, 0]]).reshape(2, -1).any(axis=0))
