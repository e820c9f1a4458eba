"""The file and table behind a layer."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProviderRegistry


@dataclass(frozen=True)
class Place:
    """A whole file, or one `table` in it."""

    path: Path
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        first, second = _main_file(self.path), _main_file(other.path)
        if os.path.exists(first) and os.path.exists(second):
            return os.path.samefile(first, second)
        return os.path.normcase(first) == os.path.normcase(second)


def place_of(layer: Any) -> Place | None:
    """The file and table that a map layer reads, if it reads a file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    return Place(Path(parts["path"]), parts.get("layerName") or "")


def _main_file(path: Path) -> str:
    """A .dbf table is also part of the shapefile of that name."""
    return os.path.realpath(path.with_suffix(".shp") if path.suffix.lower() == ".dbf" else path)
