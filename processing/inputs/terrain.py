"""A raster layer as the core's `Raster`. Import it only once a run starts."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsRectangle
from qgis.PyQt import sip

from ...core.network.frame import horizontal_crs
from ...core.reading.layer import layer_label
from ...core.site.raster import BLOCK_CACHE, Raster, Window, mosaic_tiles, storage_of, unreadable
from ...core.support.arrays import Bools, Floats
from ...core.support.translation import tr
from ..running.threads import unwatched
from .layers import crs_text
from .sources import require_left_out

_NUMBER_TYPES = {
    getattr(Qgis.DataType, name): np.dtype("uint8" if name == "Byte" else name.lower())
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}


def read_terrain(
    algorithm: Any, parameters: Mapping[str, Any], name: str = "TERRAIN"
) -> Raster | None:
    """A raster parameter. No cell is read yet."""
    layer = algorithm.inputs.layers[name]
    if layer is None or not layer.isValid():
        require_left_out(algorithm, name, parameters)
        return None
    label = layer_label(name, layer.name())
    # The layer's own provider belongs to the main thread, which may be drawing with it.
    provider = unwatched(layer.dataProvider().clone())
    # QGIS leaves a clone without an owner, and so its file open: on Windows, locked.
    sip.transferback(provider)
    provider.enableProviderResampling(False)
    if not provider.xSize() or provider.dataType(1) not in _NUMBER_TYPES:
        raise unreadable(label, tr("It is a picture of a map, not a grid of values."))
    extent, width, height = provider.extent(), provider.xSize(), provider.ySize()
    across, down = extent.width() / width, -extent.height() / height
    grid = (extent.xMinimum(), across, 0.0, extent.yMaximum(), 0.0, down)
    crs = horizontal_crs(crs_text(layer.crs()))
    read = partial(_read_block, provider, grid, label)
    raster = Raster(label, crs, grid, width, height, provider.bandCount(), "", read)
    dataset = _gdal_dataset(provider)
    return raster if dataset is None else _with_what_qgis_hides(raster, provider, dataset)


def _read_block(provider: Any, grid: tuple[float, ...], label: str, window: Window) -> Floats:
    west, across, _, north, _, down = grid
    left, top = west + window.column * across, north + window.row * down
    extent = QgsRectangle(left, top + window.height * down, left + window.width * across, top)
    _trim_block_cache()
    block = provider.block(1, extent, window.width, window.height)
    if not block.isValid() or block.isEmpty():
        raise unreadable(label, gdal.GetLastErrorMsg() or tr("Its cells could not be fetched."))
    stored = np.frombuffer(bytes(block.data()), dtype=_NUMBER_TYPES[block.dataType()])
    cells: Floats = stored.astype(float)
    if block.hasNoDataValue():
        with np.errstate(over="ignore", invalid="ignore"):
            cells[stored == np.array(block.noDataValue()).astype(stored.dtype)] = np.nan
    return _without_nodata(cells.reshape(window.height, window.width), provider)


def _trim_block_cache() -> None:
    """Lowering the limit frees the oldest blocks; the limit itself is QGIS's, and is put back."""
    limit = gdal.GetCacheMax()
    gdal.SetCacheMax(min(limit, BLOCK_CACHE))
    gdal.SetCacheMax(limit)


def _without_nodata(cells: Floats, provider: Any) -> Floats:
    """Blank the values that the user declared nodata in the layer's properties."""
    for span in provider.userNoDataValues(1):
        low, high = span.min(), span.max()
        near = np.isclose(cells, low, rtol=1e-7) | np.isclose(cells, high, rtol=1e-7)
        cells[near | ~((cells < low) | (cells > high))] = np.nan
    return cells


def _gdal_dataset(provider: Any) -> Any:
    if provider.name() != "gdal":
        return None
    try:
        return gdal.Open(provider.dataSourceUri().split("|")[0])
    except RuntimeError:
        return None


def _with_what_qgis_hides(raster: Raster, provider: Any, dataset: Any) -> Raster:
    """The unit of the heights, a mosaic's gaps, and the true cells of an unusual grid."""
    band = dataset.GetRasterBand(1)
    sources = band.GetMetadata("vrt_sources") if band.GetNoDataValue() is None else None
    tiles = mosaic_tiles(" ".join((sources or {}).values()))
    raster = replace(raster, unit=band.GetUnitType(), tiles=tiles, bands=dataset.RasterCount)
    storage = storage_of(band.DataType == gdal.GDT_Byte, band.GetColorTable() is not None)
    colours = partial(_read_colours, dataset, raster.label) if raster.bands > 2 else None
    raster = replace(raster, colours=colours, storage=storage)
    grid = dataset.GetGeoTransform(can_return_null=True)
    masked = band.GetMaskFlags() & gdal.GMF_PER_DATASET
    # QGIS resamples or mirrors any grid but a north-up one, and shows masked cells as 0.
    if grid is None or not (grid[1] < 0 or grid[5] > 0 or grid[2] or grid[4] or masked):
        return raster
    read = partial(_read_band, dataset, provider, raster.label)
    width, height = dataset.RasterXSize, dataset.RasterYSize
    return replace(raster, corner_to_xy=grid, width=width, height=height, read=read)


def _read_band(dataset: Any, provider: Any, label: str, window: Window) -> Floats:
    band = dataset.GetRasterBand(1)
    stored, valid = _stored_cells(band, label, window)
    cells = stored * float(band.GetScale() or 1) + float(band.GetOffset() or 0)
    return _without_nodata(np.where(valid, cells, np.nan), provider)


def _read_colours(dataset: Any, label: str, window: Window) -> Floats:
    stored, valid = zip(
        *(_stored_cells(dataset.GetRasterBand(n), label, window) for n in (1, 2, 3))
    )
    return np.where(np.any(valid, axis=0), stored, np.nan)


def _stored_cells(band: Any, label: str, window: Window) -> tuple[Floats, Bools]:
    _trim_block_cache()
    try:
        values = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
        valid = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
    except RuntimeError:
        values = valid = None
    if values is None or valid is None:
        raise unreadable(label, gdal.GetLastErrorMsg())
    shape = window.height, window.width
    return np.frombuffer(values).reshape(shape), np.frombuffer(valid, np.uint8).reshape(shape) > 0
