"""The settings of a plan, as a form made from the algorithms' own parameters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ...core.support.translation import tr
from ..project.marks import SETTINGS as MARKED
from .fields import ExpressionField, LayerField, field_for
from .presets import Presets, new_project_settings
from .relevance import idle_settings
from .sections import folded, questions
from .widgets import Fold, plain_label


class Form(QWidget):
    """`changed` tells of a new setting, `edited` of new data in a chosen layer, and `refreshed`
    that the form shows other settings, whoever set them."""

    changed = pyqtSignal()
    edited = pyqtSignal()
    lost_layer = pyqtSignal()
    refreshed = pyqtSignal()

    def __init__(self, *algorithms: Any) -> None:
        super().__init__()
        # The algorithms own their definitions.
        self._algorithms = algorithms
        self._definitions = {
            each.name(): each
            for algorithm in algorithms
            for each in algorithm.parameterDefinitions()
            if not each.isDestination() and each.name() not in MARKED
        }
        self.fields = {name: field_for(each) for name, each in self._definitions.items()}
        self._shown: dict[str, Any] = {}
        self._is_quiet = True
        self._rows: dict[str, tuple[Any, Any]] = {}
        self._sections: list[tuple[Any, Any, list[str]]] = []
        self.more = Fold(tr("More settings"), bold=True)
        self._lay_out()
        for name, field in self.fields.items():
            field.changed.connect(self._follow)
            if isinstance(field, LayerField):
                field.edited.connect(self.edited)
            elif isinstance(field, ExpressionField):
                parent = self._definitions[name].parentLayerParameterName()
                self.fields[parent].layerChanged.connect(field.follow_layer)
        with self._quietly():
            self._put({})
            self._defaults = self.get()
        self._presets = Presets(self._defaults, {})

    def get(self) -> dict[str, Any]:
        return {name: field.get() for name, field in self.fields.items()}

    def parameters(self) -> dict[str, Any]:
        """The settings that are given, less the hidden ones: those must not sway a run."""
        idle = self._idle()
        return {name: it for name, it in self.get().items() if it is not None and name not in idle}

    def without_defaults(self, parameters: Mapping[str, Any]) -> dict[str, Any]:
        """What sways a run. So a plan made before a setting existed compares with today's."""
        idle = self._idle()
        return {
            name: value
            for name, value in parameters.items()
            if value != self._defaults.get(name) and name not in idle
        }

    def put(self, settings: Mapping[str, Any]) -> None:
        """Show these settings, and the algorithms' defaults for all others."""
        with self._quietly():
            self._put({**self._defaults, **settings})
        self._presets = Presets(self._defaults, self.parameters())

    def start_afresh(self) -> None:
        self.put(new_project_settings())

    def change(self, settings: Mapping[str, Any]) -> None:
        """Set some settings at once."""
        self.put({**self.get(), **settings})
        self.changed.emit()

    def layers(self) -> dict[str, Any]:
        chosen = (
            (name, each) for name, each in self.fields.items() if isinstance(each, LayerField)
        )
        return {name: each.currentLayer() for name, each in chosen if each.get()}

    def let_go(self, layer_ids: list[str]) -> None:
        """Call before layers leave the project, or their boxes slip to the next in the list."""
        leaving = [name for name, layer in self.layers().items() if layer.id() in layer_ids]
        if leaving:
            with self._quietly():
                for name in leaving:
                    self.fields[name].put(None)
            self.lost_layer.emit()

    def add_beside(self, name: str, widget: Any) -> None:
        self._rows[name][1].layout().addWidget(widget)

    def add_below(self, name: str, widget: Any) -> None:
        """At the end of the section that holds this setting."""
        next(body for _, body, names in self._sections if name in names).addWidget(widget)

    def add_above(self, name: str, widget: Any) -> None:
        next(body for _, body, names in self._sections if name in names).insertWidget(0, widget)

    def unfold(self, name: str) -> None:
        for section, _, names in self._sections:
            if name in names and isinstance(section, Fold):
                self.more.set_open(True)
                section.set_open(True)

    def _put(self, settings: Mapping[str, Any]) -> None:
        for name in sorted(self.fields, key=lambda n: not isinstance(self.fields[n], LayerField)):
            field, default = self.fields[name], self._default_of(name)
            wanted = settings.get(name, default)
            if wanted != field.get():
                try:
                    field.put(wanted)
                except (TypeError, ValueError):
                    field.put(default)

    def _default_of(self, name: str) -> Any:
        # Without a technology, the radio is as its own settings say.
        return None if name == "TECHNOLOGY" else self._definitions[name].defaultValue()

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        self._is_quiet = True
        try:
            yield
        finally:
            self._is_quiet = False
        self._shown = self.get()
        self._show_what_applies()
        self.refreshed.emit()

    def _lay_out(self) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(self.fontMetrics().height())
        for title, labels in questions().items():
            layout.addWidget(self._question(title, labels))
        width = max(label.sizeHint().width() for label, _ in self._rows.values())
        for label, _ in self._rows.values():
            label.setMinimumWidth(width)
        *named, (last, rare) = folded().items()
        placed = {*self._rows, *rare, *(name for _, names in named for name in names)}
        for title, names in [*named, (last, [*rare, *(n for n in self.fields if n not in placed)])]:
            self.more.body.addWidget(self._fold(title, [n for n in names if n in self.fields]))
        layout.addWidget(self.more)
        layout.addStretch()

    def _question(self, title: str, labels: dict[str, str]) -> Any:
        section, grid = QWidget(), QGridLayout()
        whole, body = QVBoxLayout(section), QVBoxLayout()
        whole.setContentsMargins(0, 0, 0, 0)
        whole.setSpacing(3)
        whole.addWidget(plain_label(title, bold=True))
        whole.addLayout(body)
        body.addLayout(grid)
        grid.setColumnStretch(1, 1)
        names = [name for name in labels if name in self.fields]
        for at, name in enumerate(names):
            for column, widget in enumerate(self._row(name, labels[name])):
                grid.addWidget(widget, at, column)
        self._sections.append((section, body, names))
        return section

    def _fold(self, title: str, names: list[str]) -> Any:
        section = Fold(title)
        for name in names:
            label, holder = self._row(name, self._definitions[name].description())
            label.setWordWrap(True)
            label.setContentsMargins(0, 3, 0, 0)
            section.body.addWidget(label)
            section.body.addWidget(holder)
        self._sections.append((section, section.body, names))
        return section

    def _row(self, name: str, text: str) -> tuple[Any, Any]:
        label, holder = QLabel(text), QWidget()
        label.setBuddy(self.fields[name])
        label.setToolTip(self.fields[name].toolTip())
        line = QHBoxLayout(holder)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(2)
        line.addWidget(self.fields[name], 1)
        self._rows[name] = label, holder
        return label, holder

    def _idle(self) -> set[str]:
        return idle_settings(self.get(), self.layers())

    def _follow(self) -> None:
        # The layer boxes also signal when only their lists change, as when a project closes.
        if not self._is_quiet and (settings := self.get()) != self._shown:
            with self._quietly():
                self._put({**settings, **self._presets.follow(self._shown, settings)})
            self.changed.emit()

    def _show_what_applies(self) -> None:
        idle = self._idle()
        for name, widgets in self._rows.items():
            for widget in widgets:
                widget.setVisible(name not in idle)
        for section, _, names in self._sections:
            section.setVisible(not idle.issuperset(names))
