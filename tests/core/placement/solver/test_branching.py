"""Branch and cut alone, with no other search to hide behind, against brute force."""

import itertools

import numpy as np
import pytest

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.proof import hitting_set, prove
from relayplan.core.placement.proof.branching import pool, tree
from relayplan.core.placement.proof.branching.prove import BranchingProof
from relayplan.core.placement.proof.separation import Separator
from relayplan.core.placement.search.neighbourhood import Neighbourhood
from relayplan.core.placement.solver import schedule
from relayplan.tests.support.graphs import (
    COSTS,
    assert_valid,
    brute_force,
    idle,
    random_network,
    trials,
)
from relayplan.tests.support.recorder import Recorder

PRICES = (
    lambda rng, size: np.ones(size),
    lambda rng, size: rng.uniform(1, 1.5, size),
    lambda rng, size: rng.integers(3, 6, size) * 1e-9,
    lambda rng, size: 10_000_000.0 + rng.integers(0, 4, size),
    lambda rng, size: rng.choice([1e-3, 1, 1e6], size, p=[0.1, 0.8, 0.1]),
)


@pytest.fixture(params=["roomy", "cramped"])
def grown(request, monkeypatch):
    """Leaves all the work to the tree, and lists each time that one grew."""

    def cuts_alone(incumbent, patch, clock, rng):
        return prove._CutProof(incumbent, patch, clock, rng).run()

    def counted(self, growing):
        rounds.append(growing)
        return grow(self, growing)

    rounds, grow = [], BranchingProof._grow
    monkeypatch.setattr(BranchingProof, "_grow", counted)
    monkeypatch.setattr(schedule, "improve", idle)
    monkeypatch.setattr(schedule, "prove", cuts_alone)
    monkeypatch.setattr(prove._CutProof, "_tighten", lambda _: iter([1000]))
    monkeypatch.setattr(hitting_set, "_MOST_ENTRIES", 0)
    if request.param == "cramped":
        monkeypatch.setattr(tree, "_MOST_BYTES", 3000)
        monkeypatch.setattr(tree, "_BRANCHES_AT_ONCE", 3)
        monkeypatch.setattr(pool, "_MOST_ENTRIES", 120)
    return rounds


def assert_proven(network, design, optimum, seed):
    heard = Recorder()
    plan = place_relays(network, design, heard)
    assert_valid(plan)
    assert all(bound <= optimum * (1 + 1e-12) for _, bound in heard.improvements), seed
    assert plan.optimal, seed
    assert plan.cost == pytest.approx(optimum, rel=1e-9, abs=0), seed


def test_networks_of_every_kind_are_proven_at_their_optimum(grown):
    for seed in trials(40):
        rng = np.random.default_rng([seed, 2])
        costs = list(COSTS)[seed % len(COSTS)]
        network = random_network(seed, candidates=10, sensors=rng.integers(2, 7), costs=costs)
        design = Design(int(rng.choice([3, 4, 6])), int(rng.integers(1, 4)))
        optimum = brute_force(network, design.max_hops, design.route_count).cost
        assert_proven(network, design, optimum, seed)
    assert len(grown) > len(trials(40)) / 2


def test_covers_that_take_deep_trees_are_proven_at_their_optimum(grown):
    """End devices that each hear a few of the candidates, which all reach the base."""
    devices, sites = 30, 13
    choices = np.array(list(itertools.product([0, 1], repeat=sites)))
    for seed in trials(10):
        rng = np.random.default_rng([seed, 3])
        routes = 1 + seed % 2
        hears = rng.random((devices, sites)).argsort(axis=1) < 2 + routes
        cost = PRICES[seed % len(PRICES)](rng, sites)
        roles = np.repeat([Role.BASE, Role.CANDIDATE, Role.SENSOR], [1, sites, devices])
        nodes = Nodes.of(roles, cost=[0, *cost, *[0] * devices], forwards=roles != Role.SENSOR)
        pairs = [(0, 1 + site) for site in range(sites)]
        pairs += [(1 + site, 1 + sites + device) for device, site in np.argwhere(hears)]
        optimum = (choices[(choices @ hears.T >= routes).all(axis=1)] @ cost).min()
        assert_proven(Network(nodes, Links.of(pairs)), Design(2, routes), optimum, seed)
    assert len(grown) > 4 * len(trials(10))


def test_a_choice_that_is_neither_used_nor_refuted_keeps_the_bound_down(grown, monkeypatch):
    """Without cuts, buying nothing meets them all."""
    monkeypatch.setattr(prove, "island_cuts", lambda _: ())
    for method in ("start", "sample", "refute"):
        monkeypatch.setattr(Separator, method, lambda *_: iter(()))
    monkeypatch.setattr(Neighbourhood, "offer_completed", lambda *_: 100_000)
    roles = [Role.BASE, *[Role.CANDIDATE] * 3, Role.SENSOR]
    network = Network(Nodes.of(roles), Links.of([(0, 1), (1, 2), (2, 3), (3, 4)]))
    heard = Recorder(cancel_after=300)
    place_relays(network, Design(4), heard)
    assert grown
    assert {bound for _, bound in heard.improvements} == {0}
