"""From a survey's rows, as people type them, to measurements between nodes."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..network.nodes import Nodes
from ..reading.layer import layer_label
from ..reading.quantities import DECIBELS, SHARE, Quantity, is_blank, parse_number
from ..reading.rows import read_rows
from ..support.arrays import Bools, Floats, Ints, freeze
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .header import SurveyFields, find_header
from .names import NodeFinder

MIN_PDR = 0.9
"""The delivery from which a measured pair links, unless the planner asks for another."""

_MOST_LISTED = 50
_WEAKEST_RSSI = -200


@dataclass(frozen=True, eq=False)
class Readings:
    """A row a measurement, from the node at row `ends[:, 0]` to that at `ends[:, 1]`.

    `pdr` is from 0 to 1 and `rssi` in dBm; NaN where not measured.
    """

    ends: Ints
    pdr: Floats
    rssi: Floats

    def __post_init__(self) -> None:
        freeze(self, ends=np.int64, pdr=float, rssi=float)


def read_survey(
    survey: Any, nodes: Nodes, fields: SurveyFields | None = None, progress: Progress | None = None
) -> Readings:
    """Read the path of a delimited text file or a workbook, or a DataFrame.

    Rows that match no node are listed in a warning; it is an error if none match.
    """
    fields, progress = fields or SurveyFields(), progress or Progress()
    rows: Sequence[Sequence[object]]
    if isinstance(survey, (str, os.PathLike)):
        name = Path(survey).name
        rows = read_rows(
            survey, [*map(str, nodes.name), *astuple(fields)], fields.is_header, progress
        )
    else:
        name = survey.attrs.get("name")
        rows = [list(survey.columns), *survey.itertuples(index=False, name=None)]
    sheet = _Sheet(rows, fields, layer_label("SURVEY", name))
    progress.check()
    ends = _matched_ends(sheet, nodes, progress)
    progress.check()
    pdr, rssi = _delivery(sheet, progress), sheet.numbers("RSSI_FIELD", DECIBELS)
    # Loggers write 0 or a very low number as the RSSI of packets that never came.
    rssi[(pdr == 0) | (rssi == 0)] = np.nan
    sheet.refuse(
        "RSSI_FIELD", (rssi > 0) | (rssi < _WEAKEST_RSSI), tr("Give dBm, such as -71, or nothing.")
    )
    if np.isnan(pdr).all() and np.isnan(rssi).all():
        raise InputError(
            tr("{layer} holds no delivery and no RSSI.").format(layer=sheet.label),
            tr("Fill in the measurements, or check PDR_FIELD and RSSI_FIELD."),
        )
    return Readings(ends, pdr, rssi)


class _Sheet:
    """The filled rows below the header, by their numbers as a spreadsheet shows them."""

    def __init__(self, rows: Sequence[Sequence[object]], fields: SurveyFields, label: str) -> None:
        at, self._columns = find_header(rows, fields, label)
        self.label = label
        self._header = header = list(rows[at])
        self.rows = {
            number: row
            for number, row in enumerate(rows[at + 1 :], at + 2)
            if not all(map(is_blank, row)) and list(map(str, row)) != list(map(str, header))
        }

    def has(self, setting: str) -> bool:
        return setting in self._columns

    def cells(self, setting: str) -> list[object]:
        place = self._columns.get(setting, -1)
        return [row[place] if 0 <= place < len(row) else None for row in self.rows.values()]

    def keep(self, wanted: Bools) -> None:
        """Drop the other rows. In those kept, a cell too many means that the columns slipped."""
        self.rows = dict(item for item, kept in zip(self.rows.items(), wanted) if kept)
        for number, row in self.rows.items():
            if not all(map(is_blank, row[len(self._header) :])):
                raise InputError(
                    tr("Row {row} of {layer} has more cells than the header: {cells}.").format(
                        row=number, layer=self.label, cells=" | ".join(map(str, row))
                    ),
                    tr("Put quotation marks around decimal commas, or separate by semicolons."),
                )

    def numbers(self, setting: str, quantity: Quantity) -> Floats:
        values = []
        for index, cell in enumerate(self.cells(setting)):
            try:
                values.append(parse_number(cell, quantity))
            except InputError as error:
                raise self._fault(setting, index, error.problem, error.remedy) from None
        return np.array(values, dtype=float)

    def refuse(self, setting: str, wrong: Bools, remedy: str) -> None:
        for index in np.flatnonzero(wrong)[:1]:
            problem = tr("'{value}' cannot be used.").format(value=self.cells(setting)[index])
            raise self._fault(setting, int(index), problem, remedy)

    def _fault(self, setting: str, index: int, problem: str, remedy: str) -> InputError:
        text = tr("Row {row} of {layer}, column '{field}': {problem}").format(
            row=list(self.rows)[index],
            layer=self.label,
            field=str(self._header[self._columns[setting]]).strip(),
            problem=problem,
        )
        return InputError(text, remedy)


def _matched_ends(sheet: _Sheet, nodes: Nodes, progress: Progress) -> Ints:
    """Keeps the rows that join two nodes, and tells of the others."""
    finder = NodeFinder(nodes)
    pairs = list(zip(sheet.cells("FROM_FIELD"), sheet.cells("TO_FIELD")))
    ends = np.array([[*map(finder.row_of, pair)] for pair in pairs], dtype=np.int64).reshape(-1, 2)
    matched = (ends >= 0).all(axis=1) & (ends[:, 0] != ends[:, 1])
    lost = [
        f"{number} ({' → '.join('' if cell is None else str(cell).strip() for cell in pair)})"
        for number, pair, fine in zip(sheet.rows, pairs, matched)
        if not fine
    ]
    doubts = finder.doubts
    if doubts.shared:
        text = tr("Several nodes have each of these names; use their node numbers: {names}.")
        progress.warn(text.format(names=listing(doubts.shared, _MOST_LISTED)))
    if not matched.any():
        raise InputError(
            tr("No row of {layer} matches two nodes. Its rows: {rows}.").format(
                layer=sheet.label, rows=listing(lost, 3) or "-"
            ),
            tr(
                "Check FROM_FIELD and TO_FIELD. They must hold a node's own name, such as {names}, "
                "or its node number."
            ).format(names=", ".join(map(str, nodes.name[:3]))),
        )
    if lost:
        text = tr("Rows of {layer} that match no two nodes and were left out ({count}): {rows}.")
        rows = listing(lost, _MOST_LISTED)
        progress.warn(text.format(layer=sheet.label, count=len(lost), rows=rows))
    if len(lost) > _MOST_LISTED and doubts.unknown:
        text = tr("No node has these names or numbers: {names}.")
        progress.warn(text.format(names=listing(doubts.unknown, _MOST_LISTED)))
    if doubts.numbers:
        text = tr("Some names are numbers, but these were read as node numbers: {numbers}.")
        progress.warn(text.format(numbers=listing(doubts.numbers)))
    sheet.keep(matched)
    return np.asarray(ends[matched])


def _delivery(sheet: _Sheet, progress: Progress) -> Floats:
    """Numbers without a per cent sign are all fractions, or all percentages if any is above 1."""
    pdr = sheet.numbers("PDR_FIELD", SHARE)
    bare = np.array([not _says_percent(cell) for cell in sheet.cells("PDR_FIELD")])
    large, small = bare & (pdr > 1), bare & (pdr > 0) & (pdr <= 1)
    if large.any():
        if small.sum() >= large.sum():
            remedy = tr("Other rows hold fractions. Give all from 0 to 1, or write each with %.")
            sheet.refuse("PDR_FIELD", large, remedy)
        if small.any():
            text = tr("Deliveries are in percent, so these rows deliver 1 % or less: {rows}.")
            progress.warn(text.format(rows=listing(np.array(list(sheet.rows), object)[small])))
        pdr[bare] /= 100
    sheet.refuse("PDR_FIELD", (pdr < 0) | (pdr > 1), tr("Give 0 to 1, or 0 to 100 %."))
    if sheet.has("PDR_FIELD") and np.isnan(pdr).any():
        text = tr("Rows without a delivery decide no link: {rows}. Write 0 where nothing arrived.")
        progress.warn(text.format(rows=listing(np.array(list(sheet.rows), object)[np.isnan(pdr)])))
    return pdr


def _says_percent(cell: object) -> bool:
    return isinstance(cell, str) and any(sign in cell.lower() for sign in ("%", "％", "percent"))
