"""The one parser of numbers and yes-or-no values as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np

from ..support.errors import InputError
from ..support.translation import tr

FOOT = 0.3048


@dataclass(frozen=True)
class Quantity:
    """A kind of number. `units` maps each lower-case unit to its size in the standard one.

    Where `thousands` are plausible, "1,200" is refused as ambiguous; elsewhere it is 1.2.
    """

    examples: str
    units: Mapping[str, float]
    thousands: bool = False


def _spelt(size: float, spellings: str) -> dict[str, float]:
    return dict.fromkeys(spellings.split(), size)


NUMBER = Quantity("12.5", {})
LENGTH = Quantity(
    "12.5, 12 m, 40 ft",
    {
        **_spelt(1.0, "m metre metres meter meters"),
        **_spelt(FOOT, "ft foot feet ' ′ ’"),
        **_spelt(FOOT / 12, 'in inch inches "'),
        "mm": 0.001,
        "cm": 0.01,
        "dm": 0.1,
        "km": 1000.0,
    },
)
"""In metres."""
DECIBELS = Quantity("12, 12 dB, -71 dBm", _spelt(1.0, "db dbm dbi"))
SHARE = Quantity("0.95, 95 %", _spelt(0.01, "% percent"))
"""A fraction: "95 %" is 0.95, and "95" stays 95."""
COST = Quantity(
    "1200, 12.50 €", _spelt(1.0, "€ $ £ ¥ ₹ eur usd gbp chf cad aud inr jpy kr"), thousands=True
)
_ANY = Quantity("", {**LENGTH.units, **DECIBELS.units, **COST.units})

_BLANKS = frozenset(["", "-", "null", "none", "nan", "na", "n/a", "#n/a", "<na>", "nat"])
_YES = frozenset(["true", "t", "yes", "y", "on", "ja", "j", "wahr"])
_NO = frozenset(["false", "f", "no", "n", "off", "nein", "falsch"])
_AMOUNT = re.compile(
    r"(?P<sign>[-+]?) ?(?P<before>[^\d.,+-]*?) ?"
    r"(?P<digits>[-+]?(?:\d[\d.,' ]*\d|\d|[.,]\d+)[.,]?(?:e[-+]?\d+)?) ?(?P<after>\D*)"
)
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|′|ft) ?(\d+(?:\.\d+)?) ?(?:\"|′′|''|in)")
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")


def is_blank(value: object) -> bool:
    """Whether this is NULL, NaN, empty text or a spreadsheet's way of writing one of them."""
    return value is None or str(value).strip().lower() in _BLANKS


def parse_number(value: object, quantity: Quantity = NUMBER) -> float:
    """A finite number in the quantity's standard unit, or NaN for a blank.

    Raises `InputError` for anything else; callers put the layer and feature before its problem.
    """
    if isinstance(value, (float, int, Real, Decimal)) and not isinstance(value, bool):
        number = float(value)
        if not math.isinf(number):
            return number
    elif is_blank(value):
        return math.nan
    elif math.isfinite(number := _from_text(_tidy(value), quantity)):
        return number
    raise InputError(
        tr("'{value}' cannot be read as a number.").format(value=value),
        tr("Write it like this: {examples}.").format(examples=quantity.examples),
    )


def parse_boolean(value: object) -> bool | None:
    """True or False, or None for a blank. Any number but zero is true, as in QGIS."""
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if is_blank(value):
        return None
    text = _tidy(value)
    if text in _YES or text in _NO:
        return text in _YES
    number = _from_text(text, NUMBER)
    if math.isfinite(number):
        return number != 0
    raise InputError(
        tr("'{value}' cannot be read as yes or no.").format(value=value),
        tr("Write true or false, yes or no, 1 or 0."),
    )


def is_literal(text: str) -> bool:
    """Whether this text is a number, with or without a unit, or a yes or no."""
    text = _tidy(text)
    return text in _YES | _NO or not math.isnan(_from_text(text, _ANY))


def _tidy(value: object) -> str:
    text = unicodedata.normalize("NFKC", str(value)).lower()
    return " ".join(re.sub("[−–]", "-", text).replace("\ufeff", "").split())


def _from_text(text: str, quantity: Quantity) -> float:
    """NaN where the text is no number of this kind."""
    if "ft" in quantity.units and (feet := _FEET_AND_INCHES.fullmatch(text)):
        return (int(feet[1]) + float(feet[2]) / 12) * FOOT
    amount = _AMOUNT.fullmatch(text)
    if not amount or (amount["before"] and amount["after"]):
        return math.nan
    unit = (amount["before"] or amount["after"]).replace(" ", "").rstrip(".")
    # Only a currency stands before its number; "m2" is a name.
    if (unit and unit not in quantity.units) or (amount["before"] and unit not in COST.units):
        return math.nan
    digits = _with_decimal_point(amount["digits"], quantity.thousands, bool(unit))
    try:
        number = Decimal(amount["sign"] + digits)
        # In decimal, so that "95 %" is exactly the number that "0.95" is.
        return float(number * Decimal(str(quantity.units.get(unit, 1))))
    except ArithmeticError:
        return math.nan


def _with_decimal_point(digits: str, thousands: bool, has_unit: bool) -> str:
    grouped = _GROUPED.fullmatch(digits)
    if not grouped:
        return digits.replace(",", ".")
    whole, separator, fraction = grouped.groups()
    if fraction or separator in "' " or whole.count(separator) > 1:
        return f"{whole.replace(separator, '')}.{fraction or 0}"
    if thousands and (separator == "," or has_unit):
        raise InputError(
            tr("'{value}' may mean {small} or {large}.").format(
                value=digits,
                small=float(digits.replace(",", ".")),
                large=re.sub("[.,]", "", digits),
            ),
            tr("Write it without a thousands separator, or with fewer than three decimals."),
        )
    return digits.replace(",", ".")
