"""Takes mapped roofs and canopies out of a surface model, so that they do not count twice."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..support.arrays import Floats, Ints
from ..support.progress import Progress
from ..support.translation import tr
from .footprints import contains
from .ground import interpolate
from .repair import area_of
from .site import Footprints, Site, Terrain
from .vertices import Vertices

# A roof shows in any cell that it touches, and a map and a raster may be this many metres apart.
_HALF_DIAGONAL, _MISFIT = 0.71, 1.5
_RESOLVED = 4  # cells within a footprint, from which the raster shows its height
_NOISE = 2.0  # metres
_USUAL_ROOF = 15.0
_NEAR_OPEN_GROUND = 30.0
_MOST_TESTED = 2000


def on_bare_ground(site: Site, terrain: Terrain, progress: Progress) -> Site:
    """The site with the ground under its footprints drawn across from the open ground around them.

    An obstacle takes its height from the raster if it has none, or a clearly lower one.
    """
    obstacles, vegetation = site.obstacles, site.vegetation
    cover = _Cover.of([*obstacles.shapes, *vegetation.shapes], terrain, site.nodes.metres, progress)
    if not len(cover.cells):
        return site
    mapped = np.concatenate([obstacles.height, vegetation.height])
    is_wood = np.arange(len(mapped)) >= len(obstacles)
    # Far inside a wood, the ground may rise and fall unseen. Its edge shows how high it is.
    deep = is_wood[cover.owner] & (cover.to_open > max(_NEAR_OPEN_GROUND, 2 * cover.cell_size))
    typical, top, highest = (cover.rise_of_each(share, ~deep) for share in (0.5, 0.9, 1.0))
    most = np.fmax(np.where(np.isinf(mapped), _USUAL_ROOF, mapped), highest)
    canopy = np.where(np.isnan(typical), most, typical)[cover.owner]
    cut = np.where(deep | np.isnan(cover.rise), canopy, np.minimum(cover.rise, most[cover.owner]))
    heights = terrain.heights.copy()
    order = np.argsort(cut, kind="stable")  # where footprints overlap, the last counts
    heights.flat[cover.cells[order]] = (heights.flat[cover.cells] - cut)[order]
    heights.flags.writeable = False
    bare = replace(terrain, heights=heights)
    ground = interpolate(bare, site.nodes.metres)
    nodes = replace(site.nodes, ground=np.where(np.isnan(ground), site.nodes.ground, ground))
    obstacles = _with_roofs(obstacles, top[: len(obstacles)], progress)
    return replace(site, nodes=nodes, terrain=bare, obstacles=obstacles)


def _with_roofs(obstacles: Footprints, seen: Floats, progress: Progress) -> Footprints:
    taken = seen > np.where(np.isinf(obstacles.height), 0, obstacles.height) + _NOISE
    if taken.any():
        text = tr("Obstacles that take their height from the surface model: {count} of {total}.")
        progress.info(text.format(count=np.count_nonzero(taken), total=len(taken)))
    return replace(obstacles, height=np.where(taken, seen, obstacles.height))


def warn_of_surface(site: Site, terrain: Terrain, label: str, progress: Progress) -> None:
    """Warn if most obstacles, or most woods, stand out in what was given as bare ground."""
    for footprints in (site.obstacles, site.vegetation):
        # Neighbours in a layer mostly are neighbours on the ground, which keeps terraces whole.
        start = max(len(footprints) - _MOST_TESTED, 0) // 2
        shapes = footprints.shapes[start : start + _MOST_TESTED]
        cover = _Cover.of(shapes, terrain, site.nodes.metres, progress)
        # A wall is a step at the footprint's edge; a hill under it rises gently.
        at_edge = cover.to_open <= max(3 * cover.cell_size, 2 * _MISFIT + cover.cell_size)
        rises = cover.rise_of_each(0.5, at_edge, least=1)
        rises = rises[np.isfinite(rises)]
        # A few footprints may stand on knolls, as far as the land has any.
        knoll = 0.4 * cover.cell_size if len(rises) < 20 else 0
        if knoll > _NOISE and len(rises) >= 3 and footprints is site.obstacles:
            knoll = min(knoll, 4 * _bumpiness(terrain.heights))
        least = max(_NOISE, knoll)
        if len(rises) and np.mean(rises > least) >= 0.5:
            progress.warn(
                tr(
                    "{layer} rises by about {rise} m at the mapped footprints, so it looks like a "
                    "surface model: roofs and trees count twice, and nodes are lifted on to them. "
                    "Set TERRAIN_KIND to 1."
                ).format(layer=label, rise=round(np.median(rises[rises > least])))
            )
            return


def _bumpiness(heights: Any) -> float:
    """How far a quarter of the cells lie off the line between those two cells to either side."""
    bumps = [
        np.abs(grid[:, 2:-2] - (grid[:, :-4] + grid[:, 4:]) / 2)
        for grid in (each[:: len(each) // 200 + 1] for each in (heights, heights.T))
    ]
    known = np.concatenate([each[np.isfinite(each)] for each in bumps])
    return float(np.quantile(known, 0.75)) if len(known) else np.inf


@dataclass(frozen=True, eq=False)
class _Cover:
    """A row for each cell under or beside each shape, its `owner`.

    `rise` is how far the cell stands above the line between the open cells to either side, and
    `to_open` is the distance to the nearest of those; NaN and infinite where there is none.
    """

    shape_count: int
    cell_size: float
    owner: Ints
    cells: Ints
    inner: Any
    rise: Floats
    to_open: Floats

    @classmethod
    def of(
        cls, shapes: Sequence[Any], terrain: Terrain, site: Floats, progress: Progress
    ) -> _Cover:
        moves = np.diff(terrain.to_cells(site[0] + np.array([[1, 0], [0, 0], [0, 1]])), axis=0)
        size = float(abs(np.linalg.det(moves)) ** -0.5)
        owner, cells, inner = _cells_of(
            shapes, terrain, max(_HALF_DIAGONAL, _MISFIT / size), progress
        )
        covered, back = np.unique(cells, return_inverse=True)
        level, to_open = _level_across(terrain.heights, covered)
        rise = np.maximum(terrain.heights.flat[covered] - level, 0)
        return cls(len(shapes), size, owner, cells, inner, rise[back], to_open[back] * size)

    def rise_of_each(self, share: float, among: Any, least: int = _RESOLVED) -> Floats:
        """That quantile of the rise within each shape; NaN if it has too few cells."""
        rows = np.flatnonzero(self.inner & among & np.isfinite(self.rise))
        rows = rows[np.lexsort((self.rise[rows], self.owner[rows]))]
        owners, starts, counts = np.unique(self.owner[rows], return_index=True, return_counts=True)
        rises = np.full(self.shape_count, np.nan)
        chosen = rows[starts + np.round(share * (counts - 1)).astype(np.int64)]
        rises[owners] = np.where(counts >= least, self.rise[chosen], np.nan)
        return rises


def _cells_of(
    shapes: Sequence[Any], terrain: Terrain, margin: float, progress: Progress
) -> tuple[Ints, Ints, Any]:
    """Each shape's cells within `margin` cells, as flat indexes, and whether they are inside it."""
    vertices = Vertices.of(shapes, progress.part(0, 0.1))
    places = terrain.to_cells(vertices.xy) if len(vertices.xy) else vertices.xy
    height, width = terrain.heights.shape
    bounds = vertices.bounds(places)
    low = np.maximum(np.ceil(bounds[:, :2] - margin), 0)
    high = np.minimum(np.floor(bounds[:, 2:] + margin), (width - 1, height - 1))
    rows = np.flatnonzero(np.all(low <= high, axis=1))
    found = [(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0, bool))]
    for row, shape in zip(rows, vertices.shapes_at(places, rows, progress.part(0.1, 1))):
        across, down = np.meshgrid(*map(np.arange, low[row], high[row] + 1))
        centres = np.column_stack([across.ravel(), down.ravel()])
        centres = centres[contains(shape.buffer(margin, 2), centres)]
        area = area_of(shape)
        inner = np.zeros(len(centres), bool) if area.is_empty else contains(area, centres)
        cells = centres[:, 1].astype(np.int64) * width + centres[:, 0].astype(np.int64)
        found.append((np.full(len(cells), row, dtype=np.int64), cells, inner))
    owner, cells, inner = map(np.concatenate, zip(*found))
    return owner, cells, inner


