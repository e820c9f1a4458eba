"""The tutorial's path, from an empty project. test_desktop.py plays it in the real desktop."""

import json

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

SENSORS = [(-620, 380), (-540, -330), (-150, 420), (240, -410), (520, 120), (640, -300), (-330, 40)]


def scenario(user):
    user.install()
    yield from user.rest()
    yield from whole_path(user)
    user.notes["actions"] = user.actions
    yield from keeps_it_all(user)
    user.notes["done"] = True


def whole_path(user):
    for step in (fetches_the_site, places_the_points, plans):
        yield from step(user)
        yield from user.rest()
        user.photograph(step.__name__)


def fetches_the_site(user):
    urls, where = json.loads((user.folder / "urls.json").read_text()), user.panel.where
    # These two stand in for the open stores, which a user need not name.
    for name in ("TERRAIN_URL", "LAND_COVER_URL"):
        QgsSettings().setValue(f"RelayPlan/{name}", urls[name])
    user.enter(where.place, "47.5, 8.5")
    QTest.keyClick(where.place, Qt.Key.Key_Return)
    yield from user.rest()
    assert user.canvas.isVisible() and user.project.crs().authid() == "EPSG:32632"
    view = user.canvas.extent()

    def answer(dialog):
        assert "OVERPASS_URL" not in dialog.sources() and "volunteers" in dialog.policy.text()
        user.photograph("sources", dialog)
        user.enter(dialog.urls["OVERPASS_URL"], urls["OVERPASS_URL"])
        assert dialog.sources() == urls
        user.press(dialog.fetch)

    user.in_dialog(where.fetch, answer)
    yield from user.wait_for_the_run()
    yield from user.rest()
    given = user.panel.session.parameters()
    assert {"TERRAIN", "LAND_COVER", "OBSTACLES", "VEGETATION", "CANDIDATES"} <= given.keys()
    assert given["TERRAIN_KIND"] == 1 and user.project.crs().authid() == "EPSG:32632"
    assert user.canvas.center().distance(view.center()) < 1
    assert abs(user.canvas.extent().width() / view.width() - 1) < 0.05


def places_the_points(user):
    user.take_tool("base")
    user.click_at(60, -40)
    user.actions += 1
    user.take_tool("sensor")
    for place in SENSORS:
        user.click_at(*place)
    user.choose("TECHNOLOGY", "Wi-SUN FAN")
    user.choose("SURROUNDINGS", "Open country")
    yield from user.rest()


def plans(user):
    yield from user.plan()
    page, sensors = user.panel.result, user.features("SENSOR_STATUS")
    assert [each["name"] for each in sensors] == [f"Sensor {n + 1}" for n in range(len(SENSORS))]
    user.notes["verdict"] = user.panel.session.state.result.verdict
    assert all(each["status"] == "ok" and each["chance"] >= 0.95 for each in sensors)
    assert "keeps the rules of Wi-SUN" in page.findings.text()
    assert not user.panel.run_bar.outdated.isVisible()


def keeps_it_all(user):
    def seen():
        layers = user.project.mapLayers().values()
        looks = {
            it.name(): (it.isValid(), it.renderer().type(), it.metadata().rights()) for it in layers
        }
        return looks, user.panel.session.parameters(), user.panel.result.findings.text()

    before, file = seen(), str(user.folder / "farm.qgz")
    assert not user.temporary_layers() and user.project.write(file)
    # With a warning of temporary layers, this would wait for an answer.
    assert user.iface.newProject(True) and user.iface.addProject(file)
    yield from user.rest()
    assert seen() == before, (seen(), before)
    assert not (user.temporary_layers() or user.project.isDirty())
    assert not user.panel.run_bar.outdated.isVisible()
    user.photograph("reopened")

    user.panel.tabs.setCurrentIndex(0)
    user.take_tool("remove")
    user.click_map(user.result("SENSOR_STATUS"), user.features("SENSOR_STATUS")[0])
    assert user.panel.run_bar.outdated.isVisible()
    assert user.project.write(file) and user.iface.newProject(True) and user.iface.addProject(file)
    assert user.field("SENSORS").currentLayer().featureCount() == len(SENSORS) - 1
    assert user.panel.run_bar.outdated.isVisible()
