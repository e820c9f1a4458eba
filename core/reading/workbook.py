"""The sheets of an xlsx or ods workbook, with every cell as text."""

from __future__ import annotations

import posixpath
import re
from functools import cache
from pathlib import Path
from zipfile import ZipFile

from ..support.progress import Progress
from .archive import MAX_UNPACKED, XmlReader, too_large, unpacked

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_MOST_CELLS = MAX_UNPACKED // 8


def read_sheets(path: Path, wanted: str, progress: Progress) -> dict[str, list[list[str]]]:
    """Each sheet's rows from the first, by name, with hidden sheets last.

    If a sheet is `wanted`, the others may be left empty.
    """
    with unpacked(path) as archive:
        if "content.xml" in archive.namelist():
            book = _OpenDocument(path)
            book.read(archive.open("content.xml"), progress)
            return book.sheets
        return _excel_sheets(path, archive, wanted, progress)


class _Cells(XmlReader):
    """Gathers rows. A few bytes can place a cell far off or repeat it, so cells are counted."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._path, self._room = path, _MOST_CELLS

    def spend(self, cells: int) -> None:
        self._room -= cells
        if self._room < 0:
            raise too_large(self._path)

    def place(self, row: list[str], column: int, text: str, repeats: int = 1) -> None:
        self.spend(max(column - len(row), 0) + repeats)
        row.extend([""] * (column - len(row)))
        row[column : column + repeats] = [text] * repeats

    def add_row(self, at: int, row: list[str], repeats: int = 1) -> None:
        self.spend(4 * max(at - len(self.rows), 0) + (repeats - 1) * (len(row) + 4))
        self.rows.extend([] for _ in range(at - len(self.rows)))
        self.rows.extend(row.copy() for _ in range(repeats))


def _number_text(stored: str) -> str:
    """As a spreadsheet shows it: 0.1 for 0.10000000000000001, and 7 for 7.0."""
    if len(stored) < 16 and not stored.endswith(".0"):
        return stored
    try:
        return stored if stored.isdigit() else repr(float(stored)).removesuffix(".0")
    except ValueError:
        return stored


class _Listing(XmlReader):
    """The attributes of every element of one kind."""

    def __init__(self, archive: ZipFile, member: str, tag: str, progress: Progress) -> None:
        super().__init__()
        self.found: list[dict[str, str]] = []
        self._tag = tag
        self.read(archive.open(member), progress)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == self._tag:
            self.found.append({key.rpartition(":")[2]: text for key, text in attributes.items()})


def _excel_sheets(
    path: Path, archive: ZipFile, wanted: str, progress: Progress
) -> dict[str, list[list[str]]]:
    parts = _Listing(archive, "xl/_rels/workbook.xml.rels", "Relationship", progress).found
    members = {
        part["Id"]: posixpath.normpath(posixpath.join("/xl", part["Target"]))[1:] for part in parts
    }
    shared = _Excel(path, [])
    for member in archive.namelist():
        if member.lower().endswith("sharedstrings.xml"):
            shared.read(archive.open(member), progress)
    listed = _Listing(archive, "xl/workbook.xml", "sheet", progress).found
    sheets = {}
    for each in sorted(listed, key=lambda sheet: sheet.get("state", "visible") != "visible"):
        sheet = _Excel(path, shared.strings)
        if wanted.lower() in ("", each["name"].lower()):
            sheet.read(archive.open(members[each["id"]]), progress)
        sheets[each["name"]] = sheet.rows
    return sheets


class _Excel(_Cells):
    """Reads a worksheet, or the strings that the worksheets share."""

    def __init__(self, path: Path, strings: list[str]) -> None:
        super().__init__(path)
        self.strings = strings
        self._row: list[str] = []
        self._value = self._kind = self._before_phonetic = ""
        self._at = self._column = -1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()
        if tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_of(letters) if letters else self._column + 1
            self._kind = attributes.get("t", "n")
        elif tag == "row":
            self._at = int(attributes.get("r", self._at + 2)) - 1
            self._row, self._column = [], -1
        elif tag == "rPh":
            self._before_phonetic = self._value

    def end(self, tag: str) -> None:
        if tag in ("v", "t"):
            self._value += "".join(self.text)
        elif tag == "c" and self._value:
            self.place(self._row, self._column, self._shown(self._value))
            self._value = ""
        elif tag == "row" and self._row:
            self.add_row(self._at, self._row)
        elif tag == "si":
            self.strings.append(_unescaped(self._value))
            self._value = ""
        elif tag == "rPh":
            self._value = self._before_phonetic

    def _shown(self, value: str) -> str:
        if self._kind == "s":
            return self.strings[int(value)]
        if self._kind == "b":
            return "false" if value == "0" else "true"
        return _number_text(value) if self._kind == "n" else _unescaped(value)


@cache
def _column_of(letters: str) -> int:
    return sum((ord(each) - 64) * 26**at for at, each in enumerate(reversed(letters.upper()))) - 1


def _unescaped(text: str) -> str:
    """Excel writes a control character, such as a carriage return, as _x000D_."""
    if "_x00" not in text:
        return text
    return re.sub("_x(00[0-9A-F]{2})_", lambda found: chr(int(found[1], 16)), text)


class _OpenDocument(_Cells):
    _CELLS = ("table-cell", "covered-table-cell")

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.sheets: dict[str, list[list[str]]] = {}
        self._row: list[str] = []
        self._lines: list[str] = []
        self._cell: dict[str, str] = {}
        self._at = self._column = self._row_repeats = self._lines_before_note = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in self._CELLS:
            self._cell, self._lines = attributes, []
        elif tag == "p":
            self.text.clear()
        elif tag in ("s", "tab", "line-break"):
            self.text.append(" ")
        elif tag == "annotation":
            self._lines_before_note = len(self._lines)
        elif tag == "table-row":
            self._row, self._column = [], 0
            self._row_repeats = int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table":
            self.rows = self.sheets[attributes.get("table:name", "")] = []
            self._at = 0

    def end(self, tag: str) -> None:
        if tag == "p":
            self._lines.append("".join(self.text))
        elif tag in self._CELLS:
            repeats = int(self._cell.get("table:number-columns-repeated", 1))
            if text := self._shown():
                self.place(self._row, self._column, text, repeats)
            self._column += repeats
        elif tag == "annotation":
            del self._lines[self._lines_before_note :]
        elif tag == "table-row":
            if self._row:
                self.add_row(self._at, self._row, self._row_repeats)
            self._at += self._row_repeats

    def _shown(self) -> str:
        """The stored value, since the displayed one is rounded."""
        if "office:value" in self._cell and self._cell.get("calcext:value-type") != "error":
            return _number_text(self._cell["office:value"])
        return self._cell.get("office:boolean-value") or "\n".join(self._lines)
