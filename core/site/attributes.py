"""Heights, costs, names and flags of a layer's features, from what the user gave."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..reading.headings import is_in_feet
from ..reading.layer import Layer
from ..reading.quantities import (
    COST,
    DECIBELS,
    LENGTH,
    NUMBER,
    Quantity,
    is_blank,
    parse_boolean,
    parse_number,
)
from ..support.arrays import Floats, Ints, Texts
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .defaults import NAME_FIELDS

_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


class _NegativeError(InputError):
    """Often a stand-in for "unknown", such as -1 or -9999."""


class Attributes:
    """Reads settings for the features at `rows` of a layer; a row may come more than once."""

    def __init__(self, layer: Layer, rows: Ints, progress: Progress) -> None:
        self._layer, self._rows, self._progress = layer, rows, progress

    def antenna_heights(self, setting: str, given: Any, default: float) -> Floats:
        parse = partial(_amount, LENGTH)
        return self._numbers(setting, given, parse, default, forgiven=(_NegativeError,))

    def costs(self, setting: str, given: Any, default: float) -> Floats:
        costs = self._numbers(setting, given, partial(_amount, COST), default)
        if is_left_out(given):
            return costs
        values = self._layer.values(setting, given)
        texts = dict.fromkeys(each.strip() for each in values if isinstance(each, str))
        grouped = [text for text in texts if _POINT_OR_THOUSANDS.fullmatch(text)]
        # Any other value with a point shows it to be a decimal point.
        if grouped and len(grouped) == sum("." in text and "," not in text for text in texts):
            self._progress.warn(
                tr(
                    "{setting} holds '{value}' in {layer}, which is read as {number:g}. If the "
                    "point separates thousands, take it out."
                ).format(
                    setting=setting,
                    value=grouped[0],
                    layer=self._layer.label,
                    number=float(grouped[0]),
                )
            )
        return costs

    def capacities(self, setting: str, given: Any) -> Floats:
        """NULL stays NaN and is no cause for a warning: it means no limit."""
        parse = partial(_amount, NUMBER)
        return self._numbers(setting, given, parse, math.nan, nulls_are_usual=True)

    def decibels(self, setting: str, given: Any, most: float) -> Floats:
        """A gain or a power. NULL stays NaN and is no cause for a warning: it means the radio's."""
        return self._numbers(setting, given, partial(_level, most), math.nan, nulls_are_usual=True)

    def flags(self, setting: str, given: Any, default: bool) -> Floats:
        """1 for yes and 0 for no."""
        return self._numbers(setting, given, _flag, default)

    def mapped(
        self, setting: str, given: Any, quantity: Quantity, default: float, outcome: str = ""
    ) -> Floats:
        """For map data, where stray values are usual. `outcome` says what the default means."""
        parse = partial(_amount, quantity)
        return self._numbers(setting, given, parse, default, outcome, forgiven=(InputError,))

    def names(self, setting: str, given: Any, role: str) -> Texts:
        ids = self._layer.ids[self._rows].tolist()
        names = np.array([f"{role} {each}" for each in ids], dtype=object)
        for field in reversed(NAME_FIELDS):
            if (column := self._layer.column(field)) is not None:
                self._rename(names, column)
        if not is_left_out(given):
            if isinstance(given, str) and len(ids) == 1 and self._layer.column(given) is None:
                given = [given]
            blank = self._rename(names, self._layer.values(setting, given))
            self._warn_of_nulls(setting, blank, tr("They take the default name."))
        garbled = self._rows[["\ufffd" in name for name in names]]
        if len(garbled):
            self._progress.warn(
                tr(
                    "Some names in {layer} have unreadable letters (feature {ids}). Set the "
                    "layer's encoding, or save it as UTF-8."
                ).format(layer=self._layer.label, ids=self._layer.listed(garbled))
            )
        return names

    def _rename(self, names: Texts, values: Sequence[Any]) -> Ints:
        """Overwrite `names` where there is a value, and return where there is none."""
        texts = np.array([_name(values[row]) for row in self._rows.tolist()], dtype=object)
        named = texts.astype(bool)
        names[named] = texts[named]
        return np.flatnonzero(~named)

    def _numbers(
        self,
        setting: str,
        given: Any,
        parse: Callable[[Any], float],
        default: float,
        outcome: str = "",
        forgiven: tuple[type[InputError], ...] = (),
        *,
        nulls_are_usual: bool = False,
    ) -> Floats:
        """NULL takes the default. So does a `forgiven` fault, unless every value has one."""
        if is_left_out(given):
            return np.full(len(self._rows), float(default))
        shown = str(default).lower() if isinstance(default, bool) else f"{default:g}"
        outcome = outcome or tr("They take the default: {default}.").format(default=shown)
        values = self._layer.values(setting, given)
        if setting.endswith("_HEIGHT"):
            values = self._with_unit(self._layer.field(setting, given), values)
        parse_text = lru_cache(maxsize=4096)(parse)
        numbers, faults = np.full(len(self._rows), np.nan), {}
        for at, row in enumerate(self._rows.tolist()):
            value = values[row]
            try:
                numbers[at] = parse_text(value) if isinstance(value, str) else parse(value)
            except InputError as error:
                faults[at] = self._layer.fault(setting, row, error)
                if not isinstance(error, forgiven):
                    raise faults[at] from None
        if faults:
            first = next(iter(faults.values()))
            if len(faults) == len(numbers):
                raise first
            count = tr("Unusable values count as NULL: {count} of {total}.")
            count = count.format(count=len(faults), total=len(numbers))
            self._progress.warn(f"{first.problem} {count} {outcome}")
        blank = np.isnan(numbers)
        if not nulls_are_usual:
            self._warn_of_nulls(setting, np.setdiff1d(np.flatnonzero(blank), list(faults)), outcome)
        return np.where(blank, float(default), numbers)

    def _with_unit(self, field: str, values: Sequence[Any]) -> Sequence[Any]:
        """The bare numbers of a field such as 'Height (ft)' are feet."""
        if not is_in_feet(field):
            return values
        text = tr("The field {field} of {layer} is read as feet.")
        self._progress.info(text.format(field=field, layer=self._layer.label))
        return [f"{each} ft" if str(each).strip()[-1:].isdigit() else each for each in values]

    def _warn_of_nulls(self, setting: str, blank: Ints, outcome: str) -> None:
        if len(blank):
            nulls = tr("{setting} is NULL for {count} of {total} in {layer} (feature {ids}).")
            nulls = nulls.format(
                setting=setting,
                count=len(blank),
                total=len(self._rows),
                layer=self._layer.label,
                ids=self._layer.listed(self._rows[blank]),
            )
            self._progress.warn(f"{nulls} {outcome}")


def is_left_out(given: Any) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def _amount(quantity: Quantity, value: Any) -> float:
    number = parse_number(value, quantity)
    if number < 0:
        raise _NegativeError(
            tr("'{value}' is negative.").format(value=value), tr("Give a value of zero or more.")
        )
    return number


def _level(most: float, value: Any) -> float:
    number = parse_number(value, DECIBELS)
    if abs(number) > most:
        raise InputError(
            tr("'{value}' cannot be used.").format(value=value),
            tr("Give dBi or dBm from -{most:g} to {most:g}: 25 mW is 14 dBm.").format(most=most),
        )
    return number


def _flag(value: Any) -> float:
    flag = parse_boolean(value)
    return math.nan if flag is None else float(flag)


def _name(value: Any) -> str:
    """Empty for NULL. Text such as "NA" or "-" may well be a name, so it stays."""
    if isinstance(value, str):
        return value.strip()
    if is_blank(value):
        return ""
    # pandas turns a column of whole numbers into floats as soon as one is missing.
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)
