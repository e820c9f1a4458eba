"""Notices rasters that are something else than the bare ground that they were given as."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from scipy import ndimage
from scipy.spatial import ConvexHull

from ..support.arrays import Bools, Floats
from ..support.progress import Progress
from ..support.translation import tr
from .raster import Raster
from .site import Terrain

_SAMPLE = 1000  # cells a side
# That of level ground under the usual sun, 45 degrees high, and the range for other suns.
_LEVEL_GREY, _GREYS = 181, (120, 215)
_SHADE_NAME = re.compile("(?i)shade|schummer|ombrage|sombre")
# Polders lie down to 7 m below the sea, and satellite data dip a few metres along any coast.
_BELOW_POLDERS, _BELOW_NOISE, _DEEPEST_LAND = -10.0, -3.0, -440.0
_LEAST_SEA = 0.02
_LEAST_CLIFF, _LEAST_BANK = 10.0, 3.0


def warn_of_lookalikes(
    raster: Raster,
    terrain: Terrain,
    unit: float,
    site: Floats,
    water_level: float | None,
    progress: Progress,
) -> None:
    """`unit` is the metres in a stored unit. `site` holds points, between which paths run."""
    steps = [size // _SAMPLE + 1 for size in terrain.heights.shape]
    cells = terrain.heights[:: steps[0], :: steps[1]]
    places = terrain.to_cells(site)
    within = _between(places[np.isfinite(places).all(axis=1)] / steps[::-1], cells.shape)
    if _is_hillshade(raster, _middle(terrain.heights) / unit):
        text = tr(
            "{layer} looks like a hillshade: its values are greys from 0 to 255, and were read as "
            "heights. Give TERRAIN the elevation raster that it was made from."
        )
        progress.warn(text.format(layer=raster.label))
    elif _has_gap_of_zeros(cells, within):
        text = tr(
            "{layer} drops straight to exactly 0 within the site, which looks like a gap saved as "
            "0, and links cross it as if over a pit. Declare 0 as nodata for TERRAIN, or fill it."
        )
        progress.warn(text.format(layer=raster.label))
    elif water_level is None and _is_sea_floor(cells, within, places / steps[::-1]):
        text = tr(
            "{layer} goes down to {depth} m within the site, which looks like a sea floor, and "
            "links may pass through the water. Set WATER_LEVEL to 0, or to -500 for dry land."
        )
        progress.warn(text.format(layer=raster.label, depth=f"{np.nanmin(cells[within]):.0f}"))


def _middle(heights: Any) -> Floats:
    top, left = (max(size - _SAMPLE, 0) // 2 for size in heights.shape)
    return np.asarray(heights[top : top + _SAMPLE, left : left + _SAMPLE], dtype=float)


def _between(places: Floats, shape: tuple[int, ...]) -> Bools:
    """The cells in the convex hull of these columns and rows, or within a cell of it."""
    corners = np.unique(np.round(places), axis=0)
    corners = np.vstack([corners + step for step in ((-1, -1), (-1, 1), (1, -1), (1, 1))])
    rows, columns = np.ogrid[: shape[0], : shape[1]]
    within = np.ones(shape, dtype=bool)
    for across, down, offset in ConvexHull(corners).equations:
        within &= across * columns + down * rows + offset <= 0
    return within


def _is_hillshade(raster: Raster, values: Floats) -> bool:
    known = values[np.isfinite(values)]
    if not len(known) or known.min() < 0 or known.max() > 255.01:
        return False
    # Some programs give the light as a share.
    if known.max() <= 1 and abs(255 * np.median(known) - _LEVEL_GREY) <= 12:
        values, known = 255 * values, 255 * known
    middle, in_bytes = np.median(known), raster.storage == "byte"
    is_grey = _GREYS[0] <= middle <= _GREYS[1]
    is_level = abs(middle - _LEVEL_GREY) <= 12
    # Heights are seldom stored in bytes, and more seldom still around that very value.
    if (in_bytes and is_level) or (_SHADE_NAME.search(raster.label) and (is_grey or in_bytes)):
        return True
    # Shade follows the slope, so it changes nearly as much over a few cells as over many.
    near, far, spread = _change(values, 6), _change(values, 24), known.std()
    if in_bytes:
        return bool(
            (is_grey and spread > 2 and near > 0.5 * far) or (spread > 15 and near > 0.65 * far)
        )
    is_sunlit = known.min() < 130 and known.max() > (220 if is_level else 245)
    is_plain = abs(middle - _LEVEL_GREY) < 1.5 and spread > 3
    return bool(is_grey and near > 0.6 * far and (is_sunlit or is_plain))


def _change(values: Floats, cells: int) -> float:
    """The mean difference between values this far apart."""
    pairs = values[cells:] - values[:-cells], values[:, cells:] - values[:, :-cells]
    changes = np.abs(np.concatenate([each[np.isfinite(each)] for each in pairs]))
    return float(changes.mean()) if len(changes) else np.inf


def _has_gap_of_zeros(cells: Floats, within: Bools) -> bool:
    """A sea at 0 has a shore somewhere. A gap has cliffs nearly all round."""
    patches, count = ndimage.label(cells == 0)
    crossed = np.unique(patches[within & (patches > 0)])
    if not len(crossed):
        return False
    beside = ndimage.maximum_filter(patches, 3)
    rim = (patches == 0) & (beside > 0) & np.isfinite(cells)
    sizes = np.bincount(beside[rim], minlength=count + 1)[crossed]

    def most(holds: Bools, share: float) -> Bools:
        return np.asarray(np.bincount(beside[rim], holds, count + 1)[crossed] >= share * sizes)

    # Resampling blurs the first cell of a cliff. Behind a steep shore, the land goes on rising.
    near, far = (ndimage.maximum_filter(np.nan_to_num(cells), size)[rim] for size in (3, 7))
    is_cliff = most(cells[rim] > _LEAST_CLIFF, 0.9) | most(near > 3 * _LEAST_CLIFF, 0.9)
    is_cliff &= most(near > 2 * (far - near), 0.5)
    boxes = ndimage.find_objects(patches)
    is_tile = [_is_tile(patches[boxes[each - 1]] == each, cells.shape) for each in crossed]
    is_sunk = np.array(is_tile) & most(cells[rim] > _LEAST_BANK, 0.9)
    return bool(np.any((sizes > 0) & (is_cliff | is_sunk)))


def _is_tile(patch: Bools, window: tuple[int, ...]) -> bool:
    """Whether it is a rectangle, and not a sea behind a straight shore."""
    return bool(patch.all()) and all(4 < own < whole for own, whole in zip(patch.shape, window))


def _is_sea_floor(cells: Floats, within: Bools, places: Floats) -> bool:
    """People put nodes on land, so a site that lies wholly below sea level is on dry land."""
    between = cells[within & np.isfinite(cells)]
    columns, rows = np.clip(np.nan_to_num(places).round(), 0, np.array(cells.shape[::-1]) - 1).T
    ground = cells[rows.astype(np.int64), columns.astype(np.int64)]
    if not len(between) or (not (ground >= 0).any() and between.min() > _DEEPEST_LAND):
        return False
    depth = _BELOW_POLDERS if (ground < 0).any() else _BELOW_NOISE
    return bool(np.mean(between < depth) > _LEAST_SEA)
