"""What a column holds, told from its heading however that is spelt."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .coordinates import LATITUDE, LONGITUDE, Axis

# In order of preference.
_LONGITUDE = ("longitude", "lon", "lng", "long", "langengrad", "laengengrad", "longitud")
_LATITUDE = ("latitude", "lat", "breitengrad", "latitud")
_EAST = ("x", "easting", "east", "rechtswert", "ostwert", "xcoord", "xcoordinate")
_NORTH = ("y", "northing", "north", "hochwert", "nordwert", "ycoord", "ycoordinate")
# These also mean length and width, so they come last.
_PLAIN_GERMAN = ("lange", "laenge"), ("breite",)
_PAIR = (
    "coordinates coordinate coords coord koordinaten gps position location latlon latlng latlong"
)
_REVERSED_PAIR = ("lonlat", "lnglat", "longlat")
_UNITS = "deg degrees decimal d dd dms wgs wgs84 84 m metres meters ft feet in n e s w"
_HEIGHT = "height hgt ht hohe hoehe hauteur altura agl"
_OF_ANTENNAS = "antenna ant mast pole tower mount mounting install installation sensor relay base"
_OF_FOOTPRINTS = "building bldg obstacle measured tree canopy vegetation max"
_HEIGHT_IN_ONE_WORD = "antennenhohe antennenhoehe masthohe masthoehe gebaudehohe gebaeudehoehe"
_ALTITUDE = "ele elev elevation alt altitude asl amsl msl"


class CoordinateColumns(NamedTuple):
    """`x` and `y` are equal where one cell holds both, which then starts with `first`."""

    x: int
    y: int
    in_degrees: bool = True
    first: Axis = LATITUDE


@lru_cache(maxsize=4096)
def words_of(heading: str) -> tuple[str, ...]:
    """In lower case and without accents: 'GPSLatitude (°N)' is gps, latitude, n."""
    text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", heading))
    text = re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text)
    return tuple(re.findall(r"[^\W_]+", text.lower()))


def coordinate_columns(headings: Sequence[object]) -> list[CoordinateColumns]:
    """The ways in which these columns may give a place. Several are equally likely."""
    names = [_meaning(heading) for heading in headings]
    spellings = (_LONGITUDE, _LATITUDE, True), (_EAST, _NORTH, False), (*_PLAIN_GERMAN, True)
    for east, north, in_degrees in spellings:
        xs, ys = _qualified(names, east), _qualified(names, north)
        shared = [qualifier for qualifier in xs if qualifier in ys]
        if shared:
            best = [()] if () in shared else shared
            return [CoordinateColumns(xs[each], ys[each], in_degrees) for each in best]
    return []


def axis_words(axis: Axis) -> set[str]:
    return {*_LATITUDE, *_PLAIN_GERMAN[1]} if axis is LATITUDE else {*_LONGITUDE, *_PLAIN_GERMAN[0]}


def is_unit(text: str) -> bool:
    """Whether this is no more than '[m]' or '°N', as in a row of units below a header."""
    return set(words_of(text)) <= set(_UNITS.split()) - {"ft", "feet", "in", "s", "w", "84"}


def is_in_feet(heading: object) -> bool:
    return bool({"ft", "feet"}.intersection(words_of(str(heading))))


def pair_order(heading: object) -> Axis | None:
    """What comes first in a column whose heading says that it holds both coordinates."""
    words = _meaning(heading)
    axes = [LATITUDE if w in _LATITUDE else LONGITUDE for w in words if w in _LATITUDE + _LONGITUDE]
    if len(set(axes)) == 2 and len(words) <= 4:
        return axes[0]
    if set(words) & set(_REVERSED_PAIR):
        return LONGITUDE
    return LATITUDE if len(words) <= 2 and set(words) & set(_PAIR.split()) else None


def counts_backwards(heading: object) -> bool:
    """Whether this is a heading such as 'Longitude (W)'."""
    words = set(words_of(str(heading)))
    return bool(words & {"s", "w", "south", "west"}) and not words & {"n", "e", "north", "east"}


def is_height(heading: object) -> bool:
    """Of an antenna, a building or a wood above the ground; not an altitude, or a roof's own."""
    things = {*_OF_ANTENNAS.split(), *_OF_FOOTPRINTS.split()}
    words = set(_meaning(heading)) - {"above", "ground", *things}
    if re.fullmatch("(mast|antenna|pole|tower) (m|ft)", " ".join(words_of(str(heading)))):
        return True
    return bool(words) and words <= {*_HEIGHT.split(), *_HEIGHT_IN_ONE_WORD.split()}


def is_altitude(heading: object) -> bool:
    words = set(words_of(str(heading)))
    return bool(words.intersection(_ALTITUDE.split())) and not words & {"agl", "ground"}


def _meaning(heading: object) -> tuple[str, ...]:
    """Its words without units. A name that is typed in odd capitals is still one word."""
    plain = str(heading).strip().lower()
    if plain in _LONGITUDE + _LATITUDE:
        return (plain,)
    units = _UNITS.split()
    return tuple(word for word in words_of(str(heading)) if word not in units)


def _qualified(names: list[tuple[str, ...]], axis: Sequence[str]) -> dict[tuple[str, ...], int]:
    """The columns that name the axis, by their other words."""
    found: dict[tuple[str, ...], int] = {}
    for word in axis:
        for column, name in enumerate(names):
            if word in name and len(name) <= 3:
                found.setdefault(tuple(each for each in name if each != word), column)
    return found
