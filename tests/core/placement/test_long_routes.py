"""Where routes have hundreds of hops, work that is repeated for each hop outlasts the clock."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement import demand
from relayplan.core.placement.clock import Clock
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import problem_of
from relayplan.core.placement.problem import Problem
from relayplan.core.placement.routing.descent import Descent, direct_routes
from relayplan.core.support.progress import Progress
from relayplan.tests.support.graphs import random_network


def calls_of(monkeypatch, owner, name):
    calls, function = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: calls.append(given) or function(*given))
    return calls


def ladder(rungs, sensors):
    """Pairs of candidates, each linked to the next pair, from the base to the sensors."""
    roles = [Role.BASE] + [Role.CANDIDATE] * (2 * rungs) + [Role.SENSOR] * sensors
    pairs = [[2 * rung + 1, 2 * rung + 2] for rung in range(rungs)]
    levels = [[0], *pairs, range(2 * rungs + 1, len(roles))]
    links = [(a, b) for near, far in zip(levels, levels[1:]) for a in near for b in far]
    return Network(Nodes.of(roles), Links.of(links))


@pytest.mark.parametrize("route_count", [1, 2])
def test_routes_that_share_their_hops_share_the_work(monkeypatch, route_count):
    problem = problem_of(ladder(100, 100), Design(101, route_count))
    looks = calls_of(monkeypatch, Problem, "neighbours")
    routes = demand.assess_demand(problem, Clock(60, Progress())).routes
    assert [len(route) for own in routes.values() for route in own] == [102] * 100 * route_count
    assert len(looks) < 5 * problem.size


def test_the_search_around_a_sensor_ends_with_its_last_node(monkeypatch):
    roles = [Role.BASE, Role.CANDIDATE, Role.CANDIDATE, Role.SENSOR] + [Role.CANDIDATE] * 200
    network = Network(Nodes.of(roles), Links.of([(0, 1), (1, 2), (1, 3), (2, 3)]))
    rounds = calls_of(monkeypatch, demand, "neighbours_of")
    found = demand.assess_demand(problem_of(network, Design(200, 2)), Clock(60, Progress()))
    assert found.routes == {3: [(3, 1, 0)]} and not found.undecided
    assert len(rounds) == 2


@given(st.builds(random_network, st.integers(0, 2**32)), st.integers(2, 6), st.integers(1, 3))
def test_a_kept_step_gives_way_to_a_relay_that_was_bought_since(network, max_hops, wanted):
    problem = problem_of(network, Design(max_hops))
    descent, unbought = Descent(problem), problem.is_candidate.copy()
    for sensor in np.tile(problem.sensors, 2).tolist():
        routes = descent.routes(sensor, wanted)
        for route in routes[:1] if not direct_routes(problem, sensor) else ():
            for node, step in zip(route, route[1:-1]):
                near = [n for n in problem.neighbours(node) if problem.forwards[n]]
                assert step == min(near, key=lambda n: (descent.depths[n], unbought[n], n))
        unbought[[node for route in routes for node in route]] = False
