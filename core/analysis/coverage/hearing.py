"""Which of a sector's cells its server hears: the task that an executor runs.

A sensor is put in each cell, and its path is judged by the link model that judges any other.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...network.frame import on_globe, to_degrees
from ...paths.paths import Antennas, Paths, Radios
from ...paths.ragged import Table
from ...paths.relief import Relief
from ...paths.scene import IndexedScene, Scene
from ...paths.surroundings import Surroundings
from ...paths.sweep.fan import Fan
from ...paths.sweep.samples import SweptGround
from ...paths.sweep.surface import LocalCells, Surface
from ...paths.tiles import Tile
from ...radio.budget import LinkBudget
from ...radio.chance import Chances
from ...radio.judging import JUDGES
from ...radio.model import LinkModel, LinkRule
from ...site.ground import interpolate
from ...site.site import Terrain
from ...support.arrays import Bools, Floats, Ints
from .sectors import Sector
from .servers import Probe

_PLACES_AT_ONCE = 30_000
_SWEPT_AT_ONCE = 16_000


@dataclass(frozen=True, eq=False)
class Heard(Table):
    """Flat indexes of the grid, each with its link's chance and whether it crosses a gap.

    `strength` is the margin in dB, or under line of sight minus the length.
    """

    cell: Ints
    strength: Any
    chance: Any
    nodata: Bools


_NOTHING = Heard(*(np.empty(0, kind) for kind in (np.int64, np.float32, np.float32, bool)))


def hear(sector: Sector, model: LinkModel, probe: Probe) -> tuple[Heard, Ints]:
    """Also gives the cells that are off the terrain, and so cannot be judged."""
    fan, (row, column) = _fan(sector), sector.cells()
    cell = row * sector.grid.columns + column
    ground, tried = np.zeros(len(cell)), np.ones(len(cell), dtype=bool)
    screens = model.link_model is LinkRule.LINE_OF_SIGHT and _is_dense(sector, fan)
    for start in range(0, len(cell) if sector.scene.relief else 0, _PLACES_AT_ONCE):
        some = slice(start, start + _PLACES_AT_ONCE)
        ground[some], hidden = _stand(sector, fan, row[some], column[some], probe.height, screens)
        tried[some] = ~hidden
    known = ~np.isnan(ground)
    rows = np.flatnonzero(tried & known)
    xy = sector.grid.centres(row[rows], column[rows])
    length = np.sqrt(np.square(xy - sector.scene.antennas.xy).sum(axis=1))
    own = np.flatnonzero((length > sector.ring[0]) & (length <= sector.ring[1]))
    if not len(own):
        return _NOTHING, cell[~known]
    rows, farthest = rows.take(own), float(length.max())
    scene = _with_sensors(sector, xy.take(own, axis=0), ground[rows], cell[rows], model, probe)
    fan = fan and fan.out_to(farthest)
    found = [_judged(scene, fan, batch, model) for batch in _batches(scene, farthest, fan)]
    return Heard.join(found), cell[~known]


def _batches(scene: Scene, radius: float, fan: Fan | None) -> list[Ints]:
    sensors = np.arange(1, len(scene.antennas), dtype=np.int64)
    tile = Tile(replace(scene, relief=None) if fan else scene, np.empty(0, bool), radius, 1)
    size = min(tile.batch_size, _SWEPT_AT_ONCE) if fan else tile.batch_size
    return np.array_split(sensors, (len(sensors) - 1) // size + 1)


def _fan(sector: Sector) -> Fan | None:
    relief = sector.scene.relief
    if not sector.rays or relief is None or not isinstance(relief.to_cells, LocalCells):
        return None
    heights = relief.heights
    if (
        heights.dtype != np.float32
        or heights.strides[1] != heights.itemsize
        or heights.strides[0] < 0
    ):
        heights = np.ascontiguousarray(heights, dtype=np.float32)
    surface = Surface(**{**vars(relief), "heights": heights})
    top, step = float(sector.scene.antennas.top[0]), float(np.sqrt(2) / relief.cells_a_metre)
    return Fan(surface, relief.to_cells, top, sector.headings, sector.rays, step, sector.radius)


def _is_dense(sector: Sector, fan: Fan | None) -> bool:
    """Whether no notch in a ridge fits between two rays."""
    return (
        fan is not None and np.ptp(sector.headings) * sector.radius / sector.rays < 1.5 * fan.step
    )


def _stand(
    sector: Sector, fan: Fan | None, row: Ints, column: Ints, height: float, screens: bool
) -> tuple[Floats, Bools]:
    """The ground in these cells, and those in which the fan shows a sensor to be out of sight."""
    grid, relief, hidden = sector.grid, sector.scene.relief, np.zeros(len(row), dtype=bool)
    if fan is None or relief is None:
        return _ground(sector, relief, grid.centres(row, column)), hidden
    (top,), (left,) = grid.places(sector.scene.antennas.xy)
    x = (column.astype(np.float32) - float(left)) * grid.size
    y = (float(top) - row.astype(np.float32)) * grid.size
    across, down = (at + run + bow for at, run, bow in fan.cells.along(x, y))
    ground = fan.surface.at(across, down)
    rows, columns = relief.heights.shape
    doubtful = np.isnan(ground) | (np.minimum(across, down) < 0)
    doubtful |= (across > columns - 1) | (down > rows - 1)
    if doubtful.any():
        ground[doubtful] = _ground(sector, relief, grid.centres(row[doubtful], column[doubtful]))
    if screens:
        length = np.sqrt(x * x + y * y) + 1e-3
        hidden = fan.hides(fan.ray_to(x, y, length), length, ground + (height - fan.top))
    return ground, hidden


def _ground(sector: Sector, relief: Relief | None, xy: Floats) -> Floats:
    """As under a node; NaN off the terrain."""
    if relief is None:
        return np.zeros(len(xy))
    ground = interpolate(Terrain(relief.heights, relief.cells), xy)
    void = np.isnan(ground)
    if void.any():
        ground[void] = interpolate(Terrain(sector.standing, relief.cells), xy[void])
    return ground


def _with_sensors(
    sector: Sector, xy: Floats, ground: Floats, cell: Ints, model: LinkModel, probe: Probe
) -> Scene:
    """The sector's scene with a sensor at each point, whose `row` is its cell."""
    scene, sheet = sector.scene, model.data_sheet
    antennas = Antennas.join([scene.antennas, Antennas(cell, xy, ground, ground + probe.height)])
    gain = sheet.antenna_gain if np.isnan(probe.gain) else probe.gain
    power = sheet.tx_power if np.isnan(probe.power) else probe.power
    offset = np.zeros(len(xy))
    if model.calibration is not None and model.calibration.anchors and len(xy):
        frame, points = sector.frame, np.column_stack([xy, offset])
        if frame.crs is not None:
            points = on_globe(to_degrees(frame.from_metres(xy), frame.crs))
        offset = model.calibration.offsets(points)
    radios = Radios(np.full(len(xy), gain), np.full(len(xy), power), offset)
    surroundings = None
    if model.link_model is LinkRule.SURROUNDINGS:
        mapped = scene.obstacles, scene.vegetation
        surroundings = Surroundings.of(model.surroundings, sector.land_cover, antennas.xy, *mapped)
    radios = Radios.join([scene.radios, radios])
    return replace(scene, antennas=antennas, radios=radios, surroundings=surroundings)


