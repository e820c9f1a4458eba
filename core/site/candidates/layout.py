"""How candidate sites are to be laid out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from numbers import Real

from ...support import defaults
from ...support.errors import InputError, LimitError
from ...support.ranges import require_range
from ...support.translation import tr

MAX_SITES = 1_000_000


class Pattern(IntEnum):
    GRID = 0
    RANDOM = 1
    ALONG_LINES = 2
    OBSTACLE_CORNERS = 3
    HIGH_POINTS = 4


@dataclass(frozen=True)
class Layout:
    """`spacing` and `range` are metres on the ground.

    `spacing` is that of the grid and along lines, and the least between high points. `count` is
    the number of random sites, and the most high points. Random sites without a count are as
    many as give a plan with `probability`, for `range`, `max_hops` and `route_count`.
    """

    pattern: Pattern = Pattern.GRID
    spacing: float = 30.0
    count: int | None = None
    seed: int = defaults.SEED
    range: float = defaults.RANGE
    max_hops: int = defaults.MAX_HOPS
    route_count: int = defaults.ROUTE_COUNT
    probability: float = 0.9

    def __post_init__(self) -> None:
        require_range(self, "pattern", 0, max(Pattern), whole=True)
        object.__setattr__(self, "pattern", Pattern(self.pattern))
        for name, below, remedy in (
            ("spacing", math.inf, tr("Give a number of metres above zero.")),
            ("range", math.inf, tr("Give a number of metres above zero.")),
            ("probability", 1, tr("Give a number above 0 and below 1.")),
        ):
            value = getattr(self, name)
            if not isinstance(value, Real) or not 0 < float(value) < below:
                problem = tr("{setting} is {value}.").format(setting=name.upper(), value=value)
                raise InputError(problem, remedy)
        for name, least in (("max_hops", 1), ("route_count", 1), ("seed", 0)):
            require_range(self, name, least, whole=True)
        if self.count is not None:
            require_range(self, "count", 1, whole=True)


def require_within_limit(count: float, remedy: str) -> None:
    if count > MAX_SITES:
        raise LimitError(
            tr("That would make about {count} sites; the limit is {limit}.").format(
                count=f"{count:,.0f}", limit=f"{MAX_SITES:,}"
            ),
            remedy,
        )
