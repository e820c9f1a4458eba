"""The linear program over the cuts found so far, solved roughly, with a bound that is exact.

    minimise cost · y   subject to   (sum of y over each cut) >= its least,   0 <= y <= 1

The primal-dual iteration of Chambolle and Pock carries on from where it was when cuts are added,
and can be paused at any step; SciPy's HiGHS can do neither. Any prices u >= 0 on the cuts prove
least · u + sum(min(0, cost - Aᵀu)), so the bound owes nothing to convergence.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...support.arrays import Bools, Floats, Ints
from ..search.incumbent import Work

_STEPS_A_CHECK = 20
_IDLE_ROUNDS = 4


class Relaxation:
    """`share` is y. `surcharge` is what buying each node would add to `bound` at the least."""

    def __init__(self, cost: Floats) -> None:
        self.cost = cost
        self._cuts: dict[bytes, int] = {}
        self._lasting: set[bytes] = set()
        self._prices = np.empty(0)
        self._idle = np.empty(0, dtype=np.int64)
        self.share = np.zeros(len(cost))
        self.surcharge = np.zeros(len(cost))
        self.bound = 0.0

    def add(self, nodes: Ints, least: int, lasting: bool = False) -> bool:
        """Whether the cut is new, or asks for more than it did. A lasting one is never dropped."""
        key = nodes.astype(np.int32).tobytes()
        if lasting:
            self._lasting.add(key)
        if self._cuts.get(key, 0) >= least:
            return False
        self._cuts[key] = least
        return True

    def program(self) -> tuple[csr_matrix, Floats]:
        """The matrix A, with a column for every node, and each cut's least."""
        nodes = np.frombuffer(b"".join(self._cuts), dtype=np.int32).copy()
        starts = np.cumsum([0, *(len(key) // 4 for key in self._cuts)])
        shape = (len(self._cuts), len(self.cost))
        matrix = csr_matrix((np.ones(len(nodes)), nodes, starts), shape=shape)
        return matrix, np.array(list(self._cuts.values()), dtype=float)

    def iterate(self, steps: int) -> Work:
        matrix, least = self.program()
        if not len(least):
            return
        transpose = matrix.T.tocsr()
        prices = np.pad(self._prices, (0, len(least) - len(self._prices)))
        share, cost = self.share, self.cost
        balance = float(np.median(cost[np.diff(transpose.indptr) > 0]))
        share_step = 1 / (balance * np.maximum(np.diff(transpose.indptr), 1))
        price_step = balance / np.diff(matrix.indptr)
        share_sum, price_sum = np.zeros_like(share), np.zeros_like(prices)
        for step in range(1, steps + 1):
            moved = np.clip(share - share_step * (cost - transpose @ prices), 0, 1)
            prices = np.maximum(prices + price_step * (least - matrix @ (2 * moved - share)), 0)
            share = moved
            share_sum += share
            price_sum += prices
            if step % _STEPS_A_CHECK == 0:
                self._certify(transpose, least, prices)
                self._certify(transpose, least, price_sum / step)
                yield _STEPS_A_CHECK * (150 + matrix.nnz // 100 + len(cost) // 40)
        self.share, self._prices = share_sum / steps, price_sum / steps
        self._idle = np.pad(self._idle, (0, len(least) - len(self._idle)))
        self._idle = np.where(self._prices > 0, 0, self._idle + 1)

    def drop_idle_cuts(self) -> None:
        lasting = np.array([key in self._lasting for key in self._cuts], dtype=bool)
        keep: Bools = lasting | (self._idle < _IDLE_ROUNDS)
        idle = [key for key, kept in zip(self._cuts, keep) if not kept]
        for key in idle:
            del self._cuts[key]
        self._prices, self._idle = self._prices[keep], self._idle[keep]

    def _certify(self, transpose: csr_matrix, least: Floats, prices: Floats) -> None:
        reduced = self.cost - transpose @ prices
        # The two terms can cancel, and leave little but their rounding errors.
        bound = float(least @ prices * (1 - 1e-13) + np.minimum(reduced, 0).sum())
        if bound > self.bound:
            self.bound, self.surcharge = bound, np.maximum(reduced, 0)
