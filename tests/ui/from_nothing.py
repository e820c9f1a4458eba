"""The tutorial's path, from an empty project. test_desktop.py plays it in the real desktop."""

import json
import math
import zipfile
from pathlib import Path

from qgis.core import QgsCoordinateTransform, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QTextEdit

SENSORS = [(-620, 380), (-540, -330), (-150, 420), (240, -410), (520, 120), (640, -300), (-330, 40)]


def scenario(user):
    user.install()
    yield from user.rest()
    yield from whole_path(user)
    user.notes["actions"] = user.actions
    yield from calibrates_from_a_drive_test(user)
    yield from keeps_it_all(user)
    user.notes["done"] = True


def whole_path(user):
    for step in (fetches_the_site, places_the_points, plans, maps_the_coverage, hands_it_over):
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
    assert all(each["status"] == "ok" and each["chance"] >= 0.95 for each in sensors)
    assert "keeps the rules of Wi-SUN" in page.findings.text()
    assert not user.panel.run_bar.outdated.isVisible()
    legend = user.result("SENSOR_STATUS").renderer().legendSymbolItems()
    assert [each.label() for each in legend] == ["Served"]


def maps_the_coverage(user):
    user.press(user.panel.result.coverage)
    yield from user.wait_for_the_run()
    raster = user.result("COVERAGE")
    to_raster = QgsCoordinateTransform(user.project.crs(), raster.crs(), user.project)
    servers, found = raster.dataProvider().sample(to_raster.transform(user.canvas.center()), 1)
    assert found and servers >= 1 and "is heard on" in user.panel.result.findings.text()


class Browser(QObject):
    @pyqtSlot(QUrl)
    def show(self, url):
        self.page = Path(url.toLocalFile()).read_text("utf-8")


def hands_it_over(user):
    browser, file = Browser(), user.folder / "plan.kmz"
    QDesktopServices.setUrlHandler("file", browser, "show")
    user.press(user.panel.result.report)
    QDesktopServices.unsetUrlHandler("file")
    (user.folder / "report.html").write_text(browser.page, "utf-8")
    for words in ("Sensor 7", "is heard on", "OpenStreetMap contributors", "Copernicus", "ESA"):
        assert words in browser.page, words
    assert "keeps the rules of Wi-SUN" in browser.page.partition("</section>")[0]
    assert "<dd>sensors.gpkg</dd>" in browser.page and str(user.folder) not in browser.page
    assert browser.page.count("cannot be seen over") == 1

    def answer(dialog):
        # The name that it suggests, in the home folder.
        assert dialog.selectedFiles() == [str(file)], dialog.selectedFiles()
        user.actions += 1
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    user.in_dialog(user.panel.result.kmz, answer)
    with zipfile.ZipFile(file) as kmz:
        assert "Sensor 7" in kmz.read("doc.kml").decode()
    yield from user.rest()


def calibrates_from_a_drive_test(user):
    """The road runs north from the base, and loses far more than the model expects."""
    log = user.folder / "drive.csv"
    rows = [(47.5 + n / 4000, -75 - 35 * math.log10(n)) for n in range(1, 25)]
    log.write_text("lon,lat,rssi\n" + "".join(f"8.5008,{lat},{level:.0f}\n" for lat, level in rows))
    layers = set(user.project.mapLayers())
    survey = user.project.addMapLayer(QgsVectorLayer(str(log), "drive"))
    user.panel.tabs.setCurrentIndex(0)
    user.panel.setup.form.unfold("CALIBRATION")
    relays = len(user.relay_sites())
    yield from user.rest()

    def answer(dialog):
        given = dialog.createProcessingParameters()
        assert given["FREQUENCY"] == 866 and given["TERRAIN_KIND"] == 1
        dialog.setParameters({**given, "SURVEY": survey.id(), "FIXED_END": "Base 1"})
        dialog.algorithmFinished.connect(lambda *_: QTimer.singleShot(0, lambda: close(dialog)))
        user.press(dialog.runButton())

    def close(dialog):
        user.notes["calibration"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        dialog.close()

    user.in_dialog(user.panel.setup.calibration, answer)
    user.project.removeMapLayers(list(user.project.mapLayers().keys() - layers))
    assert "Calibrated" in user.panel.setup.notes.radio.text(), user.notes["calibration"]
    yield from user.rest()
    user.photograph("calibrated")
    yield from user.plan()
    assert len(user.relay_sites()) > relays


def keeps_it_all(user):
    def seen():
        layers = user.project.mapLayers().values()
        looks = {
            it.name(): (
                it.isValid(),
                it.isSpatial() and it.renderer().type(),
                it.metadata().rights(),
            )
            for it in layers
        }
        given = user.panel.session.parameters()
        return (
            looks,
            Path(given.pop("CALIBRATION")).read_text(),
            given,
            user.panel.result.findings.text(),
        )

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
