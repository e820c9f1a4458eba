"""Base stations, sensors, candidate sites and installed relays, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import UNSTATED, Bools, Floats, Ints, Texts, fill_unstated, freeze
from ..support.errors import InputError
from ..support.translation import tr


class Role(IntEnum):
    BASE = 0
    SENSOR = 1
    CANDIDATE = 2
    INSTALLED = 3
    BASE_SITE = 4

    @property
    def label(self) -> str:
        """The value of the `role` field."""
        return self.name.lower()


_FOR_SALE = (Role.CANDIDATE, Role.BASE_SITE)


@dataclass(frozen=True, eq=False)
class Nodes:
    """A row a node, in rising order of `id`. Everything else refers to a node by its row.

    `id` is the `node` field that users see. `xy` is in `crs` (WKT, or None for plain metres) and
    `metres` is the same point in the metric frame. Unknown numbers are NaN; an unknown
    `source_id` is -1. `cost` counts only for the nodes for sale: candidates and base sites.
    `gain_dbi` (less cable loss) and `tx_dbm` are NaN for a node that has the link model's.

    `worth` counts for sensors only. `max_load` is the most other sensors that may have a route
    through a node or to a base, and NaN for no limit. Of the nodes for sale that share a
    `mast_group`, at most one is built; -1 is no group. `mast_added` is the part of `height` that
    such an option adds.
    """

    id: Ints
    role: Ints
    name: Texts
    source_id: Ints
    xy: Floats
    metres: Floats
    height: Floats
    ground: Floats
    cost: Floats
    forwards: Bools
    inside: Bools
    crs: str | None = None
    gain_dbi: Floats = UNSTATED
    tx_dbm: Floats = UNSTATED
    worth: Floats = UNSTATED
    max_load: Floats = UNSTATED
    mast_group: Ints = UNSTATED
    mast_added: Floats = UNSTATED

    def __post_init__(self) -> None:
        fill_unstated(self, len(self), gain_dbi=np.nan, tx_dbm=np.nan)
        fill_unstated(self, len(self), worth=1.0, max_load=np.nan, mast_group=-1, mast_added=np.nan)
        freeze(self, worth=float, max_load=float, mast_group=np.int64, mast_added=float)
        freeze(self, id=np.int64, role=np.int64, name=object, source_id=np.int64)
        freeze(self, xy=float, metres=float, height=float, ground=float, cost=float)
        freeze(self, forwards=bool, inside=bool, gain_dbi=float, tx_dbm=float)
        for field in fields(self):
            shape = (len(self), 2) if field.name in ("xy", "metres") else (len(self),)
            if field.name != "crs" and getattr(self, field.name).shape != shape:
                raise InputError(
                    tr("The nodes' {field} has the shape {found}, not {shape}.").format(
                        field=field.name, found=getattr(self, field.name).shape, shape=shape
                    ),
                    tr("Give one value for each node."),
                )
        for row in np.flatnonzero(np.diff(self.id) <= 0)[:1]:
            raise InputError(
                tr("Node number {node} is repeated or out of order.").format(node=self.id[row + 1]),
                tr("Give each node its own number, in rising order."),
            )
        for row in np.flatnonzero(~np.isin(self.role, list(Role)))[:1]:
            raise InputError(
                tr("Node {node} has the role {role}.").format(
                    node=self.id[row], role=self.role[row]
                ),
                tr("Use base, base_site, sensor, candidate or installed."),
            )
        self._require_amounts()

    def _require_amounts(self) -> None:
        for values, counts, problem in (
            (self.cost, self.for_sale, tr("The site {name} (node {node}) costs {value}.")),
            (
                self.worth,
                self.having(Role.SENSOR),
                tr("The sensor {name} (node {node}) is worth {value}."),
            ),
            (
                self.max_load,
                self.max_load < np.inf,
                tr("The capacity of {name} (node {node}) is {value}."),
            ),
        ):
            for row in np.flatnonzero(counts & ~(np.isfinite(values) & (values >= 0)))[:1]:
                raise InputError(
                    problem.format(name=self.name[row], node=self.id[row], value=values[row]),
                    tr("Give a number, zero or more."),
                )

    @classmethod
    def of(cls, roles: Sequence[int] | Ints, **known: Any) -> Nodes:
        """Nodes numbered from 0 with these roles, and defaults for each field not in `known`."""
        role = np.asarray(roles, dtype=np.int64)
        count = len(role)
        ids = known.get("id", np.arange(count))
        labels = {int(each): each.label for each in Role}
        nowhere = np.full((count, 2), np.nan)
        defaults: dict[str, Any] = {
            "id": ids,
            "name": [f"{labels.get(r)} {i}" for r, i in zip(role.tolist(), ids)],
            "source_id": np.full(count, -1),
            "xy": nowhere,
            "metres": known.get("xy", nowhere),
            "height": np.full(count, np.nan),
            "ground": np.full(count, np.nan),
            "cost": np.isin(role, _FOR_SALE).astype(float),
            "forwards": np.ones(count, dtype=bool),
            "inside": np.zeros(count, dtype=bool),
        }
        return cls(role=role, **{**defaults, **known})

    def __len__(self) -> int:
        return len(self.id)

    def having(self, role: Role) -> Bools:
        return np.asarray(self.role == role)

    @property
    def for_sale(self) -> Bools:
        """Candidates and base sites: the nodes that exist only if they are bought."""
        return np.isin(self.role, _FOR_SALE)

    @property
    def is_base(self) -> Bools:
        """Bases and base sites: where a route may end, once the node is built."""
        return np.isin(self.role, (Role.BASE, Role.BASE_SITE))

    def built(self, bought: ArrayLike = ()) -> Bools:
        """The nodes that stand in the field once those at the rows `bought` are."""
        built = ~self.for_sale
        built[np.asarray(bought, dtype=np.int64)] = True
        return built

    def are_alternatives(self, pairs: Ints) -> Bools:
        """Whether the two rows of each pair are options of one site."""
        first, second = np.where(self.for_sale, self.mast_group, -1)[pairs].T
        return np.asarray((first >= 0) & (first == second))

    def take(self, rows: Ints, **changed: Any) -> Nodes:
        """The nodes at these rows, with other values for the `changed` fields."""
        kept = {f.name: getattr(self, f.name)[rows] for f in fields(self) if f.name != "crs"}
        return Nodes(**{**kept, **changed}, crs=self.crs)

    def rows_of(self, ids: ArrayLike) -> Ints:
        """The row of each node number, or -1 where there is no such node."""
        wanted = np.asarray(ids, dtype=np.int64)
        if not len(self):
            return np.full(wanted.shape, -1, dtype=np.int64)
        rows = np.minimum(np.searchsorted(self.id, wanted), len(self) - 1)
        return np.where(self.id[rows] == wanted, rows, -1).astype(np.int64)
