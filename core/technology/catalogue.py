"""The eight technologies in the four regions: each figure with its source.

Powers and duty cycles are the makers' defaults, not the law. A power is what a usual chip puts
into the antenna, which is often less than the region allows.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from . import sources as by
from .airtime import FixedRate, LoRa
from .profile import Access, Band, Currents, Profile, Region, Technology
from .sources import ASSUMED, Fact

_EUROPE, _AMERICA, _OCEANIA, _INDIA = Region
_NO_DUTY_CYCLE = Fact(1.0, ASSUMED)

_2400_MHZ = Band(
    frequency=Fact(2440, by.IEEE),
    tx_power=Fact(8, ASSUMED),
    duty_cycle=_NO_DUTY_CYCLE,
    modem=Fact(FixedRate(250, framing=6), by.IEEE),
    longest_packet=Fact(127, by.IEEE),
    currents=Fact(Currents(14.8, 4.6, 0.0015), ASSUMED),  # like an nRF52840
)
# The current asleep is our assumption.
_HART = replace(
    _2400_MHZ, tx_power=Fact(8, by.LTC5800), currents=Fact(Currents(9.7, 4.5, 0.0012), by.LTC5800)
)
_WI_SUN = Band(
    frequency=Fact(866, by.TEXAS),
    tx_power=Fact(14, ASSUMED),
    duty_cycle=_NO_DUTY_CYCLE,
    modem=Fact(FixedRate(50, framing=12), by.TEXAS),
    longest_packet=Fact(2047, by.IEEE),
    currents=Fact(Currents(24.9, 5.8, 0.00085), ASSUMED),  # like a CC1352R
)

_SX1262_POWER = Fact(22, by.SX1262)
_SX1262_CURRENTS = Fact(Currents(117.9, 4.6, 0.0006), by.SX1262)
_LORA_SENSITIVITY = Fact(
    {7: -123, 8: -126, 9: -129, 10: -132, 11: -134.5, 12: -137}, by.THINGS_NETWORK
)


def _rates(longest: Mapping[int, int], *bandwidths: float) -> dict[tuple[int, float], int]:
    return {(factor, width): size for width in bandwidths for factor, size in longest.items()}


# The regions' longest application payloads, and LoRaWAN's 13 bytes around them.
_WORLD_RATES = _rates({7: 255, 8: 255, 9: 128, 10: 64, 11: 64, 12: 64}, 125)
_DWELL_RATES = _rates({7: 255, 8: 138, 9: 66, 10: 24}, 125)
_ANY_LENGTH = dict.fromkeys(range(7, 13), 255)


def _lorawan(frequency: float, rates: Mapping[tuple[int, float], int], window: LoRa) -> Band:
    return Band(
        frequency=Fact(frequency, by.THINGS_NETWORK),
        tx_power=_SX1262_POWER,
        duty_cycle=Fact(1.0, by.THINGS_NETWORK),
        modem=Fact(LoRa(9, 125), ASSUMED),  # the slowest that takes 50 bytes in every region
        longest_packet=Fact(rates, by.LORAMAC),
        currents=_SX1262_CURRENTS,
        second_window=Fact(window, by.LORAMAC),
    )


_LORAWAN = {
    _EUROPE: replace(
        _lorawan(868.1, {**_WORLD_RATES, (7, 250): 255}, LoRa(12, 125)),
        tx_power=Fact(14, by.THINGS_NETWORK),  # 16 dBm EIRP, less a dipole's gain
        duty_cycle=Fact(0.01, by.THINGS_NETWORK),
        currents=Fact(Currents(89.3, 4.6, 0.0006), by.SX1262),
    ),
    _AMERICA: _lorawan(904.6, {**_DWELL_RATES, (8, 500): 255}, LoRa(12, 500)),
    _OCEANIA: _lorawan(917.5, {**_WORLD_RATES, (8, 500): 255}, LoRa(12, 500)),
    _INDIA: _lorawan(865.4, _WORLD_RATES, LoRa(10, 125)),
}


def _relayed(region: Region, wake_up: LoRa, modem: LoRa) -> Band:
    """`modem` reaches as far as the wake-up."""
    facts = Fact(wake_up, by.THINGS_STACK), Fact(modem, ASSUMED)
    return replace(_LORAWAN[region], wake_up=facts[0], modem=facts[1])


def _mesh(frequency: float, modem: LoRa, duty_cycle: float, widest: float, source: str) -> Band:
    widths = [width for width in (62.5, 125, 250, 500) if width <= widest]
    return Band(
        frequency=Fact(frequency, source),
        tx_power=_SX1262_POWER,
        duty_cycle=Fact(duty_cycle, source),
        modem=Fact(modem, source),
        longest_packet=Fact(_rates(_ANY_LENGTH, *widths), source),
        currents=_SX1262_CURRENTS,
    )


_LONG_FAST = LoRa(11, 250, preamble=16)

PROFILES = {
    Technology.ZIGBEE: Profile(
        Access.CSMA,
        dict.fromkeys(Region, _2400_MHZ),
        sensitivity=Fact(-100, ASSUMED),
        max_hops=Fact(30, by.SILICON_LABS),
        sensors_forward=Fact(True, by.SILICON_LABS),
        header=Fact(27, ASSUMED),
        acknowledgement=Fact(5, by.IEEE),
        children=Fact(6, by.SILICON_LABS),
        gateway_children=Fact(64, ASSUMED),  # a table of the largest size that the stack has
    ),
    Technology.THREAD: Profile(
        Access.CSMA,
        dict.fromkeys(Region, _2400_MHZ),
        sensitivity=Fact(-100, ASSUMED),
        max_hops=Fact(15, by.OPENTHREAD),
        sensors_forward=Fact(True, by.OPENTHREAD),
        header=Fact(27, ASSUMED),
        acknowledgement=Fact(5, by.IEEE),
        children=Fact(10, by.OPENTHREAD),
        gateway_children=Fact(511, by.OPENTHREAD),
        routers=Fact(32, by.OPENTHREAD),
    ),
    Technology.WIRELESSHART: Profile(
        Access.SLOTS,
        dict.fromkeys(Region, _HART),
        sensitivity=Fact(-93, ASSUMED),
        max_hops=Fact(8, ASSUMED),
        fast_hops=Fact((2, 2), by.EMERSON),
        sensors_forward=Fact(True, by.EMERSON),
        header=Fact(37, ASSUMED),
        acknowledgement=Fact(20, ASSUMED),
        gateway_devices=Fact({1: 12, 2: 25, 4: 50, 8: 100}, by.EMERSON_GATEWAY),
        neighbours=Fact(3, by.EMERSON),
        near_gateway=Fact(5, by.EMERSON),
        share_near_gateway=Fact(0.25, by.EMERSON),
    ),
    Technology.WI_SUN: Profile(
        Access.CSMA,
        {
            _EUROPE: replace(_WI_SUN, duty_cycle=Fact(0.01, ASSUMED)),
            _AMERICA: replace(_WI_SUN, frequency=Fact(915, by.TEXAS)),
            _OCEANIA: replace(_WI_SUN, frequency=Fact(921.5, ASSUMED)),
            _INDIA: replace(_WI_SUN, frequency=Fact(866, ASSUMED)),
        },
        sensitivity=Fact(-110, ASSUMED),
        max_hops=Fact(24, by.TEXAS),
        sensors_forward=Fact(True, by.TEXAS),
        header=Fact(40, ASSUMED),
        acknowledgement=Fact(40, ASSUMED),
        gateway_devices=Fact({0: 100}, by.TEXAS),
    ),
    Technology.LORAWAN: Profile(
        Access.ALOHA,
        _LORAWAN,
        sensitivity=_LORA_SENSITIVITY,
        max_hops=Fact(1, by.THINGS_NETWORK),
        sensors_forward=Fact(False, by.THINGS_NETWORK),
        header=Fact(12, by.LORAMAC),
    ),
    Technology.LORAWAN_RELAYS: Profile(
        Access.WAKE_ON_RADIO,
        {
            _EUROPE: _relayed(_EUROPE, LoRa(9, 125), LoRa(9, 125)),
            _AMERICA: _relayed(_AMERICA, LoRa(10, 500), LoRa(8, 125)),
            _OCEANIA: _relayed(_OCEANIA, LoRa(10, 500), LoRa(8, 125)),
            _INDIA: _relayed(_INDIA, LoRa(9, 125), LoRa(9, 125)),
        },
        sensitivity=_LORA_SENSITIVITY,
        max_hops=Fact(2, by.THINGS_STACK),
        sensors_forward=Fact(False, ASSUMED),
        header=Fact(12, by.LORAMAC),
        acknowledgement=Fact(7, by.LORA_BASICS),
        relay_devices=Fact(16, by.THINGS_STACK),
    ),
    Technology.MESHTASTIC: Profile(
        Access.FLOODING,
        {
            _EUROPE: _mesh(869.525, _LONG_FAST, 0.1, 250, by.MESHTASTIC_FIRMWARE),
            _AMERICA: _mesh(906.875, _LONG_FAST, 1, 500, by.MESHTASTIC_FIRMWARE),
            _OCEANIA: _mesh(919.875, _LONG_FAST, 1, 500, by.MESHTASTIC_FIRMWARE),
            _INDIA: _mesh(865.875, _LONG_FAST, 1, 500, by.MESHTASTIC_FIRMWARE),
        },
        # Its link budgets at 22 dBm. The table of its site planner is 8 dB more hopeful.
        sensitivity=Fact(
            {7: -124, 8: -126.5, 9: -129, 10: -131.5, 11: -134, 12: -136.5}, by.MESHTASTIC
        ),
        max_hops=Fact(4, by.MESHTASTIC),  # its hop limit of 3 counts the repeats
        most_repeats=Fact(7, by.MESHTASTIC),
        sensors_forward=Fact(True, by.MESHTASTIC),
        header=Fact(16, by.MESHTASTIC),
        channel_use=Fact(0.25, by.MESHTASTIC_FIRMWARE),
    ),
    Technology.MESHCORE: Profile(
        Access.FLOODING,
        {
            _EUROPE: _mesh(869.618, LoRa(8, 62.5, 5, 16), 0.5, 250, by.MESHCORE),
            _AMERICA: _mesh(910.525, LoRa(7, 62.5, 5, 16), 0.5, 500, by.MESHCORE),
            _OCEANIA: _mesh(916.575, LoRa(7, 62.5, 7, 16), 0.5, 500, by.MESHCORE_PRESETS),
            _INDIA: _mesh(866, LoRa(8, 62.5, 5, 16), 0.5, 500, ASSUMED),
        },
        sensitivity=_LORA_SENSITIVITY,
        max_hops=Fact(64, by.MESHCORE),
        sensors_forward=Fact(False, by.MESHCORE),
        header=Fact(2, by.MESHCORE),
        channel_use=Fact(0.25, ASSUMED),
        low_factor_preamble=Fact(32, by.MESHCORE),
    ),
}
