"""Reads the part of an elevation raster that lies under a site, in metres."""

from __future__ import annotations

import re

import numpy as np

from ..network.frame import Frame, is_in_feet
from ..reading.quantities import FOOT, LENGTH
from ..support.arrays import Floats
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr
from .defaults import TerrainUnit
from .grid import Grid
from .locate import extent_text, warn_of_borrowed_crs
from .raster import Raster, Window, unreadable
from .site import Terrain

MAX_CELLS = 200_000_000
"""The most cells that are held at once: 800 MB."""

# Of the raster's full width, because many files can only be read in whole rows.
_CELLS_A_READ, _LEAST_ROWS = 4_000_000, 256
_US_FOOT = 1200 / 3937
# Below the Dead Sea, or above any summit even in feet: a nodata value that was never declared.
_LOWEST, _HIGHEST = -500.0, 30_000.0


class TerrainReader:
    """Reads windows of one raster around the points `site` of the metric frame."""

    def __init__(
        self, raster: Raster, unit: int, frame: Frame, site: Floats, progress: Progress
    ) -> None:
        self.raster, self._site, self._progress = raster, site, progress
        self.grid = Grid.of(raster, frame, site)
        self._unit = _metres_a_unit(raster, unit, progress)
        self.wraps = 0 < self.grid.columns_round_earth <= raster.width
        self._warned = False
        if raster.crs is None and frame.crs is not None:
            warn_of_borrowed_crs(raster.label, frame.crs, progress)
        if raster.bands > 2:
            progress.warn(
                tr(
                    "{layer} has {count} bands, like a picture. The first is read as elevation."
                ).format(layer=raster.label, count=raster.bands)
            )

    def clipped(self, cells: Floats) -> Floats:
        """The nearest positions that are on the raster."""
        high = np.array([self.raster.width, self.raster.height]) - 0.5
        low = np.array([-0.5, -0.5])
        if self.wraps:
            low[0], high[0] = -np.inf, np.inf
        return np.asarray(np.clip(cells, low, high))

    def window(self, margin: int) -> Window:
        """The raster's cells under the site's box, and `margin` more on every side."""
        low, high = self._site.min(axis=0), self._site.max(axis=0)
        # The box may be bent in the raster's CRS, so its corners alone would not do.
        shares = np.stack(np.meshgrid(*[np.linspace(0, 1, 65)] * 2), axis=-1).reshape(-1, 2)
        cells = self.grid(np.vstack([low + shares * (high - low), self._site]))
        if np.isnan(cells).all():
            raise self.elsewhere()
        corners = np.array([np.nanmin(cells, axis=0), np.nanmax(cells, axis=0)])
        first, last = self.clipped(self.clipped(corners) + np.array([[-margin], [margin]]))
        start, stop = np.floor(first + 0.5), np.ceil(last + 0.5)
        return Window(*(int(each) for each in (*start, *(stop - start))))

    def read(self, window: Window, limit: int = MAX_CELLS) -> Terrain:
        if window.width * window.height > limit:
            raise LimitError(
                tr(
                    "The site covers {width} by {height} cells of {layer}; the limit is {limit} "
                    "million cells."
                ).format(
                    width=window.width,
                    height=window.height,
                    layer=self.raster.label,
                    limit=limit // 1_000_000,
                ),
                tr(
                    "Plan a smaller area, or make coarser cells with Warp (reproject) and the "
                    "resampling method Maximum, which keeps the ridges."
                ),
            )
        heights = np.empty((window.height, window.width), dtype=np.float32)
        rows_a_read = max(_CELLS_A_READ // self.raster.width, _LEAST_ROWS)
        for top in range(0, window.height, rows_a_read):
            self._progress.check()
            self._progress.report(top / window.height)
            strip = heights[top : top + rows_a_read]
            strip[:] = self._strip(window._replace(row=window.row + top, height=len(strip)))
        heights.flags.writeable = False
        return Terrain(heights, self.grid.shifted(window.column, window.row))

    def elsewhere(self) -> InputError:
        """The error for a raster that has nothing to say about the site."""
        raster, frame = self.raster, self.grid.frame
        corners = np.array([[0, 0], [0, 1], [1, 0], [1, 1]]) * (raster.width, raster.height) - 0.5
        return InputError(
            tr(
                "{layer} has no heights under the site. Its extent: {own}. The site's: {site}."
            ).format(
                layer=raster.label,
                own=extent_text(self.grid.xy(corners), self.grid.crs),
                site=extent_text(frame.from_metres(self._site), frame.crs),
            ),
            tr("Choose a raster that covers the site, and check the CRS of each."),
        )

    def _strip(self, window: Window) -> Floats:
        column, row, width, height = window
        if self.wraps:
            column %= self.grid.columns_round_earth
            before_seam = self.grid.columns_round_earth - column
            if width > before_seam:
                west = Window(column, row, before_seam, height)
                east = Window(0, row, width - before_seam, height)
                return np.hstack([self._strip(west), self._strip(east)])
        window = Window(column, row, width, height)
        self._require_tiles(window)
        metres: Floats = np.asarray(self.raster.read(window), dtype=float) * self._unit
        absurd = (metres < _LOWEST) | (metres > _HIGHEST)
        if not self._warned and absurd.any():
            self._warned = True
            self._progress.warn(
                tr(
                    "{layer} holds values that cannot be heights, such as {value}: taken as nodata."
                ).format(layer=self.raster.label, value=f"{metres[absurd][0] / self._unit:g}")
            )
        metres[absurd] = np.nan
        return metres

    def _require_tiles(self, window: Window) -> None:
        covered = np.full((window.height, window.width), not self.raster.tiles)
        for column, row, width, height in self.raster.tiles:
            top, left = row - window.row, column - window.column
            covered[max(top, 0) : max(top + height, 0), max(left, 0) : max(left + width, 0)] = True
        if not covered.all():
            raise unreadable(
                self.raster.label,
                tr("The mosaic lacks a tile at the site, and has no nodata value to mark the gap."),
            )


def _metres_a_unit(raster: Raster, unit: int, progress: Progress) -> float:
    if unit not in list(TerrainUnit):
        raise InputError(
            tr("{setting} is {value}.").format(setting="TERRAIN_UNIT", value=unit),
            tr("Give a number from 0 to {most}.").format(most=int(max(TerrainUnit))),
        )
    stated = _stated_unit(raster.unit)
    if unit == TerrainUnit.METRES:
        return 1.0
    if unit == TerrainUnit.FEET:
        return _US_FOOT if stated == _US_FOOT else FOOT
    if stated is None and (raster.unit or is_in_feet(raster.crs)):
        problem = (
            tr("{layer} states its heights in '{unit}', which is not a known unit.")
            if raster.unit
            else tr("{layer} has a CRS in feet, but states no unit for its heights.")
        ).format(layer=raster.label, unit=raster.unit)
        remedy = tr("They are taken as metres. If they are feet, set TERRAIN_UNIT to 2.")
        progress.warn(f"{problem} {remedy}")
    return stated or 1.0


def _stated_unit(text: str) -> float | None:
    """Rasters say "m", "metre", "ft", "US survey foot", "Foot_US", "ftUS", "m a.s.l." and more."""
    words = re.findall("[a-z]+", text.lower().replace("ftus", "ft us"))
    size = next(
        (LENGTH.units[word] for word in words if word in LENGTH.units and word != "in"), None
    )
    return _US_FOOT if size == FOOT and "us" in words else size
