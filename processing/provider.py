"""Registers RelayPlan's algorithms with Processing."""

from __future__ import annotations

import importlib
import pkgutil
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider

from . import algorithms
from .icons import icon, icon_path
from .models.bundled import bundled_models


class RelayPlanProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "relayplan"

    def name(self) -> str:
        return "RelayPlan"

    def icon(self) -> Any:
        return icon("relayplan")

    def svgIconPath(self) -> str:
        return icon_path("relayplan")

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{found.name}")
            self.addAlgorithm(module.ALGORITHM())
        # A model finds its steps through the registry, which takes a provider only once loaded.
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model in bundled_models():
                self.addAlgorithm(model)
