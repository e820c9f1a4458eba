"""The plainest cuts, found for all sensors at once: a first bound on a part of any size."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from ...support.arrays import Ints
from ..search.parts import Part, induced


def island_cuts(part: Part) -> Iterator[tuple[Ints, int]]:
    """The candidates around each island, and how many of them any plan buys.

    An island is a connected set of nodes that are there anyway, with a sensor and no link to a
    base. Each route of that sensor leaves it through a candidate of its own.
    """
    problem = part.problem
    nodes = np.flatnonzero(~problem.is_candidate & (problem.forwards | problem.is_sensor))
    # An end device joins nothing, so it is an island only if it has no forwarder beside it.
    beside_free = problem.graph @ (problem.forwards & ~problem.is_candidate)
    nodes = nodes[problem.forwards[nodes] | ~beside_free[nodes]]
    joins = induced(problem.graph, nodes).multiply(problem.forwards[nodes, None]).tocsr()
    joins.eliminate_zeros()
    count, island = connected_components(joins, directed=False)
    need = np.zeros(count, dtype=np.int64)
    np.maximum.at(need, island, [len(part.first.get(node, ())) for node in nodes.tolist()])
    belongs = csr_matrix((np.ones(len(nodes), dtype=bool), (island, nodes)), (count, problem.size))
    shores = belongs @ problem.graph
    shores.sort_indices()
    for at in np.flatnonzero((need > 0) & ~(shores @ problem.is_base)):
        shore = shores.indices[shores.indptr[at] : shores.indptr[at + 1]]
        yield shore[problem.is_candidate[shore]], int(need[at])
