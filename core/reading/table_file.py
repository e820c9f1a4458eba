"""A list of sites, nodes, links or routes as a data frame, with every row accounted for."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import Minor
from ..support.wording import listing
from .archive import is_archive
from .delimited import DEEPEST_HEADER, is_in_code_page
from .headings import coordinate_columns, is_unit, pair_order
from .layer import layer_label
from .quantities import parse_number
from .rows import read_rows, split_source

# The fields that mark the header of nodes, links, routes and relays.
_KEY_FIELDS = ({"node", "role"}, {"from_node", "to_node"}, {"sensor", "path"})
_LONE_KEY_FIELDS = {"node", "path"}
_DECIMAL = re.compile(r"\s*-?\d+[.,]\d+\W*[NSEW]?\s*")
_TOTAL = re.compile("(?i)(grand total|totals?|sum|summe|gesamt|average|mean|mittelwert):?")


def is_header(cells: Sequence[str], *, surely: bool = False) -> bool:
    likeness = _likeness(cells)
    return likeness == 2 or (likeness == 1 and len(cells) > 1 and not surely)


def read_table_file(source: str | os.PathLike[str], setting: str, progress: Progress) -> Any:
    """Text, or None for an empty cell. The index holds the ids that QGIS gives the same rows."""
    path, sheet = split_source(source)
    rows = read_rows(source, (), is_header, progress)
    is_workbook = is_archive(path)
    if not is_workbook and is_in_code_page(path):
        text = tr(
            "{file} is not Unicode, so it is read as Western European text. If its names "
            "come out wrong, save it as CSV UTF-8."
        )
        progress.warn(Minor(text.format(file=path.name)))
    return table_of(rows, setting, sheet or path.stem, progress, is_workbook=is_workbook)


def table_of(
    rows: list[list[str]], setting: str, name: str, progress: Progress, *, is_workbook: bool
) -> Any:
    """The filled rows below the header, wherever that stands."""
    import pandas

    top = _header_row(rows[:DEEPEST_HEADER])
    header = [cell.strip() for cell in rows[top]] if rows else []
    width, label = len(header), layer_label(setting, name)
    kept, row_of, joined, count = [], {}, [], int(is_workbook)
    for number, row in enumerate(rows[top + 1 :], top + 2):
        count += bool(row) or is_workbook
        if not "".join(row).strip() or row == rows[top]:
            continue
        if not is_workbook and "".join(row[width:]).strip():
            row[width - 1] = _last_cell(row, width, number, label)
            joined.append(str(number))
        kept.append(row if len(row) == width else (row + [""] * width)[:width])
        row_of[count] = number
    if kept and _is_row_of_units(kept[0], header):
        del kept[0], row_of[next(iter(row_of))]
    while len(kept) > 2 and is_total(kept[-1], kept[:-1]):
        kept.pop()
        text = tr("Row {row} of {layer} sums up the others, and was left out.")
        progress.warn(Minor(text.format(row=row_of.popitem()[1], layer=label)))
    if joined:
        text = tr(
            "In {layer}, cells beyond the header were joined to the last column (row {rows})."
        )
        progress.warn(Minor(text.format(layer=label, rows=listing(joined))))
    columns: dict[str, list[str | None]] = {}
    for at, heading in enumerate(header):
        field = heading or f"field_{at + 1}"
        while field in columns:
            field += "_"
        columns[field] = [row[at] or None for row in kept]
    table = pandas.DataFrame(columns, index=pandas.Index(row_of, dtype="int64"), dtype=object)
    # A function, since pandas copies `attrs` in depth at every step.
    table.attrs.update(name=name, row_of=row_of.get)
    return table


def _likeness(cells: Sequence[str]) -> int:
    """2 for a sure header, and 1 for one that might be a title, such as 'Location'."""
    names = {cell.strip().lower().replace(" ", "_") for cell in cells}
    if coordinate_columns(cells) or any(keys <= names for keys in _KEY_FIELDS):
        return 2
    return int(bool(names & _LONE_KEY_FIELDS) or any(map(pair_order, cells)))


def _header_row(rows: list[list[str]]) -> int:
    """The first sure header; else the first of the wide rows, if possible a likely one."""
    likeness = [_likeness(row) for row in rows]
    if sure := [at for at, each in enumerate(likeness) if each == 2]:
        # A title may give the site's own place: Latitude, 47.1, Longitude, 8.2.
        return min(sure, key=lambda at: any(map(_DECIMAL.fullmatch, rows[at])))
    widths = [sum(bool(cell.strip()) for cell in row) for row in rows]
    wide = [at for at, width in enumerate(widths) if 2 * width > max(widths)]
    return next((at for at in wide[:3] if likeness[at]), wide[0] if wide else 0)


def _is_row_of_units(row: list[str], header: list[str]) -> bool:
    places = coordinate_columns(header)
    return bool(places and row[places[0].x].strip(" -") and all(map(is_unit, row)))


def names_a_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell.strip()))


def is_total(row: list[str], others: list[list[str]]) -> bool:
    """A site may be called Total, so one of its numbers must be the sum or mean of those above."""
    if not any(map(names_a_total, row)):
        return False
    others = [other for other in others if not any(map(names_a_total, other))]
    for at, cell in enumerate(row):
        with suppress(InputError):
            total, stated = sum(parse_number(other[at]) for other in others), parse_number(cell)
            if any(math.isclose(stated, total / by, rel_tol=1e-6) for by in (1, len(others) or 1)):
                return True
    return False


def _last_cell(row: list[str], width: int, number: int, label: str) -> str:
    """A remark may hold a comma, but a number out there means that the columns have slipped."""
    rest = [cell for cell in row[width - 1 :] if cell.strip()]
    if any(re.match(r"\s*[-+]?[\d.]+\s*(?:$|[°'\"NSEW]\W*$)", cell) for cell in rest):
        raise InputError(
            tr("Row {row} of {layer} has more cells than the header: {cells}.").format(
                row=number, layer=label, cells=" | ".join(row)
            ),
            tr("Put quotation marks around decimal commas, or separate by semicolons."),
        )
    return ", ".join(rest)
