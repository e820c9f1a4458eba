"""Reads the part of an elevation raster that lies under a site, in metres."""

from __future__ import annotations

import math
import re
from numbers import Real
from typing import Any

import numpy as np

from ..network.frame import Frame, is_in_feet
from ..reading.quantities import FOOT, LENGTH
from ..support.arrays import Bools, Floats
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr
from .defaults import TerrainKind, TerrainUnit
from .encoded import ENCODINGS, decoded, likely_encoding
from .grid import Grid
from .locate import extent_text, warn_of_borrowed_crs
from .lookalikes import warn_of_lookalikes
from .raster import Raster, Window, unreadable
from .site import Terrain

MAX_CELLS = 200_000_000
"""The most cells that are held at once: 800 MB."""

# Of the raster's full width, because many files can only be read in whole rows.
_CELLS_A_READ, _LEAST_ROWS = 4_000_000, 256
_US_FOOT = 1200 / 3937
# Below the Dead Sea, or above any summit even in feet: a nodata value that was never declared.
_LOWEST, _HIGHEST = -500.0, 30_000.0
# The deepest sea, and the usual nodata values that are above it.
_DEEPEST, _STAND_INS = -11_100.0, (-999.0, -999.9, -1000.0, -9999.0, -9999.9, -10_000.0)


class TerrainReader:
    """Reads windows of one raster around the points `site` of the metric frame."""

    def __init__(
        self,
        raster: Raster,
        unit: int,
        frame: Frame,
        site: Floats,
        progress: Progress,
        kind: int = TerrainKind.BARE_GROUND,
        water_level: float | None = None,
    ) -> None:
        self.raster, self._site, self._progress = raster, site, progress
        self.grid = Grid.of(raster, frame, site)
        self.wraps = 0 < self.grid.columns_round_earth <= raster.width
        self.water_level, self._kind = water_level, TerrainKind(kind)
        self._unit = 1.0 if kind in ENCODINGS else _metres_a_unit(raster, unit, progress)
        self._warned = False
        if raster.crs is None and frame.crs is not None:
            warn_of_borrowed_crs(raster.label, frame.crs, progress)
        self._is_picture = self._check_colours()

    def check(self, terrain: Terrain) -> None:
        """Warn if what was read does not look like the ground."""
        if not self._is_picture:
            level = self.water_level
            warn_of_lookalikes(self.raster, terrain, self._unit, self._site, level, self._progress)

    def is_water(self, heights: Floats) -> Bools:
        """Whether each of these heights that were read is the water's level."""
        level = -np.inf if self.water_level is None else self.water_level
        return np.asarray(heights <= np.float32(level))

    def _check_colours(self) -> bool:
        """Whether the raster is a picture that is read as if it were heights."""
        raster, found, has_colour = self.raster, None, False
        if raster.colours and raster.storage:
            column, row, width, height = self.window(margin=16)
            left, top = column + max(width - 256, 0) // 2, row + max(height - 256, 0) // 2
            left %= self.grid.columns_round_earth if self.wraps else raster.width
            size = min(width, 256, raster.width - left), min(height, 256)
            sample = raster.colours(Window(left, top, *size))
            found, has_colour = likely_encoding(sample), bool(np.nan_to_num(sample).any())
        if found is not None and found != self._kind:
            problem = tr("{layer} looks like heights stored as {encoding} colours.").format(
                layer=raster.label, encoding=ENCODINGS[found]
            )
            remedy = tr("Set TERRAIN_KIND to {kind}.").format(kind=int(found))
            if self._kind in ENCODINGS:
                raise InputError(problem, remedy)
            self._progress.warn(f"{problem} {tr('Its red was read as heights.')} {remedy}")
        elif self._kind in ENCODINGS:
            if not raster.colours:
                raise InputError(
                    tr(
                        "TERRAIN_KIND is {kind}, but {layer} has no red, green and blue bands."
                    ).format(kind=int(self._kind), layer=raster.label),
                    tr("Set it to 0 for a raster of heights."),
                )
            if found is None and has_colour:
                raise InputError(
                    tr("{layer} looks like a coloured map or a hillshade, not {encoding}.").format(
                        layer=raster.label, encoding=ENCODINGS[self._kind]
                    ),
                    tr("Give TERRAIN an elevation raster, or tiles without lossy compression."),
                )
            return False
        elif raster.bands > 2 or raster.storage == "palette":
            problem = (
                tr("{layer} has {count} bands, like a picture. The first is read as elevation.")
                if raster.bands > 2
                else tr("{layer} has a palette, like a picture. Its codes are read as elevation.")
            ).format(layer=raster.label, count=raster.bands)
            remedy = tr(
                "A coloured map or a hillshade holds no heights: give TERRAIN an elevation raster. "
                "For heights stored as colours, set TERRAIN_KIND."
            )
            self._progress.warn(f"{problem} {remedy}")
        else:
            return False
        return True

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
        if self._kind in ENCODINGS and self.raster.colours:
            metres = decoded(self.raster.colours(window), self._kind)
        else:
            metres = np.asarray(self.raster.read(window), dtype=float) * self._unit
        absurd = (metres < _LOWEST) | (metres > _HIGHEST)
        # A mountain in feet may pass through this usual nodata value, but does not leap to it.
        nines = metres == 9999 * self._unit
        if nines.any() and not (metres[~nines] > 9000 * self._unit).any():
            absurd |= nines
        if absurd.any():
            self._blank(metres, absurd)
        return metres if self.water_level is None else np.maximum(metres, self.water_level)

    def _blank(self, metres: Floats, absurd: Bools) -> None:
        """Make nodata of the absurd values, except for depths if there is water to fill them."""
        stored = np.round(metres / self._unit, 2)
        deep = absurd & (metres > _DEEPEST) & (metres < 0) & ~np.isin(stored, _STAND_INS)
        if self.water_level is not None:
            absurd = absurd & ~deep
        if absurd.any() and not self._warned:
            self._warned = True
            text = tr(
                "{layer} holds values that cannot be heights, such as {value}: taken as nodata."
            )
            text = text.format(layer=self.raster.label, value=f"{stored[absurd][0]:g}")
            if (absurd & deep).any():
                text += " " + tr("If they are a sea floor, set WATER_LEVEL to 0.")
            self._progress.warn(text)
        metres[absurd] = np.nan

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


