"""Reads the classes of an ESA WorldCover raster that lie under a site."""

from __future__ import annotations

import numpy as np

from ..network.frame import Frame
from ..support.arrays import Floats
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .grid import Grid
from .locate import warn_of_borrowed_crs
from .raster import Raster, Window
from .site import LandCover

CLASSES = (10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100)
MAX_CELLS = 400_000_000
_CELLS_A_READ = 4_000_000
_MARGIN = 200.0  # metres; the surroundings of the outermost nodes


def read_land_cover(raster: Raster, frame: Frame, site: Floats, progress: Progress) -> LandCover:
    """Under and around the points `site` of the metric frame."""
    if raster.crs is None and frame.crs is not None:
        warn_of_borrowed_crs(raster.label, frame.crs, progress)
    grid = Grid.of(raster, frame, site)
    window = _window(raster, grid, site)
    classes = np.zeros((window.height, window.width), dtype=np.uint8)
    rows_a_read = _CELLS_A_READ // max(window.width, 1) + 1
    for top in range(0, window.height if window.width else 0, rows_a_read):
        progress.check()
        strip = classes[top : top + rows_a_read]
        values = raster.read(window._replace(row=window.row + top, height=len(strip)))
        strip[:] = _checked(np.nan_to_num(values), raster.label)
    if not classes.any():
        raise InputError(
            tr("{layer} has no land cover at the site.").format(layer=raster.label),
            tr("Choose a raster that covers the site, and check the CRS of each."),
        )
    classes.flags.writeable = False
    return LandCover(classes, grid.shifted(window.column, window.row))


def _window(raster: Raster, grid: Grid, site: Floats) -> Window:
    # The box may be bent in the raster's CRS, so its corners alone would not do.
    x, y = np.linspace(site.min(axis=0) - _MARGIN, site.max(axis=0) + _MARGIN, 33).T
    cells = grid(np.column_stack([np.repeat(x, len(y)), np.tile(y, len(x))]))
    cells = cells[np.isfinite(cells).all(axis=1)]
    if not len(cells):
        return Window(0, 0, 0, 0)
    size = raster.width, raster.height
    start = np.clip(np.floor(cells.min(axis=0)), 0, size)
    stop = np.clip(np.ceil(cells.max(axis=0)) + 1, 0, size)
    window = Window(*(int(each) for each in (*start, *(stop - start))))
    if window.width * window.height > MAX_CELLS:
        problem = tr(
            "The site covers {width} by {height} cells of {layer}; the limit is {limit} "
            "million cells."
        )
        raise LimitError(
            problem.format(layer=raster.label, limit=MAX_CELLS // 1_000_000, **window._asdict()),
            tr("Make coarser cells with Warp (reproject) and the resampling method Mode."),
        )
    return window


def _checked(values: Floats, label: str) -> Floats:
    """Another legend's numbers would silently make forests of lakes."""
    strange = np.unique(values[~np.isin(values, (0, *CLASSES))])
    if len(strange):
        raise InputError(
            tr("{layer} holds values that are no ESA WorldCover class: {values}.").format(
                layer=label, values=listing([f"{value:g}" for value in strange])
            ),
            tr(
                "Use Reclassify by table to give 10 for trees, 50 for built-up land and 30 for "
                "open land, and resample only by nearest neighbour or mode."
            ),
        )
    return values
