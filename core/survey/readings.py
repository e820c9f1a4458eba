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
from ..reading.quantities import is_blank
from ..reading.rows import read_rows
from ..support.arrays import Floats, Ints, freeze
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .header import SurveyFields, find_header, is_numbered
from .names import NodeFinder, SurveyKey
from .sheet import MOST_LISTED, Sheet

MIN_PDR = 0.9
"""The delivery from which a measured pair links, unless the planner asks for another."""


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
    survey: Any,
    nodes: Nodes,
    fields: SurveyFields | None = None,
    progress: Progress | None = None,
    *,
    survey_key: SurveyKey = None,
) -> Readings:
    """Read the path of a delimited text file or a workbook, or a DataFrame.

    `survey_key` says what the rows name their nodes by: "name", "source_id", "node", or a mapping
    from node numbers to your own ids. Without it, a name, and failing that a node number.
    Rows that match no node are listed in a warning; it is an error if none match.
    """
    fields, progress = fields or SurveyFields(), progress or Progress()
    finder = NodeFinder(nodes, survey_key)
    rows: Sequence[Sequence[object]]
    if isinstance(survey, (str, os.PathLike)):
        name = Path(survey).name
        rows = read_rows(survey, [*finder.keys, *astuple(fields)], fields.is_header, progress)
    else:
        name = survey.attrs.get("name")
        rows = [list(survey.columns), *survey.itertuples(index=False, name=None)]
    label = layer_label("SURVEY", name)
    sheet = Sheet(rows, *find_header(rows, fields, label), label)
    progress.check()
    if is_numbered(sheet.heading("FROM_FIELD")):
        _pass_over_unmeasured(sheet)
    ends = _matched_ends(sheet, finder, progress)
    direct = ~sheet.relayed(progress)
    sheet.keep(direct)
    progress.check()
    pdr = sheet.delivery(progress)
    if sheet.has("PDR_FIELD") and np.isnan(pdr).any():
        text = tr("Rows without a delivery decide no link: {rows}. Write 0 where nothing arrived.")
        progress.warn(text.format(rows=sheet.listed(np.isnan(pdr))))
    rssi = sheet.levels("RSSI_FIELD", pdr, progress)
    if np.isnan(pdr).all() and np.isnan(rssi).all():
        raise InputError(
            tr("{layer} holds no delivery and no RSSI.").format(layer=sheet.label),
            tr("Fill in the measurements, or check PDR_FIELD and RSSI_FIELD."),
        )
    return Readings(ends[direct], pdr, rssi)


def _pass_over_unmeasured(sheet: Sheet) -> None:
    """In a list of pairs to measure, an empty row is one that has not been visited yet."""
    cells = zip(sheet.cells("PDR_FIELD"), sheet.cells("RSSI_FIELD"))
    filled = np.array([not all(map(is_blank, readings)) for readings in cells], dtype=bool)
    if filled.any():
        sheet.keep(filled)


def _matched_ends(sheet: Sheet, finder: NodeFinder, progress: Progress) -> Ints:
    """Keeps the rows that join two nodes, and tells of the others."""
    columns = "FROM_FIELD", "TO_FIELD"
    pairs = list(zip(*map(sheet.cells, columns)))
    numbered = [is_numbered(sheet.heading(column)) for column in columns]
    found = [[*map(finder.row_of, pair, numbered)] for pair in pairs]
    ends = np.array(found, dtype=np.int64).reshape(-1, 2)
    matched = (ends >= 0).all(axis=1) & (ends[:, 0] != ends[:, 1])
    lost = [
        f"{number} ({' → '.join('' if cell is None else str(cell).strip() for cell in pair)})"
        for number, pair, fine in zip(sheet.rows, pairs, matched)
        if not fine
    ]
    finder.warn(progress)
    if not matched.any():
        raise InputError(
            tr("No row of {layer} matches two nodes. Its rows: {rows}.").format(
                layer=sheet.label, rows=listing(lost, 3) or "-"
            ),
            tr(
                "Check FROM_FIELD, TO_FIELD and SURVEY_KEY. The rows must hold a node's own name, "
                "such as {names}, or its node number. 'Calibrate' reads logs with places."
            ).format(names=", ".join(finder.keys[:3])),
        )
    if lost:
        text = tr("Rows of {layer} that match no two nodes and were left out ({count}): {rows}.")
        rows = listing(lost, MOST_LISTED)
        progress.warn(text.format(layer=sheet.label, count=len(lost), rows=rows))
    if len(lost) > MOST_LISTED and finder.unknown:
        text = tr("No node has these names or numbers: {names}.")
        progress.warn(text.format(names=listing(finder.unknown, MOST_LISTED)))
    sheet.keep(matched)
    return np.asarray(ends[matched])
