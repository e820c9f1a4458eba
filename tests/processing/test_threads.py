"""Runs in a worker thread. It ends half a minute after a run, and must take nothing with it."""

import threading
import time
from types import SimpleNamespace

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QRunnable, QThreadPool

from relayplan.core.site.raster import Window
from relayplan.core.sitedata.web import Request
from relayplan.core.support.progress import Progress
from relayplan.processing.inputs.downloads import QtTransport
from relayplan.processing.inputs.terrain import read_terrain
from relayplan.tests.support.open_data import OpenData
from relayplan.tests.support.rasters import write_raster
from relayplan.tests.support.running import run


def outliving_the_thread(work, then):
    """What `then` gives in the main thread after `work`, once the thread of `work` has ended."""
    done, pool = threading.Event(), QThreadPool()

    class Work(QRunnable):
        def run(self):
            try:
                work()
            finally:
                done.set()

    QgsCoordinateReferenceSystem.invalidateCache()
    pool.start(Work())
    done.wait()
    value = then()
    pool.waitForDone()
    # The thread's own storage is freed a moment after Qt has seen it end.
    threading.Event().wait(0.2)
    return value


def test_layers_loaded_after_a_run_keep_their_crs(qgis_app, tmp_path):
    files = {"TERRAIN": str(tmp_path / "t.tif"), "OBSTACLES": str(tmp_path / "o.gpkg")}
    with OpenData.around(8.5, 47.5) as server:
        layers = outliving_the_thread(
            lambda: run("getsitedata", EXTENT=server.extent, **server.urls, **files),
            lambda: [QgsRasterLayer(files["TERRAIN"]), QgsVectorLayer(files["OBSTACLES"])],
        )
    assert all("WGS 84" in layer.crs().toWkt() for layer in layers)


def test_a_crs_that_another_plugins_thread_emptied_is_still_read(qgis_app):
    from relayplan.processing.inputs.layers import crs_text

    def make():
        return QgsCoordinateReferenceSystem("EPSG:3067")

    assert "3067" in crs_text(outliving_the_thread(make, make))
    QgsCoordinateReferenceSystem.invalidateCache()


def beside_a_busy_main_thread(work):
    """What `work` gives or raises in a worker, while the main thread is slow to handle events."""
    results, pool = [], QThreadPool()

    class Work(QRunnable):
        def run(self):
            try:
                results.append(work())
            except RuntimeError as error:
                results.append(str(error))

    pool.start(Work())
    while not pool.waitForDone(20):
        QCoreApplication.processEvents()
    return results[0]


def test_a_reply_is_not_taken_for_an_earlier_one_at_its_address(qgis_app):
    def download():
        send = QtTransport({}, None, 30)
        return {send(Request(server.urls["TERRAIN_URL"]), Progress()).status for _ in range(300)}

    with OpenData() as server:
        assert beside_a_busy_main_thread(download) == {404}


def test_nor_is_the_provider_of_a_raster(qgis_app, tmp_path):
    layer = QgsRasterLayer(write_raster(tmp_path / "t.tif", [[7.0]], (0, 1, 0, 1, 0, -1), 3067))
    algorithm = SimpleNamespace(inputs=SimpleNamespace(layers={"TERRAIN": layer}))

    def height():
        terrain = read_terrain(algorithm, {})
        time.sleep(0.004)
        return terrain.read(Window(0, 0, 1, 1)).item()

    assert beside_a_busy_main_thread(lambda: {height() for _ in range(100)}) == {7}
