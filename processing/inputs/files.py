"""The files that RelayPlan reads itself, because QGIS refuses them or loses rows of them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource, QgsProviderRegistry

from ...core.reading.delimited import TEXT_SUFFIXES
from ...core.reading.kml import is_kml_file
from ...core.reading.rows import is_table_file, split_source
from .places import place_of


class SourceOrFile(QgsProcessingParameterFeatureSource):
    """A layer, or one of these files even if QGIS cannot open it."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_own_file(value) or bool(super().checkValueIsAcceptable(value, context))


def is_own_file(value: Any) -> bool:
    return is_table_file(value) or is_kml_file(value)


def is_hidden_from_qgis(value: Any) -> bool:
    """QGIS would unpack an archive whatever its size. In a text it may find a geometry column."""
    return is_own_file(value) and split_source(value)[0].suffix.lower() not in TEXT_SUFFIXES


def whole_file(algorithm: Any, name: str, parameters: Mapping[str, Any]) -> str | None:
    """The table or KML file that a parameter is, unless QGIS shows something else than it holds."""
    value = parameters.get(name)
    if is_own_file(value):
        return str(value)
    layer = algorithm.inputs.layers[name]
    place = None if layer is None else place_of(layer)
    if place is None or is_narrowed(value) or layer.subsetString() or layer.isModified():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    source = f"{place.path}|layername={place.table}" if place.table else str(place.path)
    is_numbered = not place.table and (parts.get("layerId") or 0) > 0
    return source if is_own_file(source) and not is_numbered else None


def is_narrowed(value: Any) -> bool:
    return bool(
        getattr(value, "selectedFeaturesOnly", False)
        or getattr(value, "featureLimit", -1) != -1
        or getattr(value, "filterExpression", "")
    )
