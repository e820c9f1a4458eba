"""End devices that stand for an area or a trail, where there are no fixed sensors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real
from typing import Any

import geopandas
import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union

from ...network.frame import Frame
from ...support.arrays import Floats
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import number
from ..attributes import Attributes, is_left_out
from ..drawings import in_site_units
from ..features import read_outlines
from ..footprints import shapes_near
from ..locate import locate
from ..repair import area_of, parts
from ..vertices import stepping
from . import patterns
from .open_ground import OpenGround
from .outline import with_true_edges

_OVER_AN_AREA, _ALONG_LINES = 1500, 400
_DEVICES_A_SITE = 2  # each way
_STANDARD_ERRORS = 3.0


@dataclass(frozen=True, eq=False)
class EndDevices:
    """`points` is a GeoDataFrame with `name` and `worth`; the two areas are polygons in its CRS.

    `cover_area` is what the points stand for: the polygons, and a strip along each line.
    `site_area` is that with the margin in which relays may stand too. Spacings are metres.
    """

    points: Any
    cover_area: Any
    site_area: Any
    device_spacing: float
    site_spacing: float

    def share_for(self, serve_share: float) -> float:
        """The share of the devices' worth to plan for, if so much of the ground is to be covered.

        The devices are a sample, and the cheapest plan is one with which that sample flatters.
        """
        if not 0 <= serve_share <= 1:
            raise InputError(
                tr("{setting} is {value}.").format(setting="SERVE_SHARE", value=serve_share),
                tr("Give a number from {least:g} to {most:g}.").format(least=0, most=1),
            )
        worth = self.points["worth"].to_numpy()
        error = math.sqrt(serve_share * (1 - serve_share) * (worth**2).sum()) / worth.sum()
        return float(min(round(serve_share + _STANDARD_ERRORS * error, 3), 1))


def end_devices(
    area: Any,
    weight: Any = None,
    *,
    device_spacing: float | None = None,
    site_spacing: float | None = None,
    margin: float = 0.0,
    progress: Progress | None = None,
) -> EndDevices:
    """Points over the polygons and along the lines of `area`.

    `weight` is a column, or a value for each feature, such as its population. A feature's points
    share it equally. Without it, each point is worth 1.
    """
    progress = progress or Progress()
    _check(DEVICE_SPACING=device_spacing, SITE_SPACING=site_spacing, MARGIN=margin or None)
    (outline,) = filter(
        None, in_site_units([read_outlines("AREA", area, progress.part(0, 0.1))], None, progress)
    )
    if not len(outline.xy):
        raise InputError(
            tr("{layer} has no features.").format(layer=outline.layer.label),
            tr("Add at least one, and check the layer's filter and selection."),
        )
    locator = locate([outline], [], None, progress)
    outline, frame = with_true_edges(outline, locator.frame, progress.part(0.1, 0.2)), locator.frame
    shapes, rows, _ = shapes_near(
        outline, locator, locator.metres(outline), progress.part(0.2, 0.3)
    )
    whole = unary_union(shapes)
    polygons, lines = area_of(whole), _lines(whole)
    spacing = device_spacing or _spacing(polygons.area, sum(line.length for line in lines))
    if is_left_out(weight):
        points = _points(whole, spacing, progress.part(0.3, 0.8))
        worth = np.ones(len(points))
    else:
        weights = Attributes(outline.layer, rows, progress).costs("WEIGHT", weight, 0)
        weighty = np.flatnonzero(weights).tolist()
        each = [
            _points(shapes[at], spacing, progress.silent())
            for at in stepping(weighty, progress.part(0.3, 0.8))
        ]
        counts = np.array([len(own) for own in each], dtype=np.int64)
        points, worth = (
            np.vstack([np.empty((0, 2)), *each]),
            np.repeat(weights[weighty] / counts, counts),
        )
    if not len(points):
        raise InputError(
            tr("Nothing in {layer} has a size and a WEIGHT above zero.").format(
                layer=outline.layer.label
            ),
            tr("Check the layer and the expression."),
        )
    text = tr("End devices laid: {count}, {spacing} m apart.")
    progress.info(text.format(count=len(points), spacing=number(spacing)))
    cover = unary_union([polygons, *(line.buffer(spacing / 2, 4) for line in lines)])
    names = [f"device {each}" for each in range(1, len(points) + 1)]
    placed = geopandas.points_from_xy(*frame.from_metres(points).T, crs=frame.crs)
    return EndDevices(
        geopandas.GeoDataFrame({"name": names, "worth": worth}, geometry=placed),
        _in_crs(cover, frame),
        _in_crs(cover.buffer(margin, 4) if margin else cover, frame),
        float(spacing),
        float(site_spacing or _DEVICES_A_SITE * spacing),
    )


def _check(**lengths: Any) -> None:
    for setting, value in lengths.items():
        if value is not None and not (isinstance(value, Real) and 0 < float(value) < math.inf):
            raise InputError(
                tr("{setting} is {value}.").format(setting=setting, value=value),
                tr("Give metres above zero, or leave it empty."),
            )


def _spacing(area: float, length: float) -> float:
    """To two digits."""
    return float(f"{max(math.sqrt(area / _OVER_AN_AREA), length / _ALONG_LINES, 1):.2g}")


def _lines(shape: Any) -> list[Any]:
    return [part for part in parts(shape) if part.geom_type == "LineString"]


def _points(shape: Any, spacing: float, progress: Progress) -> Floats:
    """At least one, if the shape has any size."""
    found, polygons, lines = [np.empty((0, 2))], area_of(shape), _lines(shape)
    ground = OpenGround(
        lines, None if polygons.is_empty else polygons, [], np.empty((0, 4)), progress
    )
    if not polygons.is_empty:
        lattice = patterns.grid(ground, spacing, progress)
        found.append(lattice if len(lattice) else np.array(polygons.representative_point().coords))
    if lines:
        found.append(patterns.along_lines(ground, spacing, progress))
    return np.vstack(found)


def _in_crs(shape: Any, frame: Frame) -> Any:
    def placed(ring: Any) -> Floats:
        return frame.from_metres(np.asarray(ring.coords)[:, :2])

    return MultiPolygon(
        [
            Polygon(placed(part.exterior), [placed(hole) for hole in part.interiors])
            for part in parts(area_of(shape))
        ]
    )
