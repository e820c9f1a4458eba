"""The chance that a sensor in each cell has a route, through whichever of its servers."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from ...network.network import Links, Network
from ...network.worlds import Purpose, Worlds, links_among_built, worlds_with_route
from ...support.arrays import Bools, Ints
from ...support.bit_rows import BitRows, count_bits, packed
from ...support.progress import Progress
from .servers import Servers

SUREST = 4
"""How many of a cell's servers count towards its chance."""

_WORLDS = 2048
_STEPS = 256  # of a route's chance, between which the worlds do not tell
_CERTAIN, _SERVER_BITS = (1 << 12) - 1, 20
_CELLS_AT_ONCE = 2048
_TABLES_KEPT = 500


class RouteChances:
    """Keeps each cell's surest servers, and tries them together in sampled worlds.

    Two relays that hang on one weak link thus count for no more than that link.
    """

    def __init__(self, servers: Servers, cells: int, shared_error: float) -> None:
        self._servers = servers
        network = servers.network or Network(servers.nodes, Links.of([]))
        self._worlds = Worlds(network, shared_error, _WORLDS, Purpose.REPORT)
        self._routed = _worlds_with_route(servers, self._worlds)
        # In falling order: the chance of a route through a server, and that server in the low bits.
        self._surest = np.zeros((min(SUREST, len(servers)), cells), dtype=np.uint32)
        self._working = lru_cache(_TABLES_KEPT)(self._table)

    def add(self, server: int, cells: Ints, chance: Any) -> None:
        """A server's links, and their chances."""
        # A badly placed server loses this link in just the worlds in which it loses its route.
        through = np.append(0, self._ranked(server)[1].cumsum()) * (_CERTAIN / _WORLDS)
        level = np.rint(through).clip(1).take((chance * _WORLDS + 0.5).astype(np.intp))
        key = level.astype(np.uint32) << np.uint32(_SERVER_BITS) | np.uint32(server)
        for kept in self._surest:
            rival = kept.take(cells)
            kept[cells], key = np.maximum(rival, key), np.minimum(rival, key)

    def of_cells(self, progress: Progress) -> Any:
        level = self._surest[0] >> np.uint32(_SERVER_BITS)
        chance = level.astype(np.float32) / _CERTAIN
        shared = np.flatnonzero(self._surest[1:2].any(axis=0) & (level < _CERTAIN))
        for start in range(0, len(shared), _CELLS_AT_ONCE):
            progress.check()
            progress.report(start / len(shared))
            cells = shared[start : start + _CELLS_AT_ONCE]
            first, *others = (self._routes(kept.take(cells)) for kept in self._surest)
            # Only what the others add is sampled.
            chance[cells] += count_bits(np.bitwise_or.reduce(others) & ~first) / _WORLDS
        return np.minimum(chance, 1, out=chance)

    def _routes(self, keys: Any) -> BitRows:
        """The worlds in which each of these links works and its server has a route."""
        level, server = keys >> _SERVER_BITS, (keys & ((1 << _SERVER_BITS) - 1)).astype(np.intp)
        step = np.rint(level * (_STEPS / _CERTAIN)).astype(np.intp)
        worlds = np.empty((len(keys), _WORLDS // 64), dtype=np.uint64)
        for each in np.flatnonzero(np.bincount(server)).tolist():
            rows = np.flatnonzero(server == each)
            worlds[rows] = self._working(each).take(step.take(rows), axis=0)
        return worlds

    def _table(self, server: int) -> BitRows:
        """Those worlds for each step of the route's chance."""
        order, routed = self._ranked(server)
        rank = np.full(_WORLDS, _WORLDS)
        rank[order[routed]] = np.arange(np.count_nonzero(routed))
        return packed(rank < np.arange(_STEPS + 1)[:, None] * (_WORLDS // _STEPS))

    def _ranked(self, server: int) -> tuple[Ints, Bools]:
        """The worlds, from the best for a link to this server, and in which it has a route."""
        errors = self._worlds.newcomer_errors(int(self._servers.rows[server]))
        order = np.argsort(errors, kind="stable")
        routed = np.unpackbits(self._routed[server].view(np.uint8), bitorder="little")
        return order, routed.view(bool)[order]


def _worlds_with_route(servers: Servers, worlds: Worlds) -> BitRows:
    """For each server, those in which it has a route with a hop to spare."""
    nodes, network = servers.nodes, servers.network
    routed = np.zeros((len(nodes), worlds.count // 64), dtype=np.uint64)
    routed[nodes.is_base | (network is None)] = ~np.uint64(0)
    if network is not None and len(rows := links_among_built(network, servers.bought)):
        ends, working = network.links.ends[rows], worlds.working(rows)
        linked, reached = worlds_with_route(
            ends, working, nodes.is_base, nodes.forwards, servers.max_hops - 1
        )
        routed[linked] = reached
    return routed[servers.rows]
