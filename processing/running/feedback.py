"""The core's progress-and-cancel object on top of QGIS's feedback."""

from __future__ import annotations

from typing import Any

from ...core.support.progress import Progress


class FeedbackProgress(Progress):
    def __init__(self, feedback: Any) -> None:
        self._feedback = feedback

    def report(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def info(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self._feedback.pushWarning(text)

    def improved(self, cost: float, lower_bound: float) -> None:
        tell(self._feedback, "improved", cost, lower_bound)

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled() or tell(self._feedback, "wants_stop"))


def tell(feedback: Any, event: str, *values: object) -> Any:
    """Call the feedback's own method of that name, if it has one.

    The panel listens this way to `improved` and `planned`, and answers `wants_stop`: a cancel
    that QGIS does not see, and after which it therefore keeps the results.
    """
    listener = getattr(feedback, event, None)
    return None if listener is None else listener(*values)
