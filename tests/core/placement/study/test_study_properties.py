"""Every method of the study against brute force, on small networks of every kind."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.placement.clock import Clock
from relayplan.core.placement.demand import assess_demand
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays, problem_of
from relayplan.core.placement.study.node_cut import lp_bound
from relayplan.core.support.progress import Progress
from relayplan.tests.support.graphs import assert_valid, brute_force, small_networks

HOPS = st.sampled_from([4, 3, 5, 2, 1])
ROUTES = st.sampled_from([2, 1, 3])
EXAMPLES = settings(max_examples=150)


def statuses(plan):
    return {sensor: status.value for sensor, status in plan.status.items()}


def assert_exact(network, design):
    plan = place_relays(network, design)
    truth = brute_force(network, design.max_hops, design.route_count)
    assert_valid(plan)
    assert statuses(plan) == truth.status
    assert {sensor: len(own) for sensor, own in plan.routes.items()} == truth.routes
    assert plan.cost == pytest.approx(truth.cost)
    assert plan.optimal


@EXAMPLES
@given(small_networks(), HOPS, ROUTES)
def test_exhaustive_search_is_exact(network, hops, routes):
    assert_exact(network, Design(hops, routes, Method.EXHAUSTIVE))


@EXAMPLES
@given(small_networks(), HOPS)
def test_the_ilp_is_exact(network, hops):
    assert_exact(network, Design(hops, 1, Method.NODE_CUT))


@EXAMPLES
@given(small_networks(), HOPS)
def test_the_lp_bound_never_exceeds_the_optimum(network, hops):
    problem, clock = problem_of(network, Design(hops)), Clock(60, Progress())
    bound = lp_bound(problem, assess_demand(problem, clock), clock)
    optimum = brute_force(network, hops, 1).cost
    assert bound <= optimum + 1e-12
    assert (bound > 0) == (optimum > 0)


@EXAMPLES
@given(small_networks(), HOPS, ROUTES, st.sampled_from([Method.E_SPTIRP, Method.DUMMY]))
def test_heuristics_claim_nothing_false(network, hops, routes, method):
    plan = place_relays(network, Design(hops, routes, method))
    truth = brute_force(network, hops, routes)
    assert_valid(plan)
    for sensor, status in statuses(plan).items():
        found, possible = len(plan.routes[sensor]), truth.routes[sensor]
        assert min(possible, 1) <= found <= possible
        assert status == (truth.status[sensor] if found == possible else "undecided")
    assert plan.lower_bound <= truth.cost + 1e-12
    assert not plan.optimal or plan.cost == pytest.approx(truth.cost)


@EXAMPLES
@given(small_networks(costs=["unit"]), HOPS)
def test_sptirp_serves_all_and_buys_nothing_if_nothing_is_needed(network, hops):
    plan = place_relays(network, Design(hops, 1, Method.SPTIRP))
    truth = brute_force(network, hops, 1)
    assert_valid(plan)
    assert statuses(plan) == truth.status
    assert plan.lower_bound <= truth.cost <= plan.cost
    assert (plan.cost == 0) == (truth.cost == 0)


@EXAMPLES
@given(
    small_networks(),
    HOPS,
    ROUTES,
    st.sampled_from(list(Method)[1:]),
)
def test_with_no_time_every_sensor_is_still_served(network, hops, routes, method):
    routes = 1 if method in (Method.SPTIRP, Method.NODE_CUT) else routes
    plan = place_relays(network, Design(hops, routes, method, time_limit=0))
    truth = brute_force(network, hops, routes)
    assert_valid(plan)
    assert statuses(plan) == truth.status
    assert plan.lower_bound <= truth.cost + 1e-12
