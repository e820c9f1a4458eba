"""Declares outputs. Every layer and file is optional; `usual` ones are ticked in the toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ...core.support.translation import tr
from ..parameters.declare import add_parameter


def add_table_output(
    algorithm: Any, name: str, label: str, kind: Any, hint: str = "", *, usual: bool = True
) -> None:
    """`kind` is POINTS, LINES, POLYGONS or ANY_TABLE of `parameters`."""
    sink = QgsProcessingParameterFeatureSink(name, label, kind, None, True, usual)
    add_parameter(algorithm, sink, hint)


def add_raster_output(algorithm: Any, name: str, label: str, hint: str = "") -> None:
    add_parameter(algorithm, QgsProcessingParameterRasterDestination(name, label, None, True), hint)


def add_report_output(algorithm: Any) -> None:
    report = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), None, True, True
    )
    add_parameter(algorithm, report, tr("One self-contained page to read and print."))


def add_geopackage_output(algorithm: Any) -> None:
    geopackage = QgsProcessingParameterFileDestination(
        "GEOPACKAGE", tr("All results in one file"), tr("GeoPackage (*.gpkg)"), None, True, False
    )
    add_parameter(algorithm, geopackage, tr("Every result layer with its style."))


def add_number_output(algorithm: Any, name: str, label: str) -> None:
    algorithm.addOutput(QgsProcessingOutputNumber(name, label))
