"""Puts the wanted window of a store's square tiles together."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from pyproj import CRS
from scipy.ndimage import map_coordinates

from ..site.raster import Image, Window
from ..support.arrays import Floats
from ..support.progress import Progress
from .extent import Box
from .geotiff import GeoTiff

_ROOM = 2  # cells round the box, so that a point on its edge can be interpolated
_TINY = 1e-9  # degrees


class Corner(NamedTuple):
    """A tile's south-west corner."""

    south: int
    west: int

    def name(self, between: str = "") -> str:
        latitude = f"{'S' if self.south < 0 else 'N'}{abs(self.south):02d}"
        return f"{latitude}{between}{'W' if self.west < 0 else 'E'}{abs(self.west):03d}"


def corners_under(box: Box, size: int) -> list[Corner]:
    def span(low: float, high: float, limit: int) -> range:
        first = math.floor(max(low + _TINY, -limit) / size) * size
        return range(first, max(math.ceil(min(high - _TINY, limit)), first + 1), size)

    return [
        Corner(south, west)
        for south in span(box.south, box.north, 90)
        for west in span(box.west, box.east, 180)
    ]


@dataclass(frozen=True, eq=False)
class Mosaic:
    """`lon` and `lat` are the centres of the columns and rows of `cells`."""

    size: int
    lon: Floats
    lat: Floats
    steps: tuple[float, float]
    cells: Any

    def part(self, corner: Corner) -> tuple[slice, slice]:
        """A cell on the line between two tiles belongs to the one south or east of it."""
        rows = np.searchsorted(_TINY - self.lat, [-corner.south - self.size, -corner.south])
        columns = np.searchsorted(self.lon + _TINY, [corner.west, corner.west + self.size])
        return slice(*rows), slice(*columns)

    def image(self, nodata: float, credits: list[str], warnings: list[str]) -> Image:
        across, down = self.steps
        west, north = float(self.lon[0] - across / 2), float(self.lat[0] + down / 2)
        grid, crs = (west, across, 0.0, north, 0.0, -down), CRS.from_epsg(4326).to_wkt()
        return Image([self.cells], grid, crs, nodata, (), tuple(warnings), tuple(credits))


def mosaic_of(
    tiles: Mapping[Corner, GeoTiff | None], size: int, box: Box, blank: Any, progress: Progress
) -> Mosaic:
    """On the grid of the finest tile, whose cells are copied as they are. None stays `blank`."""
    found = {corner: tile for corner, tile in tiles.items() if tile}
    finest = min(found.values(), key=lambda tile: tile.across * tile.down, default=None)
    west, north = (finest.west, finest.north) if finest else (0.0, 0.0)
    across, down = (finest.across, finest.down) if finest else (1 / 1200, 1 / 1200)
    souths, wests = zip(*tiles)
    lon = _centres(west, across, box.west, box.east, min(wests), max(wests) + size)
    lat = -_centres(-north, down, -box.north, -box.south, -max(souths) - size, -min(souths))
    mosaic = Mosaic(size, lon, lat, (across, down), np.full((len(lat), len(lon)), blank))
    for done, (corner, tile) in enumerate(found.items()):
        rows, columns = mosaic.part(corner)
        if mosaic.cells[rows, columns].size:
            share = progress.part(done / len(found), (done + 1) / len(found))
            mosaic.cells[rows, columns] = _sample(tile, lon[columns], lat[rows], blank, share)
    return mosaic


def _centres(edge: float, step: float, low: float, high: float, start: int, end: int) -> Floats:
    first, last = math.floor((low - edge) / step), math.ceil((high - edge) / step)
    centres: Floats = edge + (np.arange(first - _ROOM, last + _ROOM) + 0.5) * step
    return centres[(centres + _TINY >= start) & (centres + _TINY < end)]


def _sample(tile: GeoTiff, lon: Floats, lat: Floats, blank: Any, progress: Progress) -> Any:
    """Heights are interpolated, and classes taken from the nearest cell."""
    x = ((lon - tile.west) / tile.across - 0.5).round(4)
    y = ((tile.north - lat) / tile.down - 0.5).round(4)
    # A file that holds less than its name says must not have its edge smeared over the rest.
    outside = (y < -1) | (y > tile.height), (x < -1) | (x > tile.width)
    x, y = np.clip(x, 0, tile.width - 1), np.clip(y, 0, tile.height - 1)
    left, top = math.floor(x[0]), math.floor(y[0])
    window = Window(left, top, math.ceil(x[-1]) + 1 - left, math.ceil(y[-1]) + 1 - top)
    cells = tile.read(window, blank, progress)
    if cells.dtype.kind == "f" and (np.any(x % 1) or np.any(y % 1)):
        cells = map_coordinates(cells, np.meshgrid(y - top, x - left, indexing="ij"), order=1)
    else:
        cells = cells[np.ix_(np.rint(y - top).astype(np.intp), np.rint(x - left).astype(np.intp))]
    cells[outside[0]] = cells[:, outside[1]] = blank
    return cells
