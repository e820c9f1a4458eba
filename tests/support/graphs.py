"""Small random networks, and their true answers by brute force in NetworkX."""

import itertools
import math
import os
from dataclasses import dataclass

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role

COSTS = {"unit": [1], "whole": [0, 1, 1, 2, 3, 7], "fractional": [0.1, 0.25, 1 / 3, 1, math.pi]}


def trials(count):
    """Seeds: so many in the suite, and `RELAYPLAN_TRIALS` times as many for a thorough run."""
    return range(count * int(os.environ.get("RELAYPLAN_TRIALS", "1")))


def idle(*_):
    """In place of a search, so that another has to do all the work."""
    while True:
        yield 10**9


def random_network(seed, *, candidates=8, sensors=4, costs="unit", plain=False):
    """A geometric or a scattered graph. Unless `plain`: bases, installed relays, end devices."""
    rng = np.random.default_rng(seed)
    bases, installed = (1, 0) if plain else (rng.choice([1, 1, 2, 3]), rng.choice([0, 0, 1, 2]))
    counts = [bases, sensors, candidates, installed]
    roles = rng.permutation(np.repeat(list(Role)[:4], counts))
    size = len(roles)
    xy = rng.random((size, 2)) * 100
    pairs = np.array(list(itertools.combinations(range(size), 2)))
    if rng.random() < 0.5:
        score = np.linalg.norm(xy[pairs[:, 0]] - xy[pairs[:, 1]], axis=1)
    else:
        score = rng.random(len(pairs))
    # Few links between nodes that are there anyway, or hardly any plan would need a relay.
    score[(roles[pairs] != Role.CANDIDATE).all(axis=1)] *= rng.choice([1, 2, 4])
    links = pairs[np.argsort(score)[: int(size * rng.uniform(1.2, 3.2))]]
    end_devices = (roles == Role.SENSOR) & (rng.random(size) < rng.choice([0, 0.3, 1]))
    nodes = Nodes.of(
        roles,
        id=np.cumsum(rng.integers(1, 4, size)),
        xy=xy,
        cost=np.where(roles == Role.CANDIDATE, rng.choice(COSTS[costs], size), 0),
        forwards=~end_devices | plain,
    )
    return Network(nodes, Links.of(links))


def small_networks(costs=tuple(COSTS), plain=False):
    return st.builds(
        random_network,
        st.integers(0, 2**32),
        candidates=st.sampled_from([8, 7, 9, 5, 2, 0]),
        sensors=st.sampled_from([4, 3, 5, 2, 1]),
        costs=st.sampled_from(costs),
        plain=st.just(plain),
    )


@dataclass
class Truth:
    routes: dict
    status: dict
    min_hops: dict
    cost: float


def short_routes(network, sensor, max_hops):
    """The inner nodes of every route of a sensor; an empty set for each direct link."""
    nodes = network.nodes
    graph = _usable_graph(network, sensor)
    bases = [int(base) for base in np.flatnonzero(nodes.role == Role.BASE)]
    paths = list(nx.all_simple_paths(graph, sensor, bases, cutoff=max_hops))
    inner = {frozenset(path[1:-1]) for path in paths if len(path) > 2}
    least = [route for route in inner if not any(other < route for other in inner)]
    return [frozenset()] * sum(len(path) == 2 for path in paths) + least


def _usable_graph(network, sensor):
    nodes = network.nodes
    graph = nx.DiGraph()
    graph.add_nodes_from(range(len(nodes)))
    for pair in network.links.ends.tolist():
        for tail, head in (pair, pair[::-1]):
            if tail == sensor or (nodes.forwards[tail] and nodes.role[tail] != Role.BASE):
                graph.add_edge(tail, head)
    return graph


def most_disjoint(routes, limit):
    best = 0
    for at, route in enumerate(routes):
        if best == limit:
            break
        rest = [other for other in routes[at + 1 :] if not other & route]
        best = max(best, 1 + most_disjoint(rest, limit - 1))
    return best


def brute_force(network, max_hops, route_count):
    """Each sensor's most routes, status and fewest hops, and the cost of the cheapest plan."""
    nodes = network.nodes
    sensors = np.flatnonzero(nodes.role == Role.SENSOR).tolist()
    options = {sensor: short_routes(network, sensor, max_hops) for sensor in sensors}
    most = {sensor: most_disjoint(own, route_count) for sensor, own in options.items()}
    min_hops, status = {}, {}
    for sensor in sensors:
        hops = nx.single_source_shortest_path_length(_usable_graph(network, sensor), sensor)
        min_hops[sensor] = min((hops[n] for n in hops if nodes.role[n] == Role.BASE), default=-1)
        if most[sensor]:
            status[sensor] = "ok" if most[sensor] == route_count else "fewer_routes"
        else:
            status[sensor] = "unreachable" if min_hops[sensor] < 0 else "too_far"
    candidates = np.flatnonzero(nodes.role == Role.CANDIDATE).tolist()
    choices = [
        chosen
        for size in range(len(candidates) + 1)
        for chosen in itertools.combinations(candidates, size)
    ]
    for chosen in sorted(choices, key=lambda chosen: nodes.cost[list(chosen)].sum()):
        absent = set(candidates) - set(chosen)
        if all(
            most_disjoint([route for route in own if not route & absent], most[sensor])
            == most[sensor]
            for sensor, own in options.items()
        ):
            return Truth(most, status, min_hops, float(nodes.cost[list(chosen)].sum()))
    raise AssertionError("building every candidate must meet the demand")


def assert_valid(plan):
    """Hold a plan's routes against NetworkX, without the product's own check."""
    nodes = plan.network.nodes
    built = set(np.flatnonzero(nodes.role != Role.CANDIDATE).tolist()) | set(plan.relays.tolist())
    graph = nx.Graph(plan.network.links.ends.tolist()).subgraph(built)
    for sensor, own in plan.routes.items():
        assert len(set(own)) == len(own)
        for route in own:
            assert nx.is_simple_path(graph, list(route))
            assert route[0] == sensor
            assert nodes.role[route[-1]] == Role.BASE
            assert len(route) - 1 <= plan.design.max_hops
            assert all(nodes.forwards[n] and nodes.role[n] != Role.BASE for n in route[1:-1])
        for first, second in itertools.combinations(own, 2):
            assert not set(first[1:-1]) & set(second[1:-1])
