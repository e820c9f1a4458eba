"""The ground under each node: bilinear between cell centres, else the nearest valid cell."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..network.nodes import Nodes
from ..support.arrays import Bools, Floats
from ..support.progress import Progress
from ..support.translation import tr
from .site import Terrain
from .terrain import MAX_CELLS, TerrainReader

# Enough for interpolation, and for the roofs of buildings that reach beyond the outermost nodes.
_MARGIN = 32


def ground_under(reader: TerrainReader, nodes: Nodes, progress: Progress) -> tuple[Terrain, Floats]:
    """The terrain of the site, and the height of the ground at each node."""
    cells = reader.grid(nodes.metres)
    if np.isnan(cells).any() or not np.all(reader.clipped(cells) == cells, axis=1).any():
        raise reader.elsewhere()
    terrain = reader.read(reader.window(_MARGIN))
    ground = interpolate(terrain, nodes.metres)
    lacking = np.flatnonzero(np.isnan(ground))
    if len(lacking):
        ground[lacking], distances = _nearest_ground(reader, terrain, nodes.metres[lacking])
        progress.warn(
            tr(
                "{count} of {total} nodes are off {layer} or on its nodata, and take the nearest "
                "valid ground. The farthest from it, at {distance} m, is {name}."
            ).format(
                count=len(lacking),
                total=len(nodes),
                layer=reader.raster.label,
                distance=round(distances.max()),
                name=nodes.name[lacking[distances.argmax()]],
            )
        )
    return terrain, ground


def interpolate(terrain: Terrain, metres: Floats) -> Floats:
    """NaN for a point off the raster or in a nodata cell. Nodata neighbours carry no weight."""
    heights, cells = terrain.heights, terrain.to_cells(metres)
    last = np.array(heights.shape[::-1]) - 1
    on_raster = np.all((cells >= -0.5) & (cells <= last + 0.5), axis=1)
    cells = np.clip(np.nan_to_num(cells), 0, last)
    column, row = np.floor(cells + 0.5).astype(np.int64).T
    own = np.where(on_raster, heights[row, column], np.nan).astype(float)
    corner = np.floor(cells).astype(np.int64)
    # As differences from the point's own cell, so that level ground comes out exactly level.
    rise, weight = np.zeros(len(cells)), np.zeros(len(cells))
    for step in ((0, 0), (0, 1), (1, 0), (1, 1)):
        column, row = np.minimum(corner + step, last).T
        difference = heights[row, column] - own
        share = (1 - np.abs(cells - corner - step)).prod(axis=1) * np.isfinite(difference)
        rise += share * np.nan_to_num(difference)
        weight += share
    return np.asarray(own + rise / np.maximum(weight, 1e-9))


def _nearest_ground(
    reader: TerrainReader, terrain: Terrain, metres: Floats
) -> tuple[Floats, Floats]:
    """The height of the valid cell nearest to each point, and the distance to it.

    The window grows until no nearer cell can lie outside it.
    """
    on_edge = reader.clipped(reader.grid(metres))
    to_edge = np.linalg.norm(reader.grid.metres(on_edge) - metres, axis=1)
    sides = np.diff(reader.grid.metres(on_edge[0] + np.array([[1, 0], [0, 0], [0, 1]])), axis=0)
    cell_size = np.linalg.norm(sides, axis=1).min()
    margin, window = _MARGIN, reader.window(_MARGIN)
    while True:
        rows, columns = np.nonzero(_rim(terrain))
        needed = margin * 4
        if len(rows):
            cells = np.column_stack([columns + window.column, rows + window.row]).astype(float)
            distances, nearest = cKDTree(reader.grid.metres(cells)).query(metres)
            needed = math.ceil(np.sqrt(np.abs(distances**2 - to_edge**2)).max() / cell_size)
        wider = reader.window(needed)
        if needed <= margin or wider == window or wider.width * wider.height > MAX_CELLS // 4:
            if not len(rows):
                raise reader.elsewhere()
            return terrain.heights[rows[nearest], columns[nearest]].astype(float), distances
        margin, window, terrain = needed, wider, reader.read(wider)


def _rim(terrain: Terrain) -> Bools:
    """The valid cells beside nodata or the window's edge: only they can be the nearest."""
    valid = np.isfinite(terrain.heights)
    inner = valid[:-2, 1:-1] & valid[2:, 1:-1]
    inner &= valid[1:-1, :-2]
    inner &= valid[1:-1, 2:]
    valid[1:-1, 1:-1][inner] = False
    return np.asarray(valid)
