"""Cutting what each server can reach into sectors of about equal work, each complete in itself."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...network.frame import Frame
from ...paths.ragged import spread
from ...paths.scene import Scene
from ...paths.surroundings import UNMAPPED
from ...paths.sweep.surface import LocalCells
from ...site.site import LandCover, Terrain
from ...support.arrays import Bools, Floats, Ints
from .grid import CellGrid

_CELLS_A_SECTOR = 150_000
_POINTS_A_FAN = 1_000_000
_CELLS_AMONG_FOOTPRINTS = 12_000
# Past so many of the terrain's cells, a path costs less in a sweep than on its own.
_LONGEST_TRACED = 12


@dataclass(frozen=True, eq=False)
class Sector:
    """The cells between two `headings` from the one antenna of `scene`, out to `radius` metres.

    They are those from `starts` up to `stops` in the grid's `rows`, if `wanted` has them; that
    begins at the first row and the least start. It answers for those whose distance is above the
    first of `ring` and at most the second. `standing` has the relief's cells with its voids filled.
    With `rays`, the ground is swept along so many. `done` is the share of all the work that is done
    with it.
    """

    server: int
    scene: Scene
    standing: Any
    land_cover: LandCover | None
    frame: Frame
    grid: CellGrid
    headings: tuple[float, float]
    radius: float
    ring: tuple[float, float]
    rows: Ints
    starts: Ints
    stops: Ints
    wanted: Bools | None
    rays: int
    done: float = 0.0

    def cells(self) -> tuple[Ints, Ints]:
        """Their rows and columns."""
        run, column = spread(self.starts, self.stops)
        if self.wanted is not None:
            kept = np.flatnonzero(self.wanted[run, column - self.starts.min()])
            run, column = run.take(kept), column.take(kept)
        return self.rows.take(run), column


@dataclass(frozen=True, eq=False)
class Sectors:
    """`scene` has the servers, `reach` is by their row, and `wanted` marks the area's cells."""

    scene: Scene
    standing: Terrain | None
    land_cover: LandCover | None
    frame: Frame
    grid: CellGrid
    reach: Floats
    wanted: Bools | None

    def __iter__(self) -> Iterator[Sector]:
        antennas, grid = self.scene.antennas, self.grid
        box = grid.centres(np.array([grid.rows - 1, 0]), np.array([0, grid.columns - 1]))
        for done, antenna in enumerate(np.argsort(antennas.row).tolist()):
            xy, reach = antennas.xy[antenna], self.reach[antennas.row[antenna]]
            reach = min(reach, float(np.hypot(*np.abs(box - xy).max(axis=0))) + grid.size)
            if np.hypot(*(np.clip(xy, *box) - xy)) > reach:
                continue
            near = _LONGEST_TRACED * self._step
            rings = [((-1, near), min(near + grid.size, reach)), ((near, math.inf), reach)]
            parts = [
                (ring, far, side, *angles)
                for ring, far in (rings if reach > near else [((-1, math.inf), reach)])
                for edges in [np.linspace(0, np.pi, self._count(far) + 1).tolist()]
                for side in (1, -1)
                for angles in zip(edges, edges[1:])
            ]
            for at, part in enumerate(parts, 1):
                if sector := self._sector(antenna, *part):
                    yield replace(sector, done=(done + at / len(parts)) / len(antennas))

    @property
    def _step(self) -> float:
        """About the metres across a cell of the relief."""
        relief = self.scene.relief
        return math.sqrt(2) / relief.cells_a_metre if relief else math.inf

    @property
    def _ray_spacing(self) -> float:
        return max(self._step, self.grid.size / 2)

    def _count(self, reach: float) -> int:
        """The sectors in a half of the circle."""
        scene, half = self.scene, math.pi * reach**2 / 2
        is_mapped = len(scene.obstacles.parts) or len(scene.vegetation.parts)
        cells = _CELLS_AMONG_FOOTPRINTS if is_mapped else _CELLS_A_SECTOR
        points = 2 * half / self._step / self._ray_spacing
        return math.ceil(max(half / self.grid.size**2 / cells, points / _POINTS_A_FAN, 1))

    def _sector(
        self,
        antenna: int,
        ring: tuple[float, float],
        reach: float,
        side: int,
        first: float,
        last: float,
    ) -> Sector | None:
        """To the north of the antenna for the `side` 1. The angles are from the east."""
        grid, scene, xy = self.grid, self.scene, self.scene.antennas.xy[antenna]
        rows, starts, stops = _runs(grid, xy, reach, side, first, last)
        if not len(rows):
            return None
        wanted = self.wanted
        if wanted is not None:
            wanted = wanted[rows[0] : rows[-1] + 1, starts.min() : stops.max()]
            if not wanted.any():
                return None
        ends = grid.centres(np.tile(rows, 2), np.concatenate([starts, stops - 1]))
        ends = ends[np.tile(stops > starts, 2)]
        radius, outline = float(np.hypot(*(ends - xy).T).max()), np.vstack([xy, ends])
        headings = side * first, side * last
        swept = ring[0] > 0
        fan = _fan_points(xy, headings, radius)
        relief, standing = scene.relief, None
        if relief is not None and self.standing is not None:
            relief = relief.around(outline)
            (left, top), (height, width) = relief.corner.astype(np.int64), relief.heights.shape
            standing = self.standing.heights[top : top + height, left : left + width]
            cell = relief.cells(xy[None])[0]
            swept &= (
                min(height, width) > 1
                and (np.abs(2 * cell + 1 - (width, height)) <= (width, height)).all()
            )
            if swept:
                cells = LocalCells.fitted(relief.cells, xy, fan)
                relief = replace(relief, to_cells=cells, corner=np.zeros(2))
        margin = max(scene.margin, UNMAPPED if scene.surroundings else 0)
        part = replace(
            scene.only(np.array([antenna])),
            obstacles=scene.obstacles.around(outline, margin),
            vegetation=scene.vegetation.around(outline, margin),
            relief=relief,
        )
        cover = self.land_cover and _cover_around(self.land_cover, xy, fan)
        rays = (
            math.ceil(4 * math.tan((last - first) / 4) * radius / self._ray_spacing) + 2
            if swept
            else 0
        )
        server = int(scene.antennas.row[antenna])
        land = standing, cover, self.frame, grid
        return Sector(
            server, part, *land, headings, radius, ring, rows, starts, stops, wanted, rays
        )


