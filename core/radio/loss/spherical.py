"""The delta of delta-Bullington, after ITU-R P.1812 (4.3.2 to 4.3.4).

Bullington's one knife edge loses too little over rounded ground. The method adds what a smooth
earth, fitted to the profile, loses beyond Bullington's figure for that same smooth earth.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.paths import EARTH_RADIUS
from ...paths.pieces import GroundProfile
from ...support.arrays import Floats, clamped
from ..presets import LIGHT_SPEED
from .diffraction import Horizon

_LAND, _SEA = (22.0, 0.003), (80.0, 5.0)  # relative permittivity, and S/m
_DB = 10 / np.log(10)  # times a natural logarithm, which takes half the time of a common one
_LEAST = 0.01  # metres, of height and of length; the formulas divide by both


@dataclass(frozen=True)
class SmoothEarth:
    """`frequency` is in MHz and `radius` in metres. `sea` is the share of the path over sea."""

    frequency: float
    radius: float = EARTH_RADIUS
    vertical: bool = True
    sea: float = 0.0

    def delta(self, length: Floats, heights: Floats) -> Floats:
        """dB for each path. Here and below, `heights` has a row for each end."""
        delta = self.loss(length, heights)
        lossy = np.flatnonzero(delta > 0)
        delta[lossy] -= self.bullington(length[lossy], heights[:, lossy])
        return np.asarray(np.maximum(delta, 0))

    def effective_heights(self, ground: GroundProfile, length: Floats, heights: Floats) -> Floats:
        """Above the least-squares line through the ground, lowered for what obstructs the path."""
        (areas, moments), angles, peak = ground.trend(self._bulge(length))
        line = np.array([4 * areas - 6 * moments, 6 * moments - 2 * areas])
        lowering = np.maximum(peak, 0) * angles / np.maximum(angles.sum(axis=0), 1e-300)
        return np.asarray(np.maximum(lowering - line, heights))

    def bullington(self, length: Floats, heights: Floats) -> Floats:
        """dB by Bullington's method over this earth."""
        bulge, roots = self._bulge(length), np.sqrt(np.maximum(heights, 0))
        blocked = np.sqrt(bulge) > roots.sum(axis=0)
        near, far = blocked * np.maximum((np.sqrt(bulge) - roots) ** 2 - roots[::-1] ** 2, 0)
        # The earth is deepest in the Fresnel zone at the point of reflection.
        height, shares = self._reflection(np.maximum(length, _LEAST), np.maximum(heights, _LEAST))
        closest = np.where(blocked, 0, np.minimum(-height / np.sqrt(shares), 0))
        return Horizon(near, far, closest).loss(length, LIGHT_SPEED / self.frequency)

    def loss(self, length: Floats, heights: Floats) -> Floats:
        """dB of spherical-earth diffraction, which between low antennas is the two-ray loss."""
        length, heights = np.maximum(length, _LEAST), np.maximum(heights, _LEAST)
        grazing_radius = (length / np.sqrt(heights).sum(axis=0)) ** 2 / 2
        # Past the horizon the first term stands as it is, on the true radius.
        within = grazing_radius < self.radius
        loss = np.where(within, np.maximum(1 - self._clearance(length, heights), 0), 1)
        rows = np.flatnonzero(loss)
        paths = length[rows], heights[:, rows], np.minimum(grazing_radius[rows], self.radius)
        first_term = (1 - self.sea) * self._first_term(*paths, *_LAND)
        if self.sea:
            first_term += self.sea * self._first_term(*paths, *_SEA)
        loss[rows] *= np.maximum(first_term, 0)
        return loss

    def _bulge(self, length: Floats) -> Floats:
        return np.asarray(length**2 / (2 * self.radius))

    def _clearance(self, length: Floats, heights: Floats) -> Floats:
        """The ray's height at the point of reflection, over the height that costs nothing."""
        height, shares = self._reflection(length, heights)
        return np.asarray(
            height / (0.552 * np.sqrt(shares * length * LIGHT_SPEED / self.frequency))
        )

    def _reflection(self, length: Floats, heights: Floats) -> tuple[Floats, Floats]:
        """The ray's height there, and t (1 - t) for the share t of the way at which it lies."""
        total = heights.sum(axis=0)
        c, m = (heights[0] - heights[1]) / total, self._bulge(length) / 2 / total
        angle = np.arcsin(clamped(1.5 * c * np.sqrt(3 * m / ((m + 1) ** 2 * (m + 1))), -1, 1))
        b = clamped(2 * np.sqrt((m + 1) / (3 * m)) * np.sin(angle / 3), -1 + 1e-12, 1 - 1e-12)
        shares = (1 - b * b) / 4
        return total * (1 - b * c) / 2 - self._bulge(length) * shares, shares

    def _first_term(
        self, length: Floats, heights: Floats, radius: Floats, permittivity: float, siemens: float
    ) -> Floats:
        """In the recommendation's own letters, and its units: GHz and km."""
        f, root = self.frequency / 1000, np.cbrt(radius / 1000)
        loss_factor = 18 * siemens / f
        k = 0.036 / np.cbrt(f) / np.sqrt(np.hypot(permittivity - 1, loss_factor)) / root
        if self.vertical:
            k = k * np.hypot(permittivity, loss_factor)
        k2 = k * k
        beta = (1 + k2 * (1.6 + 0.67 * k2)) / (1 + k2 * (4.5 + 1.53 * k2))
        x = 21.88 * np.cbrt(f) / 1000 * beta * length / root**2
        ln_x = np.log(x)
        distance = np.where(
            x >= 1.6, 11 + _DB * ln_x - 17.6 * x, -2 * _DB * ln_x - 5.6488 * np.exp(1.425 * ln_x)
        )
        b = 0.9575 * np.cbrt(f**2) * beta**2 / root * heights
        high = b > 2
        term = np.where(high, b - 1.1, b + 0.1 * b * b * b)
        level = _DB * np.log(term)
        gain = np.where(high, 17.6 * np.sqrt(term) - level / 2 - 8, 2 * level)
        return np.asarray(-distance - np.maximum(gain, 2 + _DB * np.log(k2)).sum(axis=0))
