"""Asks which open data to fetch, and from where."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLayout,
    QLineEdit,
    QRadioButton,
    QVBoxLayout,
)

from ...core.sitedata import sources
from ...core.support.translation import tr
from ...core.support.wording import number
from ...processing.outputs.styles.symbols import VERMILION
from ..algorithms import algorithm_named
from .widgets import Fold, footnote, notice, plain_label, say

_KEPT = "RelayPlan/{}"


class SiteDataDialog(QDialog):
    """`sides` are the area's, in metres. `theirs` names the layers that the user has brought.

    The user's own sources are remembered. The public server never is: each use is a choice.
    """

    def __init__(self, parent: Any, sides: tuple[float, float], theirs: Collection[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Get map data"))
        self._km = sides[0] / 1000, sides[1] / 1000
        self._algorithm, kept = algorithm_named("getsitedata"), QgsSettings()
        self.wanted = {
            "TERRAIN": QCheckBox(tr("Terrain, from Copernicus")),
            "LAND_COVER": QCheckBox(tr("Land cover, from ESA WorldCover")),
            "CANDIDATES": QCheckBox(tr("Also take lamps, poles and masts as candidate sites")),
        }
        self.choices = {
            "none": QRadioButton(tr("Do without")),
            "file": QRadioButton(tr("From a file")),
            "own": QRadioButton(tr("From my Overpass server")),
            "public": QRadioButton(tr("From the public Overpass server")),
        }
        self.file = QgsFileWidget()
        self.file.setFilter(self._algorithm.parameterDefinition("OSM_FILE").fileFilter())
        self.file.setToolTip(self._algorithm.parameterDefinition("OSM_FILE").help())
        self.file.setFilePath(kept.value(_KEPT.format("OSM_FILE"), ""))
        self.urls = {
            name: QLineEdit(kept.value(_KEPT.format(name), "") or getattr(sources, name, ""))
            for name in ("OVERPASS_URL", "TERRAIN_URL", "LAND_COVER_URL")
        }
        self.policy, self.problem = footnote(), notice(VERMILION)
        self.addresses = Fold(tr("Other addresses"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.fetch = buttons.addButton(tr("Download"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.fetch.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._lay_out(buttons)
        for name, box in self.wanted.items():
            box.setChecked(name not in theirs)
        choice = kept.value(_KEPT.format("OSM_SOURCE"), "")
        self.choices[choice if choice in ("file", "own") else "none"].setChecked(True)
        for button in (*self.wanted.values(), *self.choices.values()):
            button.toggled.connect(self._check)
        self.file.fileChanged.connect(lambda: self._choose("file"))
        self.urls["OVERPASS_URL"].textChanged.connect(lambda: self._choose("own"))
        self._check()

    def outputs(self) -> list[str]:
        ticked = [name for name, box in self.wanted.items() if box.isChecked()]
        if self._choice() == "none":
            return [name for name in ticked if name != "CANDIDATES"]
        return ["OBSTACLES", "VEGETATION", *ticked]

    def sources(self) -> dict[str, str]:
        urls = {name: edit.text().strip() for name, edit in self.urls.items()}
        own = urls.pop("OVERPASS_URL")
        mapped = {
            "none": {},
            "file": {"OSM_FILE": self.file.filePath()},
            "own": {"OVERPASS_URL": own},
            "public": {"OVERPASS_URL": sources.PUBLIC_OVERPASS_URL},
        }
        return {**{name: url for name, url in urls.items() if url}, **mapped[self._choice()]}

    def accept(self) -> None:
        texts = {name: edit.text().strip() for name, edit in self.urls.items()}
        is_public = self.sources().get("OVERPASS_URL") == sources.PUBLIC_OVERPASS_URL
        texts.update(OSM_FILE=self.file.filePath(), OSM_SOURCE="" if is_public else self._choice())
        for name, text in texts.items():
            # A later release may know a better default.
            is_default = text == getattr(sources, name, "")
            QgsSettings().setValue(_KEPT.format(name), "" if is_default else text)
        super().accept()

    def _lay_out(self, buttons: Any) -> None:
        area = tr("For the map's view, {width} by {height} km, from the internet:")
        width, height = (number(each, 1 if each < 100 else 0) for each in self._km)
        layout, grid = QVBoxLayout(self), QGridLayout()
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        layout.addWidget(plain_label(area.format(width=width, height=height), bold=True))
        layout.addWidget(self.wanted["TERRAIN"])
        layout.addWidget(self.wanted["LAND_COVER"])
        layout.addSpacing(8)
        layout.addWidget(plain_label(tr("Buildings and woods, from OpenStreetMap:"), bold=True))
        layout.addLayout(grid)
        grid.setColumnMinimumWidth(1, 18 * self.fontMetrics().height())
        for row, button in enumerate(self.choices.values()):
            grid.addWidget(button, row, 0)
        grid.addWidget(self.file, 1, 1)
        grid.addWidget(self.urls["OVERPASS_URL"], 2, 1)
        self.urls["OVERPASS_URL"].setPlaceholderText("https://…/api/interpreter")
        self.policy.setContentsMargins(self.fontMetrics().height() * 3 // 2, 0, 0, 4)
        say(self.policy, sources.overpass_policy())
        for name in ("TERRAIN_URL", "LAND_COVER_URL"):
            label = self._algorithm.parameterDefinition(name).description()
            self.addresses.body.addWidget(plain_label(label))
            self.addresses.body.addWidget(self.urls[name])
        for widget in (
            self.policy,
            self.wanted["CANDIDATES"],
            self.addresses,
            self.problem,
            buttons,
        ):
            layout.addWidget(widget)

    def _choice(self) -> str:
        return next(name for name, button in self.choices.items() if button.isChecked())

    def _choose(self, choice: str) -> None:
        self.choices[choice].setChecked(True)
        self._check()

    def _check(self) -> None:
        given, (width, height) = self.sources(), self._km
        self.wanted["CANDIDATES"].setEnabled(self._choice() != "none")
        problem = ""
        if max(width, height) > sources.MOST_KM:
            problem = tr("The limit is {most} km a side. Zoom in to the site first.")
            problem = problem.format(most=sources.MOST_KM)
        elif "OVERPASS_URL" in given and width * height > sources.MOST_OVERPASS_KM2:
            problem = tr("From Overpass, the limit is {most} km². Zoom in, or use a file.")
            problem = problem.format(most=sources.MOST_OVERPASS_KM2)
        say(self.problem, problem)
        self.fetch.setEnabled(bool(self.outputs()) and all(given.values()) and not problem)
