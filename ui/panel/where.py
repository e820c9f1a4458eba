"""The first question's buttons: find the site, fetch its data, and put points on it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QLineEdit, QMenu, QToolButton

from ...core.support.errors import RelayPlanError
from ...core.support.translation import tr
from ...processing.outputs.styles.symbols import BLUE
from ..tools.canvas import reveal
from ..tools.placing import MoveTool, NameTool, PlaceTool, RemoveTool
from .locating import go_to, show_street_map
from .making_sites import make_sites, make_sites_in_dialog, quick_patterns
from .session import Session
from .site_data import fetch_site_data
from .widgets import notice, row_of, say, tool_button


class Where(QObject):
    def __init__(self, canvas: Any, session: Session) -> None:
        super().__init__(session)
        self._canvas, self._session = canvas, session
        self.hint = notice(BLUE)
        form = session.form
        placing = [PlaceTool(canvas, session, name) for name in ("SENSORS", "BASES", "CANDIDATES")]
        editing = [kind(canvas, session) for kind in (MoveTool, NameTool, RemoveTool)]
        self.tools = [*placing, *editing]
        for tool in placing:
            form.add_beside(tool.layer, self._button_for(tool))
        form.add_above("SENSORS", row_of(*self._data_buttons()))
        form.add_above("SENSORS", self._finder())
        form.add_below("SENSORS", row_of(*map(self._button_for, editing)))
        form.add_below("SENSORS", self.hint)
        form.refreshed.connect(self._refresh)
        session.started.connect(self._refresh)
        session.ended.connect(self._refresh)
        self._refresh()

    def put_down(self) -> None:
        for tool in self.tools:
            self._canvas.unsetMapTool(tool)

    def start_afresh(self) -> None:
        self.put_down()
        self.place.clear()
        say(self.hint, "")

    def dispose(self) -> None:
        """The canvas owns the tools, and would keep them."""
        self.put_down()
        while self.tools:
            sip.delete(self.tools.pop())

    def _button_for(self, tool: Any) -> Any:
        button = QToolButton()
        button.setDefaultAction(tool.action())
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setAutoRaise(True)
        self._session.inputs_changed.connect(tool.reset)
        tool.said.connect(partial(say, self.hint))
        return button

    def _finder(self) -> Any:
        self.place = QLineEdit()
        self.place.setPlaceholderText(tr("Go to latitude, longitude"))
        self.place.setToolTip(tr("Such as 49.0094, 8.4044. Press Enter."))
        self.place.addAction(
            QgsApplication.getThemeIcon("/search.svg"), QLineEdit.ActionPosition.LeadingPosition
        )
        self.place.returnPressed.connect(self._step(self._go_to))
        self.street_map = tool_button(tr("Street map"), "/mIconXyz.svg")
        self.street_map.setToolTip(tr("Show OpenStreetMap's map, which comes from the internet."))
        self.street_map.clicked.connect(self._step(show_street_map))
        row = row_of(self.place, self.street_map)
        row.layout().setStretch(0, 100)
        return row

    def _data_buttons(self) -> list[Any]:
        self.fetch = tool_button(tr("Get map data…"), "/mActionAddWmsLayer.svg")
        self.fetch.setToolTip(
            tr("Fetch terrain, land cover, buildings and poles for the map's view.")
        )
        self.fetch.clicked.connect(self._step(fetch_site_data))
        self.sites = QMenu(self._session.form)
        self._needs = {}
        for pattern, (label, needed) in quick_patterns().items():
            action = self.sites.addAction(label)
            action.triggered.connect(self._step(partial(make_sites, pattern=pattern)))
            self._needs[action] = needed
        other = self.sites.addAction(tr("In an area, or along lines…"))
        other.triggered.connect(self._step(lambda _, session: make_sites_in_dialog(session)))
        self._make = tool_button(tr("Make sites"), "/mActionCapturePoint.svg", self.sites)
        self._make.setToolTip(tr("Add candidate sites for relays, all over the map's view."))
        return [self.fetch, self._make]

    def _go_to(self, canvas: Any, session: Session) -> None:
        go_to(canvas, session.project, self.place.text())
        if not session.project.count():
            say(self.hint, tr("The map is there now. To see it, get map data or the street map."))

    def _step(self, step: Callable[[Any, Session], None]) -> Callable[..., None]:
        def slot(*unused: object) -> None:
            self.put_down()
            say(self.hint, "")
            reveal(self._canvas)
            try:
                step(self._canvas, self._session)
            except RelayPlanError as error:
                say(self.hint, str(error))

        return slot

    def _refresh(self, *unused: object) -> None:
        layers = self._session.form.layers()
        for action, needed in self._needs.items():
            action.setEnabled(not needed or needed in layers)
        for button in (self.fetch, self._make):
            button.setEnabled(self._session.run is None)
