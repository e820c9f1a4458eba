"""Makes QGIS's worker threads safe for pyproj."""

from __future__ import annotations

import ctypes
import threading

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
