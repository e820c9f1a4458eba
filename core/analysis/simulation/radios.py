"""One run of the simulation. Time is in symbols.

Each activity is a generator that yields the time at which it wants to go on, and a heap wakes
them in order.
"""

from __future__ import annotations

import heapq
import itertools
import math
from array import array
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.progress import Progress
from ...technology.mac import BACKOFF_PERIOD, MAX_BACKOFFS, SENSING, SYMBOL_MS, TURNAROUND, Mac
from .traffic import Fate, Traffic

_SYMBOLS_A_SECOND = 1000 / SYMBOL_MS
_EVENTS_BETWEEN_CHECKS = 20_000


@dataclass(frozen=True)
class Layout:
    """Radios are numbered from 0. `errors` has the error rate of each hop of each route."""

    hears: Sequence[Sequence[int]]
    routes: Sequence[Sequence[int]]
    errors: Sequence[Sequence[float]]


@dataclass(frozen=True, eq=False)
class Run:
    """For each route: packets sent, a count of each `Fate`, and the delivered ones' delays (ms)."""

    sent: Ints
    fates: Ints
    delays: Sequence[Floats]


def run_once(
    layout: Layout, mac: Mac, traffic: Traffic, number: int, progress: Progress | None = None
) -> Run:
    """Run `number` has random numbers of its own, whichever process makes it."""
    generator = np.random.default_rng([traffic.seed, number])
    return _Simulation(layout, mac, traffic, generator).run(progress or Progress())


class _Radio:
    """Its latest frame is on the air from `start` to `end`; the one before ended at `earlier`."""

    __slots__ = ("earlier", "end", "hears", "queue", "start")

    def __init__(self) -> None:
        self.hears: list[_Radio] = []
        self.queue: deque[_Packet] = deque()
        self.start = self.end = self.earlier = -math.inf

    def transmit(self, start: float, end: float) -> None:
        """Called a turnaround before `start`, from when on the radio is deaf."""
        self.earlier, self.start, self.end = self.end, start, end

    def is_disturbed(self, since: float, now: float, but: _Radio | None = None) -> bool:
        """Whether between two times it was deaf, or heard anyone `but` this sender."""
        for other in self.hears:
            overlaps = other.end > since and (other.start < now or other.earlier > since)
            if overlaps and other is not but:
                return True
        return self.end > since


class _Packet:
    __slots__ = ("born", "hop", "route")

    def __init__(self, route: int, born: float) -> None:
        self.route, self.born, self.hop = route, born, 0


class _Simulation:
    def __init__(
        self, layout: Layout, mac: Mac, traffic: Traffic, generator: np.random.Generator
    ) -> None:
        self._mac, self._traffic = mac, traffic
        radios = [_Radio() for _ in layout.hears]
        for radio, heard in zip(radios, layout.hears):
            radio.hears = [radios[other] for other in heard]
        self._routes = [[radios[node] for node in route] for route in layout.routes]
        self._errors = layout.errors
        self._choices = [mac.backoff_choices(busy) for busy in range(MAX_BACKOFFS + 1)]
        blocks = (generator.random(4096).tolist() for _ in itertools.count())
        self._uniform: Iterator[float] = itertools.chain.from_iterable(blocks)
        self._order = itertools.count()
        self._waiting: list[tuple[float, int, Iterator[float]]] = []
        self._under_way: set[_Packet] = set()
        self._sent = [0] * len(layout.routes)
        self._fates = [[0] * len(Fate) for _ in layout.routes]
        self._delays = [array("d") for _ in layout.routes]

    def run(self, progress: Progress) -> Run:
        end = self._traffic.duration * _SYMBOLS_A_SECOND
        waiting, order = self._waiting, self._order
        self._begin(0.0, self._arrivals())
        for events in itertools.count():
            now, _, activity = heapq.heappop(waiting)
            if now >= end:
                break
            if not events % _EVENTS_BETWEEN_CHECKS:
                progress.check()
                progress.report(now / end)
            if (wake := next(activity, None)) is not None:
                heapq.heappush(waiting, (wake, next(order), activity))
        for packet in list(self._under_way):
            self._settle(packet, Fate.QUEUED)
        delays = [np.array(own) * SYMBOL_MS for own in self._delays]
        return Run(np.array(self._sent), np.array(self._fates), delays)

    def _begin(self, time: float, activity: Iterator[float]) -> None:
        heapq.heappush(self._waiting, (time, next(self._order), activity))

    def _arrivals(self) -> Iterator[float]:
        """The sensors' Poisson streams as one, each packet of which goes to a random sensor."""
        count = len(self._routes)
        mean_gap = _SYMBOLS_A_SECOND / (self._traffic.rate * count)
        now = 0.0
        while True:
            now -= mean_gap * math.log1p(-next(self._uniform))
            yield now
            packet = _Packet(int(next(self._uniform) * count), now)
            self._sent[packet.route] += 1
            self._under_way.add(packet)
            self._begin(now, self._take(packet, now))

    def _take(self, packet: _Packet, now: float) -> Iterator[float]:
        """A packet reaches a node. If that was idle, it sends until its queue is empty."""
        route = self._routes[packet.route]
        queue = route[packet.hop].queue
        if packet.hop == len(route) - 1:
            self._delays[packet.route].append(now - packet.born)
            self._settle(packet, Fate.DELIVERED)
        elif len(queue) >= self._traffic.queue_size:
            self._settle(packet, Fate.QUEUE_FULL)
        else:
            queue.append(packet)
            if len(queue) == 1:
                while queue:
                    now = yield from self._send(queue[0], now)
                    queue.popleft()

    def _send(self, packet: _Packet, now: float) -> Generator[float, None, float]:
        """One hop with its retries. Returns the time at which the sender is free again."""
        mac, hop = self._mac, packet.hop
        sender, receiver = self._routes[packet.route][hop : hop + 2]
        for _ in range(mac.max_retries + 1):
            for choices in self._choices:
                start = now + BACKOFF_PERIOD * int(next(self._uniform) * choices)
                now = start + SENSING
                yield now
                if not sender.is_disturbed(start, now):
                    break
            else:
                fate = Fate.BUSY
                break
            start = now + TURNAROUND
            now = start + mac.frame
            sender.transmit(start, now)
            yield now
            if receiver.is_disturbed(start, now, sender):
                fate = Fate.COLLISION
            elif next(self._uniform) < self._errors[packet.route][hop]:
                fate = Fate.LINK_ERROR
            elif (yield from self._receive(packet, hop, now)):
                return now + mac.after_success
            now += mac.after_failure
            yield now
        # If only acknowledgements were lost, the packet has gone on and a mere copy is given up.
        if packet.hop == hop:
            self._settle(packet, fate)
        return now

    def _receive(self, packet: _Packet, hop: int, now: float) -> Generator[float, None, bool]:
        """A frame has arrived whole. Returns whether its sender is content."""
        sender, receiver = self._routes[packet.route][hop : hop + 2]
        start, end = now + TURNAROUND, now + self._mac.after_success
        if packet.hop == hop:  # Otherwise it is a repeat, which is acknowledged and discarded.
            packet.hop += 1
            ready = end + self._mac.processing_delay / SYMBOL_MS
            self._begin(ready, self._take(packet, ready))
        if not self._mac.acknowledges:
            return True
        receiver.transmit(start, end)
        yield end
        return not sender.is_disturbed(start, end, receiver)

    def _settle(self, packet: _Packet, fate: Fate) -> None:
        self._under_way.remove(packet)
        self._fates[packet.route][fate] += 1
