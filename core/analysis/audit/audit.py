"""What an existing network survives: each sensor's routes, and the nodes that must not fail."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...network.bought import bought_rows
from ...network.network import Network
from ...network.nodes import Role
from ...network.worlds import sensor_chances
from ...placement.design import Design, require_chances
from ...placement.plan import SensorChances, Status
from ...support.arrays import UNSTATED, Floats, Ints, fill_unstated, freeze
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from .graph import BuiltNetwork, hops_to_base
from .routes import RouteCounter


@dataclass(frozen=True, eq=False)
class Audit(SensorChances):
    """Nodes are rows of `network.nodes`; `relays` and `new_bases` are the sites taken as built.

    The other arrays have a value for each node. `routes` counts a sensor's disjoint routes within
    the hop limit, up to the route count. `hops` is the fewest hops to a base in the built network
    and `min_hops` the same with every candidate built, or -1. `cut_off` counts the other sensors
    that lose their last route when the node alone fails; bases are taken never to fail.
    `chance` is a sensor's probability of a route, and NaN where the links have no chances.
    """

    network: Network
    design: Design
    relays: Ints
    status: Mapping[int, Status]
    routes: Ints
    hops: Ints
    min_hops: Ints
    cut_off: Ints
    chance: Floats = UNSTATED
    new_bases: Ints = UNSTATED

    def __post_init__(self) -> None:
        fill_unstated(self, 0, new_bases=0)
        freeze(self, relays=np.int64, new_bases=np.int64, routes=np.int64, cut_off=np.int64)
        fill_unstated(self, len(self.hops), chance=np.nan)
        freeze(self, hops=np.int64, min_hops=np.int64, chance=float)

    @property
    def bought(self) -> Ints:
        return np.union1d(self.relays, self.new_bases)

    @property
    def unserved_count(self) -> int:
        return sum(status is not Status.OK for status in self.status.values())

    @property
    def weak_points(self) -> Ints:
        """The nodes that cut sensors off, the worst first."""
        rows = np.flatnonzero(self.cut_off)
        return rows[np.argsort(-self.cut_off[rows], kind="stable")]


def audit_network(
    network: Network,
    relays: ArrayLike = (),
    design: Design | None = None,
    progress: Progress | None = None,
    *,
    new_bases: ArrayLike = (),
) -> Audit:
    """Audit the nodes in the field, and the sites at the rows `relays` and `new_bases`.

    Of `design`, the hop limit, the route count, the confidence and the shared error matter.
    """
    design, progress = design or Design(), progress or Progress()
    nodes = network.nodes
    if not nodes.is_base.any() or not nodes.having(Role.SENSOR).any():
        raise InputError(
            tr("The nodes lack a base or a sensor."),
            tr("An audit needs a node with the role 'base' and one with the role 'sensor'."),
        )
    require_chances(network, design)
    bought = bought_rows(nodes, relays, new_bases)
    if not np.any(nodes.is_base & nodes.built(bought)):
        progress.warn(tr("No base station is built. Give the plan's NEW_BASES too."))
    built = BuiltNetwork(network, bought, design.max_hops)
    counter = RouteCounter(built, design.route_count)

    chance = sensor_chances(network, bought, design.max_hops, design.shared_error)
    cut_off = np.zeros(len(nodes), dtype=np.int64)
    for node in _watched(np.flatnonzero(np.array(built.depth) > 0), progress.part(0, 0.3)):
        lost = built.cut_off_by(node)
        cut_off[node] = len(lost)
        counter.limit(lost, 1)

    routes, status = np.zeros(len(nodes), dtype=np.int64), {}
    for sensor in _watched(np.flatnonzero(nodes.having(Role.SENSOR)), progress.part(0.3, 1)):
        found, most = counter.count(sensor)
        routes[sensor] = found
        if not found:
            status[sensor] = Status.TOO_FAR if built.depth[sensor] > 0 else Status.UNREACHABLE
        elif found == design.route_count:
            status[sensor] = Status.OK.given(chance[sensor], design.confidence)
        else:
            status[sensor] = Status.FEWER_ROUTES if found == most else Status.UNDECIDED

    min_hops = hops_to_base(network.links.ends, nodes.is_base, nodes.forwards)
    relays, new_bases = bought[~nodes.is_base[bought]], bought[nodes.is_base[bought]]
    hops = np.array(built.depth)
    return Audit(
        network, design, relays, status, routes, hops, min_hops, cut_off, chance, new_bases
    )


def _watched(rows: Ints, progress: Progress) -> Iterator[int]:
    for done, row in enumerate(rows.tolist()):
        progress.check()
        if done % 64 == 0:
            progress.report(done / len(rows))
        yield row
