"""One more route for a sensor over what is built, by an augmenting path.

A route that meets a full node may take over the rest of another's route from there. That other
then looks for a new way from its own start, and so on, until one reaches a base with room.
"""

from __future__ import annotations

from typing import NamedTuple

from ..problem import UNREACHED, Route
from .layout import Layout

_MOST_CLAIMS = 200


class _Claim(NamedTuple):
    """A sensor that needs a route: a new one, or one for `old`, which `taker` has from `at` on."""

    sensor: int
    old: Route = ()
    at: int = 0
    taker: _Claim | None = None
    way_there: Route = ()


class Augmentation:
    """After a failure, `hops` has the nodes that were reached, and `blocked` the full ones."""

    def __init__(self, layout: Layout, sensor: int) -> None:
        self._layout = layout
        self._claims = [_Claim(sensor)]
        self._displaced: set[Route] = set()
        self.hops: dict[int, int] = {}
        self.blocked: dict[int, int] = {}

    @property
    def sources(self) -> dict[int, int]:
        """Where a further stretch could start, and the hops spent by then."""
        return self.hops | {claim.sensor: 0 for claim in self._claims}

    def add_route(self) -> bool:
        for claim in self._claims:
            if route := self._search(claim):
                return self._carry_out(claim, route)
        return False

    def _search(self, claim: _Claim) -> Route:
        layout, sensor, seen = self._layout, claim.sensor, self.hops
        onward, spare, depths, is_base = layout.onward, layout.spare, layout.depths, layout.is_base
        limit = layout.problem.plain.max_hops
        others = [route for route in layout.routes.get(sensor, ()) if route != claim.old]
        taken = {node for route in others for node in route[1:-1]}
        held = {*claim.old[: claim.at], *(route[-1] for route in others)}
        previous = {sensor: sensor}
        if claim.taker and claim.taker.sensor == sensor:
            previous.update(dict.fromkeys(claim.old[claim.at : -1], sensor))
        frontier, hops = [sensor], 0
        barriers: list[tuple[int, int, int]] = []
        while frontier:
            hops, following = hops + 1, []
            for last in frontier:
                for node in onward[last]:
                    if node in previous or hops + depths[node] > limit:
                        continue
                    if node in taken or (spare[node] <= 0 and node not in held):
                        if hops < self.blocked.get(node, UNREACHED):
                            self.blocked[node] = hops
                            barriers.append((last, node, hops))
                    elif is_base[node]:
                        if hops > 1 or (sensor, node) not in others:
                            return (*_way(previous, last), node)
                    elif hops < seen.get(node, UNREACHED):
                        seen[node], previous[node] = hops, last
                        following.append(node)
            frontier = following
        for last, node, hops in barriers:
            rivals = [sensor] if node in taken else layout.users[node] - {sensor}
            way = _way(previous, last)
            for rival in rivals:
                self._displace(claim, way, rival, node, limit - hops)
        return ()

    def _displace(self, taker: _Claim, way: Route, rival: int, node: int, left: int) -> None:
        if len(self._claims) < _MOST_CLAIMS:
            through = [route for route in self._layout.routes[rival] if node in route]
            route, at = through[0], through[0].index(node)
            if len(through) == 1 and len(route) - 1 - at <= left and route not in self._displaced:
                self._displaced.add(route)
                self._claims.append(_Claim(rival, route, at, taker, way))

    def _carry_out(self, last: _Claim, route: Route) -> bool:
        """The claims were found one by one, and may not all fit together."""
        layout = self._layout
        if last.taker is None:
            layout.route(last.sensor, (*layout.routes.get(last.sensor, ()), route))
            return True
        changed: dict[int, list[Route]] = {}
        claim: _Claim | None = last
        while claim:
            own = changed.get(claim.sensor, layout.routes.get(claim.sensor, ()))
            changed[claim.sensor] = [*(each for each in own if each != claim.old), route]
            route, claim = claim.way_there + claim.old[claim.at :], claim.taker
        mark = layout.mark()
        for sensor in changed:
            layout.route(sensor, ())
        for sensor, own in changed.items():
            if not layout.fits(sensor, own):
                layout.undo(mark)
                return False
            layout.route(sensor, own)
        return True


def _way(previous: dict[int, int], node: int) -> Route:
    way = [node]
    while previous[way[-1]] != way[-1]:
        way.append(previous[way[-1]])
    return tuple(reversed(way))
