"""Angles that a table spreads over several columns: degrees, minutes, seconds and hemisphere."""

from __future__ import annotations

import re
from typing import Any

from .coordinates import LATITUDE, LONGITUDE, Axis
from .headings import axis_words, words_of
from .quantities import is_blank

_MINUTES = {"m", "mm", "min", "mins", "minute", "minutes", "minuten"}
_SECONDS = {"s", "ss", "sec", "secs", "second", "seconds", "sek", "sekunden"}
_HEMISPHERE = {"ns", "ew", "we", "hem", "hemi", "hemisphere"}
_LETTERS = {LATITUDE: "n|s|north|south", LONGITUDE: "e|w|east|west"}


def whole_angles(table: Any, x: int, y: int) -> list[list[Any]]:
    """The longitudes and the latitudes, each as one cell, given the columns of their degrees."""
    axes = ((x, LONGITUDE), (y, LATITUDE))
    parts = [_subdivisions(table, at, axis) for at, axis in axes]
    if len(parts[0]) != len(parts[1]):
        parts = [[], []]
    angles = []
    for (at, axis), more in zip(axes, parts):
        letters = _hemisphere(table, axis, (at - 1, at + len(more) + 1))
        cells = [_cells(table, column) for column in (at, *more, *letters)]
        angles.append(cells[0] if len(cells) == 1 else [_joined(*row) for row in zip(*cells)])
    return angles


def _cells(table: Any, column: int) -> list[Any]:
    return list(table.iloc[:, column].tolist())


def _joined(degrees: Any, *rest: Any) -> str | None:
    if is_blank(degrees):
        return None
    given = ("0" if is_blank(cell) else str(cell).strip() for cell in (degrees, *rest))
    text = " ".join(part.removesuffix(".0") for part in given)
    return re.sub("(?: 0)+(?=(?: [a-zA-Z]+)?$)", "", text)


def _other_words(heading: object, axis: Axis) -> set[str]:
    """Empty for a column without a heading, as under one that is merged over several."""
    return set(words_of(re.sub(r"(?i)^field_?\d+$", "", str(heading)))) - axis_words(axis)


def _subdivisions(table: Any, degrees: int, axis: Axis) -> list[int]:
    """The columns of minutes and seconds, which follow one of whole degrees."""
    own = _other_words(table.columns[degrees], axis)
    found = []
    for at, names in zip(range(degrees + 1, table.shape[1]), (_MINUTES, _SECONDS)):
        if not _other_words(table.columns[at], axis) - own <= names:
            break
        if not _are_mostly(table, at, r"\d.*"):
            break
        found.append(at)
    return found if found and _are_mostly(table, degrees, r"\D*\d+(\.0)?\D*") else []


def _hemisphere(table: Any, axis: Axis, beside: tuple[int, int]) -> list[int]:
    """The column of hemisphere letters, if any. One called 'Facing' may hold the same letters."""
    for at, heading in enumerate(table.columns):
        words = _other_words(heading, axis)
        is_named = axis_words(axis).intersection(words_of(str(heading))) or words & _HEMISPHERE
        is_plain = words <= {*_LETTERS[axis].split("|"), "or", "dir", "ref"}
        if (is_named or (is_plain and at in beside)) and _are_mostly(table, at, _LETTERS[axis]):
            return [at]
    return []


def _are_mostly(table: Any, column: int, pattern: str) -> bool:
    """Not all need fit: a stray cell is then refused by its row."""
    cells = [str(cell) for cell in table.iloc[:1000, column].tolist() if not is_blank(cell)]
    fitting = sum(bool(re.fullmatch(pattern, cell.strip(), re.IGNORECASE)) for cell in cells)
    return 2 * fitting > len(cells)
