"""A link budget's corrections, as `calibrate` fitted them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...support.arrays import Floats
from ..loss.terms import Terms

Anchor = tuple[float, float, float, float]
_SAME_RADIO = 0.5  # dB of sensitivity


@dataclass(frozen=True)
class Calibration:
    """The first five fields say what was fitted: the model's settings, and the layers it had.

    The loss is free space, plus `level`, plus `slope` dB for each tenfold distance past `nearest`
    metres, plus each other term times its weight, plus a local offset for each end. It is never
    more than `floor` dB below free space, which is 0 unless the readings were. No
    reading had more dB of terrain or obstruction than `most_terrain` and `most_obstruction`.

    `shadowing` is the error that is left. A link works at `shortfall` dB above the surveying
    radio's `sensitivity`, and `chance_error` is the standard deviation of how far it is from that.
    Each of the `anchors` is a point of `earth_points` and its dB, which fade out over `radius`.
    `doubts` are the warnings about the fit, which hold for every plan made with it.
    """

    link_model: int
    frequency: float
    surroundings: int
    path_loss_exponent: float
    layers: tuple[str, ...]
    shadowing: float
    chance_error: float
    readings: int = 0
    level: float = 0.0
    slope: float = 0.0
    terrain_weight: float = 1.0
    clutter_weight: float = 1.0
    obstruction_weight: float = 1.0
    nearest: float = 1.0
    farthest: float = 1.0
    most_terrain: float = 0.0
    most_obstruction: float = 0.0
    floor: float = 0.0
    shortfall: float = 0.0
    sensitivity: float | None = None
    radius: float = 1.0
    doubts: tuple[str, ...] = ()
    anchors: tuple[Anchor, ...] = ()

    def shortfall_for(self, sensitivity: float) -> float:
        """A site's noise hurts every radio, but only the surveying one beat its data sheet."""
        is_same = self.sensitivity is None or abs(sensitivity - self.sensitivity) < _SAME_RADIO
        return self.shortfall if is_same else max(self.shortfall, 0.0)

    def loss(self, terms: Terms, offset: Floats | float = 0.0) -> Floats:
        """Past what the readings covered, a slope or weight goes on only where that adds loss."""
        decades = np.log10(np.maximum(terms.distance, 1) / self.nearest)
        within = np.clip(decades, 0, np.log10(self.farthest / self.nearest))
        excess = self.level + np.maximum(self.slope * decades, self.slope * within) + offset
        excess += self.clutter_weight * terms.clutter
        for term, weight, most in (
            (terms.terrain, self.terrain_weight, self.most_terrain),
            (terms.obstruction, self.obstruction_weight, self.most_obstruction),
        ):
            excess += weight * np.minimum(term, most) + max(weight, 1) * np.maximum(term - most, 0)
        return np.asarray(terms.free_space + np.maximum(excess, -self.floor))

    def offsets(self, points: Floats) -> Floats:
        """The dB that an antenna at each point adds to all its paths."""
        if not self.anchors:
            return np.zeros(len(points))
        anchors = np.array(self.anchors)
        return np.asarray(influence(points, anchors[:, :3], self.radius) @ anchors[:, 3])


def influence(points: Floats, anchors: Floats, radius: float) -> Any:
    """A sparse matrix, by point and anchor: Wendland's bell, from 1 down to 0 at the radius."""
    from scipy.sparse import csr_matrix
    from scipy.spatial import cKDTree

    near = cKDTree(points).sparse_distance_matrix(cKDTree(anchors), radius, output_type="ndarray")
    far = near["v"] / radius
    bell = (1 - far) ** 4 * (4 * far + 1)
    return csr_matrix((bell, (near["i"], near["j"])), shape=(len(points), len(anchors)))
