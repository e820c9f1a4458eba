"""Lists of different lengths, held flat with each item's owner beside it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..support.arrays import Bools, Floats, Ints

_Table = TypeVar("_Table", bound="Table")


@dataclass(frozen=True, eq=False)
class Table:
    """A base for dataclasses whose fields are all arrays with the same number of rows."""

    def __len__(self) -> int:
        return len(getattr(self, next(iter(self.__dataclass_fields__))))

    def take(self: _Table, which: Any) -> _Table:
        """The rows that a mask or an array of row numbers picks."""
        rows = np.flatnonzero(which) if which.dtype == bool else which
        return type(self)(
            *(getattr(self, name).take(rows, axis=0) for name in self.__dataclass_fields__)
        )

    def without(self: _Table, rows: Ints) -> _Table:
        return self.take(np.bincount(rows, minlength=len(self)) == 0)

    @classmethod
    def join(cls: type[_Table], tables: Sequence[_Table]) -> _Table:
        names = cls.__dataclass_fields__
        return cls(*(np.concatenate([getattr(each, name) for each in tables]) for name in names))


def spread(starts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """Every whole number of every range, after the number of the range that it is from."""
    counts = np.maximum(stops - starts, 0)
    owner = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    return owner, np.arange(len(owner)) + (starts + counts - np.cumsum(counts)).take(owner)


def matches(wanted: Ints, keys: Ints) -> tuple[Ints, Ints]:
    """Every pair of a row of `wanted` and a row of the sorted `keys` that hold the same value."""
    return spread(np.searchsorted(keys, wanted, "left"), np.searchsorted(keys, wanted, "right"))


def among(values: Ints, others: Ints) -> Bools:
    """As `numpy.isin`, which would sort the many values along with the few others."""
    known = np.append(np.sort(others), -1)
    return np.asarray(known.take(np.searchsorted(known[:-1], values)) == values)


def run_starts(keys: Ints) -> Ints:
    """Where each run of equal keys begins."""
    begins = np.ones(len(keys), dtype=bool)
    begins[1:] = keys[1:] != keys[:-1]
    return np.flatnonzero(begins)


def raised(floor: Floats, owner: Ints, values: Floats) -> Floats:
    """For each owner, the greatest of its `floor` and its values. `owner` is sorted."""
    greatest = floor.copy()
    starts = run_starts(owner)
    if len(starts):
        present = owner[starts]
        greatest[present] = np.maximum(floor[present], np.maximum.reduceat(values, starts))
    return greatest


def overlaps(owner: Ints, start: Floats, end: Floats) -> tuple[Ints, Floats]:
    """Sort intervals within 0 to 1 by owner and start, and say how far the earlier ones reach.

    Returns the order and, in that order, the furthest end among the same owner's earlier
    intervals, which is negative for its first.
    """
    order = np.argsort(2 * owner + start, kind="stable")
    offset = 2.0 * owner[order]
    furthest = np.maximum.accumulate(offset + end[order])
    return order, np.append(-1.0, furthest)[:-1] - offset
