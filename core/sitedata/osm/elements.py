"""OpenStreetMap's nodes, ways and relations, and the shapes that they make."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.affinity import scale
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.ops import linemerge, unary_union

from ...site.repair import area_of, parts, repaired
from ...support.arrays import Floats
from .tags import Tags

_METRES_A_DEGREE = 2**17

Line = tuple[str, Floats]
"""A role, and longitudes and latitudes, which are NaN for a node that the data lack."""


@dataclass(frozen=True, eq=False)
class Element:
    """A node or a way has one line, and a relation one for each of its ways."""

    kind: str
    id: int
    tags: Tags
    lines: Sequence[Line]

    def point(self) -> Any:
        """None if it has no position."""
        known = self._known()
        if len(known) < 2:
            return Point(known[0]) if len(known) else None
        return MultiPoint(known).convex_hull.centroid

    def area(self) -> tuple[Any, bool]:
        """Its polygons, which may be none, and whether its outline is whole.

        A broken outline gives the hull of what there is: a building left out would invent links.
        """
        outer = _rings([xy for role, xy in self.lines if role != "inner"])
        if not outer:
            known = self._known()
            return area_of(MultiPoint(known).convex_hull) if len(known) > 2 else Polygon(), False
        inner = _rings([xy for role, xy in self.lines if role == "inner"]) or []
        # A building may stand in its own courtyard, so each ring loses only the holes within it.
        pieces = [
            ring.difference(unary_union(holes))
            if (holes := [hole for hole in inner if hole.area < ring.area])
            else ring
            for ring in outer
        ]
        return pieces[0] if len(pieces) == 1 else area_of(unary_union(pieces)), True

    def _known(self) -> Floats:
        xy = np.concatenate([np.empty((0, 2)), *(xy for _, xy in self.lines)])
        known: Floats = xy[np.isfinite(xy).all(axis=1)]
        return known


def _rings(lines: list[Floats]) -> list[Any] | None:
    """What each ring encloses, or None unless all the lines join into rings."""
    if any(len(xy) < 2 or np.isnan(xy).any() for xy in lines):
        return None
    rings = [xy for xy in lines if (xy[0] == xy[-1]).all()]
    if len(rings) < len(lines):
        loose = [LineString(xy) for xy in lines if (xy[0] != xy[-1]).any()]
        rings += [np.array(each.coords) for each in parts(linemerge(loose))]
    if any(len(xy) < 4 or (xy[0] != xy[-1]).any() for xy in rings):
        return None
    return [_valid(Polygon(xy)) for xy in rings]


def _valid(polygon: Any) -> Any:
    if polygon.is_valid:
        return polygon
    # The repair takes a sliver's thickness to be in metres.
    grown = Polygon(np.array(polygon.exterior.coords) * _METRES_A_DEGREE)
    shrink = 1 / _METRES_A_DEGREE
    return scale(area_of(repaired(grown)), shrink, shrink, origin=(0, 0))
