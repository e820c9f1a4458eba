"""The timing of IEEE 802.15.4's unslotted CSMA/CA at 2.4 GHz, in symbols unless named otherwise."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.ranges import require_range

SYMBOL_MS = 0.016
BACKOFF_PERIOD = 20
SENSING = 8
TURNAROUND = 12
SYMBOLS_A_BYTE = 2
UNTIL_ACKNOWLEDGED = 34
WAIT_IN_VAIN = 54

MAX_BACKOFF_EXPONENT = 5
MAX_BACKOFFS = 4
"""How often an attempt backs off again from a busy channel before it gives the packet up."""

LONGEST_PACKET = 133
"""In bytes on the air: 127 and the physical layer's 6."""


@dataclass(frozen=True)
class Mac:
    """`processing_delay` is in ms a hop. With `max_retries` 0 there are no acknowledgements."""

    packet_error_rate: float = 0.01
    packet_bytes: int = 131
    processing_delay: float = 0.0
    max_retries: int = 3
    min_backoff_exponent: int = 3

    def __post_init__(self) -> None:
        require_range(self, "packet_error_rate", 0, 1)
        require_range(self, "packet_bytes", 1, 2047, whole=True)
        require_range(self, "processing_delay", 0)
        require_range(self, "max_retries", 0, 7, whole=True)
        require_range(self, "min_backoff_exponent", 0, 8, whole=True)

    @property
    def frame(self) -> int:
        return SYMBOLS_A_BYTE * self.packet_bytes

    @property
    def acknowledges(self) -> bool:
        return self.max_retries > 0

    @property
    def after_success(self) -> int:
        """From the end of a frame that arrived to the end of the hop."""
        return UNTIL_ACKNOWLEDGED if self.acknowledges else 0

    @property
    def after_failure(self) -> int:
        return WAIT_IN_VAIN if self.acknowledges else 0

    def backoff_choices(self, busy: int = 0) -> int:
        """A backoff is 0 to one less than this many periods, once `busy` sensings have failed."""
        highest = max(MAX_BACKOFF_EXPONENT, self.min_backoff_exponent)
        return 1 << min(self.min_backoff_exponent + busy, highest)
