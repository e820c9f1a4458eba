"""Keeps an executor busy with short tasks: districts and bounds of large parts, and small parts.

A task takes all that it needs along and keeps nothing, so it can run in any process. It cannot
hear a cancel; the caller does, and leaves it to end by itself.
"""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...support.progress import Progress
from ..clock import Clock
from ..proof.directed.quick_bound import bound_by_ascent
from ..proof.prove import prove_further
from ..search.district import District
from ..search.incumbent import Incumbent, Work
from ..search.local_search import DISTRICT_RELAYS, districts, sweep_windows
from ..search.parts import InnerRoutes
from ..search.random import Random

# Most small parts are proven sooner than a task could be sent.
_LEAST_SECONDS = 0.3
_LONGEST_SECONDS = 4.0
_SECONDS_A_WAIT = 0.02
_WORK_A_WAIT = 100_000
_LEAST_DISTRICT_RELAYS = 40
_MOST_TASKS = 256


class _Task(NamedTuple):
    """`take` stays with the caller, for the result of `work(*arguments)`."""

    take: Callable[[Any], None]
    work: Callable[..., Any]
    arguments: tuple[Any, ...]


class Workers:
    """Does nothing without `clock.executor`. `search` runs a small part for so many seconds."""

    def __init__(
        self,
        incumbents: Sequence[Incumbent],
        clock: Clock,
        search: Callable[[Incumbent, float], Incumbent],
        is_small: Callable[[Incumbent], bool],
    ) -> None:
        self._clock = clock
        self._search = search
        self._running: dict[Future[tuple[Any, float]], _Task] = {}
        self._seeds = itertools.count(1)
        self._busy_seconds = 0.0
        self._sources = [
            (each, self._whole_tasks(each) if is_small(each) else self._district_tasks(each))
            for each in (incumbents if clock.executor else ())
        ]
        self._given = [0.0] * len(self._sources)

    def tend(self) -> None:
        """Take in what is finished, and give out more."""
        for future in [future for future in self._running if future.done()]:
            result, seconds = future.result()
            self._busy_seconds += seconds
            self._running.pop(future).take(result)
        if not self._sources or min(self._clock.elapsed, self._clock.remaining) < _LEAST_SECONDS:
            return
        if len(self._running) < self._wanted():
            unproven = [at for at, (each, _) in enumerate(self._sources) if not each.proven]
            if unproven:
                # The caller begins with the first parts.
                at = min(reversed(unproven), key=self._given.__getitem__)
                incumbent, tasks = self._sources[at]
                self._given[at] += 1 / len(incumbent.routes)
                self._submit(next(tasks))

    def close(self) -> None:
        for future in self._running:
            future.cancel()

    def improve(self) -> Work:
        """In place of a large part's search for plans, which is all in tasks."""
        while True:
            if len(self._running) >= self._wanted():
                wait(self._running, _SECONDS_A_WAIT, FIRST_COMPLETED)
            else:
                time.sleep(_SECONDS_A_WAIT / 10)
            yield _WORK_A_WAIT

    def prove(self, incumbent: Incumbent) -> Work:
        """In place of the proof of a large part with one route."""
        answers: list[tuple[float, bool]] = []
        self._submit(_Task(answers.append, _ascend, (copy(incumbent), self._clock.remaining)))
        while not answers:
            yield _WORK_A_WAIT
        bound, hops_bind = answers[0]
        incumbent.raise_bound(bound)
        yield from prove_further(incumbent, hops_bind, self._clock)

    def _wanted(self) -> int:
        """An executor does not say how many workers it has, but the work that they do shows it."""
        at_once = self._busy_seconds / max(self._clock.elapsed, 1e-3)
        return min(3 + math.floor(1.4 * at_once), _MOST_TASKS)

    def _submit(self, task: _Task) -> None:
        if self._clock.executor:
            self._running[self._clock.executor.submit(_timed, task.work, *task.arguments)] = task

    def _seconds(self, wanted: float) -> float:
        # It may have to wait for a worker, and what comes back late is lost.
        return min(wanted, _LONGEST_SECONDS, self._clock.remaining / 3)

    def _whole_tasks(self, incumbent: Incumbent) -> Iterator[_Task]:
        """Each starts from the best plan with another seed, and has longer than the last."""

        def take(found: Incumbent) -> None:
            incumbent.offer(found.relays, found.routes)
            incumbent.raise_bound(found.bound)

        for turn in itertools.count(1):
            away = copy(incumbent)
            away.problem = replace(away.problem, seed=away.problem.seed + next(self._seeds))
            yield _Task(take, self._search, (away, self._seconds(turn)))

    def _district_tasks(self, incumbent: Incumbent) -> Iterator[_Task]:
        seed = incumbent.problem.seed
        rng = Random(seed, 0)
        busy = np.zeros(incumbent.problem.size, dtype=bool)

        def take(district: District, plan: tuple[frozenset[int], InnerRoutes]) -> None:
            busy[district.region] = False
            district.take(*plan)

        for sweep in itertools.count():
            # Districts that are out together should leave room for the next.
            size = len(incumbent.relays) // (3 * self._wanted())
            size = min(max(size, _LEAST_DISTRICT_RELAYS), DISTRICT_RELAYS)
            for district, due in districts(incumbent, size, rng, busy):
                busy[district.region] = True
                own = Random(seed, 2, next(self._seeds))
                arguments = district.inner, due, sweep, own, self._seconds(math.inf)
                yield _Task(partial(take, district), _sweep, arguments)


def _timed(work: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    start = time.monotonic()
    return work(*arguments), time.monotonic() - start


def _sweep(
    inner: Incumbent, due: frozenset[int], sweep: int, rng: Random, seconds: float
) -> tuple[frozenset[int], InnerRoutes]:
    clock = Clock(seconds, Progress())
    for _ in sweep_windows(inner, due, sweep, rng):
        if clock.is_up():
            break
    return inner.relays, inner.routes


def _ascend(incumbent: Incumbent, seconds: float) -> tuple[float, bool]:
    ascent = bound_by_ascent(incumbent, Clock(seconds, Progress()))
    while True:
        try:
            next(ascent)
        except StopIteration as end:
            return incumbent.bound, end.value
