"""Nodes and the pairs of them that can talk."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import UNSTATED, Bools, Floats, Ints, fill_unstated, freeze
from ..support.errors import InputError
from ..support.translation import tr
from .nodes import Nodes


def steps_of(routes: Iterable[Sequence[int]]) -> Ints:
    """The two nodes of every hop, route after route, in shape (hops, 2)."""
    listed = list(routes)
    tails = np.fromiter(chain.from_iterable(route[:-1] for route in listed), np.int64)
    heads = np.fromiter(chain.from_iterable(route[1:] for route in listed), np.int64)
    return np.column_stack([tails, heads])


def _keys(ends: Ints) -> Ints:
    """One sortable number for each unordered pair of rows."""
    first, second = ends[:, 0], ends[:, 1]
    return np.asarray((np.minimum(first, second) << 32) | np.maximum(first, second))


@dataclass(frozen=True, eq=False)
class Links:
    """A row a pair. `ends` holds rows of `Nodes`, the lower first, and is sorted.

    `length` is in metres, `loss` and `margin` in dB, `pdr` from 0 to 1; NaN where unknown.
    `chance` is the probability that the link works once built.
    """

    ends: Ints
    length: Floats
    loss: Floats
    margin: Floats
    pdr: Floats
    measured: Bools
    nodata: Bools
    chance: Floats = UNSTATED

    def __post_init__(self) -> None:
        fill_unstated(self, len(self), chance=np.nan)
        freeze(self, ends=np.int64, length=float, loss=float, margin=float, pdr=float)
        freeze(self, measured=bool, nodata=bool, chance=float)
        if (
            self.ends.shape != (len(self), 2)
            or any(len(getattr(self, field.name)) != len(self) for field in fields(self))
            or np.any(self.ends[:, 0] >= self.ends[:, 1])
            or np.any(np.diff(_keys(self.ends)) <= 0)
        ):
            raise InputError(
                tr("The links are not sorted pairs of different nodes with one value a field."),
                tr("Make them with Links.of."),
            )

    @classmethod
    def of(cls, pairs: ArrayLike, **known: ArrayLike) -> Links:
        """Links from pairs of rows in any order. Loops go; of a repeated pair the first stays."""
        ends = np.asarray(pairs, dtype=np.int64).reshape(-1, 2)
        _, keep = np.unique(_keys(ends), return_index=True)
        keep = keep[ends[keep, 0] != ends[keep, 1]]
        unknown, no = np.broadcast_to(np.nan, len(keep)), np.broadcast_to(False, len(keep))
        columns: dict[str, Any] = dict.fromkeys(("length", "loss", "margin", "pdr"), unknown)
        columns.update(measured=no, nodata=no)
        columns.update({name: np.asarray(values)[keep] for name, values in known.items()})
        return cls(ends=np.sort(ends[keep], axis=1), **columns)

    def __len__(self) -> int:
        return len(self.ends)

    @cached_property
    def has_chances(self) -> bool:
        """Whether every link has a chance from 0 to 1."""
        return bool(np.all((self.chance >= 0) & (self.chance <= 1)))

    def rows_of(self, pairs: ArrayLike) -> Ints:
        """The row of the link between each pair of node rows, or -1 where there is none."""
        wanted = _keys(np.asarray(pairs, dtype=np.int64).reshape(-1, 2))
        if not len(self):
            return np.full(len(wanted), -1, dtype=np.int64)
        keys = _keys(self.ends)
        rows = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        return np.where(keys[rows] == wanted, rows, -1).astype(np.int64)


@dataclass(frozen=True, eq=False)
class Network:
    """`warnings` are the doubts about its inputs, which a plan's verdict repeats."""

    nodes: Nodes
    links: Links
    warnings: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        ends = self.links.ends
        if len(ends) and (ends.min() < 0 or ends.max() >= len(self.nodes)):
            raise InputError(
                tr("A link ends outside the {count} nodes.").format(count=len(self.nodes)),
                tr("Give each end as a row of the nodes, counted from 0."),
            )
