"""All the vertices of many geometries as one array.

Shapely 1.8 has no bulk access to coordinates, and its Python-level access is several times
slower than going through WKB, which works alike in every version.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from shapely import wkb

from ..support.arrays import Floats, Ints
from ..support.progress import Progress

_POINT, _LINE, _POLYGON = 1, 2, 3
_HEADER = struct.Struct("<xI")
_COUNT = struct.Struct("<I")
_VERTEX_BYTES = 16


class Chains(NamedTuple):
    """A row for each point, line or ring, in the order of the vertices.

    `part` numbers the single points, lines and polygons, and `dimension` is the part's: 0, 1 or
    2. `offset` is where the chain's `size` vertices begin in the WKB of the shape `owner`.
    """

    owner: Ints
    part: Ints
    dimension: Ints
    size: Ints
    offset: Ints


@dataclass(frozen=True, eq=False)
class Vertices:
    """`xy` lists the vertices shape by shape; `owner` gives each one's shape.

    `dimension` is that of each shape's highest part, or -1 if the shape is missing or empty.
    """

    xy: Floats
    owner: Ints
    dimension: Ints
    chains: Chains
    _records: Sequence[bytes]

    @classmethod
    def of(cls, shapes: Sequence[Any], progress: Progress) -> Vertices:
        records = [
            b"" if shape is None or shape.is_empty else wkb.dumps(shape, output_dimension=2)
            for shape in stepping(shapes, progress.part(0, 0.8))
        ]
        return cls._of_wkb(records, progress.part(0.8, 1))

    @classmethod
    def of_points(cls, xy: Floats, progress: Progress) -> Vertices:
        """A point a row, missing where a coordinate is NaN."""
        missing = np.isnan(xy).any(axis=1).tolist()
        records = [
            b"" if lost else struct.pack("<BI2d", 1, _POINT, *point)
            for point, lost in zip(xy.tolist(), missing)
        ]
        return cls._of_wkb(records, progress)

    @classmethod
    def _of_wkb(cls, records: Sequence[bytes], progress: Progress) -> Vertices:
        scanner = _Scanner()
        for owner, record in enumerate(stepping(records, progress)):
            if record:
                scanner.scan(record, 0, owner)
        chains = Chains(*np.array(scanner.chains, dtype=np.int64).reshape(-1, 5).T)
        dimension = np.full(len(records), -1, dtype=np.int64)
        np.maximum.at(dimension, chains.owner, chains.dimension)
        xy = np.frombuffer(b"".join(scanner.coordinates), dtype="<f8").reshape(-1, 2)
        return cls(xy, np.repeat(chains.owner, chains.size), dimension, chains, records)

    def bounds(self, xy: Floats) -> Floats:
        """Each shape's west, south, east and north, were its vertices at `xy`; NaN if empty."""
        bounds = np.full((len(self.dimension), 4), np.nan)
        rows, starts = np.unique(self.owner, return_index=True)
        if len(rows):
            bounds[rows, :2] = np.minimum.reduceat(xy, starts)
            bounds[rows, 2:] = np.maximum.reduceat(xy, starts)
        return bounds

    def shapes_at(self, xy: Floats, rows: Ints, progress: Progress) -> Iterator[Any]:
        """The flat shapes of these rows, with their vertices moved to `xy`."""
        moved = np.ascontiguousarray(xy, dtype="<f8").tobytes()
        edges = np.concatenate([[0], np.cumsum(self.chains.size) * _VERTEX_BYTES]).tolist()
        offsets = self.chains.offset.tolist()
        first = np.searchsorted(self.chains.owner, np.arange(len(self._records) + 1)).tolist()
        for row in stepping(rows.tolist(), progress):
            record = bytearray(self._records[row])
            for chain in range(first[row], first[row + 1]):
                coordinates = moved[edges[chain] : edges[chain + 1]]
                record[offsets[chain] : offsets[chain] + len(coordinates)] = coordinates
            yield wkb.loads(bytes(record))


def stepping(items: Sequence[Any], progress: Progress) -> Iterator[Any]:
    """The items, with progress reported and cancel checked every so often."""
    for count, item in enumerate(items):
        if count % 1000 == 0:
            progress.check()
            progress.report(count / len(items))
        yield item


class _Scanner:
    """Reads flat, little-endian WKB."""

    def __init__(self) -> None:
        self.chains: list[tuple[int, int, int, int, int]] = []
        self.coordinates: list[bytes] = []

    def scan(self, record: bytes, at: int, owner: int) -> int:
        """Take in the geometry that starts at byte `at`, and return where it ends."""
        (kind,) = _HEADER.unpack_from(record, at)
        at += _HEADER.size
        count = 1
        if kind >= _POLYGON:
            (count,), at = _COUNT.unpack_from(record, at), at + _COUNT.size
        part = self.chains[-1][1] + 1 if self.chains else 0
        for _ in range(count):
            if kind > _POLYGON:
                at = self.scan(record, at, owner)
                continue
            size = 1
            if kind != _POINT:
                (size,), at = _COUNT.unpack_from(record, at), at + _COUNT.size
            coordinates = record[at : at + size * _VERTEX_BYTES]
            # WKB writes an empty point as NaN.
            if size and not (kind == _POINT and math.isnan(struct.unpack("<2d", coordinates)[0])):
                self.chains.append((owner, part, kind - 1, size, at))
                self.coordinates.append(coordinates)
            at += len(coordinates)
        return at
