"""Bullington's diffraction loss, after ITU-R P.526 (4.5.1) and P.1812 (4.3.1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.pieces import GroundProfile
from ...paths.ragged import Table, raised
from ...support.arrays import Floats, Ints

_NO_LOSS = -0.78  # the diffraction parameter below which an edge costs nothing


@dataclass(frozen=True, eq=False)
class Horizon(Table):
    """All that Bullington's method needs of a surface that is e above the sight line at share t.

    `near` is the greatest e / t and `far` the greatest e / (1 - t), the horizons of the two
    antennas, both 0 under a clear line. `closest` is the greatest e / sqrt(t (1 - t)), up to 0.
    Being maxima, those of two surfaces together are the greater of each.
    """

    near: Floats
    far: Floats
    closest: Floats

    @classmethod
    def of(cls, surface: GroundProfile, length: Floats, wavelength: float) -> Horizon:
        """One for each owner of the surface, whose paths have these lengths."""
        return cls(*surface.horizons(1.01 * _NO_LOSS / _scale(length, wavelength)))

    def behind(self, others: Horizon, owner: Ints) -> Horizon:
        """These with the others added, each to its row in the sorted `owner`."""
        return Horizon(
            raised(self.near, owner, others.near),
            raised(self.far, owner, others.far),
            raised(self.closest, owner, others.closest),
        )

    def loss(self, length: Floats, wavelength: float) -> Floats:
        """dB. Where the horizon rays meet, e / sqrt(t (1 - t)) is the root of near times far."""
        parameter = (np.sqrt(self.near * self.far) + self.closest) * _scale(length, wavelength)
        # The standard's 20 log10(sqrt(x² + 1) + x).
        knife_edge = 6.9 + 20 / np.log(10) * np.arcsinh(parameter - 0.1)
        knife_edge[parameter <= _NO_LOSS] = 0
        return np.asarray(knife_edge - np.expm1(-knife_edge / 6) * (10 + 0.02 * length / 1000))


def _scale(length: Floats, wavelength: float) -> Floats:
    return np.asarray(np.sqrt(2 / (wavelength * np.maximum(length, 1e-9))))
