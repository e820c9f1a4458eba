"""The high points of the terrain."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ...support.arrays import Floats, Ints
from ...support.progress import Progress
from ...support.translation import tr
from ..terrain import MAX_CELLS, TerrainReader
from .layout import Layout, require_within_limit
from .open_ground import OpenGround, spread_out

# The search holds about four copies of the window.
_MAX_CELLS = MAX_CELLS // 4
_SLOPE_SAMPLE = 250_000


def high_points(
    reader: TerrainReader, ground: OpenGround, layout: Layout, progress: Progress
) -> tuple[Floats, Floats]:
    """The summits in the area, highest first and `spacing` apart, and their heights.

    An area that is all slope gives its highest cell.
    """
    window = reader.window(margin=2)
    terrain = reader.read(window, _MAX_CELLS)
    reader.check(terrain)
    heights = np.nan_to_num(terrain.heights, nan=-np.inf)
    del terrain
    heights[reader.is_water(heights)] = -np.inf
    grid = reader.grid.shifted(window.column, window.row)

    def allowed(cells: Ints) -> tuple[Floats, Floats]:
        progress.check()
        cells = cells[np.argsort(-heights.flat[cells], kind="stable")]
        rows, columns = np.divmod(cells, window.width)
        points = grid.metres(np.column_stack([columns, rows]).astype(float))
        held = ground.holds(points)
        return points[held], heights.flat[cells[held]].astype(float)

    points, levels = allowed(_summits(heights))
    if not len(points):
        valid = np.flatnonzero(np.isfinite(heights))
        points, levels = (each[:1] for each in allowed(valid[:: len(valid) // _SLOPE_SAMPLE + 1]))
        if not len(points):
            raise reader.elsewhere()
        progress.warn(tr("There is no summit in the area, so its highest point is the only site."))
    kept = spread_out(points, layout.spacing, progress)[: layout.count]
    require_within_limit(len(kept), tr("Give COUNT or a wider SPACING."))
    return points[kept], levels[kept]


def _summits(heights: np.ndarray[Any, Any]) -> Ints:
    """One flat index for each cell, or level patch of cells, from which the ground only falls."""
    unsurpassed = (heights == ndimage.maximum_filter(heights, 3)) & np.isfinite(heights)
    patches, _ = ndimage.label(unsurpassed, np.ones((3, 3)))
    # A terrace or a lake is unsurpassed in its middle, but runs on level to the foot of a slope.
    runs_on = heights == ndimage.maximum_filter(np.where(unsurpassed, -np.inf, heights), 3)
    cells = np.flatnonzero(unsurpassed)
    patch = patches.flat[cells]
    order = np.argsort(patch, kind="stable")
    labels, starts, sizes = np.unique(patch[order], return_index=True, return_counts=True)
    middles = cells[order[starts + sizes // 2]]
    return np.asarray(middles[~np.isin(labels, patches[runs_on])])
