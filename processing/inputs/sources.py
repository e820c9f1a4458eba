"""Opens a feature-source parameter, and says what QGIS would leave out of it unsaid."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.reading.layer import layer_label
from ...core.reading.rows import read_rows
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.wording import listing
from .expressions import plain
from .places import place_of

_FEATURES_BETWEEN_CHECKS = 1000


def open_source(
    algorithm: Any, name: str, parameters: Mapping[str, Any], progress: Progress
) -> Any:
    """The parameter's features, or None if it is optional and was left out."""
    source = algorithm.inputs.sources[name]
    if source is None:
        require_left_out(algorithm, name, parameters)
        return None
    label = layer_label(name, source.sourceName())
    layer = algorithm.inputs.layers[name]
    if layer is not None and layer.providerType() == "delimitedtext":
        _require_even_line_ends(layer, label)
        _warn_of_dropped_rows(layer, label, progress)
    elif layer is not None and layer.providerType() == "ogr":
        if layer.storageType() == "CSV":
            whole = QgsVectorLayer(layer.source().partition("|")[0], "", "ogr")
            _warn_of_swallowed_rows(layer, whole, 1, label, progress)
        if os.path.isfile(str(parameters.get(name))):
            _warn_of_other_layers(layer, label, progress)
    return source


def require_left_out(algorithm: Any, name: str, parameters: Mapping[str, Any]) -> None:
    """QGIS answers None both for a layer left out and for one that it cannot open."""
    value = plain(parameters.get(name))
    definition = algorithm.parameterDefinition(name)
    if value is not None and value != "":
        raise InputError(
            tr("The layer '{source}' for {setting} cannot be read.").format(
                setting=name, source=value.source() if hasattr(value, "isValid") else value
            ),
            tr("Check that QGIS opens the file, and that it has a layer of that name and kind."),
        )
    if not definition.flags() & definition.Flag.FlagOptional:
        raise InputError(
            tr("No layer was given for {setting}.").format(setting=name), tr("Choose one.")
        )


def all_features(source: Any, label: str, geometry: bool, progress: Progress) -> Iterator[Any]:
    """Invalid ones too: to skip a broken building would invent links."""
    request = QgsFeatureRequest()
    if not geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    total = max(source.featureCount(), 1)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(request, unchecked)
    gdal.ErrorReset()
    for count, feature in enumerate(features):
        if count % _FEATURES_BETWEEN_CHECKS == 0:
            progress.check()
            progress.report(count / total)
        yield feature
    # Where a file is cut short, QGIS just ends the layer there, or gives NULL geometries.
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise InputError(
            tr("{layer} cannot be read: {reason}").format(
                layer=label, reason=gdal.GetLastErrorMsg()
            ),
            tr("The file is damaged or incomplete. Copy or export it again."),
        )


def _require_even_line_ends(layer: Any, label: str) -> None:
    """The delimited-text provider ends every line as the first one ends, and joins the others."""
    place = place_of(layer)
    if place is None or not place.path.is_file():
        return
    # A line break within quotes is part of a cell, where spreadsheets write a bare line feed.
    content = re.sub(rb'"[^"]*"|\0', b"", place.path.read_bytes()).rstrip()
    ends = re.findall(rb"\r\n?|\n", content)
    if ends and any(ends[0][:1] not in end for end in set(ends)):
        raise InputError(
            tr("{layer} mixes kinds of line end, so QGIS loses rows of it.").format(layer=label),
            tr("Save it again from a spreadsheet or a text editor."),
        )


def _warn_of_dropped_rows(layer: Any, label: str, progress: Progress) -> None:
    """The delimited-text provider hides each row whose coordinates it cannot read."""
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for key in ("xField", "yField", "wktField", "geomType", "subset"):
        query.removeAllQueryItems(key)
    query.addQueryItem("geomType", "none")
    url.setQuery(query)
    table = QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext")
    if query.queryItemValue("type") in ("", "csv"):
        has_header = not query.queryItemValue("useHeader").lower().startswith("n")
        above = int(query.queryItemValue("skipLines") or 0) + has_header
        _warn_of_swallowed_rows(layer, table, above, label, progress)
    rows = table.featureCount()
    if rows > layer.featureCount() and not layer.subsetString():
        progress.warn(
            tr(
                "QGIS leaves out {count} of the {total} rows of {layer}, because it cannot read "
                "their coordinates. Check them, and the layer's decimal separator."
            ).format(count=rows - layer.featureCount(), total=rows, layer=label)
        )


def _warn_of_swallowed_rows(
    layer: Any, whole: Any, above: int, label: str, progress: Progress
) -> None:
    """`whole` is a copy of the layer that should have each filled row after the first `above`."""
    place = place_of(layer)
    if place is None or not place.path.is_file() or b'"' not in place.path.read_bytes():
        return
    names = {name.strip() for name in layer.dataProvider().fields().names()}
    rows = read_rows(place.path, (), lambda cells: len(names.intersection(cells)) > 1)
    total = sum(bool("".join(row).strip()) for row in rows[above:])
    if total > whole.featureCount():
        progress.warn(
            tr(
                "QGIS loses {count} of the {total} rows of {layer} to a stray quotation mark, "
                'as in 2" pipe. Take it out, or save the file again from a spreadsheet.'
            ).format(count=total - whole.featureCount(), total=total, layer=label)
        )


def _warn_of_other_layers(layer: Any, label: str, progress: Progress) -> None:
    provider = layer.dataProvider()
    # Every GPX file has five layers, of which the waypoints are the first.
    if provider.storageType() == "GPX" or provider.subLayerCount() < 2:
        return
    names = [each.split(QgsDataProvider.sublayerSeparator())[1] for each in provider.subLayers()]
    names = list(dict.fromkeys(names))
    if len(names) > 1:
        progress.warn(
            tr(
                "The file of {layer} holds several layers ({names}), and only the first is read. "
                "To choose one, write {path}|layername=NAME."
            ).format(layer=label, names=listing(names), path=layer.source())
        )
