"""Writes an image as a raster file, with its style and what it says of itself."""

from __future__ import annotations

import uuid
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsMapLayer, QgsRasterLayer, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ...core.support.progress import Progress
from ..running.threads import unwatched
from .abstracts import DESCRIPTION_TAG, abstract_of
from .ogr import close_dataset, gdal_messages
from .staging import Stage

if TYPE_CHECKING:
    from ...core.site.raster import Image

_OPTIONS = {
    ".tif": ("GTiff", ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "INTERLEAVE=BAND"]),
    ".img": ("HFA", ["COMPRESSED=YES"]),
}
_TYPES = {"uint8": gdal.GDT_Byte, "float32": gdal.GDT_Float32, "float64": gdal.GDT_Float64}
_ROWS = 512


def raster_driver(path: Path) -> tuple[str, list[str]] | None:
    return _OPTIONS.get(path.suffix.lower().replace(".tiff", ".tif"))


def write_raster_file(stage: Stage, image: Image, progress: Progress) -> None:
    driver, options = raster_driver(stage.draft) or _OPTIONS[".tif"]
    (height, width), kind = image.bands[0].shape, _TYPES[image.bands[0].dtype.name]
    with gdal_messages():
        dataset = gdal.GetDriverByName(driver).Create(
            str(stage.draft), width, height, len(image.bands), kind, options
        )
        try:
            _describe(dataset, image)
            for at, cells in enumerate(image.bands):
                for top in range(0, height, _ROWS):
                    progress.check()
                    strip = np.ascontiguousarray(cells[top : top + _ROWS]).tobytes()
                    rows = min(_ROWS, height - top)
                    dataset.GetRasterBand(at + 1).WriteRaster(0, top, width, rows, strip)
                    progress.report((at + top / height) / len(image.bands))
                dataset.FlushCache()
        finally:
            close_dataset(dataset)
            del dataset


def raster_qml(path: Path, style: Callable[[Any], None]) -> str:
    """Made on a copy of one cell: of the whole, QGIS would work out and save statistics."""
    sample = f"/vsimem/{uuid.uuid4().hex}.tif"
    with gdal_messages():
        close_dataset(
            gdal.Translate(sample, str(path), bandList=[1], srcWin=[0, 0, 1, 1], noData="none")
        )
    layer = QgsRasterLayer(sample, path.stem, "gdal", QgsRasterLayer.LayerOptions(False))
    provider = unwatched(layer.dataProvider())
    style(layer)
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), QgsMapLayer.StyleCategory.Symbology)
    del provider, layer
    gdal.GetDriverByName("GTiff").Delete(sample)
    return str(document.toString())


def _describe(dataset: Any, image: Image) -> None:
    dataset.SetGeoTransform(image.corner_to_xy)
    dataset.SetProjection(image.crs or "")
    tags = {DESCRIPTION_TAG: abstract_of(image), "TIFFTAG_COPYRIGHT": "\n".join(image.credits)}
    dataset.SetMetadata({tag: text for tag, text in tags.items() if text})
    for at in range(len(image.bands)):
        dataset.GetRasterBand(at + 1).SetNoDataValue(float(image.nodata))
    for at, name in enumerate(image.band_names):
        dataset.GetRasterBand(at + 1).SetDescription(name)
