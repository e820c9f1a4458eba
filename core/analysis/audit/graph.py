"""The part of a network that stands in the field, and who loses service when a node fails.

Needs only NumPy. Like the rest of the audit, it shares no search code with the placement methods.
"""

from __future__ import annotations

import heapq
from collections import Counter

import numpy as np
from numpy.typing import ArrayLike

from ...network.network import Network
from ...network.nodes import Role
from ...network.worlds import links_among_built
from ...support.arrays import Bools, Ints


class BuiltNetwork:
    """Bases, sensors, installed relays and the sites at the rows `bought`.

    `depth` is each node's fewest hops to a base, or -1. `exits` lists, nearest to a base first,
    the neighbours that can be a node's next step on a route within the hop limit.
    """

    def __init__(self, network: Network, bought: ArrayLike, max_hops: int) -> None:
        nodes = network.nodes
        ends = network.links.ends[links_among_built(network, np.asarray(bought, dtype=np.int64))]
        self.max_hops = max_hops
        is_base = nodes.is_base & nodes.built(bought)
        depth = hops_to_base(ends, is_base, nodes.forwards)
        self.depth: list[int] = depth.tolist()
        self._is_sensor: list[bool] = nodes.having(Role.SENSOR).tolist()

        tail, head = np.concatenate([ends, ends[:, ::-1]]).T
        senders = (depth > 0) & (depth <= max_hops)
        receivers = is_base | (nodes.forwards & senders & (depth < max_hops))
        usable = senders[tail] & receivers[head]
        tail, head = tail[usable], head[usable]
        order = np.lexsort((head, depth[head]))
        self.exits = _grouped(tail[order], head[order], len(nodes))
        downhill = depth[tail] == depth[head] + 1
        self._children = _grouped(head[downhill], tail[downhill], len(nodes))
        self._parent_count: list[int] = np.bincount(tail[downhill], minlength=len(nodes)).tolist()
        self._entries = _grouped(head, tail, len(nodes))

    def cut_off_by(self, failed: int) -> list[int]:
        """The other sensors that have a route within the hop limit, but none without this node."""
        lengthened = self._lengthened_by(failed)
        stranded = set(lengthened)
        detours = []
        for node in lengthened:
            for onward in self.exits[node]:
                if onward != failed and onward not in stranded:
                    detours.append((self.depth[onward] + 1, node))
                    break
        heapq.heapify(detours)
        while detours and detours[0][0] <= self.max_hops:
            hops, node = heapq.heappop(detours)
            if node in stranded:
                stranded.remove(node)
                for sender in stranded.intersection(self._entries[node]):
                    heapq.heappush(detours, (hops + 1, sender))
        return sorted(node for node in stranded if self._is_sensor[node])

    def _lengthened_by(self, failed: int) -> list[int]:
        """The nodes whose every shortest route passes `failed`. No other depth can change."""
        lost_parents: Counter[int] = Counter()
        found = [failed]
        for node in found:
            for child in self._children[node]:
                lost_parents[child] += 1
                if lost_parents[child] == self._parent_count[child]:
                    found.append(child)
        return found[1:]


def hops_to_base(ends: Ints, is_base: Bools, forwards: Bools) -> Ints:
    """Each node's fewest hops to a base over the links `ends`, or -1."""
    depth = np.where(is_base, 0, -1).astype(np.int64)
    first, second = ends.T
    frontier, hops = is_base, 0
    while frontier.any():
        hops += 1
        at_first, at_second = frontier[first], frontier[second]
        reached = np.concatenate([second[at_first], first[at_second]])
        depth[reached[depth[reached] < 0]] = hops
        frontier = (depth == hops) & forwards
        unspent = ~(at_first | at_second)
        first, second = first[unspent], second[unspent]
    return depth


def _grouped(keys: Ints, values: Ints, size: int) -> list[list[int]]:
    """For each key below `size`, its values in their order."""
    ordered = values[np.argsort(keys, kind="stable")].tolist()
    stops = np.cumsum(np.bincount(keys, minlength=size)).tolist()
    return [ordered[start:stop] for start, stop in zip([0, *stops], stops)]
