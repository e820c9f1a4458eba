"""Networks whose links are doubtful, and their sensors' chances by plain sampling in NetworkX."""

from dataclasses import replace

import networkx as nx
import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role

ROLES = {"b": Role.BASE, "s": Role.SENSOR, "c": Role.CANDIDATE, "i": Role.INSTALLED}


def network_of(roles, chances, **fields):
    """`roles` has a letter for each node, and `chances` an entry for each linked pair."""
    nodes = Nodes.of([ROLES[letter] for letter in roles], **fields)
    return Network(nodes, Links.of(list(chances), chance=list(chances.values())))


def with_chances(network, seed):
    chance = np.random.default_rng(seed).choice([0.5, 0.7, 0.9, 0.99, 1], len(network.links))
    return replace(network, links=replace(network.links, chance=chance))


def field(seed, sensors=5, candidates=60):
    """The longer a link, the less likely."""
    xy = np.random.default_rng(seed).random((1 + sensors + candidates, 2)) * (160, 60)
    pairs = cKDTree(xy).query_pairs(45, output_type="ndarray")
    length = np.hypot(*(xy[pairs[:, 0]] - xy[pairs[:, 1]]).T)
    roles = [Role.BASE] + [Role.SENSOR] * sensors + [Role.CANDIDATE] * candidates
    return Network(Nodes.of(roles, xy=xy), Links.of(pairs, chance=ndtr((45 - length) / 9)))


def drawn_links(network, shared_error, rng):
    """Whether each link works in one world."""
    links = network.links
    of_ends = rng.standard_normal(len(network.nodes))[links.ends].sum(axis=1)
    own = rng.standard_normal(len(links))
    error = np.sqrt(shared_error / 2) * of_ends + np.sqrt(1 - shared_error) * own
    return error < ndtri(links.chance)


def sampled_chances(network, relays, max_hops, shared_error=0.6, worlds=1500):
    nodes, rng = network.nodes, np.random.default_rng(0)
    built = (nodes.role != Role.CANDIDATE) | np.isin(np.arange(len(nodes)), relays)
    among = built[network.links.ends].all(axis=1)
    bases = np.flatnonzero(nodes.role == Role.BASE).tolist()
    passes = nodes.forwards | (nodes.role == Role.BASE)
    served = np.zeros(len(nodes) + 1)
    for _ in range(worlds):
        pairs = network.links.ends[among & drawn_links(network, shared_error, rng)].tolist()
        graph = nx.DiGraph((-1, base) for base in bases)
        graph.add_edges_from((a, b) for pair in pairs for a, b in (pair, pair[::-1]) if passes[a])
        served[list(nx.single_source_shortest_path_length(graph, -1, max_hops + 1))] += 1
    return served[:-1][nodes.role == Role.SENSOR] / worlds
