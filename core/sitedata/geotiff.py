"""Reads a window of a remote GeoTIFF, by fetching its directory and the blocks that are needed.

GDAL could do this unaided, but not with QGIS's network settings, a lasting cache or a cancel. It
still unpacks each block, which it is handed as a TIFF of its own.
"""

from __future__ import annotations

import struct
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from ..site.raster import Window, import_rasterio
from ..support.progress import Progress
from .remote_file import RemoteFile

Decoder = Callable[[bytes], Any]
"""From a whole TIFF to its cells. Raises OSError if it cannot be read."""

_WIDTH, _HEIGHT, _BITS, _COMPRESSION, _PHOTOMETRIC = 256, 257, 258, 259, 262
_STRIP_STARTS, _SAMPLES, _STRIP_ROWS, _STRIP_SIZES, _PREDICTOR = 273, 277, 278, 279, 317
_TILE_WIDTH, _TILE_HEIGHT, _TILE_STARTS, _TILE_SIZES, _FORMAT = 322, 323, 324, 325, 339
_SCALE, _TIE_POINT, _GEO_KEYS, _NODATA = 33550, 33922, 34735, 42113
_MODEL_KEY, _IN_DEGREES, _RASTER_KEY, _PIXEL_IS_POINT = 1024, 2, 1025, 2
_TYPES = {2: "u1", 3: "u2", 4: "u4", 12: "f8", 16: "u8"}
_MOST_VALUES = 10**6


class GeoTiff:
    """Band 1 at full resolution, in degrees. `west` and `north` are its outer edges."""

    def __init__(self, file: RemoteFile, decode: Decoder) -> None:
        self._file, self._decode = file, decode
        try:
            self._read_directory()
            self.width, self.height = self._number(_WIDTH), self._number(_HEIGHT)
            self._read_place()
            self._read_layout()
        except (KeyError, IndexError, ValueError, struct.error) as error:
            raise file.damaged() from error

    def read(self, window: Window, blank: Any, progress: Progress) -> Any:
        """Cells of the type of `blank`, which stands for nodata."""
        cells = np.full((window.height, window.width), blank)
        wide, high = self._block
        corners = [
            (top, left)
            for top in range(window.row // high * high, window.row + window.height, high)
            for left in range(window.column // wide * wide, window.column + window.width, wide)
        ]
        for done, (top, left) in enumerate(corners):
            progress.check()
            block = self._read_block(top, left)
            down, across = top - window.row, left - window.column
            target = cells[max(down, 0) : down + high, max(across, 0) : across + wide]
            part = block[max(-down, 0) :, max(-across, 0) :][: len(target), : target.shape[1]]
            target[:] = np.where(part == self._nodata, blank, part)
            progress.report((done + 1) / len(corners))
        return cells

    def _read_directory(self) -> None:
        start = self._file.read(0, 16)
        self._order = order = {b"II": "<", b"MM": ">"}[start[:2]]
        (edition,) = struct.unpack_from(order + "H", start, 2)
        count, offset = {42: ("H", "I"), 43: ("Q", "Q")}[edition]
        self._offset = struct.Struct(order + offset)
        (at,) = self._offset.unpack_from(start, self._offset.size)
        counter = struct.Struct(order + count)
        entry = struct.Struct(f"{order}HH{offset}{self._offset.size}s")
        (entries,) = counter.unpack(self._file.read(at, counter.size))
        listed = self._file.read(at + counter.size, min(entries, 1000) * entry.size)
        self._tags = {tag: rest for tag, *rest in entry.iter_unpack(listed)}

    def _values(self, tag: int) -> Any:
        kind, count, inline = self._tags[tag]
        dtype = np.dtype(self._order + _TYPES[kind])
        size = min(count, _MOST_VALUES) * dtype.itemsize
        fits = size <= len(inline)
        data = inline[:size] if fits else self._file.read(self._offset.unpack(inline)[0], size)
        return np.frombuffer(data, dtype)

    def _number(self, tag: int, default: int | None = None) -> int:
        return int(self._values(tag)[0]) if default is None or tag in self._tags else default

    def _read_place(self) -> None:
        keys = {key: value for key, _, _, value in self._values(_GEO_KEYS).reshape(-1, 4).tolist()}
        self.across, self.down = self._values(_SCALE)[:2].tolist()
        if keys.get(_MODEL_KEY) != _IN_DEGREES or not (self.across > 0 and self.down > 0):
            raise ValueError
        column, row, _, x, y, _ = self._values(_TIE_POINT).tolist()
        half = 0.5 if keys.get(_RASTER_KEY) == _PIXEL_IS_POINT else 0
        self.west, self.north = x - (column + half) * self.across, y + (row + half) * self.down

    def _read_layout(self) -> None:
        self._is_tiled = _TILE_WIDTH in self._tags
        if self._is_tiled:
            self._block = self._number(_TILE_WIDTH), self._number(_TILE_HEIGHT)
            self._starts, self._sizes = self._values(_TILE_STARTS), self._values(_TILE_SIZES)
        else:
            self._block = self.width, min(self._number(_STRIP_ROWS, self.height), self.height)
            self._starts, self._sizes = self._values(_STRIP_STARTS), self._values(_STRIP_SIZES)
        self._coding = {
            tag: self._number(tag, 1) for tag in (_BITS, _COMPRESSION, _PREDICTOR, _FORMAT)
        }
        stated = self._values(_NODATA).tobytes().strip(b"\0") if _NODATA in self._tags else "nan"
        self._nodata = float(stated)
        if min(self._block) < 1 or self._number(_SAMPLES, 1) != 1:
            raise ValueError

    def _read_block(self, top: int, left: int) -> Any:
        wide, high = self._block
        at = top // high * -(-self.width // wide) + left // wide
        rows = high if self._is_tiled else min(high, self.height - top)
        try:
            if not self._sizes[at]:
                return np.full((rows, wide), self._nodata if self._nodata == self._nodata else 0)
            packed = self._file.read(int(self._starts[at]), int(self._sizes[at]))
            return self._decode(self._as_tiff(packed, wide, rows))
        except (OSError, IndexError) as error:
            raise self._file.damaged() from error

    def _as_tiff(self, packed: bytes, width: int, height: int) -> bytes:
        shorts = {**self._coding, _PHOTOMETRIC: 1, _SAMPLES: 1}
        longs = {_WIDTH: width, _HEIGHT: height, _STRIP_ROWS: height, _STRIP_SIZES: len(packed)}
        longs[_STRIP_STARTS] = 14 + 12 * (len(shorts) + len(longs) + 1)
        order = self._order
        entries = {tag: struct.pack(order + "HHIH2x", tag, 3, 1, v) for tag, v in shorts.items()}
        entries |= {tag: struct.pack(order + "HHII", tag, 4, 1, v) for tag, v in longs.items()}
        head = (b"II" if order == "<" else b"MM") + struct.pack(order + "HIH", 42, 8, len(entries))
        return b"".join([head, *(entries[tag] for tag in sorted(entries)), bytes(4), packed])


def rasterio_decoder(tiff: bytes) -> Any:
    """For use without QGIS."""
    rasterio = import_rasterio()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with rasterio.MemoryFile(tiff) as file, file.open() as dataset:
            return dataset.read(1)
