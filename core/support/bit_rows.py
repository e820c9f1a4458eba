"""Rows of yes-or-no samples, 64 to a word, so that one operation works on 64 of them."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .arrays import Bools, Ints

BitRows = NDArray[np.uint64]

_BITS_IN = (
    np.unpackbits(np.arange(1 << 16, dtype=np.uint16).view(np.uint8))
    .reshape(-1, 16)
    .sum(axis=1, dtype=np.uint8)
)


def packed(samples: Bools) -> BitRows:
    """A row must hold a multiple of 64 samples."""
    return np.packbits(samples, axis=-1, bitorder="little").view(np.uint64)


def count_bits(rows: BitRows) -> Ints:
    return np.asarray(_BITS_IN.take(rows.view(np.uint16)).sum(axis=-1, dtype=np.int64))


def united(rows: BitRows, owner: Ints, owners: int) -> BitRows:
    """For each owner, the bits that any of its rows has. `owner` is sorted."""
    union = np.zeros((owners, *rows.shape[1:]), dtype=np.uint64)
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    if len(starts):
        union[owner[starts]] = np.bitwise_or.reduceat(rows, starts, axis=0)
    return union
