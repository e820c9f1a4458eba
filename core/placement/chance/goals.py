"""What the search wants for each sensor, and what falling short of it is worth in relays."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ...support.arrays import Floats
from ..routing.bits import count

# A sensor that cannot reach the confidence is brought this near to its best, by relays that each
# gain at least _WORTH_A_RELAY.
_NEAR_ENOUGH = 0.01
_WORTH_A_RELAY = 0.015
# Among plans of one cost, this much chance, summed over the sensors, counts as a relay would.
_SLACK_A_RELAY = 1.0
_STRANDED = 1e4


class Goals:
    """Counts are of the search's `worlds`. `at_best` holds each sensor's with every site built.

    The sensors in `needed` can reach that chance, and must. With no confidence there are none of
    those, and only the sum of the chances counts.
    """

    def __init__(
        self, at_best: Mapping[int, int], worlds: int, confidence: float, needed: float
    ) -> None:
        self.at_best = at_best
        self._worlds = worlds
        self.needed: dict[int, float] = {}
        self.wanted = dict.fromkeys(at_best, 0)
        for sensor, served in at_best.items() if confidence else ():
            best = count(served) / worlds
            if best >= confidence:
                self.needed[sensor] = min(needed, (confidence + best) / 2)
            goal = self.needed.get(sensor, best - _NEAR_ENOUGH)
            self.wanted[sensor] = math.ceil(goal * worlds)

    def is_short(self, sensor: int, served: int) -> bool:
        return not served & 1 or count(served) < self.wanted[sensor]

    def fails(self, sensor: int, served: int) -> bool:
        """Whether no plan may leave the sensor so."""
        return self.is_short(sensor, served) if sensor in self.needed else not served & 1

    def penalty(self, sensor: int, served: int) -> float:
        have = count(served)
        short = max(self.wanted[sensor] - have, 0) / _WORTH_A_RELAY
        return (short - have / _SLACK_A_RELAY) / self._worlds + (0 if served & 1 else _STRANDED)

    def is_barely_attainable(self, sensor: int) -> bool:
        """Whether even with every site built it fails over half as often as it may."""
        return 1 - count(self.at_best[sensor]) / self._worlds > (1 - self.needed[sensor]) / 2

    def give_up(self, sensor: int) -> None:
        self.needed.pop(sensor, None)

    def correct(self, served: Mapping[int, int], validated: Floats) -> None:
        """Ask more of the sensors that the search's worlds flatter, and less of the others."""
        for sensor, needed in self.needed.items():
            have = count(served[sensor])
            lacking = math.ceil((needed - validated[sensor]) * self._worlds)
            self.wanted[sensor] = min(have + lacking, count(self.at_best[sensor]))
