"""The default method, and each of its paths alone, against an oracle that shares nothing."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.proof import prove, separation
from relayplan.core.placement.search import local_search
from relayplan.core.placement.solver import schedule
from relayplan.tests.support.graphs import assert_valid, brute_force, idle, small_networks
from relayplan.tests.support.recorder import Recorder

hop_limits = st.sampled_from([4, 3, 5, 2, 6, 1])
route_counts = st.sampled_from([1, 2, 1, 2, 3, 4])


def checked_plan(network, max_hops, route_count, progress):
    plan = place_relays(network, Design(max_hops, route_count), progress)
    truth = brute_force(network, max_hops, route_count)
    assert_valid(plan)
    assert {sensor: len(own) for sensor, own in plan.routes.items()} == truth.routes
    assert {sensor: status.value for sensor, status in plan.status.items()} == truth.status
    assert {sensor: plan.min_hops[sensor] for sensor in plan.routes} == truth.min_hops
    for cost, bound in [*progress.improvements, (plan.cost, plan.lower_bound)]:
        assert bound - 1e-9 <= truth.cost <= cost + 1e-9
    assert not plan.optimal or plan.cost == pytest.approx(truth.cost)
    return plan


@settings(max_examples=250)
@given(small_networks(), hop_limits, route_counts)
def test_small_problems_are_solved_and_proven(network, max_hops, route_count):
    assert checked_plan(network, max_hops, route_count, Recorder()).optimal


@settings(max_examples=100)
@given(small_networks(), hop_limits)
def test_subsets_alone_find_and_prove_the_optimum(network, max_hops):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schedule, "improve", idle)
        patch.delattr(prove, "_CutProof")
        assert checked_plan(network, max_hops, 1, Recorder()).optimal


@settings(max_examples=150)
@given(small_networks(), hop_limits, route_counts)
def test_cuts_alone_find_and_prove_the_optimum(network, max_hops, route_count):
    """With no good plan to hide behind, a cut that is wrong shows as a false proof."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schedule, "improve", idle)
        patch.setattr(prove, "MOST_SENSORS", 0)
        assert checked_plan(network, max_hops, route_count, Recorder()).optimal


@settings(max_examples=100)
@given(small_networks(), hop_limits, route_counts)
def test_districts_windows_and_tiles_keep_plans_valid_and_bounds_true(
    network, max_hops, route_count
):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schedule, "_LARGEST_WHOLE", 0)
        patch.setattr(schedule, "_LARGEST_WITH_FEW_SENSORS", 0)
        patch.setattr(local_search, "_WINDOW_RELAYS", 2)
        patch.setattr(local_search, "DISTRICT_RELAYS", 1)
        patch.setattr(separation, "_LARGEST_TILE", 7)
        checked_plan(network, max_hops, route_count, Recorder(cancel_after=150))
