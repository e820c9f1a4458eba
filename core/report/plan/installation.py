"""The order in which to build a plan, and what to expect of each link on the way."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from pyproj import Geod

from ...network.frame import reproject
from ...network.nodes import Nodes, Role
from ...network.table import Table, text_column
from ...placement.plan import Plan
from ...radio.model import LinkModel, LinkRule
from ...radio.scene import with_own_radios
from ...support.arrays import Floats, Ints
from ...support.errors import InputError
from ...support.translation import tr
from ...support.wording import number

_SPARE_LINKS = 4  # the surest, of a node that was bought but carries no route
_SAME_SPOT = 0.5  # metres


@dataclass(frozen=True, eq=False)
class Installation:
    """`order` has the rows of the nodes, each after one that gives it a way to a base.

    `links` are the rows of the links that they use, in the order in which they can be tested, and
    `ends` has the later node of each first.
    """

    plan: Plan
    model: LinkModel | None
    order: Ints
    links: Ints
    ends: Ints

    @classmethod
    def of(cls, plan: Plan, model: LinkModel | None = None) -> Installation:
        links = np.union1d(plan.used_links[0], _spare_links(plan)).astype(np.int64)
        order, ends = _outward(plan, plan.network.links.ends[links]), plan.network.links.ends[links]
        step = np.zeros(len(plan.network.nodes), dtype=np.int64)
        step[order] = np.arange(len(order))
        ends = np.where((step[ends[:, 0]] > step[ends[:, 1]])[:, None], ends, ends[:, ::-1])
        in_turn = np.lexsort((step[ends[:, 1]], step[ends[:, 0]]))
        return cls(plan, model, order, links[in_turn], ends[in_turn])

    @property
    def nodes(self) -> Nodes:
        return self.plan.network.nodes

    @cached_property
    def step(self) -> Ints:
        """For each node, from 1; 0 for one that has no part in the plan."""
        step = np.zeros(len(self.nodes), dtype=np.int64)
        step[self.order] = np.arange(1, len(self.order) + 1)
        return step

    @cached_property
    def degrees(self) -> Floats:
        return degrees_of(self.nodes)

    @property
    def length(self) -> Floats:
        apart = np.hypot(*np.subtract(*self.nodes.metres[self.ends.T]).T)
        stated = self.plan.network.links.length[self.links]
        return np.where(np.isnan(stated), apart, stated)

    @cached_property
    def bearings(self) -> Floats:
        """From each of `ends` to the other, in whole degrees from true north.

        Without a CRS they count from the y axis. NaN for two nodes on one spot.
        """
        east, north = np.subtract(*self.nodes.xy[self.ends.T[::-1]]).T
        there = np.degrees(np.arctan2(east, north))
        both = np.column_stack([there, there + 180])
        if np.isfinite(self.degrees).any():
            start, end = self.degrees[self.ends.T]
            angles = Geod(ellps="WGS84").inv(*start.T.tolist(), *end.T.tolist())[:2]
            both = np.column_stack(angles)
        apart = np.hypot(*np.subtract(*self.nodes.metres[self.ends.T]).T)
        return np.where((apart >= _SAME_SPOT)[:, None], both.round() % 360, np.nan)

    @property
    def in_free_space(self) -> bool:
        """Line of sight predicts no loss, so its levels are only the most to hope for."""
        return self.model is not None and self.model.link_model is LinkRule.LINE_OF_SIGHT

    @cached_property
    def level(self) -> Floats:
        """In dBm, in the weaker direction; NaN where the loss or a radio is unknown."""
        nodes, loss = self.nodes, self.plan.network.links.loss[self.links]
        if self.model is not None and self.in_free_space:
            nodes = with_own_radios(nodes, replace(self.model, link_model=LinkRule.LINK_BUDGET))
            waves = np.maximum(self.length, 1) / self.model.data_sheet.wavelength
            loss = 20 * np.log10(4 * np.pi * waves)
        power, gain = nodes.tx_dbm[self.ends].min(axis=1), nodes.gain_dbi[self.ends].sum(axis=1)
        return np.asarray(power + gain - loss)

    def equipment(self, row: int) -> str:
        """What to mount at a node, or what stands there."""
        what = {
            Role.BASE: tr("Base station"),
            Role.BASE_SITE: tr("New base station"),
            Role.SENSOR: tr("Sensor"),
            Role.CANDIDATE: tr("New relay"),
            Role.INSTALLED: tr("Installed relay"),
        }[Role(self.nodes.role[row])]
        if (mast := self.nodes.mast_added[row]) > 0:
            return tr("{what} on a mast of {metres} m").format(what=what, metres=number(mast))
        return what

    def table(self) -> Table:
        """INSTALLATION: a row a link. With `pdr` and `rssi` filled in, it is a survey."""
        nodes, (later, earlier) = self.nodes, self.ends.T
        unmeasured = np.full(len(later), np.nan)
        levels = (unmeasured, self.level) if self.in_free_space else (self.level, unmeasured)
        columns = {
            "step": self.step[later],
            "mount": text_column([self.equipment(row) for row in later]),
            "from_node": nodes.id[later],
            "from_name": nodes.name[later],
            "height": nodes.height[later],
            "to_node": nodes.id[earlier],
            "to_name": nodes.name[earlier],
            "bearing": self.bearings[:, 0],
            "length": self.length.round(1),
            "expected": levels[0].round(1),
            "at_best": levels[1].round(1),
            "chance": np.floor(self.plan.network.links.chance[self.links] * 1000 + 1e-9) / 1000,
            "pdr": unmeasured,
            "rssi": unmeasured,
        }
        return Table(columns)


def plan_installation(plan: Plan, model: LinkModel | None = None) -> Any:
    """The installation order as a DataFrame."""
    return Installation.of(plan, model).table().to_frame()


def degrees_of(nodes: Nodes) -> Floats:
    """Longitude and latitude; NaN where a node has no place on Earth."""
    with suppress(InputError):
        if nodes.crs is not None:
            return reproject(nodes.xy, nodes.crs, "EPSG:4326")
    return np.full(nodes.xy.shape, np.nan)


def _spare_links(plan: Plan) -> Ints:
    """Of each idle relay or new base: its surest links, and enough to lead it to a base."""
    links, nodes = plan.network.links, plan.network.nodes
    idle = plan.bought[(plan.node_load + plan.base_load)[plan.bought] == 0]
    among = np.flatnonzero(plan.built[links.ends].all(axis=1) if len(idle) else [])
    among = among[np.lexsort((links.length[among], -np.nan_to_num(links.chance[among])))]
    ends = links.ends[among]
    reached = _reached(plan, ends)
    hops = np.full(len(nodes), np.inf)
    hops[list(reached)] = list(reached.values())
    rows = [np.empty(0, np.int64)]
    for node in idle.tolist():
        rows.append(among[(ends == node).any(axis=1)][:_SPARE_LINKS])
        while 0 < hops[node] < np.inf and not plan.node_load[node]:
            own = np.flatnonzero((ends == node).any(axis=1))
            others = ends[own].sum(axis=1) - node
            leads = (hops[others] < hops[node]) & (nodes.forwards | nodes.is_base)[others]
            rows.append(among[own[leads][:1]])
            node = int(others[leads][0])
    return np.concatenate(rows)


def _reached(plan: Plan, ends: Ints) -> dict[int, int]:
    """The hops to each node that these links lead to, nearest first and branch by branch."""
    neighbours = defaultdict(list)
    for first, second in ends.tolist():
        neighbours[first].append(second)
        neighbours[second].append(first)
    queue = plan.bases.tolist()
    hops = dict.fromkeys(queue, 0)
    for node in queue:
        if not hops[node] or plan.network.nodes.forwards[node]:
            fresh = [other for other in sorted(neighbours[node]) if other not in hops]
            hops.update(dict.fromkeys(fresh, hops[node] + 1))
            queue += fresh
    return hops


def _outward(plan: Plan, ends: Ints) -> Ints:
    """A pinned relay that no link leads to comes last."""
    rows = [*_reached(plan, ends), *plan.relays.tolist(), *ends.ravel().tolist()]
    return np.array(list(dict.fromkeys(rows)), dtype=np.int64)
