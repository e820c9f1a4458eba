"""The linear program over the cuts found so far, solved roughly, with a bound that is exact.

    minimise cost · y   subject to   (sum of y over each cut) >= its least,   0 <= y <= 1

The primal-dual iteration of Chambolle and Pock carries on from where it was when cuts are added,
and can be paused at any step; SciPy's HiGHS can do neither. Any prices u >= 0 on the cuts prove
least · u + sum(min(0, cost - Aᵀu)), so the bound owes nothing to convergence.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ...support.arrays import Bools, Floats, Ints
from ..search.incumbent import Work

_STEPS_A_CHECK = 25
_IDLE_ROUNDS = 4


@dataclass
class _Row:
    witness: Any
    least: int = 0
    first_price: float = 0.0
    lasting: bool = False
    idle: int = 0


def matrix_of(cuts: Collection[bytes], width: int) -> csr_matrix:
    """A row of ones for each cut, which is given as the bytes of its columns in 32 bits."""
    columns = np.frombuffer(b"".join(cuts), dtype=np.int32).copy()
    starts = np.cumsum([0, *(len(cut) // 4 for cut in cuts)])
    return csr_matrix((np.ones(len(columns)), columns, starts), (len(cuts), width))


class Relaxation:
    """`share` is y. `surcharge` is what buying each column would add to `bound` at the least.

    `certificate` holds the witness and the price of each cut that the bound rests on.
    """

    def __init__(self, cost: Floats) -> None:
        self.cost = cost
        self._rows: dict[bytes, _Row] = {}
        self.added = 0
        self.prices: Floats = np.empty(0)
        self.share: Floats = np.zeros(len(cost))
        self.surcharge: Floats = np.zeros(len(cost))
        self.bound = 0.0
        self.certificate: list[tuple[Any, float]] = []

    def add(
        self,
        columns: Ints,
        least: int,
        lasting: bool = False,
        price: float = 0.0,
        witness: Any = None,
    ) -> None:
        """`added` counts cuts that are new or ask for more. A lasting one is never dropped."""
        row = self._rows.setdefault(columns.astype(np.int32).tobytes(), _Row(witness))
        self.added += least > row.least
        row.least = max(row.least, least)
        row.first_price += price
        row.lasting |= lasting

    def program(self) -> tuple[csr_matrix, Floats]:
        """The matrix A, and each cut's least. New cuts get their place in `prices`."""
        rows = list(self._rows.values())
        self.prices = np.append(self.prices, [row.first_price for row in rows[len(self.prices) :]])
        least = np.array([row.least for row in rows], dtype=float)
        return matrix_of(self._rows, len(self.cost)), least

    def affordable(self, most: float) -> Bools:
        """The columns that a plan which costs at most so much could hold."""
        affordable: Bools = np.maximum(self.cost, self.bound + self.surcharge) <= most
        return affordable

    def iterate(self, steps: int) -> Work:
        matrix, least = self.program()
        if not len(least):
            return
        transpose = matrix.T.tocsr()
        balance = float(np.median(self.cost[np.diff(transpose.indptr) > 0]))
        for latest, share, prices in self._steps(
            transpose, least, self.cost, self.share, balance, steps
        ):
            self.share, self.prices = share, prices
            self._certify(transpose, least, latest)
            self._certify(transpose, least, self.prices)
            yield _STEPS_A_CHECK * (150 + matrix.nnz // 100 + len(self.cost) // 40)

    def drop_idle_cuts(self) -> None:
        rows = self._rows.values()
        for row, price in zip(rows, self.prices.tolist()):
            row.idle = 0 if price > 0 or row.lasting else row.idle + 1
        keep = [row.idle < _IDLE_ROUNDS for row in rows]
        self._rows = dict(compress(self._rows.items(), keep))
        self.prices = self.prices[np.array(keep[: len(self.prices)], dtype=bool)]

    def _steps(
        self,
        transpose: csr_matrix,
        least: Floats,
        cost: Floats,
        share: Floats,
        balance: float,
        steps: int,
    ) -> Iterator[tuple[Floats, Floats, Floats]]:
        """Every few steps: the latest prices, and the mean shares and prices so far."""
        matrix, prices = transpose.T.tocsr(), self.prices
        share_step = 1 / (balance * np.maximum(np.diff(transpose.indptr), 1))
        price_step = balance / np.maximum(np.diff(matrix.indptr), 1)
        share_sum, price_sum = np.zeros_like(share), np.zeros_like(prices)
        for step in range(1, steps + 1):
            moved = np.minimum(np.maximum(share - share_step * (cost - transpose @ prices), 0), 1)
            prices = np.maximum(prices + price_step * (least - matrix @ (2 * moved - share)), 0)
            share = moved
            share_sum += share
            price_sum += prices
            if step % _STEPS_A_CHECK == 0:
                yield prices, share_sum / step, price_sum / step

    def _certify(self, transpose: csr_matrix, least: Floats, prices: Floats) -> None:
        reduced = self.cost - transpose @ prices
        self._keep_if_better(least, prices, reduced, np.minimum(reduced, 0).sum())

    def _keep_if_better(
        self, least: Floats, prices: Floats, reduced: Floats, overcharge: float
    ) -> None:
        # The two terms can cancel, and leave little but their rounding errors.
        bound = float(least @ prices * (1 - 1e-12) + overcharge)
        if bound > self.bound:
            self.bound, self.surcharge = bound, np.maximum(reduced, 0)
            priced = zip(self._rows.values(), prices.tolist())
            self.certificate = [(row.witness, price) for row, price in priced if price > 0]
