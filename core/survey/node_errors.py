"""What measured links say of their ends, passed on to the chances of those nodes' other links.

As in the sampled worlds, a link of chance p works where a (u + v) + b e is below the quantile of p.
The errors u and v of its ends and its own e are standard Gaussians, and 2 a² is the shared error.
"""

from __future__ import annotations

import numpy as np

from ..network.network import Links
from ..support.arrays import Bools, Floats, Ints

# No prediction is so sure that one measurement against it should count without bound.
_SUREST = 0.995


def updated_chances(links: Links, rows: Ints, worked: Bools, shared_error: float) -> Floats:
    """Every link's chance, given whether those at `rows` worked.

    Links that were measured before say nothing new, so one survey counts once.
    """
    from scipy.special import ndtr, ndtri

    chance = links.chance.copy()
    fresh = ~links.measured[rows]
    if not fresh.any() or not links.has_chances or not shared_error:
        return chance
    of_end, own = np.sqrt(shared_error / 2), np.sqrt(max(1 - shared_error, 0.05))
    rows, sign = rows[fresh], np.where(worked[fresh], 1.0, -1.0)
    quantile = ndtri(np.clip(chance[rows], 1 - _SUREST, _SUREST))
    size = int(links.ends.max()) + 1
    mean, variance = _posterior(links.ends[rows], sign * quantile / own, sign * of_end / own, size)
    others = np.flatnonzero(np.isin(links.ends, links.ends[rows]).any(axis=1) & ~links.measured)
    ends = links.ends[others]
    spread = np.sqrt(own**2 + of_end**2 * variance[ends].sum(axis=1))
    prior = ndtri(np.clip(chance[others], 1e-4, 1 - 1e-4))
    chance[others] = ndtr((prior - of_end * mean[ends].sum(axis=1)) / spread).round(4)
    return chance


def _posterior(ends: Ints, offset: Floats, weight: Floats, size: int) -> tuple[Floats, Floats]:
    """Each node's likeliest error and its variance, by Laplace's approximation.

    An observation has the likelihood Φ(`offset` - `weight` (u + v)).
    """
    from scipy.optimize import minimize
    from scipy.special import log_ndtr

    def by_node(values: Floats) -> Floats:
        return np.asarray(np.bincount(ends.ravel(), np.repeat(values, 2), size))

    def surprise(errors: Floats) -> tuple[Floats, Floats, Floats]:
        z = offset - weight * errors[ends].sum(axis=1)
        log_chance = log_ndtr(z)
        return z, log_chance, np.exp(-z * z / 2 - log_chance) / np.sqrt(2 * np.pi)

    def cost(errors: Floats) -> tuple[float, Floats]:
        _, log_chance, hazard = surprise(errors)
        return errors @ errors / 2 - log_chance.sum(), errors + by_node(weight * hazard)

    mean = minimize(cost, np.zeros(size), jac=True, method="L-BFGS-B").x
    z, _, hazard = surprise(mean)
    return mean, 1 / (1 + by_node(weight**2 * hazard * (hazard + z)))
