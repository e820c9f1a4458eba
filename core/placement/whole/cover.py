"""A bound from first hops alone, which is sharp where many end devices are to be covered.

A sensor with no free node in range needs a site in range, or is left out at a price for its value.
That is a set cover. Its linear program is solved at prices that close in on the one that matters.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Ints
from ..proof.relaxation import Relaxation
from .problem import WholeProblem

_PRICES = 12
_STEPS_A_PRICE = 200


def cover_bounds(
    problem: WholeProblem, sensors: Ints, goal: float, price: float
) -> Iterator[tuple[float, float]]:
    """Prices of value, each with a bound on a plan's cost plus the price of whom it leaves out."""
    plain, worth = problem.plain, problem.worth
    is_onward = problem.passes & (problem.depths < plain.max_hops)
    lone = sensors[(plain.graph @ (is_onward & (plain.cost == 0)))[sensors] == 0]
    if not len(lone):
        return
    # A sensor's own column says that it is left out.
    relaxation = Relaxation(plain.cost)
    for sensor in lone.tolist():
        near = plain.neighbours(sensor)
        relaxation.add(np.append(near[is_onward[near]], sensor), 1)
    spare, factor, was_low = worth[sensors].sum() - goal, 2.0, None
    for _ in range(_PRICES):
        relaxation.cost, relaxation.bound = plain.cost + price * worth, 0.0
        for _ in relaxation.iterate(_STEPS_A_PRICE):
            yield price, relaxation.bound
        share = relaxation.share
        is_low = worth @ share > spare and plain.cost @ share < problem.terms.budget
        factor = factor if was_low in (None, is_low) else factor**0.5
        price, was_low = price * factor if is_low else price / factor, is_low
