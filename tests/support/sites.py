"""Small sites in plain metres, made without the readers."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.site.site import Footprints, Site, Terrain


@dataclass(frozen=True)
class Cells:
    """The centre of cell (0, 0) is at the origin; rows run north."""

    width: float
    height: float

    def __call__(self, metres):
        return metres / (self.width, self.height)


def footprints(shapes, height=np.inf, wall_loss=np.nan):
    count = len(shapes)
    return Footprints(
        tuple(shapes), np.broadcast_to(height, count), np.broadcast_to(wall_loss, count)
    )


def terrain_of(heights, cell=(10, 10)):
    return Terrain(np.asarray(heights, dtype=np.float32), Cells(*cell))


def site_of(xy, height=2.0, *, terrain=None, ground=None, **covers):
    """`covers` are `obstacles` and `vegetation`. Nodes stand on the terrain unless told."""
    xy = np.asarray(xy, dtype=float)
    if ground is None:
        ground = ground_at(terrain, xy)
    nodes = Nodes.of(
        [Role.BASE] + [Role.SENSOR] * (len(xy) - 1),
        xy=xy,
        height=np.broadcast_to(height, len(xy)),
        ground=np.broadcast_to(ground, len(xy)),
    )
    return Site(nodes, terrain=terrain, **covers)


def ground_at(terrain, xy):
    if terrain is None:
        return np.zeros(len(xy))
    places = terrain.to_cells(xy).T[::-1]
    return map_coordinates(terrain.heights, places, float, order=1, mode="nearest")


def hills(seed, shape=(24, 24), relief=12.0):
    """Rough ground with ridges and pits one cell wide."""
    noise = np.random.default_rng(seed).normal(size=shape)
    return 300 + relief * (noise.cumsum(axis=0).cumsum(axis=1) / np.sqrt(noise.size) + noise / 6)


def pairs_of(links):
    return set(map(tuple, links.ends.tolist()))
