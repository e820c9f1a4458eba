"""The study's guarantees as functions.

The average-case results hold for random sites: candidates uniform over an area with the base in a
corner, and sensors uniform within `(1 - epsilon) * max_hops * reach` of the base. `delta` is the
accepted probability that such a site has no plan.
"""

from __future__ import annotations

import math

from ...support.defaults import DELTA, EPSILON
from ...support.ranges import require_positive, require_shares


def worst_case_ratio(sensors: int, candidates: int, max_hops: int, route_count: int = 1) -> float:
    """The most times the optimum that SPTiRP, or for more routes E-SPTiRP, can buy.

    For more than one route it holds only where one route already needs a relay.
    """
    require_positive(
        sensors=sensors, candidates=candidates, max_hops=max_hops, route_count=route_count
    )
    by_candidates = candidates - 1 if route_count == 1 else candidates / route_count
    return max(min(sensors * (max_hops - 1), by_candidates), 1)


def average_case_ratio(
    sensors: int,
    max_hops: int,
    route_count: int = 1,
    *,
    epsilon: float = EPSILON,
    delta: float = DELTA,
) -> float:
    """A ceiling on mean relays bought over mean optimum; infinite where the study has none."""
    require_positive(sensors=sensors, max_hops=max_hops, route_count=route_count)
    require_shares(epsilon=epsilon, delta=delta)
    least = _least_mean_optimum(sensors, max_hops, epsilon, delta) + route_count - 1
    if least <= 0:
        return math.inf
    if route_count == 1:
        return _most_mean_relays(sensors, max_hops, epsilon, delta) / least
    return sensors * route_count * (max_hops - 1) / least


def _most_mean_relays(sensors: int, hops: int, epsilon: float, delta: float) -> float:
    """Lemma 1: no more relays than the shortest path tree holds."""
    inner_rings = 1 / (1 - epsilon) ** 2 + sum(ring**2 for ring in range(2, hops))
    return sensors * (hops - inner_rings / hops**2 - 1 + delta * (hops - 1))


def _least_mean_optimum(sensors: int, hops: int, epsilon: float, delta: float) -> float:
    """Lemma 2: a sensor in the outermost ring needs a relay in each lens that holds no sensor."""
    radius = (1 - epsilon) * hops
    if radius <= hops - 1:
        return 0.0
    outermost_occupied = 1 - ((hops - 1) / radius) ** (2 * sensors)
    empty_lenses = sum(
        (1 - min(lens, hops - lens) ** 2 / 3 / radius**2) ** (sensors - 1)
        for lens in range(1, hops)
    )
    return outermost_occupied * (1 - delta) * empty_lenses
