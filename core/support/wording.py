"""Numbers and lists as they stand in a sentence."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .arrays import Texts
from .translation import tr

_LONGEST_NAME = 60


def number(value: float, decimals: int = 2) -> str:
    """No exponent and no trailing zeros; a dash for NaN."""
    if not math.isfinite(value):
        return "–"
    text = f"{round(value, decimals) + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def percent(chance: float) -> str:
    """A chance, rounded down so that it never promises more than was found."""
    decimals = 1 if chance >= 0.99 else 0
    steps = 10**decimals
    return f"{number(math.floor(chance * 100 * steps + 1e-9) / steps, decimals)} %"


def listing(names: Sequence[str] | Texts, most: int = 5) -> str:
    """The first few names, and how many were left out."""
    shown = ", ".join(_shortened(str(name)) for name in names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(names) - most)


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