def check_terrain_settings(
    has_terrain: bool, unit: int, kind: int, water_level: Any, progress: Progress
) -> None:
    for setting, value, options in (
        ("TERRAIN_UNIT", unit, TerrainUnit),
        ("TERRAIN_KIND", kind, TerrainKind),
    ):
        if value not in list(options):
            raise InputError(
                tr("{setting} is {value}.").format(setting=setting, value=value),
                tr("Give a number from 0 to {most}.").format(most=len(options) - 1),
            )
    if water_level is not None and not (
        isinstance(water_level, Real) and math.isfinite(water_level)
    ):
        raise InputError(
            tr("{setting} is {value}.").format(setting="WATER_LEVEL", value=water_level),
            tr("Give metres above sea level, such as 0."),
        )
    for setting, given in (("TERRAIN_KIND", kind), ("WATER_LEVEL", water_level is not None)):
        if given and not has_terrain:
            progress.warn(tr("{setting} has no effect without TERRAIN.").format(setting=setting))
    if has_terrain and kind in ENCODINGS and unit == TerrainUnit.FEET:
        raise InputError(
            tr("TERRAIN_UNIT is feet, but TERRAIN_KIND {kind} is always in metres.").format(
                kind=kind
            ),
            tr("Set TERRAIN_UNIT to 0."),
        )


def _metres_a_unit(raster: Raster, unit: int, progress: Progress) -> float:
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
