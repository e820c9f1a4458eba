"""The metric frame: a plane on which distances are metres on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.translation import tr

SCALE_TOLERANCE = 0.002
_EARTH_RADIUS = 6_371_000.0


@dataclass(frozen=True)
class Frame:
    """Takes points, shape (n, 2), between `crs` and metres; NaN where that cannot be done.

    `plane` is `crs` itself where that is true to scale, else a local projection; one of its units
    is `unit` metres. Both are WKT, or None for plain metres.
    """

    crs: str | None = None
    plane: str | None = None
    unit: float = 1.0

    def to_metres(self, xy: Floats) -> Floats:
        return reproject(xy, self.crs, self.plane) * self.unit

    def from_metres(self, metres: Floats) -> Floats:
        return reproject(np.asarray(metres) / self.unit, self.plane, self.crs)

    def is_true_at(self, xy: Floats) -> bool:
        """Whether lengths in any direction are within `SCALE_TOLERANCE` around these points."""
        if self.plane is None:
            return True
        step = 10.0
        angles = np.linspace(0, np.pi, 8, endpoint=False)
        steps = step * np.column_stack([np.cos(angles), np.sin(angles)])
        starts = np.repeat(self.to_metres(_outermost(xy)), len(steps), axis=0)
        ends = starts + np.resize(steps, starts.shape)
        first, second = (to_degrees(each / self.unit, self.plane) for each in (starts, ends))
        lengths = _parse(self.plane).get_geod().inv(*first.T, *second.T)[2]
        return bool(np.all(np.abs(step / lengths - 1) <= SCALE_TOLERANCE))


def metric_frame(crs: Any, xy: Floats) -> Frame:
    """The frame for points `xy` of `crs` (anything pyproj takes, or None). NaN rows are ignored."""
    wkt = horizontal_crs(crs)
    if wkt is None:
        return Frame()
    degrees = to_degrees(xy, wkt)
    known = np.isfinite(degrees).all(axis=1)
    parsed = _parse(wkt)
    if parsed.is_projected:
        own = Frame(wkt, wkt, parsed.axis_info[0].unit_conversion_factor)
        if not known.any() or own.is_true_at(np.asarray(xy)[known]):
            return own
    longitude, latitude = _centre(degrees[known]) if known.any() else (0.0, 0.0)
    return Frame(wkt, _on_ellipsoid(wkt, f"+proj=stere +lon_0={longitude} +lat_0={latitude}"))


def horizontal_crs(crs: Any) -> str | None:
    """The WKT of a CRS without its vertical part, or None where it is not tied to the earth."""
    if not crs:
        return None
    try:
        parsed = CRS.from_user_input(crs)
    except ProjError as error:
        raise InputError(
            tr("The CRS cannot be read: {error}").format(error=error),
            tr("Assign the layer a CRS with an EPSG code."),
        ) from error
    if parsed.is_compound:
        parsed = parsed.sub_crs_list[0]
    # A GeoPackage stores "no CRS" as "Undefined geographic SRS" or "Undefined Cartesian SRS".
    if parsed.name.lower().startswith("undefined"):
        return None
    return str(parsed.to_wkt()) if parsed.is_geographic or parsed.is_projected else None


def local_unit(crs: Any) -> str:
    """The unit of a local grid, such as a drawing's, unless that is the metre; else nothing."""
    parsed = CRS.from_user_input(crs) if crs else None
    if parsed is None or not parsed.is_engineering:
        return ""
    axis = parsed.axis_info[0]
    return "" if axis.unit_conversion_factor in (0, 1) else str(axis.unit_name)


def crs_name(crs: str | None) -> str:
    return str(_parse(crs).name) if crs else tr("none")


def is_in_feet(crs: str | None) -> bool:
    return crs is not None and 0.3 < _parse(crs).axis_info[0].unit_conversion_factor < 0.31


