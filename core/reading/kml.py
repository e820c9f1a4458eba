"""The placemarks of a KML or KMZ file, from every folder under the one chosen."""

from __future__ import annotations

import io
import os
import posixpath
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.wording import listing
from .archive import XmlReader, explained, is_archive, unpacked
from .delimited import read_text
from .rows import split_source

KML_SUFFIXES = (".kml", ".kmz")
_FOLDERS = ("Folder", "Document")
_OWN_FIELDS = ("description", "address", "snippet", "visibility", "altitudeMode", "extrude")


def is_kml_file(source: object) -> bool:
    if not isinstance(source, (str, os.PathLike)):
        return False
    path, folder = split_source(source)
    return path.suffix.lower() in KML_SUFFIXES and "|" not in folder and os.path.isfile(path)


@dataclass
class _Folder:
    name: str = ""


@dataclass
class _Placemark:
    """Each of `parts` is a kind of geometry, with the text of its one or more runs of places."""

    folders: tuple[_Folder, ...]
    fields: dict[str, str] = field(default_factory=dict)
    parts: list[tuple[str, list[str]]] = field(default_factory=list)


def read_kml(source: str | os.PathLike[str], progress: Progress) -> Any:
    """A GeoDataFrame with a row for each point, path or polygon, indexed by placemark from 1."""
    import geopandas
    import pandas

    path, wanted = split_source(source)
    document = _read(path, progress)
    records, ids, shapes = [], [], []
    with explained(path):
        for number, mark in enumerate(document.under(wanted, path), 1):
            folder = mark.folders[-1].name if mark.folders else None
            for shape in [_shape(*part) for part in mark.parts] or [None]:
                records.append({"Name": None, "description": None, "folder": folder, **mark.fields})
                ids.append(number)
                shapes.append(shape)
    names = [name for name in document.fields if name != "geometry"]
    columns = {name: [record.get(name) for record in records] for name in names}
    table = pandas.DataFrame(columns, index=pandas.Index(ids, dtype="int64"), dtype=object)
    placed = geopandas.array.from_shapely(shapes, crs="EPSG:4326")
    frame = geopandas.GeoDataFrame(table.assign(geometry=placed))
    frame.attrs.update(name=wanted or path.stem, is_sketch=True)
    return frame


def _read(path: Path, progress: Progress) -> _Document:
    document = _Document()
    if is_archive(path):
        with unpacked(path) as archive:
            members = [name for name in archive.namelist() if name.lower().endswith(".kml")]
            main = next((name for name in members if name.lower() == "doc.kml"), members[0])
            document.read(archive.open(main), progress)
            members.remove(main)
            # The list grows as linked files are read.
            for link, folders in document.links:
                if (member := posixpath.normpath(link)) in members:
                    members.remove(member)
                    document.followed.add(link)
                    document.open_folders = list(folders)
                    document.read(archive.open(member), progress)
    else:
        with explained(path):
            document.read(io.BytesIO(read_text(path).lstrip().encode()), progress, "utf-8")
    if any(link not in document.followed for link, _ in document.links):
        text = tr(
            "{file} links to places that are stored elsewhere, and those are not read. "
            "Save them as a file of their own."
        )
        progress.warn(text.format(file=path.name))
    return document


class _Document(XmlReader):
    def __init__(self) -> None:
        super().__init__()
        self.marks: list[_Placemark] = []
        self.fields = dict.fromkeys(["Name", "description", "folder"])
        self.links: list[tuple[str, tuple[_Folder, ...]]] = []
        self.followed: set[str] = set()
        self.open_folders: list[_Folder] = []
        self._folders: list[_Folder] = []
        self._tags = [""]
        self._mark: _Placemark | None = None
        self._data_name = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._tags.append(tag)
        self.text.clear()
        if tag in _FOLDERS:
            self._folders.append(_Folder())
            self.open_folders.append(self._folders[-1])
        elif tag == "Placemark":
            self._mark = _Placemark(tuple(self.open_folders))
            self.marks.append(self._mark)
        elif tag in ("Data", "SimpleData"):
            self._data_name = attributes.get("name", "")
        elif self._mark and tag in ("Point", "LineString", "Polygon", "Track"):
            self._mark.parts.append((tag, []))
        elif self._mark and tag == "LinearRing" and not self._tags[-2].endswith("BoundaryIs"):
            self._mark.parts.append(("LineString", []))

    def end(self, tag: str) -> None:
        self._tags.pop()
        parent, text = self._tags[-1], "".join(self.text).strip()
        if tag in _FOLDERS:
            self.open_folders.pop()
        elif tag == "name" and parent in _FOLDERS:
            self.open_folders[-1].name = text
        elif tag == "href" and self._tags[-2:-1] == ["NetworkLink"]:
            self.links.append((text, tuple(self.open_folders)))
        elif tag == "Placemark":
            self._mark = None
        elif self._mark and text:
            self._take(self._mark, tag, parent, text)

    def under(self, wanted: str, path: Path) -> list[_Placemark]:
        """QGIS calls the whole file by its name, and numbers folders that share one."""
        seen: Counter[str] = Counter()
        chosen = set()
        for folder in self._folders:
            seen[folder.name] += 1
            if wanted in (folder.name, f"{folder.name} (#{seen[folder.name]})"):
                chosen.add(id(folder))
        if not wanted or (not chosen and wanted in (path.stem, "doc")):
            return self.marks
        if not chosen:
            raise InputError(
                tr("{file} has no folder '{name}'.").format(file=path.name, name=wanted),
                tr("Its folders are: {names}.").format(names=listing(list(filter(None, seen)), 20)),
            )
        return [mark for mark in self.marks if chosen.intersection(map(id, mark.folders))]

    def _take(self, mark: _Placemark, tag: str, parent: str, text: str) -> None:
        name = ""
        if tag in ("coordinates", "coord") and mark.parts:
            runs = mark.parts[-1][1]
            runs.insert(0 if "outerBoundaryIs" in self._tags else len(runs), text)
        elif tag == "SimpleData" or (tag, parent) == ("value", "Data"):
            name = self._data_name
        elif (tag, parent) == ("name", "Placemark"):
            name = "Name"
        elif tag in _OWN_FIELDS:
            name = tag
        if name:
            self.fields.setdefault(name)
            mark.fields.setdefault(name, text)


def _shape(kind: str, texts: list[str]) -> Any:
    from shapely.geometry import LineString, Point, Polygon

    if kind == "Track":
        texts = [" ".join(",".join(text.split()) for text in texts)]
    runs = [
        [(*map(float, place.strip(",").split(",")), 0.0)[:3] for place in places]
        for places in (re.sub(r"\s*,\s*", ",", text).split() for text in texts)
        if places
    ]
    if not runs:
        return None
    if kind == "Point":
        return Point(runs[0][0])
    # Too few vertices would be refused here; the repair of footprints deals with them.
    runs = [run + run[-1:] * (4 - len(run)) for run in runs]
    return Polygon(runs[0], runs[1:]) if kind == "Polygon" else LineString(runs[0])
