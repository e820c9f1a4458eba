"""Work in QGIS's task manager, so that the window never waits for it."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsExpressionContextUtils,
    QgsMessageLog,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)

from ..core.support.errors import RelayPlanError
from ..core.support.progress import Progress
from ..core.support.translation import tr
from ..processing.running.feedback import FeedbackProgress
from ..processing.running.threads import keep_thread_state


class Tasks:
    """Holds tasks while they run, since Python would otherwise free them under QGIS's feet."""

    def __init__(self) -> None:
        self._running: list[Any] = []

    def start(self, task: Any, layers: list[Any]) -> None:
        """QGIS refuses to remove `layers`, or to close their project, while the task runs."""
        task.setDependentLayers(layers)
        # The project caches its variables at their first use, without a lock. Left to the
        # task's first read of a virtual field, that races with the main thread and can crash QGIS.
        QgsExpressionContextUtils.projectScope(QgsProject.instance())
        self._running.append(task)
        for ended in (task.taskCompleted, task.taskTerminated):
            ended.connect(lambda: self._running.remove(task))
        QgsApplication.taskManager().addTask(task)

    def cancel_and_wait(self) -> None:
        for task in list(self._running):
            task.cancel()
        for task in list(self._running):
            task.waitForFinished(0)


class Job(QgsTask):
    """Runs `work`; unless cancelled, hands its value or its error's text to the main thread."""

    def __init__(
        self,
        title: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        failed: Callable[[str], None],
    ) -> None:
        super().__init__(title)
        self._work, self._done, self._failed = work, done, failed
        self._feedback = QgsProcessingFeedback(False)
        self._outcome: Any = None

    def abandon(self) -> None:
        """Like `cancel`, but safe to call after QGIS has deleted the finished task."""
        self._feedback.cancel()

    def cancel(self) -> None:
        self.abandon()
        super().cancel()

    def run(self) -> bool:
        keep_thread_state()
        try:
            self._outcome = self._work(FeedbackProgress(self._feedback))
        except RelayPlanError as error:
            self._outcome = str(error)
        except Exception as error:
            QgsMessageLog.logMessage(
                traceback.format_exc(), "RelayPlan", Qgis.MessageLevel.Critical
            )
            self._outcome = tr("RelayPlan failed: {error}. The message log has more.").format(
                error=error
            )
        else:
            return True
        return False

    def finished(self, succeeded: bool) -> None:
        if not self._feedback.isCanceled():
            (self._done if succeeded else self._failed)(self._outcome)
