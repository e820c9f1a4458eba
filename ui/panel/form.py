"""The settings of a plan, as a form made from the algorithm's own parameters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import fields
from typing import Any

import numpy as np
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QVBoxLayout, QWidget

from ...core.network.nodes import Role
from ...core.radio.model import LinkModel, LinkRule
from ...core.radio.reach import farthest
from ...core.site.defaults import ANTENNA_HEIGHT, RELAY_SETTINGS
from ...core.support.errors import InputError
from ...core.support.translation import tr
from ..project.marks import KINDS
from .fields import ExpressionField, LayerField, field_for
from .widgets import plain_label

_UNUSED_BY = {
    LinkRule.LINE_OF_SIGHT: (
        *("RADIO", "FADE_MARGIN", "TX_POWER", "SENSITIVITY", "ANTENNA_GAIN", "PATH_LOSS_EXPONENT"),
        *("WALL_LOSS", "VEGETATION", "VEGETATION_HEIGHT", "SHADOWING"),
        *("SURROUNDINGS", "LAND_COVER", "CALIBRATION"),
        *(f"{kind}_{of}" for kind in ("SENSOR", "RELAY", "BASE") for of in ("GAIN", "POWER")),
    ),
    LinkRule.LINK_BUDGET: ("RANGE", "FRESNEL_CLEARANCE", "SURROUNDINGS", "LAND_COVER"),
    LinkRule.SURROUNDINGS: ("RANGE", "FRESNEL_CLEARANCE", "PATH_LOSS_EXPONENT"),
}


def _sections() -> dict[str, dict[str, str]]:
    """Each section's title, and its parameters with their short labels."""
    site = {
        "SENSORS": tr("Sensors"),
        "BASES": tr("Base stations"),
        "CANDIDATES": tr("Candidate sites"),
        "CANDIDATE_COST": tr("Their cost"),
        "OBSTACLES": tr("Obstacles"),
        "OBSTACLE_HEIGHT": tr("Their height (m)"),
        "TERRAIN": tr("Terrain"),
    }
    radio = {
        "LINK_MODEL": tr("Link model"),
        "RANGE": tr("Range (m)"),
        "RADIO": tr("Radio"),
        "SURROUNDINGS": tr("Surroundings"),
        "FADE_MARGIN": tr("Fade margin (dB)"),
        "CALIBRATION": tr("Calibration"),
    }
    goal = {
        "MAX_HOPS": tr("Hop limit"),
        "ROUTE_COUNT": tr("Routes each"),
        "TIME_LIMIT": tr("Time limit (s)"),
    }
    heights = {
        "SENSOR_HEIGHT": tr("Sensors"),
        "CANDIDATE_HEIGHT": tr("Relays"),
        "BASE_HEIGHT": tr("Base stations"),
    }
    return {
        tr("Site"): site,
        tr("Radio"): radio,
        tr("Goal"): goal,
        tr("Antenna heights (m)"): heights,
    }


