"""A new user's walk through the plugin. test_desktop.py plays it in the real QGIS desktop."""

import re
import sys
import time
from pathlib import Path

import map_tools
import qgis.utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.gui import QgsMapTool, QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLabel


def scenario(user):
    yield from user.rest()
    before = traces(user)
    user.install()
    yield from user.rest()
    assert Path(sys.modules["relayplan"].__file__).is_relative_to(user.folder)
    for part in (
        asks_for_layers,
        says_what_to_install,
        plans_the_example,
        map_tools.lights_up_routes,
        map_tools.shows_who_loses_service,
        map_tools.draws_profiles,
        map_tools.shows_what_a_site_would_cover,
        map_tools.pins_and_bans,
        zooms_to_an_unserved_sensor,
        explains_a_bad_setting,
        saves_with_the_project,
        cancels_and_stops,
        goes_on_to_an_audit,
        opens_the_models,
    ):
        yield from part(user)
        user.notes.setdefault("done", []).append(part.__name__)
    yield from unloads_and_reloads(user, before)


def traces(user):
    """Everything in the window that a plugin could leave behind."""
    return {
        "docks": sorted(each.objectName() for each in user.window.findChildren(QDockWidget)),
        "menu": [each.text() for each in user.iface.pluginMenu().actions() if each.text()],
        "buttons": len(user.iface.pluginToolBar().actions()),
        "tools": len(user.canvas.findChildren(QgsMapTool)),
        "actions": [a.text() for a in user.window.findChildren(QAction) if "RelayPlan" in a.text()],
        "drawn": len(user.canvas.scene().items()),
        "provider": QgsApplication.processingRegistry().providerById("relayplan"),
        "tasks": QgsApplication.taskManager().countActiveTasks(),
    }


def asks_for_layers(user):
    user.press(user.panel.run_bar.plan)
    assert "Place sensors" in user.panel.run_bar.problem.text()
    assert not any(action.isEnabled() for action in user.panel.tool_bar.actions())
    yield from user.rest()
    user.photograph("empty")


def says_what_to_install(user):
    yield from user.open_example(0)
    user.photograph("example")
    assert not {"scipy", "geopandas"} & sys.modules.keys(), "the panel needs neither"
    sys.modules["geopandas"] = None
    user.press(user.panel.run_bar.plan)
    yield user.panel.run_bar.plan.isVisible
    del sys.modules["geopandas"]
    assert re.search(r"lacks: GeoPandas.*install .*geopandas", user.panel.run_bar.problem.text())


def plans_the_example(user):
    assert user.field("CONFIDENCE").get() == 0.95
    user.field("CONFIDENCE").put(0)
    user.field("TIME_LIMIT").setValue(3)
    beats, heart = [], QTimer()
    heart.timeout.connect(lambda: beats.append(time.monotonic()))
    heart.start(20)
    user.press(user.panel.run_bar.plan)
    assert user.panel.run_bar.cancel.isVisible(), "the click returns while the run goes on"
    yield user.panel.run_bar.plan.isVisible
    heart.stop()
    user.notes["beats"] = len(beats)
    user.notes["longest_stall"] = max(later - beat for beat, later in zip(beats, beats[1:]))
    assert not user.panel.run_bar.problem.text(), user.panel.run_bar.problem.text()
    assert f"Buy {len(user.relay_sites())} relays" in user.panel.result.headline.text()
    assert [each["status"] for each in user.features("SENSOR_STATUS")] == ["ok"] * 36
    assert user.result("RELAYS").renderer().type() == "RuleRenderer"
    yield from user.rest()
    user.photograph("result")


def zooms_to_an_unserved_sensor(user):
    # Results and clicks must meet whatever the map's coordinate system is.
    user.project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    user.field("MAX_HOPS").setValue(5)
    yield from user.plan()
    unserved = [each for each in user.features("SENSOR_STATUS") if each["status"] != "ok"]
    assert unserved and [name for name, _ in user.listed(user.panel.result.unserved)] == [
        each["name"] for each in unserved
    ]
    assert f"{len(unserved)} of 36" in user.panel.result.shortfall.text()
    yield from user.rest()
    user.photograph("unserved")
    user.choose_row(user.panel.result.unserved, 0)
    place = user.canvas.mapSettings().layerToMapCoordinates(
        user.result("SENSOR_STATUS"), unserved[0].geometry().asPoint()
    )
    assert user.canvas.center().distance(place) < 1


def explains_a_bad_setting(user):
    earlier, good = user.result("RELAYS").id(), user.field("OBSTACLE_HEIGHT").get()
    user.field("OBSTACLE_HEIGHT").setExpression('"<b>hieght"')
    user.press(user.panel.run_bar.plan)
    yield user.panel.run_bar.plan.isVisible
    assert "<b>hieght" in user.panel.run_bar.problem.text()
    assert user.result("RELAYS").id() == earlier
    problem = user.panel.run_bar.problem
    assert '<a href="OBSTACLE_HEIGHT"' in QLabel.text(problem) and "<b>" not in QLabel.text(problem)
    problem.linkActivated.emit("OBSTACLE_HEIGHT")
    yield from user.rest()
    assert not user.field("OBSTACLE_HEIGHT").visibleRegion().isEmpty()
    user.photograph("problem")
    user.field("OBSTACLE_HEIGHT").setExpression(good)


