"""Follows the tutorial in the desktop and saves its pictures; run by scripts/screenshots.

A loopback server stands in for Copernicus, with the terrain of the bundled hill example.
"""

import json
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from PIL import Image
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from scipy.ndimage import map_coordinates

ROOT = Path(__file__).resolve().parent.parent
LATITUDE, LONGITUDE = 36.56, -84.25
# Metres east and north of that place.
BASE = (150, -150)
SENSORS = [
    *((-1500, 1500), (-1400, -300), (-900, -1600), (-200, 1100)),
    *((450, 1500), (1300, 900), (1400, -900), (500, -1700)),
]


def scenario(user):
    user.install()
    user.window.findChild(QDockWidget, "Browser").hide()
    for toolbar in user.window.findChildren(QToolBar):
        if toolbar.parent() is user.window and toolbar is not user.iface.pluginToolBar():
            toolbar.setVisible(toolbar is user.iface.fileToolBar())
    user.window.resize(1180, 860)
    yield from user.rest()
    yield from get_the_terrain(user)
    yield from answer_the_questions(user)
    yield from picture(user, "setup")

    yield from user.plan()
    yield from picture(user, "result")

    link = min(user.features("LINKS"), key=lambda each: each["chance"])
    user.take_tool("profile")
    for node in user.features("NODES"):
        if node["node"] in (link["from_node"], link["to_node"]):
            user.click_map(user.result("NODES"), node)
    yield from picture(user, "profile")

    user.take_tool("profile")
    user.panel.tabs.setCurrentIndex(1)
    user.press(user.panel.result.coverage)
    yield from user.wait_for_the_run()
    yield from picture(user, "coverage")


def get_the_terrain(user):
    urls, where = json.loads((user.folder / "urls.json").read_text()), user.panel.where
    for name in ("TERRAIN_URL", "LAND_COVER_URL"):
        QgsSettings().setValue(f"RelayPlan/{name}", urls[name])
    user.enter(where.place, f"{LATITUDE}, {LONGITUDE}")
    QTest.keyClick(where.place, Qt.Key.Key_Return)
    yield from user.rest()
    user.canvas.zoomOut()

    def answer(dialog):
        dialog.wanted["LAND_COVER"].setChecked(False)
        user.press(dialog.fetch)

    user.in_dialog(where.fetch, answer)
    yield from user.wait_for_the_run()


def answer_the_questions(user):
    user.take_tool("base")
    user.click_at(*BASE)
    user.take_tool("sensor")
    for place in SENSORS:
        user.click_at(*place)
    (high_points,) = (it for it in user.panel.where.sites.actions() if "high" in it.text())
    high_points.trigger()
    yield from user.wait_for_the_run()
    user.choose("TECHNOLOGY", "Meshtastic")
    user.choose("REGION", "North America")
    user.choose("SURROUNDINGS", "Forest")


def picture(user, name):
    yield from user.rest()
    user.iface.messageBar().clearWidgets()
    yield from user.rest()
    user.photograph(f"tutorial-{name}")


def hills(lon, lat):
    terrain = gdal.Open(str(ROOT / "examples/jacksboro.tif"))
    west, across, _, north, _, down = terrain.GetGeoTransform()
    cells = np.frombuffer(terrain.ReadRaster(buf_type=gdal.GDT_Float32), "f4")
    places = [(lat - north) / down - 0.5, (lon - west) / across - 0.5]
    return map_coordinates(cells.reshape(terrain.RasterYSize, -1), places, mode="nearest")


def take_pictures(folder, scenario=Path(__file__)):
    from ..tests.support.desktop import run_desktop
    from ..tests.support.open_data import OpenData

    with OpenData() as server:
        server.add_terrain(36, -85, surface=hills, near=(LONGITUDE, LATITUDE))
        (folder / "urls.json").write_text(json.dumps(server.urls))
        run_desktop(scenario.resolve(), folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        take_pictures(Path(scratch))
        for path in Path(scratch).glob("*.png"):
            colours = Image.open(path).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, 3)
            colours.save(ROOT / "docs/images" / path.name, optimize=True)
