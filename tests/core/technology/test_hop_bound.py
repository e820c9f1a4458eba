import itertools
import math
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.support.errors import InputError
from relayplan.core.technology.hop_bound import (
    MOST_HOPS,
    Target,
    hop_bound,
    route_figures,
    with_snr,
)
from relayplan.core.technology.mac import Mac
from relayplan.tests.support.recorder import Recorder


def test_the_delays_that_the_study_quotes():
    assert route_figures(9, Target(), Mac()).mean_delay == pytest.approx(56.17, abs=0.005)
    assert route_figures(5, Target(), Mac(0.05, 90)).delay_99 == 36.128
    assert route_figures(5, Target(), Mac(0.05, 90, min_backoff_exponent=5)).delay_99 == 68.544
    unacknowledged = route_figures(9, Target(), Mac(max_retries=0))
    assert unacknowledged.mean_delay == pytest.approx(50.688)
    assert unacknowledged.achieved_probability == pytest.approx(0.99**9)


@pytest.mark.parametrize(
    ("target", "mac", "hops"),
    [
        (Target(250, 0.91, 0.01), Mac(0.01, 131), 9),
        (Target(50, 0.9, 0.01), Mac(0.05, 90), 7),
        (Target(40, 0.99, 0), Mac(0.1, 120), 3),
        # Certainty needs room for the longest backoff: 456 symbols a hop.
        (Target(20 * 7.296, 1), Mac(0), 20),
        (Target(20 * 7.296 - 0.001, 1), Mac(0), 19),
        # Targets that are met exactly.
        (Target(1000, 0.9801), Mac(max_retries=0), 2),
        (Target(6.016, 0.5), Mac(0), 1),
        # No probability asked: as far as any packet gets in time, at 316 symbols a hop.
        (Target(5.056, 0), Mac(), 1),
    ],
)
def test_hop_limits(target, mac, hops):
    assert hop_bound(target, mac).max_hops == hops


def enumerated(hops, error, size, retries, exponent):
    """The exact chance of arriving after each number of symbols, from every course of events."""
    hop = Counter()
    for attempts in range(1, retries + 2):
        for backoffs in itertools.product(range(2**exponent), repeat=attempts):
            symbols = 20 * sum(backoffs) + attempts * (8 + 12 + 2 * size)
            symbols += 54 * (attempts - 1) + 34 if retries else 0
            hop[symbols] += error ** (attempts - 1) * (1 - error) / 2 ** (exponent * attempts)
    route = Counter({0: Fraction(1)})
    for _ in range(hops):
        route, before = Counter(), route
        for (first, p), (second, q) in itertools.product(before.items(), hop.items()):
            route[first + second] += p * q
    return route


@settings(max_examples=60)
@given(
    hops=st.integers(1, 4),
    percent=st.integers(0, 90),
    size=st.integers(1, 133),
    retries=st.integers(0, 2),
    exponent=st.integers(0, 2),
    processing=st.sampled_from([0, 0.8, 3.2]),
    slack=st.integers(-5, 700),
)
def test_figures_match_enumeration(hops, percent, size, retries, exponent, processing, slack):
    route = enumerated(hops, Fraction(percent, 100), size, retries, exponent)
    arrives, deadline, extra = sum(route.values()), min(route) + slack, hops * processing
    target = Target(deadline * 0.016 + extra, outage_probability=0.02)
    figures = route_figures(hops, target, Mac(percent / 100, size, processing, retries, exponent))
    on_time = sum(chance for symbols, chance in route.items() if symbols <= deadline)
    mean = sum(symbols * chance for symbols, chance in route.items()) / arrives
    delays = sorted(route)
    shares = itertools.accumulate(route[symbols] / arrives for symbols in delays)
    late = next(symbols for symbols, share in zip(delays, shares) if share >= Fraction(99, 100))
    assert figures.achieved_probability == pytest.approx(0.98**hops * on_time, abs=1e-10)
    assert figures.mean_delay == pytest.approx(mean * 0.016 + extra)
    assert figures.delay_99 == pytest.approx(late * 0.016 + extra)


def test_snr_gives_an_error_rate_over_bits():
    bit = sum((-1) ** k * math.comb(16, k) * math.exp(20 * (1 / k - 1)) for k in range(2, 17)) / 30
    assert with_snr(Mac(packet_bytes=50), 0).packet_error_rate == pytest.approx(
        1 - (1 - bit) ** 400
    )


@pytest.mark.parametrize(
    ("target", "mac", "words"),
    [
        (
            Target(6, 0.9),
            Mac(0),
            r"probability of 0\.375, .* 6\.18 ms .* 7\.3 ms\. Raise MAX_DELAY",
        ),
        (Target(500, 0.99, 0.05), Mac(0), r"probability of 0\.95, .* No delay is long enough"),
        (Target(500, 0), Mac(1), r"probability of 0, .* No delay is long enough"),
    ],
)
def test_a_target_out_of_reach_says_what_one_hop_achieves(target, mac, words):
    with pytest.raises(InputError, match=words):
        hop_bound(target, mac)


def test_the_search_has_an_end():
    log = Recorder()
    assert hop_bound(Target(1e300, 0.5), Mac(0, 20), log).max_hops == MOST_HOPS
    assert len(log.warnings) == 1


@pytest.mark.parametrize(
    ("settings_type", "name", "value"),
    [
        (Mac, "packet_error_rate", 5),
        (Mac, "packet_bytes", 12.5),
        (Mac, "processing_delay", math.inf),
        (Mac, "max_retries", 8),
        (Mac, "min_backoff_exponent", -1),
        (Target, "max_delay", math.nan),
        (Target, "delivery_probability", 95),
        (Target, "outage_probability", "none"),
    ],
)
def test_bad_settings_are_named(settings_type, name, value):
    with pytest.raises(InputError, match=f"{name.upper()} is {value}. Give a"):
        settings_type(**{name: value})
