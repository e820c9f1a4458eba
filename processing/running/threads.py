"""Makes QGIS's worker threads safe for PROJ, in pyproj and in QGIS itself, and for PyQt."""

from __future__ import annotations

import ctypes
import threading
from contextlib import suppress
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

_thread = threading.local()


def keep_thread_state() -> None:
    """Call before using pyproj in a thread that Qt started.

    Python discards its state for such a thread after each task, and with it pyproj 3.7 frees the
    thread's PROJ context but keeps the pointer, so the next task on that thread crashes QGIS
    (pyproj4/pyproj#1509). One claim on the state, never released, keeps it alive.
    """
    if not hasattr(_thread, "kept"):
        ctypes.pythonapi.PyGILState_Ensure()
        _thread.kept = True


def keep_crs_to_this_thread() -> None:
    """Call when a worker thread has finished with QGIS's coordinate systems.

    QGIS caches each for all threads, and empties it when the thread that made it ends, half a
    minute after its last task. Any layer loaded meanwhile would be left without a definition.
    """
    if threading.current_thread() is not threading.main_thread():
        QgsCoordinateReferenceSystem.invalidateCache()


def unwatched(made_by_qt: Any) -> Any:
    """Call on a QObject that C++ made in a worker thread, and that will be deleted there.

    PyQt hears of its end later, in the main thread, and by its address alone. Whatever has taken
    that address by then raises "has been deleted". The caller must not use it after its end.
    """
    with suppress(TypeError):  # Nothing was connected.
        made_by_qt.destroyed.disconnect()
    return made_by_qt
