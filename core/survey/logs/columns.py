"""Finds a log's columns by their usual names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple

from ...reading.delimited import DEEPEST_HEADER
from ...reading.layer import missing_field
from ...reading.quantities import is_blank
from ...support.errors import InputError
from ...support.translation import tr
from ..header import USUAL_NAMES, SurveyFields, matching, usual_columns
from ..sheet import Sheet

ENDS = ("from", "to")
LONE = "lone"
"""Stands for an end in the columns of a place that does not say whose it is."""

_PREFIXES = {
    "from": "from sender tx src source transmitter device dev node",
    "to": "to rx receiver dst dest destination target gateway gw",
    LONE: "- gps",
}
_PLACE = {
    "lon": "longitude lon lng long",
    "lat": "latitude lat",
    "x": "x easting",
    "y": "y northing",
    "height": "height antennaheight heightagl agl",
}
_NAMES = "node name - id eui addr"
_BARE_NAMES = "name user longname id"
_READINGS = {
    "loss": "loss pathloss measuredloss",
    "signal": "signalrssi rssis",
    "RSSI_FIELD": f"{USUAL_NAMES['RSSI_FIELD']} rxrssi channelrssi",
    "snr": "snr rxsnr lorasnr lsnr",
    "PDR_FIELD": USUAL_NAMES["PDR_FIELD"],
    "power": "txpower",
    "frequency": "frequency freq",
    "bandwidth": "bandwidth bw",
}


def _joined(end: str, words: str) -> list[str]:
    pairs = ((prefix, word) for word in words.split() for prefix in _PREFIXES[end].split())
    return [f"{prefix}{word}".replace("-", "") for prefix, word in pairs]


_USUAL = {
    **{column: names.split() for column, names in _READINGS.items()},
    **{f"{end} {part}": _joined(end, _PLACE[part]) for end in _PREFIXES for part in _PLACE},
}
_OF_NAMES = {
    end: [*_joined(end, _NAMES), *USUAL_NAMES[f"{end.upper()}_FIELD"].split()] for end in ENDS
}


def is_header(cells: Sequence[object]) -> bool:
    return len(_columns(cells)) >= 2


def log_sheet(rows: Sequence[Sequence[object]], fields: SurveyFields, label: str) -> Sheet:
    """An end's names may stand in several columns: "from 0", "from 1" and so on."""
    given = {setting: name for setting, name in zip(USUAL_NAMES, astuple(fields)) if name}

    def likeness(at: int) -> int:
        return len(_columns(rows[at])) + len(matching(rows[at], list(given.values())))

    if all(is_blank(cell) for row in rows[:DEEPEST_HEADER] for cell in row):
        raise InputError(
            tr("{layer} is empty.").format(layer=label),
            tr("A survey has a header, then a row for each measurement."),
        )
    at = max(range(min(len(rows), DEEPEST_HEADER)), key=likeness)
    columns = _columns(rows[at])
    for setting, name in given.items():
        places = matching(rows[at], [name])
        if not places:
            raise missing_field(setting, name, label, rows[at])
        end = setting.removesuffix("_FIELD").lower()
        replaced = {"rssi": ("loss", "signal")}.get(end, name_columns(columns, end))
        columns = {key: place for key, place in columns.items() if key not in replaced}
        columns[f"{end} 0" if end in ENDS else setting] = places[0]
    return Sheet(rows, at, columns, label)


def name_columns(columns: dict[str, int], end: str) -> list[str]:
    return [key for key in columns if key.removeprefix(f"{end} ").isdigit()]


def _columns(cells: Sequence[object]) -> dict[str, int]:
    found = {key: places[0] for key in _USUAL if (places := usual_columns(cells, _USUAL[key]))}
    for end, names in _OF_NAMES.items():
        places = usual_columns(cells, names)
        if end == "from" and not places:
            places = usual_columns(cells, _BARE_NAMES.split())
        found.update({f"{end} {rank}": place for rank, place in enumerate(places)})
    return found
