"""The bound that priced directed cuts prove. It shares no code with what found them.

Take the tree of shortest routes in any plan. A cut holds no base, but the end of some sensor's
route, so the tree enters it. The prices therefore add up to no more than the charges on the tree's
links, where a link is charged the price of each cut that it enters. Each node has one parent, so
that is at most the plan's cost, plus the most by which a link into each node is charged beyond the
node's cost.
"""

from __future__ import annotations

import math
from collections.abc import Generator, Iterable
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ....support.arrays import Bools, Floats, Ints
from ...problem import Problem


class PricedCut(NamedTuple):
    """Holds each of `nodes` where it lies at the matching depth, or with no `depths` at any."""

    sensor: int
    nodes: Ints
    depths: Ints | None
    price: float


def verified_bound(
    problem: Problem, cuts: Iterable[PricedCut], layered: bool
) -> Generator[int, None, float]:
    """Reports its effort as it goes. A cut that is none adds nothing to the bound."""
    graph, size = problem.graph, problem.size
    passes = problem.forwards | problem.is_base
    degree = np.diff(graph.indptr)
    onward = graph.multiply(passes[:, None]).tocsr()
    onward.eliminate_zeros()
    least = dijkstra(onward, indices=np.flatnonzero(problem.is_base), min_only=True)
    layers = problem.max_hops + 1 if layered else 1
    # By the depth of the link's head, and the link's place in the head's row.
    charge = np.zeros((layers, graph.nnz))
    inside = np.zeros((layers, size), dtype=bool)
    prices = []
    yield graph.nnz // 4
    for cut in cuts:
        nodes = cut.nodes
        depths = np.zeros_like(nodes) if cut.depths is None else cut.depths
        inside[depths, nodes] = True
        counts = degree[nodes]
        if cut.price > 0 and _parts_from_bases(problem, cut, inside, least):
            links = np.arange(counts.sum()) + (graph.indptr[nodes + 1] - counts.cumsum()).repeat(
                counts
            )
            depth, parent = depths.repeat(counts), graph.indices[links]
            above = np.maximum(depth - 1, 0)
            enters = ~inside[above, parent] & passes[parent]
            if layered:
                # Only a base is at depth 0, and it is the parent of all its neighbours.
                beside_base = (least[nodes] == 1).repeat(counts)
                enters &= (least[parent] <= above) & (beside_base == (above == 0))
            charge[depth[enters], links[enters]] += cut.price
            prices.append(cut.price)
        inside[depths, nodes] = False
        yield 400 + int(counts.sum()) // 6
    most = np.zeros(size)
    np.maximum.at(most, np.arange(size).repeat(degree), charge.max(axis=0))
    # The two sums can cancel, and leave little but their rounding errors.
    return math.fsum(prices) * (1 - 1e-12) - math.fsum(np.maximum(most - problem.cost, 0))


def _parts_from_bases(problem: Problem, cut: PricedCut, inside: Bools, least: Floats) -> bool:
    """Whether the cut holds no base, and each last forwarder that its sensor's route can have."""
    if not problem.is_sensor[cut.sensor] or problem.is_base[cut.nodes].any():
        return False
    last, deepest = np.array([cut.sensor]), problem.max_hops
    if not problem.forwards[cut.sensor]:
        last, deepest = problem.neighbours(cut.sensor), deepest - 1
        last = last[(problem.forwards[last] | problem.is_base[last]) & (least[last] <= deepest)]
    if len(inside) == 1:
        return bool(inside[0, last].all())
    too_shallow = np.arange(deepest + 1)[:, None] < least[last]
    return bool((inside[: deepest + 1, last] | too_shallow).all())
