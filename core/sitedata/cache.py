"""Keeps what was downloaded. A cache that is damaged or cannot be written only costs time."""

from __future__ import annotations

import hashlib
import math
import os
import time
import uuid
import zlib
from contextlib import suppress
from pathlib import Path

DAY = 24 * 3600
MOST_BYTES = 2**30
_SUFFIX = ".relayplan-cache"


class Cache:
    """Keeps nothing if `folder` is None."""

    def __init__(self, folder: str | os.PathLike[str] | None) -> None:
        self._folder = None if folder is None else Path(folder)

    def get(self, key: str, max_age: float = math.inf) -> bytes | None:
        with suppress(OSError):
            if (path := self._path(key)) and time.time() - path.stat().st_mtime < max_age:
                stored = path.read_bytes()
                if stored[:4] == _checksum(stored[4:]):
                    return stored[4:]
        return None

    def put(self, key: str, data: bytes) -> None:
        with suppress(OSError):
            if path := self._path(key):
                path.parent.mkdir(parents=True, exist_ok=True)
                draft = path.with_name(uuid.uuid4().hex + _SUFFIX)
                draft.write_bytes(_checksum(data) + data)
                os.replace(draft, path)

    def forget(self, key: str) -> None:
        with suppress(OSError):
            if path := self._path(key):
                path.unlink()

    def trim(self, most: int = MOST_BYTES) -> None:
        """Drop the oldest entries that do not fit."""
        with suppress(OSError):
            files = self._folder.glob("*" + _SUFFIX) if self._folder else ()
            for path in sorted(files, key=os.path.getmtime, reverse=True):
                most -= path.stat().st_size
                if most < 0:
                    path.unlink()

    def _path(self, key: str) -> Path | None:
        name = hashlib.sha256(key.encode()).hexdigest()[:40] + _SUFFIX
        return self._folder / name if self._folder else None


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")
