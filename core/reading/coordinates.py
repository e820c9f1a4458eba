"""Latitudes and longitudes as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from enum import Enum

from ..support.errors import InputError
from ..support.translation import tr
from .quantities import is_blank


class Axis(Enum):
    """Each with the letters of its hemispheres."""

    LONGITUDE = "ew"
    LATITUDE = "ns"


LONGITUDE, LATITUDE = Axis.LONGITUDE, Axis.LATITUDE

# Before Unicode's own folding, which makes an "o" of "º" and a space of an accent.
_MARKS = str.maketrans("º˚∘′’‘´`″”“−–", "°°°'''''\"\"\"--")
_WORDS = re.compile(r"(?<![a-z])([nsew])(?:orth|outh|ast|est)(?![a-z])")
_LETTER_MARKS = re.compile(r"(\d) ?d ?([\d.,]+) ?m(?: ?([\d.,]+) ?s)?")
_PART = r"(\d+(?:[.,]\d*)?|[.,]\d+)"
_ANGLE = re.compile(
    rf"([nsew]?) ?([-+]?) ?{_PART}"
    rf"(?:(?: ?[°:-] ?| ){_PART}(?:(?: ?[':-] ?| ){_PART} ?\"?| ?'?)| ?°?) ?([nsew]?)"
)
_DECIMAL_PAIR = re.compile(r"([-+]?\d+\.\d+) ?[,; ] ?([-+]?\d+\.\d+)")
_BETWEEN = re.compile(r" ?[,;/] ?| |(?<=[nsew])(?=\d)|(?<=[\d'\"°])(?=[nsew] ?\d)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),\d")
_LONGEST_PAIR = 100


def parse_degrees(value: object, axis: Axis) -> float:
    """Degrees, negative to the south and west, or NaN for a blank.

    Raises `InputError` for anything else; callers put the layer and feature before its problem.
    """
    try:
        degrees = float(str(value).replace("_", " ").replace(",", "."))
    except ValueError:
        angle = _angle(_tidy(value))
        degrees = angle[0] if angle and angle[1] in axis.value else math.nan
    if math.isfinite(degrees) or is_blank(value):
        return degrees
    problem = (
        tr("'{value}' cannot be read as a latitude.")
        if axis is LATITUDE
        else tr("'{value}' cannot be read as a longitude.")
    )
    examples = "-33.8568, 33°51'24.5\"S" if axis is LATITUDE else "-87.6277, 87°37'39.7\"W"
    raise InputError(
        problem.format(value=value), tr("Write it like this: {examples}.").format(examples=examples)
    )


def parse_pair(value: object, first: Axis = LATITUDE) -> tuple[float, float]:
    """Longitude and latitude from one cell. Hemisphere letters overrule which comes `first`."""
    if is_blank(value):
        return math.nan, math.nan
    text = _tidy(value).removeprefix("geo:").strip("()[] ")
    if decimal := _DECIMAL_PAIR.fullmatch(text):
        one, other = float(decimal[1]), float(decimal[2])
        return (other, one) if first is LATITUDE else (one, other)
    # "49,65" is one number.
    plausible = len(text) < _LONGEST_PAIR and not re.fullmatch(r"-?\d+,\d+", text)
    gaps = list(_BETWEEN.finditer(text)) if plausible else []
    if " " in text and "." not in text:
        gaps = [gap for gap in gaps if not _DECIMAL_COMMA.match(text, gap.start())]
    readings = {_pair(text[: gap.start()], text[gap.end() :], first) for gap in gaps} - {None}
    if len(readings) == 1 and (pair := readings.pop()):
        return pair
    raise InputError(
        tr("'{value}' cannot be read as a latitude and a longitude.").format(value=value),
        tr("Write it like this: {examples}.").format(examples="41.8784, -87.6277"),
    )


def _tidy(value: object) -> str:
    text = unicodedata.normalize("NFKC", str(value).translate(_MARKS)).lower()
    text = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", text).replace("''", '"').split())
    text = re.sub(r"deg(?:rees?)?", "°", _WORDS.sub(r"\1", text)).lstrip("'")
    return _LETTER_MARKS.sub(lambda parts: f"{parts[1]}°{parts[2]}'{parts[3] or ''}", text)


def _angle(text: str) -> tuple[float, str] | None:
    """Signed degrees, and the hemisphere's letter if there is one."""
    found = _ANGLE.fullmatch(text.strip())
    if not found:
        return None
    before, sign, *given, after = found.groups()
    parts, letter = [part for part in given if part], before + after
    numbers = [float(part.replace(",", ".")) for part in parts]
    if (
        len(letter) > 1
        or (sign == "-" and letter in ("n", "e"))
        or not all(part.isdigit() for part in parts[:-1])
        or any(number >= 60 for number in numbers[1:2])
        or any(number > 60 for number in numbers[2:])  # 59.996 seconds get rounded to 60
    ):
        return None
    degrees = sum(number / 60**place for place, number in enumerate(numbers))
    return -degrees if sign == "-" or letter in ("s", "w") else degrees, letter


def _pair(left: str, right: str, first: Axis) -> tuple[float, float] | None:
    one, other = _angle(left), _angle(right)
    mixed_marks = "." in left + right and "," in left + right
    if not one or not other or mixed_marks or bool(one[1]) != bool(other[1]):
        return None
    if one[1]:
        first = LATITUDE if one[1] in LATITUDE.value else LONGITUDE
        if other[1] in first.value:
            return None
    return (other[0], one[0]) if first is LATITUDE else (one[0], other[0])
