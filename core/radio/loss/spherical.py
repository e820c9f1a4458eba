"""The delta of delta-Bullington, after ITU-R P.1812 (4.3.2 to 4.3.4).

Bullington's one knife edge loses too little over rounded ground. The method adds what a smooth
earth, fitted to the profile, loses beyond Bullington's figure for that same smooth earth.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.paths import EARTH_RADIUS
from ...paths.pieces import GroundProfile
from ...support.arrays import Floats
from ..presets import LIGHT_SPEED
from .diffraction import Horizon

_LAND, _SEA = (22.0, 0.003), (80.0, 5.0)  # relative permittivity, and S/m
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
        radius = np.where(within, grazing_radius, self.radius)
        first_term = (1 - self.sea) * self._first_term(length, heights, radius, *_LAND)
        if self.sea:
            first_term += self.sea * self._first_term(length, heights, radius, *_SEA)
        intrusion = np.where(within, np.maximum(1 - self._clearance(length, heights), 0), 1)
        return np.asarray(intrusion * np.maximum(first_term, 0))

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
        angle = np.arcsin(np.clip(1.5 * c * np.sqrt(3 * m / ((m + 1) ** 2 * (m + 1))), -1, 1))
        b = np.clip(2 * np.sqrt((m + 1) / (3 * m)) * np.sin(angle / 3), -1 + 1e-12, 1 - 1e-12)
        shares = (1 - b * b) / 4
        return total * (1 - b * c) / 2 - self._bulge(length) * shares, shares

    def _first_term(
        self, length: Floats, heights: Floats, radius: Floats, permittivity: float, siemens: float
    ) -> Floats:
        """In the recommendation's own letters, and its units: GHz and km."""
        f, a = self.frequency / 1000, radius / 1000
        loss_factor = 18 * siemens / f
        k = 0.036 / np.cbrt(a * f) / np.sqrt(np.hypot(permittivity - 1, loss_factor))
        if self.vertical:
            k = k * np.hypot(permittivity, loss_factor)
        beta = (1 + 1.6 * k**2 + 0.67 * k**4) / (1 + 4.5 * k**2 + 1.53 * k**4)
        x = 21.88 * beta * np.cbrt(f / a**2) * length / 1000
        distance = np.where(
            x >= 1.6, 11 + 10 * np.log10(x) - 17.6 * x, -20 * np.log10(x) - 5.6488 * x**1.425
        )
        b = 0.9575 * beta**2 * np.cbrt(f**2 / a) * heights
        past = np.maximum(b, 2) - 1.1
        gain = np.where(
            b > 2, 17.6 * np.sqrt(past) - 5 * np.log10(past) - 8, 20 * np.log10(b + 0.1 * b**3)
        )
        return np.asarray(-distance - np.maximum(gain, 2 + 20 * np.log10(k)).sum(axis=0))
