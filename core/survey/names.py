"""Finds the node that a survey's cell means: by SURVEY_KEY, or by name, else by node number."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, Union

from ..network.nodes import Nodes
from ..reading.layer import missing_field
from ..reading.quantities import is_blank
from ..reading.spreadsheet import unguarded
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .header import folded
from .sheet import MOST_LISTED

SurveyKey = Union[str, Mapping[int, Any], None]
"""One of `OWN_KEYS`, or the user's own id for each node number."""

OWN_KEYS = ("name", "source_id", "node")
_WHOLE = re.compile(r"(-?\d{1,15})(?:[.,]0*)?")


class NodeFinder:
    """`unknown` and `shared` gather the cells that named no node, and several."""

    def __init__(self, nodes: Nodes, key: SurveyKey = None) -> None:
        self._nodes, self._is_keyed = nodes, bool(key)
        self._by_number = {node: row for row, node in enumerate(nodes.id.tolist())}
        self._by_key: dict[str, list[int]] = defaultdict(list)
        self._by_spelling: dict[str, list[int]] = defaultdict(list)
        self.keys = _keys(nodes, key or "name")
        for row, text in enumerate(self.keys):
            if text:
                self._by_key[text].append(row)
                self._by_spelling[_spelling(text)].append(row)
        self._found: dict[tuple[str, bool], int] = {}
        self._guessed: dict[str, int] = {}
        self.unknown: list[str] = []
        self.shared: list[str] = []

    def named(self, cell: object) -> int:
        """The row of the one node that has this key, or -1. No number is tried."""
        rows = self._having(_text(cell))
        return rows[0] if len(rows) == 1 else -1

    def row_of(self, cell: object, numbered: bool = False) -> int:
        """The node's row, or -1. In a `numbered` column, a number is never a name."""
        asked = _text(cell), numbered and not self._is_keyed
        if asked not in self._found:
            self._found[asked] = self._search(*asked)
        return self._found[asked]

    def warn(self, progress: Progress) -> None:
        """Of the matches so far that are in doubt."""
        if self.shared:
            text = tr("Several nodes have each of these names; use their node numbers: {names}.")
            if self._is_keyed:
                text = tr("Several nodes have each of these values of SURVEY_KEY: {names}.")
            progress.warn(text.format(names=listing(self.shared, MOST_LISTED)))
        if self._guessed:
            text = tr(
                "No node has the survey's numbers for a name, so they were read as node numbers: "
                "{matches}. If they are your own ids, set SURVEY_KEY to the field that holds "
                "them. If not, set it to 'node'."
            )
            matches = [f"{cell} = {self._nodes.name[row]}" for cell, row in self._guessed.items()]
            progress.warn(text.format(matches=listing(matches)))

    def _having(self, text: str) -> list[int]:
        return self._by_key.get(text) or self._by_spelling.get(_spelling(text), [])

    def _search(self, text: str, numbered: bool) -> int:
        spelling, named = _spelling(text), self._having(text)
        is_number = bool(_WHOLE.fullmatch(spelling)) and not self._is_keyed
        if numbered and is_number:
            named = []
        if len(named) == 1:
            return named[0]
        row = self._by_number.get(int(spelling), -1) if is_number else -1
        if named and row not in named:
            self.shared.append(text)
            return -1
        if row < 0:
            self.unknown.append(text)
        elif not numbered and not named:
            self._guessed[text] = row
        return row


def _keys(nodes: Nodes, key: str | Mapping[int, Any]) -> list[str]:
    if not isinstance(key, str):
        values = [key.get(node) for node in nodes.id.tolist()]
        return ["" if is_blank(value) else str(value).strip() for value in values]
    own = dict(zip(OWN_KEYS, (nodes.name, nodes.source_id, nodes.id)))
    if folded(key) not in own:
        raise missing_field("SURVEY_KEY", key, "NODES", OWN_KEYS)
    return list(map(str, own[folded(key)].tolist()))


def _text(cell: object) -> str:
    return "" if cell is None else unguarded(str(cell).strip())


def _spelling(text: str) -> str:
    """A spreadsheet may write 012 as 12, 12.0 or 12,00."""
    plain = folded(text).rstrip(".")
    whole = _WHOLE.fullmatch(plain)
    return str(int(whole[1])) if whole else plain
