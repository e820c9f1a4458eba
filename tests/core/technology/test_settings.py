"""From a choice of product to settings: published figures, hand calculations and refusals."""

import itertools
import math
from dataclasses import fields

import pytest

from relayplan.core.radio.model import LinkModel
from relayplan.core.support.errors import InputError
from relayplan.core.support.warnings import WarningLog
from relayplan.core.technology.catalogue import PROFILES
from relayplan.core.technology.deployment import Deployment
from relayplan.core.technology.profile import Region
from relayplan.core.technology.profile import Technology as T
from relayplan.core.technology.settings import technology_settings
from relayplan.core.technology.sources import Fact


def settings(*choice, **more):
    return technology_settings(Deployment(*choice, **more))


def warned(*choice, **more):
    log = WarningLog(None)
    return technology_settings(Deployment(*choice, **more), log), " ".join(log.warnings)


@pytest.mark.parametrize(
    ("size", "factor", "width", "rate", "published"),
    [
        (14, 7, 125, 5, 46.336),
        (25, 7, 125, 5, 61.696),
        (25, 7, 250, 5, 30.848),
        (25, 7, 125, 8, 86.272),
        (14, 11, 125, 5, 659.456),
        (25, 11, 125, 5, 823.296),
    ],
)
def test_lora_airtime_is_the_published_one(size, factor, width, rate, published):
    found = settings(T.LORAWAN, Region.EUROPE, factor, width, rate, payload_bytes=size)
    assert found.airtime == pytest.approx(published, abs=1e-6)


def test_other_airtimes_by_hand():
    assert settings(T.ZIGBEE, payload_bytes=127).airtime == 4.256
    assert settings(T.WI_SUN).airtime == (12 + 50) * 8 / 50
    assert settings(T.MESHTASTIC).airtime == pytest.approx((16 + 4.25 + 58) * 8.192)
    assert settings(T.MESHCORE).airtime == pytest.approx((32 + 4.25 + 73) * 4.096)


@pytest.mark.parametrize(
    ("factor", "width", "budget"),
    [(7, 500, 140), (8, 250, 145.5), (None, None, 153), (11, 125, 156), (12, 125, 158.5)],
)
def test_meshtastic_has_its_own_link_budgets(factor, width, budget):
    found = settings(T.MESHTASTIC, Region.NORTH_AMERICA, factor, width)
    assert found.tx_power - found.sensitivity == budget


def test_the_traps():
    assert settings(T.MESHTASTIC).max_hops == 4
    assert settings(T.MESHTASTIC, hop_limit=7).max_hops == 8
    assert settings(T.WIRELESSHART).min_neighbours == 3
    assert [settings(each).max_hops for each in (T.LORAWAN, T.LORAWAN_RELAYS)] == [1, 2]
    assert not settings(T.MESHCORE).sensor_forwards


@pytest.mark.parametrize(("technology", "region"), [*itertools.product(T, Region)])
def test_every_choice_gives_a_link_model_and_no_warning(technology, region):
    found, warnings = warned(technology, region)
    names = "link_model", "radio", "frequency", "tx_power", "sensitivity"
    assert 75 < LinkModel(**{name: getattr(found, name) for name in names}).allowed_loss < 140
    assert not warnings
    if technology > T.WIRELESSHART:
        low, high = [(863, 870), (902, 928), (915, 928), (865, 867)][region]
        assert low < found.frequency < high


def test_each_figure_has_a_source_or_is_marked_as_assumed():
    for profile in PROFILES.values():
        for part in (profile, *profile.bands.values()):
            values = [
                getattr(part, f.name) for f in fields(part) if f.name not in ("access", "bands")
            ]
            assert all(value is None or isinstance(value, Fact) for value in values)


@pytest.mark.parametrize(
    ("interval", "devices", "hops"),
    [(1, 12, 2), (2, 25, 8), (7.9, 50, 8), (8, 100, 8), (60, 100, 8)],
)
def test_a_wirelesshart_gateway_takes_fewer_fast_devices(interval, devices, hops):
    found = settings(T.WIRELESSHART, report_interval=interval)
    assert (found.base_capacity, found.max_hops) == (devices, hops)


def test_the_duty_cycle_limits_a_lorawan_relay_in_europe_only():
    """It sends 69 bytes in 410.624 ms and acknowledges in 123.904 ms, for 3 s in each 300 s."""
    assert settings(T.LORAWAN_RELAYS, report_interval=300).relay_capacity == 5
    assert settings(T.LORAWAN_RELAYS, Region.INDIA, report_interval=300).relay_capacity == 16


def test_the_slotted_capacity_of_the_manual():
    budget = 2400 / (5 * 8766) * 1000
    assert math.floor((budget - 20.99 - 3.765) / 6.399) == 4
    assert settings(T.WIRELESSHART, report_interval=8, sensor_battery=2400).sensor_capacity == 4


