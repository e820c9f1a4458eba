"""Icons, drawn in middle tones so that they read on light and dark themes alike."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon


def icon_path(name: str) -> str:
    """`name` is `relayplan`, an algorithm's id or a map tool's name."""
    return str(Path(__file__).with_name(f"{name}.svg"))


def icon(name: str) -> QIcon:
    return QIcon(icon_path(name))
