"""From an area and a `Layout` to candidate sites."""

from __future__ import annotations

import os
from typing import Any

import geopandas
import numpy as np
from shapely.ops import unary_union

from ...support.arrays import Floats
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ..defaults import TerrainKind, TerrainUnit
from ..drawings import in_site_units
from ..features import Features, read_outlines
from ..footprints import shapes_near
from ..ground import interpolate
from ..locate import Locator, locate
from ..raster import Raster, opened
from ..repair import area_of
from ..terrain import TerrainReader, check_terrain_settings
from . import patterns
from .layout import Layout, Pattern
from .open_ground import OpenGround
from .outline import with_true_edges
from .summits import high_points

_DEFAULT = Layout()


def candidate_sites(
    area: Any,
    layout: Layout = _DEFAULT,
    obstacles: Any = None,
    terrain: str | os.PathLike[str] | Raster | None = None,
    *,
    terrain_unit: int = TerrainUnit.AS_STATED,
    progress: Progress | None = None,
    terrain_kind: int = TerrainKind.BARE_GROUND,
    water_level: float | None = None,
) -> Any:
    """A GeoDataFrame of points in the CRS of `area`, none inside an obstacle or on water.

    `area` holds polygons, or lines to go along. The columns are `name` and, for high points,
    `ground` in metres.
    """
    progress = progress or Progress()
    check_terrain_settings(terrain is not None, terrain_unit, terrain_kind, water_level, progress)
    outline = read_outlines("AREA", area, progress.part(0, 0.05))
    blocking = []
    if obstacles is not None:
        blocking.append(read_outlines("OBSTACLES", obstacles, progress.part(0.05, 0.2)))
    _require_layers(layout.pattern, outline, bool(blocking), terrain is not None)
    seeks_summits = layout.pattern is Pattern.HIGH_POINTS
    with opened(terrain if seeks_summits or water_level is not None else None) as raster:
        crs = raster.crs if raster else None
        outline, *blocking = filter(None, in_site_units([outline, *blocking], crs, progress))
        locator = locate([outline], blocking, crs, progress)
        outline = with_true_edges(outline, locator.frame, progress.part(0.2, 0.25))
        ground = _open_ground(outline, blocking, locator, layout.pattern, progress.part(0.25, 0.5))
        if not seeks_summits:
            points = _on_the_level(ground, layout, progress.part(0.5, 0.7 if raster else 1))
            levels = np.full(len(points), np.nan)
        if raster:
            extent, reading = locator.metres(outline), progress.part(0.7, 0.8)
            reader = TerrainReader(
                raster, terrain_unit, locator.frame, extent, reading, terrain_kind, water_level
            )
            if seeks_summits:
                points, levels = high_points(reader, ground, layout, progress.part(0.8, 1))
            elif len(points):
                dry = ~reader.is_water(interpolate(reader.read(reader.window(margin=2)), points))
                points, levels = points[dry], levels[dry]
    if not len(points):
        raise InputError(
            tr("No site fits in {layer}.").format(layer=outline.layer.label),
            tr("Try a smaller SPACING or another PATTERN, and check where the obstacles are."),
        )
    progress.info(tr("Candidate sites made: {count}.").format(count=len(points)))
    names = [f"site {number}" for number in range(1, len(points) + 1)]
    placed = geopandas.points_from_xy(*locator.frame.from_metres(points).T, crs=locator.frame.crs)
    return geopandas.GeoDataFrame({"name": names, "ground": levels}, geometry=placed)


def _require_layers(pattern: Pattern, outline: Features, obstacles: bool, terrain: bool) -> None:
    if not len(outline.xy):
        raise InputError(
            tr("{layer} has no features.").format(layer=outline.layer.label),
            tr("Add at least one, and check the layer's filter and selection."),
        )
    for needy, setting, given in (
        (Pattern.OBSTACLE_CORNERS, "OBSTACLES", obstacles),
        (Pattern.HIGH_POINTS, "TERRAIN", terrain),
    ):
        if pattern is needy and not given:
            raise InputError(
                tr("No layer was given for {setting}.").format(setting=setting),
                tr("Choose one, or another PATTERN."),
            )


def _open_ground(
    outline: Features,
    blocking: list[Features],
    locator: Locator,
    pattern: Pattern,
    progress: Progress,
) -> OpenGround:
    extent = locator.metres(outline)
    shapes, _, _ = shapes_near(outline, locator, extent, progress.part(0, 0.2))
    area = None
    if pattern is not Pattern.ALONG_LINES:
        area = unary_union([area_of(shape) for shape in shapes])
        if area.is_empty:
            raise InputError(
                tr("{layer} holds no polygons.").format(layer=outline.layer.label),
                tr("Choose polygons, or the PATTERN 2, along lines."),
            )
    walls: list[Any] = []
    bounds = np.empty((0, 4))
    if blocking:
        walls, _, bounds = shapes_near(blocking[0], locator, extent, progress.part(0.2, 1))
    return OpenGround(shapes, area, walls, bounds, progress.part(1, 1))


def _on_the_level(ground: OpenGround, layout: Layout, progress: Progress) -> Floats:
    if layout.pattern is Pattern.GRID:
        return patterns.grid(ground, layout.spacing, progress)
    if layout.pattern is Pattern.RANDOM:
        return patterns.random_sites(ground, layout, progress)
    if layout.pattern is Pattern.ALONG_LINES:
        return patterns.along_lines(ground, layout.spacing, progress)
    return patterns.obstacle_corners(ground, progress)
