"""Pairs near enough to matter that cannot talk, and why."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..network.nodes import Nodes
from ..network.table import Table, text_column
from ..network.tables import pair_table
from ..support.arrays import Floats, Ints, freeze


class Reason(IntEnum):
    OBSTACLE = 0
    TERRAIN = 1
    WEAK = 2

    @property
    def label(self) -> str:
        """The value of the `reason` field."""
        return self.name.lower()


@dataclass(frozen=True, eq=False)
class RejectedLinks:
    """A row a pair. `ends` holds rows of `Nodes`, the lower first, and is sorted.

    `reason` holds `Reason` values. `raise_by` is the metres that, added to both antennas, make
    the link feasible; NaN where no height would do.
    """

    ends: Ints
    length: Floats
    reason: Ints
    raise_by: Floats

    def __post_init__(self) -> None:
        freeze(self, ends=np.int64, length=float, reason=np.int64, raise_by=float)

    def __len__(self) -> int:
        return len(self.ends)


def rejected_table(nodes: Nodes, rejected: RejectedLinks) -> Table:
    """REJECTED_LINKS."""
    reason = text_column([reason.label for reason in Reason])[rejected.reason]
    return pair_table(
        nodes, rejected.ends, length=rejected.length, reason=reason, raise_by=rejected.raise_by
    )
