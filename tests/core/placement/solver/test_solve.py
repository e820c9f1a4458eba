from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from relayplan.benchmarks import cases
from relayplan.benchmarks.solver_baselines import highs
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.costs import cost_grain
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.proof import separation
from relayplan.core.placement.search import local_search
from relayplan.core.placement.search.incumbent import Incumbent
from relayplan.core.placement.solver import schedule
from relayplan.core.support.errors import CancelledError
from relayplan.tests.support.graphs import assert_valid
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.shared import shared_file

PRICES = {
    "equal": lambda rng, size: np.ones(size),
    "tiny": lambda rng, size: np.full(size, 1e-9),
    "catalogue": lambda rng, size: rng.choice([120, 149.99, 400], size),
    "any": lambda rng, size: rng.uniform(1, 3, size),
    "far apart": lambda rng, size: rng.choice([0, 1, 10**6], size, p=[0.02, 0.5, 0.48]),
}


def field(seed, sensors, candidates, reach, prices="equal"):
    rng = np.random.default_rng(seed)
    xy = np.vstack([[50, 50], 100 * rng.random((sensors + candidates, 2))])
    network = cases.disc_network(xy, sensors, reach)
    cost = network.nodes.cost * PRICES[prices](rng, len(xy))
    return replace(network, nodes=replace(network.nodes, cost=cost))


@pytest.mark.parametrize("prices", PRICES)
@pytest.mark.parametrize("sensors", [9, 22])
def test_proven_costs_match_the_layered_integer_program(sensors, prices):
    network = field(sensors, sensors, 90, 21, prices)
    plan = place_relays(network, Design(max_hops=5))
    assert plan.optimal
    assert plan.unserved_count == 0
    scale = 1 / network.nodes.cost[network.nodes.cost > 0].min()
    scaled = replace(network, nodes=replace(network.nodes, cost=network.nodes.cost * scale))
    reference = highs(cases.Case("field", scaled, 5), 120)
    assert reference.proven
    assert plan.cost * scale == pytest.approx(reference.cost)


@pytest.mark.parametrize("route_count", [1, 2, 3])
def test_windows_reach_and_tiles_respect_the_proven_optimum(route_count, monkeypatch):
    network = field(4, 16, 150, 21)
    design = Design(5, route_count)
    proven = place_relays(network, design)
    assert proven.optimal
    monkeypatch.setattr(schedule, "_LARGEST_WHOLE", 0)
    monkeypatch.setattr(local_search, "_WINDOW_RELAYS", 4)
    monkeypatch.setattr(separation, "_LARGEST_TILE", 110)
    plan = place_relays(network, design, Recorder(cancel_after=2500))
    assert_valid(plan)
    assert plan.status == proven.status
    assert proven.cost / 2 <= plan.lower_bound <= proven.cost <= plan.cost <= proven.cost + 2


@pytest.mark.parametrize("route_count", [1, 2])
def test_a_seed_repeats_its_plan(route_count):
    network = field(2, 20, 120, 22)
    first, second = (place_relays(network, Design(5, route_count, seed=7)) for _ in range(2))
    assert first.optimal
    assert first.routes == second.routes


def test_cancelling_keeps_the_best_plan_so_far():
    network = field(0, 60, 900, 9)
    heard = Recorder(cancel_after=400)
    plan = place_relays(network, Design(12), heard)
    assert_valid(plan)
    assert not plan.optimal
    assert plan.unserved_count == 0
    assert plan.cost <= heard.improvements[-1][0] < heard.improvements[0][0]
    assert "lower bound" in heard.infos[-1]


def test_cancelling_before_there_is_a_plan_raises():
    with pytest.raises(CancelledError):
        place_relays(field(0, 5, 50, 30), progress=Recorder(cancel_after=0))


@pytest.mark.parametrize("route_count", [1, 2])
def test_no_time_still_gives_a_valid_plan_and_a_start_is_never_lost(route_count):
    network = field(2, 20, 120, 22)
    best = place_relays(network, Design(5, route_count))
    hurried = Design(5, route_count, time_limit=0)
    cold = place_relays(network, hurried)
    assert cold.status == best.status
    assert cold.lower_bound <= best.cost < cold.cost
    assert place_relays(network, hurried, start=[[], best.relays]).cost == best.cost


def test_relays_that_cost_nothing_are_still_kept_few():
    network = field(2, 20, 120, 22)
    gratis = replace(network, nodes=replace(network.nodes, cost=0 * network.nodes.cost))
    plan = place_relays(gratis, Design(5))
    assert (plan.cost, plan.optimal) == (0, True)
    assert plan.relay_count == place_relays(network, Design(5)).relay_count


def test_a_hop_limit_past_all_need_is_no_limit():
    size = 300
    roles = [Role.BASE, *[Role.CANDIDATE] * (size - 2), Role.SENSOR]
    pairs = [(node, node + step) for step in (1, 2) for node in range(size - step)]
    network = Network(Nodes.of(roles), Links.of(pairs))
    for route_count, relays in ((1, 149), (2, 298)):
        plan = place_relays(network, Design(10**9, route_count))
        assert (plan.relay_count, plan.optimal) == (relays, True)


@pytest.mark.parametrize(
    ("costs", "grain"),
    [([1], 1), ([150, 400], 50), ([0.1, 0.25], 0.05), ([149.99, 120], 0.01), ([1, 1 / 3], 0)],
)
def test_cost_grain(costs, grain):
    assert cost_grain(np.array(costs, dtype=float)) == pytest.approx(grain)


@pytest.mark.parametrize(("name", "count"), [("set1", 3), ("set2", 3), ("set3", 30), ("sim", 5)])
def test_shared_problems_are_proven_at_their_optimum(name, count):
    shared_file(f"cases/{name}.npz")
    for case in islice(cases.study_cases(name), count):
        plan = place_relays(case.network, Design(case.max_hops))
        assert (plan.relay_count, plan.optimal) == (case.best_known, True)


@pytest.mark.parametrize("seed", [3, 5, 6])
def test_a_window_that_the_prover_has_overtaken_still_offers_a_whole_plan(seed, monkeypatch):
    offer = Incumbent.offer

    def checked_offer(standing, *plan):
        offer(standing, *plan)
        inner = {node for own in standing.routes.values() for route in own for node in route}
        assert {node for node in inner if standing.problem.is_candidate[node]} <= standing.relays

    monkeypatch.setattr(Incumbent, "offer", checked_offer)
    monkeypatch.setattr(local_search, "_MOST_RELAYS_WHOLE", 0)
    monkeypatch.setattr(local_search, "_WINDOW_RELAYS", 4)
    design = Design(9, 3, seed=seed)
    assert_valid(place_relays(field(seed, 25, 200, 15), design, Recorder(cancel_after=1500)))