def reproject(xy: Floats, source: str | None, target: str | None) -> Floats:
    """Points in another CRS, x first; NaN for those that have no place there.

    A point that has a place, but whose change of datum fails, is an error.
    """
    xy = np.asarray(xy, dtype=float).reshape(-1, 2)
    if source is None or target is None or source == target or not len(xy):
        return xy
    # One point first, since PROJ would wait for a grid that is out of reach at each of them.
    for points in (xy[:1], xy):
        moved = _transformed(points, source, target)
        _check_datum_change(points[np.isnan(moved[:, 0])], source, target)
    return moved


def _transformed(xy: Floats, source: str, target: str) -> Floats:
    # pyproj takes a one-element array for a scalar, which NumPy 2 deprecates.
    x, y = xy.T if len(xy) > 1 else xy[0].tolist()
    moved = np.column_stack(_transformer(source, target).transform(x, y))
    moved[~np.isfinite(moved).all(axis=1)] = np.nan
    return moved


def _check_datum_change(lost: Floats, source: str, target: str) -> None:
    """Refuse `lost` points that both CRSs can hold, were their datums the same."""
    if not len(lost):
        return
    degrees = _on_earth(_transformed(lost, source, degrees_crs(source)))
    for x, y in lost[np.isfinite(_transformed(degrees, degrees_crs(target), target)[:, 0])][:1]:
        raise InputError(
            tr(
                "The point at x {x} and y {y} cannot be taken from the CRS {source} to the CRS "
                "{target}: PROJ's grid for the change of datum is out of reach, or ends before it."
            ).format(x=x, y=y, source=crs_name(source), target=crs_name(target)),
            tr(
                "Install the grid, or reproject the layers to one CRS. If PROJ cannot download it, "
                "PROJ_NETWORK=OFF in the environment gives a coarser change that needs none."
            ),
        )


def to_degrees(xy: Floats, crs: str) -> Floats:
    """Longitude and latitude on the CRS's own ellipsoid; NaN for points off the earth."""
    return _on_earth(reproject(xy, crs, degrees_crs(crs)))


def _on_earth(degrees: Floats) -> Floats:
    return np.where((np.abs(degrees) <= (360, 90)).all(axis=1, keepdims=True), degrees, np.nan)


def degrees_crs(crs: str) -> str:
    return _on_ellipsoid(crs, "+proj=longlat")


def on_globe(degrees: Floats) -> Floats:
    """Points in space, shape (n, 3), in metres from the centre of a round earth."""
    longitude, latitude = np.radians(degrees).T
    ring = np.cos(latitude)
    directions = [ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)]
    return np.asarray(_EARTH_RADIUS * np.column_stack(directions))


def _centre(degrees: Floats) -> tuple[float, float]:
    """Found in space, where the antimeridian and the poles are nothing special."""
    points = on_globe(degrees)
    x, y, z = (points.min(axis=0) + points.max(axis=0)) / 2
    longitude, latitude = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    return round(float(longitude), 4), round(float(latitude), 4)


def _outermost(xy: Floats) -> Floats:
    """The points farthest out in 16 directions, and a sample of the rest."""
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    rows = [np.argmax(xy[:, 0] * np.cos(angle) + xy[:, 1] * np.sin(angle)) for angle in angles]
    return np.vstack([xy[rows], xy[:: len(xy) // 64 + 1]])


@lru_cache(maxsize=64)
def _on_ellipsoid(crs: str, projection: str) -> str:
    """Without a datum, so that no shift, which may vary from place to place, comes into it."""
    geod = _parse(crs).get_geod()
    return str(CRS(f"{projection} +a={geod.a} +b={geod.b} +type=crs").to_wkt())


@lru_cache(maxsize=64)
def _parse(crs: str) -> Any:
    return CRS(crs)


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> Any:
    try:
        return Transformer.from_crs(source, target, always_xy=True)
    except ProjError as error:
        raise InputError(
            tr("There is no way from the CRS {source} to the CRS {target}.").format(
                source=crs_name(source), target=crs_name(target)
            ),
            tr("Reproject the layers to one CRS."),
        ) from error
