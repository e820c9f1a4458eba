"""The foot of the panel: starts a run, follows it and ends it."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...core.support.translation import tr
from ...processing.icons import icon
from ...processing.outputs.styles.symbols import ORANGE, VERMILION
from .run import PlanRun, Run
from .widgets import notice, plain_label, say


class RunBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._connections: list[object] = []
        self.problem, self.outdated, self.status = notice(VERMILION), notice(ORANGE), plain_label()
        self.progress = QProgressBar()
        self.progress.setTextVisible(False)
        self._stopping = plain_label(tr("Stopping…"))
        self.plan = QPushButton(icon("plan"), "")
        self.keep = QPushButton(tr("Keep this plan"))
        self.keep.setToolTip(tr("Stop searching, and take the best plan so far."))
        self.cancel = QPushButton(QgsApplication.getThemeIcon("/mTaskCancel.svg"), tr("Cancel"))
        buttons = QHBoxLayout()
        for button in (self.plan, self.keep, self.cancel):
            button.setMinimumHeight(2 * self.fontMetrics().height())
            buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.problem, self.outdated, self.status, self._stopping, self.progress):
            layout.addWidget(widget)
        layout.addLayout(buttons)
        self.rest()

    def follow(self, run: Run) -> None:
        self._switch(f"{run.algorithm.displayName()}…", "", running=True)
        self.progress.setValue(0)
        self.keep.setEnabled(False)
        self.keep.setVisible(isinstance(run, PlanRun))
        # Qt's own slots only: a Python slot would stall the window while a solver holds Python's
        # lock, as that of SciPy 1.10 does for seconds on end.
        self._connections = [
            run.advanced.connect(self.progress.setValue),
            run.said.connect(self.status.setText),
            self.cancel.clicked.connect(run.cancel),
            *(button.clicked.connect(self._stopping.show) for button in (self.keep, self.cancel)),
        ]
        if isinstance(run, PlanRun):
            self._connections += [
                run.has_plan.connect(self.keep.setEnabled),
                self.keep.clicked.connect(run.search.cancel),
            ]

    def rest(self, status: str = "", problem: str = "") -> None:
        while self._connections:
            self.disconnect(self._connections.pop())
        self._switch(status, problem, running=False)

    def complain(self, problem: str) -> None:
        say(self.problem, problem)

    def show_standing(self, *, has_plan: bool, is_outdated: bool) -> None:
        self.plan.setText(tr("Plan again") if has_plan else tr("Make the plan"))
        text = tr("The inputs have changed since this plan was made.")
        say(self.outdated, text if is_outdated and not self._connections else "")

    def _switch(self, status: str, problem: str, *, running: bool) -> None:
        say(self.status, status)
        say(self.problem, problem)
        self._stopping.hide()
        self.plan.setVisible(not running)
        for widget in (self.progress, self.keep, self.cancel):
            widget.setVisible(running)
