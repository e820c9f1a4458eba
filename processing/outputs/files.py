"""Writes one table as a file in any vector format, with its style."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsVectorFileWriter

from ...core.network.table import Shapes, Table, text_column
from ...core.reading.spreadsheet import without_formulas
from ...core.support.errors import OutputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import Minor
from .abstracts import abstract_of, metadata_qmd
from .dxf import write_dxf
from .geopackage import write_geopackage
from .ogr import close_dataset, gdal_messages
from .staging import Stage

_DATASET_OPTIONS = {"GPX": ["GPX_USE_EXTENSIONS=YES"]}
_LAYER_OPTIONS = {"ESRI Shapefile": ["ENCODING=UTF-8"]}
_SHEET_ROWS = 2**20 - 1
_LISTED_BY_NAME = ("GPX", "KML", "LIBKML")
_DROP_UNPLACED = ("DXF", "GPX", "FlatGeobuf")
# These are about QGIS's default options, or about a table that has no geometry.
_IDLE_WARNINGS = ("does not support creation option", "No SRS set on layer", "Spatial Index Mode")
_STYLE_MARK = "<!-- Written by RelayPlan, and replaced by its next run. -->"


def write_table_file(stage: Stage, table: Table, qml: str | None, progress: Progress) -> None:
    draft = stage.draft
    driver = QgsVectorFileWriter.driverForExtension(draft.suffix.lower())
    if driver == "GPKG":
        name = _layer_name(draft)
        write_geopackage(draft, {name: table}, {name: qml} if qml else {}, progress)
        return
    _require_room(stage.target, driver, table)
    if driver == "DXF" and table.shapes:
        write_dxf(draft, table, table.shapes, progress)
        return
    if draft.suffix.lower() in (".dbf", ".xlsx"):
        table = Table(table.columns)
    elif driver in ("CSV", "ODS"):
        # XLSX needs no such guard: it marks each cell as text or formula.
        table = Table(without_formulas(table.columns))
    elif driver in _LISTED_BY_NAME:
        table = _with_line_names(table)
    source = draft.with_name("source.gpkg")
    write_geopackage(source, {"rows": table}, {}, progress.part(0, 0.3), indexed=False)
    _convert(source, draft, driver, len(table), progress.part(0.3, 1))
    source.unlink()
    if qml and table.shapes:
        write_beside(stage, ".qml", qml)
    if table.shapes and (table.credits or stage.target.with_suffix(".qmd").exists()):
        write_beside(stage, ".qmd", metadata_qmd(abstract_of(table)))


def write_beside(stage: Stage, suffix: str, xml: str) -> None:
    """A layer's style or metadata, unless the user has a file of their own there."""
    earlier = stage.target.with_suffix(suffix)
    if not earlier.exists() or _STYLE_MARK.encode() in earlier.read_bytes():
        stage.draft.with_suffix(suffix).write_text(f"{xml}{_STYLE_MARK}\n", encoding="utf-8")


def _require_room(target: Path, driver: str, table: Table) -> None:
    """For what a format cannot hold, and only the finished table shows."""
    if driver in ("XLSX", "ODS") and len(table) > _SHEET_ROWS:
        problem = tr("{file} would have {count} rows, and a spreadsheet holds {most}.")
    elif (
        driver in _DROP_UNPLACED
        and isinstance(table.shapes, Shapes)
        and np.isnan(table.shapes.xy[table.shapes.vertices]).any()
    ):
        problem = tr("{file} would lose the nodes that have no position, as its format needs one.")
    else:
        return
    raise OutputError(
        problem.format(file=target.name, count=len(table), most=_SHEET_ROWS),
        tr("End the file name in .gpkg or .csv."),
    )


def _with_line_names(table: Table) -> Table:
    """A line is called after its ends, with its rank if it is a sensor's further route."""
    shapes = table.shapes
    if not isinstance(shapes, Shapes) or not shapes.is_line or "name" in table.columns:
        return table
    if shapes.names is None:
        names = [tr("Row {row}").format(row=row + 1) for row in range(len(table))]
    else:
        first, last = shapes.vertices[shapes.starts[:-1]], shapes.vertices[shapes.starts[1:] - 1]
        names = [f"{one} - {other}" for one, other in zip(shapes.names[first], shapes.names[last])]
    for row, rank in enumerate(table.columns.get("rank", ())):
        names[row] += f" ({rank})" if rank > 1 else ""
    return replace(table, columns={**table.columns, "name": text_column(names)})


def _layer_name(path: Path) -> str:
    reserved = path.stem.lower().startswith(("gpkg", "sqlite_", "layer_styles"))
    return f"result_{path.stem}" if reserved or not path.stem[0].isalnum() else path.stem


def _convert(source: Path, draft: Path, driver: str, rows: int, progress: Progress) -> None:
    def go_on(fraction: float, *unused: Any) -> bool:
        progress.report(fraction)
        return not progress.is_cancelled()

    options = gdal.VectorTranslateOptions(
        options=_adaptations(driver),
        format=driver,
        layerName=draft.stem,
        datasetCreationOptions=_DATASET_OPTIONS.get(driver)
        or QgsVectorFileWriter.defaultDatasetOptions(driver),
        layerCreationOptions=QgsVectorFileWriter.defaultLayerOptions(driver)
        + _LAYER_OPTIONS.get(driver, []),
        callback=go_on,
    )
    try:
        with gdal_messages() as warnings:
            close_dataset(gdal.VectorTranslate(str(draft), str(source), options=options))
    finally:
        progress.check()
    for warning in [text for text in warnings if not any(idle in text for idle in _IDLE_WARNINGS)][
        :3
    ]:
        progress.warn(Minor(f"{draft.name}: {warning}"))
    _check_complete(draft, driver, rows)


def _adaptations(driver: str) -> list[str]:
    """The options of ogr2ogr that fit a table to what the format can hold."""
    options = ["-t_srs", "EPSG:4326"] if driver == "GPX" else []
    types = gdal.GetDriverByName(driver).GetMetadataItem("DMD_CREATIONFIELDDATATYPES")
    if "Integer64" not in (types or "").split():
        # GDAL would do the same, with a warning for each field.
        options += ["-mapFieldType", "Integer64=Real"]
    return options


def _check_complete(draft: Path, driver: str, rows: int) -> None:
    """Several of GDAL's text formats do not notice a full disk, so the file is read back."""
    if not rows or not gdal.GetDriverByName(driver).GetMetadataItem("DCAP_OPEN"):
        return
    with gdal_messages():
        written = draft if draft.exists() else draft.with_suffix(draft.suffix.lower())
        # SQLite lists a table without geometry only on request, and then its own tables too.
        options = ["LIST_ALL_TABLES=YES"] if driver == "SQLite" else []
        dataset = gdal.OpenEx(
            str(written), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, open_options=options
        )
        layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
        found = sum(layer.GetFeatureCount() for layer in layers)
    if found < rows:
        raise OSError(tr("only {found} of {rows} rows arrived").format(found=found, rows=rows))
