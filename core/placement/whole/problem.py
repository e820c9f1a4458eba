"""A `Problem` in which bases are for sale too, nodes fill up, and not every sensor need be served.

The plan serves the greatest worth, up to `enough`, and among such plans is the cheapest.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ...network.network import Network
from ...network.nodes import Nodes, Role
from ...support.arrays import Bools, Floats, Ints
from ...support.errors import InputError
from ...support.translation import tr
from ...support.wording import number
from ..costs import TOLERANCE
from ..design import Design
from ..problem import Problem, Routes, symmetric_graph

UNLIMITED = 2**30


@dataclass(frozen=True, eq=False)
class Terms:
    """What a whole network asks beyond a plain problem; the arrays have a value for each node.

    `group` numbers the sites that have several options left, and is -1 elsewhere. One option of
    each of the `pinned_groups` must be bought. `budget` is what the pins leave. `degree` is the
    fewest built neighbours of a served sensor or a new relay.
    """

    group: Ints
    pinned_groups: frozenset[int]
    capacity: Ints
    degree: Ints
    worth: Floats
    enough: float
    budget: float


@dataclass(frozen=True, eq=False)
class WholeProblem:
    """In `plain`, base sites are both bases and candidates, and sites that cannot be bought have
    no links. `wanted` is how many routes serve each node, and `witness` shows that many.
    """

    plain: Problem
    terms: Terms
    wanted: Ints
    witness: Routes
    depths: Ints

    @cached_property
    def worth(self) -> Floats:
        return np.where(self.wanted > 0, self.terms.worth, 0.0)

    @cached_property
    def sensors(self) -> Ints:
        """Those that are worth serving."""
        return np.flatnonzero(self.worth > 0)

    @cached_property
    def total(self) -> float:
        return math.fsum(self.worth)

    @cached_property
    def slack(self) -> float:
        """Worths that differ by less are equal."""
        return min(TOLERANCE * self.total, self.worth[self.sensors].min(initial=1.0) / 2)

    @property
    def target(self) -> float:
        return min(self.terms.enough, self.total)

    @cached_property
    def passes(self) -> Bools:
        """The nodes that a route may pass or end at."""
        return np.asarray((self.plain.forwards | self.plain.is_base) & (self.terms.capacity > 0))

    @cached_property
    def options(self) -> dict[int, list[int]]:
        """The nodes of each group, the cheapest first."""
        found: dict[int, list[int]] = {}
        rows = np.flatnonzero(self.terms.group >= 0)
        for row in rows[np.argsort(self.plain.cost[rows], kind="stable")].tolist():
            found.setdefault(int(self.terms.group[row]), []).append(row)
        return found

    @cached_property
    def typical_cost(self) -> float:
        """Of a relay, or of a base where no relay is for sale."""
        priced = self.plain.is_candidate & (self.plain.cost > 0)
        relays = priced & ~self.plain.is_base & (self.plain.max_hops > 1)
        costs = self.plain.cost[relays if relays.any() else priced]
        return float(np.quantile(costs, 0.25)) if len(costs) else 1.0

    @cached_property
    def has_capacities(self) -> bool:
        return bool(np.any(self.terms.capacity[self.passes] < np.count_nonzero(self.wanted)))


def whole_settings(nodes: Nodes, design: Design) -> list[str]:
    """The settings that make a problem more than a plain one."""
    groups = nodes.mast_group[nodes.for_sale & (nodes.mast_group >= 0)]
    given = {
        "BASE_COST (base_site)": nodes.having(Role.BASE_SITE).any(),
        "MASTS (mast_group)": len(np.unique(groups)) < len(groups),
        "SENSOR_VALUE (worth)": np.any(nodes.having(Role.SENSOR) & (nodes.worth == 0)),
        "…_CAPACITY (max_load)": np.isfinite(nodes.max_load).any(),
    }
    return design.limits + [name for name, is_set in given.items() if is_set]


def terms_of(network: Network, design: Design, plain: Problem) -> tuple[Problem, Terms]:
    """`plain` comes with each pinned site bought, and goes back as `WholeProblem` wants it."""
    nodes = network.nodes
    pinned, banned = (np.isin(nodes.id, list(each)) for each in (design.pinned, design.banned))
    site = _sites(nodes)
    allowed = ~banned & (pinned | ~np.isin(site, site[pinned]))
    ends = network.links.ends
    ends = ends[site[ends[:, 0]] != site[ends[:, 1]]]
    is_relay, is_sensor = nodes.having(Role.CANDIDATE), nodes.having(Role.SENSOR)
    degree = np.zeros(len(nodes), dtype=np.int64)
    if least := design.min_neighbours:
        most = _most_neighbours(ends, site, allowed, is_relay, least)
        allowed &= ~is_relay | (most >= least)
        _require_pins(nodes, pinned & ~np.isin(site, site[allowed]), most, least)
        degree = np.where(is_relay & allowed, least, is_sensor * np.minimum(most, least))
    has_choice = allowed & (np.bincount(site[allowed], minlength=len(nodes))[site] > 1)
    # A pinned site costs at least its cheapest option; only the rest of the price is open.
    floor = np.full(len(nodes), np.inf)
    np.minimum.at(floor, site[pinned & allowed], nodes.cost[pinned & allowed])
    fixed_cost = math.fsum(floor[np.isfinite(floor)])
    is_candidate = nodes.for_sale & (~pinned | has_choice | ~allowed)
    changed: dict[str, Any] = {
        "graph": symmetric_graph(len(nodes), ends[allowed[ends].all(axis=1)]),
        "is_base": nodes.is_base & allowed,
        "is_candidate": is_candidate,
        "forwards": nodes.forwards & ~nodes.is_base & allowed,
        "cost": np.where(is_candidate & allowed, nodes.cost - np.where(pinned, floor[site], 0), 0),
        "fixed_cost": fixed_cost,
    }
    capacity = np.minimum(np.nan_to_num(nodes.max_load, nan=UNLIMITED), UNLIMITED)
    worth = np.where(is_sensor, nodes.worth, 0.0)
    terms = Terms(
        group=np.where(has_choice, site, -1),
        pinned_groups=frozenset(site[pinned & has_choice].tolist()),
        capacity=np.floor(capacity + TOLERANCE).astype(np.int64),
        degree=degree,
        worth=worth,
        enough=design.serve_share * math.fsum(worth),
        budget=_budget_left(design, fixed_cost),
    )
    return replace(plain, **changed), terms


def _sites(nodes: Nodes) -> Ints:
    """For each node, the first row among the options of its site."""
    site = np.arange(len(nodes), dtype=np.int64)
    rows = np.flatnonzero(nodes.for_sale & (nodes.mast_group >= 0))
    _, first, inverse = np.unique(nodes.mast_group[rows], return_index=True, return_inverse=True)
    site[rows] = rows[first][inverse]
    return site


def _most_neighbours(ends: Ints, site: Ints, allowed: Bools, is_relay: Bools, least: int) -> Ints:
    """How many sites each node can link with, once the relays that are short of them have gone."""
    size = len(site)
    graph = symmetric_graph(size, ends).astype(np.int32)
    while True:
        rows = np.flatnonzero(allowed)
        of_site = csr_matrix((np.ones(len(rows), np.int32), (rows, site[rows])), (size, size))
        most = np.diff((graph @ of_site).indptr).astype(np.int64)
        short = allowed & is_relay & (most < least)
        if not short.any():
            return np.where(allowed, most, np.minimum(most, least - 1))
        allowed = allowed & ~short


def _require_pins(nodes: Nodes, lost: Bools, most: Ints, least: int) -> None:
    for row in np.flatnonzero(lost)[:1]:
        raise InputError(
            tr(
                "The pinned site {name} (node {node}) can have {count} neighbours, but "
                "MIN_NEIGHBOURS is {least}."
            ).format(name=nodes.name[row], node=nodes.id[row], count=most[row], least=least),
            tr("Take it out of PINNED, add sites near it, or lower MIN_NEIGHBOURS."),
        )


def _budget_left(design: Design, fixed_cost: float) -> float:
    if design.budget is None:
        return math.inf
    # So that 0.1 and 0.2 fit a budget of 0.3.
    left = design.budget * (1 + 1e-12) - fixed_cost
    if left < 0:
        raise InputError(
            tr("The pinned sites cost {cost}, but BUDGET is {budget}.").format(
                cost=number(fixed_cost), budget=number(design.budget)
            ),
            tr("Raise BUDGET, or pin fewer sites."),
        )
    return left
