"""The kinds of land that paths run through, where the map does not show each house and tree."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..site.site import LandCover
from ..support.arrays import Floats, Ints
from .containment import Containment
from .cover import Cover
from .outlines import Outlines
from .paths import Paths
from .ragged import spread

_WORLD_COVER = {10: Cover.FOREST, 50: Cover.CITY, 80: Cover.WATER, 95: Cover.FOREST}
_SAMPLES = (np.arange(12)[:, None] + 0.5) / 12
_NEAR = 20.0  # metres; land counts in inverse proportion to this plus its distance from the antenna
_MAPPED, UNMAPPED = 75.0, 200.0  # metres from an antenna to the nearest outline
_STEP = 25.0  # metres between the points that stand for an outline


@dataclass(frozen=True, eq=False)
class Surroundings:
    """`usual` holds wherever `covers`, a window of land cover, does not say otherwise.

    The rest has a row for each antenna: its place in that window, and how far, from 0 to 1, it
    stands among mapped `buildings` and mapped `woods`.
    """

    usual: Cover
    covers: np.ndarray[Any, Any] | None
    cells: Floats
    buildings: Floats
    woods: Floats

    @classmethod
    def of(
        cls, usual: Cover, land: LandCover | None, xy: Floats, obstacles: Outlines, woods: Outlines
    ) -> Surroundings:
        mapped = _among(obstacles, xy), _among(woods, xy)
        if land is None:
            return cls(usual, None, xy, *mapped)
        legend = np.full(256, Cover.OPEN, dtype=np.uint8)
        legend[[0, *_WORLD_COVER]] = usual, *_WORLD_COVER.values()
        # The border stands for all that is off the raster.
        covers = np.pad(legend[land.classes], 2, constant_values=usual)
        return cls(usual, covers, np.nan_to_num(land.to_cells(xy), nan=-2) + 2, *mapped)

    def among(self, antennas: Ints) -> Surroundings:
        covers, cells = self.covers, self.cells[antennas]
        if covers is not None:
            last = np.array(covers.shape[::-1]) - 2
            low = np.clip(cells.min(axis=0), 0, last).astype(np.int64)
            high = np.clip(cells.max(axis=0), 0, last).astype(np.int64) + 2
            covers, cells = covers[low[1] : high[1], low[0] : high[0]], cells - low
        return Surroundings(
            self.usual, covers, cells, self.buildings[antennas], self.woods[antennas]
        )

    @property
    def mildest(self) -> Cover:
        """No path has less clutter than one through this."""
        if self.covers is not None:
            return Cover.WATER
        if self.usual is Cover.CITY and self.buildings.any():
            return Cover.SUBURB
        return Cover.OPEN if self.usual is Cover.FOREST and self.woods.any() else self.usual

    def shares(self, paths: Paths) -> Floats:
        """By end, `Cover` and path: how much of each lies before the antenna. They add up to 1.

        Mapped woods take a forest's place. Mapped buildings take a city's, and leave a suburb:
        the trees, walls and traffic between them.
        """
        shares = np.zeros((2, len(Cover), len(paths)))
        for seen, (near, far) in zip(
            shares, [(paths.first, paths.second), (paths.second, paths.first)]
        ):
            if self.covers is None:
                seen[self.usual] = 1
            else:
                seen[:] = _sampled(self.covers, self.cells[near], self.cells[far], paths.length)
            for mapped, whole, left in (
                (self.buildings, Cover.CITY, Cover.SUBURB),
                (self.woods, Cover.FOREST, Cover.OPEN),
            ):
                replaced = seen[whole] * mapped[near]
                seen[whole] -= replaced
                seen[left] += replaced
        return shares


def _sampled(covers: np.ndarray[Any, Any], start: Floats, end: Floats, length: Floats) -> Floats:
    """Each sample is shared among its four nearest cells, so that no share jumps."""
    span, count = np.maximum(length, 1e-3) / _NEAR, len(length)
    along = np.expm1(_SAMPLES * np.log1p(span)) / span
    corners, weights = [], []
    for axis, size in enumerate(covers.shape[::-1]):
        place = np.clip(start[:, axis] + along * (end - start)[:, axis], 0, size - 1)
        corners.append(np.minimum(place.astype(np.int64), size - 2))
        weights.append((1 - (place - corners[-1]), place - corners[-1]))
    shares = np.zeros(len(Cover) * count)
    for across, down in ((0, 0), (0, 1), (1, 0), (1, 1)):
        cover = covers[corners[1] + down, corners[0] + across].astype(np.int64)
        weight = weights[0][across] * weights[1][down]
        shares += np.bincount(
            (cover * count + np.arange(count)).ravel(), weight.ravel(), len(shares)
        )
    return shares.reshape(len(Cover), count) / len(_SAMPLES)


def _among(outlines: Outlines, xy: Floats) -> Floats:
    if not len(outlines.parts):
        return np.zeros(len(xy))
    start, run = outlines.edges[:2].T, (outlines.edges[2:] - outlines.edges[:2]).T
    steps = (np.hypot(*run.T) / _STEP).astype(np.int64) + 1
    edge, step = spread(np.zeros_like(steps), steps)
    points = start[edge] + run[edge] * ((step + 0.5) / steps[edge])[:, None]
    tree = cKDTree(points, balanced_tree=False)
    distance = tree.query(xy, distance_upper_bound=UNMAPPED)[0]
    distance[Containment.of(xy, outlines).antenna] = 0
    return np.asarray(np.clip((UNMAPPED - distance) / (UNMAPPED - _MAPPED), 0, 1))
