"""Reads .osm.pbf. GDAL's reader drops or reshapes cut buildings without a word."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from itertools import compress
from typing import IO, Any

import numpy as np

from ..extent import Box
from .extract import Extract
from .tags import KEYS

_UNDERSTOOD = (b"OsmSchema-V0.6", b"DenseNodes")
_MOST_BYTES = 32 * 2**20  # of a block, by the format's rules
_WAY_MEMBER = 1


def read_pbf(stream: IO[bytes], extract: Extract) -> Iterator[None]:
    """Yields after each block. Raises ValueError, LookupError or zlib.error for a damaged file."""
    while size := stream.read(4):
        header = dict(_fields(_exactly(stream, int.from_bytes(size, "big"))))
        blob = dict(_fields(_exactly(stream, header[3])))
        data = blob[1] if 1 in blob else zlib.decompressobj().decompress(blob[3], _MOST_BYTES)
        if len(data) != blob.get(2, len(data)):
            raise ValueError
        if header[1] == b"OSMData":
            _Block(data, extract).read()
        else:
            _read_header(data, extract)
        yield


def _read_header(data: bytes, extract: Extract) -> None:
    for field, value in _fields(data):
        if field == 4 and value not in _UNDERSTOOD:
            raise ValueError
        if field == 1:
            sides = dict(_fields(value))
            extract.stated.append(
                Box(*_signed(np.array([sides[n] for n in (1, 4, 2, 3)], "u8")) / 1e9)
            )


class _Block:
    def __init__(self, data: bytes, extract: Extract) -> None:
        self._extract, self._parts = extract, list(_fields(data))
        settings = dict(self._parts)
        self._texts = [text.decode(errors="replace") for _, text in _fields(settings[1])]
        self._keys = [at for at, text in enumerate(self._texts) if text in KEYS]
        self._step = settings.get(17, 100)
        self._origin = np.array([settings.get(20, 0), settings.get(19, 0)], "u8").astype("i8")

    def read(self) -> None:
        for group in (data for field, data in self._parts if field == 2):
            ways = []
            for field, data in _fields(group):
                item = dict(_fields(data))
                if field == 1:
                    id, x, y = _signed(np.array([item[1], item[9], item[8]], "u8")).tolist()
                    self._add_nodes(np.array([id], "i8"), np.array([[x, y]], "i8"))
                    self._extract.add("node", id, self._tags(item))
                elif field == 2 and item:
                    self._dense_nodes(item)
                elif field == 3:
                    ways.append(item)
                elif field == 4:
                    self._relation(item)
            if ways:
                self._ways(ways)

    def _add_nodes(self, ids: Any, places: Any) -> Any:
        """Returns which of them were near enough to keep."""
        xy = (places * self._step + self._origin) / 1e9
        near = self._extract.are_near(xy)
        self._extract.node_ids.frombytes(ids[near].tobytes())
        self._extract.node_xy.frombytes(xy[near].tobytes())
        return near

    def _dense_nodes(self, item: dict[int, Any]) -> None:
        ids, y, x = (np.cumsum(_signed(_packed(item[field]))) for field in (1, 8, 9))
        near = self._add_nodes(ids, np.column_stack([x, y]))
        # Keys and values take turns, and a 0 ends each node's.
        words = _packed(item.get(10, b"")).astype(np.int64)
        ends = np.flatnonzero(words == 0)
        rows = np.unique(np.searchsorted(ends, np.flatnonzero(np.isin(words, self._keys))))
        for row in rows[near[rows]]:
            own = [self._texts[at] for at in words[ends[row - 1] + 1 if row else 0 : ends[row]]]
            self._extract.add("node", int(ids[row]), dict(zip(own[::2], own[1::2])))

    def _ways(self, ways: list[dict[int, Any]]) -> None:
        """Their nodes are unpacked together, which is many times faster than way by way."""
        lists = [way.get(8, b"") for way in ways]
        data = b"".join(lists)
        before = np.append(0, np.cumsum(np.frombuffer(data, np.uint8) < 128, dtype=np.int64))
        edges = before[np.cumsum([0, *map(len, lists)])]
        sums, sizes = np.append(0, np.cumsum(_signed(_packed(data)))), np.diff(edges)
        nodes = sums[1:] - np.repeat(sums[edges[:-1]], sizes)
        near = np.diff(np.append(0, np.cumsum(self._extract.node_rows(nodes) >= 0))[edges]) > 0
        self._extract.way_nodes.frombytes(nodes[np.repeat(near, sizes)].tobytes())
        self._extract.way_sizes.frombytes(sizes[near].tobytes())
        for way in compress(ways, near):
            self._extract.way_ids.append(_id(way))
            self._extract.add("way", _id(way), self._tags(way))

    def _relation(self, item: dict[int, Any]) -> None:
        if tags := self._tags(item):
            roles, steps, kinds = (_packed(item.get(field, b"")) for field in (8, 9, 10))
            members = zip(roles.tolist(), np.cumsum(_signed(steps)).tolist(), kinds.tolist())
            ways = [(self._texts[role], id) for role, id, kind in members if kind == _WAY_MEMBER]
            self._extract.add("relation", _id(item), tags, ways)

    def _tags(self, item: dict[int, Any]) -> dict[str, str]:
        """None at all where no key is of interest."""
        keys = [self._texts[at] for at in _few(item.get(2, b""))]
        if KEYS.isdisjoint(keys):
            return {}
        return dict(zip(keys, (self._texts[at] for at in _few(item[3]))))


def _exactly(stream: IO[bytes], size: int) -> bytes:
    data = stream.read(min(size, _MOST_BYTES))
    if len(data) != size:
        raise ValueError
    return data


def _fields(data: bytes) -> Iterator[tuple[int, Any]]:
    """The numbers and byte strings of a Protocol Buffers message."""
    at = 0
    while at < len(data):
        key, value = data[at], data[at + 1]
        if (key | value) < 128:
            at += 2
        else:
            key, at = _varint(data, at)
            value, at = _varint(data, at)
        if key & 7 == 2:
            yield key >> 3, data[at : at + value]
            at += value
        elif key & 7 == 0:
            yield key >> 3, value
        else:
            raise ValueError


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = shift = 0
    while (byte := data[at]) > 127:
        value, shift, at = value | (byte & 127) << shift, shift + 7, at + 1
    return value | byte << shift, at + 1


def _few(data: bytes) -> Iterator[int]:
    at = 0
    while at < len(data):
        value, at = _varint(data, at)
        yield value


def _packed(data: bytes) -> Any:
    octets = np.frombuffer(data, np.uint8)
    if not len(octets):
        return np.empty(0, np.uint64)
    starts = np.flatnonzero(np.append(True, octets[:-1] < 128))
    place = np.arange(len(octets)) - np.repeat(starts, np.diff(starts, append=len(octets)))
    return np.add.reduceat((octets & 127).astype("u8") << (7 * place).astype("u8"), starts)


def _signed(zigzag: Any) -> Any:
    return (zigzag >> np.uint64(1)).astype("i8") ^ -(zigzag & np.uint64(1)).astype("i8")


def _id(item: dict[int, Any]) -> int:
    return int(item[1] - 2**64 if item[1] >= 2**63 else item[1])