@pytest.mark.parametrize("technology", [T.ZIGBEE, T.THREAD, T.WI_SUN, T.MESHTASTIC, T.MESHCORE])
def test_a_relay_that_always_listens_gets_no_capacity_and_a_reason(technology):
    found, warnings = warned(technology, relay_battery=2400)
    assert found.relay_capacity == 0
    assert "must always listen" in warnings
    assert " days" in warnings


@pytest.mark.parametrize("technology", [T.WIRELESSHART, T.LORAWAN_RELAYS])
def test_a_relay_that_sleeps_lasts_on_a_battery(technology):
    found, warnings = warned(technology, relay_battery=19000)
    assert found.relay_capacity >= 6
    assert not warnings


def test_battery_sensors_sleep_and_fill_tables_of_children():
    assert settings(T.ZIGBEE).relay_capacity is None
    for technology, children in ((T.ZIGBEE, 6), (T.THREAD, 10)):
        found = settings(technology, sensor_battery=2400)
        assert (found.sensor_forwards, found.relay_capacity) == (False, children)
    assert settings(T.ZIGBEE, sensor_battery=2400, lifetime=0.01).sensor_forwards


@pytest.mark.parametrize("technology", [T.MESHTASTIC, T.MESHCORE])
def test_a_flood_has_no_capacities(technology):
    found = settings(technology, report_interval=30)
    assert found.sensor_capacity is found.relay_capacity is found.base_capacity is None


def test_the_interval_that_a_warning_advises_is_enough():
    slow = {"technology": T.LORAWAN, "spreading_factor": 12}
    assert "Raise REPORT_INTERVAL to 230.2 s" in warned(**slow, report_interval=60)[1]
    assert not warned(**slow, report_interval=230.2)[1]
    assert warned(**slow, report_interval=230.1)[1]


@pytest.mark.parametrize(
    ("choice", "words"),
    [
        ({"technology": T.LORAWAN, "payload_bytes": 4}, "headers"),
        ({"technology": T.LORAWAN, "sensor_battery": 200}, "short of 5 years"),
        ({"technology": T.LORAWAN_RELAYS, "spreading_factor": 12}, "needs 8 dB more"),
        ({"technology": T.LORAWAN_RELAYS, "payload_bytes": 120}, "passes the 128 allowed"),
        ({"technology": T.LORAWAN_RELAYS, "report_interval": 52}, "RELAY_CAPACITY is 0"),
    ],
)
def test_what_no_plan_can_mend_is_a_warning(choice, words):
    assert words in warned(**choice)[1]


@pytest.mark.parametrize(
    ("choice", "words"),
    [
        ({"spreading_factor": 7}, "LoRaWAN, LoRaWAN with relays, Meshtastic, MeshCore"),
        ({"technology": T.WI_SUN, "bandwidth": 125}, "BANDWIDTH is 125"),
        ({"payload_bytes": 128}, "1 to 127 bytes"),
        ({"technology": T.LORAWAN, "spreading_factor": 12, "payload_bytes": 65}, "1 to 64 bytes"),
        ({"technology": T.LORAWAN, "region": 1, "spreading_factor": 11}, "SF10 .125 kHz.; SF8"),
        ({"technology": T.LORAWAN, "region": 1, "spreading_factor": 10}, "SF7, SF8, SF9 .125"),
        ({"technology": T.MESHTASTIC, "bandwidth": 500}, "SF12 .250 kHz.\\.$"),
        ({"technology": T.MESHTASTIC, "bandwidth": 250_000}, "BANDWIDTH 250000"),
        ({"technology": T.MESHTASTIC, "coding_rate": 1}, "5, 6, 7 or 8"),
        ({"technology": T.MESHTASTIC, "hop_limit": 8}, "0 to 7"),
        ({"hop_limit": 3}, "Only Meshtastic"),
        ({"technology": T.WIRELESSHART, "report_interval": 0.5}, "1, 2, 4, 8 s"),
        ({"technology": 8}, "7 MeshCore"),
        ({"region": -1}, "3 India"),
        ({"report_interval": 0}, "above zero"),
        ({"relay_battery": 0}, "above zero"),
        ({"lifetime": math.nan}, "LIFETIME is nan"),
        ({"sleep_current": -1}, "SLEEP_CURRENT is -1"),
    ],
)
def test_what_does_not_exist_is_refused_with_what_does(choice, words):
    with pytest.raises(InputError, match=words):
        Deployment(**choice)


def test_only_zigbee_and_thread_are_what_the_simulation_describes():
    assert [each for each in T if Deployment(each).is_plain_csma] == [T.ZIGBEE, T.THREAD]
