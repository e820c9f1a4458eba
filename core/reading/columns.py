"""Reads the fields of a table that a user may have edited or typed, even all as text."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..support.arrays import Bools, Floats, Ints
from ..support.errors import InputError
from ..support.translation import tr
from .layer import Layer
from .quantities import NUMBER, Quantity, is_blank, parse_boolean, parse_number

# Beyond this a floating-point number, as in a shapefile or a spreadsheet, loses digits.
_LARGEST_NUMBER = 10**15


class Columns:
    """Field names may be in any letter case. Rows in which every field is blank are left out."""

    def __init__(self, frame: Any, setting: str) -> None:
        layer = Layer.of(setting, frame)
        filled = _filled_rows(layer.table)
        if not filled.all():
            layer = Layer(layer.label, layer.table[filled], layer.ids[filled])
        self.layer = layer

    def __len__(self) -> int:
        return len(self.layer.ids)

    def has(self, name: str) -> bool:
        return name in _folded(self.layer.table)

    def raw(self, name: str) -> Any:
        """The values as they are; an error if there is no such field."""
        self._require_field(name)
        table = self.layer.table
        return table.iloc[:, _folded(table).index(name)].to_numpy()

    def numbers(self, name: str, quantity: Quantity = NUMBER) -> Floats:
        """NaN for a blank, and throughout if there is no such field."""
        if not self.has(name):
            return np.full(len(self), np.nan)
        values = self.raw(name)
        try:
            numbers = np.array(values, dtype=float)
        except (TypeError, ValueError):
            numbers = np.array([np.inf])
        if np.isinf(numbers).any():
            return np.array(self.parsed(name, lambda value: parse_number(value, quantity)), float)
        return numbers

    def whole_numbers(self, name: str) -> Ints:
        """A field that must be there, and filled in every row."""
        self._require_field(name)
        numbers = self.numbers(name)
        whole = (numbers == np.round(numbers)) & (np.abs(numbers) < _LARGEST_NUMBER)
        self.require(name, whole, tr("Give a whole number of at most 15 digits."))
        return numbers.astype(np.int64)

    def booleans(self, name: str, default: bool) -> Bools:
        if not self.has(name):
            return np.full(len(self), default)
        values = self.parsed(name, parse_boolean)
        return np.array([default if value is None else value for value in values], dtype=bool)

    def words(self, name: str) -> Any:
        """Text in lower case without stray spaces; empty for a blank."""
        words = self.parsed(name, lambda value: "" if is_blank(value) else _fold(value))
        return np.array(words, dtype=object)

    def parsed(self, name: str, parse: Callable[[Any], Any]) -> list[Any]:
        """`parse` of each value. It runs once for each different one, as tables can be long."""
        values = self.raw(name).tolist()
        results = {}
        for value in dict.fromkeys(values):
            try:
                results[value] = parse(value)
            except InputError as error:
                raise self.layer.fault(name, values.index(value), error) from None
        return [results[value] for value in values]

    def require(self, name: str, holds: Bools, remedy: str) -> None:
        """An error that names the first row in which `holds` is false."""
        for row in np.flatnonzero(~holds)[:1]:
            value = self.raw(name)[row]
            problem = (
                tr("The value is missing.")
                if is_blank(value)
                else tr("'{value}' cannot be used.").format(value=value)
            )
            raise self.layer.fault(name, int(row), InputError(problem, remedy))

    def _require_field(self, name: str) -> None:
        if not self.has(name):
            fields = ", ".join(map(str, self.layer.table.columns))
            raise InputError(
                tr("{layer} has no field '{field}'. Its fields are: {fields}.").format(
                    layer=self.layer.label, field=name, fields=fields
                ),
                tr("Add the field, or choose another layer."),
            )


def _fold(text: object) -> str:
    return str(text).strip().lower()


def _folded(table: Any) -> list[str]:
    return [_fold(column).replace(" ", "_") for column in table.columns]


def _filled_rows(table: Any) -> Bools:
    blank = np.arange(len(table))
    for position in range(table.shape[1]):
        values = table.iloc[blank, position].to_numpy()
        if values.dtype.kind == "O":
            empty = [not isinstance(value, int) and is_blank(value) for value in values]
            blank = blank[np.array(empty, dtype=bool)]
        else:
            blank = blank[values != values]
    filled = np.ones(len(table), dtype=bool)
    filled[blank] = False
    return filled
