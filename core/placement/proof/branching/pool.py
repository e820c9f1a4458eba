"""The cuts that a tree knows, over those columns that a cheaper plan could hold."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ....support.arrays import Floats, Ints
from ..relaxation import matrix_of

_MOST_ENTRIES = 600_000


class Pool:
    """`names` number the rows for good, although the longest idle are dropped when it is full."""

    def __init__(self, matrix: csr_matrix, least: Floats, cost: Floats, columns: Ints) -> None:
        self.columns = columns
        self._is_gratis = cost == 0
        self._place = np.full(len(cost), -1, dtype=np.int32)
        self._place[columns] = np.arange(len(columns))
        self.matrix = matrix[:, columns]
        self.least = np.where(matrix @ self._is_gratis, 0, least)
        self.names: Ints = np.arange(len(least))
        self.idle: Ints = np.zeros(len(least), dtype=np.int64)
        self.added = len(least)
        self._fresh: dict[bytes, int] = {}

    def add(self, columns: Ints, least: int) -> None:
        """The cut joins `matrix` at the next `renew`."""
        if not self._is_gratis[columns].any():
            places = self._place[columns]
            key = places[places >= 0].tobytes()
            self.added += key not in self._fresh
            self._fresh[key] = max(least, self._fresh.get(key, 0))

    def renew(self) -> None:
        if self.matrix.nnz > _MOST_ENTRIES:
            keep = np.sort(np.argsort(self.idle, kind="stable")[: len(self.idle) // 2])
            self.matrix, self.least = self.matrix[keep], self.least[keep]
            self.names, self.idle = self.names[keep], self.idle[keep]
        self.idle += 1
        if fresh := self._fresh:
            self.matrix = vstack([self.matrix, matrix_of(fresh, len(self.columns))], "csr")
            self.least = np.append(self.least, list(fresh.values()))
            self.names = np.append(self.names, np.arange(self.added - len(fresh), self.added))
            self.idle = np.append(self.idle, np.zeros(len(fresh), dtype=np.int64))
            self._fresh = {}

    def spread(self, names: Ints, prices: Floats) -> Floats:
        """A price for each row, from those of the named rows that are still here."""
        rows = np.minimum(self.names.searchsorted(names), len(self.names) - 1)
        here = self.names[rows] == names
        full = np.zeros(len(self.names))
        full[rows[here]] = prices[here]
        return full
