"""The page that gives the verdict, the unserved sensors and the next steps."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QMenu, QVBoxLayout, QWidget

from ...core.placement.plan import Status
from ...core.support.translation import tr
from ...core.support.wording import percent
from ...processing.outputs.staging import Stage, write_failure
from ...processing.outputs.styles.symbols import ORANGE
from ..algorithms import algorithm_named, open_algorithm
from ..project.attachments import attached_path
from ..project.plan_file import PlanFile
from ..project.state import Result
from .widgets import NodeList, notice, plain_label, say, tool_button

# Each algorithm that follows a plan, and what it takes over besides the nodes and links.
_NEXT_STEPS = {
    "audit": ("RELAYS", "MAX_HOPS", "ROUTE_COUNT", "SHARED_ERROR"),
    "simulate": ("ROUTES",),
    "tradeoff": ("MAX_HOPS", "SHARED_ERROR"),
    "applysurvey": ("RADIO", "FREQUENCY"),
}


class ResultPage(QWidget):
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._result: Result | None = None
        self._file: PlanFile | None = None
        self.headline, self.verdict = plain_label(bold=True), plain_label()
        self.doubts, self.warnings = notice(ORANGE), notice(ORANGE)
        self._unserved_title = plain_label(tr("Unserved sensors. Click one to zoom to it."))
        self.unserved = NodeList()
        self._kept = plain_label(
            tr("The results are saved inside the project, although QGIS calls them temporary.")
        )
        self._buttons = self._make_buttons()
        layout = QVBoxLayout(self)
        for widget in (self._buttons, self.headline, self.doubts, self.verdict):
            layout.addWidget(widget)
        layout.addWidget(self._unserved_title)
        layout.addWidget(self.unserved, 100)
        layout.addWidget(self.warnings)
        layout.addStretch(1)
        layout.addWidget(self._kept)

    def show_result(self, result: Result | None, file: PlanFile | None) -> None:
        self._result, self._file = result, file
        headline, *rest = result.verdict if result else [tr("There is no plan yet.")]
        say(self.headline, headline)
        warnings = result.warnings if result else []
        doubts = [each for each in warnings if any(line.endswith(each) for line in rest)]
        say(self.doubts, "\n\n".join(doubts))
        say(self.verdict, "\n\n".join(line for line in rest if not line.endswith(tuple(doubts))))
        say(self.warnings, "\n\n".join(each for each in warnings if each not in doubts))
        rows = _unserved(file) if file else []
        self.unserved.show_nodes(rows)
        self._unserved_title.setVisible(bool(rows))
        self._buttons.setVisible(file is not None)
        self._kept.setVisible(file is not None)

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
        report = tool_button(tr("Report"), "/mActionAddHtml.svg")
        report.clicked.connect(self._open_report)
        saving, self.next_steps = QMenu(self), QMenu(self)
        saving.addAction(tr("Layers as a GeoPackage…"), lambda: self._save("geopackage", "gpkg"))
        saving.addAction(tr("Report as a web page…"), lambda: self._save("report", "html"))
        for name in _NEXT_STEPS:
            algorithm = algorithm_named(name)
            action = self.next_steps.addAction(algorithm.icon(), f"{algorithm.displayName()}…")
            action.triggered.connect(lambda _, chosen=name: self._go_on(chosen))
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(report)
        layout.addWidget(tool_button(tr("Save"), "/mActionFileSave.svg", saving))
        layout.addWidget(tool_button(tr("Check"), "/processingAlgorithm.svg", self.next_steps))
        layout.addStretch()
        return row

    def _open_report(self) -> None:
        path = self._result and attached_path(QgsProject.instance(), self._result.report)
        if path:
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _save(self, what: str, suffix: str) -> None:
        suggestion = Path(QgsProject.instance().homePath() or Path.home()) / f"plan.{suffix}"
        dialog = QFileDialog(self, tr("Save a copy"), str(suggestion), f"*.{suffix}")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        if dialog.exec():
            self.save_copy(getattr(self._result, what), Path(dialog.selectedFiles()[0]))
        dialog.deleteLater()

    def _go_on(self, name: str) -> None:
        if self._result is None or self._file is None:
            return
        given = {"NODES", "FEASIBLE_LINKS", *_NEXT_STEPS[name]}
        parameters = {key: value for key, value in self._result.parameters.items() if key in given}
        for output in given.intersection(self._result.layers):
            layer = QgsProject.instance().mapLayer(self._result.layers[output])
            parameters[output] = self._file.source(output) if layer is None else layer
        open_algorithm(name, parameters)


def _unserved(file: PlanFile) -> list[Any]:
    sensors = file.features("SENSOR_STATUS", "\"status\" <> 'ok'")
    nodes = file.nodes(each["node"] for each in sensors)
    remarks = {
        Status.UNREACHABLE: tr("Unreachable"),
        Status.TOO_FAR: tr("Needs {hops} hops"),
        Status.FEWER_ROUTES: tr("Possible routes: {routes}"),
        Status.UNDECIDED: tr("Routes found: {routes}"),
        Status.UNSURE: tr("Chance: {chance}"),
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
