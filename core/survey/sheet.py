"""A survey's rows below its header, and the numbers in them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial

import numpy as np

from ..reading.quantities import DECIBELS, SHARE, Quantity, is_blank, parse_boolean, parse_number
from ..support.arrays import Bools, Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import Minor
from ..support.wording import listing
from .header import usual_columns

MOST_LISTED = 50
_WEAKEST_RSSI = -200
_HOPS = "hopsaway hops hopstaken hopsused relayed"


class Sheet:
    """The filled rows below the header at `rows[at]`, by their numbers as a spreadsheet shows them.

    `columns` has the place of each column that was found, under the name that it is asked for by.
    """

    def __init__(
        self, rows: Sequence[Sequence[object]], at: int, columns: Mapping[str, int], label: str
    ) -> None:
        self.label, self.header, self.columns = label, list(rows[at]), dict(columns)
        header = list(map(str, self.header))
        self.rows = {
            number: row
            for number, row in enumerate(rows[at + 1 :], at + 2)
            if not all(map(is_blank, row)) and list(map(str, row)) != header
        }

    def has(self, column: str) -> bool:
        return column in self.columns

    def find(self, column: str, names: str) -> bool:
        """Look for a column by these usual names, in order of preference."""
        for place in usual_columns(self.header, names.split())[:1]:
            self.columns.setdefault(column, place)
        return self.has(column)

    def heading(self, column: str) -> str:
        return str(self.header[self.columns[column]]).strip() if self.has(column) else ""

    def cells(self, column: str) -> list[object]:
        place = self.columns.get(column, -1)
        return [row[place] if 0 <= place < len(row) else None for row in self.rows.values()]

    def listed(self, chosen: Bools) -> str:
        return listing(np.array(list(self.rows), dtype=object)[chosen])

    def keep(self, wanted: Bools) -> None:
        """Drop the other rows. In those kept, a cell too many means that the columns slipped."""
        self.rows = dict(item for item, kept in zip(self.rows.items(), wanted) if kept)
        for number, row in self.rows.items():
            if not all(map(is_blank, row[len(self.header) :])):
                raise InputError(
                    tr("Row {row} of {layer} has more cells than the header: {cells}.").format(
                        row=number, layer=self.label, cells=" | ".join(map(str, row))
                    ),
                    tr("Put quotation marks around decimal commas, or separate by semicolons."),
                )

    def numbers(self, column: str, quantity: Quantity) -> Floats:
        return self.parsed(column, partial(parse_number, quantity=quantity))

    def parsed(self, column: str, parse: Callable[[object], float]) -> Floats:
        """NaN throughout if there is no such column."""
        values = np.full(len(self.rows), np.nan)
        known: dict[str, float] = {}
        for index, cell in enumerate(self.cells(column) if self.has(column) else ()):
            try:
                if str(cell) not in known:
                    known[str(cell)] = parse(cell)
            except InputError as error:
                raise self._fault(column, index, error.problem, error.remedy) from None
            values[index] = known[str(cell)]
        return values

    def refuse(self, column: str, wrong: Bools, remedy: str) -> None:
        for index in np.flatnonzero(wrong)[:1]:
            problem = tr("'{value}' cannot be used.").format(value=self.cells(column)[index])
            raise self._fault(column, int(index), problem, remedy)

    def delivery(self, progress: Progress) -> Floats:
        """Bare numbers are all fractions, or all percentages if any is above 1."""
        pdr = self.numbers("PDR_FIELD", SHARE)
        bare = np.array([not _says_percent(cell) for cell in self.cells("PDR_FIELD")], dtype=bool)
        large, small = bare & (pdr > 1), bare & (pdr > 0) & (pdr <= 1)
        if large.any():
            if small.sum() >= large.sum():
                remedy = tr(
                    "Other rows hold fractions. Give all from 0 to 1, or write each with %."
                )
                self.refuse("PDR_FIELD", large, remedy)
            if small.any() and not _says_percent(self.heading("PDR_FIELD")):
                text = tr("Deliveries are in percent, so these rows deliver 1 % or less: {rows}.")
                progress.warn(text.format(rows=self.listed(small)))
            pdr[bare] /= 100
        self.refuse("PDR_FIELD", (pdr < 0) | (pdr > 1), tr("Give 0 to 1, or 0 to 100 %."))
        return pdr

    def levels(self, column: str, pdr: Floats, progress: Progress) -> Floats:
        """In dBm."""
        rssi = self.numbers(column, DECIBELS)
        if count := np.count_nonzero((rssi == 0) & (pdr != 0)):
            text = tr(
                "Rows of {layer} whose RSSI of 0 is taken as no reading: {count}. If nothing "
                "arrived there, give them a pdr of 0."
            )
            progress.warn(Minor(text.format(layer=self.label, count=count)))
        # Loggers write 0 or a very low number as the RSSI of packets that never came.
        rssi[(pdr == 0) | (rssi == 0)] = np.nan
        remedy = tr("Give dBm, such as -71. Where nothing arrived, write a pdr of 0.")
        self.refuse(column, (rssi > 0) | (rssi < _WEAKEST_RSSI), remedy)
        return rssi

    def relayed(self, progress: Progress) -> Bools:
        """The packets that came by way of another node, whose level says nothing of the pair."""
        relayed = np.zeros(len(self.rows), dtype=bool)
        if self.find("hops", _HOPS):
            relayed |= self.parsed("hops", _hops) > 0
        if self.find("hop start", "hopstart") and self.find("hop limit", "hoplimit"):
            relayed |= self.parsed("hop start", _hops) > self.parsed("hop limit", _hops)
        if self.find("mqtt", "viamqtt"):
            relayed |= self.parsed("mqtt", _hops) > 0
        if relayed.any():
            text = tr("Relayed packets in {layer}, which were left out: {count} of {total}.")
            progress.warn(
                Minor(text.format(layer=self.label, count=relayed.sum(), total=len(relayed)))
            )
        return relayed

    def _fault(self, column: str, index: int, problem: str, remedy: str) -> InputError:
        text = tr("Row {row} of {layer}, column '{field}': {problem}").format(
            row=list(self.rows)[index],
            layer=self.label,
            field=self.heading(column),
            problem=problem,
        )
        return InputError(text, remedy)


def _hops(cell: object) -> float:
    """A count, or a yes for one."""
    try:
        return parse_number(cell)
    except InputError:
        return float(bool(parse_boolean(cell)))


def _says_percent(cell: object) -> bool:
    return isinstance(cell, str) and any(sign in cell.lower() for sign in ("%", "％", "percent"))
