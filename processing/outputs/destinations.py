"""Where each output is to go, and whether it can, settled before the work starts."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProviderRegistry,
)

from ...core.reading.rows import split_source
from ...core.support.errors import OutputError
from ...core.support.translation import tr
from ..inputs.files import is_own_file
from ..inputs.places import Place, place_of
from .formats import check_format
from .rasters import raster_driver
from .staging import check_writable, unwritable

_SUFFIXES = {"GEOPACKAGE": ".gpkg", "KMZ": ".kmz"}


@dataclass(frozen=True)
class Destination:
    """`place` is None for a temporary layer and for a database server."""

    name: str
    uri: str
    place: Place | None
    appends: bool = False

    @property
    def file(self) -> Path | None:
        """The file that this output replaces whole. Anything else goes through QGIS's sink."""
        if self.place is None or self.place.table or self.appends:
            return None
        return self.place.path

    @property
    def is_temporary(self) -> bool:
        return self.uri.startswith("memory:")


def with_table_addresses(algorithm: Any, parameters: dict[str, Any]) -> dict[str, Any]:
    """Respell `site.gpkg|layername=relays`, which QGIS reads as a table but writes as a file."""
    respelt = dict(parameters)
    for definition in algorithm.destinationParameterDefinitions():
        value = parameters.get(definition.name())
        if definition.type() == "sink" and isinstance(value, str):
            path, _, table = value.partition("|layername=")
            if table and path.lower().endswith(".gpkg"):
                address = QgsDataSourceUri()
                address.setDatabase(path)
                address.setDataSource("", table, "geom")
                respelt[definition.name()] = f"ogr:{address.uri()}"
    return respelt


def checked_destinations(
    algorithm: Any, parameters: dict[str, Any], context: Any
) -> dict[str, Destination]:
    """The outputs that were asked for, each writable and in the way of no other or of an input."""
    taken = _input_places(algorithm, parameters)
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        destination = _destination(definition, parameters, context)
        if destination is None:
            continue
        destinations[destination.name] = destination
        if destination.place is not None:
            _refuse_overlap(destination.name, destination.place, taken)
            check_writable(destination.name, destination.place.path, destination.file is not None)
            _check_format(definition, destination, _may_have_crs(algorithm, parameters))
            taken[destination.name] = destination.place
    return destinations


def _destination(definition: Any, parameters: dict[str, Any], context: Any) -> Destination | None:
    name = definition.name()
    if definition.type() in ("sink", "rasterDestination"):
        # Resolving a layer also books it for loading, which must wait until it is written.
        scratch = QgsProcessingContext()
        scratch.copyThreadSafeSettings(context)
        uri = QgsProcessingParameters.parameterAsOutputLayer(definition, parameters, scratch)
    else:
        uri = QgsProcessingParameters.parameterAsFileOutput(definition, parameters, context)
    if not uri:
        return None
    value = parameters.get(name)
    appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    return Destination(name, uri, _place(uri), appends)


def _place(uri: str) -> Place | None:
    provider, colon, rest = uri.partition(":")
    if not colon or provider not in ("postgis", *QgsProviderRegistry.instance().providerList()):
        return Place(Path(uri))
    if provider not in ("ogr", "spatialite"):
        return None
    parts = QgsDataSourceUri(rest)
    return Place(Path(parts.database()), parts.table()) if parts.database() else Place(Path(rest))


def _input_places(algorithm: Any, parameters: dict[str, Any]) -> dict[str, Place]:
    places = {}
    for definition in algorithm.parameterDefinitions():
        layer = algorithm.inputs.layers.get(definition.name())
        place = None if layer is None else place_of(layer)
        value = parameters.get(definition.name())
        if place is None and definition.type() == "source" and is_own_file(value):
            place = Place(split_source(str(value))[0])
        if definition.type() == "file" and value and isinstance(value, str):
            place = Place(Path(value))
        if place is not None:
            places[definition.name()] = place
    return places


def _refuse_overlap(name: str, place: Place, taken: dict[str, Place]) -> None:
    for other, occupied in taken.items():
        if place.overlaps(occupied):
            raise OutputError(
                tr("{output} would overwrite {other}: both are given '{path}'.").format(
                    output=name, other=other, path=place.path
                ),
                tr("Give {output} a file of its own.").format(output=name),
            )


def _check_format(definition: Any, destination: Destination, has_crs: bool) -> None:
    path = destination.file
    if path is not None and definition.type() == "sink":
        check_format(definition, path, has_crs)
    elif definition.type() == "rasterDestination" and not (path and raster_driver(path)):
        raise unwritable(destination.name, destination.uri, tr("End the file name in .tif."))
    elif path and (suffix := _SUFFIXES.get(destination.name)) and path.suffix.lower() != suffix:
        remedy = tr("End the file name in {suffix}.").format(suffix=suffix)
        raise unwritable(destination.name, path, remedy)


def _may_have_crs(algorithm: Any, parameters: dict[str, Any]) -> bool:
    """False if every input has geometry and none a CRS. A list of coordinates brings its own."""
    layers = [each for each in algorithm.inputs.layers.values() if each is not None]
    return (
        not layers
        or any(is_own_file(parameters.get(name)) for name in algorithm.inputs.sources)
        or any(not each.isSpatial() or each.crs().isValid() for each in layers)
    )
