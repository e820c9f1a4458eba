"""From a user's layers to a `Site`. QGIS and Python both come this way."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..network.nodes import Nodes, Role
from ..reading.quantities import DECIBELS, LENGTH
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import WarningLog
from . import defaults
from .attributes import Attributes
from .drawings import in_site_units
from .features import Features, read_outlines, read_points
from .footprints import lie_inside, shapes_near
from .ground import ground_under, interpolate
from .heights import warn_of_altitudes, warn_of_flat, warn_of_unused_fields
from .land_cover import read_land_cover
from .locate import Locator, locate
from .masts import read_masts, with_masts
from .prices import with_prices
from .radios import with_radios
from .raster import Raster, opened
from .site import ON_OUTLINE, Footprints, Site
from .surface import on_bare_ground, warn_of_surface
from .terrain import TerrainReader, check_terrain_settings


def build_site(
    sensors: Any,
    bases: Any,
    candidates: Any = None,
    installed: Any = None,
    obstacles: Any = None,
    terrain: str | os.PathLike[str] | Raster | None = None,
    *,
    vegetation: Any = None,
    sensor_height: Any = None,
    candidate_height: Any = None,
    installed_height: Any = None,
    base_height: Any = None,
    candidate_cost: Any = None,
    sensor_forwards: Any = None,
    sensor_name: Any = None,
    candidate_name: Any = None,
    installed_name: Any = None,
    base_name: Any = None,
    obstacle_height: Any = None,
    wall_loss: Any = None,
    vegetation_height: Any = None,
    terrain_unit: int = defaults.TerrainUnit.AS_STATED,
    progress: Progress | None = None,
    land_cover: str | os.PathLike[str] | Raster | None = None,
    sensor_gain: Any = None,
    relay_gain: Any = None,
    base_gain: Any = None,
    sensor_power: Any = None,
    relay_power: Any = None,
    base_power: Any = None,
    terrain_kind: int = defaults.TerrainKind.BARE_GROUND,
    water_level: float | None = None,
    table_crs: Any = None,
    reach: float = 0.0,
    any_roles: bool = False,
    including: Any = (),
    base_cost: Any = None,
    masts: Any = None,
    sensor_value: Any = None,
    sensor_capacity: Any = None,
    relay_capacity: Any = None,
    base_capacity: Any = None,
) -> Site:
    """A site from GeoDataFrames or files, each in any CRS, and the path of an elevation raster.

    Each height (metres above the ground), cost, name, loss (dB) and `sensor_forwards` is a
    constant, the name of a column or a sequence with a value a feature; None takes the default.
    Text such as "12 m", "12,5" or "40 ft" is understood. A constant name suits a single feature.
    So are values, capacities, gains (dBi) and powers (dBm). Those of relays are read on
    `candidates` and `installed`: a column need be in only one, and a sequence runs through both in
    turn. A base that costs more than 0 is a base site. `masts` is text such as "0: 0; 5: 200", or a
    mapping of metres added to cost added: each site for sale becomes a node for each option.

    Nodes are numbered from 0: bases, sensors, candidates, installed relays, each in row order.
    Their `source_id` is the index where that holds whole numbers, else the row number.

    `table_crs` is that of tables with x and y. Layers within a link's `reach` of each other, in
    metres, raise no doubt however far apart they are. With `any_roles`, one layer of nodes is
    enough, whichever it is. The land is read between the nodes and any points `including`, which
    are in the nodes' metres.
    """
    progress = WarningLog(progress)
    check_terrain_settings(terrain is not None, terrain_unit, terrain_kind, water_level, progress)
    options = read_masts(masts)
    tables = [bases, sensors, candidates, installed]
    points = _point_layers(tables, table_crs, any_roles, progress.part(0, 0.2))
    blocking = _outlines("OBSTACLES", obstacles, progress.part(0.2, 0.4))
    growing = _outlines("VEGETATION", vegetation, progress.part(0.4, 0.45))
    heights = [base_height, sensor_height, candidate_height, installed_height]
    names = [base_name, sensor_name, candidate_name, installed_name]
    with opened(terrain) as raster:
        crs, label = (raster.crs, raster.label) if raster else (None, "")
        *placed, blocking, growing = in_site_units(
            [*points.values(), blocking, growing], crs, progress
        )
        points = {role: each for role, each in zip(points, placed) if each}
        around = [each for each in (blocking, growing) if each]
        locator = locate(list(points.values()), around, crs, progress, reach)
        nodes = _nodes(points, locator, heights, names, candidate_cost, sensor_forwards, progress)
        site, extent = Site(nodes), np.vstack([nodes.metres, np.reshape(including, (-1, 2))])
        if raster:
            reading = progress.part(0.45, 0.6)
            reader = TerrainReader(
                raster,
                terrain_unit,
                locator.frame,
                extent,
                reading,
                terrain_kind,
                water_level,
            )
            surface, ground = ground_under(reader, nodes, progress)
            reader.check(surface)
            site = Site(replace(nodes, ground=ground), terrain=surface)
    _check_antennas(site, points, heights, progress)
    usual = [
        (f"{r.name}_HEIGHT", heights[r], defaults.ANTENNA_HEIGHT[r], points[r]) for r in points
    ]
    # A surface model knows the roofs.
    if blocking and not (site.terrain and terrain_kind == defaults.TerrainKind.SURFACE):
        usual.append(("OBSTACLE_HEIGHT", obstacle_height, math.inf, blocking))
    if growing:
        usual.append(("VEGETATION_HEIGHT", vegetation_height, defaults.VEGETATION_HEIGHT, growing))
    warn_of_unused_fields(usual, progress)
    gains, powers = (base_gain, sensor_gain, relay_gain), (base_power, sensor_power, relay_power)
    capacities = base_capacity, sensor_capacity, relay_capacity
    site = replace(site, nodes=with_radios(site.nodes, points, gains, powers, capacities, progress))
    site = replace(site, nodes=with_prices(site.nodes, points, base_cost, sensor_value, progress))
    with opened(land_cover, "LAND_COVER") as raster:
        if raster:
            cover = read_land_cover(raster, locator.frame, extent, progress)
            site = replace(site, land_cover=cover)
    if blocking:
        part = progress.part(0.6, 0.95)
        site = _with_obstacles(site, blocking, locator, extent, obstacle_height, wall_loss, part)
    if growing:
        site = _with_vegetation(
            site, growing, locator, extent, vegetation_height, progress.part(0.95, 1)
        )
    if site.terrain and terrain_kind == defaults.TerrainKind.SURFACE:
        site = on_bare_ground(site, site.terrain, progress.part(1, 1))
    elif site.terrain and terrain_kind == defaults.TerrainKind.BARE_GROUND:
        warn_of_surface(site, site.terrain, label, progress.part(1, 1))
    site = replace(site, nodes=with_masts(site.nodes, options, progress))
    site = _with_indoor_nodes(site, progress.part(1, 1))
    progress.report(1)
    return replace(site, warnings=progress.doubts)


def _point_layers(
    tables: list[Any], table_crs: Any, any_roles: bool, progress: Progress
) -> dict[Role, Features]:
    """The layers that hold any point, from a table or None for each role."""
    layers = {}
    for role, table in zip(Role, tables):
        label = defaults.LAYER_OF_ROLE[role]
        if table is not None:
            features = read_points(label, table, progress.part(role / 4, (role + 1) / 4), table_crs)
            label = features.layer.label
            if len(features.xy):
                text = tr("Nodes from {layer}: {count}.")
                progress.info(text.format(layer=label, count=len(features.xy)))
                layers[role] = features
                continue
        if role in (Role.BASE, Role.SENSOR) and not any_roles:
            problem = (
                tr("There is no base station: {layer} holds no points.")
                if role is Role.BASE
                else tr("There are no sensors: {layer} holds no points.")
            )
            raise InputError(
                problem.format(layer=label),
                tr("Add at least one, and check the layer's filter and selection."),
            )
        if table is not None:
            progress.warn(tr("{layer} has no features.").format(layer=label))
    return layers


def _outlines(setting: str, table: Any, progress: Progress) -> Features | None:
    return None if table is None else read_outlines(setting, table, progress)


def _nodes(
    layers: Mapping[Role, Features],
    locator: Locator,
    heights: list[Any],
    names: list[Any],
    cost: Any,
    forwards: Any,
    progress: Progress,
) -> Nodes:
    groups = []
    for role, features in layers.items():
        progress.check()
        rows = features.vertices.owner
        read = Attributes(features.layer, rows, progress)
        usual = defaults.ANTENNA_HEIGHT[role]
        group: dict[str, Any] = {
            "roles": np.full(len(rows), int(role)),
            "source_id": features.layer.ids[rows],
            "xy": locator.xy(features),
            "name": read.names(f"{role.name}_NAME", names[role], role.label),
            "height": read.antenna_heights(f"{role.name}_HEIGHT", heights[role], usual),
            "ground": np.zeros(len(rows)),
            "cost": np.zeros(len(rows)),
            "forwards": np.ones(len(rows)),
        }
        if role is Role.CANDIDATE:
            group["cost"] = read.costs("CANDIDATE_COST", cost, defaults.CANDIDATE_COST)
        if role is Role.SENSOR:
            group["forwards"] = read.flags("SENSOR_FORWARDS", forwards, defaults.SENSOR_FORWARDS)
        groups.append(group)
    columns = {key: np.concatenate([group[key] for group in groups]) for key in groups[0]}
    frame = locator.frame
    return Nodes.of(**columns, metres=frame.to_metres(columns["xy"]), crs=frame.crs)


def _check_antennas(
    site: Site, layers: Mapping[Role, Features], given: list[Any], progress: Progress
) -> None:
    nodes = site.nodes
    ground = nodes.ground if site.terrain else np.full(len(nodes), np.nan)
    for role, features in layers.items():
        own, setting = nodes.having(role), f"{role.name}_HEIGHT"
        warn_of_altitudes(
            setting, given[role], features.layer, nodes.height[own], ground[own], progress
        )


def _with_obstacles(
    site: Site,
    features: Features,
    locator: Locator,
    extent: Floats,
    height: Any,
    loss: Any,
    progress: Progress,
) -> Site:
    metres = site.nodes.metres
    shapes, rows, bounds = shapes_near(features, locator, extent, progress.part(0, 0.8))
    read = Attributes(features.layer, rows, progress)
    opaque, solid = tr("They cannot be seen over."), tr("No signal passes through them.")
    heights = read.mapped("OBSTACLE_HEIGHT", height, LENGTH, math.inf, opaque)
    losses = read.mapped("WALL_LOSS", loss, DECIBELS, math.nan, solid)
    ground = np.full(len(rows), np.nan)
    if site.terrain and len(rows):
        ground = interpolate(site.terrain, (bounds[:, :2] + bounds[:, 2:]) / 2)
    warn_of_altitudes("OBSTACLE_HEIGHT", height, features.layer, heights, ground, progress)
    warn_of_flat("OBSTACLE_HEIGHT", features.layer, rows, heights, progress)
    inside = lie_inside(metres, shapes, bounds, progress.part(0.8, 1), ON_OUTLINE)
    obstacles = Footprints(tuple(shapes), heights, losses)
    return replace(site, nodes=replace(site.nodes, inside=inside), obstacles=obstacles)


def _with_indoor_nodes(site: Site, progress: Progress) -> Site:
    """Of the nodes within a footprint, those above its roof are outdoors."""
    nodes, obstacles = site.nodes, site.obstacles
    inside = nodes.inside.copy()
    high = np.flatnonzero(inside & (nodes.height > obstacles.height.min(initial=math.inf)))
    if len(high):
        bounds = np.array([shape.bounds for shape in obstacles.shapes])
        levels = nodes.height[high], obstacles.height
        inside[high] = lie_inside(
            nodes.metres[high], obstacles.shapes, bounds, progress, ON_OUTLINE, levels
        )
    if inside.any():
        progress.info(
            tr(
                "{count} of {total} nodes are inside an obstacle, which does not block their own "
                "links. They are marked in the field 'inside'."
            ).format(count=int(inside.sum()), total=len(inside))
        )
    return replace(site, nodes=replace(nodes, inside=inside))


def _with_vegetation(
    site: Site,
    features: Features,
    locator: Locator,
    extent: Floats,
    height: Any,
    progress: Progress,
) -> Site:
    shapes, rows, _ = shapes_near(features, locator, extent, progress)
    usual = defaults.VEGETATION_HEIGHT
    heights = Attributes(features.layer, rows, progress).mapped(
        "VEGETATION_HEIGHT", height, LENGTH, usual
    )
    no_walls = np.full(len(rows), math.nan)
    return replace(site, vegetation=Footprints(tuple(shapes), heights, no_walls))
