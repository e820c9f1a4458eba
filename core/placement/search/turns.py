"""Two searches share one thread by the effort that they count."""

from __future__ import annotations

from collections.abc import Callable

from .incumbent import Work


def in_turns(first: Work, second: Work, odds: Callable[[], float], head_start: int = 0) -> Work:
    """The second gets `odds()` times the effort of the first. When one ends, the other goes on."""
    lead = float(-head_start)
    while (work := next(second if lead > 0 else first, None)) is not None:
        lead += -(work + 1) / odds() if lead > 0 else work + 1
        yield work
    yield from first if lead > 0 else second
