"""A layer's geometries, read once, with the CRS that they are in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..network.frame import horizontal_crs, local_unit
from ..reading.layer import Layer
from ..reading.quantities import DEGREES, parse_number
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .defaults import LATITUDE_FIELDS, LONGITUDE_FIELDS
from .vertices import Vertices


@dataclass(frozen=True, eq=False)
class Features:
    """`vertices.owner` holds rows of the layer. `crs` is WKT, or None where the layer has none."""

    layer: Layer
    vertices: Vertices
    crs: str | None
    local_unit: str = ""

    @property
    def xy(self) -> Floats:
        return self.vertices.xy


def read_points(setting: str, table: Any, progress: Progress) -> Features:
    """Each part of a multipoint is a point. A plain table needs longitude and latitude columns."""
    layer = Layer.of(setting, table)
    features = _from_geometry(layer, progress) or _from_columns(layer, progress)
    _warn_of_missing(features, progress)
    for row in np.flatnonzero(features.vertices.dimension > 0)[:1]:
        raise InputError(
            tr("Feature {id} of {layer} is a line or a polygon, not a point.").format(
                id=layer.ids[row], layer=layer.label
            ),
            tr("Choose a point layer, or make one with Centroids or Extract vertices."),
        )
    return features


def read_outlines(setting: str, table: Any, progress: Progress) -> Features:
    """Polygons and lines."""
    layer = Layer.of(setting, table)
    features = _from_geometry(layer, progress)
    if features is None or features.vertices.dimension.max(initial=-1) == 0:
        raise InputError(
            tr("{layer} holds no polygons and no lines.").format(layer=layer.label),
            tr("Choose a layer that does. Buffer turns points into polygons."),
        )
    _warn_of_missing(features, progress)
    return features


def _from_geometry(layer: Layer, progress: Progress) -> Features | None:
    if not len(layer.ids):
        return Features(layer, Vertices.of([], progress), None)
    # A GeoDataFrame without a geometry column raises AttributeError here too.
    geometry = getattr(layer.table, "geometry", None)
    if not hasattr(geometry, "crs"):
        return None
    shapes = layer.table.geometry
    vertices = Vertices.of(list(shapes.array), progress)
    return Features(layer, vertices, horizontal_crs(shapes.crs), local_unit(shapes.crs))


def _from_columns(layer: Layer, progress: Progress) -> Features:
    columns = layer.column(*LONGITUDE_FIELDS), layer.column(*LATITUDE_FIELDS)
    if columns[0] is None or columns[1] is None:
        raise InputError(
            tr("{layer} has no geometry, and no columns called longitude and latitude.").format(
                layer=layer.label
            ),
            tr(
                "Name its coordinate columns so, or load it with Layer > Add Layer > Add Delimited "
                "Text Layer, where you choose the X field, the Y field and the CRS."
            ),
        )
    xy = np.empty((len(layer.ids), 2))
    for row, pair in enumerate(zip(columns[0], columns[1])):
        for axis, value in enumerate(pair):
            try:
                xy[row, axis] = parse_number(value, DEGREES)
            except InputError as error:
                raise layer.fault((tr("Longitude"), tr("Latitude"))[axis], row, error) from None
    progress.info(
        tr("{layer} has no geometry, so its longitude and latitude are read as WGS 84.").format(
            layer=layer.label
        )
    )
    return Features(layer, Vertices.of_points(xy, progress), horizontal_crs("EPSG:4326"))


def _warn_of_missing(features: Features, progress: Progress) -> None:
    layer, missing = features.layer, np.flatnonzero(features.vertices.dimension < 0)
    if len(missing):
        progress.warn(
            tr(
                "Skipped {count} of {total} in {layer} for a NULL or empty geometry "
                "(feature {ids})."
            ).format(
                count=len(missing),
                total=len(layer.ids),
                layer=layer.label,
                ids=layer.listed(missing),
            )
        )
