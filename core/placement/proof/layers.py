"""The hop-layered graph: which forwarders are worth having at each depth below the bases.

With one route a sensor, a plan is a tree in this graph, and no cheapest tree needs a node twice.
So one node can stand in for another in a single layer, which is far more often possible than in
the graph as a whole.
"""

from __future__ import annotations

from collections.abc import Generator

from ..routing.bits import count, members
from ..routing.patch import Patch


def first_layers(patch: Patch, sensors: int) -> list[int]:
    """The nodes that could lie at each depth of some route. Layers 0 and the last are empty."""
    for_free = patch.within(patch.free)
    layers = [0] * (patch.max_hops + 1)
    for depth in range(1, patch.max_hops):
        layers[depth] = patch.forwarders & patch.reach[depth] & ~for_free[depth - 1]
    _drop_dead_ends(patch, layers, sensors)
    return layers


def thin_layers(patch: Patch, layers: list[int], sensors: int) -> Generator[int, None, None]:
    """Drop dominated nodes from `layers` while that pays, reporting the effort."""
    while True:
        before = sum(map(count, layers))
        for depth in range(1, patch.max_hops):
            yield 15 * count(layers[depth])
            layers[depth] = _undominated(
                patch, layers[depth], layers[depth - 1] | layers[depth + 1] | sensors
            )
        _drop_dead_ends(patch, layers, sensors)
        if sum(map(count, layers)) >= 0.9 * before:
            return


def _drop_dead_ends(patch: Patch, layers: list[int], sensors: int) -> None:
    for depth in range(2, patch.max_hops):
        layers[depth] &= patch.spread(layers[depth - 1])
    for depth in range(patch.max_hops - 1, 0, -1):
        layers[depth] &= patch.spread(layers[depth + 1] | sensors)


def _undominated(patch: Patch, layer: int, relevant: int) -> int:
    """Keep a node unless another, no dearer, has all its neighbours among the `relevant`."""
    near = patch.near
    kept = 0
    for node in sorted(members(layer), key=lambda n: (patch.cost[n], -count(near[n] & relevant))):
        own = near[node] & relevant
        rivals = kept
        while rivals:
            lacking = own & ~near[rivals.bit_length() - 1]
            if not lacking:
                break
            rivals &= near[lacking.bit_length() - 1]
        else:
            kept |= 1 << node
    return kept
