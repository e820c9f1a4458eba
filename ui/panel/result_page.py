"""The page that gives the verdict, the unserved sensors and the next steps."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from ...core.placement.plan import Status
from ...core.support.translation import tr
from ...core.support.wording import percent
from ...processing.icons import icon
from ...processing.outputs.staging import Stage, write_failure
from ...processing.outputs.styles.symbols import ORANGE, VERMILION
from ..project.attachments import attached_path
from ..project.plan_file import PlanFile
from ..project.state import Result
from .widgets import NodeList, notice, plain_label, say, tool_button


class ResultPage(QWidget):
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._files: dict[str, str] = {}
        self.headline, self.verdict = plain_label(bold=True), plain_label()
        self.doubts, self.warnings = notice(ORANGE), notice(ORANGE)
        self.broken, self.findings = notice(VERMILION), plain_label()
        self.shortfall = notice(VERMILION)
        self._unserved_title = plain_label(tr("Unserved sensors. Click one to zoom to it."))
        self.unserved = NodeList()
        self._buttons = self._make_buttons()
        layout = QVBoxLayout(self)
        for widget in (self._buttons, self.headline, self.shortfall, self.doubts, self.broken):
            layout.addWidget(widget)
        layout.addWidget(self.verdict)
        layout.addWidget(self.findings)
        layout.addWidget(self._unserved_title)
        layout.addWidget(self.unserved, 100)
        layout.addWidget(self.warnings)
        layout.addStretch(1)

    def show_result(self, result: Result | None, file: PlanFile | None) -> None:
        self._files = {}
        if result is not None:
            self._files = {"GEOPACKAGE": result.geopackage, "REPORT": result.report, **result.files}
        headline, *rest = result.verdict if result else [tr("There is no plan yet.")]
        say(self.headline, headline)
        warnings = result.warnings if result else []
        doubts = [each for each in warnings if any(line.endswith(each) for line in rest)]
        say(self.doubts, "\n\n".join(doubts))
        say(self.verdict, "\n\n".join(line for line in rest if not line.endswith(tuple(doubts))))
        say(self.warnings, "\n\n".join(each for each in warnings if each not in doubts))
        findings = dict(result.findings) if result else {}
        say(self.broken, "\n\n".join(findings.pop("broken_rules", [])))
        say(self.findings, "\n\n".join(" ".join(each) for each in findings.values()))
        self._offer_the_files()
        rows = _unserved(file) if file else []
        self.unserved.show_nodes(rows)
        # Warnings can push the rest of the verdict out of sight.
        say(self.shortfall, _shortfall(file, len(rows)) if file and rows else "")
        self._unserved_title.setVisible(bool(rows))
        self._buttons.setVisible(file is not None)

    def save_copy(self, identifier: str, target: Path) -> None:
        """An earlier file of that name stays whole until the copy is."""
        try:
            stage = Stage(target)
            try:
                shutil.copyfile(attached_path(QgsProject.instance(), identifier) or "", stage.draft)
                stage.flush()
                stage.swap_in()
            finally:
                stage.discard()
        except OSError as error:
            self.failed.emit(str(write_failure(tr("The copy"), target, error)))

    def _make_buttons(self) -> Any:
        """A row to judge the plan by, and a row to hand it over."""
        self.coverage = tool_button(tr("Coverage"), icon("coverage"))
        self.coverage.setToolTip(tr("Map where one more sensor would be heard."))
        self.coverage.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.check = tool_button(tr("Check"), "/processingAlgorithm.svg")
        self.check.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.rules = tool_button(tr("Rules"), icon("checkrules"))
        self.rules.setToolTip(tr("The report on the technology's rules, load and batteries."))
        self.rules.clicked.connect(lambda: self._open("RULES_REPORT"))
        self.report = tool_button(tr("Report"), "/mActionAddHtml.svg")
        self.report.setToolTip(tr("Open the page for the client and the installer."))
        self.report.clicked.connect(lambda: self._open("REPORT"))
        self.kmz = tool_button("KMZ…", "/mIconWms.svg")
        self.kmz.clicked.connect(lambda: self._save("KMZ", "kmz"))
        saving = QMenu(self)
        self._savers = {
            output: saving.addAction(label, partial(self._save, output, suffix))
            for output, suffix, label in (
                ("REPORT", "html", tr("Report as a web page…")),
                ("INSTALLATION", "csv", tr("Installation order as a table…")),
                ("GEOPACKAGE", "gpkg", tr("Layers as a GeoPackage…")),
                ("COVERAGE", "tif", tr("Coverage as a GeoTIFF…")),
            )
        }
        save, buttons = tool_button(tr("Save"), "/mActionFileSave.svg", saving), QWidget()
        grid = QGridLayout(buttons)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        grid.setColumnStretch(3, 1)
        for at, button in enumerate(
            (self.coverage, self.check, self.rules, self.report, self.kmz, save)
        ):
            grid.addWidget(button, *divmod(at, 3))
        return buttons

    def _offer_the_files(self) -> None:
        self.rules.setVisible("RULES_REPORT" in self._files)
        for output, action in self._savers.items():
            action.setVisible(output in self._files)
        self.kmz.setEnabled("KMZ" in self._files)
        self.kmz.setToolTip(
            tr("Save the plan for Google Earth and the installer's phone.")
            if self.kmz.isEnabled()
            else tr("Plan again for a KMZ. The layers must have a coordinate system.")
        )

    def _open(self, output: str) -> None:
        if path := attached_path(QgsProject.instance(), self._files.get(output, "")):
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _save(self, output: str, suffix: str) -> None:
        project = QgsProject.instance()
        name = f"{project.baseName() or 'plan'}.{suffix}"
        suggestion = Path(project.homePath() or Path.home()) / name
        dialog = QFileDialog(self, tr("Save a copy"), str(suggestion), f"*.{suffix}")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        if dialog.exec():
            self.save_copy(self._files[output], Path(dialog.selectedFiles()[0]))
        dialog.deleteLater()


def _shortfall(file: PlanFile, count: int) -> str:
    text = tr("Sensors that are not served in full: {count} of {total}.")
    return text.format(count=count, total=file.layer("SENSOR_STATUS").featureCount())


def _unserved(file: PlanFile) -> list[Any]:
    sensors = file.features("SENSOR_STATUS", "\"status\" <> 'ok'")
    nodes = file.nodes(each["node"] for each in sensors)
    remarks = {
        Status.UNREACHABLE: tr("Unreachable"),
        Status.TOO_FAR: tr("Needs {hops} hops"),
        Status.FEWER_ROUTES: tr("Possible routes: {routes}"),
        Status.UNDECIDED: tr("Routes found: {routes}"),
        Status.UNSURE: tr("Chance: {chance}"),
        Status.LEFT_OUT: tr("Left out"),
    }
    return [
        (
            nodes[each["node"]],
            remarks[Status(each["status"])].format(
                hops=each["min_hops"],
                routes=each["routes"],
                chance=percent(each["chance"]) if each["status"] == "unsure" else "",
            ),
        )
        for each in sensors
    ]
