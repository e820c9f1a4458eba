"""Keeps a name such as '=A1' from running as a formula in a spreadsheet, and gets it back."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

# 'of:=' opens a formula in an OpenDocument sheet. A plain signed number is harmless.
_FORMULA = r"(?![+-]\d+(?:\.\d+)?\Z)'*\s*(?:[=+\-@]|of:=)"
_NEEDS_GUARD = re.compile(_FORMULA)
_GUARDED = re.compile("'" + _FORMULA)


def without_formulas(columns: Mapping[str, Any]) -> dict[str, Any]:
    """The columns, with an apostrophe before each text that would open a formula."""
    return {
        name: _guarded(column) if column.dtype.kind in "OU" else column
        for name, column in columns.items()
    }


def unguarded(text: str) -> str:
    return text[1:] if _GUARDED.match(text) else text


def _guarded(column: Any) -> Any:
    texts = column.tolist()
    risky = {text for text in set(texts) if text and _NEEDS_GUARD.match(text)}
    if not risky:
        return column
    return np.array([f"'{text}" if text in risky else text for text in texts], dtype=object)
