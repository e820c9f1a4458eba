"""The kinds of land that a path can run through."""

from __future__ import annotations

from enum import IntEnum


class Cover(IntEnum):
    """The first four are the options of SURROUNDINGS."""

    OPEN = 0
    SUBURB = 1
    CITY = 2
    FOREST = 3
    WATER = 4
