"""Which tags make an obstacle, a wood or a candidate site, and what they say of its height."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ...reading.quantities import LENGTH, NUMBER, Quantity, parse_number
from ...support.errors import InputError

Tags = Mapping[str, str]

# For each output: a key, its value (None is any but "no"), and the kind of thing that this makes.
KINDS: dict[str, tuple[tuple[str, str | None, str], ...]] = {
    "obstacles": (("building", None, "building"),),
    "vegetation": (("natural", "wood", "wood"), ("landuse", "forest", "wood")),
    "candidates": (
        ("highway", "street_lamp", "lamp"),
        ("man_made", "utility_pole", "pole"),
        ("power", "pole", "pole"),
        ("power", "tower", "pylon"),
        ("man_made", "mast", "mast"),
        ("man_made", "communications_tower", "mast"),
        ("man_made", "tower", "tower"),
        ("man_made", "water_tower", "water_tower"),
    ),
}
KEYS = frozenset(key for rules in KINDS.values() for key, _, _ in rules)
_STOREY = 3.0


def kind_of(tags: Tags, output: str) -> str | None:
    if tags.get("location") == "underground":
        return None
    for key, value, kind in KINDS[output]:
        if tags.get(key) == value if value else tags.get(key, "no") != "no":
            return kind
    return None


def is_wanted(tags: Tags) -> bool:
    return not KEYS.isdisjoint(tags) and any(kind_of(tags, output) for output in KINDS)


def is_area(tags: Tags) -> bool:
    """Of a relation. Other types only group things that are mapped by themselves."""
    return tags.get("type") == "multipolygon"


def height_of(tags: Tags) -> tuple[float, str | None]:
    """Metres, and the tag that they come from. NaN and None where the map does not say."""
    if (height := _amount(tags, "height", LENGTH)) > 0:
        return height, "height"
    if (levels := _amount(tags, "building:levels", NUMBER)) > 0:
        roofs = _amount(tags, "roof:height", LENGTH), _STOREY * _amount(tags, "roof:levels", NUMBER)
        return _STOREY * levels + next((each for each in roofs if each >= 0), 0), "levels"
    return math.nan, None


def _amount(tags: Tags, key: str, quantity: Quantity) -> float:
    """The greatest, where several are listed."""
    try:
        return max(parse_number(each, quantity) for each in tags.get(key, "").split(";"))
    except InputError:
        return math.nan
