"""The rows of a delimited text file, however a spreadsheet saved it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import islice
from pathlib import Path

from ..support.errors import InputError
from ..support.translation import tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv", ".dat")
DEEPEST_HEADER = 100
"""The rows in which a header is looked for."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# UTF-8 is among them for the sake of a file with one stray byte.
_CODE_PAGES = (
    "cp1252 cp1250 cp1251 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 cp874 "
    "cp932 gb18030 cp949 cp950 mac_roman cp850 cp437 cp852 cp866 iso8859_2 iso8859_15 utf-8"
)
_DELIMITERS = (",", ";", "\t", "|", " ")
_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
_END = "\x1a"  # as DOS ends a file; an open quotation swallows it


def read_text(path: Path, expected: Iterable[str] = (), most: int = -1) -> str:
    """The file, or its first `most` bytes, in whatever encoding.

    `expected` are words that the file should hold. They tell apart the code pages, which no file
    declares.
    """
    try:
        with path.open("rb") as file:
            data = file.read(most)
        if data.startswith(_LOCKED_WORKBOOK):
            raise InputError(
                tr("{file} is a workbook with a password, or in Excel's old format.").format(
                    file=path.name
                ),
                tr("Save it as xlsx without a password, or as CSV."),
            )
        return re.sub(f"[\ufeff\0{_END}]", "", _decoded(data, expected))
    except (OSError, UnicodeError) as error:
        raise _unreadable(path, error) from error


def is_in_code_page(path: Path) -> bool:
    content = path.read_bytes()
    return b"\0" not in content and content.decode(errors="ignore").encode() != content


def split_rows(text: str, path: Path, is_header: Callable[[list[str]], bool]) -> list[list[str]]:
    """Every line's cells, split by the delimiter that shows a header, else by the commonest."""
    try:
        fitting = (
            delimiter
            for delimiter in _DELIMITERS
            if any(map(is_header, islice(_split(text, delimiter), DEEPEST_HEADER)))
        )
        delimiter = next(fitting, None) or max(_DELIMITERS[:-1], key=text.count)
        *rows, last = _split(f"{text}\n{_END}", delimiter)
    except csv.Error as error:
        raise _unreadable(path, error) from error
    unclosed = len(rows) + 1 if last != [_END] else '"' in text and _swallower(rows, delimiter)
    if unclosed:
        raise InputError(
            tr("Row {row} of {path} opens a quotation mark that is never closed.").format(
                row=unclosed, path=path
            ),
            tr("Close it or take it out."),
        )
    return rows


def _swallower(rows: list[list[str]], delimiter: str) -> int:
    """The number of a row with a cell that holds other rows, as between two stray quotes; or 0."""
    broken = [(at, cell) for at, row in enumerate(rows) for cell in row if "\n" in cell]
    if not broken or delimiter == " ":
        return 0
    least = max(Counter(len(row) for row in rows if row).most_common(1)[0][0] - 1, 2)
    like_a_row = re.compile(rf"\d{re.escape(delimiter)}|{re.escape(delimiter)}-?\d")
    for at, cell in broken:
        if cell.count(delimiter) >= least and len(like_a_row.findall(cell)) > 1:
            return at + 1
    return 0


def _unreadable(path: Path, error: Exception) -> InputError:
    return InputError(
        tr("The file {path} cannot be read as text: {reason}.").format(path=path, reason=error),
        tr("Check for a quotation mark that is never closed, or save it again as CSV."),
    )


def _split(text: str, delimiter: str) -> Iterable[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)


def _decoded(data: bytes, expected: Iterable[str]) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data.count(0) * 8 > len(data):
        return data.decode("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        telling = {word for word in _words(" ".join(expected)) if not word.isascii()}
        texts = (data.decode(page, errors="replace") for page in _CODE_PAGES.split())
        return max(texts, key=lambda text: len(telling & _words(text))) if telling else next(texts)


def _words(text: str) -> set[str]:
    return set(re.split(r"[\s,;|\"]+", text.casefold()))
