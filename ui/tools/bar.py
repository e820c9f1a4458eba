"""The row of map tools, and the pins and bans that stay on the map."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QSizePolicy, QToolBar

from ..panel.inspect_page import InspectPage
from ..panel.session import Session
from .canvas import Highlight
from .coverage import CoverageTool
from .failure import FailureTool
from .marking import BanTool, PinTool, draw_marks
from .profile import ProfileTool
from .routes import RoutesTool


class ToolBar(QToolBar):
    """`used` tells that a tool was taken up or has been clicked with."""

    used = pyqtSignal()

    def __init__(self, canvas: Any, session: Session, page: InspectPage) -> None:
        super().__init__()
        self._canvas, self._session = canvas, session
        self._marks = Highlight(canvas)
        kinds = (RoutesTool, FailureTool, ProfileTool, CoverageTool, PinTool, BanTool)
        self.tools = [kind(canvas, session, page) for kind in kinds]
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        for tool in self.tools:
            self.addAction(tool.action())
            button = self.widgetForAction(tool.action())
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
            tool.activated.connect(self.used)
            tool.picked.connect(self.used)
        page.clear_marks.clicked.connect(lambda: session.set_marks([]))
        for signal in (session.inputs_changed, session.marks_changed, session.result_changed):
            signal.connect(self.refresh)

    def refresh(self) -> None:
        """Answers are dropped, since they may no longer hold."""
        for tool in self.tools:
            usable = tool.is_usable()
            tool.action().setEnabled(usable)
            if not usable:
                self._canvas.unsetMapTool(tool)
            tool.reset()
        self._marks.clear()
        if self.isVisible():
            draw_marks(self._session, self._marks)

    def put_down(self) -> None:
        for tool in self.tools:
            self._canvas.unsetMapTool(tool)
        self._marks.clear()

    def dispose(self) -> None:
        """The canvas owns the tools, and would keep them."""
        self.put_down()
        while self.tools:
            sip.delete(self.tools.pop())
