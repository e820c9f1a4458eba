"""A time limit and a cancel button as one question: must I stop?"""

from __future__ import annotations

import time
from concurrent.futures import Executor

from ..support.progress import Progress


class Clock:
    """`executor`, if there is one, may be given work for as long as this clock runs."""

    def __init__(
        self, seconds: float, progress: Progress, executor: Executor | None = None
    ) -> None:
        self.executor = executor
        self.progress = progress
        self.limit = seconds
        self._start = time.monotonic()

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._start

    @property
    def remaining(self) -> float:
        return 0.0 if self.progress.is_cancelled() else max(self.limit - self.elapsed, 0.0)

    def is_up(self) -> bool:
        return self.remaining <= 0

    def at_most(self, seconds: float) -> Clock:
        """A clock that starts now and ends after `seconds`, or with this one if that is sooner."""
        return Clock(min(seconds, self.remaining), self.progress, self.executor)

    def at_least(self, seconds: float) -> Clock:
        """A clock that starts now and ends with this one, or after `seconds` if that is later."""
        return Clock(max(seconds, self.remaining), self.progress, self.executor)

    def stage(self, start: float, end: float) -> Clock:
        """A clock that starts now and ends at the share `end` of this one's limit.

        Its progress fills this one's from `start` to `end`.
        """
        seconds = max(end * self.limit - self.elapsed, 0.0)
        return Clock(seconds, self.progress.part(start, end), self.executor)

    def report(self) -> None:
        """Show the share of the time that has passed as progress."""
        self.progress.report(min(self.elapsed / self.limit, 1.0) if self.limit else 1.0)
