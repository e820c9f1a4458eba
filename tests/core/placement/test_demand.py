import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.network.nodes import Role
from relayplan.core.placement.clock import Clock
from relayplan.core.placement.demand import assess_demand
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import problem_of
from relayplan.core.placement.routing.bits import members
from relayplan.core.placement.routing.disjoint import RouteSearch
from relayplan.core.placement.routing.flow_program import find_by_flow
from relayplan.core.placement.routing.patch import Patch
from relayplan.core.support.progress import Progress
from relayplan.tests.support.graphs import most_disjoint, random_network, short_routes

networks = st.builds(random_network, st.integers(0, 2**32), candidates=st.integers(8, 18))


@settings(max_examples=150)
@given(networks, st.integers(1, 6), st.integers(1, 4))
def test_each_sensor_gets_the_most_routes_there_are(network, max_hops, route_count):
    problem = problem_of(network, Design(max_hops, route_count))
    demand = assess_demand(problem, Clock(60, Progress()))
    assert not demand.undecided
    for sensor in problem.sensors.tolist():
        most = most_disjoint(short_routes(network, sensor, max_hops), route_count)
        assert len(demand.routes.get(sensor, ())) == most


@settings(max_examples=100)
@given(networks, st.integers(3, 6), st.integers(2, 4))
def test_branching_and_flow_each_agree_with_brute_force(network, max_hops, wanted):
    problem = problem_of(network, Design(max_hops))
    patch = Patch(problem, np.flatnonzero(network.nodes.role != Role.BASE))
    for sensor in problem.sensors.tolist():
        routes = [route for route in short_routes(network, sensor, max_hops) if route]
        exist = most_disjoint(routes, wanted) == wanted
        search = RouteSearch(patch, patch.place(sensor))
        by_search = search.find(patch.forwarders, wanted, 10**6)
        by_flow = find_by_flow(
            patch, patch.place(sensor), patch.forwarders, wanted, Clock(60, Progress())
        )
        search._steps = 10**6
        for found in (
            by_search.routes,
            by_flow.routes,
            search._share_out(patch.forwarders, wanted),
        ):
            assert (found is not None) == exist
            if found:
                sets = [set(patch.nodes[members(route)].tolist()) for route in found]
                assert most_disjoint(sets, wanted) == wanted
                assert all(any(route <= nodes for route in routes) for nodes in sets)
        if by_search.blockers is not None:
            blockers = set(patch.nodes[members(by_search.blockers)].tolist())
            assert len(blockers) < wanted
            assert all(route & blockers for route in routes)
