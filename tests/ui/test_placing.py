"""The tools that place, move, name and remove points, on a real map canvas."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from relayplan.tests.support.layers import memory_layer, opened, point_layer, saved
from relayplan.tests.support.open_data import OpenData

LEFT = Qt.MouseButton.LeftButton


class Map:
    """A metre a pixel, round the origin of the tests' layers."""

    def __init__(self):
        from relayplan.ui.algorithms import algorithm_named
        from relayplan.ui.panel.form import Form
        from relayplan.ui.panel.session import Session
        from relayplan.ui.panel.where import Where

        self.project, algorithm = QgsProject.instance(), algorithm_named("plan")
        self.form = Form(algorithm, algorithm_named("technology"))
        self.session, self.canvas = Session(algorithm, self.form), QgsMapCanvas()
        self.where = Where(self.canvas, self.session)
        self.letting_go = self.project.layersWillBeRemoved.connect(self.form.let_go)
        origin = point_layer([(0, 0)])
        self.origin = origin.getFeature(1).geometry().asPoint()
        self.canvas.setDestinationCrs(origin.crs())
        self.canvas.resize(400, 400)
        self.canvas.show()
        self.canvas.setExtent(QgsRectangle(self.origin, self.origin).buffered(200))

    def take(self, name):
        (tool,) = (it for it in self.where.tools if it.action().objectName().endswith(f"_{name}"))
        self.canvas.setMapTool(tool)

    def pixel(self, x, y):
        point = QgsPointXY(self.origin.x() + x, self.origin.y() + y)
        pixel = self.canvas.getCoordinateTransform().transform(point)
        return QPoint(round(pixel.x()), round(pixel.y()))

    def click(self, tool, *places):
        self.take(tool)
        for place in places:
            QTest.mouseClick(self.canvas.viewport(), LEFT, pos=self.pixel(*place))

    def rename(self, place, text):
        def answer():
            QApplication.activeModalWidget().setTextValue(text)
            QApplication.activeModalWidget().accept()

        QTimer.singleShot(0, answer)
        self.click("name", place)

    def points(self, name, field="name"):
        """To the nearest ten metres."""
        return [
            (each[field], round(at.x() - self.origin.x(), -1), round(at.y() - self.origin.y(), -1))
            for each in self.form.layers()[name].getFeatures()
            for at in each.geometry().vertices()
        ]


@pytest.fixture
def map_(qgis_app):
    map_ = Map()
    yield map_
    map_.where.dispose()
    map_.session.close()
    map_.project.clear()
    map_.project.disconnect(map_.letting_go)
    sip.delete(map_.form)
    sip.delete(map_.canvas)


def test_points_are_placed_moved_named_and_removed_and_the_project_keeps_them(map_, tmp_path):
    map_.click("sensor", (0, 0), (50, 0), (100, 0))
    map_.click("base", (0, 100))
    map_.click("move", (0, 0), (-50, -50))
    QTest.mousePress(map_.canvas.viewport(), LEFT, pos=map_.pixel(0, 100))
    QTest.mouseRelease(map_.canvas.viewport(), LEFT, pos=map_.pixel(80, 100))
    map_.click("remove", (50, 0), (150, 150))
    map_.rename((100, 0), "Barn's <b>door")
    map_.click("sensor", (0, -100))
    sensors = [("Sensor 1", -50, -50), ("Barn's <b>door", 100, 0), ("Sensor 2", 0, -100)]
    assert map_.points("SENSORS") == sensors and map_.points("BASES") == [("Base 1", 80, 100)]

    # A reader that is still open keeps the edits in the GeoPackage's journal.
    reader = map_.form.layers()["SENSORS"].getFeatures()
    next(reader)
    map_.click("sensor", (150, 0))
    assert map_.project.isDirty() and map_.project.write(str(tmp_path / "farm.qgz"))
    reader.close()
    map_.project.clear()
    assert map_.project.read(str((tmp_path / "farm.qgz").rename(tmp_path / "moved.qgz")))
    map_.session.load()
    assert map_.points("SENSORS") == [*sensors, ("Sensor 3", 150, 0)]
    assert not any(layer.isTemporary() for layer in map_.project.mapLayers().values())
    assert not map_.project.isDirty()


