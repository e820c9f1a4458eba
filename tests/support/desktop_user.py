"""Runs inside the QGIS desktop: installs the zip, then plays a scenario with mouse and keys.

A scenario is a generator. It yields a condition whenever it waits, and QGIS runs on meanwhile.
"""

import faulthandler
import json
import runpy
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialog, QDockWidget, QToolButton

_PATIENCE = 180


class User:
    def __init__(self, package, folder):
        self.package, self.folder = package, Path(folder)
        self.iface, self.project = qgis.utils.iface, QgsProject.instance()
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.notes = {"failures": []}
        self.actions = 0

    @property
    def panel(self):
        return self.window.findChild(QDockWidget, "RelayPlanPanel")

    def install(self):
        """As Plugins > Install from ZIP does."""
        import pyplugin_installer

        pyplugin_installer.instance().installFromZipFile(self.package)
        self.iface.messageBar().clearWidgets()

    def field(self, name):
        return self.panel.setup.form.fields[name]

    def press(self, button):
        self.actions += 1
        assert button.isVisible() and button.isEnabled()
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def choose_row(self, tree, row):
        middle = tree.visualItemRect(tree.topLevelItem(row)).center()
        QTest.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=middle)

    def take_tool(self, name):
        action = self.canvas.findChild(QAction, f"relayplan_{name}")
        (button,) = (
            it for it in self.panel.findChildren(QToolButton) if it.defaultAction() is action
        )
        self.press(button)

    def choose(self, name, text):
        self.actions += 1
        assert self.field(name).isVisible() and self.field(name).findText(text) >= 0
        self.field(name).setCurrentText(text)

    def enter(self, edit, text):
        self.actions += 1
        assert edit.isVisible()
        edit.selectAll()
        QTest.keyClicks(edit, text)

    def in_dialog(self, button, answer):
        """Press a button that opens a dialog, in which `answer` then acts."""

        def act():
            (dialog,) = (
                it
                for it in QApplication.topLevelWidgets()
                if isinstance(it, QDialog) and it.isVisible()
            )
            try:
                answer(dialog)
            except Exception:
                dialog.close()
                raise

        QTimer.singleShot(0, act)
        self.press(button)

    def click_at(self, east, north):
        """So many metres from the middle of the map."""
        middle = self.canvas.center()
        pixel = self.canvas.getCoordinateTransform().transform(
            middle.x() + east, middle.y() + north
        )
        where = QPoint(round(pixel.x()), round(pixel.y()))
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)

    def click_map(self, layer, feature):
        to_map = QgsCoordinateTransform(layer.crs(), self.project.crs(), self.project)
        point = to_map.transform(feature.geometry().asPoint())
        # Close enough that the neighbours are pixels away; then back to where the user was.
        extent = self.canvas.extent()
        self.canvas.setCenter(point)
        self.canvas.zoomScale(100)
        pixel = self.canvas.getCoordinateTransform().transform(point)
        where = QPoint(round(pixel.x()), round(pixel.y()))
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)
        self.canvas.setExtent(extent)
        self.canvas.refresh()

    def result(self, output):
        return self.project.mapLayer(self.panel.session.state.result.layers[output])

    def features(self, output):
        return list(self.result(output).getFeatures())

    def greatest(self, output, field):
        return max(self.features(output), key=lambda feature: feature[field])

    def relay_sites(self):
        return {relay["source_id"] for relay in self.features("RELAYS")}

    def temporary_layers(self):
        return [layer.name() for layer in self.project.mapLayers().values() if layer.isTemporary()]

    def listed(self, tree):
        rows = map(tree.topLevelItem, range(tree.topLevelItemCount()))
        return [(row.text(0), row.text(1)) for row in rows]

    def open_example(self, position):
        self.panel.tabs.setCurrentIndex(0)
        self.panel.setup.examples.actions()[position].trigger()
        yield from self.rest()

    def plan(self):
        self.press(self.panel.run_bar.plan)
        yield from self.wait_for_the_run()

    def wait_for_the_run(self):
        yield self.panel.run_bar.plan.isVisible
        assert not self.panel.run_bar.problem.text(), self.panel.run_bar.problem.text()

    def rest(self):
        """Until tasks and drawing are done, and have stayed so for a moment."""
        for _ in range(3):
            yield lambda: not (QgsApplication.taskManager().count() or self.canvas.isDrawing())
            yield from self.pause(0.1)

    def pause(self, seconds):
        until = time.monotonic() + seconds
        yield lambda: time.monotonic() > until

    def photograph(self, name, widget=None):
        (widget or self.window).grab().save(str(self.folder / f"{name}.png"))


def start(scenario, package, folder):
    faulthandler.enable(sys.__stderr__)
    user = User(package, folder)
    failures = user.notes["failures"]
    sys.excepthook = lambda *error: failures.append("".join(traceback.format_exception(*error)))
    qgis.utils.showException = lambda *error, **_: sys.excepthook(*error[:3])
    user.window.setGeometry(0, 0, 1440, 930)
    sys.path.append(str(Path(scenario).parent))
    steps = runpy.run_path(scenario)["scenario"](user)

    def go_on(condition, deadline):
        try:
            if condition():
                condition, deadline = next(steps), time.monotonic() + _PATIENCE
            elif time.monotonic() > deadline:
                steps.throw(TimeoutError("waited in vain"))
        except Exception as error:
            if not isinstance(error, StopIteration):
                failures.append(traceback.format_exc())
                user.photograph("failed")
            _quit(user)
        else:
            QTimer.singleShot(20, lambda: go_on(condition, deadline))

    QTimer.singleShot(500, lambda: go_on(lambda: True, 0))


def _quit(user):
    (user.folder / "notes.json").write_text(json.dumps(user.notes))
    QgsApplication.taskManager().cancelAll()
    user.project.clear()
    QTimer.singleShot(0, user.iface.actionExit().trigger)
