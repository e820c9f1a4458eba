"""A region of a large part as a small part of its own, which can be improved anywhere."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.arrays import Bools
from ..problem import neighbours_of
from .incumbent import Incumbent
from .neighbourhood import routed_through
from .parts import InnerRoutes, Part, narrowed
from .window_terms import shortest_tree


class District:
    """`inner` holds the region, the sensors that depend on its relays, and their ways to a base.

    Relays outside the region count there as installed.
    """

    def __init__(self, whole: Incumbent, region: Bools) -> None:
        self._whole = whole
        self.region = region
        problem = whole.problem
        self._loose = frozenset(relay for relay in whole.relays if region[relay])
        self._kept = whole.relays - self._loose
        routes, inside = (_dependants if whole.part.single else routed_through)(whole, region)
        self.rows = rows = np.flatnonzero(inside | problem.is_base)
        place = dict(zip(rows.tolist(), range(len(rows))))
        first = {
            place[sensor]: tuple(frozenset(place[node] for node in route) for route in own)
            for sensor, own in routes.items()
        }
        piece = narrowed(problem, rows, first)
        for_sale = piece.is_candidate & region[rows]
        piece = replace(piece, is_candidate=for_sale, cost=piece.cost * for_sale)
        part = Part(piece, rows, first, whole.part.single)
        self.inner = Incumbent(part, [place[relay] for relay in self._loose])

    def take(self, relays: frozenset[int], routes: InnerRoutes) -> None:
        """Bring in a plan for `inner`. The whole may have changed since the district was cut."""
        whole, rows = self._whole, self.rows
        found = frozenset(rows[list(relays)].tolist())
        if whole.part.single:
            alone = self._kept | found
            merged = whole.relays - (self._loose - found) | (found - self._loose)
            if merged != alone:
                whole.offer(_mended(whole, merged), whole.routes)
            # On a tie, that plan would only undo what other districts have done meanwhile.
            if merged == alone or whole.problem.cost_of(alone) < whole.cost:
                whole.offer(alone, whole.routes)
        else:
            own = {
                int(rows[sensor]): tuple(frozenset(rows[list(r)].tolist()) for r in each)
                for sensor, each in routes.items()
            }
            whole.offer_routes({**whole.routes, **own})
        self._loose = found


def _dependants(whole: Incumbent, region: Bools) -> tuple[InnerRoutes, Bools]:
    """The sensors whose one route may pass the region, and the nodes that matter to them."""
    problem, built = whole.problem, whole.built()
    tree = shortest_tree(problem, built, region)
    below = tree.below(region[tree.nodes])
    beside = np.zeros(problem.size, dtype=bool)
    beside[neighbours_of(problem.graph, np.flatnonzero(region))] = True
    needed = tree.above(below | (beside & built)[tree.nodes])
    inside = region.copy()
    inside[tree.nodes[needed]] = True
    sensors = tree.nodes[below & problem.is_sensor[tree.nodes]]
    return dict.fromkeys(sensors.tolist(), (frozenset[int](),)), inside


def _mended(whole: Incumbent, relays: frozenset[int]) -> frozenset[int]:
    """These relays, and those of the best plan's routes for any sensors that they strand."""
    problem = whole.problem
    built = ~problem.is_candidate
    built[list(relays)] = True
    depths = problem.depths(built)
    stranded = problem.sensors[depths[problem.sensors] > problem.max_hops]
    if not len(stranded):
        return relays
    tree = shortest_tree(problem, whole.built(), ~built)
    needed = tree.above(np.isin(tree.nodes, stranded))
    return relays | whole.relays.intersection(tree.nodes[needed].tolist())
