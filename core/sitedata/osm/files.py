"""OSM_FILE: .osm.pbf, .osm (also packed) or Overpass's JSON, told by what is in it."""

from __future__ import annotations

import bz2
import gzip
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any
from xml.parsers import expat

import numpy as np

from ...support.arrays import Floats
from ...support.errors import InputError, LimitError, RelayPlanError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import percent
from ..extent import Box
from ..sources import MOST_OSM_TEXT_MB, MOST_PBF_MB
from .elements import Element
from .extract import Extract
from .overpass import PartialAnswerError, elements_of_json
from .pbf import read_pbf

_UNPACKERS: dict[bytes, Any] = {b"BZ": bz2.open, b"\x1f\x8b": gzip.open}
_MANY_NODES = 5000
_DAMAGE = (ValueError, LookupError, TypeError, OverflowError, EOFError, zlib.error)


def read_osm_file(path: Path, box: Box, progress: Progress) -> list[Element]:
    problem = tr("OSM_FILE '{file}' cannot be read: {reason}")
    try:
        return _read(path, box, progress)
    except RelayPlanError:
        raise
    except PartialAnswerError as error:
        reason = tr("It holds only part of the data, with the remark '{remark}'.")
        raise InputError(
            problem.format(file=path.name, reason=reason.format(remark=error)),
            tr("Missing buildings would invent links. Download it again."),
        ) from error
    except (OSError, expat.ExpatError, *_DAMAGE) as error:
        reason = getattr(error, "strerror", "") or tr(
            "It is cut short, unsorted, or of another format."
        )
        raise InputError(
            problem.format(file=path.name, reason=reason),
            tr("Give a whole .osm.pbf or .osm file, or Overpass's JSON."),
        ) from error


def _read(path: Path, box: Box, progress: Progress) -> list[Element]:
    size = path.stat().st_size
    most = MOST_PBF_MB if path.suffix.lower() == ".pbf" else MOST_OSM_TEXT_MB
    if size > most * 10**6:
        problem = tr("OSM_FILE '{file}' has {size} MB; the limit is {most} MB.")
        raise LimitError(
            problem.format(file=path.name, size=-(-size // 10**6), most=most),
            tr("Take the extract of a smaller region, or cut this one with osmium extract."),
        )
    with path.open("rb") as raw:
        stream = _UNPACKERS.get(raw.peek(2)[:2], lambda plain: plain)(raw)
        start = stream.peek(64)[:64]
        if start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
            elements = elements_of_json(stream.read())
            xy = np.concatenate([np.empty((0, 2)), *(xy for e in elements for _, xy in e.lines)])
            _check_cover(path.name, xy[np.isfinite(xy).all(axis=1)], [], box, progress)
            return elements
        extract = Extract(box)
        for _ in (read_pbf if b"OSMHeader" in start else _read_xml)(stream, extract):
            progress.check()
            progress.report(0.7 * raw.tell() / size)
    _check_cover(path.name, extract.places, extract.stated, box, progress)
    return extract.elements(progress.part(0.7, 1))


def _check_cover(name: str, nodes: Floats, stated: list[Box], box: Box, progress: Progress) -> None:
    """Beyond the edge of an extract, a town would pass for open land."""
    corners = np.reshape(stated, (-1, 2)) if stated else nodes
    low = np.maximum(corners.min(axis=0, initial=np.inf), box[:2])
    high = np.minimum(corners.max(axis=0, initial=-np.inf), box[2:])
    if (low > high).any() or not len(nodes):
        raise InputError(
            tr("OSM_FILE '{file}' has nothing in the extent.").format(file=name),
            tr("Give an extract that covers the site."),
        )
    share = float(np.prod((high - low) / np.subtract(box[2:], box[:2])))
    # A few nodes do not show where a file ends.
    if share < (0.99 if stated else 0.9 if len(nodes) > _MANY_NODES else 0):
        text = tr("OSM_FILE '{file}' covers only {share} of the extent. The rest looks empty.")
        progress.warn(text.format(file=name, share=percent(share)))


def _read_xml(stream: IO[bytes], extract: Extract) -> Iterator[None]:
    reader, parser = _XmlReader(extract), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.buffer_text = reader.text, True
    parser.EntityDeclHandler = reader.refuse
    while chunk := stream.read(2**20):
        parser.Parse(chunk)
        yield
    parser.Parse(b"", True)
    if not reader.is_osm:
        raise ValueError


class _XmlReader:
    """Overpass's `out geom` gives positions in place of nodes; these get ids of their own."""

    def __init__(self, extract: Extract) -> None:
        self._extract, self.is_osm = extract, False
        self._spare_id, self._in_remark = -(2**62), False
        self._own: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._nodes: list[int] = []
        self._ways: list[tuple[str, int]] = []

    def start(self, name: str, values: dict[str, str]) -> None:
        self._in_remark = name == "remark"
        if name in ("node", "way", "relation"):
            self._own, self._tags, self._nodes, self._ways = values, {}, [], []
        elif name == "tag":
            self._tags[values["k"]] = values["v"]
        elif name == "nd":
            self._nodes.append(int(values["ref"]) if "ref" in values else self._new_id())
            if "lat" in values:
                self._add_node(self._nodes[-1], values)
        elif name == "member" and values["type"] == "way":
            self._ways.append((values.get("role", ""), int(values["ref"])))
        elif name == "bounds" and not self._own:
            sides = ("minlon", "minlat", "maxlon", "maxlat")
            self._extract.stated.append(Box(*(float(values[side]) for side in sides)))
        elif name == "osm":
            self.is_osm = True

    def end(self, name: str) -> None:
        own = self._own
        if name == "member" and self._nodes:
            self._add_way(self._ways[-1][1])
        elif name in ("node", "way", "relation"):
            # An editor keeps what its user has deleted in the file.
            if own.get("action") == "delete" or own.get("visible") == "false":
                return
            if name == "node":
                self._add_node(int(own["id"]), own)
            elif name == "way":
                self._add_way(int(own["id"]))
            if self._tags:
                self._extract.add(name, int(own["id"]), self._tags, self._ways)

    def text(self, words: str) -> None:
        if self._in_remark and words.strip():
            raise PartialAnswerError(" ".join(words.split())[:300])

    def refuse(self, *unused: Any) -> None:
        raise ValueError

    def _new_id(self) -> int:
        self._spare_id += 1
        return self._spare_id

    def _add_node(self, id: int, values: dict[str, str]) -> None:
        self._extract.node_ids.append(id)
        self._extract.node_xy.extend((float(values["lon"]), float(values["lat"])))

    def _add_way(self, id: int) -> None:
        self._extract.way_ids.append(id)
        self._extract.way_sizes.append(len(self._nodes))
        self._extract.way_nodes.extend(self._nodes)
        self._nodes = []
