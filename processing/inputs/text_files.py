"""Text files that QGIS misreads or refuses: UTF-16, a code page, a title above the header."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsProcessingParameterFeatureSource, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl

from ...core.reading.delimited import TEXT_SUFFIXES, read_rows
from ...core.site.defaults import LATITUDE_FIELDS, LONGITUDE_FIELDS
from ...core.support.progress import Progress
from ...core.support.translation import tr

_NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
# A header has a name from each side of one of these: points, nodes, links or routes.
_KEY_COLUMNS = (
    (LONGITUDE_FIELDS, LATITUDE_FIELDS),
    (("node",), ("role",)),
    (("from_node",), ("to_node",)),
    (("sensor",), ("path",)),
)


class SourceOrTextFile(QgsProcessingParameterFeatureSource):
    """A layer, or a text file even if QGIS cannot open it."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_text_file(value) or bool(super().checkValueIsAcceptable(value, context))


def is_text_file(value: Any) -> bool:
    return (
        isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES) and os.path.isfile(value)
    )


def table_from_text(value: Any, source: Any, progress: Progress) -> QgsVectorLayer | None:
    """The file's rows as a layer, if QGIS's own `source` for it cannot be trusted."""
    if not is_text_file(value) or (source is not None and source.wkbType() != _NO_GEOMETRY):
        return None
    path = Path(value)
    in_code_page = _is_in_code_page(path)
    if source is not None and not in_code_page and _is_header(source.fields().names()):
        return None
    rows = read_rows(path, (), _is_header)
    start = next((at for at, row in enumerate(rows) if _is_header(row)), None)
    if start is None:
        return None
    if in_code_page:
        progress.warn(
            tr(
                "{file} is not Unicode, so it is read as Western European text. If its names "
                "come out wrong, save it as CSV UTF-8."
            ).format(file=path.name)
        )
    return _memory_table(path.stem, rows[start], [row for row in rows[start + 1 :] if any(row)])


def _is_header(cells: list[str]) -> bool:
    names = {cell.strip().lower() for cell in cells}
    return any(all(map(names.intersection, sides)) for sides in _KEY_COLUMNS)


def _is_in_code_page(path: Path) -> bool:
    content = path.read_bytes()
    return b"\0" not in content and content.decode(errors="ignore").encode() != content


def _memory_table(title: str, header: list[str], rows: list[list[str]]) -> QgsVectorLayer:
    columns = {name.strip(): header.index(name) for name in header if name.strip()}
    fields = (f"field={bytes(QUrl.toPercentEncoding(name)).decode()}:string(0)" for name in columns)
    table = QgsVectorLayer(f"None?{'&'.join(fields)}", title, "memory")
    features = [QgsFeature(table.fields()) for _ in rows]
    for feature, row in zip(features, rows):
        cells = dict(enumerate(row))
        feature.setAttributes([cells.get(place) or None for place in columns.values()])
    table.dataProvider().addFeatures(features)
    return table
