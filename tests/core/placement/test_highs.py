"""No proof rests on HiGHS's tolerances or on a status that an error shares."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import LinearConstraint

from relayplan.core.network.nodes import Role
from relayplan.core.placement import highs
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.proof import prove
from relayplan.core.placement.solver import schedule
from relayplan.tests.support.graphs import brute_force, idle, random_network, trials

COSTS = {
    "nearly equal": lambda rng, size: 10_000_000 + rng.integers(0, 5, size),
    "nine orders": lambda rng, size: rng.choice([1, 2, 3, 1e9, 1e9 + 7], size),
    "nine orders, any": lambda rng, size: rng.uniform(1, 2, size) * rng.choice([1e-9, 1], size),
    "every order": lambda rng, size: 10 ** rng.uniform(-6, 12, size),
}


def answer(weight, least):
    row = LinearConstraint(np.array([[weight, 1.0]]), least, np.inf)
    return highs.start_program(np.ones(2), [row], 10).result()


@pytest.mark.parametrize("in_background", [False, True])
def test_a_faulty_model_is_not_taken_for_an_infeasible_one(in_background, monkeypatch):
    monkeypatch.setattr(highs, "IN_BACKGROUND", in_background)
    assert answer(1, 3) == highs.Answer(bound=np.inf, finished=True)
    assert answer(1e30, 1) == highs.Answer()
    assert 1.999 < answer(1, 2).bound < 2


@pytest.mark.parametrize("method", [Method.BEST, Method.NODE_CUT])
@pytest.mark.parametrize("costs", COSTS)
def test_awkward_costs_give_no_false_proof(costs, method, monkeypatch):
    monkeypatch.setattr(schedule, "improve", idle)
    monkeypatch.setattr(prove, "MOST_SENSORS", 0)
    for seed in trials(25):
        network = random_network(seed, candidates=9, sensors=5)
        nodes = network.nodes
        cost = COSTS[costs](np.random.default_rng(seed), len(nodes)) * nodes.having(Role.CANDIDATE)
        network = replace(network, nodes=replace(nodes, cost=cost))
        plan = place_relays(network, Design(5, method=method, time_limit=10))
        assert plan.lower_bound <= brute_force(network, 5, 1).cost * (1 + 1e-9), seed
        assert plan.optimal, seed
