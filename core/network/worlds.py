"""Sampled worlds: in each, some of the links work. From them comes each sensor's chance.

A link works where its error is below the quantile of its chance. The error is Gaussian, and a share
of its variance belongs to the link's two ends, so a badly placed node loses many links at once.
"""

from __future__ import annotations

from enum import IntEnum
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..support.arrays import Bools, Floats, Ints
from ..support.bit_rows import BitRows, count_bits, packed, united
from .network import Network
from .nodes import Role

WEAK = 0.9
"""A link or a sensor with a chance below this is pointed out."""

# Each node and link reads its errors from one long sequence, starting where its numbers hash to. So
# they are the same whatever else is built, and cost a copy rather than a draw.
_STARTS = 1 << 19
_MOST_WORLDS, _FEWEST_WORLDS = 1 << 16, 1 << 12
_SAMPLES_AN_ESTIMATE = 1 << 28
_SAMPLES_AT_ONCE = 1 << 19
_WORDS_AT_ONCE = 1 << 21
_STEPS_A_DEVIATION = 2048
_NEWCOMER = 1 << 62  # a number that no node has


class Purpose(IntEnum):
    """Each has worlds of its own, so that no plan is judged on those that it was fitted to."""

    REPORT = 0
    VALIDATION = 1
    SEARCH = 2
    SURVEY = 3


class Worlds:
    """`count` is a multiple of 64. Every link must have a chance."""

    def __init__(
        self, network: Network, shared_error: float, count: int, purpose: Purpose, seed: int = 0
    ) -> None:
        self.count = count
        self._network = network
        noise = _noise(purpose, seed)
        self._of_node, self._of_link = (
            sliding_window_view(np.rint(noise * np.sqrt(share)).astype(np.int16), count)
            for share in (shared_error / 2, 1 - shared_error)
        )

    def working(self, rows: Ints) -> BitRows:
        """The worlds in which each of these links works."""
        from scipy.special import ndtri

        links = self._network.links
        chance = links.chance[rows]
        found = ~np.zeros((len(rows), self.count // 64), dtype=np.uint64)
        doubtful = np.flatnonzero(chance < 1)
        limit = np.rint(np.maximum(ndtri(chance), -15).clip(max=15) * _STEPS_A_DEVIATION)
        limit = limit.astype(np.int16)
        first, second = self._network.nodes.id[links.ends[rows]].astype(np.uint64).T
        first, second = _mixed(first), _mixed(second)
        starts = [each % np.uint64(_STARTS) for each in (first, second, _mixed(first + second))]
        for some in _batches(doubtful, _SAMPLES_AT_ONCE // self.count):
            error = self._of_node[starts[0][some]]
            error += self._of_node[starts[1][some]]
            error += self._of_link[starts[2][some]]
            found[some] = packed(error < limit[some, None])
        return found

    def newcomer_errors(self, row: int) -> Any:
        """In each world, that of the link from this node to one sensor outside the network."""
        ends = _mixed(np.array([self._network.nodes.id[row], _NEWCOMER]).astype(np.uint64))
        first, second, link = np.append(ends, _mixed(ends[:1] + ends[1:])) % np.uint64(_STARTS)
        return self._of_node[first] + self._of_node[second] + self._of_link[link]


def sensor_chances(
    network: Network,
    bought: Ints,
    max_hops: int,
    shared_error: float,
    purpose: Purpose = Purpose.REPORT,
) -> Floats:
    """For each node, the probability that it has a route once the sites at `bought` are built.

    It is NaN for all but the sensors, and for them too where the links have no chances.
    """
    nodes = network.nodes
    if not network.links.has_chances:
        return np.full(len(nodes), np.nan)
    rows = links_among_built(network, bought)
    worlds = Worlds(network, shared_error, worlds_to_estimate(len(rows)), purpose)
    has_room = ~(nodes.max_load < 1)
    linked, reached = worlds_with_route(
        network.links.ends[rows],
        worlds.working(rows),
        nodes.is_base & has_room,
        nodes.forwards & has_room,
        max_hops,
    )
    chance = np.zeros(len(nodes))
    chance[linked] = count_bits(reached) / worlds.count
    return np.where(nodes.having(Role.SENSOR), chance.round(4), np.nan)


def links_among_built(network: Network, bought: Ints) -> Ints:
    return np.flatnonzero(network.nodes.built(bought)[network.links.ends].all(axis=1))


def worlds_to_estimate(links: int) -> int:
    """As many as are quick to try, for a network of so many links."""
    most = 1 << (_SAMPLES_AN_ESTIMATE // max(links, 1)).bit_length()
    return min(max(most // 2, _FEWEST_WORLDS), _MOST_WORLDS)


def worlds_with_route(
    ends: Ints, working: BitRows, is_base: Bools, forwards: Bools, max_hops: int
) -> tuple[Ints, BitRows]:
    """The nodes that these links touch, and the worlds in which each has a route over them."""
    nodes, places = np.unique(ends, return_inverse=True)
    tail, head = np.concatenate([places.reshape(-1, 2), places.reshape(-1, 2)[:, ::-1]]).T
    arcs = np.flatnonzero((forwards | is_base)[nodes][tail])
    arcs = arcs[np.argsort(head[arcs], kind="stable")]
    reached = np.zeros((len(nodes), working.shape[1]), dtype=np.uint64)
    reached[is_base[nodes]] = ~np.uint64(0)
    grown = is_base[nodes]
    for _ in range(max_hops):
        wanting = (~reached).any(axis=1)
        active = arcs[grown[tail[arcs]] & wanting[head[arcs]]]
        if not len(active):
            break
        before = reached.copy()
        for some in _batches(active, _WORDS_AT_ONCE // working.shape[1]):
            heads, owner = np.unique(head[some], return_inverse=True)
            arriving = before.take(tail[some], axis=0) & working.take(some % len(ends), axis=0)
            reached[heads] |= united(arriving, owner, len(heads))
        grown = (reached != before).any(axis=1)
    return nodes, reached


def _batches(rows: Ints, size: int) -> list[Ints]:
    return [rows[start : start + size] for start in range(0, len(rows), size)]


@lru_cache(maxsize=4)
def _noise(purpose: Purpose, seed: int) -> Any:
    generator = np.random.default_rng([int(purpose), seed])
    return generator.standard_normal(_STARTS + _MOST_WORLDS, np.float32) * _STEPS_A_DEVIATION


def _mixed(numbers: Any) -> Any:
    """The finaliser of the generator SplitMix64."""
    numbers = numbers + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        numbers = (numbers ^ (numbers >> np.uint64(shift))) * np.uint64(factor)
    return numbers ^ (numbers >> np.uint64(31))