def _level_across(heights: Any, covered: Ints) -> tuple[Floats, Floats]:
    """For sorted flat indexes: the level between the open cells in their row and in their column.

    The shorter span weighs more. Also gives the cells to the nearest open one.
    """
    rows, columns = np.divmod(covered, heights.shape[1])
    total, weight = np.zeros(len(covered)), np.zeros(len(covered))
    nearest = np.full(len(covered), np.inf)
    for grid, line, place in ((heights, rows, columns), (heights.T, columns, rows)):
        order = np.lexsort((place, line))
        line, place = line[order], place[order]
        starts = (np.diff(place, prepend=-2) != 1) | (np.diff(line, prepend=-1) != 0)
        run = np.cumsum(starts) - 1
        before = place[starts][run] - 1
        after = before + np.bincount(run)[run] + 1
        ends = np.array([before, after])
        on_grid = (ends >= 0) & (ends < grid.shape[1])
        levels = np.where(on_grid, grid[line, ends * on_grid], np.nan)
        distances = np.where(np.isnan(levels), np.inf, np.abs(ends - place))
        # With open ground on one side only, its level is a last resort.
        shares = np.where(np.isnan(levels).any(axis=0), 1e-6, 1) / distances
        total[order] += (shares * np.nan_to_num(levels)).sum(axis=0)
        weight[order] += shares.sum(axis=0)
        nearest[order] = np.minimum(nearest[order], distances.min(axis=0))
    return total / np.where(weight > 0, weight, np.nan), nearest
