"""Loads a bundled example into the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsVectorLayer

from ...examples.catalogue import Example
from .attachments import attach_copy, lasting
from .input_styles import style_input


def load_example(project: Any, example: Example) -> dict[str, Any]:
    """Returns the settings with which to plan it. The layers are copies, free to be edited."""
    copies: dict[str, str] = {}
    settings = dict(example.parameters)
    group = project.layerTreeRoot().addGroup(example.title)
    for name, (title, source) in {**example.layers, **example.backdrop}.items():
        file, bar, table = source.partition("|")
        if file not in copies:
            copies[file] = attach_copy(project, Path(file))
        kind = QgsRasterLayer if name == "TERRAIN" else QgsVectorLayer
        layer = kind(lasting(copies[file]) + bar + table, title)
        style_input(layer, name)
        metadata = layer.metadata()
        metadata.setRights([example.credit])
        layer.setMetadata(metadata)
        group.addLayer(project.addMapLayer(layer, False)).setExpanded(False)
        if name in example.layers:
            settings[name] = layer.id()
    project.setCrs(project.mapLayer(settings["BASES"]).crs())
    project.setTitle(example.title)
    return settings
