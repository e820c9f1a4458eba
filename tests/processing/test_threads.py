"""A run's thread ends half a minute after it, and must take nothing with it."""

import threading

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QRunnable, QThreadPool

from relayplan.tests.support.open_data import OpenData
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
