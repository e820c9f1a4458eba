"""What the planner asks of a plan."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..network.network import Network
from ..support import defaults
from ..support.errors import InputError
from ..support.ranges import require_range
from ..support.translation import tr


class Method(IntEnum):
    BEST = 0
    SPTIRP = 1
    E_SPTIRP = 2
    DUMMY = 3
    NODE_CUT = 4
    EXHAUSTIVE = 5


@dataclass(frozen=True)
class Design:
    """`time_limit` is in seconds. `pinned` and `banned` hold node numbers of sites for sale.

    A pinned site is bought whether needed or not, and of several pinned options of one site, one.
    A banned site is never used. `budget` is the most that may be spent, `serve_share` the share of
    all sensors' value that is enough, and `min_neighbours` the fewest built nodes that each sensor
    and new relay links with.
    `confidence` is the least chance for each sensor, and `shared_error` the share of the variance
    of a link's error that belongs to its two ends.
    """

    max_hops: int = defaults.MAX_HOPS
    route_count: int = defaults.ROUTE_COUNT
    method: Method = Method.BEST
    time_limit: float = 60.0
    seed: int = defaults.SEED
    pinned: frozenset[int] = frozenset()
    banned: frozenset[int] = frozenset()
    confidence: float = 0.0
    shared_error: float = defaults.SHARED_ERROR
    budget: float | None = None
    serve_share: float = 1.0
    min_neighbours: int = 0

    def __post_init__(self) -> None:
        for name, least in (
            ("max_hops", 1),
            ("route_count", 1),
            ("seed", 0),
            ("min_neighbours", 0),
        ):
            require_range(self, name, least, whole=True)
        if math.isnan(self.time_limit) or self.time_limit < 0:
            raise InputError(
                tr("{setting} is {value}.").format(setting="TIME_LIMIT", value=self.time_limit),
                tr("Give a number of seconds, zero or more."),
            )
        require_range(self, "method", 0, max(Method), whole=True)
        object.__setattr__(self, "method", Method(self.method))
        if self.route_count > 1 and self.method in (Method.SPTIRP, Method.NODE_CUT):
            raise InputError(
                tr("METHOD {method} gives one route a sensor, but ROUTE_COUNT is {count}.").format(
                    method=int(self.method), count=self.route_count
                ),
                tr("Set ROUTE_COUNT to 1, or choose METHOD 0, 2, 3 or 5."),
            )
        for name in ("confidence", "shared_error", "serve_share"):
            require_range(self, name, 0, 1)
        if self.budget is not None:
            require_range(self, "budget", 0)
        self.require_best_method(self.limits)
        if self.confidence and self.method is not Method.BEST:
            raise InputError(
                tr("METHOD {method} knows nothing of chances, but CONFIDENCE is {value}.").format(
                    method=int(self.method), value=self.confidence
                ),
                tr("Choose METHOD 0, or set CONFIDENCE to 0."),
            )
        object.__setattr__(self, "pinned", frozenset(map(int, self.pinned)))
        object.__setattr__(self, "banned", frozenset(map(int, self.banned)))
        for node in sorted(self.pinned & self.banned)[:1]:
            raise InputError(
                tr("Node {node} is both pinned and banned.").format(node=node),
                tr("Take it out of PINNED or out of BANNED."),
            )

    @property
    def limits(self) -> list[str]:
        """Which of BUDGET, SERVE_SHARE and MIN_NEIGHBOURS are set."""
        given = {
            "BUDGET": self.budget is not None,
            "SERVE_SHARE": self.serve_share < 1,
            "MIN_NEIGHBOURS": self.min_neighbours > 0,
        }
        return [name for name, is_set in given.items() if is_set]

    def require_best_method(self, settings: list[str]) -> None:
        """Refuse these settings under any of the published methods."""
        if settings and self.method is not Method.BEST:
            raise InputError(
                tr("METHOD {method} cannot honour {settings}.").format(
                    method=int(self.method), settings=", ".join(settings)
                ),
                tr("Choose METHOD 0, or do without."),
            )


def require_chances(network: Network, design: Design) -> None:
    """Refuse a confidence on links that lack a chance."""
    links = network.links
    if design.confidence and not links.has_chances:
        row = next(row for row, chance in enumerate(links.chance) if not 0 <= chance <= 1)
        first, second = network.nodes.id[links.ends[row]]
        raise InputError(
            tr(
                "CONFIDENCE needs each link's chance, but that from node {first} to node {second} "
                "is {value}."
            ).format(first=first, second=second, value=links.chance[row]),
            tr(
                "Give every link a chance from 0 to 1, or run 'Build links' again, which works "
                "them out."
            ),
        )
