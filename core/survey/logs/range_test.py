"""Mends the rangetest.csv that Meshtastic's firmware writes.

It quotes no name, escapes no payload, and since 2.7 writes each packet's RSSI after the line
break, at the start of the next line.
"""

from __future__ import annotations

import re

_HEADER = (
    "time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,"
    "hop limit"
)
_PACKET = re.compile(
    r"(?:(?P<before>-?\d+),)?(?P<start>[\d?]+:[\d?]+:[\d?]+,-?\d+),(?P<name>.*?),"
    r'(?P<numbers>(?:-?[\d.]+,){8})".*"(?:,(?P<after>-?\d+))?,?'
)
_LAST = re.compile(r"(-?\d+),?")


def range_test_rows(text: str) -> list[list[str]] | None:
    """None unless the text is such a file, as the firmware wrote it."""
    header, *lines = text.strip().splitlines() or [""]
    if not header.startswith(_HEADER):
        return None
    rows = [[*_HEADER.split(","), "rx rssi"]]
    for line in filter(None, map(str.strip, lines)):
        packet, last = _PACKET.fullmatch(line), _LAST.fullmatch(line)
        if not packet and not last:
            return None
        level = packet["before"] if packet else last and last[1]
        if level and len(rows) > 1:
            rows[-1][-1] = level
        if packet:
            start, numbers = packet["start"].split(","), packet["numbers"].split(",")[:-1]
            rows.append([*start, packet["name"], *numbers, packet["after"] or ""])
    return rows if any(row[-1] for row in rows[1:]) else [row[:-1] for row in rows]
