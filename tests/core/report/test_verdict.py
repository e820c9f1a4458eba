from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.core.analysis.audit.audit import audit_network
from relayplan.core.analysis.tradeoff import trade_off
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.plan import LeftOut, Reason
from relayplan.core.report.audit.verdict import audit_verdict
from relayplan.core.report.plan.verdict import plan_verdict
from relayplan.core.report.tradeoff.verdict import tradeoff_verdict
from relayplan.core.support.wording import listing, number
from relayplan.tests.support.graphs import small_networks

ROLES = {"B": Role.BASE, "S": Role.SENSOR, "C": Role.CANDIDATE, "I": Role.INSTALLED}


def line(letters, missing=(), extra=(), **known):
    """Nodes 10 m apart, named like S3, each linked to the next but for those `missing`."""
    count = len(letters)
    nodes = Nodes.of(
        [ROLES[letter] for letter in letters],
        name=[f"{letter}{row}" for row, letter in enumerate(letters)],
        xy=np.column_stack([np.arange(count) * 10.0, np.zeros(count)]),
        **known,
    )
    pairs = [(row, row + 1) for row in range(count - 1) if row not in missing]
    return Network(nodes, Links.of([*pairs, *extra]))


def said(network, **design):
    return " ".join(plan_verdict(place_relays(network, Design(**design))))


def test_a_proven_plan():
    assert plan_verdict(place_relays(line("BCICS", cost=[0, 2.5, 0, 1, 0]))) == [
        "Buy 2 relays, at a cost of 3.5.",
        "Installed relays that stay, at no cost: 1.",
        "This plan is proven optimal: none that gives the same service costs less.",
        "1 of 1 sensors have a route within the hop limit of 6.",
    ]


def test_a_plan_that_fails_its_sensors_never_says_that_no_relay_is_needed():
    network = line("BSS")
    doubtful = Network(network.nodes, replace(network.links, chance=np.array([0.8, 0.99])))
    verdict = plan_verdict(place_relays(doubtful, Design(max_hops=1, confidence=0.95)))
    assert "would help" in verdict[0] and "less than 0" not in verdict[1]


def test_the_gap_is_never_understated():
    plan = replace(place_relays(line("BCCCS")), optimal=False, lower_bound=1.999)
    assert "no plan costs less than 1.99, so at most 1.01 (34 %)" in plan_verdict(plan)[1]


def test_the_hop_limit_that_would_do():
    text = said(line("BCCSCS"), max_hops=2)
    assert "sensors (2), past the hop limit: S3, S5." in text
    assert "A hop limit of 3 would give a route to 1 of them, and one of 5 to all." in text


def test_the_gap_is_measured_from_the_island_not_from_the_sensor():
    text = said(line("BCCCSS", missing=[1], forwards=[True] * 5 + [False]))
    assert "For S4, S5, the narrowest gap is the 10 m from C2 to C1." in text


def test_only_the_bans_in_the_way_are_named():
    text = said(line("BCCSC"), banned={2, 4})
    assert "Lifting the ban on C2 would give a route to S3." in text
    assert "Lifting" not in said(line("BCCSC"), banned={2}, max_hops=2)


def test_an_end_device_in_the_way():
    text = said(line("BSS", forwards=[True, False, True]))
    assert "Letting S1 forward packets would give a route to S2." in text
    assert "There are no candidate sites" in text


def test_why_a_second_route_is_lacking():
    assert "For S2, fewer than 2 neighbours" in said(line("BCS"), route_count=2)
    text = said(line("BCCSC", extra=[(1, 4)]), route_count=2)
    assert "At any hop limit, S3 cannot get round C1" in text
    ring = line("BSCCC", extra=[(4, 0)])
    assert "A hop limit of 4 would give all routes to S1" in said(ring, route_count=2, max_hops=2)
    assert "S1 reaches a base only directly" in said(line("BSC"), route_count=2)


def test_thousands_of_unserved_sensors_take_a_few_lines():
    text = said(line("B" + "S" * 3000, missing=range(1000, 3000)))
    assert "and 1995 more" in text
    assert len(text) < 1000


@given(small_networks(), st.integers(1, 4), st.integers(1, 2), st.booleans())
def test_each_kind_of_unserved_sensor_is_named(network, max_hops, route_count, ban):
    nodes = network.nodes
    banned = nodes.id[nodes.having(Role.CANDIDATE)][: 3 * ban]
    plan = place_relays(network, Design(max_hops, route_count, time_limit=0, banned=banned))
    audit = audit_network(network, plan.relays, plan.design)
    for result, verdict in ((plan, plan_verdict(plan)), (audit, audit_verdict(audit))):
        unserved = [nodes.name[s] for s, status in result.status.items() if status.value != "ok"]
        assert all(name in " ".join(verdict) for name in unserved)


