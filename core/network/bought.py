"""The sites that a layout has built, as a caller lists them."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import Ints
from ..support.errors import InputError
from ..support.translation import tr
from .nodes import Nodes


def bought_rows(nodes: Nodes, relays: ArrayLike = (), new_bases: ArrayLike = ()) -> Ints:
    """The sites for sale among these rows. Two options of one site are an error."""
    rows = np.union1d(np.asarray(relays, dtype=np.int64), np.asarray(new_bases, dtype=np.int64))
    for row in rows[(rows < 0) | (rows >= len(nodes))][:1]:
        raise InputError(
            tr("Relay {row} is not among the {count} nodes.").format(row=row, count=len(nodes)),
            tr("Give each relay as a row of the nodes, counted from 0."),
        )
    rows = rows[nodes.for_sale[rows]]
    by_site = rows[np.argsort(nodes.mast_group[rows], kind="stable")]
    pairs = np.column_stack([by_site[:-1], by_site[1:]])
    for first, second in nodes.id[pairs[nodes.are_alternatives(pairs)][:1]]:
        raise InputError(
            tr("Nodes {first} and {second} are options of one site, and both are built.").format(
                first=first, second=second
            ),
            tr("Keep one of them in RELAYS and NEW_BASES."),
        )
    return np.asarray(rows)
