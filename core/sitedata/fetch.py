"""From an extent to the layers of a site."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..network.table import Table
from ..site.raster import Image
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import WarningLog
from . import sources
from .cache import Cache
from .copernicus import get_terrain
from .extent import checked_box
from .geotiff import Decoder, rasterio_decoder
from .osm.files import read_osm_file
from .osm.layers import osm_table
from .osm.overpass import ask_overpass, check_size
from .web import Service, Transport, python_transport
from .worldcover import get_land_cover


@dataclass(frozen=True, eq=False)
class SiteData:
    """Each layer is for `build_site`'s argument of that name, or None if it was not asked for."""

    terrain: Image | None
    land_cover: Image | None
    tables: dict[str, Table]

    @property
    def obstacles(self) -> Any:
        return self._frame("obstacles")

    @property
    def vegetation(self) -> Any:
        return self._frame("vegetation")

    @property
    def candidates(self) -> Any:
        return self._frame("candidates")

    @property
    def credits(self) -> tuple[str, ...]:
        """What must be said wherever the data, or a plan made from them, are shown."""
        return tuple(dict.fromkeys(text for each in self._layers() for text in each.credits))

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for each in self._layers() for text in each.warnings))

    def _layers(self) -> list[Image | Table]:
        rasters = [each for each in (self.terrain, self.land_cover) if each is not None]
        return [*rasters, *self.tables.values()]

    def _frame(self, name: str) -> Any:
        return self.tables[name].to_frame() if name in self.tables else None


def get_site_data(
    extent: Sequence[float],
    crs: Any = "EPSG:4326",
    *,
    outputs: Collection[str] | None = None,
    terrain_url: str = sources.TERRAIN_URL,
    land_cover_url: str = sources.LAND_COVER_URL,
    osm_file: str | os.PathLike[str] | None = None,
    overpass_url: str | None = None,
    cache: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
    transport: Transport = python_transport,
    decode: Decoder = rasterio_decoder,
) -> SiteData:
    """`extent` is the least x, least y, greatest x and greatest y in `crs`.

    `outputs` are names of `SiteData`'s five layers; by default, all that have a source. `cache` is
    a folder. Every setting is checked before the first request.
    """
    progress, store = WarningLog(progress), Cache(cache)
    wanted = _wanted(outputs, osm_file, overpass_url)
    mapped = [name for name in wanted if name in sources.OSM_OUTPUTS]
    box = checked_box(extent, crs)
    urls = {"terrain": terrain_url, "land_cover": land_cover_url}
    urls = {name: url for name, url in urls.items() if name in wanted}
    if mapped and overpass_url:
        check_size(box)
        urls["overpass"] = overpass_url
    services = {
        name: Service(f"{name.upper()}_URL", url.strip(), transport, store)
        for name, url in urls.items()
    }
    steps = len(wanted) + bool(mapped)
    shares = (progress.part(at / steps, (at + 1) / steps) for at in range(steps))
    terrain = land_cover = None
    tables = {}
    if mapped:
        progress.info(tr("Reading OpenStreetMap…"))
        log = WarningLog(next(shares))
        if osm_file:
            elements = read_osm_file(Path(osm_file), box, log)
        else:
            elements = ask_overpass(services["overpass"], box, mapped, log)
        for name in mapped:
            table = osm_table(name, elements, box, next(shares))
            tables[name] = replace(table, warnings=(*log.doubts, *table.warnings))
            progress.info(f"{name.upper()}: {len(table)}")
    if "land_cover" in services:
        progress.info(tr("Reading land cover…"))
        land_cover = get_land_cover(services["land_cover"], box, decode, next(shares))
    if "terrain" in services:
        progress.info(tr("Reading terrain…"))
        terrain = get_terrain(services["terrain"], box, decode, land_cover, next(shares))
    store.trim()
    data = SiteData(terrain, land_cover, tables)
    for warning in data.warnings:
        progress.warn(warning)
    return data


def _wanted(outputs: Collection[str] | None, osm_file: Any, overpass_url: str | None) -> list[str]:
    if osm_file and overpass_url:
        raise InputError(
            tr("Both OSM_FILE and OVERPASS_URL are given."), tr("Leave one of them empty.")
        )
    has_map = bool(osm_file or overpass_url)
    if outputs is None:
        return [name for name in sources.OUTPUTS if has_map or name not in sources.OSM_OUTPUTS]
    wanted = [name for name in sources.OUTPUTS if name in outputs]
    if not wanted or len(wanted) < len(set(outputs)):
        raise InputError(
            tr("No output was asked for, or one that does not exist."),
            tr("Ask for some of {names}.").format(names=", ".join(sources.OUTPUTS).upper()),
        )
    if not has_map and (lacking := [name for name in wanted if name in sources.OSM_OUTPUTS]):
        raise InputError(
            tr("There is no source of OpenStreetMap's data for {outputs}.").format(
                outputs=", ".join(lacking).upper()
            ),
            tr("Give an extract as OSM_FILE, or a server as OVERPASS_URL."),
        )
    return wanted
