"""Sets of nodes as Python integers, on which a union or a difference is one operation."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ...support.arrays import Bools

# int.bit_count came with Python 3.10.
count: Callable[[int], int] = getattr(int, "bit_count", lambda mask: bin(mask).count("1"))


def members(mask: int) -> list[int]:
    """The nodes of a set, highest first."""
    found = []
    while mask:
        node = mask.bit_length() - 1
        found.append(node)
        mask ^= 1 << node
    return found


def mask_of(nodes: Iterable[int]) -> int:
    mask = 0
    for node in nodes:
        mask |= 1 << node
    return mask


def pack(flags: np.ndarray[Any, Any]) -> int:
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")


def unpack(mask: int, size: int) -> Bools:
    raw = np.frombuffer(mask.to_bytes((size + 7) // 8, "little"), dtype=np.uint8)
    return np.unpackbits(raw, count=size, bitorder="little").view(np.bool_)
