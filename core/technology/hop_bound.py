"""From a delay and a delivery target to a hop limit, for a packet that meets no other."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..radio.modulation import packet_error_rate
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.ranges import require_range
from ..support.translation import tr
from ..support.wording import number
from .mac import BACKOFF_PERIOD, SENSING, SYMBOL_MS, TURNAROUND, Mac

MOST_HOPS = 1000

# Every duration of the MAC is an even number of symbols, so delays are counted in pairs of them.
_TICK = 2
_TICK_MS = _TICK * SYMBOL_MS
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Target:
    """`max_delay` is in ms. `outage_probability` is the chance that a link is out altogether."""

    max_delay: float = 250.0
    delivery_probability: float = 0.9
    outage_probability: float = 0.0

    def __post_init__(self) -> None:
        require_range(self, "max_delay", 0)
        require_range(self, "delivery_probability", 0, 1)
        require_range(self, "outage_probability", 0, 1)


@dataclass(frozen=True)
class HopBound:
    """A route of `max_hops` hops. Delays are in ms, among the packets that arrive."""

    max_hops: int
    achieved_probability: float
    mean_delay: float
    delay_99: float


def with_snr(mac: Mac, snr: float) -> Mac:
    """The same MAC with the error rate that the standard's formula gives at `snr` dB."""
    return replace(mac, packet_error_rate=float(packet_error_rate(snr, mac.packet_bytes)))


def hop_bound(target: Target, mac: Mac | None = None, progress: Progress | None = None) -> HopBound:
    """The longest route that meets the target."""
    mac, progress = mac or Mac(), progress or Progress()
    best = route_figures(1, target, mac)
    if not _meets(best, target):
        raise _out_of_reach(best, target, mac)
    too_many = MOST_HOPS + 1
    while best.max_hops + 1 < too_many:
        progress.check()
        # Doubling first keeps the work in proportion to the answer.
        hops = min(2 * best.max_hops, (best.max_hops + too_many) // 2)
        figures = route_figures(hops, target, mac)
        best, too_many = (figures, too_many) if _meets(figures, target) else (best, hops)
    if best.max_hops == MOST_HOPS:
        text = tr("Even {hops} hops meet the target, so the search stopped there.")
        progress.warn(text.format(hops=MOST_HOPS))
    return best


def route_figures(hops: int, target: Target, mac: Mac) -> HopBound:
    """What a route of so many hops achieves, whether or not that meets the target."""
    hop = _hop_delay(mac)
    within = np.cumsum(_convolved(hop, hops))
    processing = hops * mac.processing_delay
    ticks = min((target.max_delay - processing) / _TICK_MS + 1e-6, len(within))
    if ticks < hops * np.flatnonzero(hop)[0]:
        on_time = 0.0
    elif ticks >= len(within) - 1:
        on_time = 1.0
    else:
        # Short of the longest delay nothing is certain, however the sum may round.
        on_time = min(float(within[math.floor(ticks)]), 1 - _ROUNDING)
    late = int(np.searchsorted(within, 0.99 - _ROUNDING))
    return HopBound(
        max_hops=hops,
        achieved_probability=_hop_delivery(target, mac) ** hops * on_time,
        mean_delay=hops * float(hop @ np.arange(len(hop))) * _TICK_MS + processing,
        delay_99=round(late * _TICK_MS + processing, 9),
    )


def _hop_delivery(target: Target, mac: Mac) -> float:
    dropped = mac.packet_error_rate ** (mac.max_retries + 1)
    return (1 - target.outage_probability) * (1 - dropped)


def _hop_delay(mac: Mac) -> Floats:
    """The chance of each delay in ticks over one hop, given that the packet arrives."""
    choices = mac.backoff_choices()
    backoffs = np.ones(1)
    ticks, chances = [], []
    for failures in range(mac.max_retries + 1 if mac.packet_error_rate else 1):
        backoffs = np.convolve(backoffs, np.full(choices, 1 / choices))
        sending = (failures + 1) * (SENSING + TURNAROUND + mac.frame)
        fixed = sending + failures * mac.after_failure + mac.after_success
        ticks.append((fixed + BACKOFF_PERIOD * np.arange(len(backoffs))) // _TICK)
        chances.append(backoffs * mac.packet_error_rate**failures)
    weights = np.bincount(np.concatenate(ticks), np.concatenate(chances))
    return np.asarray(weights / weights.sum())


def _convolved(hop: Floats, hops: int) -> Floats:
    length = hops * (len(hop) - 1) + 1
    size = 1 << length.bit_length()
    return np.asarray(np.fft.irfft(np.fft.rfft(hop, size) ** hops, size)[:length].clip(min=0))


def _meets(figures: HopBound, target: Target) -> bool:
    wanted = target.delivery_probability
    slack = _ROUNDING if wanted < 1 else 0
    return figures.achieved_probability > 0 and figures.achieved_probability >= wanted * (1 - slack)


def _out_of_reach(one_hop: HopBound, target: Target, mac: Mac) -> InputError:
    problem = tr(
        "Not even one hop meets the target. One hop delivers within {delay} ms with a probability "
        "of {achieved}, where {wanted} is asked; its mean delay is {mean} ms and its 99th "
        "percentile {late} ms."
    ).format(
        delay=number(target.max_delay, 3),
        achieved=number(one_hop.achieved_probability, 9),
        wanted=number(target.delivery_probability, 12),
        mean=number(one_hop.mean_delay),
        late=number(one_hop.delay_99),
    )
    if _hop_delivery(target, mac) < max(target.delivery_probability, _ROUNDING):
        remedy = tr(
            "No delay is long enough: lower DELIVERY_PROBABILITY, OUTAGE_PROBABILITY or the error "
            "rate, or raise MAX_RETRIES."
        )
    else:
        remedy = tr("Raise MAX_DELAY, or lower DELIVERY_PROBABILITY or PACKET_BYTES.")
    return InputError(problem, remedy)
