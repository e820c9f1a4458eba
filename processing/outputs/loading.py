"""Styles the written layers and refreshes the map. This part runs in QGIS's main thread."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsProcessingUtils

from ..inputs.places import place_of
from .abstracts import describe
from .destinations import Destination
from .geopackage import STYLE_NAME
from .styles.results import DRAWING_ORDER, apply_style


@dataclass
class Delivery:
    """What a run wrote: each output's location, and the style of those that are layers."""

    destinations: dict[str, Destination]
    locations: dict[str, str] = field(default_factory=dict)
    styles: dict[str, str] = field(default_factory=dict)
    raster_styles: dict[str, Callable[[Any], None]] = field(default_factory=dict)
    abstracts: dict[str, str] = field(default_factory=dict)

    def show(self, context: Any) -> None:
        self._reload_open_layers(context.project())
        for name, abstract in self.abstracts.items():
            location = self.locations[name]
            loads = context.willLoadLayerOnCompletion(location)
            if loads and (layer := QgsProcessingUtils.mapLayerFromString(location, context)):
                describe(layer, abstract)
                if name in self.raster_styles:
                    self.raster_styles[name](layer)
        for name, style in self.styles.items():
            destination, location = self.destinations[name], self.locations[name]
            loads = context.willLoadLayerOnCompletion(location)
            if destination.appends or (destination.file and not loads):
                continue
            layer = QgsProcessingUtils.mapLayerFromString(location, context)
            if layer is None or not apply_style(layer, style):
                continue
            if destination.place and destination.place.table:
                _save_style(layer)
            if loads:
                # QGIS 3.32 and later stack the layers by this key.
                details = context.layerToLoadOnCompletionDetails(location)
                details.layerSortKey = DRAWING_ORDER.index(style)

    def _reload_open_layers(self, project: Any) -> None:
        """A layer of the project whose file was replaced would go on showing the old result."""
        written = [self.destinations[name].place for name in self.locations]
        for layer in project.mapLayers().values() if project else ():
            shown = place_of(layer)
            if shown and any(place and place.overlaps(shown) for place in written):
                layer.reload()
                layer.triggerRepaint()


def _save_style(layer: Any) -> None:
    # Saving over a style of the same name would wait for an answer to an unseen prompt.
    related, ids, names, _, _ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(related, 0)]:
        if name == STYLE_NAME:
            layer.deleteStyleFromDatabase(style_id)
    layer.saveStyleToDatabase(STYLE_NAME, "", True, "")
