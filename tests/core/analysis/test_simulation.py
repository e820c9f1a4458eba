"""The simulator against exact figures from theory, and its bookkeeping under any load."""

import math
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from relayplan.core.analysis.simulation.estimates import means, shares
from relayplan.core.analysis.simulation.simulate import simulate
from relayplan.core.analysis.simulation.traffic import Fate, Traffic
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.support.errors import CancelledError, InputError, LimitError
from relayplan.core.technology.hop_bound import Target, route_figures
from relayplan.core.technology.mac import Mac
from relayplan.tests.support.graphs import small_networks
from relayplan.tests.support.recorder import Recorder

FRAME_SECONDS = 262 * 16e-6
PERFECT = Mac(0, max_retries=0)


def chain(hops, **known):
    nodes = Nodes.of([Role.SENSOR] + [Role.INSTALLED] * (hops - 1) + [Role.BASE])
    links = Links.of([(node, node + 1) for node in range(hops)], **known)
    return Network(nodes, links), [range(hops + 1)]


def two_sensors(*, hidden):
    links = Links.of([(0, 1), (0, 2)] + ([] if hidden else [(1, 2)]))
    return Network(Nodes.of([Role.BASE, Role.SENSOR, Role.SENSOR]), links), [(1, 0), (2, 0)]


def assert_near(estimate, exact):
    """Within 1.7 times the 95 % interval, which chance alone exceeds once in a thousand."""
    assert abs(estimate.value - exact) <= 1.7 * (estimate.high - estimate.low) / 2 + 1e-6


@pytest.mark.parametrize(
    ("hops", "mac"),
    [
        (9, Mac()),
        (9, Mac(max_retries=0)),
        (5, Mac(0.3, 90, 2.5, 2, 5)),
        (3, Mac(0.5, 11, 0, 7, 0)),
    ],
)
def test_lone_packets_meet_the_exact_figures(hops, mac):
    result = simulate(*chain(hops), Traffic(1e-3, 2e5, 25), mac)
    exact = route_figures(hops, Target(1e6), mac)
    assert_near(result.mean_delivery, exact.achieved_probability)
    assert_near(result.mean_delay, exact.mean_delay)
    assert result.mean_delay.high - result.mean_delay.low < 0.03 * exact.mean_delay
    assert result.delay_99[0] == pytest.approx(exact.delay_99, rel=0.05)
    assert result.sent[0] == pytest.approx(5000, abs=4 * math.sqrt(5000))


def test_a_links_own_pdr_replaces_the_error_rate():
    network, routes = chain(3, pdr=[0.5, np.nan, 1])
    result = simulate(network, routes, Traffic(0.01, 2e4, 20), Mac(0.2, max_retries=0))
    assert_near(result.mean_delivery, 0.5 * 0.8)


def test_a_queue_delays_as_pollaczek_and_khinchine_say():
    service = (20 * np.arange(8) + 282) * 0.016
    load = 0.1 * service.mean()
    waiting = 0.1 * np.mean(service**2) / (2 * (1 - load))
    result = simulate(*chain(1), Traffic(100, 20, 20, queue_size=1000), PERFECT)
    assert_near(result.mean_delay, service.mean() + waiting)


def test_a_queue_of_one_loses_as_erlang_says():
    result = simulate(*chain(1), Traffic(100, 10, 20, queue_size=1), PERFECT)
    assert_near(result.mean_delivery, 1 / (1 + 100 * 352 * 16e-6))
    assert not result.fates[0, [Fate.LINK_ERROR, Fate.COLLISION, Fate.BUSY]].any()


def test_hidden_nodes_collide_as_in_aloha_and_carrier_sense_prevents_it():
    traffic = Traffic(5, 100, 20)
    hidden = simulate(*two_sensors(hidden=True), traffic, PERFECT)
    assert_near(hidden.mean_delivery, math.exp(-2 * 5 * FRAME_SECONDS))
    # Nodes that hear each other collide only if both find the channel clear within a turnaround.
    heard = simulate(*two_sensors(hidden=False), traffic, PERFECT)
    assert_near(heard.mean_delivery, math.exp(-2 * 5 * 12 * 16e-6))
    assert heard.mean_delay.low > hidden.mean_delay.high


