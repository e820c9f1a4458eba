"""An algorithm's input layers, looked up once, before the work moves to another thread.

Each look-up by id or path makes QGIS discard the project's cached variables, without a lock. From
a worker thread that can crash the main thread, which may be reading them to draw the legend.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingParameters

from ..outputs.abstracts import abstract_in, credits_of, warnings_in
from .files import is_hidden_from_qgis

_OPEN_DATA = ("TERRAIN", "LAND_COVER", "OBSTACLES", "VEGETATION")


class OpenedInputs:
    """By parameter name; None for one that was left out or that QGIS cannot open.

    `frames` keeps the files that RelayPlan has read itself. `credits` are those of all layers, and
    `warnings` the doubts that came with a site's layers when they were fetched. `attached` gives
    the plain name of each file that the project holds, by its name on disk.
    """

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self.layers: dict[str, Any] = {}
        self.sources: dict[str, Any] = {}
        self.frames: dict[str, Any] = {}
        self.crs: dict[str, Any] = {}
        for definition in algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() == "raster":
                self.layers[name] = algorithm.parameterAsRasterLayer(parameters, name, context)
            elif definition.type() == "crs":
                # It may be given as a layer.
                self.crs[name] = algorithm.parameterAsCrs(parameters, name, context)
            elif definition.type() == "source" and is_hidden_from_qgis(parameters.get(name)):
                self.sources[name] = self.layers[name] = None
            elif definition.type() == "source":
                self.sources[name] = algorithm.parameterAsSource(parameters, name, context)
                self.layers[name] = _whole_layer(definition, parameters.get(name), context)
        files = context.project().attachedFiles() if context.project() else []
        # QGIS puts random letters and an underscore before the name.
        self.attached = {Path(file).name: Path(file).name.partition("_")[2] for file in files}
        self.credits = credits_of(self.layers.values())
        self.warnings = [
            warning
            for name in _OPEN_DATA
            if self.layers.get(name) is not None
            for warning in warnings_in(abstract_in(self.layers[name]))
        ]


def _whole_layer(definition: Any, value: Any, context: Any) -> Any:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    wrapped = {definition.name(): value}
    return QgsProcessingParameters.parameterAsVectorLayer(definition, wrapped, context)
