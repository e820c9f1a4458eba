"""How long a node's radio sends and listens, and what that takes from a battery.

The timings here are our assumptions. docs/methods/technologies.md gives the reasons.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from .airtime import LoRa
from .deployment import Deployment
from .profile import Access

HOURS_A_YEAR = 365.25 * 24
RELAY_WRAPPING = 19
"""The bytes that a LoRaWAN relay puts around a packet: its own 13, and 6 on how it was heard."""

_BACKOFF = 5.0  # ms awake around a packet: backing off, sensing, asking the parent for news
_SLOT = 10.0  # ms
_SLOT_START = 2.0  # ms awake in a slot before sending and until the acknowledgement
_GUARD = 2.2  # ms of listening in a slot in which nothing comes; half of it if something does
_IDLE_SLOTS = 2  # a second, which stand for all of a slotted network's upkeep
_WINDOW = 6  # symbols of listening in each of LoRaWAN's two receive windows
_SCAN, _SCAN_PERIOD = 2, 1000.0  # a relay listens for so many symbols, every so many ms
_WAKE_UP_BYTES = 15
_DRIFT = 80e-6  # between two clocks of 20 ppm, either way: what a wake-up's preamble must span


class Activity(NamedTuple):
    """ms for one packet. `busy` is how long the radio can do nothing else."""

    send: float
    listen: float
    busy: float


@dataclass(frozen=True)
class Use:
    """Shares of the time."""

    duty: float
    listening: float
    busy: float


class RadioTime:
    """`own` is for a node's own packet, `carried` for one that it passes on, `received` for one
    that reaches it as a base station, and `relayed` for its own if a relay is to pass it on.

    `idle` is the share of the time that a node listens because it may have to forward.
    """

    def __init__(self, deployment: Deployment) -> None:
        self._deployment = deployment
        self._currents = deployment.currents
        profile, modem, packet = deployment.profile, deployment.modem, deployment.airtime
        reply_bytes = profile.acknowledgement.value if profile.acknowledgement else 0
        reply = modem.airtime(reply_bytes) if reply_bytes else 0.0
        self.idle = 1.0
        if profile.access is Access.SLOTS:
            self.own = Activity(packet, _SLOT_START + reply, _SLOT)
            self.received = Activity(reply, _GUARD / 2 + packet, _SLOT)
            self.idle = _IDLE_SLOTS * _GUARD / 1000
        elif (window := deployment.band.second_window) and isinstance(modem, LoRa):
            self.own = _activity(packet, _WINDOW * (modem.symbol + window.value.symbol))
            # A gateway hears many packets at once.
            self.received = _activity(0, 0)
        else:
            self.own = _activity(packet, _BACKOFF + reply)
            self.received = _activity(reply, packet)
        self.carried, self.relayed = _sum(self.received, self.own), self.own
        if wake_up := deployment.band.wake_up:
            self._add_wake_up(wake_up.value, reply_bytes)

    def _add_wake_up(self, channel: LoRa, reply_bytes: int) -> None:
        deployment, windows = self._deployment, self.own.listen
        preamble = min(_DRIFT * 1000 * deployment.report_interval, _SCAN_PERIOD)
        call, reply = preamble + channel.airtime(_WAKE_UP_BYTES), channel.airtime(reply_bytes)
        onward = deployment.modem.airtime(deployment.payload_bytes + RELAY_WRAPPING)
        self.relayed = _sum(self.own, _activity(call, reply))
        self.carried = _activity(reply + onward, call + deployment.airtime + windows)
        self.idle = _SCAN * channel.symbol / _SCAN_PERIOD

    def use(self, own: Activity | None, load: float, *, routes: bool) -> Use:
        """Of a sensor, or with `own` None of a relay. A node that `routes` listens for others."""
        work = self._shares(own or _activity(0, 0), self.carried, load)
        is_slotted = self._deployment.profile.access is Access.SLOTS
        listening = work.listening + (self.idle if routes or is_slotted else 0)
        return Use(work.duty, max(min(listening, 1 - work.duty), 0), work.busy)

    def base_use(self, load: float) -> Use:
        return self._shares(_activity(0, 0), self.received, load)

    def _shares(self, own: Activity, each: Activity, load: float) -> Use:
        interval = 1000 * self._deployment.report_interval
        return Use(*((once + load * more) / interval for once, more in zip(own, each)))

    def current(self, use: Use) -> float:
        """The mean, in mA."""
        currents, sending = self._currents, min(use.duty, 1)
        asleep = 1 - sending - use.listening
        return currents.tx * sending + currents.rx * use.listening + currents.sleep * asleep

    def life(self, use: Use, battery: float | None) -> float:
        """In years, on so many mAh; infinite on mains."""
        return math.inf if battery is None else battery / self.current(use) / HOURS_A_YEAR


def _activity(send: float, listen: float) -> Activity:
    return Activity(send, listen, send + listen)


def _sum(first: Activity, second: Activity) -> Activity:
    return Activity(*(one + other for one, other in zip(first, second)))
