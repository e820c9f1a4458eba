"""An elevation raster, wherever it is stored: its grid, and a way to read a part of it."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..network.frame import horizontal_crs
from ..reading.layer import layer_label
from ..support.errors import InputError, MissingPackageError
from ..support.translation import tr

BLOCK_CACHE = 128 * 2**20
"""The bytes of a file's blocks that GDAL may keep. It would take 5 % of the machine's memory."""


class Window(NamedTuple):
    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True, eq=False)
class Raster:
    """`read` gives a window of band 1 at full resolution, scaled and offset, NaN for nodata.

    `corner_to_xy` is GDAL's geotransform. `unit` is what the raster states of its heights, if
    anything. `tiles` are the parts that a mosaic without a nodata value covers: it reads as zero
    everywhere else. `colours` gives a window of the first three bands as they are stored, with NaN
    where the picture is transparent. `storage` is 'byte', 'palette' or empty.
    """

    label: str
    crs: str | None
    corner_to_xy: tuple[float, ...]
    width: int
    height: int
    bands: int
    unit: str
    read: Callable[[Window], np.ndarray[Any, Any]]
    tiles: tuple[Window, ...] = ()
    colours: Callable[[Window], np.ndarray[Any, Any]] | None = None
    storage: str = ""


@dataclass(frozen=True, eq=False)
class Image:
    """A raster in memory. `bands` are arrays of rows, of one type, in which `nodata` is no value.

    `corner_to_xy` is GDAL's geotransform, in `crs` (WKT).
    """

    bands: Sequence[Any]
    corner_to_xy: tuple[float, ...]
    crs: str | None
    nodata: float
    band_names: Sequence[str] = ()
    warnings: tuple[str, ...] = ()
    credits: tuple[str, ...] = ()

    def as_raster(self, label: str) -> Raster:
        def read(window: Window) -> np.ndarray[Any, Any]:
            cells = self.bands[0][window.row :, window.column :][: window.height, : window.width]
            return np.where(cells == self.nodata, np.nan, cells.astype(float))

        height, width = self.bands[0].shape
        return Raster(label, self.crs, self.corner_to_xy, width, height, len(self.bands), "", read)


def unreadable(label: str, reason: object) -> InputError:
    return InputError(
        tr("{layer} cannot be read: {reason}").format(layer=label, reason=reason),
        tr("Check that the file is whole and, for a mosaic, that all its tiles are in place."),
    )


def storage_of(in_bytes: bool, has_palette: bool) -> str:
    return "palette" if has_palette else "byte" if in_bytes else ""


def mosaic_tiles(definition: str) -> tuple[Window, ...]:
    """The cells that each source covers, from the XML of a GDAL virtual raster."""
    tiles = []
    for rectangle in re.findall(r"<DstRect\b[^>]*>", definition):
        sizes = {key: float(value) for key, value in re.findall(r'(\w+)="([^"]*)"', rectangle)}
        left, top = round(sizes["xOff"]), round(sizes["yOff"])
        right, bottom = round(sizes["xOff"] + sizes["xSize"]), round(sizes["yOff"] + sizes["ySize"])
        tiles.append(Window(left, top, right - left, bottom - top))
    return tuple(tiles)


def import_rasterio() -> Any:
    """QGIS on Windows lacks it, so it is imported late."""
    try:
        import rasterio
    except ImportError as error:
        raise MissingPackageError(
            tr("Reading a raster file needs the Python package rasterio."),
            tr("Install it with: pip install rasterio"),
        ) from error
    return rasterio


@contextmanager
def opened(
    terrain: str | os.PathLike[str] | Raster | Image | None, setting: str = "TERRAIN"
) -> Iterator[Raster | None]:
    if isinstance(terrain, Image):
        terrain = terrain.as_raster(setting)
    if terrain is None or isinstance(terrain, Raster):
        yield terrain
        return
    rasterio = import_rasterio()
    label = layer_label(setting, os.path.basename(terrain))
    try:
        with rasterio.Env(GDAL_CACHEMAX=BLOCK_CACHE), rasterio.open(terrain) as dataset:
            yield _from_rasterio(label, dataset)
    except (rasterio.errors.RasterioError, rasterio.errors.RasterioIOError) as error:
        raise unreadable(label, error.__cause__ or error) from error


def _from_rasterio(label: str, dataset: Any) -> Raster:
    def read(window: Window) -> np.ndarray[Any, Any]:
        column, row, width, height = window
        cells = dataset.read(1, window=((row, row + height), (column, column + width)), masked=True)
        return np.asarray(
            cells.astype(float).filled(np.nan) * dataset.scales[0] + dataset.offsets[0]
        )

    def colours(window: Window) -> np.ndarray[Any, Any]:
        column, row, width, height = window
        span = (row, row + height), (column, column + width)
        shown = dataset.read_masks((1, 2, 3), window=span).any(axis=0)
        return np.where(shown, dataset.read((1, 2, 3), window=span), np.nan)

    if not dataset.count:
        raise unreadable(label, tr("It has no bands."))
    bare_mosaic = dataset.driver == "VRT" and dataset.nodata is None
    return Raster(
        label,
        horizontal_crs(dataset.crs and dataset.crs.to_wkt()),
        dataset.transform.to_gdal(),
        dataset.width,
        dataset.height,
        dataset.count,
        dataset.units[0] or "",
        read,
        mosaic_tiles(" ".join(dataset.tags(1, ns="vrt_sources").values())) if bare_mosaic else (),
        colours if dataset.count > 2 else None,
        storage_of(dataset.dtypes[0] == "uint8", dataset.colorinterp[0].name == "palette"),
    )