def _runs(
    grid: CellGrid, xy: Floats, reach: float, side: int, first: float, last: float
) -> tuple[Ints, Ints, Ints]:
    """Consecutive rows, and the columns of each. Neighbouring sectors share no cell."""
    (row,), (column,) = grid.places(xy[None])
    radius = reach / grid.size + 1e-6
    span = (row - radius, math.floor(row)) if side > 0 else (math.floor(row) + 1, row + radius)
    rows = np.arange(
        max(math.ceil(span[0]), 0), min(math.floor(span[1]) + 1, grid.rows), dtype=np.int64
    )
    apart = np.maximum(np.abs(rows - row), 1e-9)
    chord = np.sqrt(np.maximum(radius**2 - apart**2, 0))
    starts, stops = (
        np.ceil(column + np.clip(apart * _cotangent(angle), -chord, chord))
        .clip(0, grid.columns)
        .astype(np.int64)
        for angle in (last, first)
    )
    filled = np.flatnonzero(stops > starts)
    kept = slice(filled[0], filled[-1] + 1) if len(filled) else slice(0)
    return rows[kept], starts[kept], stops[kept]


def _cotangent(angle: float) -> float:
    return math.inf if angle == 0 else -math.inf if angle == math.pi else 1 / math.tan(angle)


def _fan_points(xy: Floats, headings: tuple[float, float], radius: float) -> Floats:
    angles = np.linspace(*headings, 9)
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    return np.vstack([xy + max(radius, 1) * share * ways for share in (0.35, 0.7, 1)])


def _cover_around(cover: LandCover, xy: Floats, fan: Floats) -> LandCover:
    cells = LocalCells.fitted(cover.to_cells, xy, fan)
    places = cells(np.vstack([xy, fan]))
    margin, size = 2 + 0.05 * np.ptp(places, axis=0).max(), cover.classes.shape[::-1]
    left, top = np.clip(places.min(axis=0) - margin, 0, size).astype(np.int64)
    right, bottom = np.clip(places.max(axis=0) + margin + 1, 0, size).astype(np.int64)
    window = cover.classes[top:bottom, left:right]
    return LandCover(window, replace(cells, cell=cells.cell - (left, top)))