def _judged(scene: Scene, fan: Fan | None, sensors: Ints, model: LinkModel) -> Heard:
    around, paths = _indexed(scene, sensors, fan)
    verdicts = JUDGES[model.link_model](around, model).judge(paths, explain=False)
    verdicts = verdicts.take(verdicts.feasible)
    if not len(verdicts):
        return _NOTHING
    if len(scene.obstacles.parts):
        # Among buildings, chances cost much for each antenna, so the unheard are left out first.
        around, paths = _indexed(around.scene, verdicts.second, fan)
    elif len(verdicts) < len(paths):
        paths = paths.take(verdicts.second - 1)
    judge = JUDGES[model.link_model](around, model)
    chance = judge.chance(paths, verdicts.loss, Chances(around, model))
    strength = (
        judge.allowed(paths) - verdicts.loss if isinstance(judge, LinkBudget) else -paths.length
    )
    cells = around.scene.antennas.row.take(paths.second)
    return Heard(cells, strength.astype(np.float32), chance.astype(np.float32), verdicts.nodata)


def _indexed(scene: Scene, sensors: Ints, fan: Fan | None) -> tuple[IndexedScene, Paths]:
    """With just the server and these sensors, and the path to each of them."""
    around = IndexedScene(scene.only(np.append(0, sensors)))
    antennas, others = around.scene.antennas, np.arange(1, len(sensors) + 1, dtype=np.int64)
    if fan is not None:
        around.ground = SweptGround(fan, antennas)
    return around, Paths.between(antennas, np.zeros_like(others), others)
