"""A piece of the graph small enough to search with integers as sets."""

from __future__ import annotations

from bisect import bisect_left

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import UNREACHED, Problem
from .bits import count, members, pack

_ROWS_AT_ONCE = 512
_REMEMBERED_BYTES = 20_000_000


class Patch:
    """The graph on `nodes`, which are sorted and hold no base, renumbered from 0.

    The rest of the graph appears only as `outside`: for each node beyond the patch, the hops that
    a route still needs from there, or UNREACHED where none may go. By default, routes leave the
    patch only into a base.

    `entry[d]` holds the nodes that reach a base within `d` hops by leaving the patch at once, and
    `reach[d]` those that can do so in any way. `work` counts effort, so that searches can be
    rationed without the clock making results differ from run to run.
    """

    def __init__(self, problem: Problem, nodes: Ints, outside: Ints | None = None) -> None:
        self.nodes = nodes
        self._node_list: list[int] = nodes.tolist()
        self.max_hops = problem.max_hops
        self.cost: list[float] = problem.cost[nodes].tolist()
        self.forwarders = pack(problem.forwards[nodes])
        self.candidates = pack(problem.is_candidate[nodes]) & self.forwarders
        self.free = self.forwarders & ~self.candidates
        self.work = 0
        self._spreads: dict[int, int] = {}
        self._most_remembered = min(_REMEMBERED_BYTES // (len(nodes) // 4 + 200), 10 * len(nodes))
        beyond = np.where(problem.is_base, 0, UNREACHED) if outside is None else outside.copy()
        beyond[nodes] = UNREACHED
        self.near, exits = self._read_links(problem, beyond)
        deepest = min(exits[exits < UNREACHED].max(initial=0) + 1, self.max_hops)
        self.entry = _padded([pack(exits < d) for d in range(deepest + 1)], self.max_hops + 1)
        self._nearest = self.entry.count(0)
        self._entering = self.entry[self._nearest : deepest + 1]
        self._bits = [1 << node for node in range(len(nodes))]
        self.reach = self.within(self.forwarders)

    def _read_links(self, problem: Problem, beyond: Ints) -> tuple[list[int], Ints]:
        size = len(self.nodes)
        place = np.full(problem.size, -1)
        place[self.nodes] = np.arange(size)
        near: list[int] = []
        exits = np.full(size, UNREACHED, dtype=np.int64)
        for start in range(0, size, _ROWS_AT_ONCE):
            links = problem.graph[self.nodes[start : start + _ROWS_AT_ONCE]]
            rows = np.repeat(np.arange(links.shape[0]), np.diff(links.indptr))
            # Links that leave the patch have the place -1, and so fall in the spare last column.
            table = np.zeros((links.shape[0], size + 1), dtype=bool)
            table[rows, place[links.indices]] = True
            packed = np.packbits(table[:, :size], axis=1, bitorder="little")
            near += [int.from_bytes(row.tobytes(), "little") for row in packed]
            leaving = np.flatnonzero(beyond[links.indices] < UNREACHED)
            np.minimum.at(exits, start + rows[leaving], beyond[links.indices[leaving]])
            self.work += links.nnz // 10
        return near, exits

    def __len__(self) -> int:
        return len(self.near)

    def place(self, node: int) -> int:
        """The number here of a node of the problem that is on the patch."""
        return bisect_left(self._node_list, node)

    def mask(self, flags: Bools) -> int:
        """The set of the patch's nodes that are flagged in an array over the whole problem."""
        return pack(flags[self.nodes])

    def spread(self, mask: int) -> int:
        """Every neighbour of a set. Searches meet the same sets often, so answers are kept."""
        self.work += 4
        found = self._spreads.get(mask)
        if found is None:
            near, bits, rest, found = self.near, self._bits, mask, 0
            while rest:
                node = rest.bit_length() - 1
                found |= near[node]
                rest ^= bits[node]
            self.work += count(mask)
            if len(self._spreads) > self._most_remembered:
                self.forget()
            self._spreads[mask] = found
        return found

    def within(self, allowed: int) -> list[int]:
        """For each depth, the nodes that are at most so far from a base through `allowed`."""
        seen = frontier = 0
        levels = [0] * self._nearest
        known = self._spreads.get
        for entering in self._entering:
            reached = seen | entering | (known(frontier) or self.spread(frontier))
            frontier = (reached ^ seen) & allowed
            levels.append(seen := reached)
        while frontier and len(levels) <= self.max_hops:
            reached = seen | (known(frontier) or self.spread(frontier))
            frontier = (reached ^ seen) & allowed
            levels.append(seen := reached)
        self.work += 3 * (len(levels) - self._nearest)
        return _padded(levels, len(self.entry))

    def around(self, sensor: int, allowed: int) -> list[int]:
        """For each count of hops, the nodes at most so far from `sensor` through `allowed`.

        Nodes from which no base is within the remaining hops are left out.
        """
        seen = frontier = 1 << sensor
        rings = [0]
        for left in range(self.max_hops - 1, 0, -1):
            ring = self.spread(frontier) & self.reach[left] & ~seen
            seen |= ring
            frontier = ring & allowed
            rings.append(rings[-1] | ring)
            if not frontier:
                break
        return _padded(rings, self.max_hops)

    def cost_of(self, mask: int) -> float:
        return sum([self.cost[node] for node in members(mask)])

    def forget(self) -> None:
        """Free the memory of kept answers."""
        self._spreads.clear()


def _padded(sets: list[int], length: int) -> list[int]:
    """Sets stop growing long before a generous hop limit is used up."""
    return sets + sets[-1:] * (length - len(sets))
