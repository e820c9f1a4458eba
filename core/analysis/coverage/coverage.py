"""From a built network and its site's layers to a coverage map."""

from __future__ import annotations

from concurrent.futures import Executor
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ...network.bought import bought_rows
from ...network.network import Links, Network
from ...network.nodes import Nodes
from ...placement.design import Design
from ...radio.model import LinkModel, LinkRule
from ...radio.scene import scene_for
from ...radio.settings import warn_of_settings
from ...site.raster import opened
from ...site.site import Site
from ...support.arrays import Floats
from ...support.errors import InputError
from ...support.executors import results_in_order
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import WarningLog
from ...support.wording import number
from .grid import CellGrid, check_cell_size, size_for
from .hearing import hear
from .land import Extent, without_voids
from .reach import reaches
from .result import Coverage
from .sectors import Sectors
from .servers import Probe, Servers
from .tally import Tally

_DEFAULT = LinkModel()
_SECONDS = 5.0
# A picture has no use for more cells in the area, or in its box.
_ENOUGH_CELLS, _MOST_CELLS = 500_000, 4_000_000
_FEW_CELLS = 100
# About the microseconds that a path takes in the open, and more for each footprint on it.
_SIGHT_COST, _BUDGET_COST = (1.5, 1.5), (4.0, 6.0)


def coverage(
    network: Network | Nodes,
    model: LinkModel = _DEFAULT,
    relays: ArrayLike = (),
    *,
    new_bases: ArrayLike = (),
    max_hops: int = Design.max_hops,
    shared_error: float = Design.shared_error,
    area: Any = None,
    cell_size: float | None = None,
    sensor_height: Any = None,
    sensor_gain: Any = None,
    sensor_power: Any = None,
    seconds: float = _SECONDS,
    progress: Progress | None = None,
    executor: Executor | None = None,
    **layers: Any,
) -> Coverage:
    """Where one more sensor would be heard by a node that has a hop to spare.

    `relays` and `new_bases` are the rows of the nodes that are bought. Given only `Nodes`, hops are
    not counted. `layers` are the arguments of `build_site` but for those of its nodes. Without the
    polygons of an `area`, the map has all within reach; without a `cell_size` in metres, one that
    takes about so many `seconds`. The map is the same on any `executor`.
    """
    progress = WarningLog(progress, getattr(network, "warnings", ()))
    design = Design(max_hops=max_hops, shared_error=shared_error)
    probe = Probe.of(sensor_height, sensor_gain, sensor_power)
    bought = bought_rows(
        network.nodes if isinstance(network, Network) else network, relays, new_bases
    )
    servers = Servers.of(network, bought, design.max_hops, progress)
    nodes = servers.nodes.take(servers.rows)
    reach = reaches(nodes, probe, model, layers)
    with opened(layers.get("terrain")) as raster:
        extent = Extent.of(nodes, reach, area, raster, progress.part(0, 0.02))
        if cell_size is not None:
            check_cell_size(cell_size, extent.box)
        site = extent.read(nodes, reach, {**layers, "terrain": raster}, progress.part(0.02, 0.1))
    _warn_of_settings(site, model, probe, progress)
    if isinstance(network, Network):
        _warn_of_another_model(network.links, model, progress)
    if cell_size is None:
        cell_size = _quick_size(extent, site, reach, model, seconds)
        text = tr("CELL_SIZE was left empty, so the cells are {size} m wide.")
        progress.info(text.format(size=number(cell_size)))
    grid = CellGrid.over(extent.box, float(cell_size))
    wanted = None if extent.area is None else grid.inside(extent.area)
    if wanted is not None and not wanted.any():
        raise InputError(
            tr("No cell of {size} m has its centre in AREA.").format(size=number(grid.size)),
            tr("Give a smaller CELL_SIZE, or a wider AREA."),
        )
    if wanted is not None and (count := np.count_nonzero(wanted)) < _FEW_CELLS:
        text = tr(
            "Only {count} cells of {size} m stand for AREA, so its shares and areas are rough. "
            "Give a smaller CELL_SIZE."
        )
        progress.warn(text.format(count=count, size=number(grid.size)))
    scene = scene_for(site, model, progress.part(0.1, 0.12))
    standing = site.terrain and without_voids(site.terrain)
    sectors = Sectors(scene, standing, site.land_cover, extent.frame, grid, reach, wanted)
    tally, hearing = Tally(servers, grid, wanted, design.shared_error), progress.part(0.12, 0.95)
    work = partial(hear, model=model, probe=probe)
    with closing(results_in_order(work, sectors, executor, progress)) as results:
        for sector, (heard, unknown) in results:
            tally.add(sector, heard, unknown)
            hearing.report(sector.done)
    has_margin = model.link_model is not LinkRule.LINE_OF_SIGHT
    bands = tally.bands(has_margin, progress.part(0.95, 1))
    tally.warn(progress)
    progress.report(1)
    where, who = (tally.wanted, grid, extent.frame, extent.area), (servers, probe, model, site)
    return Coverage(*bands, *where, *who, progress.doubts)


