"""One run of the algorithm `plan` in the background."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeedback,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.placement.plan import Plan
from ...core.report.plan.verdict import plan_verdict
from ...core.support.translation import tr
from ...core.support.warnings import doubts_among
from ...core.support.wording import number
from ...processing.outputs.staging import new_folder
from ..algorithms import project_context


class PlanRun(QgsProcessingFeedback):
    """Also the run's feedback, so its methods are called from the worker thread.

    Cancelling `search` ends the search but keeps the best plan so far.
    """

    said = pyqtSignal(str)
    advanced = pyqtSignal(int)
    has_plan = pyqtSignal(bool)

    def __init__(self, algorithm: Any, parameters: dict[str, Any]) -> None:
        super().__init__(False)
        self.parameters = parameters
        self.verdict: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.search = QgsFeedback(self)
        self._has_bettered = False
        self.progressChanged.connect(self._advance, Qt.ConnectionType.DirectConnection)
        self._folder = new_folder(Path(QgsProcessingUtils.tempFolder()))
        self.geopackage = self._folder / "relayplan.gpkg"
        self.report = self._folder / "relayplan.html"
        files = {"GEOPACKAGE": str(self.geopackage), "REPORT": str(self.report)}
        self._context = project_context()
        self.task = QgsProcessingAlgRunnerTask(
            algorithm, {**parameters, **files}, self._context, self
        )

    def discard_files(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def wants_stop(self) -> bool:
        return bool(self.search.isCanceled())

    def improved(self, cost: float, lower_bound: float) -> None:
        text = tr("The best plan so far costs {cost}. None costs less than {bound}.")
        self.said.emit(text.format(cost=number(cost), bound=number(lower_bound)))
        if not self._has_bettered:
            self._has_bettered = True
            self.has_plan.emit(True)

    def planned(self, plan: Plan, *unused: object) -> None:
        self.verdict = plan_verdict(plan, doubts_among(self.warnings))

    def pushInfo(self, text: str) -> None:
        if not (self._has_bettered or self.verdict):
            self.said.emit(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)

    def _advance(self, percent: float) -> None:
        self.advanced.emit(round(percent))
