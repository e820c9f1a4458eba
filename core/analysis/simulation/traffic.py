"""What a simulation is asked to do, and what can become of a packet."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ...support.ranges import require_range


@dataclass(frozen=True)
class Traffic:
    """`rate` is packets a second from each sensor, `duration` seconds a run.

    `queue_size` is how many packets a node holds, the one being sent included.
    """

    rate: float = 0.1
    duration: float = 600.0
    runs: int = 10
    seed: int = 0
    queue_size: int = 16

    def __post_init__(self) -> None:
        require_range(self, "rate", 1e-6)
        # Up to here a float tells one symbol from the next with room to spare.
        require_range(self, "duration", 0.001, 1e9)
        require_range(self, "runs", 1, 1000, whole=True)
        require_range(self, "seed", 0, whole=True)
        require_range(self, "queue_size", 1, whole=True)


class Fate(IntEnum):
    """The lower-case names are fields of the result."""

    DELIVERED = 0
    QUEUED = 1
    """Still on its way when the run ended."""
    LINK_ERROR = 2
    """The last attempt on a hop was lost to noise."""
    COLLISION = 3
    """The last attempt on a hop met another frame at the receiver, or found it sending."""
    BUSY = 4
    """The channel was busy at every sensing of an attempt."""
    QUEUE_FULL = 5
