"""What the map tools share."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QAction

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...processing.icons import icon
from ..panel.inspect_page import InspectPage
from ..panel.session import Session
from ..tasks import Job
from .canvas import Highlight, Hit, nearest


class ButtonTool(QgsMapTool):
    """A map tool with a button of its own, and marks on the map that Esc clears."""

    def __init__(self, canvas: Any, session: Session) -> None:
        super().__init__(canvas)
        self.session = session
        self.highlight = Highlight(canvas)
        name, label, self.hint = self.describe()
        action = QAction(icon(name), label, self)
        action.setObjectName(f"relayplan_{name}")
        action.setToolTip(self.hint)
        action.setCheckable(True)
        action.triggered.connect(self._switch)
        self.setAction(action)
        self.setCursor(QCursor(Qt.CursorShape.CrossCursor))

    def describe(self) -> tuple[str, str, str]:
        """The icon's name, the button's label, and how to use the tool."""
        raise NotImplementedError

    def reset(self) -> None:
        self.highlight.clear()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.reset()
        else:
            event.ignore()

    def _switch(self, on: bool) -> None:
        (self.canvas().setMapTool if on else self.canvas().unsetMapTool)(self)


class Tool(ButtonTool):
    """A subclass says where to look with `targets`, and answers a click in `pick`."""

    picked = pyqtSignal()

    def __init__(self, canvas: Any, session: Session, page: InspectPage) -> None:
        super().__init__(canvas, session)
        self.page = page
        self._job: Job | None = None

    def is_usable(self) -> bool:
        raise NotImplementedError

    def targets(self) -> list[Any]:
        raise NotImplementedError

    def pick(self, hit: Hit) -> None:
        raise NotImplementedError

    def reset(self) -> None:
        """Drop the answer, and the work towards one."""
        if self._job is not None:
            self._job.abandon()
            self._job = None
        super().reset()
        if self.isActive():
            self.page.answer("")

    def in_background(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        self.page.answer("", [tr("Working it out…")])
        title = f"RelayPlan: {self.action().text()}"
        self._job = Job(title, work, done, lambda problem: self.page.answer("", [problem]))
        self.session.tasks.start(self._job, list(self.session.form.layers().values()))

    def activate(self) -> None:
        super().activate()
        self.page.hint.setText(self.hint)
        self.reset()

    def deactivate(self) -> None:
        self.reset()
        self.page.rest()
        super().deactivate()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self.reset()
        elif hit := nearest(self.canvas(), event.mapPoint(), self.targets()):
            self.pick(hit)
            self.picked.emit()
