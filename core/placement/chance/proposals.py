"""Sites worth trying for sensors that lack a route in some worlds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.bit_rows import BitRows, count_bits, united
from ..routing.bits import count, members
from ..search.random import Random
from .reach import Reach

# Sites are ranked on a part of the worlds, in which the sensors fail about so often.
_FAILURES_WANTED = 100
_MOST_SENSORS = 8
# In a chain, a link of chance p weighs as much as this many times -log(p) typical relays.
_CAUTION = (1.0, 2.0, 4.0)


def rescuers(reach: Reach, sensors: Sequence[int], rng: Random) -> tuple[Ints, Ints]:
    """Sites that alone give a route where one of these sensors has none, and in how many worlds.

    Each world is given to one sensor that fails in it, so one walk outwards serves them all.
    """
    words, failing = _failures(reach, sensors[:_MOST_SENSORS], rng)
    outwards = _outwards(reach, failing)
    graph, problem = reach.graph, reach.graph.problem
    _, sites, _ = graph.arcs_from(np.array(list(outwards), dtype=np.int64))
    sites = np.unique(sites[problem.forwards[sites] & ~reach.built[sites]]).astype(np.int64)
    site, neighbour, link = graph.arcs_from(sites)
    kept = np.flatnonzero(reach.built[neighbour])
    kept = kept[np.bincount(site[kept], minlength=len(sites))[site[kept]] > 1]
    if not len(kept) or reach.max_hops < 2:
        return sites[:0], sites[:0]
    built, place = np.unique(neighbour[kept], return_inverse=True)
    working, site = graph.working(link[kept], words)[:, None], site[kept]
    hops = reach.max_hops - 1
    nowhere = [0] * hops
    # Level j of the way to a site pairs with level hops - 1 - j of the way on from it.
    ways_in = [outwards.get(node, nowhere)[::-1] for node in built.tolist()]
    ways_on = [reach.within[n][:hops] if reach.passes[n] else nowhere for n in built.tolist()]
    arriving, leaving = (
        united(_as_rows(ways, words)[place] & working, site, len(sites))
        for ways in (ways_in, ways_on)
    )
    rescued = arriving & leaving
    counts = count_bits(np.bitwise_or.reduce(rescued, axis=1))
    return sites[counts > 0], counts[counts > 0]


def chain(reach: Reach, sensor: int, worlds: int, price: Floats, rng: Random) -> list[int]:
    """Cheap sites, on likely links, that together give the sensor a route in one of `worlds`."""
    if not worlds:
        return []
    world = 0 if worlds & 1 else rng.choice(members(worlds))
    graph, caution = reach.graph, rng.choice(_CAUTION)
    words, bit = slice(world // 64, world // 64 + 1), np.uint64(1 << world % 64)
    spent = np.full(graph.problem.size, np.inf)
    spent[sensor] = 0
    passes = graph.problem.forwards | graph.problem.is_base
    steps: list[tuple[Ints, Ints]] = [(np.array([sensor]), np.array([-1]))]
    least, end = np.inf, (0, 0)
    for left in range(reach.max_hops - 1, -1, -1):
        nodes = steps[-1][0]
        tail, head, link = graph.arcs_from(nodes)
        total = spent[nodes][tail] + np.where(reach.built[head], 0, price[head])
        total -= caution * np.log(np.maximum(graph.links.chance[link], 1e-6))
        rows = np.flatnonzero((total < np.minimum(spent[head], least)) & passes[head])
        rows = rows[graph.working(link[rows], words)[:, 0] & bit > 0]
        rows = rows[np.argsort(total[rows], kind="stable")]
        rows = rows[np.unique(head[rows], return_index=True)[1]]
        if not len(rows):
            break
        spent[head[rows]] = total[rows]
        steps.append((head[rows], tail[rows]))
        for place in np.flatnonzero(reach.built[head[rows]]).tolist():
            node = int(head[rows[place]])
            if (onward := reach.within[node][left]) >> world & 1:
                whole = spent[node] - caution * np.log(count(onward) / graph.count)
                if whole < least:
                    least, end = whole, (len(steps) - 1, place)
    hop, place = end
    route = []
    for nodes, before in steps[hop:0:-1]:
        route.append(int(nodes[place]))
        place = before[place]
    return [node for node in dict.fromkeys(route) if not reach.built[node]]


def _failures(reach: Reach, sensors: Sequence[int], rng: Random) -> tuple[slice, dict[int, int]]:
    """A run of words, and the worlds in it that each sensor is given."""
    missing = {sensor: reach.everywhere ^ reach.served(sensor) for sensor in sensors}
    anyone, total = 0, reach.graph.count // 64
    for worlds in missing.values():
        anyone |= worlds
    size = min(_FAILURES_WANTED * total // max(count(anyone), 1) + 1, total)
    start = int(rng.fraction() * (total - size + 1))
    free, given = (1 << 64 * size) - 1, dict.fromkeys(sensors, 0)
    in_turn = [(free // ((1 << len(sensors)) - 1)) << at & free for at in range(len(sensors))]
    for shares in (in_turn, [free] * len(sensors)):
        for (sensor, worlds), share in zip(missing.items(), shares):
            taken = worlds >> 64 * start & share & free
            given[sensor] |= taken
            free ^= taken
    return slice(start, start + size), {s: w << 64 * start for s, w in given.items() if w}


def _outwards(reach: Reach, failing: dict[int, int]) -> dict[int, list[int]]:
    """For each count of hops, the worlds in which a packet of their sensor gets to each node."""
    levels = max(reach.max_hops - 1, 1)
    reached = {sensor: [worlds] * levels for sensor, worlds in failing.items()}
    fresh = failing
    for hops in range(1, levels):
        arrived: dict[int, int] = {}
        for node, worlds in fresh.items():
            for other, works in reach.near[node].items():
                if reach.passes[other] and (new := worlds & works):
                    own = reached.setdefault(other, [0] * levels)
                    if new := new & ~own[-1]:
                        own[hops:] = [own[-1] | new] * (levels - hops)
                        arrived[other] = arrived.get(other, 0) | new
        fresh = arrived
    return reached


def _as_rows(ways: Iterable[list[int]], words: slice) -> BitRows:
    """An array by node, level and word."""
    size, shift = words.stop - words.start, 64 * words.start
    window = (1 << 64 * size) - 1
    rows = [
        b"".join([(w >> shift & window).to_bytes(8 * size, "little") for w in own]) for own in ways
    ]
    return np.frombuffer(b"".join(rows), dtype=np.uint64).reshape(len(rows), -1, size)