def what_the_panel_shows(user):
    page = user.panel.result
    return user.panel.session.parameters(), page.verdict.text(), user.listed(page.unserved)


def saves_with_the_project(user):
    shown, sites = what_the_panel_shows(user), user.relay_sites()
    assert {"PINNED", "BANNED"} <= shown[0].keys()
    file = str(user.folder / "Mein Plan ä.qgz")
    assert not user.temporary_layers() and user.project.write(file)
    user.iface.newProject(False)
    assert user.field("SENSORS").get() is None and user.field("CONFIDENCE").get() == 0.95
    assert not user.project.isDirty() and not user.panel.session.state.marks
    assert user.iface.addProject(file)
    yield from user.rest()
    assert what_the_panel_shows(user) == shown and user.relay_sites() == sites
    assert not user.project.isDirty() and not user.panel.run_bar.outdated.isVisible()
    assert not user.temporary_layers()
    user.take_tool("failure")
    user.click_map(user.result("RELAYS"), user.features("RELAYS")[0])
    yield from user.rest()
    assert user.panel.inspect.headline.text().endswith("fails")


def start_a_long_search(user):
    """Five routes on short links leave the proof far behind the first plan."""
    for name, value in {"RANGE": 200, "MAX_HOPS": 20, "ROUTE_COUNT": 5, "TIME_LIMIT": 3600}.items():
        user.field(name).setValue(value)
    user.press(user.panel.run_bar.plan)


def cancels_and_stops(user):
    bar, earlier = user.panel.run_bar, user.result("RELAYS").id()
    start_a_long_search(user)
    user.press(bar.cancel)
    yield bar.plan.isVisible
    assert "cancelled" in bar.status.text() and user.result("RELAYS").id() == earlier

    start_a_long_search(user)
    yield bar.keep.isEnabled
    assert "best plan so far" in bar.status.text()
    user.photograph("running")
    user.press(bar.keep)
    yield bar.plan.isVisible
    assert not bar.problem.text(), bar.problem.text()
    assert user.result("RELAYS").id() != earlier and user.relay_sites()
    assert "stopped early" in user.panel.result.warnings.text()


def goes_on_to_an_audit(user):
    asked = {}

    def read_and_close():
        dialog = window_of_kind(QgsProcessingAlgorithmDialogBase)
        asked.update(dialog.createProcessingParameters())
        dialog.close()

    QTimer.singleShot(0, read_and_close)
    user.panel.next_steps.steps["audit"].trigger()
    yield from user.rest()
    assert (asked["MAX_HOPS"], asked["ROUTE_COUNT"]) == (20, 5)
    for name in ("NODES", "FEASIBLE_LINKS", "RELAYS"):
        assert asked[name] in (user.result(name).id(), user.result(name).source())


def window_of_kind(kind):
    (window,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, kind) and w.isVisible())
    return window


def opens_the_models(user):
    for number, action in enumerate(qgis.utils.plugins["relayplan"].desktop.menu.actions()[1:]):
        action.trigger()
        yield from user.rest()
        builder = window_of_kind(QgsModelDesignerDialog)
        assert builder.model().validate() == (True, [])
        builder.resize(1440, 930)
        yield from user.rest()
        user.photograph(f"model{number}", builder)
        builder.close()
        yield from user.rest()


def unloads_and_reloads(user, before):
    user.take_tool("routes")
    user.click_map(user.result("SENSOR_STATUS"), user.features("SENSOR_STATUS")[0])
    start_a_long_search(user)
    yield from user.pause(1)
    shown = what_the_panel_shows(user)
    assert qgis.utils.unloadPlugin("relayplan")
    yield from user.rest()
    yield from user.pause(2)
    assert traces(user) == before, (traces(user), before)
    assert not [name for name in sys.modules if name.startswith("relayplan")]

    assert qgis.utils.loadPlugin("relayplan") and qgis.utils.startPlugin("relayplan")
    yield from user.rest()
    assert what_the_panel_shows(user) == shown
    yield from user.open_example(1)
    user.field("TIME_LIMIT").setValue(1)
    assert user.canvas.extent().contains(user.field("SENSORS").currentLayer().extent())
    user.photograph("rural")
    yield from user.plan()
    assert user.relay_sites()
    assert qgis.utils.unloadPlugin("relayplan")
    # Without the plugin, QGIS must still save the layers inside the project.
    file = str(user.folder / "unloaded.qgz")
    assert user.project.write(file)
    user.project.clear()
    assert user.project.read(file)
    assert all(layer.isValid() for layer in user.project.mapLayers().values())
    user.project.clear()
    user.notes["done"].append("unloads_and_reloads")
