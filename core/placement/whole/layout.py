"""A plan in the making: what is built and each sensor's routes. Changes can be undone."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Bools, Ints
from ..problem import Route
from .problem import WholeProblem

Own = tuple[Route, ...]
"""One sensor's routes."""


class Solution(NamedTuple):
    sites: frozenset[int]
    routes: dict[int, Own]
    value: float
    cost: float


class Layout:
    """It keeps count, and leaves the rules to its users.

    `onward` holds each built node's built neighbours that a route may pass or end at. `users` are
    the sensors with a route through or to a node, and `spare` how many more it may take.
    """

    def __init__(self, problem: WholeProblem) -> None:
        self.problem = problem
        plain, terms = problem.plain, problem.terms
        self.built = ~plain.is_candidate
        self.served = np.zeros(plain.size, dtype=bool)
        self.full = terms.capacity <= 0
        self.degree = np.zeros(plain.size, dtype=np.int64)
        self.spare: list[int] = terms.capacity.tolist()
        self.is_base: list[bool] = plain.is_base.tolist()
        self.depths: list[int] = problem.depths.tolist()
        self.routes: dict[int, Own] = {}
        self.users: dict[int, set[int]] = {}
        self.onward: dict[int, set[int]] = {}
        self.sites: set[int] = set()
        self.idle: set[int] = set()
        self.option_of: dict[int, int] = {}
        self.cost = self.value = 0.0
        self._counts_neighbours = bool(terms.degree.any())
        self._journal: list[tuple[int, Own | None]] = []
        is_open = self.built & problem.passes
        for node in np.flatnonzero(self.built).tolist():
            near = plain.neighbours(node)
            self.onward[node], self.users[node] = set(near[is_open[near]].tolist()), set()
            self.degree[near] += 1

    def solution(self) -> Solution:
        value = math.fsum(self.problem.worth[self.served])
        cost = math.fsum(self.problem.plain.cost[list(self.sites)])
        return Solution(frozenset(self.sites), dict(self.routes), value, cost)

    def mark(self) -> int:
        return len(self._journal)

    def undo(self, mark: int) -> None:
        while len(self._journal) > mark:
            node, own = self._journal.pop()
            if own is None:
                self._toggle(node)
            else:
                self._reroute(node, own)

    def commit(self) -> None:
        self._journal.clear()

    def bought_since(self, mark: int) -> list[int]:
        touched = dict.fromkeys(node for node, own in self._journal[mark:] if own is None)
        return [node for node in touched if node in self.sites]

    def buy(self, site: int) -> None:
        self._journal.append((site, None))
        self._toggle(site)

    def sell(self, site: int) -> list[int]:
        """Returns the sensors that lose their routes with it."""
        stranded = sorted(self.users[site])
        for sensor in stranded:
            self.route(sensor, ())
        self._journal.append((site, None))
        self._toggle(site)
        return stranded

    def route(self, sensor: int, own: Iterable[Route]) -> None:
        self._journal.append((sensor, self.routes.get(sensor, ())))
        self._reroute(sensor, tuple(own))

    def fits(self, sensor: int, own: Sequence[Route]) -> bool:
        """Whether the sensor could take these routes in place of its present ones."""
        inner = [node for route in own for node in route[1:-1]]
        if len({sensor, *inner}) <= len(inner) or len(set(own)) < len(own):
            return False
        onward, users, spare = self.onward, self.users, self.spare
        return all(
            len(route) - 1 <= self.problem.plain.max_hops
            and self.is_base[route[-1]]
            and not any(self.is_base[node] for node in route[:-1])
            and all(
                node in onward[last] and (spare[node] > 0 or sensor in users[node])
                for last, node in zip(route, route[1:])
            )
            for route in own
        )

    def lonely(self) -> list[int]:
        """The served sensors and new relays that have too few neighbours."""
        if not self._counts_neighbours:
            return []
        short = np.flatnonzero(self.degree < self.problem.terms.degree)
        return list(short[self._is_active(short)].tolist())

    def is_needed_as_neighbour(self, site: int) -> bool:
        if not self._counts_neighbours:
            return False
        near = self.problem.plain.neighbours(site)
        return bool(
            self._is_active(near[self.degree[near] <= self.problem.terms.degree[near]]).any()
        )

    def is_pinned(self, site: int) -> bool:
        return self.problem.terms.group[site] in self.problem.terms.pinned_groups

    def _is_active(self, nodes: Ints) -> Bools:
        active = np.where(
            self.problem.plain.is_sensor[nodes], self.served[nodes], self.built[nodes]
        )
        return np.asarray(active & (self.problem.terms.degree[nodes] > 0))

    def _toggle(self, site: int) -> None:
        problem = self.problem
        near, group = problem.plain.neighbours(site), int(problem.terms.group[site])
        standing = near[self.built[near]]
        hearing = standing.tolist() if problem.passes[site] else ()
        sign = -1 if site in self.sites else 1
        if sign > 0:
            self.onward[site] = set(standing[problem.passes[standing]].tolist())
            self.users[site] = set()
            self.sites.add(site)
            self.idle.add(site)
            if group >= 0:
                self.option_of[group] = site
            for node in hearing:
                self.onward[node].add(site)
        else:
            del self.onward[site], self.users[site]
            self.sites.remove(site)
            self.idle.remove(site)
            self.option_of.pop(group, None)
            for node in hearing:
                self.onward[node].remove(site)
        self.built[site] = sign > 0
        self.degree[near] += sign
        self.cost = self.cost + sign * float(problem.plain.cost[site]) if self.sites else 0.0

    def _reroute(self, sensor: int, own: Own) -> None:
        before = {node for route in self.routes.pop(sensor, ()) for node in route[1:]}
        after = {node for route in own for node in route[1:]}
        users, spare = self.users, self.spare
        for node in before - after:
            users[node].remove(sensor)
            spare[node] += 1
            if spare[node] == 1:
                self.full[node] = False
            if not users[node] and node in self.sites:
                self.idle.add(node)
        for node in after - before:
            users[node].add(sensor)
            spare[node] -= 1
            if not spare[node]:
                self.full[node] = True
            self.idle.discard(node)
        if own:
            self.routes[sensor] = own
        is_served = bool(own) and len(own) == self.problem.wanted[sensor]
        if is_served != self.served[sensor]:
            self.served[sensor] = is_served
            self.value += float(self.problem.worth[sensor]) * (1 if is_served else -1)