class Form(QWidget):
    """`changed` tells of a new setting, and `edited` of new data in a chosen layer."""

    changed = pyqtSignal()
    edited = pyqtSignal()

    def __init__(self, algorithm: Any) -> None:
        super().__init__()
        self._definitions = {
            each.name(): each
            for each in algorithm.parameterDefinitions()
            if not each.isDestination() and each.name() not in KINDS
        }
        self.fields = {name: field_for(each) for name, each in self._definitions.items()}
        self._labels: dict[str, Any] = {}
        self._shown: dict[str, Any] = {}
        self._reach = plain_label()
        self._lay_out()
        for name, field in self.fields.items():
            field.changed.connect(self._follow)
            if isinstance(field, LayerField):
                field.edited.connect(self.edited)
            elif isinstance(field, ExpressionField):
                self._layer_field_of(name).layerChanged.connect(field.setLayer)
        self.put({})

    def get(self) -> dict[str, Any]:
        return {name: field.get() for name, field in self.fields.items()}

    def parameters(self) -> dict[str, Any]:
        """The settings that are given, less the hidden ones: those must not sway a run."""
        given = {name: value for name, value in self.get().items() if value is not None}
        return {name: value for name, value in given.items() if self._applies(name)}

    def put(self, settings: Mapping[str, Any]) -> None:
        """Show these settings, and the defaults for all others."""
        layers_first = sorted(self.fields, key=lambda n: not isinstance(self.fields[n], LayerField))
        with self._quietly():
            for name in layers_first:
                self.fields[name].put(self._definitions[name].defaultValue())
                if name in settings:
                    with suppress(TypeError, ValueError):
                        self.fields[name].put(settings[name])

    def layers(self) -> dict[str, Any]:
        chosen = (
            (name, each) for name, each in self.fields.items() if isinstance(each, LayerField)
        )
        return {name: each.currentLayer() for name, each in chosen if each.get()}

    def let_go(self, layer_ids: list[str]) -> None:
        """Call before layers leave the project, or their boxes slip to the next in the list."""
        leaving = [name for name, layer in self.layers().items() if layer.id() in layer_ids]
        with self._quietly():
            for name in leaving:
                self.fields[name].put(None)
        if leaving:
            self.edited.emit()

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        self.blockSignals(True)
        try:
            yield
            self._follow()
        finally:
            self.blockSignals(False)

    def _lay_out(self) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for title, labels in _sections().items():
            rows = self._add_section(title)
            for name, label in labels.items():
                rows.addRow(self._add_label(name, label), self.fields[name])
            if "RADIO" in labels:
                rows.addRow(self._reach)
        width = max(label.sizeHint().width() for label in self._labels.values())
        for label in self._labels.values():
            label.setMinimumWidth(width)
        rows = self._add_section(tr("More settings"))
        rest = [name for name in self.fields if name not in self._labels]
        for name in sorted(rest, key=lambda name: name.endswith("_NAME")):
            rows.addRow(self._add_label(name, self._definitions[name].description()))
            rows.addRow(self.fields[name])
            self._labels[name].setWordWrap(True)
        rows.parent().setCollapsed(True)
        layout.addStretch()

    def _add_section(self, title: str) -> Any:
        box = QgsCollapsibleGroupBoxBasic(title)
        # Opening a box shows all its rows again.
        box.collapsedStateChanged.connect(self._show_what_applies)
        self.layout().addWidget(box)
        rows = QFormLayout(box)
        rows.setVerticalSpacing(3)
        rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        return rows

    def _add_label(self, name: str, text: str) -> Any:
        label = self._labels[name] = QLabel(text)
        label.setBuddy(self.fields[name])
        label.setToolTip(self.fields[name].toolTip())
        return label

    def _layer_field_of(self, name: str) -> Any:
        return self.fields[self._definitions[name].parentLayerParameterName()]

    def _applies(self, name: str) -> bool:
        if isinstance(self.fields[name], ExpressionField):
            installed = name in RELAY_SETTINGS and self.fields["INSTALLED"].get()
            if not (self._layer_field_of(name).get() or installed):
                return False
        if name == "RADIO" and self.fields["FRESNEL_CLEARANCE"].get():
            # Its frequency sets the width of the zone.
            return True
        return name not in _UNUSED_BY[self.fields["LINK_MODEL"].get()]

    def _follow(self) -> None:
        # The layer boxes also signal when only their lists change, as when a project closes.
        if (settings := self.get()) != self._shown:
            self._shown = settings
            self._show_what_applies()
            self.changed.emit()

    def _show_what_applies(self) -> None:
        for name, field in self.fields.items():
            shown = self._applies(name) and not field.parent().isCollapsed()
            field.setVisible(shown)
            self._labels[name].setVisible(shown)
        self._reach.setVisible(self.fields["FADE_MARGIN"].isVisibleTo(self))
        self._reach.setText(self._reach_text())

    def _reach_text(self) -> str:
        given = {name.lower(): value for name, value in self.parameters().items()}
        names = (each.name for each in fields(LinkModel))
        try:
            model = LinkModel(**{name: given[name] for name in names if name in given})
        except InputError as error:
            return str(error)
        if model.link_model is not LinkRule.SURROUNDINGS and not model.calibration:
            return tr("This reaches {metres:.0f} m over open ground.").format(metres=model.reach)
        mast, sensor = ANTENNA_HEIGHT[Role.CANDIDATE], ANTENNA_HEIGHT[Role.SENSOR]
        reach = farthest(model, model.allowed_loss, model.surroundings, np.array([mast, sensor]), 0)
        text = tr("From {mast:g} m to {sensor:g} m high, this reaches at most {metres:.0f} m.")
        return text.format(mast=mast, sensor=sensor, metres=reach)
