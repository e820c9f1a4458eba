"""A layer's abstract takes its doubts and credits on to the algorithm that reads it next."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from osgeo import gdal
from qgis.core import QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ...core.network.table import Table

if TYPE_CHECKING:
    from ...core.site.raster import Image

DESCRIPTION_TAG = "TIFFTAG_IMAGEDESCRIPTION"
_MARK = "⚠ "


def abstract_of(content: Table | Image) -> str:
    credits = [text if "©" in text else f"© {text}" for text in content.credits]
    return "\n".join([*(_MARK + warning for warning in content.warnings), *credits])


def describe(layer: Any, abstract: str) -> None:
    """Put the abstract, and the credits in it, where QGIS shows them."""
    if abstract:
        layer.setMetadata(_with_abstract(layer.metadata(), abstract))


def metadata_qmd(abstract: str) -> str:
    """The .qmd file that QGIS looks for beside a layer's own."""
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    document.appendChild(root)
    _with_abstract(QgsLayerMetadata(), abstract).writeMetadataXml(root, document)
    return str(document.toString())


def warnings_in(abstract: str) -> list[str]:
    return [line.removeprefix(_MARK) for line in abstract.splitlines() if line.startswith(_MARK)]


def credits_of(layers: Iterable[Any]) -> tuple[str, ...]:
    """The rights in their metadata, and the lines of their abstracts that have a ©."""
    found = [
        text.strip()
        for layer in layers
        if layer is not None
        for text in [*layer.metadata().rights(), *_credits_in(abstract_in(layer))]
    ]
    return tuple(dict.fromkeys(text for text in found if text))


def abstract_in(layer: Any) -> str:
    """QGIS does not show what a GeoTIFF says of itself, and Processing opens no .qmd file."""
    abstract, source = str(layer.metadata().abstract()), layer.source().split("|")[0]
    if abstract or layer.providerType() not in ("gdal", "ogr"):
        return abstract
    if layer.providerType() == "ogr":
        document = QDomDocument()
        with suppress(OSError, ValueError):
            document.setContent(Path(source).with_suffix(".qmd").read_text("utf-8"))
        return str(document.documentElement().firstChildElement("abstract").text())
    try:
        dataset = gdal.Open(source)
    except RuntimeError:
        dataset = None
    tags = dataset.GetMetadata() if dataset else {}
    return "\n".join(tags.get(tag, "") for tag in (DESCRIPTION_TAG, "TIFFTAG_COPYRIGHT"))


def _credits_in(abstract: str) -> list[str]:
    return [line for line in abstract.splitlines() if "©" in line and not line.startswith(_MARK)]


def _with_abstract(metadata: Any, abstract: str) -> Any:
    metadata.setAbstract(abstract)
    metadata.setRights(_credits_in(abstract))
    return metadata
