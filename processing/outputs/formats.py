"""Whether a file's format can hold a result, settled before the work starts."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorFileWriter

from ...core.network.table import Areas, Shapes, Table, text_column
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..parameters.declare import ANY_TABLE, LINES, POLYGONS
from .files import write_table_file
from .staging import Stage, unwritable

_HOLD_ANYTHING = (".gpkg", ".csv", ".geojson", ".xlsx", ".ods", ".dbf")
_NEED_GEOMETRY = (".shp", ".dxf", ".gpx", ".fgb")
_NEED_DEGREES = (".gpx", ".kml", ".kmz", ".geojsonl", ".geojsons")


def check_format(definition: Any, path: Path, has_crs: bool) -> None:
    """`definition` is that of a sink. A rare format is tried on a sample."""
    name, suffix = definition.name(), path.suffix.lower()
    is_plain = definition.dataType() == ANY_TABLE
    # GDAL's PDF is a picture, which fails wherever the result has no width or no height.
    if suffix == ".pdf" or not QgsVectorFileWriter.driverForExtension(suffix):
        remedy = tr("End the file name in a vector format, such as .gpkg, .shp, .geojson or .csv.")
    elif is_plain and suffix in _NEED_GEOMETRY:
        remedy = tr(
            "It is a table without geometry, which the format {suffix} cannot hold. "
            "End the file name in .csv, .xlsx, .dbf or .gpkg."
        ).format(suffix=suffix)
    elif not is_plain and not has_crs and suffix in _NEED_DEGREES:
        remedy = tr(
            "The format {suffix} needs longitude and latitude, but no layer has a CRS. "
            "Assign one, or end the file name in .gpkg or .dxf."
        ).format(suffix=suffix)
    elif suffix in (*_HOLD_ANYTHING, ".shp", ".dxf") or not (cause := _trial(definition, suffix)):
        return
    else:
        remedy = tr(
            "The format {suffix} cannot hold this result: {cause}. "
            "End the file name in .gpkg, .geojson or .csv."
        ).format(suffix=suffix, cause=cause.strip().rstrip(". "))
    raise unwritable(name, path, remedy)


def _trial(definition: Any, suffix: str) -> str:
    """Why a sample cannot be written, if it cannot."""
    from shapely.geometry import box

    xy, crs = np.array([[0.0, 0.0], [1.0, 1.0]]), QgsCoordinateReferenceSystem("EPSG:4326").toWkt()
    kinds: dict[Any, Shapes | Areas | None] = {
        ANY_TABLE: None,
        LINES: Shapes.segments(xy, np.array([[0, 1]]), crs),
        POLYGONS: Areas([box(0, 0, 1, 1)], crs),
    }
    shapes = kinds.get(definition.dataType(), Shapes.points(xy[:1], crs))
    sample = Table({"node": np.ones(1, dtype=np.int64), "name": text_column(["a"])}, shapes)
    with tempfile.TemporaryDirectory() as folder:
        stage = Stage(Path(folder) / f"sample{suffix}")
        try:
            write_table_file(stage, sample, None, Progress().silent())
        except OSError as error:
            if error.errno:
                # The scratch folder's trouble says nothing of the format.
                return ""
            is_ours = stage.draft.name in str(error)
            return tr("GDAL cannot write it unaided") if is_ours else str(error)
    return ""