def test_a_saturated_channel_loses_packets_for_every_reason():
    result = simulate(*two_sensors(hidden=False), Traffic(300, 10, 2), Mac(0.3, max_retries=1))
    assert result.fates.sum(axis=0).all()
    assert result.fates[:, Fate.DELIVERED].sum() * FRAME_SECONDS < 2 * 10


def test_a_relay_cannot_receive_while_it_sends():
    result = simulate(*chain(2), Traffic(60, 20, 2), PERFECT)
    assert result.fates[0, Fate.COLLISION] > 0


@settings(max_examples=60)
@given(
    small_networks(),
    st.builds(
        Mac,
        st.sampled_from([0, 0.2, 1]),
        st.sampled_from([131, 30, 1]),
        st.sampled_from([0, 4]),
        st.sampled_from([3, 0, 1]),
        st.sampled_from([3, 0, 6]),
    ),
    st.sampled_from([30, 300, 0.1]),
    st.sampled_from([4, 1]),
)
def test_every_packet_is_accounted_for(network, mac, rate, queue):
    plan = place_relays(network, Design(5, 1, Method.SPTIRP))
    routes = [own[0] for own in plan.routes.values() if own]
    assume(routes)
    result = simulate(network, routes, Traffic(rate, 0.5, 2, queue_size=queue), mac)
    assert result.fates.sum(axis=1).tolist() == result.sent.tolist()
    # What is left fits the queues, and the few packets that are between two of them.
    assert result.fates[:, Fate.QUEUED].sum() <= 2 * len(network.nodes) * (queue + 4)
    fastest = result.hops * (0.016 * (20 + 2 * mac.packet_bytes) + mac.processing_delay)
    assert not np.any(result.delay.value < fastest - 1e-9)
    assert not np.any(result.delivery.low > result.delivery.value)
    assert not np.any(result.delivery.high < result.delivery.value)
    assert len(result.table()) == len(plan.routes)


@pytest.mark.skipif(
    sys.platform == "win32" and "WINEPREFIX" in os.environ, reason="any pool hangs under Wine 8"
)
def test_the_seed_alone_decides_the_result_in_any_process():
    def delays(seed, **more):
        result = simulate(*two_sensors(hidden=True), Traffic(20, 5, 4, seed), **more)
        return result.delay.value.tolist()

    with ProcessPoolExecutor(
        2, get_context("spawn" if sys.platform == "win32" else "fork")
    ) as processes:
        assert delays(1) == delays(1, executor=processes) != delays(2)


def test_a_run_reports_progress_and_can_be_cancelled_midway():
    log = Recorder(cancel_after=3)
    with pytest.raises(CancelledError):
        simulate(*chain(5), Traffic(10, 1e5, 1), progress=log)
    assert log.fractions == sorted(log.fractions)
    assert 0 < log.fractions[-1] < 0.1


def test_intervals_cover_the_truth_about_as_often_as_they_say():
    generator = np.random.default_rng(0)
    counts = generator.poisson(200, (5, 2000))
    each, _ = means(generator.normal(7 * counts, 30), counts)
    assert np.mean((each.low < 7) & (each.high > 7)) == pytest.approx(0.95, abs=0.015)
    each, _ = shares(generator.binomial(counts, 0.999), counts)
    assert np.mean((each.low < 0.999) & (each.high > 0.999)) > 0.95


def test_one_run_has_figures_but_no_interval():
    result = simulate(*chain(1), Traffic(runs=1))
    assert result.min_delivery == 1
    assert np.isnan([result.mean_delivery.low, result.mean_delay.high]).all()


def test_refusals():
    network, routes = chain(2)
    with pytest.raises(LimitError, match="about 10000000000 packets"):
        simulate(network, routes, Traffic(1000, 1e6))
    for bad, words in ([], "no routes"), (routes * 2, "more than one"), ([(0, 2)], "no link"):
        with pytest.raises(InputError, match=words):
            simulate(network, bad)
    for name in "rate", "duration", "runs", "queue_size":
        with pytest.raises(InputError, match=f"{name.upper()} is 0"):
            Traffic(**{name: 0})
