"""The linear programs of many branches at once, one in each column of the arrays.

The iteration is that of `relaxation`, reflected and drawn towards its last restart as in Halpern's
scheme. It runs in single precision; the bounds are then worked out from its prices in double.
"""

from __future__ import annotations

from collections.abc import Generator
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ....support.arrays import Bools, Floats

_RESTARTS, _STEPS_A_RESTART = 3, 20
_BALANCE = 0.35


class Programs(NamedTuple):
    """Each column is `bought`, `free` or else banned. Shares and prices are where to start."""

    bought: Bools
    free: Bools
    share: Floats
    prices: Floats


class Solved(NamedTuple):
    """Buying a free column adds its `reduced` cost to the bound; banning it, the negative."""

    share: Floats
    prices: Floats
    bound: Floats
    reduced: Floats


def solve(
    matrix: csr_matrix, least: Floats, cost: Floats, programs: Programs
) -> Generator[int, None, Solved]:
    bought, free, share, prices = programs
    unit = cost.max()
    balance = np.float32(max(_BALANCE * np.median(cost) / unit, 1e-9))
    rows = matrix.astype(np.float32)
    columns = rows.T.tocsr()
    unmet = rows @ bought < least[:, None]
    price_step = unmet * balance / np.maximum(rows @ free, 1)
    share_step = free / (balance * np.maximum(columns @ unmet, 1))
    needed, dearness = (each[:, None].astype(np.float32) for each in (least, cost / unit))
    share, prices = share.astype(np.float32), (prices * unmet / unit).astype(np.float32)
    for _ in range(_RESTARTS):
        running_share, running_prices = anchor_share, anchor_prices = share, prices
        for step in range(_STEPS_A_RESTART):
            pull = np.float32(1 / (step + 2))
            share = running_share + share_step * (columns @ running_prices - dearness)
            share = np.minimum(np.maximum(share, 0), 1)
            running_share = 2 * share - running_share
            prices = np.maximum(running_prices + price_step * (needed - rows @ running_share), 0)
            running_prices = 2 * prices - running_prices
            running_share += pull * (anchor_share - running_share)
            running_prices += pull * (anchor_prices - running_prices)
        yield _STEPS_A_RESTART * (200 + free.shape[1] * (matrix.nnz + 8 * sum(matrix.shape)) // 400)
    exact = prices.astype(float) * unit
    reduced = cost[:, None] - matrix.T @ exact
    gained = least @ exact + (bought * np.maximum(reduced, 0)).sum(axis=0)
    overcharge = ((bought | free) * np.minimum(reduced, 0)).sum(axis=0)
    # The two terms can cancel, and leave little but their rounding errors.
    return Solved(share, exact, gained * (1 - 1e-12) + overcharge, reduced)
