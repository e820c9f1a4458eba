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


class Tree(NamedTuple):
    """Shortest routes in a plan. All but `nodes` go by place in it; `levels` start at depth 1."""

    nodes: Ints
    depths: Ints
    parent: Ints
    levels: list[Ints]

    def below(self, marked: Bools) -> Bools:
        """The marked nodes, and those whose route passes one."""
        marked = marked.copy()
        for level in self.levels:
            marked[level] |= marked[self.parent[level]]
        return marked

    def above(self, marked: Bools) -> Bools:
        """The marked nodes and their routes."""
        marked = marked.copy()
        for level in reversed(self.levels):
            marked[self.parent[level[marked[level]]]] = True
        return marked


def terms_for(problem: Problem, built: Bools, region: Bools) -> Terms:
    nodes, depths, parent, levels = tree = shortest_tree(problem, built, region)
    passes = (built | problem.is_base)[nodes]
    below = tree.below(region[nodes])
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


def shortest_tree(problem: Problem, built: Bools, shunned: Bools) -> Tree:
    """A node's parent is not a shunned one where it has the choice."""
    nodes = np.flatnonzero(built | problem.is_sensor | problem.is_base)
    passes, shunned = (built | problem.is_base)[nodes], shunned[nodes]
    graph = induced(problem.graph, nodes)
    depths = breadth_first(graph, np.flatnonzero(problem.is_base[nodes]), passes, problem.max_hops)
    children, near = graph.nonzero()
    fits = passes[near] & (depths[near] == depths[children] - 1)
    children, near = children[fits], near[fits]
    parent = np.arange(len(nodes))
    parent[children] = near
    parent[children[~shunned[near]]] = near[~shunned[near]]
    deepest = depths[depths <= problem.max_hops].max()
    levels = [np.flatnonzero(depths == depth) for depth in range(1, deepest + 1)]
    return Tree(nodes, depths, parent, levels)
