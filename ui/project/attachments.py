"""Files that QGIS saves inside the project, so that they move with it.

QGIS unpacks them into the system's temporary folder, and calls every layer temporary whose path
begins with that folder's: it flags the layer, and warns on closing that it will be lost. So our
layers read the same files by another spelling, `/./tmp/…`, which `Attachments` undoes on saving.
"""

from __future__ import annotations

import re
import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsMapLayerStyle, QgsPathResolver

_ROOT = re.compile(r"^((?:[A-Za-z]:)?/)(?!/)(?:\./)?")


def lasting(source: str) -> str:
    """The spelling under which an attached file's layer does not count as temporary."""
    return _ROOT.sub(r"\1./", source, count=1)


def plain(source: str) -> str:
    return _ROOT.sub(r"\1", source, count=1)


def attach_copy(project: Any, file: Path, name: str = "") -> str:
    """The path of the project's own copy."""
    return str(shutil.copyfile(file, project.createAttachedFile(name or file.name)))


def attach(project: Any, file: Path) -> str:
    """Move a file into the project, and return the identifier that finds it after reopening."""
    return str(
        project.attachmentIdentifier(shutil.move(file, project.createAttachedFile(file.name)))
    )


def attached_path(project: Any, identifier: str) -> str | None:
    path = project.resolveAttachmentIdentifier(identifier)
    return str(path) if path in project.attachedFiles() else None


def attachment_of(project: Any, layer: Any) -> str | None:
    """The identifier of the attached file that the layer reads, if it reads one."""
    path = plain(layer.source()).partition("|")[0]
    return str(project.attachmentIdentifier(path)) if path in project.attachedFiles() else None


def detach_unless_used(project: Any, identifier: str) -> None:
    """A layer that the user duplicated keeps its file."""
    path = attached_path(project, identifier)
    used = (attachment_of(project, layer) for layer in project.mapLayers().values())
    if path and identifier not in used:
        project.removeAttachedFile(path)


class Attachments:
    """For as long as it is open, a project with `lasting` layers is saved whole."""

    def __init__(self, project: Any) -> None:
        self._project = project
        self._writer = QgsPathResolver.setPathWriter(plain)
        project.writeProject.connect(self._flush)

    def make_lasting(self) -> None:
        self._respell(lasting)

    def close(self) -> None:
        self._respell(plain)
        self._project.writeProject.disconnect(self._flush)
        QgsPathResolver.removePathWriter(self._writer)

    def _layers(self) -> list[Any]:
        layers = self._project.mapLayers().values()
        return [layer for layer in layers if attachment_of(self._project, layer)]

    def _respell(self, spelling: Any) -> None:
        options = QgsDataProvider.ProviderOptions()
        options.transformContext = self._project.transformContext()
        was_dirty = self._project.isDirty()
        for layer in self._layers():
            if (source := spelling(layer.source())) != layer.source():
                style, crs, metadata = QgsMapLayerStyle(), layer.crs(), layer.metadata()
                style.readFromLayer(layer)
                layer.setDataSource(source, layer.name(), layer.providerType(), options)
                style.writeToLayer(layer)
                layer.setCrs(crs)
                layer.setMetadata(metadata)
        self._project.setDirty(was_dirty)

    def _flush(self, document: Any) -> None:
        """Edits to a GeoPackage wait in a journal beside it, which QGIS does not pack."""
        from osgeo import ogr

        for path in self._project.attachedFiles():
            if Path(f"{path}-wal").exists() and (dataset := ogr.Open(path, update=True)):
                dataset.ReleaseResultSet(dataset.ExecuteSQL("PRAGMA wal_checkpoint(FULL)"))
