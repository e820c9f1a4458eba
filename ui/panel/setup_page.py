"""The first page: four questions, and all other settings folded below them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QVBoxLayout, QWidget

from ...core.radio.calibration.file import read_calibration
from ...core.radio.model import LinkRule
from ...core.support.errors import InputError
from ...core.support.translation import tr
from ...examples.catalogue import examples
from ..algorithms import algorithm_named, open_algorithm
from ..project.attachments import attach_copy
from .form import Form
from .height_offers import HeightOffers
from .notes import Notes
from .presets import is_plain_csma
from .widgets import row_of, tool_button


class SetupPage(QWidget):
    example_chosen = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, algorithm: Any) -> None:
        super().__init__()
        form = self.form = Form(algorithm, algorithm_named("technology"))
        self.offers = HeightOffers(algorithm, form)
        self.examples = QMenu(self)
        for example in examples():
            action = self.examples.addAction(example.title)
            action.triggered.connect(lambda _, chosen=example: self.example_chosen.emit(chosen))
        self.calibration = tool_button(tr("Calibrate…"), "/mActionCalculateField.svg")
        self.calibration.setToolTip(tr("Fit the link model to a drive test or a range test."))
        self.calibration.clicked.connect(self._calibrate)
        self.hop_bound = tool_button(tr("From a delay…"), "/mActionCalculateField.svg")
        self.hop_bound.setToolTip(tr("Find the most hops on which packets arrive in time."))
        self.hop_bound.clicked.connect(self._bound_hops)
        form.add_above("CALIBRATION", row_of(self.calibration))
        form.add_beside("MAX_HOPS", self.hop_bound)
        form.refreshed.connect(self._offer_hop_bound)
        form.fields["TECHNOLOGY"].activated.connect(self._ask_for_the_radio)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 4)
        layout.addWidget(
            row_of(tool_button(tr("Open example"), "/mActionFileOpen.svg", self.examples))
        )
        layout.addWidget(form)

    def annotate(self) -> None:
        """Call once the sections have their buttons, which the remarks follow."""
        self.notes = Notes(self.form)
        self.form.add_below("SENSORS", self.offers)

    def _offer_hop_bound(self) -> None:
        self.hop_bound.setVisible(is_plain_csma(self.form.parameters()))

    def _ask_for_the_radio(self) -> None:
        if self.form.get()["TECHNOLOGY"] is None:
            self.form.unfold("RADIO")

    def _bound_hops(self) -> None:
        if hops := open_algorithm("hopbound", {}).get("MAX_HOPS"):
            self.form.change({"MAX_HOPS": hops})

    def _calibrate(self) -> None:
        """Open 'Calibrate' on the form's site and radio, and plan with the file that it writes."""
        settings = {**self.form.parameters(), "CALIBRATION": None}
        if settings["LINK_MODEL"] == LinkRule.LINE_OF_SIGHT:
            settings["LINK_MODEL"] = int(LinkRule.SURROUNDINGS)
        if not (file := open_algorithm("calibrate", settings).get("CALIBRATION_FILE")):
            return
        try:
            made = read_calibration(file)
        except InputError as error:
            self.failed.emit(str(error))
            return
        fitted = {
            "CALIBRATION": attach_copy(QgsProject.instance(), Path(file), "calibration.json"),
            "LINK_MODEL": made.link_model,
            "SURROUNDINGS": made.surroundings,
            "FREQUENCY": made.frequency,
        }
        if made.link_model == LinkRule.LINK_BUDGET:
            fitted["PATH_LOSS_EXPONENT"] = made.path_loss_exponent
        self.form.change(fitted)
