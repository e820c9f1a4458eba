"""Finds the node that a survey's cell means: by name, else by node number."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field

from ..network.nodes import Nodes
from ..reading.spreadsheet import unguarded
from .header import folded

_WHOLE = re.compile(r"(-?\d{1,15})(?:[.,]0*)?")


@dataclass
class Doubts:
    """Cells that name no node, that name several, and numbers that might have been names."""

    unknown: list[str] = field(default_factory=list)
    shared: list[str] = field(default_factory=list)
    numbers: list[str] = field(default_factory=list)


class NodeFinder:
    def __init__(self, nodes: Nodes) -> None:
        self._by_number = {node: row for row, node in enumerate(nodes.id.tolist())}
        self._by_name: dict[str, list[int]] = defaultdict(list)
        self._by_spelling: dict[str, list[int]] = defaultdict(list)
        for row, name in enumerate(nodes.name.tolist()):
            self._by_name[str(name)].append(row)
            self._by_spelling[_spelling(str(name))].append(row)
        self._has_numeric_names = any(map(_WHOLE.fullmatch, self._by_spelling))
        self._found: dict[str, int] = {}
        self.doubts = Doubts()

    def row_of(self, cell: object) -> int:
        """The node's row, or -1."""
        text = "" if cell is None else unguarded(str(cell).strip())
        if text not in self._found:
            self._found[text] = self._search(text)
        return self._found[text]

    def _search(self, text: str) -> int:
        spelling = _spelling(text)
        named = self._by_name.get(text) or self._by_spelling.get(spelling, [])
        if len(named) == 1:
            return named[0]
        numbered = self._by_number.get(int(spelling), -1) if _WHOLE.fullmatch(spelling) else -1
        if named and numbered not in named:
            self.doubts.shared.append(text)
            return -1
        if numbered < 0:
            self.doubts.unknown.append(text)
        elif self._has_numeric_names:
            self.doubts.numbers.append(text)
        return numbered


def _spelling(text: str) -> str:
    """A spreadsheet may write 012 as 12, 12.0 or 12,00."""
    plain = folded(text).rstrip(".")
    whole = _WHOLE.fullmatch(plain)
    return str(int(whole[1])) if whole else plain
