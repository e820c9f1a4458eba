"""The routes of a plan whose relays change, and the likeliest among those of equal hops."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping

import numpy as np

from ...network.network import Links
from ..problem import Problem, Route, Routes
from ..routing.bits import members
from ..routing.descent import Descent, direct_routes, ordered_routes
from ..routing.disjoint import RouteSearch
from ..routing.patch import Patch

_Onward = Mapping[int, Mapping[int, float]]
"""The chance of the link to each neighbour that forwards."""

_STEPS = 30
# Two hops around a sensor's routes hold nearly every detour that keeps within the hop limit.
_DETOUR = 2


def rerouted(
    problem: Problem, routes: Routes, near: Mapping[int, Collection[int]]
) -> Routes | None:
    """As many disjoint routes through the built nodes of `near`, for those who lost a node.

    Sensors with one route are left out: the search's world 0 vouches for them.
    """
    broken = {
        sensor: own
        for sensor, own in routes.items()
        if len(own) > 1 and any(node not in near for route in own for node in route)
    }
    if not broken:
        return {}
    around = {node for own in broken.values() for route in own for node in route if node in near}
    for _ in range(_DETOUR):
        around.update([other for node in around for other in near[node]])
    nodes = np.array(sorted(around), dtype=np.int64)
    patch = Patch(problem, nodes[~problem.is_base[nodes]])
    found = {}
    for sensor, own in broken.items():
        wanted = len(own) - len(direct_routes(problem, sensor))
        masks = (
            RouteSearch(patch, patch.place(sensor)).find(patch.forwarders, wanted, _STEPS).routes
        )
        if masks is None:
            return None
        inner = [patch.nodes[members(mask)].tolist() for mask in masks]
        found[sensor] = ordered_routes(problem, sensor, inner)
    return found


def likeliest_routes(
    problem: Problem, links: Links, relays: Collection[int], routes: Routes
) -> Routes:
    """As many routes as before: each the shortest beside the others, and then the likeliest."""
    built = ~problem.is_candidate
    built[list(relays)] = True
    descent = Descent(problem, built)
    passes = (built & problem.forwards | problem.is_base).tolist()
    depths = descent.depths.tolist()
    onward: dict[int, dict[int, float]] = {}
    rows = np.flatnonzero(built[links.ends].all(axis=1))
    for pair, chance in zip(links.ends[rows].tolist(), links.chance[rows].tolist()):
        for node, other in (pair, pair[::-1]):
            if passes[other]:
                onward.setdefault(node, {})[other] = chance
    found = {}
    for sensor, own in routes.items():
        walked = descent.routes(sensor, len(own))
        found[sensor] = chosen = sorted(walked if len(walked) == len(own) else own, key=len)
        for rank, route in enumerate(chosen):
            others = chosen[:rank] + chosen[rank + 1 :]
            chosen[rank] = _likeliest(onward, depths, route, others)
        chosen.sort(key=lambda route: (len(route), -_chance_of(onward, route)))
    return found


def _chance_of(onward: _Onward, route: Route) -> float:
    return math.prod(onward[node][other] for node, other in zip(route, route[1:]))


def _likeliest(
    onward: _Onward,
    depths: list[int],
    route: Route,
    others: list[Route],
) -> Route:
    """One of no more hops than `route`, that shares no node with the `others`."""
    closed = {route[0], *(node for other in others for node in other[1:-1])}
    stubs: dict[int, tuple[float, Route]] = {route[0]: (1.0, route[:1])}
    for left in range(len(route) - 2, -1, -1):
        longer: dict[int, tuple[float, Route]] = {}
        for node, (chance, stub) in stubs.items():
            for other, step in onward[node].items():
                better = other not in longer or chance * step > longer[other][0]
                is_open = depths[other] <= left and other not in closed
                if better and is_open and (*stub, other) not in others:
                    longer[other] = chance * step, (*stub, other)
        if ended := [each for node, each in longer.items() if not depths[node]]:
            return max(ended, key=lambda each: each[0])[1]
        closed.update(longer)
        stubs = longer
    return route