def test_an_audit_names_the_weakest_point_and_a_forgotten_input():
    network = line("BCSS")
    assert "C1 (node 1), which would cut off 2" in audit_verdict(audit_network(network, [1]))[2]
    text = " ".join(audit_verdict(audit_network(network)))
    assert "would give a route to 2 of them" in text
    assert "Give a plan's relays as RELAYS." in text


def test_a_trade_off_says_what_more_hops_save():
    network = line("BSSSC", extra=[(0, 4)])
    assert tradeoff_verdict(trade_off(network, Design(4)))[:2] == [
        "Every sensor can be served for a cost of 0, at a hop limit of 3.",
        "With a route count of 1, the lowest hop limit here that serves all is 2, for a cost of 1 "
        "(relays: 1). A hop limit of 3 lowers that to 0 (relays: 0).",
    ]


def test_numbers_and_lists():
    values = (1200.0, 0.125, -0.001, 1e7, np.nan)
    assert [number(value) for value in values] == ["1200", "0.12", "0", "10000000", "–"]
    assert listing(["a", "b", "c"], 2) == "a, b and 1 more"


def test_sites_short_of_neighbours_are_no_gap():
    text = said(line("BCCSS", missing=[3]), min_neighbours=3)
    assert "For S3, every chain passes a site that is short of neighbours." in text
    assert "the 10 m from S4 to S3" in text and "to B0" not in text


def test_a_plan_for_no_value_does_not_claim_that_none_is_needed():
    assert said(line("BCS", worth=[0, 0, 0])).startswith("Nothing is bought, as no value")


@pytest.mark.parametrize("letters", ["BCS", "SBCS"])
def test_a_search_cut_short_is_blamed_on_the_time(letters):
    plan = place_relays(line(letters), Design(budget=0.5))
    late = {sensor: LeftOut(Reason.TIME, 1) for sensor in plan.left_out}
    plan = replace(plan, design=Design(budget=5), left_out=late, optimal=False, value_bound=2)
    assert plan_verdict(plan)[0].startswith("Nothing is bought, as the search ended too soon")


def test_a_budget_is_called_useless_only_with_a_proof():
    plan = place_relays(line("BCS"), Design(budget=0.5))
    assert plan_verdict(plan)[0] == "A budget of 0.5 buys nothing that helps."
    unproven = replace(plan, optimal=False, value_bound=1)
    assert plan_verdict(unproven)[0] == "Nothing that helps was found for a budget of 0.5."


def test_sensors_left_out_for_their_routes_do_have_a_value():
    plan = place_relays(line("SCBCS"), Design(route_count=2, budget=1))
    assert [each.reason for each in plan.left_out.values()] == [Reason.FEWER_ROUTES] * 2
    assert "as a sensor adds value only with all 2 routes" in plan_verdict(plan)[0]


def test_one_sensor_of_no_value_does_not_hide_another_that_is_wanted():
    text = said(line("BCSS", missing=[2], worth=[0, 0, 0, 1]))
    assert text.startswith("No relay on the sites offered would help.")
    assert said(line("SBCS", worth=[1, 0, 0, 0])).startswith("No new relay is needed.")


@pytest.mark.parametrize(
    ("network", "design", "words"),
    [
        (line("BCS", missing=[1]), Design(), "no plan within the limits can serve one"),
        (line("BCS"), Design(max_hops=1), "no plan within the limits can serve one"),
        (line("BCS"), Design(budget=0.5), "no plan within the limits serves any value"),
        (line("BCS", worth=[0, 0, 0]), Design(), "so there is nothing to save"),
        (line("BCS"), Design(route_count=2), "No sensor gets all that is asked for"),
    ],
)
def test_a_plan_that_serves_nobody_is_not_called_optimal(network, design, words):
    plan = place_relays(network, design)
    text = " ".join(plan_verdict(plan))
    assert plan.optimal and words in text and "optimal" not in text


def test_nor_is_a_trade_off_that_serves_nobody():
    verdict = tradeoff_verdict(trade_off(line("BCS", missing=[1]), Design(3)))
    assert verdict[-1] == "No option serves any sensor."
    assert tradeoff_verdict(trade_off(line("BCS"), Design(3)))[-1].endswith("proven optimal.")


def test_a_route_with_no_chance_counts_as_the_least():
    network = replace(line("SBS"), links=Links.of([(0, 1), (1, 2)], chance=[1, 0]))
    assert "0 % at the least (S2)" in said(network)


def test_under_a_link_budget_the_advice_names_its_settings():
    network = replace(line("BCS"), links=Links.of([(0, 1)], margin=[3]))
    assert "FADE_MARGIN" in said(network) and "longer range" not in said(network)
    assert "FADE_MARGIN" not in said(line("BCS", missing=[1]))
