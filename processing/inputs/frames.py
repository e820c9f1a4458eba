"""Layers that RelayPlan reads into data frames itself, and expressions on their rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes

from ...core.reading.delimited import DEEPEST_HEADER, TEXT_SUFFIXES, is_in_code_page
from ...core.reading.kml import is_kml_file
from ...core.reading.layer import layer_label
from ...core.reading.rows import split_source
from ...core.reading.table_file import is_header, table_of
from ...core.site.features import read_layer_file
from ...core.site.vertices import stepping
from ...core.support.progress import Progress
from ..outputs.sinks import field_of
from .expressions import LayerExpression, plain
from .files import is_own_file, whole_file
from .sources import all_features

# Not an id such as 007, nor 1,200, which may be either of two numbers.
_NUMBER = re.compile(r"\s*-?(?:0|[1-9]\d{0,14})(\.\d+|,(?:\d{1,2}|\d{4,}))?\s*")


def own_frame(algorithm: Any, name: str, parameters: Mapping[str, Any], progress: Progress) -> Any:
    """The parameter's rows, or None if QGIS's reading of it can be trusted."""
    inputs = algorithm.inputs
    if name not in inputs.frames:
        source, layer = inputs.sources[name], inputs.layers[name]
        file = whole_file(algorithm, name, parameters)
        if file and _is_ours_to_read(file, source, layer, is_own_file(parameters.get(name))):
            inputs.frames[name] = read_layer_file(file, name, progress)
            if layer is not None:
                inputs.frames[name].attrs["name"] = layer.name()
        else:
            inputs.frames[name] = None if source is None else _below_title(source, name, progress)
    return inputs.frames[name]


def _is_ours_to_read(file: str, source: Any, layer: Any, is_path: bool) -> bool:
    """On a layer, the user may have set a delimiter or an encoding, or added fields."""
    if source is not None and _has_geometry(source) and not is_kml_file(file):
        return False
    if is_path:
        return True
    path = split_source(file)[0]
    return bool(
        layer.providerType() == "ogr"
        and layer.fields().names() == layer.dataProvider().fields().names()
        and not (path.suffix.lower() in TEXT_SUFFIXES and is_in_code_page(path))
    )


def _has_geometry(source: Any) -> bool:
    return bool(source.wkbType() != QgsWkbTypes.Type.NoGeometry)


def _below_title(source: Any, name: str, progress: Progress) -> Any:
    """A table, such as an xls file, whose header QGIS took for one of its rows."""
    names = source.fields().names()
    is_numbered = any(re.fullmatch(r"[Ff]ield_?\d+", each) for each in names)
    if _has_geometry(source) or is_header(names) or not is_numbered:
        return None
    features = all_features(source, layer_label(name, source.sourceName()), False, progress)
    cells = (map(plain, feature.attributes()) for feature in features)
    rows = (["" if cell is None else str(cell) for cell in row] for row in cells)
    top = list(islice(rows, DEEPEST_HEADER))
    if not any(is_header(row, surely=True) for row in top):
        return None
    return table_of([*top, *rows], name, source.sourceName(), progress, is_workbook=True)


class FrameFeatures:
    """A frame's rows as QGIS's features. Text that is all numbers becomes numbers, to be added."""

    def __init__(self, frame: Any) -> None:
        self._frame = frame
        self._shapes = frame.geometry if hasattr(frame, "crs") else None
        names = [name for name in frame.columns if self._shapes is None or name != "geometry"]
        self._kinds = {name: _kind_of(frame[name].tolist()) for name in names}
        self._fields = QgsFields()
        for name, kind in self._kinds.items():
            self._fields.append(field_of(name, kind))

    def fields(self) -> Any:
        return self._fields

    def featureCount(self) -> int:
        return len(self._frame)

    def evaluate(self, expression: LayerExpression, scope: Any, progress: Progress) -> list[Any]:
        if (place := self._fields.lookupField(expression.field)) >= 0:
            return list(self._frame[self._fields.at(place).name()].tolist())
        values = []
        for feature in self._features(progress):
            scope.setFeature(feature)
            values.append(expression.evaluate(scope))
            if expression.is_constant:
                return values * len(self._frame)
        return values

    def _features(self, progress: Progress) -> Iterator[Any]:
        columns = [self._frame[name].tolist() for name in self._kinds]
        for row, number in enumerate(stepping(self._frame.index.tolist(), progress)):
            feature = QgsFeature(self._fields, number)
            cells = zip(columns, self._kinds.values())
            feature.setAttributes([_typed(column[row], kind) for column, kind in cells])
            if self._shapes is not None and (shape := self._shapes.array[row]) is not None:
                feature.setGeometry(QgsGeometry.fromWkt(shape.wkt))
            yield feature


def _kind_of(cells: list[str | None]) -> str:
    """NumPy's letter for whole numbers, numbers or text."""
    kind = "i"
    for cell in filter(None, cells):
        number = _NUMBER.fullmatch(cell)
        if not number:
            return "O"
        kind = "f" if number[1] else kind
    return kind


def _typed(cell: str | None, kind: str) -> object:
    if cell is None or kind == "O":
        return cell
    return int(cell) if kind == "i" else float(cell.replace(",", "."))
