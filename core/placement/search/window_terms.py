"""The terms on which a region of a one-route plan may change without stranding anyone outside."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import UNREACHED, Problem, breadth_first
from .parts import induced


class Terms(NamedTuple):
    """Arrays over the part's nodes.

    `changeable` is the region with the branches that leave it and come back. `loads` are the
    nodes beyond that hang from it. `limit` is the most hops that a node may have, and `exits`
    the depth of each built node whose route avoids the region; both are UNREACHED elsewhere.
    """

    changeable: Bools
    loads: Bools
    limit: Ints
    exits: Ints


def terms_for(problem: Problem, built: Bools, region: Bools) -> Terms:
    nodes = np.flatnonzero(built | problem.is_sensor | problem.is_base)
    passes = (built | problem.is_base)[nodes]
    depths, parent = _tree(problem, nodes, passes, region[nodes])
    deepest = depths[depths <= problem.max_hops].max()
    levels = [np.flatnonzero(depths == depth) for depth in range(1, deepest + 1)]
    below = region[nodes]
    for level in levels:
        below[level] |= below[parent[level]]
    inside = region[nodes]
    limit = np.where(problem.is_sensor[nodes], problem.max_hops, UNREACHED)
    for level in reversed(levels):
        inside[parent[level[inside[level] & below[parent[level]]]]] = True
        hanging = level[~inside[level] & ~inside[parent[level]]]
        np.minimum.at(limit, parent[hanging], limit[hanging] - 1)
    terms = Terms(region.copy(), np.zeros_like(region), *np.full((2, problem.size), UNREACHED))
    terms.changeable[nodes] = inside
    terms.loads[nodes] = ~inside & inside[parent] & (limit <= problem.max_hops)
    terms.limit[nodes] = limit
    terms.exits[nodes] = np.where(passes & ~below, depths, UNREACHED)
    return terms


def _tree(problem: Problem, nodes: Ints, passes: Bools, shunned: Bools) -> tuple[Ints, Ints]:
    """Each node's depth and next node towards a base, not a shunned one where it has the choice."""
    graph = induced(problem.graph, nodes)
    depths = breadth_first(graph, np.flatnonzero(problem.is_base[nodes]), passes, problem.max_hops)
    children, near = graph.nonzero()
    fits = passes[near] & (depths[near] == depths[children] - 1)
    children, near = children[fits], near[fits]
    parent = np.arange(len(nodes))
    parent[children] = near
    parent[children[~shunned[near]]] = near[~shunned[near]]
    return depths, parent
