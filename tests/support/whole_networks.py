"""Small random whole networks, and their true answers by trying every set of sites and routes."""

import itertools
import math
from collections import Counter
from typing import NamedTuple

import networkx as nx
import numpy as np

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design


def random_problem(seed):
    """Each of the settings comes with about even odds, so that they meet in every combination."""
    rng = np.random.default_rng(seed)

    def maybe(odds=0.45):
        return rng.random() < odds

    base_sites = rng.integers(1, 4) if maybe() else 0
    counts = {
        Role.BASE: rng.integers(0 if base_sites else 1, 2 if base_sites else 3),
        Role.BASE_SITE: base_sites,
        Role.SENSOR: 4,
        Role.CANDIDATE: 7 - base_sites,
        Role.INSTALLED: int(maybe(0.2)),
    }
    roles = rng.permutation(np.repeat(list(counts), list(counts.values())))
    size, for_sale = len(roles), np.isin(roles, [Role.CANDIDATE, Role.BASE_SITE])
    pairs = np.array(list(itertools.combinations(range(size), 2)))
    score = rng.random(len(pairs)) * np.where(for_sale[pairs].any(axis=1), 1, rng.choice([1, 3]))
    amounts = [[1], [0, 1, 1, 2, 3, 7], [0.1, 0.25, 1 / 3, 1, math.pi]]
    nodes = Nodes.of(
        roles,
        id=np.arange(size) * 3 + 5,
        cost=rng.choice(amounts[rng.integers(3)], size) * for_sale,
        worth=rng.choice(amounts[rng.integers(3)], size),
        forwards=rng.random(size) >= np.where(roles == Role.SENSOR, rng.choice([0, 0.5]), 0.05),
        max_load=rng.choice([0, 1, 1, 2, 2, 3, np.nan] if maybe() else [np.nan], size),
        mast_group=rng.choice([-1, 0, 1, 2] if maybe() else [-1], size),
    )
    sites = rng.permutation(nodes.id[for_sale]).tolist()
    design = Design(
        max_hops=rng.integers(1, 5),
        route_count=rng.choice([1, 1, 2, 2, 3]),
        pinned=sites[: rng.choice([0, 0, 0, 1, 2])],
        banned=sites[2 : 2 + maybe(0.2)],
        budget=float(rng.choice([0, 0.35, 1, 2, 3, 5, 100])) if maybe() else None,
        serve_share=rng.choice([0.3, 0.5, 0.75]) if maybe(0.25) else 1,
        min_neighbours=rng.integers(1, 4) if maybe(0.3) else 0,
        seed=seed,
    )
    links = pairs[np.argsort(score)[: int(size * rng.uniform(1.4, 2.6))]]
    return Network(nodes, Links.of(links)), design


class Truth(NamedTuple):
    """`routes` is the most that each sensor can have, and `most` the greatest value."""

    routes: dict
    value: float
    cost: float
    most: float


def truth(network, design):
    """None where the pins cannot be honoured."""
    nodes = network.nodes
    graph = nx.Graph(network.links.ends.tolist())
    graph.add_nodes_from(range(len(nodes)))
    sensors = [n for n in sorted(graph) if nodes.role[n] == Role.SENSOR]
    site = {
        n: ("group", g) if g >= 0 and nodes.for_sale[n] else n
        for n, g in enumerate(nodes.mast_group)
    }
    pinned = {n for n in graph if nodes.id[n] in design.pinned}
    pinned_sites = {site[n] for n in pinned}
    graph.remove_nodes_from(
        [
            n
            for n in graph
            if nodes.id[n] in design.banned or (site[n] in pinned_sites and n not in pinned)
        ]
    )

    def most_neighbours(node):
        return len({site[other] for other in graph[node]} - {site[node]})

    least = design.min_neighbours
    while short := [
        n for n in graph if nodes.role[n] == Role.CANDIDATE and most_neighbours(n) < least
    ]:
        graph.remove_nodes_from(short)
    ways = {sensor: _ways(graph, nodes, site, sensor, design) for sensor in sensors}
    routes = {sensor: count for sensor, (count, _) in ways.items()}
    valued = [s for s in sensors if routes[s] and nodes.worth[s]]
    in_full = {s for s in valued if routes[s] == design.route_count}

    plans = []
    for_sale = [n for n in graph if nodes.for_sale[n]]
    for bought in _subsets(for_sale):
        sites, cost = {site[n] for n in bought}, math.fsum(nodes.cost[list(bought)])
        built = set(graph).difference(for_sale).union(bought)
        degree = {n: len(built.intersection(graph[n])) for n in built}
        if (
            len(sites) == len(bought)
            and pinned_sites <= sites
            and (design.budget is None or cost <= design.budget + 1e-9)
            and all(degree[n] >= least for n in bought if nodes.role[n] == Role.CANDIDATE)
        ):
            able = [s for s in valued if degree[s] >= min(least, most_neighbours(s))]
            usable = {s: [way for way in ways[s][1] if way <= built] for s in able}
            plans += [(cost, served) for served in _servable(usable, nodes.max_load)]
    if not plans:
        return None

    def value(served):
        return math.fsum(nodes.worth[list(in_full & served)])

    enough = design.serve_share * math.fsum(nodes.worth[sensors])
    most = max(value(served) for _, served in plans)
    for_everyone = [cost for cost, served in plans if len(served) == len(valued)]
    if for_everyone and value(in_full) < enough - 1e-9:
        return Truth(routes, most, min(for_everyone), most)
    goal = min(most, enough)
    return Truth(routes, goal, min(c for c, served in plans if value(served) >= goal - 1e-9), most)


def _subsets(items):
    return (each for n in range(len(items) + 1) for each in itertools.combinations(items, n))


def _ways(graph, nodes, site, sensor, design):
    """The most routes, and the least sets of nodes that carry so many."""
    is_base, paths, stubs = nodes.is_base, [], [(sensor,)]
    for stub in stubs:
        for node in set(graph[stub[-1]]).difference(stub):
            if is_base[node]:
                paths.append((*stub[1:], node))
            elif nodes.forwards[node] and len(stub) < design.max_hops:
                stubs.append((*stub, node))
    count, found, level = 0, set(), {(frozenset(), -1)}
    while count < design.route_count:
        level = {
            (used.union(path), at)
            for used, last in level
            for at, path in enumerate(paths)
            if at > last and used.isdisjoint(path[:-1])
            if len({site[n] for n in used.union(path)}) == len(used.union(path))
        }
        if not level:
            break
        count, found = count + 1, {used for used, _ in level}
    return count, [way for way in found if not any(other < way for other in found)]


def _servable(usable, capacity):
    """Every set of sensors that can be served at once."""
    states = {(frozenset(), ())}
    for sensor, ways in usable.items():
        limited = {tuple(n for n in way if not np.isnan(capacity[n])) for way in ways}
        states |= {
            (served | {sensor}, tuple(sorted(load + way)))
            for served, load in states
            for way in limited
            if all(count <= capacity[n] for n, count in Counter(load + way).items())
        }
    return {served for served, _ in states}
