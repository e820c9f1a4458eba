"""RelayPlan's places in the main window: the panel, a toolbar button and a menu."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..core.support.translation import tr
from ..processing.icons import icon
from ..processing.models.bundled import bundled_models
from .panel.dock import Panel


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.panel = Panel(iface)
        self.toggle = QAction(icon("relayplan"), tr("RelayPlan panel"), self.panel)
        self.panel.setToggleVisibilityAction(self.toggle)
        # After a restart, the panel comes back as the user left it.
        if not iface.mainWindow().restoreDockWidget(self.panel):
            iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel, [], True)
        iface.addToolBarIcon(self.toggle)
        self.menu = QMenu("RelayPlan", self.panel)
        self.menu.setIcon(icon("relayplan"))
        self.menu.addActions([self.toggle, *map(self._model_action, bundled_models())])
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        """The menu and the actions go with the panel, which owns them."""
        self._iface.removeToolBarIcon(self.toggle)
        self.panel.dispose()
        self._iface.removeDockWidget(self.panel)
        sip.delete(self.panel)

    def _model_action(self, model: Any) -> Any:
        text = tr("Edit the model '{name}'…").format(name=model.displayName())
        action = QAction(model.icon(), text, self.panel)
        action.triggered.connect(lambda: _open_in_builder(model))
        return action


def _open_in_builder(model: Any) -> None:
    from processing.modeler.ModelerDialog import ModelerDialog

    dialog = ModelerDialog.create(model.editable_copy())
    dialog.show()
    dialog.activate()
