"""How much can flow from sensors to bases through nodes of limited room."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ...support.arrays import Bools, Ints
from ..problem import Problem


class Flow(NamedTuple):
    """`full` are the nodes of a narrowest cut."""

    amount: int
    full: Bools


def fullest_flow(
    plain: Problem, sensors: Ints, each: int, room: Ints, depths: Ints, hops_left: Ints
) -> Flow:
    """Each sensor sends so much. A step is taken only if it leads within `hops_left` of a base."""
    size, most = plain.size, each * len(sensors)
    nodes = np.flatnonzero(room > 0)
    senders = np.union1d(nodes[~plain.is_base[nodes]], sensors)
    arcs = plain.graph[senders].tocoo()
    tail, head = senders[arcs.row], arcs.col
    usable = (room[head] > 0) & (depths[head] < hops_left[tail])
    source, sink = 2 * size, 2 * size + 1
    # A node is entered at its row and left at its row plus the size.
    starts = [size + tail[usable], nodes, np.full(len(sensors), source)]
    ends = [head[usable], np.where(plain.is_base[nodes], sink, size + nodes), size + sensors]
    amounts = [
        np.full(usable.sum(), most + 1),
        np.minimum(room[nodes], most),
        np.full(len(sensors), each),
    ]
    values, *places = (np.concatenate(part).astype(np.int32) for part in (amounts, starts, ends))
    network = csr_matrix((values, tuple(places)), shape=(sink + 1, sink + 1))
    found = maximum_flow(network, source, sink)
    reached = np.zeros(sink + 1, dtype=bool)
    reached[breadth_first_order(network - found.flow > 0, source, return_predecessors=False)] = True
    return Flow(int(found.flow_value), reached[:size] & ~reached[size:source] & (room > 0))
