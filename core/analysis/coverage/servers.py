"""The built nodes that can take one more sensor, and what that sensor is like."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...network.network import Network
from ...network.nodes import Nodes, Role
from ...network.worlds import links_among_built
from ...reading.quantities import DECIBELS, LENGTH, parse_number
from ...site import defaults
from ...support.arrays import Ints
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import listing
from ..audit.graph import hops_to_base


@dataclass(frozen=True)
class Probe:
    """The sensor that is tried in each cell: metres, dBi and dBm, NaN for the radio's own."""

    height: float
    gain: float
    power: float

    @classmethod
    def of(cls, height: Any, gain: Any, power: Any) -> Probe:
        values = []
        for setting, given, quantity, least, most in (
            ("SENSOR_HEIGHT", height, LENGTH, 0, 100_000),
            ("SENSOR_GAIN", gain, DECIBELS, -defaults.MOST_GAIN, defaults.MOST_GAIN),
            ("SENSOR_POWER", power, DECIBELS, -defaults.MOST_POWER, defaults.MOST_POWER),
        ):
            try:
                values.append(parse_number(given, quantity))
            except InputError as error:
                raise InputError(f"{setting}: {error.problem}", error.remedy) from None
            if values[-1] < least or values[-1] > most:
                raise InputError(
                    tr("{setting} is {value}.").format(setting=setting, value=given),
                    tr("Give a number from {least:g} to {most:g}.").format(least=least, most=most),
                )
        probe = cls(*values)
        usual = defaults.ANTENNA_HEIGHT[Role.SENSOR]
        return replace(probe, height=usual) if np.isnan(probe.height) else probe


@dataclass(frozen=True, eq=False)
class Servers:
    """`rows` are in `nodes`. `network` and each server's `hops` to a base need the links.

    `idle` are the rows of built relays that have no route, or no hop to spare.
    """

    nodes: Nodes
    network: Network | None
    bought: Ints
    max_hops: int
    rows: Ints
    hops: Ints
    idle: Ints

    @classmethod
    def of(cls, given: Network | Nodes, bought: Ints, max_hops: int, progress: Progress) -> Servers:
        nodes, network = (given.nodes, given) if isinstance(given, Network) else (given, None)
        built = nodes.built(bought)
        bases, hops = built & nodes.is_base, np.zeros(len(nodes), dtype=np.int64)
        if network is not None:
            ends = network.links.ends[links_among_built(network, bought)]
            hops = hops_to_base(ends, bases, nodes.forwards)
        serves = bases | (built & nodes.forwards & (hops >= 0) & (hops < max_hops))
        if not serves.any():
            raise InputError(
                tr("No base station is among the built NODES, so nothing hears a sensor."),
                tr("Give the plan's NEW_BASES, or NODES with one whose role is 'base'."),
            )
        rows = np.flatnonzero(serves)
        idle = np.flatnonzero(built & ~serves & ~nodes.having(Role.SENSOR))
        return cls(
            _placed(nodes, rows, progress), network, bought, max_hops, rows, hops[rows], idle
        )

    def __len__(self) -> int:
        return len(self.rows)


def _placed(nodes: Nodes, rows: Ints, progress: Progress) -> Nodes:
    """With a height for every node. Those at these rows must have a position."""
    lost = rows[np.isnan(nodes.xy[rows]).any(axis=1)]
    if len(lost):
        raise InputError(
            tr("In NODES, {names} has no position.").format(names=listing(nodes.name[lost])),
            tr("Give a layer of points, such as the one from 'Build links'."),
        )
    unknown = rows[np.isnan(nodes.height[rows])]
    if len(unknown):
        text = tr("NODES has no height for {names}. They take the default of their role.")
        progress.warn(text.format(names=listing(nodes.name[unknown])))
    roles = np.where(nodes.is_base, Role.BASE, nodes.role).tolist()
    usual = [defaults.ANTENNA_HEIGHT[Role(role)] for role in roles]
    return replace(nodes, height=np.where(np.isnan(nodes.height), usual, nodes.height))
