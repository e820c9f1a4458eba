"""Seeded random choices, cheap enough for an inner loop."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from ..routing.bits import members

_T = TypeVar("_T")


class Random:
    def __init__(self, *seed: int) -> None:
        self.generator = np.random.default_rng(seed)
        self._ready: list[float] = []

    def fraction(self) -> float:
        """A number from 0 up to, but not including, 1."""
        if not self._ready:
            self._ready = self.generator.random(512).tolist()
        return self._ready.pop()

    def choice(self, options: Sequence[_T]) -> _T:
        return options[int(self.fraction() * len(options))]

    def member(self, mask: int) -> int:
        return self.choice(members(mask))

    def shuffled(self, mask: int) -> list[int]:
        return sorted(members(mask), key=lambda _: self.fraction())
