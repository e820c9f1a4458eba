"""The input layers that the panel makes, which the project keeps inside itself."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.support.translation import tr
from ...processing.outputs.staging import new_folder, unwritable
from .attachments import attach, attachment_of, detach_unless_used, lasting
from .input_styles import style_input
from .result_layers import RESULTS_PROPERTY

# From the top of the map down.
_ORDER = (
    *("BASES", "SENSORS", "INSTALLED", "CANDIDATES"),
    *("OBSTACLES", "VEGETATION", "TERRAIN", "LAND_COVER", "STREET_MAP"),
)
_GROUP_PROPERTY, _ROLE_PROPERTY = "relayplan/site", "relayplan/parameter"


class SiteLayers:
    """Layers are named by their parameter of `plan`. `bridge` ties the layer tree to the map."""

    def __init__(self, project: Any, bridge: Any = None) -> None:
        self._project, self._bridge = project, bridge

    def is_kept(self, layer: Any) -> bool:
        return attachment_of(self._project, layer) is not None

    def new_points(self, name: str, title: str, crs: Any) -> Any:
        empty = QgsVectorLayer("Point?field=name:string(0)", title, "memory")
        # Results come in the base stations' coordinates, and the web map's mean nothing on site.
        is_web = crs.authid() == "EPSG:3857"
        empty.setCrs(QgsCoordinateReferenceSystem("EPSG:4326") if is_web else crs)
        return self.copy_of(name, empty, title)

    def copy_of(self, name: str, layer: Any, title: str) -> Any:
        folder = new_folder(Path(QgsProcessingUtils.tempFolder()))
        file = folder / f"{name.lower()}.gpkg"
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName = name.lower()
        if layer.fields().lookupField("fid") >= 0:
            # Theirs need not be whole numbers, nor unique.
            options.layerOptions = [f"FID=fid_{folder.name}"]
        failure, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(file), self._project.transformContext(), options
        )
        if failure != QgsVectorFileWriter.WriterError.NoError:
            raise unwritable(title, file, cause)
        copy = self.keep(name, file, title)
        copy.setMetadata(layer.metadata())
        folder.rmdir()
        return copy

    def keep(self, name: str, file: Path, title: str) -> Any:
        """Move the file into the project, and show it."""
        source = lasting(self._project.resolveAttachmentIdentifier(attach(self._project, file)))
        layer = (QgsRasterLayer if file.suffix == ".tif" else QgsVectorLayer)(source, title)
        style_input(layer, name, is_own=True)
        self.show(name, layer)
        return layer

    def show(self, name: str, layer: Any) -> None:
        layer.setCustomProperty(_ROLE_PROPERTY, name)
        group, above = self._group(), _ORDER[: _ORDER.index(name)]
        position = sum(_parameter_of(each) in above for each in group.findLayers())
        # Else QGIS would zoom to a project's first layer, and take over its coordinate system.
        sets_up = self._bridge is not None and self._bridge.autoSetupOnFirstLayer()
        if sets_up:
            self._bridge.setAutoSetupOnFirstLayer(False)
        entry = QgsLayerTreeLayer(self._project.addMapLayer(layer, False))
        entry.setExpanded(False)
        group.insertChildNode(position, entry)
        entries = {_parameter_of(each): each for each in group.findLayers()}
        if name in (rivals := {"LAND_COVER", "STREET_MAP"}) and rivals <= entries.keys():
            # It would veil the streets.
            entries["LAND_COVER"].setItemVisibilityChecked(False)
        if sets_up:
            self._bridge.setCanvasLayers()
            self._bridge.setAutoSetupOnFirstLayer(True)

    def made_for(self, name: str) -> list[Any]:
        layers = self._project.mapLayers().values()
        return [layer for layer in layers if layer.customProperty(_ROLE_PROPERTY) == name]

    def remove(self, layer: Any) -> None:
        identifier = attachment_of(self._project, layer)
        self._project.removeMapLayer(layer)
        if identifier:
            detach_unless_used(self._project, identifier)

    def _group(self) -> Any:
        root = self._project.layerTreeRoot()
        for group in root.findGroups(True):
            if group.customProperty(_GROUP_PROPERTY):
                return group
        below_results = sum(bool(each.customProperty(RESULTS_PROPERTY)) for each in root.children())
        group = root.insertGroup(below_results, tr("Site"))
        group.setCustomProperty(_GROUP_PROPERTY, True)
        return group


def _parameter_of(entry: Any) -> Any:
    return entry.layer() and entry.layer().customProperty(_ROLE_PROPERTY)
