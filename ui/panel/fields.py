"""A widget for each kind of Processing parameter. Each has `changed`, `get` and `put`."""

from __future__ import annotations

from functools import reduce
from operator import or_
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsMapLayerProxyModel,
    QgsProcessingParameterNumber,
    QgsProject,
)
from qgis.gui import (
    QgsDoubleSpinBox,
    QgsFieldExpressionWidget,
    QgsFileWidget,
    QgsMapLayerComboBox,
    QgsProjectionSelectionWidget,
)
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QLineEdit, QSizePolicy

from ...core.radio.model import LinkRule
from ...core.support.translation import tr
from ...core.support.wording import number
from ...processing.parameters.declare import LINES, POINTS, POLYGONS
from ...processing.parameters.help import is_optional

_HUGE = 2e9
# The link budget that a new project should take comes first.
_ORDER = {"LINK_MODEL": (LinkRule.LINE_OF_SIGHT, LinkRule.SURROUNDINGS, LinkRule.LINK_BUDGET)}
_SIGNS_OF_NEW_DATA = ("dataChanged", "layerModified", "subsetStringChanged", "crsChanged")


class LayerField(QgsMapLayerComboBox):
    """`edited` tells that the chosen layer's data have changed."""

    changed = pyqtSignal()
    edited = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self._connections: list[Any] = []
        self.setFilters(_layer_filter(definition))
        self.setAllowEmptyLayer(True, tr("None") if is_optional(definition) else tr("Choose…"))
        self.setCurrentIndex(0)
        self.layerChanged.connect(self._watch)

    def get(self) -> str | None:
        layer = self.currentLayer()
        return None if layer is None else str(layer.id())

    def put(self, value: Any) -> None:
        self.setLayer(QgsProject.instance().mapLayer(value))
        if self.currentIndex() < 0:
            self.setCurrentIndex(0)

    def _watch(self, layer: Any) -> None:
        for connection in self._connections:
            self.disconnect(connection)
        names = [name for name in _SIGNS_OF_NEW_DATA if hasattr(layer, name)]
        self._connections = [getattr(layer, name).connect(self.edited) for name in names]
        self.changed.emit()


class ExpressionField(QgsFieldExpressionWidget):
    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.setAllowEmptyFieldName(True)
        self.setExpressionDialogTitle(definition.description())
        self.fieldChanged.connect(self.changed)

    def get(self) -> str | None:
        return self.asExpression() if self.currentText().strip() else None

    def put(self, value: Any) -> None:
        self.setExpression("" if value is None else str(value))

    def follow_layer(self, layer: Any) -> None:
        """The expression stays: it may have been filled in before there was a layer."""
        expression = self.get()
        self.blockSignals(True)
        self.setLayer(layer)
        self.put(expression)
        self.blockSignals(False)


class NumberField(QgsDoubleSpinBox):
    """An optional number is empty at the lowest value that the box can hold."""

    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self._whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
        self._may_be_empty = definition.defaultValue() is None
        self.setDecimals(0 if self._whole else 6)
        self.setRange(max(definition.minimum(), -_HUGE), min(definition.maximum(), _HUGE))
        if self._may_be_empty:
            self.setMinimum(self.minimum() - 1)
            self.setClearValue(self.minimum(), _meaning_of_empty(definition.name()))
            self.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        else:
            self.setClearValue(definition.defaultValue())
        self.valueChanged.connect(self.changed)

    def textFromValue(self, value: float) -> str:
        text = f"{value:.6f}".rstrip("0").rstrip(".")
        return text.replace(".", self.locale().decimalPoint())

    def get(self) -> float | None:
        if self._may_be_empty and self.value() == self.minimum():
            return None
        return int(self.value()) if self._whole else float(self.value())

    def put(self, value: Any) -> None:
        self.setValue(self.minimum() if value is None else float(value))


class ChoiceField(QComboBox):
    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        options = definition.options()
        for value in _ORDER.get(definition.name(), range(len(options))):
            self.addItem(options[value], int(value))
        self.currentIndexChanged.connect(self.changed)

    def get(self) -> Any:
        return self.currentData()

    def put(self, value: Any) -> None:
        self.setCurrentIndex(self.findData(min(max(int(value), 0), self.count() - 1)))


