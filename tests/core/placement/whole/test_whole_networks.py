"""Whole networks made by hand, and random ones whose links may fail."""

from dataclasses import replace

import numpy as np
import pytest

from relayplan.core import Design, Links, Network, Nodes, Role, place_relays, plan_verdict
from relayplan.core.placement.plan import Reason, Status
from relayplan.core.support.errors import InputError
from relayplan.tests.support.graphs import trials
from relayplan.tests.support.whole_networks import random_problem, truth

ROLES = {"b": Role.BASE, "n": Role.BASE_SITE, "s": Role.SENSOR, "c": Role.CANDIDATE}


def network_of(roles, links, chance=None, **known):
    links = Links.of(links, chance=chance) if chance else Links.of(links)
    return Network(Nodes.of([ROLES[each] for each in roles], **known), links)


def test_a_budget_that_buys_nothing_says_what_the_first_sensor_costs():
    network = network_of("ncsns", [(0, 1), (1, 2), (3, 4)], cost=[5, 2, 0, 9, 0])
    plan = place_relays(network, Design(budget=6))
    assert (plan.cost, plan.served_value, plan.optimal) == (0, 0, True)
    assert plan.left_out == {2: (Reason.BUDGET, 7), 4: (Reason.BUDGET, 9)}
    assert "sensor 2, would take a budget of 7." in " ".join(plan_verdict(plan))
    with pytest.raises(InputError, match="pinned sites cost 9, but BUDGET is 6"):
        place_relays(network, Design(budget=6, pinned={3}))


def test_two_options_of_a_site_are_neither_two_routes_nor_neighbours():
    network = network_of(
        "bccs", [(0, 1), (0, 2), (1, 3), (2, 3), (1, 2)], mast_group=[-1, 7, 7, -1]
    )
    assert place_relays(network, Design(route_count=2)).status == {3: Status.FEWER_ROUTES}
    assert place_relays(network, Design(min_neighbours=3)).relay_count == 0


def test_the_load_is_spread_where_that_costs_nothing():
    links = [(0, 1), (0, 2), *((relay, sensor) for relay in (1, 2) for sensor in range(3, 9))]
    forwards = np.arange(9) < 3
    network = network_of("bcc" + "s" * 6, links, max_load=[np.nan] + [5] * 8, forwards=forwards)
    assert place_relays(network).node_load[1:3].tolist() == [3, 3]


def test_a_node_with_no_capacity_adds_nothing_to_a_chance():
    links = [(0, 1), (0, 2), (1, 3), (2, 3)]
    network = network_of("bccs", links, [1, 1, 0.5, 1], max_load=[np.nan, 1, 0, np.nan])
    for pinned in (set(), {2}):
        plan = place_relays(network, Design(confidence=0.9, pinned=pinned))
        assert (set(plan.relays), plan.status[3]) == ({1} | pinned, Status.UNSURE)
        assert plan.chance[3] == pytest.approx(0.5, abs=0.03)


@pytest.mark.parametrize("seed", trials(12))
def test_with_a_confidence_every_limit_holds_and_bounds_stay_true(seed):
    """A `Plan` cannot be made that breaks a limit, or calls an unsure sensor served."""
    network, design = random_problem(2 * 10**6 + seed)
    chance = np.random.default_rng(seed).choice([0.6, 0.9, 1, 1], len(network.links))
    network = replace(network, links=replace(network.links, chance=chance))
    if (true := truth(network, design)) is None:
        return
    plan = place_relays(network, replace(design, confidence=0.85, time_limit=1))
    assert plan.served_value <= true.most + 1e-9 <= plan.value_bound + 2e-9
    assert plan.lower_bound <= true.cost + 1e-9
    if plan.optimal:
        assert plan.cost == pytest.approx(true.cost)
        assert plan.served_value >= true.value - 1e-9
    ties = place_relays(network, replace(design, time_limit=5))
    assert ties.cost == pytest.approx(true.cost)
    assert ties.served_value >= true.value - 1e-9


@pytest.mark.parametrize("closed", [0, 1])
def test_a_capacity_of_0_is_named_as_the_reason(closed):
    max_load = np.where(np.arange(3) == closed, 0, np.nan)
    plan = place_relays(network_of("bcs", [(0, 1), (1, 2)], max_load=max_load))
    assert plan.left_out[2].reason is Reason.CAPACITY
