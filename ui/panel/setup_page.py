"""The page on which the planner picks layers, radio and goal."""

from __future__ import annotations

from itertools import chain, count
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QVBoxLayout, QWidget

from ...core.radio.calibration.file import read_calibration
from ...core.radio.model import LinkRule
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
        calibrate = tool_button(tr("Calibrate…"), "/mActionCalculateField.svg")
        calibrate.setToolTip(tr("Fit the link model to a drive test or a range test."))
        calibrate.clicked.connect(self.calibrate)
        buttons = QHBoxLayout()
        buttons.addWidget(tool_button(tr("Open example"), "/mActionFileOpen.svg", self.examples))
        buttons.addWidget(make_sites)
        buttons.addWidget(calibrate)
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
        if isinstance(made, QgsMapLayer):
            self.form.fields["CANDIDATES"].setLayer(made)

    def calibrate(self) -> None:
        """Open 'Calibrate' on the form's site and radio, and plan with the file that it writes."""
        settings = {**self.form.parameters(), "CALIBRATION_FILE": _unused_file()}
        settings.pop("CALIBRATION", None)
        if settings["LINK_MODEL"] == LinkRule.LINE_OF_SIGHT:
            settings["LINK_MODEL"] = int(LinkRule.SURROUNDINGS)
        made = open_algorithm("calibrate", settings).get("CALIBRATION_FILE")
        if made:
            calibration, fields = read_calibration(made), self.form.fields
            fields["LINK_MODEL"].put(calibration.link_model)
            fields["SURROUNDINGS"].put(calibration.surroundings)
            fields["CALIBRATION"].put(made)


def _unused_file() -> str:
    """Beside the project: a temporary file would be gone when the project is opened again."""
    folder = Path(QgsProject.instance().homePath() or Path.home())
    names = chain(["calibration.json"], (f"calibration-{each}.json" for each in count(2)))
    return str(next(folder / name for name in names if not (folder / name).exists()))
