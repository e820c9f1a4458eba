"""How many random sites make a plan likely, by the study's bound."""

from __future__ import annotations

import math

from ...support.defaults import DELTA, EPSILON
from ...support.ranges import require_positive, require_shares


def candidates_for_feasibility(
    area: float,
    reach: float,
    max_hops: int,
    route_count: int = 1,
    *,
    epsilon: float = EPSILON,
    delta: float = DELTA,
    quadrants: int = 1,
) -> int:
    """How many random candidates on `area` (m²) give a plan with probability `1 - delta`.

    Links are at most `reach` metres long, over open ground. The sensors fill `quadrants` quarters
    of the disc round the base: 1 for the study's base in a corner, 4 for a base in the middle.
    The count is sufficient, and far from necessary.
    """
    require_positive(area=area, reach=reach, max_hops=max_hops)
    require_positive(route_count=route_count, quadrants=quadrants)
    require_shares(epsilon=epsilon, delta=delta)
    # The p and q that make a strip largest, given p - q = 1 - epsilon.
    p = (1 - epsilon + math.sqrt((1 - epsilon) ** 2 + 8)) / 4
    length, width = p - (1 - epsilon), math.sqrt(1 - p * p)
    strips = math.ceil(quadrants * math.pi * max_hops / (2 * width)) * (max_hops - 1)
    if not strips:
        return 0
    share = min(length * width * reach**2 / area, 1.0)

    def suffices(count: int) -> bool:
        return strips * _chance_of_fewer(route_count, count, share) <= delta

    too_few, enough = route_count - 1, route_count
    while not suffices(enough):
        too_few, enough = enough, 2 * enough
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        too_few, enough = (too_few, middle) if suffices(middle) else (middle, enough)
    return enough


def _chance_of_fewer(wanted: int, count: int, share: float) -> float:
    """The study's ceiling on the chance that under `wanted` of `count` points fall in a strip."""
    logarithms = (
        math.log(math.comb(count, inside)) + inside * math.log(share) - (count - inside) * share
        for inside in range(wanted)
    )
    return sum(math.exp(min(logarithm, 0.0)) for logarithm in logarithms)
