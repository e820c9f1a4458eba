"""What the panel knows and does, apart from how it looks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.support.errors import CancelledError, InputError, RelayPlanError
from ...core.support.translation import tr
from ..project import marks
from ..project.attachments import Attachments, attach, attached_path
from ..project.plan_file import PlanFile
from ..project.result_layers import replace_layers
from ..project.site_layers import SiteLayers
from ..project.state import Mark, Result, State, has_state, read_state, write_state
from ..tasks import Tasks
from .form import Form
from .presets import advice_on
from .relevance import sells_bases
from .run import PlanRun, Run

_LOCAL = ("LOCAL_CS", "ENGCRS")


class Session(QObject):
    """`ended` gives a status and a problem, either of which may be empty.

    `result_changed` tells of another plan, `planned` that it has just been made, and
    `result_amended` that the same plan has gained a rule check or a coverage map.
    """

    inputs_changed = pyqtSignal()
    marks_changed = pyqtSignal()
    result_changed = pyqtSignal()
    result_amended = pyqtSignal()
    planned = pyqtSignal()
    started = pyqtSignal(object)
    ended = pyqtSignal(str, str)

    def __init__(self, algorithm: Any, form: Form, bridge: Any = None) -> None:
        super().__init__(form)
        self.algorithm, self.form = algorithm, form
        self.state = State()
        self.tasks = Tasks()
        self.run: Run | None = None
        self.project = QgsProject.instance()
        self.site_layers = SiteLayers(self.project, bridge)
        self._attachments = Attachments(self.project)
        self._edited_during_run = False
        form.changed.connect(self._settings_changed)
        form.edited.connect(self._note_edit)
        # Nothing is saved then: the project may be closing, and the next would inherit it.
        form.lost_layer.connect(self.inputs_changed)

    @property
    def plan_file(self) -> PlanFile | None:
        result = self.state.result
        path = attached_path(self.project, result.geopackage) if result else None
        return PlanFile(path) if path else None

    @property
    def markable_layers(self) -> dict[str, Any]:
        """Those with sites for sale, by what their pins' and bans' settings end in."""
        layers = self.form.layers()
        found = {"": layers.get("CANDIDATES")}
        if sells_bases(self.form.get()):
            found["_BASES"] = layers.get("BASES")
        return {suffix: layer for suffix, layer in found.items() if layer is not None}

    @property
    def marks(self) -> list[Mark]:
        layers = dict.fromkeys(self.markable_layers.values())
        return [mark for layer in layers for mark in marks.located(self.state.marks, layer)]

    @property
    def is_outdated(self) -> bool:
        result, telling = self.state.result, self.form.without_defaults
        return result is not None and (
            result.is_stale or telling(result.parameters) != telling(self.parameters())
        )

    def parameters(self) -> dict[str, Any]:
        given = self.form.parameters()
        for suffix, layer in self.markable_layers.items():
            given |= marks.expressions(marks.located(self.state.marks, layer), suffix)
        return given

    def load(self) -> None:
        """Take over what the project holds."""
        self._abandon_run()
        self.state, problem = State(), ""
        if has_state(self.project):
            self._attachments.make_lasting()
            try:
                self.state = read_state(self.project)
            except InputError as error:
                problem = str(error)
        if self.state.settings:
            self.form.put(self.state.settings)
        else:
            self.form.start_afresh()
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

    def amend_result(self, result: Result) -> None:
        self.state.result = result
        self._save()
        self.result_amended.emit()

    def plan(self) -> None:
        parameters = self.parameters()
        if "SENSORS" not in parameters or "BASES" not in parameters:
            problem = tr("Place sensors and a base station, or choose their layers.")
            self.ended.emit("", problem)
        elif problem := advice_on(parameters).problem:
            self.ended.emit("", problem)
        else:
            self.start(PlanRun(parameters, is_on_earth=self._is_on_earth()), self._adopt)

    def start(self, run: Run, adopt: Callable[[Any], str | None]) -> None:
        """One run at a time. If it succeeds, `adopt` takes its files and may return a status."""
        if self.run is not None or (problem := run.objection()):
            run.discard_files()
            if self.run is None:
                self.ended.emit("", problem)
            return
        self.run, self._edited_during_run = run, False
        run.make_task().executed.connect(partial(self._finish, run, adopt))
        self.started.emit(run)
        self.tasks.start(run.task, list(self.form.layers().values()))

    def close(self) -> None:
        self._abandon_run()
        self.tasks.cancel_and_wait()
        self.form.blockSignals(True)
        self._attachments.close()

    def _is_on_earth(self) -> bool:
        """A floor plan in local coordinates is not."""
        bases, stated = self.form.layers()["BASES"], self.form.get()["TABLE_CRS"] or "EPSG:4326"
        crs = bases.crs() if bases.isSpatial() else QgsCoordinateReferenceSystem(stated)
        return bool(crs.isValid()) and not crs.toWkt().startswith(_LOCAL)

    def _abandon_run(self) -> None:
        run, self.run = self.run, None
        if run is not None:
            run.task.cancel()

    def _finish(
        self, run: Run, adopt: Callable[[Any], str | None], succeeded: bool, results: Any
    ) -> None:
        if run is self.run:
            self.run, run.results = None, results
            status, problem = "", "" if succeeded else "\n".join(run.errors)
            if run.isCanceled():
                status, problem, succeeded = str(CancelledError.by_user()), "", False
            elif succeeded:
                try:
                    status = adopt(run) or ""
                except (RelayPlanError, OSError) as error:
                    problem = str(error)
            self.ended.emit(status, problem)
            if succeeded and not problem and isinstance(run, PlanRun):
                self.planned.emit()
        run.discard_files()

    def _adopt(self, run: PlanRun) -> None:
        files = {output: attach(self.project, path) for output, path in run.files.items()}
        geopackage, report = files.pop("GEOPACKAGE"), files.pop("REPORT")
        file = PlanFile(self.project.resolveAttachmentIdentifier(geopackage))
        self.state.result = Result(
            run.parameters,
            run.verdict,
            run.warnings + self._lost_marks(),
            geopackage,
            report,
            replace_layers(self.project, self.algorithm, file, self.state.result),
            files,
            is_stale=self._edited_during_run,
        )
        self._save()
        self.result_changed.emit()

    def _lost_marks(self) -> list[str]:
        lost = len(self.state.marks) - len(self.marks)
        text = tr("Pins and bans left out, since their sites are no longer candidates: {count}.")
        return [text.format(count=lost)] if lost else []

    def _save(self) -> None:
        self.state.settings = self.form.get()
        write_state(self.project, self.state)

    def _settings_changed(self) -> None:
        self._save()
        self.inputs_changed.emit()

    def _note_edit(self) -> None:
        self._edited_during_run = True
        result = self.state.result
        if result is not None and not result.is_stale:
            self.state.result = replace(result, is_stale=True)
            self._save()
        self.inputs_changed.emit()
