"""Packs a GeoPackage's spatial index in one go (sort-tile-recursive), in SQLite's R*Tree format.

SQLite takes three times as long to insert a row into the index as into the table itself.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.support.arrays import Floats, Ints

ROOT = 1
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def index_boxes(bounds: Floats) -> Any:
    """Least x, greatest x, least y and greatest y, rounded outwards to the index's precision."""
    outwards = np.array([-np.inf, np.inf] * 2, dtype=np.float32)
    return np.nextafter(bounds[:, [0, 2, 1, 3]].astype(np.float32), outwards)


def packed_levels(
    ids: Ints, boxes: Any, node_bytes: int
) -> Iterator[tuple[Ints, Ints, list[tuple[int, bytes]]]]:
    """For each level from the leaves up: its entries' ids, the node that holds each, the nodes."""
    capacity = (node_bytes - 4) // _CELL.itemsize
    free, depth = ROOT + 1, 0
    while len(ids):
        order = _tile_order(boxes, capacity)
        starts = np.arange(0, len(ids), capacity)
        is_root = len(starts) == 1
        numbers = np.arange(len(starts)) + (ROOT if is_root else free)
        holders = np.empty_like(ids)
        holders[order] = numbers[np.arange(len(ids)) // capacity]
        cells = np.empty(len(ids), dtype=_CELL)
        cells["id"], cells["box"] = ids[order], boxes[order]
        nodes = [
            (number, _node(cells[start : start + capacity], depth if is_root else 0, node_bytes))
            for number, start in zip(numbers.tolist(), starts.tolist())
        ]
        yield ids, holders, nodes
        if is_root:
            return
        sides: Any = (np.minimum, np.maximum) * 2
        boxes = np.column_stack(
            [side.reduceat(boxes[order, column], starts) for column, side in enumerate(sides)]
        )
        ids, free, depth = numbers, free + len(numbers), depth + 1


def _tile_order(boxes: Any, capacity: int) -> Any:
    """Strips from west to east, each from south to north, so that neighbours share a node."""
    strip = np.empty(len(boxes), dtype=np.int64)
    per_strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    strip[np.argsort(boxes[:, 0] + boxes[:, 1])] = np.arange(len(boxes)) // per_strip
    return np.lexsort((boxes[:, 2] + boxes[:, 3], strip))


def _node(cells: Any, depth: int, size: int) -> bytes:
    header = depth.to_bytes(2, "big") + len(cells).to_bytes(2, "big")
    return (header + bytes(cells.tobytes())).ljust(size, b"\0")
