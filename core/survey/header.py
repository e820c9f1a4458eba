"""Finds a survey's columns, wherever its header stands and however it is spelt."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from functools import lru_cache

from ..reading.delimited import DEEPEST_HEADER
from ..reading.layer import missing_field
from ..reading.quantities import is_blank
from ..support.errors import InputError
from ..support.translation import tr

USUAL_NAMES = {
    "FROM_FIELD": "from fromnode src source sender tx transmitter von",
    "TO_FIELD": "to tonode dst dest destination target receiver rx nach",
    "PDR_FIELD": "pdr prr delivery deliveryratio packetdeliveryratio",
    "RSSI_FIELD": "rssi rssidbm rss",
}
_UNIT = re.compile(r"(?i)[\W_](m|ft|feet|db|dbm|deg|percent|pct|[km]?hz)$")


@dataclass(frozen=True)
class SurveyFields:
    """The survey's column names. An empty one is looked for under its usual names.

    Delivery and RSSI are looked for only if neither is named, so that either can be left out.
    """

    from_field: str = ""
    to_field: str = ""
    pdr_field: str = ""
    rssi_field: str = ""

    def columns_in(self, cells: Sequence[object]) -> dict[str, list[int]]:
        """For each setting, the cells of this row that could be its column."""
        look_for_values = not self.pdr_field and not self.rssi_field
        found = {}
        for setting, name in zip(USUAL_NAMES, astuple(self)):
            if name:
                found[setting] = matching(cells, [name])
            elif look_for_values or setting in ("FROM_FIELD", "TO_FIELD"):
                found[setting] = matching(cells, USUAL_NAMES[setting].split())
        return found

    def is_header(self, cells: Sequence[object]) -> bool:
        found = self.columns_in(cells)
        return bool(found["FROM_FIELD"] and found["TO_FIELD"])


def find_header(
    rows: Sequence[Sequence[object]], fields: SurveyFields, label: str
) -> tuple[int, dict[str, int]]:
    """The header's row, and the column of each setting that has one."""
    top = rows[:DEEPEST_HEADER]
    if all(is_blank(cell) for row in top for cell in row):
        raise InputError(
            tr("{layer} is empty.").format(layer=label),
            tr("A survey has a header, then a row for each measurement."),
        )
    at = max(range(len(top)), key=lambda row: _likeness_to_header(top[row], fields))
    names = [str(cell).strip() for cell in rows[at] if not is_blank(cell)]
    found = fields.columns_in(rows[at])
    for setting, name in zip(USUAL_NAMES, astuple(fields)):
        if name and not found[setting]:
            raise missing_field(setting, name, label, names)
    columns = {setting: places[0] for setting, places in found.items() if places}
    for settings in (["FROM_FIELD"], ["TO_FIELD"], ["PDR_FIELD", "RSSI_FIELD"]):
        if columns.keys().isdisjoint(settings):
            raise InputError(
                tr("{layer} has no column with a usual name for {setting}.").format(
                    layer=label, setting=settings[0]
                ),
                tr("Set {setting} to one of: {fields}.").format(
                    setting=settings[0], fields=", ".join(names)
                ),
            )
    for setting, places in found.items():
        if len(places) > 1:
            raise InputError(
                tr("Several columns of {layer} could be {setting}: {fields}.").format(
                    layer=label, setting=setting, fields=", ".join(str(rows[at][p]) for p in places)
                ),
                tr("Give each column its own name, and set {setting}.").format(setting=setting),
            )
    if len(set(columns.values())) < len(columns):
        raise InputError(
            tr("Two of {settings} name the same column.").format(settings=", ".join(columns)),
            tr("Choose a different column for each."),
        )
    return at, columns


def is_numbered(heading: str) -> bool:
    """Whether this column holds our own node numbers, as in the tables that RelayPlan writes."""
    return _stem(heading) in ("fromnode", "tonode")


def folded(text: object) -> str:
    """Text without what a spreadsheet or a typist changes unseen: case, spaces, kinds of dash."""
    plain = unicodedata.normalize("NFKC", str(text)).casefold()
    plain = re.sub("[\u200b-\u200f\ufeff]", "", re.sub("[‐-―−]", "-", plain))
    return " ".join(plain.replace("’", "'").split())


def _likeness_to_header(cells: Sequence[object], fields: SurveyFields) -> tuple[int, int]:
    named = sum(map(bool, fields.columns_in(cells).values()))
    return named, sum(not is_blank(cell) for cell in cells)


def matching(cells: Sequence[object], names: list[str]) -> list[int]:
    """The cells that spell one of the names exactly, else nearly, else but for a unit."""
    for spelling in (str, folded, _stem):
        wanted = set(map(spelling, names)) - {""}
        places = [place for place, cell in enumerate(cells) if spelling(cell) in wanted]
        if places:
            return places
    return []


def usual_columns(cells: Sequence[object], names: Sequence[str]) -> list[int]:
    """The cells that spell one of these bare names, with or without a unit, in the names' order."""
    spellings = [_spellings(str(cell)) for cell in cells]
    found = (place for name in names for place, each in enumerate(spellings) if name in each)
    return list(dict.fromkeys(found))


@lru_cache(maxsize=4096)
def _spellings(heading: str) -> tuple[str, str]:
    return _stem(heading), _stem(_UNIT.sub("", heading.strip()))


def _stem(text: object) -> str:
    return re.sub(r"[(\[].*[)\]]|[\W_]", "", folded(text))
