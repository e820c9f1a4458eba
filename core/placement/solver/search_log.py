"""Tells the user how the plan and the bound move, without flooding the log."""

from __future__ import annotations

from collections.abc import Sequence

from ...support.translation import tr
from ..clock import Clock
from ..search.incumbent import Incumbent

_SECONDS_A_LOOK = 0.2


class SearchLog:
    def __init__(self, incumbents: Sequence[Incumbent], fixed_cost: float, clock: Clock) -> None:
        self._incumbents = incumbents
        self._fixed_cost = fixed_cost
        self._clock = clock
        self._shown = self._logged = (-1.0, -1.0)
        self._next_look = self._next_line = 0.0
        self.update()

    def update(self) -> None:
        now = self._clock.elapsed
        if now < self._next_look:
            return
        self._next_look = now + _SECONDS_A_LOOK
        self._clock.report()
        figures = (
            self._fixed_cost + sum(incumbent.cost for incumbent in self._incumbents),
            self._fixed_cost + sum(incumbent.proven_bound for incumbent in self._incumbents),
        )
        if figures != self._shown:
            self._shown = figures
            self._clock.progress.improved(*figures)
        if figures != self._logged and now >= self._next_line:
            # Lines thin out as the run goes on.
            self._logged, self._next_line = figures, 1.2 * now
            self._clock.progress.info(
                tr(
                    "After {seconds:.1f} s: best plan {cost:.10g}, lower bound {bound:.10g}."
                ).format(seconds=now, cost=figures[0], bound=figures[1])
            )

    def close(self) -> None:
        self._next_look = self._next_line = 0.0
        self.update()
