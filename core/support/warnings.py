"""Keeps a run's warnings, so that they stand beside its result and not only in its log."""

from __future__ import annotations

from collections.abc import Iterable

from .progress import Progress
from .translation import tr


class Minor(str):
    """A warning that casts no doubt on the result: `progress.warn(Minor(text))`."""


class Doubt(str):
    """A sentence of a verdict that repeats a warning."""

    @classmethod
    def of(cls, warning: str) -> Doubt:
        return cls(tr("Warning: {text}").format(text=warning))


def doubts_among(warnings: Iterable[str]) -> tuple[str, ...]:
    return tuple(text for text in warnings if not isinstance(text, Minor))


class WarningLog(Progress):
    """Passes everything on to `progress`, each warning once and as one line.

    `earlier` are the doubts of the steps before, which were reported then.
    """

    def __init__(self, progress: Progress | None, earlier: Iterable[str] = ()) -> None:
        self._progress = progress or Progress()
        self.warnings = list(earlier)

    @property
    def doubts(self) -> tuple[str, ...]:
        """The warnings that bear on the result."""
        return doubts_among(self.warnings)

    def warn(self, text: str) -> None:
        lines = text.splitlines()
        line = text if lines == [text] else type(text)(" ".join(lines))
        if line not in self.warnings:
            self.warnings.append(line)
            self._progress.warn(line)

    def report(self, fraction: float) -> None:
        self._progress.report(fraction)

    def info(self, text: str) -> None:
        self._progress.info(text)

    def improved(self, cost: float, lower_bound: float) -> None:
        self._progress.improved(cost, lower_bound)

    def is_cancelled(self) -> bool:
        return self._progress.is_cancelled()
