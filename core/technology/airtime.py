"""How long a packet is on the air, in ms."""

from __future__ import annotations

import math
from dataclasses import dataclass

_SLOW_SYMBOL = 16.0  # ms; from here on a LoRa symbol carries two bits less, against drift


@dataclass(frozen=True)
class LoRa:
    """`bandwidth` is in kHz, `coding_rate` is 5 to 8 for 4/5 to 4/8, `preamble` is in symbols."""

    spreading_factor: int
    bandwidth: float
    coding_rate: int = 5
    preamble: int = 8

    @property
    def symbol(self) -> float:
        return (1 << self.spreading_factor) / self.bandwidth

    def airtime(self, payload_bytes: int) -> float:
        """After Semtech's AN1200.13, with a header and a checksum."""
        bits = 8 * payload_bytes - 4 * self.spreading_factor + 28 + 16
        block = 4 * (self.spreading_factor - 2 * (self.symbol >= _SLOW_SYMBOL))
        symbols = 8 + max(math.ceil(bits / block), 0) * self.coding_rate
        return round((self.preamble + 4.25 + symbols) * self.symbol, 9)

    def __str__(self) -> str:
        return f"SF{self.spreading_factor}, {self.bandwidth:g} kHz, 4/{self.coding_rate}"


@dataclass(frozen=True)
class FixedRate:
    """`bit_rate` is in kb/s. `framing` is the bytes of preamble and header before a payload."""

    bit_rate: float
    framing: int

    def airtime(self, payload_bytes: int) -> float:
        return round(8 * (self.framing + payload_bytes) / self.bit_rate, 9)

    def __str__(self) -> str:
        return f"{self.bit_rate:g} kb/s"
