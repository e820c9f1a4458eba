"""Problems of the same kinds as the shared cases, drawn from a seed."""

from dataclasses import replace

import numpy as np

from relayplan.benchmarks.cases import Case, disc_network, network_of
from relayplan.core.network.nodes import Role

# Candidates, side of the square, range, hop limit, and where the ten sensors go.
_SETTINGS = {
    "set1": ([1908], 216, 60, 4, "quarter circle"),
    "set2": ([920], 150, 60, 4, "square"),
    "set3": ([100, 110, 120, 130, 140], 150, 60, 6, "lattice"),
    "sim": ([120], 150, 30, 9, "lattice"),
}


def fresh_study_cases(name, count, seed):
    sizes, side, reach, max_hops, placing = _SETTINGS[name]
    rng = np.random.default_rng([seed, *name.encode()])
    for index in range(count):
        if placing == "lattice":
            sensors = 10 * np.transpose(np.divmod(1 + rng.choice(255, 10, replace=False), 16))
        elif placing == "square":
            sensors = side * rng.random((10, 2))
        else:
            points = side * np.sqrt(rng.random(10)) * np.exp(0.5j * np.pi * rng.random(10))
            sensors = np.column_stack([points.real, points.imag])
        xy = np.vstack([[0, 0], sensors, side * rng.random((sizes[index % len(sizes)], 2))])
        yield Case(f"{name}[{index}]", disc_network(xy, 10, reach), max_hops)


def fresh_graph(case, seed):
    """A field is drawn anew. A real site keeps its links, and other nodes become its sensors."""
    rng = np.random.default_rng(seed)
    nodes, ends = case.network.nodes, case.network.links.ends
    sensors = int(np.count_nonzero(nodes.having(Role.SENSOR)))
    if case.name.startswith("field"):
        xy = np.vstack([nodes.xy[0], 2 * nodes.xy[0] * rng.random((len(nodes) - 1, 2))])
        network = disc_network(xy, sensors, 100)
    else:
        order = np.concatenate([[0], 1 + rng.permutation(len(nodes) - 1)])
        network = network_of(nodes.xy[order], sensors, np.argsort(order)[ends])
    return replace(case, network=network, best_known=None, sptirp=None)
