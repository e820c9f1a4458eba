from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core import Design, Method, Role, Status, audit_network, place_relays, plan_verdict
from relayplan.core.support.errors import InputError
from relayplan.tests.support.chances import field, network_of, sampled_chances, with_chances
from relayplan.tests.support.graphs import assert_valid, brute_force, random_network, small_networks

# The sensor reaches the base through 2 alone, with a poor chance, or surely through 3 and 4.
DETOUR = network_of("bsccc", {(0, 2): 0.8, (1, 2): 0.7, (0, 3): 1, (3, 4): 1, (1, 4): 0.99})


def test_a_confidence_buys_the_sure_detour_and_keeps_the_bound_true():
    cheap, sure = (place_relays(DETOUR, Design(confidence=each)) for each in (0, 0.95))
    assert (cheap.relays.tolist(), cheap.optimal) == ([2], True)
    assert (sure.relays.tolist(), sure.status[1]) == ([3, 4], Status.OK)
    assert sure.min_chance == pytest.approx(0.99, abs=0.003)
    assert 1 <= sure.lower_bound <= 2
    assert "Do not count on it" in " ".join(plan_verdict(cheap))
    assert "Do not count on it" not in " ".join(plan_verdict(sure))


@pytest.mark.parametrize("sturdy", [2, 3, 4])
def test_of_the_cheapest_plans_the_sturdy_one_wins(sturdy):
    chances = {(end, c): 0.97 if c == sturdy else 0.6 for c in (2, 3, 4) for end in (0, 1)}
    plan = place_relays(network_of("bsccc", chances))
    assert (plan.relays.tolist(), plan.optimal) == ([sturdy], True)


@pytest.mark.parametrize("likely", [2, 3])
def test_of_routes_with_equal_hops_the_likelier_is_taken(likely):
    chances = {(end, i): 0.97 if i == likely else 0.6 for i in (2, 3) for end in (0, 1)}
    assert place_relays(network_of("bsii", chances)).routes[1] == ((1, likely, 0),)


def test_a_sensor_behind_one_poor_link_is_unsure_and_nothing_is_wasted_on_it():
    chances = {(1, 2): 0.7, (0, 2): 0.999, (2, 3): 1, (0, 3): 1}
    network = network_of("bscc", chances, name=["Base", "Barn", "Pole", "Spare"])
    plan = place_relays(network, Design(confidence=0.95))
    assert (plan.relays.tolist(), plan.status[1], plan.unserved_count) == ([2], Status.UNSURE, 1)
    assert "the link from Barn to Pole, at 70" in " ".join(plan_verdict(plan))


@pytest.mark.parametrize(("seed", "routes"), [(0, 1), (1, 1), (2, 2)])
def test_the_claim_holds_in_worlds_drawn_by_other_code(seed, routes):
    network, design = field(seed), Design(8, routes, confidence=0.9)
    plan = place_relays(network, design)
    assert_valid(plan)
    assert plan.unserved_count == 0
    truth = sampled_chances(network, plan.relays, 8)
    assert truth.min() > 0.88
    assert plan.chance[plan.sensors] == pytest.approx(truth, abs=0.025)
    audit = audit_network(network, plan.relays, design)
    assert (audit.mean_chance, audit.min_chance) == (plan.mean_chance, plan.min_chance)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(small_networks(), st.integers(1, 2), st.sampled_from([0, 0.8, 0.95]), st.integers(0, 99))
def test_routes_and_proof_stay_true_whatever_the_confidence(network, routes, confidence, seed):
    truth = brute_force(network, 4, routes)
    plan = place_relays(with_chances(network, seed), Design(4, routes, confidence=confidence))
    assert_valid(plan)
    assert {sensor: len(own) for sensor, own in plan.routes.items()} == truth.routes
    assert plan.lower_bound <= plan.cost + 1e-9 and truth.cost <= plan.cost + 1e-9
    if plan.optimal or not confidence:
        assert plan.cost == pytest.approx(truth.cost)
    for sensor, status in truth.status.items():
        short = status == "ok" and plan.chance[sensor] < confidence
        assert plan.status[sensor].value == ("unsure" if short else status)


@pytest.mark.parametrize("seed", range(12))
def test_a_sensor_is_unsure_only_where_all_the_sites_would_not_do(seed):
    network = with_chances(random_network(seed), seed)
    design = Design(4, confidence=0.9)
    plan = place_relays(network, design)
    at_best = audit_network(network, np.flatnonzero(network.nodes.role == Role.CANDIDATE), design)
    reachable = at_best.chance[plan.sensors] > 0.915
    assert np.all(plan.chance[plan.sensors][reachable] >= 0.9)


def test_pins_and_bans_hold():
    design = Design(confidence=0.95, pinned=frozenset({4}), banned=frozenset({3}))
    plan = place_relays(DETOUR, design)
    assert (plan.relays.tolist(), plan.status[1]) == ([2, 4], Status.UNSURE)


def test_what_cannot_be_honoured_is_refused():
    with pytest.raises(InputError, match=r"METHOD 1.*CONFIDENCE"):
        Design(method=Method.SPTIRP, confidence=0.9)
    bare = replace(DETOUR, links=replace(DETOUR.links, chance=np.full(5, np.nan)))
    with pytest.raises(InputError, match="CONFIDENCE needs"):
        place_relays(bare, Design(confidence=0.9))
    assert np.isnan(place_relays(bare).mean_chance)
