"""Cutting a scene into tiles of about equal work, each complete in itself."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Bools, Floats
from .scene import Scene

# Work is counted in steps: a cell of the raster or of the edge grid that one path crosses.
_STEPS_A_TILE = 8_000_000
_STEPS_A_BATCH = 800_000  # enough to outweigh Python's overhead, few enough to stay in the cache
_STEPS_A_PATH = 16


@dataclass(frozen=True, eq=False)
class Tile:
    """Its paths start at its `own` antennas, and end at later ones at most `radius` metres away."""

    scene: Scene
    own: Bools
    radius: float
    share_of_work: float

    @property
    def steps_a_path(self) -> float:
        scene = self.scene
        size = np.ptp(scene.antennas.xy, axis=0) + 1
        edges = scene.obstacles.edges.shape[1] + scene.vegetation.edges.shape[1]
        a_metre = 4 * np.sqrt(edges / size.prod())
        a_metre += scene.relief.cells_a_metre if scene.relief else 0
        return float(_STEPS_A_PATH + a_metre * min(self.radius, np.hypot(*size)) * 2 / 3)

    @property
    def batch_size(self) -> int:
        return int(_STEPS_A_BATCH / self.steps_a_path) + 1


def cut_into_tiles(scene: Scene, neighbours: Floats, radius: float) -> Iterator[Tile]:
    """Halve the scene again and again; each half looks only at what its parent kept.

    `neighbours` is how many antennas each node has within `radius`, itself included, by its row.
    """
    total = neighbours.sum()
    waiting = [Tile(scene, np.ones(len(neighbours), dtype=bool), radius, 1.0)]
    while waiting:
        tile = waiting.pop()
        own = np.flatnonzero(tile.own)
        # A job of a few batches is split too, so that every core has a part in it.
        most = _STEPS_A_TILE if tile.share_of_work < 1 / 3 else _STEPS_A_TILE / 4
        if len(own) == 1 or tile.share_of_work * total / 2 * tile.steps_a_path <= most:
            yield tile
            continue
        antennas = tile.scene.antennas
        along = antennas.xy[own, np.ptp(antennas.xy[own], axis=0).argmax()]
        for half in np.array_split(own[np.argsort(along, kind="stable")], 2):
            low, high = antennas.xy[half].min(axis=0), antennas.xy[half].max(axis=0)
            near = (np.abs(antennas.xy - (low + high) / 2) <= (high - low) / 2 + radius + 1).all(1)
            near[: half.min()] = False
            kept = np.flatnonzero(near)
            share = neighbours[antennas.row[half]].sum() / total
            waiting.append(Tile(tile.scene.among(kept), np.isin(kept, half), radius, share))
