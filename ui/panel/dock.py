"""The dock that holds the pages, the map tools and the run bar, and wires them together."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QTabWidget, QVBoxLayout, QWidget

from ...core.support.translation import tr
from ...examples.catalogue import Example
from ..algorithms import algorithm_named
from ..project.examples import load_example
from ..project.plan_file import Node
from ..tools.bar import ToolBar
from ..tools.canvas import zoom_to
from .follow_ups import check_rules, map_coverage
from .inspect_page import InspectPage
from .next_steps import CoverageAreas, NextSteps
from .result_page import ResultPage
from .run_bar import RunBar
from .session import Session
from .setup_page import SetupPage
from .where import Where
from .widgets import Label, scrolling

_SETUP, _RESULT, _INSPECT = range(3)
_NESTED_LAYOUTS = 8


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("RelayPlan", iface.mainWindow())
        self.setObjectName("RelayPlanPanel")
        self._iface, self._canvas = iface, iface.mapCanvas()
        project, algorithm = QgsProject.instance(), algorithm_named("plan")
        # Slots run in the order of their connection, and this one must precede the layer boxes'.
        self._connections = [project.layersWillBeRemoved.connect(self._let_go)]
        self.setup, self.result, self.inspect = SetupPage(algorithm), ResultPage(), InspectPage()
        self.session = Session(algorithm, self.setup.form, iface.layerTreeCanvasBridge())
        self.where = Where(self._canvas, self.session)
        self.setup.annotate()
        self.next_steps = NextSteps(self.session, self)
        self.result.check.setMenu(self.next_steps)
        self.result.coverage.setMenu(CoverageAreas(self._canvas, self.session, self))
        self.tool_bar = ToolBar(self._canvas, self.session, self.inspect)
        self.run_bar, self.tabs = RunBar(), QTabWidget()
        self._lay_out()
        self._wire()
        self._link_settings()
        self._connections += [
            self.toggleViewAction().toggled.connect(self._follow_visibility),
            project.cleared.connect(self.where.start_afresh),
            project.cleared.connect(self.session.load),
            project.readProject.connect(self._load),
            self._canvas.destinationCrsChanged.connect(self.tool_bar.refresh),
        ]
        self.session.load()

    def dispose(self) -> None:
        """Leave nothing running, connected or drawn."""
        for connection in self._connections:
            self.disconnect(connection)
        self.tool_bar.dispose()
        self.where.dispose()
        self.session.close()
        self.session.blockSignals(True)

    def _lay_out(self) -> None:
        self.tabs.addTab(scrolling(self.setup), tr("Set up"))
        self.tabs.addTab(scrolling(self.result), tr("Result"))
        self.tabs.addTab(scrolling(self.inspect), tr("Inspect"))
        needed = self.setup.minimumSizeHint().width() + 30
        self.tabs.setMinimumWidth(max(needed, 22 * self.fontMetrics().height()))
        self.tool_bar.setIconSize(self._iface.iconSize(False))
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(2, 0, 2, 4)
        for widget in (self.tool_bar, self.tabs, self.run_bar):
            layout.addWidget(widget)

    def _wire(self) -> None:
        session = self.session
        self.setup.example_chosen.connect(self._open_example)
        self.run_bar.plan.clicked.connect(session.plan)
        session.started.connect(self.run_bar.follow)
        session.ended.connect(self.run_bar.rest)
        session.result_changed.connect(self._show_result)
        for signal in (
            session.inputs_changed,
            session.marks_changed,
            session.started,
            session.ended,
        ):
            signal.connect(self._show_standing)
        session.result_amended.connect(self._show_amendment)
        session.planned.connect(lambda: check_rules(session))
        self.result.coverage.clicked.connect(lambda: map_coverage(session))
        self.tabs.currentChanged.connect(self.where.put_down)
        self.setup.failed.connect(self.run_bar.complain)
        self.result.failed.connect(self.run_bar.complain)
        self.result.unserved.chosen.connect(self._zoom)
        self.inspect.nodes.chosen.connect(self._zoom)
        self.tool_bar.used.connect(lambda: self.tabs.setCurrentIndex(_INSPECT))

    def _link_settings(self) -> None:
        """Messages name settings as scripts do. A click on such a name finds it in the form."""
        notes = self.setup.notes.doubts, self.setup.notes.gateways
        labels = [self.run_bar.problem, *notes, *self.result.findChildren(Label)]
        for label in labels:
            label.settings = self.setup.form.fields
            label.linkActivated.connect(self._show_setting)

    def _show_setting(self, name: str) -> None:
        field = self.setup.form.fields[name]
        self.setup.form.unfold(name)
        self.tabs.setCurrentIndex(_SETUP)
        if field.isVisible():
            # The page has its new height only once each layout on the way up has heard of it.
            for _ in range(_NESTED_LAYOUTS):
                QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            self.tabs.widget(_SETUP).ensureWidgetVisible(field, 0, self.tabs.height() // 3)
            field.setFocus()

    def _follow_visibility(self, shown: bool) -> None:
        (self.tool_bar.refresh if shown else self.tool_bar.put_down)()
        self.where.put_down()

    def _load(self, document: Any) -> None:
        self.session.load()

    def _let_go(self, layer_ids: list[str]) -> None:
        self.setup.form.let_go(layer_ids)

    def _open_example(self, example: Example) -> None:
        # QGIS offers to save the present project, and the user may think better of it.
        if self._iface.newProject(True):
            self.session.use_settings(load_example(QgsProject.instance(), example))
            # Left for later, this would zoom the map once more.
            self._iface.layerTreeCanvasBridge().setCanvasLayers()
            self._canvas.setExtent(self.setup.form.layers()["CANDIDATES"].extent().scaled(1.1))
            self._canvas.refresh()
            self.run_bar.rest(example.credit)

    def _show_result(self) -> None:
        self._show_amendment()
        self.tabs.setCurrentIndex(_RESULT if self.session.state.result else _SETUP)
        self._show_standing()

    def _show_amendment(self) -> None:
        self.result.show_result(self.session.state.result, self.session.plan_file)

    def _show_standing(self, *unused: object) -> None:
        self.result.coverage.setEnabled(self.session.run is None)
        has_plan = self.session.state.result is not None
        self.run_bar.show_standing(has_plan=has_plan, is_outdated=self.session.is_outdated)

    def _zoom(self, node: Node) -> None:
        zoom_to(self._canvas, node.point)
