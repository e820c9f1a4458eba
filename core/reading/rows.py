"""The one reader of table files: delimited text, workbooks and Meshtastic's node lists."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from itertools import dropwhile, islice
from pathlib import Path

from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .archive import is_archive
from .delimited import DEEPEST_HEADER, TEXT_SUFFIXES, read_text, split_rows
from .meshtastic import is_node_list, node_rows
from .workbook import WORKBOOK_SUFFIXES, read_sheets

_NODE_LIST_SUFFIXES = (".json", ".log", ".out", "")
_NODE_LIST_STARTS_WITHIN = 2**16


def split_source(source: str | os.PathLike[str]) -> tuple[Path, str]:
    """The file, and the sheet or folder that `file|layername=name` chooses in it."""
    path, _, name = os.fspath(source).partition("|layername=")
    return Path(path), name


def is_table_file(source: object) -> bool:
    if not isinstance(source, (str, os.PathLike)):
        return False
    path, sheet = split_source(source)
    if "|" in sheet or not os.path.isfile(path):
        return False
    if path.suffix.lower() in _NODE_LIST_SUFFIXES:
        try:
            return is_node_list(read_text(path, most=_NODE_LIST_STARTS_WITHIN))
        except InputError:
            return False
    return path.suffix.lower() in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES)


def read_rows(
    source: str | os.PathLike[str],
    expected: Iterable[str],
    is_header: Callable[[list[str]], bool],
    progress: Progress | None = None,
) -> list[list[str]]:
    """Every row from the first, with its cells as text.

    `is_header` tells the delimiter of a text, and the sheet of a workbook unless `source` names
    one. `expected` are words that a text should hold, which tell its code page.
    """
    path, sheet = split_source(source)
    if is_archive(path):
        return _sheet_rows(path, sheet, is_header, progress or Progress())
    text = read_text(path, expected)
    if is_node_list(text[:_NODE_LIST_STARTS_WITHIN]):
        return node_rows(text, path.name)
    return split_rows(text, path, is_header)


def _sheet_rows(
    path: Path, wanted: str, is_header: Callable[[list[str]], bool], progress: Progress
) -> list[list[str]]:
    sheets = read_sheets(path, wanted, progress)
    if wanted:
        for name, rows in sheets.items():
            if name.lower() == wanted.lower():
                return rows
        raise InputError(
            tr("{file} has no sheet '{name}'.").format(file=path.name, name=wanted),
            tr("Its sheets are: {names}.").format(names=listing(list(sheets), 20)),
        )
    headed = [name for name, rows in sheets.items() if any(map(is_header, rows[:DEEPEST_HEADER]))]
    fitting = [name for name in headed if _has_numbers(sheets[name], is_header)] or headed
    if len(fitting) > 1:
        progress.warn(
            tr(
                "{file} holds such a table on several sheets ({names}), and only the first is "
                "read. To choose one, write {path}|layername=NAME."
            ).format(file=path.name, names=listing(fitting), path=path)
        )
    return sheets[fitting[0]] if fitting else next(filter(None, sheets.values()), [])


def _has_numbers(rows: list[list[str]], is_header: Callable[[list[str]], bool]) -> bool:
    """Below its header, which a sheet of instructions or an empty form lacks."""
    below = islice(dropwhile(lambda row: not is_header(row), rows), 1, None)
    return any(re.match(r"\W*[NSEW]?\W*\d", cell) for row in below for cell in row)
