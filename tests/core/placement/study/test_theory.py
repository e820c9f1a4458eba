"""The study's printed figures, its two sharp examples, and its formulas against sampling."""

import math

import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.study.theory import (
    average_case_ratio,
    worst_case_ratio,
)
from relayplan.core.site.candidates.feasibility import candidates_for_feasibility
from relayplan.core.support.errors import InputError


def relays(sensors, candidates, pairs, max_hops, method):
    roles = [Role.BASE] + [Role.SENSOR] * sensors + [Role.CANDIDATE] * candidates
    plan = place_relays(Network(Nodes.of(roles), Links.of(pairs)), Design(max_hops, 1, method))
    assert not plan.unserved_count
    return plan.relay_count


@pytest.mark.parametrize("size", [3, 5, 12])
def test_the_worst_case_ratio_is_reached(size):
    """All could share one relay behind the first sensor, but each has a shorter way of its own."""
    shared = size + 1
    pairs = [(1, 0), (shared, 1)]
    for sensor in range(2, size + 1):
        pairs += [(sensor, shared), (sensor, size + sensor), (size + sensor, 0)]
    assert relays(size, size, pairs, 3, Method.EXHAUSTIVE) == 1
    assert relays(size, size, pairs, 3, Method.SPTIRP) == size - 1
    assert worst_case_ratio(size, size, 3) == size - 1


@pytest.mark.parametrize("size", [1, 4, 9])
def test_sptirp_is_optimal_where_the_tree_is_the_only_plan(size):
    """Pairs of sensors share a relay to the base; links between them are too long a way round."""
    pairs = [(sensor, sensor + 1) for sensor in range(1, 2 * size)]
    for group in range(size):
        relay = 2 * size + 1 + group
        pairs += [(2 * group + 1, relay), (2 * group + 2, relay), (relay, 0)]
    assert relays(2 * size, size, pairs, 2, Method.SPTIRP) == size
    assert relays(2 * size, size, pairs, 2, Method.EXHAUSTIVE) == size


def test_the_printed_ratios():
    assert worst_case_ratio(10, 1908, 4) == worst_case_ratio(10, 920, 4) == 30
    assert worst_case_ratio(10, 140, 6, 2) == 50
    assert worst_case_ratio(10, 30, 6, 2) == 15
    assert average_case_ratio(10, 4) == pytest.approx(14.04, abs=0.005)
    assert average_case_ratio(10, 4, 2) == pytest.approx(22.09, abs=0.005)


def test_there_is_no_average_ratio_where_the_outermost_ring_is_empty():
    assert average_case_ratio(10, 10) == average_case_ratio(10, 1) == math.inf
    assert average_case_ratio(10, 10, 2) == 180


@pytest.mark.parametrize(("side", "count", "printed"), [(216, 5027, 1908), (150, 2424, 920)])
def test_the_feasibility_count_and_the_printed_one(side, count, printed):
    p = np.linspace(0.9, 1, 1_000_001)
    strips = (p - 0.9) * np.sqrt(1 - p**2)
    width = math.sqrt(1 - p[strips.argmax()] ** 2)
    per_logarithm = side**2 / (strips.max() * 60**2)
    blades = math.pi * 4 / (2 * width)
    assert math.ceil(per_logarithm * math.log(math.ceil(blades) * 3 / 0.1)) == count
    assert candidates_for_feasibility(side**2, 60, 4) == count
    assert round(per_logarithm * math.log(blades / 2)) == printed


def test_the_count_grows_with_what_is_asked():
    usual = candidates_for_feasibility(1e4, 40, 4)
    for more in {"route_count": 2}, {"delta": 0.01}, {"epsilon": 0.05}, {"quadrants": 4}:
        assert candidates_for_feasibility(1e4, 40, 4, **more) > usual
    assert candidates_for_feasibility(1e4, 40, 1) == 0
    assert candidates_for_feasibility(1, 1000, 4, 50) >= 50


def test_so_many_random_candidates_reach_the_farthest_sensors():
    generator, radius = np.random.default_rng(1), 0.7 * 3
    count = candidates_for_feasibility(radius**2, 1, 3, epsilon=0.3)
    angles = np.linspace(0, math.pi / 2, 9)
    rim = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    for _ in range(10):
        xy = np.vstack([[0, 0], rim, radius * generator.random((count, 2))])
        assert shortest_path(cdist(xy, xy) <= 1, unweighted=True, indices=0)[1:10].max() <= 3


@pytest.mark.parametrize("bad", [{"area": 0}, {"reach": math.nan}, {"delta": 1}, {"epsilon": 0}])
def test_bad_values_are_named(bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        candidates_for_feasibility(**{"area": 1e4, "reach": 60, "max_hops": 4, **bad})