def _warn_of_settings(site: Site, model: LinkModel, probe: Probe, progress: Progress) -> None:
    """Gains and powers count as settings only if they were given here, not in NODES."""
    gain, power = (np.full(len(site.nodes), each) for each in (probe.gain, probe.power))
    nodes = replace(site.nodes, gain_dbi=gain, tx_dbm=power)
    warn_of_settings(replace(site, nodes=nodes), model, progress)


def _warn_of_another_model(links: Links, model: LinkModel, progress: Progress) -> None:
    """As far as predicted links show it. A table without chances may be the user's own."""
    predicted = ~links.measured
    if not links.has_chances or not predicted.any():
        return
    if model.link_model is LinkRule.LINE_OF_SIGHT:
        differs = np.isfinite(links.margin[predicted]) | (links.length[predicted] > model.reach + 1)
    else:
        differs = np.isnan(links.margin[predicted])
    if differs.any():
        progress.warn(
            tr(
                "FEASIBLE_LINKS were built with another LINK_MODEL or RANGE than this map. Give "
                "the plan's, unless the new sensor is meant to differ."
            )
        )


def _quick_size(
    extent: Extent, site: Site, reach: Floats, model: LinkModel, seconds: float
) -> float:
    """From a count of the paths on a coarse grid, never from a clock: a run can be repeated."""
    coarse = CellGrid.over(extent.box, size_for(extent.box, 10_000))
    cells = np.ones(coarse.shape, dtype=bool) if extent.area is None else coarse.inside(extent.area)
    points = coarse.centres(*np.nonzero(cells))
    surface = len(points) * coarse.size**2 if extent.area is None else extent.area.area
    if not len(points):
        points = np.array(extent.area.representative_point().coords)
    near = cKDTree(points).query_ball_point(site.nodes.metres, reach, return_length=True)
    reached = np.minimum((near + 1) / len(points) * surface, np.pi * reach**2)
    is_sight = model.link_model is LinkRule.LINE_OF_SIGHT
    open_cost, footprint_cost = _SIGHT_COST if is_sight else _BUDGET_COST
    shapes = [*site.obstacles.shapes, *(() if is_sight else site.vegetation.shapes)]
    sample = shapes[:: len(shapes) // 500 + 1]
    outline = sum(shape.length for shape in sample) * len(shapes) / max(len(sample), 1)
    spanned = np.ptp(np.vstack([extent.box, site.nodes.metres]), axis=0) + 1
    # A line crosses 2 / π outlines for each metre of them in a square metre, two to a footprint.
    crossed = outline / (spanned + 500).prod() / np.pi * np.minimum(reach, spanned.max() / 2)
    work = float((reached * (open_cost + footprint_cost * crossed)).sum()) / 1e6
    least = np.sqrt(max(work / seconds, surface / _ENOUGH_CELLS, 0.01))
    return size_for(extent.box, _MOST_CELLS, float(least))
