"""Brings layers, each in its own CRS, into one metric frame, and refuses those that lie astray."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..network.frame import Frame, crs_name, metric_frame, on_globe, reproject, to_degrees
from ..support.arrays import Floats, Ints
from ..support.errors import InputError, LimitError
from ..support.progress import Progress
from ..support.translation import tr
from .features import Features
from .site import OutOfReach

# A layer this far from the others is suspect; past the second, it is in the wrong place.
_SUSPECT_GAP = 10_000.0
_WRONG_GAP = 500_000.0
# No site in metres is this small, and few in degrees are larger.
_DEGREES_SPAN = 5.0


@dataclass(frozen=True, eq=False)
class Locator:
    """Knows the site's `frame`, and the CRS, `frame.crs`, of any layer that states none."""

    frame: Frame

    def xy(self, features: Features) -> Floats:
        return reproject(features.xy, features.crs, self.frame.crs)

    def metres(self, features: Features) -> Floats:
        return self.frame.to_metres(self.xy(features))


def locate(
    site: Sequence[Features],
    around: Sequence[Features],
    terrain_crs: str | None,
    progress: Progress,
    reach: float = 0.0,
) -> Locator:
    """The frame that fits the layers of `site`, in the first one's CRS.

    The layers `around` it, such as obstacles, may reach any distance beyond. Layers of the site
    may well be as far apart as a link can `reach`.
    """
    site, around = ([each for each in group if len(each.xy)] for group in (site, around))
    layers = [*site, *around]
    crs = site_crs(layers, terrain_crs)
    _check_missing_crs(layers, crs, progress)
    places = [_Place.of(each, crs) for each in layers]
    _check_gaps(places[: len(site)], places[len(site) :], reach, progress)
    xy = np.vstack([reproject(each.xy, each.crs, crs) for each in site])
    frame = metric_frame(crs, xy)
    if not np.isfinite(xy).all() or not frame.is_true_at(xy):
        raise _too_wide(places[: len(site)])
    if frame.plane == frame.crs and not site[0].drawn_unit and _looks_like_degrees(xy):
        _object_to_degrees(site[0], xy, crs, progress)
    return Locator(frame)


def site_crs(layers: Sequence[Features], terrain_crs: str | None) -> str | None:
    return next(filter(None, [*(each.crs for each in layers if len(each.xy)), terrain_crs]), None)


def warn_of_borrowed_crs(layers: str, crs: str, progress: Progress) -> None:
    text = tr("No CRS is set for {layers}, so that of the other layers is used: {crs}.")
    progress.warn(text.format(layers=layers, crs=crs_name(crs)))


def extent_text(xy: Floats, crs: str | None = None) -> str:
    """West to east and south to north: in degrees, if `crs` says where on earth the points are."""
    points = xy if crs is None else to_degrees(xy, crs)
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points):
        return tr("no place on earth")
    (west, south), (east, north) = points.min(axis=0).round(4), points.max(axis=0).round(4)
    pattern = (
        tr("x {west} to {east}, y {south} to {north}")
        if crs is None
        else tr("longitude {west} to {east}, latitude {south} to {north}")
    )
    return pattern.format(west=west, east=east, south=south, north=north)


@dataclass(frozen=True, eq=False)
class _Place:
    """A layer's vertices as points in space: NaN for those that are not on the earth."""

    features: Features
    crs: str | None
    space: Floats

    @classmethod
    def of(cls, features: Features, default_crs: str | None) -> _Place:
        crs = features.crs or default_crs
        return cls(features, crs, on_globe(to_degrees(features.xy, crs)) if crs else features.xy)

    @property
    def lost(self) -> Ints:
        return np.flatnonzero(~np.isfinite(self.space).all(axis=1))

    def __str__(self) -> str:
        crs = None if len(self.lost) else self.crs
        return f"{self.features.layer.label}: {extent_text(self.features.xy, crs)}"

    def naming(self, vertex: int) -> dict[str, object]:
        """The `id`, `layer`, `x` and `y` of a message about this vertex."""
        layer, (x, y) = self.features.layer, self.features.xy[vertex]
        feature = layer.ids[self.features.vertices.owner[vertex]]
        return {"id": feature, "layer": layer.label, "x": x, "y": y}


