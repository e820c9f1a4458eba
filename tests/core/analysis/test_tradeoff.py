from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.benchmarks.cases import disc_network
from relayplan.core.analysis.audit.audit import audit_network
from relayplan.core.analysis.tradeoff import compare
from relayplan.core.analysis.tradeoff.compare import trade_off
from relayplan.core.placement.design import Design, Method
from relayplan.core.support.errors import CancelledError, InputError, LimitError
from relayplan.tests.support.graphs import brute_force, random_network, small_networks, trials
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.whole_networks import random_problem, truth


def field(seed):
    return disc_network(np.random.default_rng(seed).random((150, 2)) * 150, 15, 32)


@settings(max_examples=25)
@given(small_networks(), st.sampled_from([0, 20]))
def test_options_hold_against_brute_force(network, seconds):
    options = trade_off(network, Design(4, 2, time_limit=seconds), 2)
    assert [(o.route_count, o.max_hops) for o in options] == [
        (routes, hops) for routes in (1, 2) for hops in (2, 3, 4)
    ]
    for option in options:
        design = Design(option.max_hops, option.route_count)
        truth = brute_force(network, option.max_hops, option.route_count)
        assert option.service.tolist() == list(truth.routes.values())
        assert option.bound - 1e-9 <= truth.cost <= option.cost + 1e-9
        assert option.cost == pytest.approx(network.nodes.cost[option.relays].sum())
        assert option.optimal or not seconds
        audit = audit_network(network, option.relays, design)
        assert {sensor: audit.routes[sensor] for sensor in truth.routes} == truth.routes


@pytest.mark.parametrize("seed", range(3))
def test_looser_is_never_dearer_even_with_a_method_that_ignores_its_start(seed):
    options = trade_off(field(seed), Design(10, 2, Method.E_SPTIRP, time_limit=30), 5)
    pairs = [
        (strict, loose)
        for strict in options
        for loose in options
        if strict.max_hops < loose.max_hops and np.all(strict.service >= loose.service)
    ]
    assert pairs
    assert all(loose.cost <= strict.cost for strict, loose in pairs)


def test_the_time_limit_is_shared_and_neighbours_are_the_start(monkeypatch):
    asked, place_relays = [], compare.place_relays

    def spy(network, design, progress, executor, start):
        asked.append((design.time_limit, start))
        return place_relays(network, replace(design, time_limit=0), progress, start=start)

    monkeypatch.setattr(compare, "place_relays", spy)
    trade_off(field(0), Design(9, time_limit=600), 7)
    assert asked[0] == (pytest.approx(100, abs=5), [])
    assert all(0 < seconds <= 600 and start for seconds, start in asked[1:])


def test_cancel_and_refusals():
    network = random_network(1)
    with pytest.raises(CancelledError):
        trade_off(network, Design(), progress=Recorder(cancel_after=3))
    with pytest.raises(InputError, match=r"MIN_HOPS is 7\..*MAX_HOPS, which is 6"):
        trade_off(network, Design(6), 7)
    with pytest.raises(LimitError, match="2000 plans"):
        trade_off(network, Design(1000, 2))
    with pytest.raises(InputError, match=r"VARY 2 .* cannot honour BUDGET"):
        trade_off(network, Design(budget=3), vary=2)
    with pytest.raises(InputError, match="METHOD 1 cannot honour VARY 2"):
        trade_off(network, Design(method=Method.SPTIRP), vary=2)


@pytest.mark.parametrize("seed", trials(8))
@pytest.mark.parametrize("vary", [0, 2])
def test_the_options_of_a_whole_network_hold_against_brute_force(vary, seed):
    network, design = random_problem(seed)
    design = replace(design, pinned=(), budget=None if vary else design.budget)
    options = trade_off(network, design, 1 if vary else max(design.max_hops - 1, 1), vary=vary)
    if vary:
        full = truth(network, design).cost
        tenths = sorted({full * step / 10 for step in range(1, 11)})
        assert [option.budget for option in options] == pytest.approx(tenths)
    for option in options:
        own = {name: getattr(option, name) for name in ("max_hops", "route_count", "budget")}
        true = truth(network, replace(design, **own))
        assert option.optimal
        assert option.cost == pytest.approx(true.cost)
        assert option.cost == pytest.approx(network.nodes.cost[option.bought].sum())
        assert true.value - 1e-9 <= option.served <= true.most + 1e-9 <= option.value_bound + 2e-9
