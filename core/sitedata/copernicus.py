"""Terrain from the Copernicus DEM: a surface, with roofs and trees, above the EGM2008 geoid."""

from __future__ import annotations

import math

import numpy as np

from ..site.raster import Image
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .cache import DAY
from .extent import Box
from .geotiff import Decoder, GeoTiff
from .mosaic import Corner, corners_under, mosaic_of
from .remote_file import RemoteFile
from .sources import terrain_credit
from .web import Request, Service

_HALF_CELL = 0.5 / 3600
_WATER = 80
_NODATA = -32767.0


def get_terrain(
    service: Service, box: Box, decode: Decoder, land_cover: Image | None, progress: Progress
) -> Image:
    """`land_cover`, if there is any, helps to tell the sea from a tile that is missing."""
    store = _Store(service, decode, progress)
    # Cells are centred on whole degrees, so each tile lies half a cell to the north-west.
    east = _HALF_CELL / math.cos(math.radians(min(max(abs(box.south), abs(box.north)), 85)))
    moved = Box(box.west + east, box.south - _HALF_CELL, box.east + east, box.north - _HALF_CELL)
    fine = {corner: store.open(corner, 30) for corner in corners_under(moved, 1)}
    tiles = {corner: tile or store.open(corner, 90) for corner, tile in fine.items()}
    coarse = [corner for corner in tiles if tiles[corner] and not fine[corner]]
    absent = [corner for corner in tiles if not tiles[corner]]
    listed = store.tile_list() if absent else b""
    if listed:
        land = [each for each in absent if each.name("_00_").encode() in listed]
    elif len(absent) == len(tiles):
        land = absent  # A wrong address has no tiles either.
    else:
        land = [each for each in absent if _shows_land(land_cover, each)]
    if land:
        raise service.failure(
            tr("It has no tile {tiles}, and that does not seem to be sea.").format(
                tiles=_names(land)
            ),
            tr("Check the address, or use an elevation model from elsewhere."),
        )
    mosaic = mosaic_of(tiles, 1, box, np.float32(np.nan), progress)
    for corner in absent:
        mosaic.cells[mosaic.part(corner)] = 0
    mosaic.cells[np.isnan(mosaic.cells)] = _NODATA
    store.remember_absent()
    credits, warnings = [terrain_credit(30)] if any(fine.values()) or not coarse else [], []
    if coarse:
        credits.append(terrain_credit(90))
        text = tr("The terrain tile {tiles} is not public at 30 m, so it has cells of 90 m.")
        warnings.append(text.format(tiles=_names(coarse)))
    if absent:
        text = tr(
            "There is no terrain tile {tiles}, at 30 m or at 90 m. It was taken as sea, at 0 m: "
            "check that no land lies there."
        )
        warnings.append(text.format(tiles=_names(absent)))
    return mosaic.image(_NODATA, credits, warnings)


class _Store:
    def __init__(self, service: Service, decode: Decoder, progress: Progress) -> None:
        self._service, self._decode, self._progress = service, decode, progress
        self._missed: list[str] = []

    def open(self, corner: Corner, metres: int) -> GeoTiff | None:
        name = f"Copernicus_DSM_COG_{metres // 3}_{corner.name('_00_')}_00_DEM"
        url = f"{self._address(metres)}/{name}/{name}.tif"
        if self._service.cache.get(f"absent {url}", DAY):
            return None
        try:
            return GeoTiff(RemoteFile(self._service, url, self._progress), self._decode)
        except FileNotFoundError:
            self._missed.append(url)
            return None

    def tile_list(self) -> bytes:
        """That of the 90 m store, which withholds nothing. Empty if the server has none."""
        url, cache = f"{self._address(90)}/tileList.txt", self._service.cache
        if stored := cache.get(url, 365 * DAY):
            return stored
        reply = self._service.send(Request(url), self._progress)
        if reply.status != 200 or not reply.body.startswith(b"Copernicus_DSM"):
            return b""
        cache.put(url, reply.body)
        return reply.body

    def remember_absent(self) -> None:
        """So that a run which succeeded can be repeated without a connection."""
        for url in self._missed:
            self._service.cache.put(f"absent {url}", b"absent")

    def _address(self, metres: int) -> str:
        """The 90 m tiles have a store of their own if the address names the 30 m one."""
        return self._service.url.rstrip("/").replace("dem-30m", f"dem-{metres}m")


def _shows_land(land_cover: Image | None, corner: Corner) -> bool:
    if land_cover is None:
        return False
    west, across, _, north, _, down = land_cover.corner_to_xy
    # A tile's own edge is left out: a neighbour's coast may reach that far.
    inside = np.array([0.001, 0.999])
    rows = np.maximum((corner.south + inside[::-1] - north) / down, 0).astype(np.intp)
    columns = np.maximum((corner.west + inside - west) / across, 0).astype(np.intp)
    classes = land_cover.bands[0][slice(*rows), slice(*columns)]
    return bool(classes.size and np.mean((classes != 0) & (classes != _WATER)) > 0.01)


def _names(corners: list[Corner]) -> str:
    return listing([corner.name() for corner in corners])
