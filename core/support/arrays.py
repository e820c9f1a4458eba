"""Array types shared across the core."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Texts = NDArray[np.object_]

UNSTATED: Any = None
"""The default of an array field that earlier releases lacked, and their callers leave out."""


def fill_unstated(value: object, count: int, **fillers: Any) -> None:
    """Give each of the named fields of a frozen dataclass that is `UNSTATED` one value a row."""
    for name, filler in fillers.items():
        if getattr(value, name) is UNSTATED:
            object.__setattr__(value, name, np.broadcast_to(filler, count))


def freeze(value: object, **dtypes: Any) -> None:
    """Turn the named fields of a frozen dataclass into read-only arrays of the given types."""
    for name, dtype in dtypes.items():
        # A view, so that the caller's own array stays writable.
        array = np.asarray(getattr(value, name), dtype=dtype).view()
        array.flags.writeable = False
        object.__setattr__(value, name, array)


def clamped(values: Any, low: Any, high: Any) -> Any:
    """Before NumPy 1.25, `clip` takes several times as long."""
    return np.minimum(np.maximum(values, low), high)
