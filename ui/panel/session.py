"""What the panel knows and does, apart from how it looks."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.support.errors import CancelledError, InputError
from ...core.support.translation import tr
from ..algorithms import project_context
from ..project import marks
from ..project.attachments import attach, attached_path
from ..project.plan_file import PlanFile
from ..project.result_layers import replace_layers
from ..project.state import Mark, Result, State, read_state, write_state
from ..tasks import Tasks
from .form import Form
from .run import PlanRun


class Session(QObject):
    """`ended` gives a status and a problem, either of which may be empty."""

    inputs_changed = pyqtSignal()
    marks_changed = pyqtSignal()
    result_changed = pyqtSignal()
    started = pyqtSignal(object)
    ended = pyqtSignal(str, str)

    def __init__(self, algorithm: Any, form: Form) -> None:
        super().__init__(form)
        self.algorithm, self.form = algorithm, form
        self.state = State()
        self.tasks = Tasks()
        self.run: PlanRun | None = None
        self._project = QgsProject.instance()
        self._layers_edited = False
        form.changed.connect(self._settings_changed)
        form.edited.connect(self._note_edit)

    @property
    def plan_file(self) -> PlanFile | None:
        result = self.state.result
        path = attached_path(self._project, result.geopackage) if result else None
        return PlanFile(path) if path else None

    @property
    def marks(self) -> list[Mark]:
        return marks.located(self.state.marks, self.form.layers().get("CANDIDATES"))

    @property
    def is_outdated(self) -> bool:
        result = self.state.result
        return result is not None and (
            self._layers_edited or result.parameters != self.parameters()
        )

    def parameters(self) -> dict[str, Any]:
        return {**self.form.parameters(), **marks.expressions(self.marks)}

    def load(self) -> None:
        """Take over what the project holds."""
        self._abandon_run()
        problem = ""
        try:
            self.state = read_state(self._project)
        except InputError as error:
            self.state, problem = State(), str(error)
        self.form.put(self.state.settings)
        self._layers_edited = False
        self.ended.emit("", problem)
        for signal in (self.inputs_changed, self.marks_changed, self.result_changed):
            signal.emit()

    def use_settings(self, settings: dict[str, Any]) -> None:
        self.form.put(settings)
        self._settings_changed()

    def set_marks(self, new: list[Mark]) -> None:
        self.state.marks = new
        self._save()
        self.marks_changed.emit()

    def plan(self) -> None:
        if self.run is not None:
            return
        parameters = self.parameters()
        if problem := self._objection(parameters):
            self.ended.emit("", problem)
            return
        self._save()
        run = self.run = PlanRun(self.algorithm, parameters)
        run.task.executed.connect(partial(self._finish, run))
        self.started.emit(run)
        self.tasks.start(run.task, list(self.form.layers().values()))

    def close(self) -> None:
        self._abandon_run()
        self.tasks.cancel_and_wait()

    def _objection(self, parameters: dict[str, Any]) -> str:
        if "SENSORS" not in parameters or "BASES" not in parameters:
            return tr("Choose the layers of the sensors and base stations, or open an example.")
        accepted, message = self.algorithm.checkParameterValues(parameters, project_context())
        return "" if accepted else str(message)

    def _abandon_run(self) -> None:
        run, self.run = self.run, None
        if run is not None:
            run.task.cancel()

    def _finish(self, run: PlanRun, succeeded: bool, results: dict[str, Any]) -> None:
        if run is self.run:
            self.run = None
            if run.isCanceled():
                self.ended.emit(str(CancelledError.by_user()), "")
            elif succeeded:
                self._adopt(run)
            else:
                self.ended.emit("", "\n".join(run.errors))
        run.discard_files()

    def _adopt(self, run: PlanRun) -> None:
        geopackage, report = (attach(self._project, each) for each in (run.geopackage, run.report))
        file = PlanFile(self._project.resolveAttachmentIdentifier(geopackage))
        layers = replace_layers(self._project, self.algorithm, file, self.state.result)
        self.state.result = Result(
            run.parameters,
            run.verdict,
            run.warnings + self._lost_marks(),
            geopackage,
            report,
            layers,
        )
        self._layers_edited = False
        self._save()
        self.ended.emit("", "")
        self.result_changed.emit()

    def _lost_marks(self) -> list[str]:
        lost = len(self.state.marks) - len(self.marks)
        text = tr("Pins and bans left out, since their sites are no longer candidates: {count}.")
        return [text.format(count=lost)] if lost else []

    def _save(self) -> None:
        self.state.settings = self.form.get()
        write_state(self._project, self.state)

    def _settings_changed(self) -> None:
        self._save()
        self.inputs_changed.emit()

    def _note_edit(self) -> None:
        self._layers_edited = True
        self.inputs_changed.emit()
