"""The page on which the planner picks layers, radio and goal."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QVBoxLayout, QWidget

from ...core.support.translation import tr
from ...examples.catalogue import examples
from ..algorithms import open_algorithm
from .form import Form
from .height_offers import HeightOffers
from .widgets import tool_button


class SetupPage(QWidget):
    example_chosen = pyqtSignal(object)

    def __init__(self, algorithm: Any) -> None:
        super().__init__()
        self.form = Form(algorithm)
        self.offers = HeightOffers(algorithm, self.form)
        self.examples = QMenu(self)
        for example in examples():
            action = self.examples.addAction(example.title)
            action.triggered.connect(lambda _, chosen=example: self.example_chosen.emit(chosen))
        make_sites = tool_button(tr("Make sites…"), "/mActionCapturePoint.svg")
        make_sites.setToolTip(tr("Make a layer of candidate sites, if you have none."))
        make_sites.clicked.connect(self._make_sites)
        buttons = QHBoxLayout()
        buttons.addWidget(tool_button(tr("Open example"), "/mActionFileOpen.svg", self.examples))
        buttons.addWidget(make_sites)
        buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addLayout(buttons)
        layout.addWidget(self.offers)
        layout.addWidget(self.form)

    def _make_sites(self) -> None:
        layers = self.form.layers()
        known = {name: each for name, each in layers.items() if name in ("OBSTACLES", "TERRAIN")}
        made = open_algorithm("candidatesites", known).get("OUTPUT")
        if made is not None:
            self.form.fields["CANDIDATES"].setLayer(made)
