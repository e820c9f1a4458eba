"""One run of an algorithm in the background."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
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
from ..algorithms import algorithm_named, project_context, taken_by


class Run(QgsProcessingFeedback):
    """Also the run's feedback, so its methods are called from the worker thread.

    The algorithm gets those `parameters` that it knows. `files` names a file for each output that
    is wanted; they are written in a folder that goes when the run is over.
    """

    said = pyqtSignal(str)
    advanced = pyqtSignal(int)

    def __init__(self, name: str, parameters: Mapping[str, Any], files: Mapping[str, str]) -> None:
        super().__init__(False)
        self.parameters = dict(parameters)
        self.results: dict[str, Any] = {}
        self.verdict: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.algorithm, self._context = algorithm_named(name), project_context()
        self.progressChanged.connect(self._advance, Qt.ConnectionType.DirectConnection)
        self._folder = new_folder(Path(QgsProcessingUtils.tempFolder()))
        self.files = {
            output: self._folder / file for output, file in taken_by(self.algorithm, files).items()
        }
        self._given = taken_by(self.algorithm, parameters)
        self._given.update((output, str(path)) for output, path in self.files.items())
        self.task: Any = None

    def objection(self) -> str:
        accepted, message = self.algorithm.checkParameterValues(self._given, self._context)
        return "" if accepted else str(message)

    def make_task(self) -> Any:
        self.task = QgsProcessingAlgRunnerTask(self.algorithm, self._given, self._context, self)
        return self.task

    def discard_files(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def concluded(self, verdict: list[str]) -> None:
        self.verdict = verdict

    def pushInfo(self, text: str) -> None:
        self.said.emit(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)

    def _advance(self, percent: float) -> None:
        self.advanced.emit(round(percent))


class PlanRun(Run):
    """Cancelling `search` ends the search but keeps the best plan so far."""

    has_plan = pyqtSignal(bool)

    def __init__(self, parameters: Mapping[str, Any], *, is_on_earth: bool) -> None:
        kinds = {"GEOPACKAGE": "gpkg", "REPORT": "html", "INSTALLATION": "csv"}
        if is_on_earth:
            kinds["KMZ"] = "kmz"
        files = {output: f"relayplan.{kind}" for output, kind in kinds.items()}
        super().__init__("plan", parameters, files)
        self.search = QgsFeedback(self)
        self._has_bettered = False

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
