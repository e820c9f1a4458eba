"""Buttons that offer a layer's field of heights, for as long as it goes unused."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsExpression, QgsFeatureRequest
from qgis.PyQt.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from ...core.reading.headings import is_height
from ...core.support.translation import tr
from .form import Form
from .widgets import tool_button


class HeightOffers(QWidget):
    def __init__(self, algorithm: Any, form: Form) -> None:
        super().__init__()
        # The algorithm owns its definitions.
        self._algorithm, self._form = algorithm, form
        definitions = algorithm.parameterDefinitions()
        self._heights = {
            each.name(): each
            for each in definitions
            if each.type() == "expression" and each.name().endswith("_HEIGHT")
        }
        self._offered: dict[str, str] = {}
        self.buttons = {name: tool_button("", "/mIconWarning.svg") for name in self._heights}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for name, button in self.buttons.items():
            # A long name must not widen the dock.
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.clicked.connect(partial(self._accept, name))
            layout.addWidget(button)
        form.refreshed.connect(self.refresh)
        form.edited.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        layers, settings = self._form.layers(), self._form.get()
        self._offered = {}
        for name, definition in self._heights.items():
            layer = layers.get(definition.parentLayerParameterName())
            is_unset = settings[name] in (None, definition.defaultValue())
            if layer is not None and is_unset and (field := _filled_height_field(layer)):
                self._offered[name] = field
                text = tr("Use the field '{field}' of {layer}")
                text = text.format(field=field, layer=layer.name())
                self.buttons[name].setText(text.replace("&", "&&"))
                self.buttons[name].setToolTip(definition.description())
            self.buttons[name].setVisible(name in self._offered)
        self.setVisible(bool(self._offered))

    def _accept(self, name: str, *unused: object) -> None:
        self._form.fields[name].put(QgsExpression.quotedColumnRef(self._offered[name]))


def _filled_height_field(layer: Any) -> str | None:
    """Only the first features are looked at, since the window waits."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(1000)
    for field in filter(is_height, layer.fields().names()):
        if any(feature[field] for feature in layer.getFeatures(request)):
            return str(field)
    return None
