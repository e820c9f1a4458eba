"""Spreads the load over what is built: each route in turn moves to where it burdens least."""

from __future__ import annotations

import math

import numpy as np

from ...network.network import Links
from ..clock import Clock
from ..problem import Route
from .layout import Layout
from .problem import UNLIMITED

_PASSES = 4
# Filling a node to the brim weighs as much as so many hops.
_BRIM = 3.0
# A link of chance p weighs as much as this many times -log(p) hops.
_DOUBT = 4.0


def spread_load(layout: Layout, links: Links, clock: Clock) -> None:
    """Links that may not work weigh more."""
    rows = np.flatnonzero(layout.built[links.ends].all(axis=1) & (links.chance < 1))
    risks = -_DOUBT * np.log(np.maximum(links.chance[rows], 1e-6))
    first, second = links.ends[rows].T.tolist()
    risk = dict(zip([*zip(first, second), *zip(second, first)], 2 * risks.tolist()))
    for _ in range(_PASSES):
        moved = False
        for sensor in sorted(layout.routes, key=lambda sensor: layout.depths[sensor]):
            if clock.is_up():
                return
            for route in layout.routes[sensor]:
                others = [each for each in layout.routes[sensor] if each != route]
                layout.route(sensor, others)
                lightest = _lightest(layout, risk, route, others)
                layout.route(sensor, [*others, lightest])
                moved |= lightest != route
            layout.commit()
        if not moved:
            return


def _lightest(
    layout: Layout, risk: dict[tuple[int, int], float], route: Route, others: list[Route]
) -> Route:
    """The given route, unless another beside the `others` weighs less."""
    sensor, limit = route[0], layout.problem.plain.max_hops
    users, spare, most = layout.users, layout.spare, len(layout.routes) + 1

    def weight(last: int, node: int) -> float:
        """The hop, its risk, and the rise in the square of the node's load."""
        load, hop = len(users[node]), 1 + risk.get((last, node), 0.0)
        if sensor in users[node] or (layout.is_base[node] and spare[node] + load == UNLIMITED):
            return hop
        rise = (2 * load + 1) / min(spare[node] + load, most) / 2 if spare[node] > 0 else math.inf
        return hop + _BRIM * rise

    best, least = route, sum(map(weight, route, route[1:])) - 1e-9
    reached = dict.fromkeys([sensor, *(node for other in others for node in other[1:-1])], 0.0)
    stubs: dict[int, tuple[float, Route]] = {sensor: (0.0, (sensor,))}
    for left in range(limit - 1, -1, -1):
        longer: dict[int, tuple[float, Route]] = {}
        for last, (so_far, stub) in stubs.items():
            for node in layout.onward[last]:
                depth = layout.depths[node]
                if depth > left or so_far + 1 + depth >= least:
                    continue
                if (total := so_far + weight(last, node)) >= min(
                    least, reached.get(node, math.inf)
                ):
                    continue
                if not layout.is_base[node]:
                    reached[node], longer[node] = total, (total, (*stub, node))
                elif (*stub, node) not in others:
                    best, least = (*stub, node), total
        if not (stubs := longer):
            break
    return best
