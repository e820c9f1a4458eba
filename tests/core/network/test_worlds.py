import numpy as np
import pytest
from scipy.special import ndtri
from scipy.stats import multivariate_normal

from relayplan.core.network.nodes import Role
from relayplan.core.network.worlds import Purpose, Worlds, sensor_chances
from relayplan.tests.support.chances import network_of, sampled_chances, with_chances
from relayplan.tests.support.graphs import random_network

NONE = np.array([], dtype=np.int64)


@pytest.mark.parametrize("shared", [0, 0.6, 1])
def test_two_links_of_one_node_share_half_of_the_shared_error(shared):
    network = network_of("bis", {(0, 1): 0.8, (1, 2): 0.7})
    both = multivariate_normal(cov=[[1, shared / 2], [shared / 2, 1]]).cdf(ndtri([0.8, 0.7]))
    assert sensor_chances(network, NONE, 2, shared)[2] == pytest.approx(both, abs=0.006)


def test_any_built_link_counts_within_the_hop_limit():
    network = network_of("bcs", {(0, 2): 0.5, (0, 1): 1, (1, 2): 0.5})
    found = [
        sensor_chances(network, np.array(relays, dtype=np.int64), hops, 0)[2]
        for relays, hops in (([], 2), ([1], 1), ([1], 2))
    ]
    assert found == pytest.approx([0.5, 0.5, 0.75], abs=0.006)


@pytest.mark.parametrize("seed", range(5))
def test_chances_agree_with_plain_sampling(seed):
    network = with_chances(random_network(seed), seed)
    relays = np.flatnonzero(network.nodes.role == Role.CANDIDATE)[:6]
    found = sensor_chances(network, relays, 3, 0.6)[network.nodes.role == Role.SENSOR]
    assert found == pytest.approx(sampled_chances(network, relays, 3), abs=0.045)


def test_the_worlds_that_judge_a_plan_are_not_those_of_the_search():
    network = network_of("bs", {(0, 1): 0.5})
    drawn = [Worlds(network, 0.6, 4096, each).working(np.array([0])) for each in Purpose]
    bits = np.array([np.unpackbits(each.view(np.uint8)) for each in drawn])
    assert np.abs(np.corrcoef(bits) - np.eye(len(Purpose))).max() < 0.06
