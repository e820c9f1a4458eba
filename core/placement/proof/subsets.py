"""The exact answer for a few sensors with one route each: dynamic programming over their subsets.

Let f(d, v, S) be the least cost below node v, at depth d, of serving the sensors S through v. It
is 0 for one sensor next to v. Otherwise it is the least of

    cost(u) + f(d + 1, u, S)          over the neighbours u of v, and
    f(d, v, T) + f(d, v, S without T)   over the ways to split S.

The bases are one node at depth 0.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from ..routing.bits import count, mask_of, members, unpack
from ..routing.patch import Patch
from ..search.incumbent import Incumbent, Work
from .layers import first_layers, thin_layers

_Array = np.ndarray[Any, Any]

MOST_SENSORS = 14
_MOST_STATES = 60_000
_MOST_TABLE_BYTES = 300_000_000
_MOST_SPLIT_BYTES = 12_000_000_000
_CHUNK_BYTES = 1_000_000
_BYTES_A_UNIT = 800


def solve_by_subsets(incumbent: Incumbent, patch: Patch) -> Work:
    """Proves the part, unless the tables would be too large."""
    sensors = [patch.place(sensor) for sensor in incumbent.routes]
    layers = first_layers(patch, mask_of(sensors))
    if sum(map(count, layers)) > _MOST_STATES:
        return
    yield from thin_layers(patch, layers, mask_of(sensors))
    tables = _Tables(incumbent, patch, sensors, layers)
    width = sum(map(count, layers)) * tables.price.itemsize
    if (
        width << len(sensors) > _MOST_TABLE_BYTES
        or width * 3 ** len(sensors) > 2 * _MOST_SPLIT_BYTES
    ):
        return
    for depth in range(len(tables.layers) - 1, -1, -1):
        yield from tables.fill(depth)
    everyone = (1 << len(sensors)) - 1
    bought = {int(patch.nodes[n]) for n in tables.tree(everyone) if patch.candidates >> n & 1}
    incumbent.offer(bought, incumbent.routes)
    incumbent.raise_bound(float(tables.cost[0][everyone, 0]) * tables.unit)


class _Tables:
    """`cost[d][S, i]` is f for the i-th node of layer d, in `unit`s, and never above `ceiling`."""

    def __init__(self, incumbent: Incumbent, patch: Patch, sensors: list[int], layers: list[int]):
        self._patch = patch
        self._sensors = sensors
        self.layers = [np.array([-1])] + [
            np.flatnonzero(unpack(layer, len(patch))) for layer in layers if layer
        ]
        self.cost: dict[int, _Array] = {}
        # Small whole numbers make the tables up to eight times smaller, and so much quicker.
        grains = incumbent.cost / incumbent.grain if incumbent.grain else np.inf
        self.unit = incumbent.grain if grains < 32_000 else 1.0
        price = np.array(patch.cost) / self.unit
        self.ceiling: float = np.inf
        if grains < 32_000:
            self.ceiling = round(grains) + 1
            whole = np.rint(np.minimum(price, self.ceiling))
            price = whole.astype(np.uint8 if self.ceiling < 128 else np.uint16)
        self.price: _Array = price

    def fill(self, depth: int) -> Iterator[int]:
        nodes = self.layers[depth]
        rows = np.full((len(nodes), 1 << len(self._sensors)), self.ceiling, dtype=self.price.dtype)
        if depth + 1 < len(self.layers):
            onward = self.cost[depth + 1].T + self.price[self.layers[depth + 1], None]
            onward = np.ascontiguousarray(onward)
            for node, row in zip(nodes.tolist(), rows):
                children = onward[self._children(depth, node)]
                if len(children):
                    np.minimum(row, children.min(axis=0), out=row)
                yield 40 + children.nbytes // _BYTES_A_UNIT
        table = self.cost[depth] = np.ascontiguousarray(rows.T)
        if depth:
            for bit, sensor in enumerate(self._sensors):
                table[1 << bit, unpack(self._patch.near[sensor], len(self._patch))[nodes]] = 0
        for subsets, halves in _splits(len(self._sensors)):
            step = max(_CHUNK_BYTES // (halves.shape[1] * table[0].nbytes), 1)
            for start in range(0, len(subsets), step):
                whole, half = subsets[start : start + step], halves[start : start + step]
                sums = table.take(half, axis=0)
                sums += table.take(whole[:, None] ^ half, axis=0)
                table[whole] = np.minimum(table[whole], sums.min(axis=1))
                yield 60 + half.size // 8 + sums.nbytes // _BYTES_A_UNIT

    def tree(self, subset: int) -> set[int]:
        """The nodes of a cheapest tree, read back from the filled tables."""
        used: set[int] = set()
        pending = [(0, 0, subset)]
        while pending:
            depth, at, subset = pending.pop()
            node = int(self.layers[depth][at])
            column = self.cost[depth][:, at]
            served = members(subset)
            if (
                depth
                and len(served) == 1
                and self._patch.near[node] >> self._sensors[served[0]] & 1
            ):
                continue
            halves = np.arange(1, subset)
            halves = halves[halves & subset == halves]
            exact = halves[column[halves] + column[subset ^ halves] == column[subset]]
            if len(exact):
                pending += [(depth, at, int(exact[0])), (depth, at, subset ^ int(exact[0]))]
                continue
            children = self._children(depth, node)
            below = self.layers[depth + 1][children]
            best = (self.cost[depth + 1][subset, children] + self.price[below]).argmin()
            used.add(int(below[best]))
            pending.append((depth + 1, int(children[best]), subset))
        return used

    def _children(self, depth: int, node: int) -> _Array:
        below = self.layers[depth + 1]
        if not depth:
            return np.arange(len(below))
        return np.flatnonzero(unpack(self._patch.near[node], len(self._patch))[below])


@lru_cache(maxsize=MOST_SENSORS)
def _splits(sensors: int) -> list[tuple[_Array, _Array]]:
    """For each size from 2 up: the subsets, and each one's parts that hold its lowest sensor."""
    subsets = np.arange(1 << sensors, dtype=np.int16)
    bits = subsets[:, None] & (1 << np.arange(sensors)).astype(np.int16)
    sizes = np.count_nonzero(bits, axis=1)
    found = []
    for size in range(2, sensors + 1):
        chosen = bits[sizes == size]
        own = chosen[chosen != 0].reshape(-1, size)
        halves = own[:, :1]
        for at in range(1, size):
            halves = np.hstack([halves, halves + own[:, at : at + 1]])
        found.append((subsets[sizes == size], halves[:, :-1]))
    return found
