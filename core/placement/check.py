"""The check that every plan passes. It shares no code with the methods that it checks."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np

from ..network.network import Network
from ..network.nodes import Nodes, Role
from ..support.arrays import Floats, Ints
from ..support.errors import InvalidPlanError
from ..support.translation import tr
from .design import Design

_Routes = Mapping[int, Sequence[Sequence[int]]]


def check_plan(
    network: Network,
    design: Design,
    bought: Ints,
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
    _check_bought(network, design, bought, routes)
    unserved = ["too_far", "unreachable"] + ["left_out"] * _may_leave_out(network.nodes, design)
    for sensor, own in routes.items():
        if not own:
            allowed = unserved
        elif len(own) < design.route_count:
            allowed = ["fewer_routes", "undecided"]
        else:
            sure = not design.confidence or chance[sensor] >= design.confidence
            allowed = ["ok" if sure else "unsure"]
        _require(status[sensor] in allowed, "status-matches-routes")
    cost = math.fsum(network.nodes.cost[bought])
    meets = math.isclose(lower_bound, cost, rel_tol=1e-9)
    _require(meets or 0 <= lower_bound < cost, "bound-below-cost")
    _require(not optimal or (meets and "undecided" not in status.values()), "optimal-is-proven")


def _check_routes(network: Network, design: Design, routes: _Routes) -> None:
    is_base = network.nodes.is_base.tolist()
    passing = set(np.flatnonzero(network.nodes.forwards & ~network.nodes.is_base).tolist())
    steps: set[tuple[int, int]] = set()
    for sensor, own in routes.items():
        hops = [len(route) - 1 for route in own]
        inner = set(chain.from_iterable(route[1:-1] for route in own))
        _require(len(own) <= design.route_count, "route-count")
        _require(all(1 <= count <= design.max_hops for count in hops), "hop-limit")
        _require(hops == sorted(hops), "shortest-first")
        _require(all(route[0] == sensor and is_base[route[-1]] for route in own), "route-ends")
        _require(len(inner) == sum(hops) - len(own) and sensor not in inner, "node-disjoint")
        _require(len(set(map(tuple, own))) == len(own), "direct-link-once")
        _require(inner <= passing, "forwarding")
        steps.update(*(zip(route, route[1:]) for route in own))
    _require(bool(np.all(network.links.rows_of(list(steps)) >= 0)), "links-exist")


def _check_bought(network: Network, design: Design, bought: Ints, routes: _Routes) -> None:
    nodes = network.nodes
    for_sale, listed = nodes.for_sale, set(bought.tolist())
    _require(bool(for_sale[bought].all()), "relay-count")
    groups = nodes.mast_group[bought][nodes.mast_group[bought] >= 0].tolist()
    _require(len(set(groups)) == len(groups), "one-option-a-site")
    pinned = nodes.rows_of(sorted(design.pinned)).tolist()
    chosen = {nodes.mast_group[row] for row in pinned if row in listed} - {-1}
    used = set(chain.from_iterable(chain.from_iterable(routes.values())))
    needed = {node for node in used if for_sale[node]}
    needed |= {row for row in pinned if nodes.mast_group[row] not in chosen or row in listed}
    may_stand_by = design.confidence or design.min_neighbours
    _require(needed <= listed if may_stand_by else needed == listed, "relay-count")
    _require(not design.banned & set(nodes.id[bought].tolist()), "banned-unused")


def check_limits(
    network: Network,
    design: Design,
    relays: Ints,
    new_bases: Ints,
    routes: _Routes,
    value: float,
    value_bound: float,
) -> None:
    """The same for the rules of a whole network: kinds, money, value, loads and neighbours."""
    nodes, bought = network.nodes, [*relays.tolist(), *new_bases.tolist()]
    kinds = [Role.CANDIDATE] * len(relays) + [Role.BASE_SITE] * len(new_bases)
    _require(
        nodes.role[bought].tolist() == kinds and len(set(bought)) == len(bought), "relay-count"
    )
    if design.budget is not None:
        _require(math.fsum(nodes.cost[bought]) <= design.budget * (1 + 1e-9), "within-budget")
    _require(value <= value_bound * (1 + 1e-9), "bound-above-value")
    limited = set(np.flatnonzero(nodes.max_load < len(routes)).tolist())
    loads: Counter[int] = Counter()
    for own in routes.values() if limited else ():
        loads.update(limited.intersection(chain.from_iterable(route[1:] for route in own)))
    _require(not any(n > nodes.max_load[node] + 1e-6 for node, n in loads.items()), "capacity")
    if design.min_neighbours:
        _check_neighbours(network, design, bought, [s for s, own in routes.items() if own])


def _check_neighbours(
    network: Network, design: Design, bought: list[int], served: list[int]
) -> None:
    """A sensor may be short only if each site beside it has been built, or cannot be."""
    nodes, least = network.nodes, design.min_neighbours
    tail, head = np.concatenate([network.links.ends, network.links.ends[:, ::-1]]).T
    built, is_relay = nodes.built(bought), nodes.having(Role.CANDIDATE)
    counts = np.bincount(tail[built[head]], minlength=len(nodes))
    _require(bool(np.all(counts[built & is_relay] >= least)), "neighbours")
    if not (short := [sensor for sensor in served if counts[sensor] < least]):
        return
    grouped = nodes.for_sale & (nodes.mast_group >= 0)
    site = np.unique(
        np.where(grouped, nodes.mast_group, -1 - np.arange(len(nodes))), return_inverse=True
    )[1]
    pinned = np.isin(nodes.id, list(design.pinned))
    possible = ~np.isin(nodes.id, list(design.banned)) & (pinned | ~np.isin(site, site[pinned]))
    while True:
        usable = possible[head] & (site[head] != site[tail])
        pairs = np.unique(tail[usable] * len(nodes) + site[head[usable]])
        most = np.bincount(pairs // len(nodes), minlength=len(nodes))
        if not np.any(lost := possible & is_relay & (most < least)):
            break
        possible &= ~lost
    _require(bool(np.all(counts[short] >= most[short])), "neighbours")


def _may_leave_out(nodes: Nodes, design: Design) -> bool:
    limited = np.isfinite(nodes.max_load) | (nodes.mast_group >= 0) | (nodes.worth == 0)
    return bool(design.limits or limited.any())


def _require(holds: bool, rule: str) -> None:
    if not holds:
        raise InvalidPlanError(
            tr("The plan failed RelayPlan's own check '{rule}' and was withheld.").format(
                rule=rule
            ),
            tr("This is a fault in RelayPlan. Please report it, and try another METHOD or SEED."),
        )
