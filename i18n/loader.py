"""Connects the core's `tr` to the Qt catalogue of QGIS's language."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.support.translation import set_translator

CONTEXT = "RelayPlan"


class Translation:
    """In force from its making until `remove`. A language without a catalogue gets English."""

    def __init__(self, locale: str | None = None) -> None:
        self._catalogue = QTranslator()
        # Qt shortens the name until a file fits, so de_CH finds relayplan_de.qm.
        name = f"relayplan_{locale or QgsApplication.locale()}"
        if self._catalogue.load(name, str(Path(__file__).parent)):
            QCoreApplication.installTranslator(self._catalogue)
            set_translator(partial(QCoreApplication.translate, CONTEXT))

    def remove(self) -> None:
        set_translator(None)
        QCoreApplication.removeTranslator(self._catalogue)
