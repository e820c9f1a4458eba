"""The one progress-and-cancel object that long work takes."""

from __future__ import annotations

import logging

from .errors import CancelledError

_log = logging.getLogger("relayplan")


class Progress:
    """Logs to the `relayplan` logger and never cancels. Subclass it to listen or to cancel."""

    def report(self, fraction: float) -> None:
        """Hear that `fraction` (0 to 1) of the work is done."""

    def info(self, text: str) -> None:
        _log.info("%s", text)

    def warn(self, text: str) -> None:
        _log.warning("%s", text)

    def improved(self, cost: float, lower_bound: float) -> None:
        """Hear that the best plan or the bound has moved."""

    def is_cancelled(self) -> bool:
        return False

    def check(self) -> None:
        """Raise `CancelledError` once the caller has cancelled."""
        if self.is_cancelled():
            raise CancelledError.by_user()

    def part(self, start: float, end: float) -> Progress:
        """A view whose 0 to 1 fills the span from `start` to `end` of this one."""
        return _Part(self, start, end)

    def silent(self) -> Progress:
        """A view that hears only the cancel, for trial runs whose news would bury the result."""
        return _Silent(self)


class _Silent(Progress):
    def __init__(self, whole: Progress) -> None:
        self._whole = whole

    def info(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()


class _Part(Progress):
    def __init__(self, whole: Progress, start: float, end: float) -> None:
        self._whole = whole
        self._start = start
        self._span = end - start

    def report(self, fraction: float) -> None:
        self._whole.report(self._start + self._span * min(max(fraction, 0.0), 1.0))

    def info(self, text: str) -> None:
        self._whole.info(text)

    def warn(self, text: str) -> None:
        self._whole.warn(text)

    def improved(self, cost: float, lower_bound: float) -> None:
        self._whole.improved(cost, lower_bound)

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()
