"""What there is to know of a technology. The figures are in `catalogue`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from ..support.translation import tr
from .airtime import FixedRate, LoRa
from .sources import Fact


class Technology(IntEnum):
    ZIGBEE = 0
    THREAD = 1
    WIRELESSHART = 2
    WI_SUN = 3
    LORAWAN = 4
    LORAWAN_RELAYS = 5
    MESHTASTIC = 6
    MESHCORE = 7

    @property
    def label(self) -> str:
        relayed = tr("LoRaWAN with relays")
        names = "Zigbee", "Thread", "WirelessHART", "Wi-SUN FAN", "LoRaWAN", relayed
        return (*names, "Meshtastic", "MeshCore")[self]


class Region(IntEnum):
    EUROPE = 0
    NORTH_AMERICA = 1
    AUSTRALIA_NEW_ZEALAND = 2
    INDIA = 3

    @property
    def label(self) -> str:
        far = tr("Australia and New Zealand")
        return (tr("Europe"), tr("North America"), far, tr("India"))[self]


class Access(Enum):
    """How nodes share the channel, which decides how long they listen."""

    CSMA = auto()
    SLOTS = auto()
    ALOHA = auto()
    WAKE_ON_RADIO = auto()
    FLOODING = auto()


class Currents(NamedTuple):
    """In mA."""

    tx: float
    rx: float
    sleep: float


@dataclass(frozen=True)
class Band:
    """A technology in one region, in MHz, dBm and bytes. `duty_cycle` is a share of the time.

    `longest_packet` is for LoRa a figure for each spreading factor and bandwidth that exists.
    `second_window` is the rate of LoRaWAN's second receive window, `wake_up` that of a relay's
    wake-on-radio channel.
    """

    frequency: Fact[float]
    tx_power: Fact[float]
    duty_cycle: Fact[float]
    modem: Fact[LoRa | FixedRate]
    longest_packet: Fact[int | Mapping[tuple[int, float], int]]
    currents: Fact[Currents]
    second_window: Fact[LoRa] | None = None
    wake_up: Fact[LoRa] | None = None


@dataclass(frozen=True)
class Profile:
    """A limit that is None does not exist.

    `sensitivity` is in dBm; for LoRa, by spreading factor at 125 kHz. `header` and
    `acknowledgement` are in bytes. `gateway_devices` gives the most sensors for each least
    interval in seconds. `children` and `gateway_children` count end devices that talk straight to
    the node. `channel_use` is the advised share of the time that a node hears or sends packets.
    """

    access: Access
    bands: Mapping[Region, Band]
    sensitivity: Fact[float | Mapping[int, float]]
    max_hops: Fact[int]
    sensors_forward: Fact[bool]
    header: Fact[int]
    acknowledgement: Fact[int] | None = None
    gateway_devices: Fact[Mapping[float, int]] | None = None
    relay_devices: Fact[int] | None = None
    children: Fact[int] | None = None
    gateway_children: Fact[int] | None = None
    routers: Fact[int] | None = None
    neighbours: Fact[int] | None = None
    near_gateway: Fact[int] | None = None
    share_near_gateway: Fact[float] | None = None
    fast_hops: Fact[tuple[float, int]] | None = None
    """Below so many seconds between packets, the hop limit is this."""
    most_repeats: Fact[int] | None = None
    """The highest hop limit that a user can set, where that counts the repeats."""
    channel_use: Fact[float] | None = None
    low_factor_preamble: Fact[int] | None = None
    """The symbols of the preamble at SF8 and below, where they differ."""
