"""The node lists of Meshtastic's command line: `--nodes`, `--info`, or the JSON within that.

They hold public keys and the channels' secret ones. None is kept, or shown in a message.
"""

from __future__ import annotations

import json
import re
from typing import Any

from ..support.errors import InputError
from ..support.translation import tr

_JSON_START = re.compile(r'Nodes in mesh:\s*(?=\{)|\A\s*(?=\{\s*"![0-9a-f]+"\s*:)')
_BAR = "│"
# Windows PowerShell takes a program's UTF-8 to be in the console's code page.
_GARBLED_BARS = {_BAR.encode().decode(page): page for page in ("cp437", "cp850", "cp1252")}
_USER = ("longName", "shortName", "hwModel", "role")
_HEARD = ("snr", "hopsAway", "lastHeard")
PRECISION = "precisionBits"
_HEADER = ("name", "id", *_USER, "latitude", "longitude", "altitude", PRECISION, *_HEARD)


def is_node_list(text: str) -> bool:
    """`text` may be just the start of a file."""
    return bool(_JSON_START.search(text) or _bar_of(text))


def node_rows(text: str, file: str) -> list[list[str]]:
    """A header, then a row for each node."""
    start = _JSON_START.search(text)
    if start is None:
        return _table_rows(text)
    try:
        nodes, _ = json.JSONDecoder().raw_decode(text, start.end())
        return [list(_HEADER), *(_json_row(key, node) for key, node in nodes.items())]
    except (ValueError, AttributeError, TypeError, RecursionError):
        raise InputError(
            tr("The list of Meshtastic nodes in {file} is damaged or cut short.").format(file=file),
            tr("Save the whole output of 'meshtastic --info' again."),
        ) from None


def _json_row(key: str, node: dict[str, Any]) -> list[str]:
    user, position = node.get("user") or {}, node.get("position") or {}
    place = [
        position.get(axis) or (position.get(f"{axis}I") or 0) / 1e7
        for axis in ("latitude", "longitude")
    ]
    cells = [
        user.get("longName") or key,
        key,
        *map(user.get, _USER),
        *(place if any(place) else (None, None)),
        *map(position.get, ("altitude", PRECISION)),
        *map(node.get, _HEARD),
    ]
    return ["" if cell is None else str(cell) for cell in cells]


def _bar_of(text: str) -> str:
    """What separates the columns, if the text holds a table drawn with lines."""
    bars = (bar for bar in (_BAR, *_GARBLED_BARS) if bar in text)
    return next((bar for bar in bars if re.search(rf"(?m)^{bar}.*{bar}\s*$", text)), "")


def _table_rows(text: str) -> list[list[str]]:
    bar = _bar_of(text)
    if bar != _BAR:
        text = text.encode(_GARBLED_BARS[bar], "replace").decode(errors="replace")
    lines = (line.strip() for line in re.split("[\r\n]", text) if line.startswith(_BAR))
    header, *rows = ([cell.strip() for cell in line.split(_BAR)[1:-1]] for line in lines)
    for number, row in enumerate(rows, 1):
        if len(row) != len(header):
            raise InputError(
                tr("Node {row} of the list has {found} columns, not {count}.").format(
                    row=number, found=len(row), count=len(header)
                ),
                tr("Save the whole output of 'meshtastic --info' again."),
            )
    kept = [at for at, name in enumerate(header) if "key" not in name.lower()]
    names = [header[at] for at in kept]
    if "User" in header:
        kept, names = [header.index("User"), *kept], ["name", *names]
    return [names, *(["" if row[at] == "N/A" else row[at] for at in kept] for row in rows)]