class TechnologyField(ChoiceField):
    """None stands for a radio that the user describes."""

    def __init__(self, definition: Any) -> None:
        super().__init__(definition)
        self.addItem(tr("Another radio"), -1)

    def get(self) -> int | None:
        return None if self.currentData() < 0 else int(self.currentData())

    def put(self, value: Any) -> None:
        at = -1 if value is None else self.findData(int(value))
        self.setCurrentIndex(self.count() - 1 if at < 0 else at)


class ConfidenceField(QComboBox):
    """The usual answers, and any other that a project brings along."""

    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.addItem(tr("Any chance: the cheapest plan"), 0.0)
        for confidence in (0.8, 0.9, 0.95, 0.99):
            self.put(confidence)
        self.currentIndexChanged.connect(self.changed)

    def get(self) -> float:
        return float(self.currentData())

    def put(self, value: Any) -> None:
        confidence = min(max(float(value), 0.0), 1.0)
        listed = [self.itemData(at) for at in range(self.count())]
        at = sum(each < confidence for each in listed)
        if confidence not in listed:
            text = tr("{percent} % sure").format(percent=number(100 * confidence, 3))
            self.insertItem(at, text, confidence)
        self.setCurrentIndex(at)


class TextField(QLineEdit):
    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        if definition.name() == "MASTS":
            self.setPlaceholderText(tr("Such as {example}").format(example="0: 0; 5: 200; 15: 900"))
        self.textChanged.connect(self.changed)

    def get(self) -> str | None:
        return str(self.text()).strip() or None

    def put(self, value: Any) -> None:
        self.setText(value or "")


class FileField(QgsFileWidget):
    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.setFilter(definition.fileFilter())
        self.setDialogTitle(definition.description())
        self.fileChanged.connect(self.changed)

    def get(self) -> str | None:
        return str(self.filePath()).strip() or None

    def put(self, value: Any) -> None:
        self.setFilePath(value or "")


class CrsField(QgsProjectionSelectionWidget):
    changed = pyqtSignal()

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.setNotSetText(tr("None"))
        self.crsChanged.connect(self.changed)

    def get(self) -> str | None:
        crs = self.crs()
        if not crs.isValid():
            return None
        return str(crs.authid() if crs.authid().startswith("EPSG") else f"WKT:{crs.toWkt()}")

    def put(self, value: Any) -> None:
        self.setCrs(QgsCoordinateReferenceSystem(value or ""))


_FIELDS: dict[str, Any] = {
    "source": LayerField,
    "raster": LayerField,
    "expression": ExpressionField,
    "number": NumberField,
    "enum": ChoiceField,
    "crs": CrsField,
    "file": FileField,
    "string": TextField,
    "TECHNOLOGY": TechnologyField,
    "CONFIDENCE": ConfidenceField,
}


def field_for(definition: Any) -> Any:
    field = (_FIELDS.get(definition.name()) or _FIELDS[definition.type()])(definition)
    field.setObjectName(definition.name())
    field.setToolTip(definition.toolTip())
    # A long layer name or option must not widen the dock.
    field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    field.setMinimumWidth(7 * field.fontMetrics().height())
    return field


def _meaning_of_empty(name: str) -> str:
    return {
        "WATER_LEVEL": tr("None"),
        "BUDGET": tr("No limit"),
        "SHADOWING": tr("The model's own"),
        "SENSOR_BATTERY": tr("Mains or solar"),
        "RELAY_BATTERY": tr("Mains or solar"),
    }.get(name, tr("From the radio"))


def _layer_filter(definition: Any) -> Any:
    kinds = QgsMapLayerProxyModel.Filter
    if definition.type() == "raster":
        wanted = [kinds.RasterLayer]
    else:
        shapes = {POINTS: kinds.PointLayer, LINES: kinds.LineLayer, POLYGONS: kinds.PolygonLayer}
        wanted = [shapes[kind] for kind in shapes if int(kind) in map(int, definition.dataTypes())]
        if kinds.PointLayer in wanted:
            # A list of coordinates.
            wanted.append(kinds.NoGeometry)
    flags = Qgis.LayerFilters if Qgis.versionInt() >= 33400 else QgsMapLayerProxyModel.Filters
    return flags(reduce(or_, wanted))
