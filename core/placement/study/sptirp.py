"""SPTiRP, shortest path tree based iterative relay pruning: one route for each sensor."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Ints
from ..clock import Clock
from ..problem import Demand, Outcome, Problem, Route
from .graphs import restriction, shortest_path_tree, with_relays


def solve(problem: Problem, demand: Demand, clock: Clock) -> Outcome:
    return Outcome({sensor: [path] for sensor, path in sptirp(problem, clock).items()})


def sptirp(problem: Problem, clock: Clock, allowed: Bools | None = None) -> dict[int, Route]:
    """A path for each sensor that has one within the hop limit through `allowed` nodes.

    When time is up the pruning stops, and the tree so far is the result.
    """
    if allowed is None:
        allowed = np.ones(problem.size, dtype=bool)
    # Step 3 comes first: a sensor that is too far is left out, where the study gives up on all.
    depths = problem.depths(allowed)
    sources = np.flatnonzero(problem.is_sensor & (depths <= problem.max_hops))
    # Step 1: the case of no relays.
    tree = _feasible_tree(problem, sources, with_relays(problem) & allowed)
    if tree is not None:
        return _paths(problem, tree)
    # Step 2: the tree on the whole graph.
    tree = shortest_path_tree(problem, sources, depths, allowed)
    # Step 4, done for good the first time so that every later tree is quick to find.
    kept = np.union1d(tree, np.flatnonzero(with_relays(problem) & allowed))
    pruned = _prune(restriction(problem, kept), np.searchsorted(kept, tree), clock)
    return _paths(problem, kept[pruned])


def _prune(problem: Problem, tree: Ints, clock: Clock) -> Ints:
    """Steps 4 to 10."""
    # Relays only ever go, so one that could not be spared never can be, and is not tried again.
    untried = problem.is_candidate.copy()
    while not clock.is_up():
        relay = _next_relay(problem, tree, untried)
        if relay is None:
            break  # Step 10.
        untried[relay] = False
        # Steps 4 and 8: the nodes of the tree, less this relay.
        allowed = with_relays(problem)
        allowed[tree] = True
        allowed[relay] = False
        without = _feasible_tree(problem, tree[:, 0], allowed)
        if without is not None:
            tree = without  # Step 9.
        clock.report()
    return tree


def _next_relay(problem: Problem, tree: Ints, untried: Bools) -> int | None:
    """Steps 5 to 7: the lightest untried relay on the shortest path that has one.

    Ties go to the lowest sensor, and on its path to the relay nearest the sensor.
    """
    open_paths = tree[untried[tree].any(axis=1)]
    if not len(open_paths):
        return None
    path = open_paths[np.argmin((~problem.is_base[open_paths]).sum(axis=1))]
    relays = path[untried[path]]
    return int(relays[np.argmin(np.bincount(tree.ravel())[relays])])


def _feasible_tree(problem: Problem, sources: Ints, allowed: Bools) -> Ints | None:
    depths = problem.depths(allowed)
    if (depths[sources] > problem.max_hops).any():
        return None
    return shortest_path_tree(problem, sources, depths, allowed)


def _paths(problem: Problem, tree: Ints) -> dict[int, Route]:
    hops = (~problem.is_base[tree]).sum(axis=1).tolist()
    return {row[0]: tuple(row[: count + 1]) for row, count in zip(tree.tolist(), hops)}
