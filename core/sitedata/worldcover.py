"""Land cover from ESA WorldCover 2021."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..site.raster import Image
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .extent import Box
from .geotiff import Decoder, GeoTiff
from .mosaic import Corner, corners_under, mosaic_of
from .remote_file import RemoteFile
from .sources import LAND_COVER_CREDIT
from .web import Service

_DEGREES = 3
_FOLDER = "/v200/2021/map"


def get_land_cover(service: Service, box: Box, decode: Decoder, progress: Progress) -> Image:
    corners = corners_under(box, _DEGREES)
    tiles = {corner: _open(service, corner, decode, progress) for corner in corners}
    absent = listing([corner.name() for corner, tile in tiles.items() if tile is None])
    if not any(tiles.values()):
        raise service.failure(
            tr("It has no tile {tiles}.").format(tiles=absent),
            tr(
                "There is no land cover on the open sea or south of 60° S: leave LAND_COVER out. "
                "Elsewhere, check the address."
            ),
        )
    text = tr("There is no land cover tile {tiles}, so SURROUNDINGS applies there.")
    warnings = [text.format(tiles=absent)] if absent else []
    mosaic = mosaic_of(tiles, _DEGREES, box, np.uint8(0), progress)
    return mosaic.image(0, [LAND_COVER_CREDIT], warnings)


def _open(service: Service, corner: Corner, decode: Decoder, progress: Progress) -> GeoTiff | None:
    store = service.url.rstrip("/").removesuffix(_FOLDER)
    url = f"{store}{_FOLDER}/ESA_WorldCover_10m_2021_v200_{corner.name()}_Map.tif"
    with suppress(FileNotFoundError):
        return GeoTiff(RemoteFile(service, url, progress), decode)
    return None
