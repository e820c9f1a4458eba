"""Each bound alone, unrounded and with no good plan to hide behind, against brute force."""

import itertools

import numpy as np
import pytest

from relayplan.core.placement.clock import Clock
from relayplan.core.placement.demand import assess_demand
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import problem_of
from relayplan.core.placement.proof.directed import prove as directed
from relayplan.core.placement.proof.directed.quick_bound import bound_by_ascent
from relayplan.core.placement.proof.directed.verify import Hill, Verifier
from relayplan.core.placement.routing.patch import Patch
from relayplan.core.placement.search.random import Random
from relayplan.core.placement.solver.solve import _incumbents
from relayplan.core.support.progress import Progress
from relayplan.tests.support.graphs import brute_force, random_network, trials

CLOCK = Clock(np.inf, Progress())


def drawn(seed, route_count):
    """The parts of a small problem, and what the cheapest plan for them all costs."""
    rng = np.random.default_rng([seed, 1])
    costs = rng.choice(["unit", "whole", "fractional"])
    network = random_network(seed, candidates=9, sensors=rng.integers(2, 7), costs=costs)
    max_hops = int(rng.choice([3, 4, 5, 7]))
    problem = problem_of(network, Design(max_hops, route_count))
    problem.is_candidate[problem.cost == 0] = False
    parts = _incumbents(problem, assess_demand(problem, CLOCK).routes)
    return parts, brute_force(network, max_hops, route_count).cost if parts else 0


def whole(part):
    return Patch(part.problem, np.flatnonzero(~part.problem.is_base))


def result_of(work):
    try:
        while True:
            next(work)
    except StopIteration as end:
        return end.value


@pytest.mark.parametrize("layered", [False, True])
def test_directed_cuts_never_pass_the_optimum_and_mostly_reach_it(layered, monkeypatch):
    monkeypatch.setattr(directed, "wants_layers", lambda _: layered)
    reached = []
    for seed in trials(30):
        parts, optimum = drawn(seed, 1)
        claimed = 0
        for part in parts:
            proof = directed.DirectedProof(part, whole(part), CLOCK, Random(seed))
            list(
                itertools.islice(
                    itertools.takewhile(lambda _, p=part: not p.proven, proof.run()), 200
                )
            )
            claimed += proof.bound
        bound = sum(part.bound for part in parts)
        assert max(claimed, bound) <= optimum + 1e-9, seed
        reached += [bound > 0.99 * optimum] * bool(parts)
    assert np.mean(reached) > 0.85


def test_the_quick_bound_never_passes_the_optimum_and_hop_limits_raise_it():
    shares, raised = [], 0
    for seed in trials(80):
        parts, optimum = drawn(seed, 1)
        for part in parts:
            part.grain = 0
            raised += result_of(bound_by_ascent(part, CLOCK))
        bound = sum(part.bound for part in parts)
        assert bound <= optimum + 1e-9, seed
        shares += [bound / optimum] if optimum else []
    assert np.mean(shares) > 0.9
    assert raised > 1


@pytest.mark.parametrize("layered_share", [0, 0.5, 1])
def test_no_hills_make_the_verifier_give_a_false_bound(layered_share):
    positive = 0
    for seed in trials(30):
        parts, optimum = drawn(seed, 1)
        rng = np.random.default_rng(seed)
        best = 0
        for part in parts:
            problem = part.problem
            bounds = [0]
            for _ in range(8):
                hills = []
                for sensor in rng.choice(problem.sensors, rng.integers(1, 4)):
                    layered = rng.random() < layered_share
                    inside = rng.random((problem.max_hops + 1 if layered else 1, problem.size))
                    inside = (inside < 1.5 * rng.random()) & (
                        ~problem.is_base | (rng.random() < 0.1)
                    )
                    inside[:, sensor] |= rng.random() < 0.8
                    depths, nodes = inside.nonzero()
                    heights = rng.choice([-1, 0.1, 1, 10]) * rng.choice([1, 0.9], len(nodes))
                    hills.append(Hill(sensor, nodes, depths if layered else None, heights))
                bounds.append(result_of(Verifier(problem).bound_with(hills)))
            best += max(bounds)
        assert best <= optimum + 1e-9, seed
        positive += best > 0
    assert positive > 3
