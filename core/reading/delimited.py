"""The rows of a delimited text file, however a spreadsheet saved it."""

from __future__ import annotations

import codecs
import csv
import io
import re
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
_END = "\x1a"  # as DOS ends a file; an open quotation swallows it


def read_rows(
    path: Path, expected: Iterable[str], is_header: Callable[[list[str]], bool]
) -> list[list[str]]:
    """Every line's cells, split by the delimiter that shows a header, else by the commonest.

    `expected` are words that the file should hold. They tell apart the code pages, which no file
    declares.
    """
    try:
        text = _decoded(path.read_bytes(), expected)
        text = re.sub(f"[\ufeff\0{_END}]", "", text)
        fitting = (
            delimiter
            for delimiter in _DELIMITERS
            if any(map(is_header, islice(_split(text, delimiter), DEEPEST_HEADER)))
        )
        delimiter = next(fitting, max(_DELIMITERS[:-1], key=text.count))
        *rows, last = _split(f"{text}\n{_END}", delimiter)
    except (OSError, UnicodeError, csv.Error) as error:
        raise InputError(
            tr("The file {path} cannot be read as text: {reason}.").format(path=path, reason=error),
            tr("Check for a quotation mark that is never closed, or save it again as CSV."),
        ) from error
    if last != [_END]:
        raise InputError(
            tr("Row {row} of {path} opens a quotation mark that is never closed.").format(
                row=len(rows) + 1, path=path
            ),
            tr("Close it or take it out."),
        )
    return rows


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