def _check_missing_crs(layers: Sequence[Features], crs: str | None, progress: Progress) -> None:
    bare = ", ".join(each.layer.label for each in layers if each.crs is None)
    if bare and crs:
        warn_of_borrowed_crs(bare, crs, progress)
    elif bare:
        for each in layers:
            if each.local_unit:
                raise InputError(
                    tr("{layer} is on a local grid whose unit is not the metre: {unit}.").format(
                        layer=each.layer.label, unit=each.local_unit
                    ),
                    tr("Assign the layers a projected CRS in that unit, or scale them to metres."),
                )
        if not all(each.drawn_unit for each in layers):
            progress.warn(tr("No layer has a CRS, so their coordinates are taken as metres."))


def _check_gaps(
    site: Sequence[_Place], around: Sequence[_Place], reach: float, progress: Progress
) -> None:
    for place in [*site, *around]:
        for vertex in place.lost[:1]:
            raise InputError(
                tr(
                    "Feature {id} of {layer}, at x {x} and y {y}, is not a place in its CRS, "
                    "{crs}. Extents: {extents}."
                ).format(
                    **place.naming(vertex),
                    crs=crs_name(place.crs),
                    extents="; ".join(map(str, [*site, *around])),
                ),
                _misplaced_remedy(),
            )
    # Last first: of bases and sensors alone, the sensors are taken to be the ones astray.
    for place in [*reversed(site[1:] if len(site) == 2 else site), *around]:
        others = [each for each in site if each is not place]
        gap = box_gap(place.space, np.vstack([each.space for each in others])) if others else 0.0
        if gap > _SUSPECT_GAP:
            problem = tr("{layer} lies {gap} km from the other layers. Extents: {extents}.").format(
                layer=place.features.layer.label,
                gap=round(gap / 1000),
                extents="; ".join(map(str, [place, *others])),
            )
            if gap > _WRONG_GAP:
                raise InputError(problem, _misplaced_remedy())
            warning = f"{problem} {_misplaced_remedy()}"
            if place in around:
                progress.warn(warning)
            elif gap > reach:
                progress.warn(OutOfReach.at(gap, warning))


def box_gap(own: Floats, others: Floats) -> float:
    """The distance between the boxes around two sets of points."""
    apart = np.maximum(own.min(axis=0) - others.max(axis=0), others.min(axis=0) - own.max(axis=0))
    return float(np.linalg.norm(np.maximum(apart, 0)))


def _misplaced_remedy() -> str:
    return tr("Check the layer's CRS, and that longitude (x) and latitude (y) are not swapped.")


def _too_wide(site: Sequence[_Place]) -> LimitError:
    middle = np.median(np.vstack([place.space for place in site]), axis=0)
    reaches = [np.linalg.norm(place.space - middle, axis=1) for place in site]
    place, reach = max(zip(site, reaches), key=lambda pair: pair[1].max())
    return LimitError(
        tr(
            "Feature {id} of {layer}, at x {x} and y {y}, lies {gap} km from the middle of the "
            "site, too far to measure on one map. Extents: {extents}."
        ).format(
            **place.naming(int(reach.argmax())),
            gap=round(reach.max() / 1000),
            extents="; ".join(map(str, site)),
        ),
        tr("Correct or remove stray features, or plan regions of up to 1,000 km one at a time."),
    )


def _looks_like_degrees(xy: Floats) -> bool:
    return bool(np.all(np.abs(xy) <= 180) and 0 < np.ptp(xy, axis=0).max() < _DEGREES_SPAN)


def _object_to_degrees(first: Features, xy: Floats, crs: str | None, progress: Progress) -> None:
    problem = tr("The coordinates of {layer} look like degrees, not metres: {extent}.").format(
        layer=first.layer.label, extent=extent_text(xy)
    )
    remedy = tr("Assign the layers their CRS, such as EPSG:4326, with Assign projection.")
    if crs is None:
        raise InputError(problem, remedy)
    progress.warn(f"{problem} {remedy}")
