"""Checks a plan, or a layout made by hand, against the rules of a technology."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...network.network import Network
from ...network.table import Table, null_if_negative
from ...network.tables import node_table
from ...support.arrays import Floats, Ints, Texts
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import WarningLog
from ...support.wording import listing
from ...technology.advice import packet_warnings, share
from ...technology.deployment import Deployment
from ..routes import all_routes, first_fault
from .layout import BuiltLayout
from .radio_use import GATEWAY_CHANNELS, RadioUse
from .rules import Breach, Rules

_BEARABLE_COLLISIONS = 0.1


@dataclass(frozen=True, eq=False)
class RuleCheck:
    """Arrays have a value for each node, and NaN where it does not apply.

    `duty` and `channel` are shares of the time, and `life` is in years, NaN on mains. `rules` are
    all that were checked.
    """

    network: Network
    deployment: Deployment
    layout: BuiltLayout
    load: Ints
    duty: Floats
    channel: Floats
    life: Floats
    rules: tuple[Breach, ...]
    warnings: tuple[str, ...]

    @property
    def breaches(self) -> list[Breach]:
        return [rule for rule in self.rules if len(rule.rows)]

    @cached_property
    def broken(self) -> Texts:
        """The rules that each node breaks, in words; empty if none."""
        words = np.full(len(self.load), "", dtype=object)
        for breach in self.breaches:
            for row, finding in zip(breach.rows.tolist(), breach.findings):
                words[row] = f"{words[row]}; {breach.rule} ({finding})".removeprefix("; ")
        return words

    @property
    def broken_count(self) -> int:
        """The nodes that break a rule."""
        return int(np.count_nonzero(self.broken != ""))

    @property
    def min_lifetime(self) -> float | None:
        """In years; None if no node has a battery."""
        least = float(np.fmin.reduce(self.life))
        return None if math.isnan(least) else least

    def table(self) -> Table:
        """A point for each built node."""
        remedies = np.full(len(self.load), "", dtype=object)
        for breach in self.breaches:
            for row in breach.rows.tolist():
                if breach.remedy not in remedies[row]:
                    remedies[row] = f"{remedies[row]} {breach.remedy}".lstrip()
        rows, hops = np.flatnonzero(self.layout.built), self.layout.hops
        points = node_table(self.network.nodes, rows)
        columns = {
            **{name: points.columns[name] for name in ("node", "role", "name")},
            "hops": null_if_negative(np.where(hops > 0, hops, -1)[rows]),
            **{name: getattr(self, name)[rows] for name in ("load", "duty", "channel", "life")},
            "broken": self.broken[rows],
            "remedy": remedies[rows],
        }
        return Table(columns, points.shapes)


def check_rules(
    network: Network,
    routes: Any,
    deployment: Deployment,
    relays: ArrayLike | None = None,
    progress: Progress | None = None,
) -> RuleCheck:
    """`routes` is a plan's `routes`, a ROUTES table, or routes as rows of nodes from the sensor.

    `relays` are the rows of the bought nodes. Those on a route need not be listed.
    """
    log = WarningLog(progress, network.warnings)
    bought = np.asarray(() if relays is None else relays, dtype=np.int64)
    layout = BuiltLayout(network, _listed(network, routes), bought)
    use = RadioUse(network.nodes, layout, deployment, log)
    rules = tuple(Rules(network.nodes, layout, use, deployment).apply())
    for text in (*packet_warnings(deployment), *_doubts(network, layout, use, deployment)):
        log.warn(text)
    if relays is None and _may_lack_relays(network, layout, deployment):
        log.warn(
            tr(
                "Only the candidates on a route were taken as built. If the plan has further "
                "relays, such as those bought as neighbours, give its RELAYS too."
            )
        )
    figures = use.load, use.duty, use.channel, use.life
    return RuleCheck(network, deployment, layout, *figures, rules, log.doubts)


def _listed(network: Network, routes: Any) -> list[tuple[int, ...]]:
    if hasattr(routes, "columns"):
        return all_routes(network, routes)
    given: Iterable[Any] = routes
    if isinstance(routes, Mapping):
        given = (route for own in routes.values() for route in own)
    listed = [tuple(map(int, route)) for route in given]
    if any(not 0 <= node < len(network.nodes) for route in listed for node in route):
        raise InputError(
            tr("A route runs outside the {count} nodes.").format(count=len(network.nodes)),
            tr("Give each node as its row, counted from 0."),
        )
    if fault := first_fault(network, listed, any_node_forwards=True):
        raise fault[1]
    return listed


def _may_lack_relays(network: Network, layout: BuiltLayout, deployment: Deployment) -> bool:
    """Whether a device that is short of neighbours has an unbuilt site in range."""
    if not (least := deployment.profile.neighbours):
        return False
    is_short = layout.built & ~layout.is_base & (layout.neighbours(layout.built) < least.value)
    ends = network.links.ends
    return bool(np.any(is_short[ends] & ~layout.built[ends[:, ::-1]]))


def _doubts(
    network: Network, layout: BuiltLayout, use: RadioUse, deployment: Deployment
) -> Iterator[str]:
    names = network.nodes.name
    if layout.unrouted.any():
        text = tr("Sensors without a route, whose packets no node carries ({count}): {names}.")
        yield text.format(count=layout.unrouted.sum(), names=listing(names[layout.unrouted]))
    if advised := deployment.profile.channel_use:
        if (crowded := use.channel > advised.value).any():
            yield tr(
                "The channel is in use up to {most} of the time, past the advised {advised}, so "
                "packets will collide or be held back. Nodes affected: {count}."
            ).format(
                most=share(float(np.nanmax(use.channel))),
                advised=share(advised.value),
                count=crowded.sum(),
            )
        return
    # Pure ALOHA: a packet survives if no other starts within its own length before or after.
    lost = -np.expm1(-2 * use.channel)
    if (crowded := lost > _BEARABLE_COLLISIONS).any():
        yield tr(
            "Up to {lost} of the packets may collide at these gateways, with {channels} channels "
            "and one spreading factor: {names}. Add gateways, or send less often or faster."
        ).format(
            lost=share(np.nanmax(lost)), channels=GATEWAY_CHANNELS, names=listing(names[crowded])
        )
