"""Asks an Overpass server, once, and takes nothing less than its whole answer."""

from __future__ import annotations

import json
import math
import time
from collections.abc import Collection
from typing import Any
from urllib.parse import urlencode

import numpy as np

from ...support.errors import LimitError
from ...support.progress import Progress
from ...support.translation import tr
from ..cache import DAY
from ..extent import Box
from ..sources import MOST_OVERPASS_KM2
from ..web import Reply, Request, Service, wait
from .elements import Element
from .tags import KINDS, is_area

_KEPT_FOR = 7 * DAY
_PAUSE, _LONGEST_PAUSE = 30, 600  # seconds after a 429; the first is the operators' rule


class PartialAnswerError(ValueError):
    """The query failed on the server, which says so in a remark below what it had found."""


def check_size(box: Box) -> None:
    if (area := math.prod(box.km)) > MOST_OVERPASS_KM2:
        problem = tr("EXTENT covers {area:.0f} km²; the limit for Overpass is {most} km².")
        raise LimitError(
            problem.format(area=math.ceil(area), most=MOST_OVERPASS_KM2),
            tr("Draw a smaller box, or give an extract as OSM_FILE."),
        )


def query(box: Box, outputs: Collection[str]) -> str:
    place = f"({box.south:.7f},{box.west:.7f},{box.north:.7f},{box.east:.7f})"
    statements = []
    for output in sorted(outputs):
        for key, value, _ in KINDS[output]:
            test = f'["{key}"="{value}"]' if value else f'["{key}"]'
            kinds = ["way", 'relation["type"="multipolygon"]']
            if output == "candidates":
                kinds = ["node", "way"] if key == "man_made" else ["node"]
            statements += [f"{kind}{test}{place};" for kind in kinds]
    return f"[out:json][timeout:90];({''.join(statements)});out geom;"


def ask_overpass(
    service: Service, box: Box, outputs: Collection[str], progress: Progress
) -> list[Element]:
    text = query(box, outputs)
    key = f"{service.url} {text}"
    if stored := service.cache.get(key, _KEPT_FOR):
        progress.info(tr("OpenStreetMap's data come from the cache, which keeps them for a week."))
        return elements_of_json(stored)
    body = _send(service, text, progress).body
    try:
        elements = elements_of_json(body)
    except PartialAnswerError as error:
        raise service.failure(
            tr("It sent only part of the data, with the remark '{remark}'.").format(remark=error),
            tr(
                "Missing buildings would invent links, so nothing was kept. Draw a smaller box, "
                "try again later, or give an extract as OSM_FILE."
            ),
        ) from error
    except ValueError as error:
        raise service.failure(tr("Its reply was cut short, or is not Overpass's JSON.")) from error
    service.cache.put(key, body)
    return elements


def _send(service: Service, text: str, progress: Progress) -> Reply:
    # The pause is kept in the cache, so that it also holds between the runs of a script.
    key = f"pause {service.url}"
    if (left := float(service.cache.get(key, _LONGEST_PAUSE) or 0) - time.time()) > 0:
        news = tr("Waiting {seconds} s, as the Overpass server asked.")
        progress.info(news.format(seconds=math.ceil(left)))
        wait(min(left, _LONGEST_PAUSE), progress)
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    reply = service.send(Request(service.url, form, urlencode({"data": text}).encode()), progress)
    later = tr("Try again later, or give an extract as OSM_FILE.")
    if reply.status == 429:
        asked = reply.headers.get("retry-after", "")
        pause = min(max(int(asked) if asked.isdecimal() else 0, _PAUSE), _LONGEST_PAUSE)
        service.cache.put(key, str(time.time() + pause).encode())
        what = tr("It has had too many requests (HTTP 429), and wants a pause of {seconds} s.")
        raise service.failure(what.format(seconds=pause), later)
    if reply.status == 504:
        raise service.failure(tr("It is too busy (HTTP 504)."), later)
    if reply.status != 200:
        raise service.refusal(reply)
    return reply


def elements_of_json(data: bytes) -> list[Element]:
    """Overpass's JSON, with `out geom` or with the nodes and ways listed. Raises ValueError."""
    try:
        answer = json.loads(data)
        if answer.get("remark"):
            raise PartialAnswerError(" ".join(str(answer["remark"]).split())[:300])
        # An element may come twice: once with its tags, and once as part of another.
        listed = sorted(answer["elements"], key=lambda each: "tags" in each)
        by_id = {(each["type"], each["id"]): each for each in listed}
        return [
            Element(kind, int(number), each["tags"], _lines(each, by_id))
            for (kind, number), each in by_id.items()
            if each.get("tags") and (kind in ("node", "way") or is_area(each["tags"]))
        ]
    except (KeyError, TypeError, AttributeError) as error:
        raise ValueError(error) from error


def _lines(element: Any, by_id: Any) -> list[tuple[str, Any]]:
    if element["type"] != "relation":
        return [("", _coordinates(element, by_id))]
    return [
        (way.get("role", ""), _coordinates(by_id.get(("way", way.get("ref")), {}) | way, by_id))
        for way in element.get("members", ())
        if way["type"] == "way"
    ]


def _coordinates(element: Any, by_id: Any) -> Any:
    nodes = element.get("geometry") or [by_id.get(("node", n)) for n in element.get("nodes", ())]
    places = [node or {} for node in nodes or [element]]
    return np.array([(each.get("lon"), each.get("lat")) for each in places], dtype=float)