def test_the_users_file_is_left_alone_and_a_pin_follows_its_site(map_, tmp_path):
    from relayplan.ui.project.marks import toggled

    poles = point_layer([(0, 0), (50, 0), (100, 0)], pole=list("abc"), fid=[7, 7, 7])
    layer = map_.project.addMapLayer(opened(saved(poles, tmp_path / "poles.shp")))
    map_.form.change({"CANDIDATES": layer.id(), "CANDIDATE_NAME": '"pole"'})
    map_.session.set_marks(toggled([], "PINNED", layer, layer.getFeature(1)))
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    map_.click("move", (50, 0), (50, 50))
    map_.rename((0, 0), "gate")
    assert map_.points("CANDIDATES", "pole") == [("gate", 0, 0), ("b", 50, 50), ("c", 100, 0)]
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before
    (pin,) = map_.session.marks
    assert map_.form.layers()["CANDIDATES"].getFeature(pin.feature)["pole"] == "b"
    map_.click("remove", (50, 50))
    assert not map_.session.state.marks


def test_one_point_of_a_multipoint_is_moved_or_removed(map_):
    x, y = map_.origin.x(), map_.origin.y()
    wkt = f"MULTIPOINT Z(({x} {y} 5), ({x + 50} {y} 5), ({x + 100} {y} 5))"
    layer = map_.project.addMapLayer(memory_layer("MultiPointZ", [wkt], name=["row"]))
    map_.form.change({"SENSORS": layer.id()})
    map_.click("remove", (50, 0))
    map_.click("move", (100, 0), (100, 50))
    map_.click("sensor", (0, 50))
    assert map_.points("SENSORS") == [("row", 0, 0), ("row", 100, 50), ("Sensor 1", 0, 50)]


def test_a_new_batch_of_sites_replaces_the_last_but_not_those_the_user_touched(map_):
    from relayplan.ui.project.points import add_batch

    map_.click("site", (0, 100))
    layer = map_.form.layers()["CANDIDATES"]
    add_batch(layer, point_layer([(0, 0), (50, 0)], name=list("ab"), height=[4, 6]), "grid")
    map_.rename((0, 0), "mine")
    add_batch(layer, point_layer([(0, 0), (90, 0)], name=list("cd"), height=[4, 8]), "grid")
    assert map_.points("CANDIDATES") == [("Site 1", 0, 100), ("mine", 0, 0), ("d", 90, 0)]
    assert [each["height"] for each in layer.getFeatures()][1:] == [4, 8]


def test_the_street_map_is_added_once_and_only_when_asked(map_):
    with OpenData() as server:
        QgsSettings().setValue(
            "RelayPlan/STREET_MAP_URL", server.urls["TERRAIN_URL"] + "/{z}/{x}/{y}"
        )
        map_.click("sensor", (0, 0))
        assert not map_.project.mapLayersByName("OpenStreetMap")
        for _ in range(2):
            map_.where.street_map.click()
        (layer,) = map_.project.mapLayersByName("OpenStreetMap")
        assert layer.isValid() and str(server.port) in layer.source()
        assert "OpenStreetMap contributors" in layer.metadata().rights()[0]
        map_.project.removeMapLayer(layer)
    QgsSettings().remove("RelayPlan/STREET_MAP_URL")


def test_a_map_without_a_crs_and_a_bad_place_are_explained(map_):
    map_.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    map_.click("sensor", (0, 0))
    assert "no place on Earth" in map_.where.hint.text() and not map_.project.count()
    for text, words in (("the farm", "cannot be read"), ("151.2, -33.8", "latitude first")):
        map_.where.place.setText(text)
        map_.where.place.returnPressed.emit()
        assert words in map_.where.hint.text()


@pytest.mark.parametrize(
    ("path", "other"),
    [("/tmp/a.gpkg|x", "/./tmp/a.gpkg|x"), ("C:/Temp/a", "C:/./Temp/a"), ("//host/a", "//host/a")],
)
def test_an_attached_files_two_spellings(path, other):
    from relayplan.ui.project.attachments import lasting, plain

    assert lasting(path) == lasting(other) == other and plain(other) == plain(path) == path
