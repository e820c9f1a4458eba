"""The searches that take turns with annealing, each alone and against brute force."""

import numpy as np
import pytest

from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.routing.patch import Patch
from relayplan.core.placement.search import local_search
from relayplan.core.placement.search.neighbourhood import whole_neighbourhood
from relayplan.core.placement.search.solution import Solution
from relayplan.core.placement.search.weighting import WeightedCover
from relayplan.core.placement.solver import schedule
from relayplan.tests.support.graphs import COSTS, assert_valid, brute_force, random_network, trials


def by_weights(incumbent, patch, rng):
    if incumbent.part.is_cover:
        yield from WeightedCover(incumbent, rng).run(300)


def by_shares(incumbent, patch, rng):
    """Shares of 1 keep every candidate in play, and random ones are a poor guide."""
    size = incumbent.problem.size
    for shares in (rng.generator.random(size) ** 3, np.zeros(size), *np.ones((8, size))):
        yield from local_search._follow(incumbent, shares, rng)


def by_shifts(incumbent, patch, rng):
    """Shifts never add a relay, so each walk starts from all of them."""
    patch = Patch(incumbent.problem, np.flatnonzero(~incumbent.problem.is_base))
    neighbourhood = whole_neighbourhood(incumbent, patch, rng)
    for warmth in (0.05, 0.3, 3) * 20:
        relays = neighbourhood.repair.shifter().walk(patch.candidates, 40, warmth)
        neighbourhood.offer(Solution(relays, {}))
        yield 0


@pytest.mark.parametrize("seed", trials(30))
@pytest.mark.parametrize(
    ("search", "hops", "routes"), [(by_weights, 2, 1), (by_shares, 4, 2), (by_shifts, 4, 1)]
)
def test_each_alone_finds_the_optimum_of_small_problems(monkeypatch, search, hops, routes, seed):
    def alone(incumbent, clock, workers):
        yield from search(incumbent, None, schedule.Random(seed))
        incumbent.bound = incumbent.cost
        yield 0

    monkeypatch.setattr(schedule, "_search", alone)
    network = random_network(seed, candidates=10, sensors=6, costs=list(COSTS)[seed % len(COSTS)])
    plan = place_relays(network, Design(hops, routes))
    assert_valid(plan)
    assert plan.cost == pytest.approx(brute_force(network, hops, routes).cost)
