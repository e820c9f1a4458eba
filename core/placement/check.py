"""The check that every plan passes. It shares no code with the methods that it checks."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..network.network import Network
from ..network.nodes import Role
from ..support.arrays import Floats, Ints
from ..support.errors import InvalidPlanError
from ..support.translation import tr
from .design import Design

_Routes = Mapping[int, Sequence[Sequence[int]]]


def check_plan(
    network: Network,
    design: Design,
    relays: Ints,
    routes: _Routes,
    status: Mapping[int, str],
    lower_bound: float,
    optimal: bool,
    chance: Floats,
) -> None:
    """Raise `InvalidPlanError`, naming the broken rule, unless the plan is what it claims."""
    sensors = set(np.flatnonzero(network.nodes.having(Role.SENSOR)).tolist())
    _require(set(routes) == sensors == set(status), "every-sensor-listed")
    _check_routes(network, design, routes)
    _check_relays(network, design, relays, routes)
    for sensor, own in routes.items():
        if not own:
            allowed = ["too_far", "unreachable"]
        elif len(own) < design.route_count:
            allowed = ["fewer_routes", "undecided"]
        else:
            sure = not design.confidence or chance[sensor] >= design.confidence
            allowed = ["ok" if sure else "unsure"]
        _require(status[sensor] in allowed, "status-matches-routes")
    cost = math.fsum(network.nodes.cost[relays])
    meets = math.isclose(lower_bound, cost, rel_tol=1e-9)
    _require(meets or 0 <= lower_bound < cost, "bound-below-cost")
    _require(not optimal or (meets and "undecided" not in status.values()), "optimal-is-proven")


def _check_routes(network: Network, design: Design, routes: _Routes) -> None:
    is_base = network.nodes.having(Role.BASE).tolist()
    forwards = network.nodes.forwards.tolist()
    steps: set[tuple[int, int]] = set()
    for sensor, own in routes.items():
        hops = [len(route) - 1 for route in own]
        inner = [node for route in own for node in route[1:-1]]
        _require(len(own) <= design.route_count, "route-count")
        _require(all(1 <= count <= design.max_hops for count in hops), "hop-limit")
        _require(hops == sorted(hops), "shortest-first")
        _require(all(route[0] == sensor and is_base[route[-1]] for route in own), "route-ends")
        _require(len({*inner, sensor}) == len(inner) + 1, "node-disjoint")
        _require(len(set(map(tuple, own))) == len(own), "direct-link-once")
        _require(all(forwards[node] and not is_base[node] for node in inner), "forwarding")
        steps.update(step for route in own for step in zip(route, route[1:]))
    _require(bool(np.all(network.links.rows_of(list(steps)) >= 0)), "links-exist")


def _check_relays(network: Network, design: Design, relays: Ints, routes: _Routes) -> None:
    nodes = network.nodes
    is_candidate = nodes.having(Role.CANDIDATE)
    passed = {node for own in routes.values() for route in own for node in route}
    needed = {int(nodes.id[node]) for node in passed if is_candidate[node]} | design.pinned
    if design.confidence:
        needed |= set(nodes.id[relays[is_candidate[relays]]].tolist())
    _require(nodes.id[relays].tolist() == sorted(needed), "relay-count")
    _require(not needed & design.banned, "banned-unused")


def _require(holds: bool, rule: str) -> None:
    if not holds:
        raise InvalidPlanError(
            tr("The plan failed RelayPlan's own check '{rule}' and was withheld.").format(
                rule=rule
            ),
            tr("This is a fault in RelayPlan. Please report it, and try another METHOD or SEED."),
        )
