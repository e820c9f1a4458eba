"""The probability that a predicted link works once it is built."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from ..paths.clearance import Clearance
from ..paths.displacement import SAMPLES, Displacements
from ..paths.paths import Paths
from ..paths.scene import IndexedScene
from ..support.arrays import Floats, Ints
from ..support.bit_rows import BitRows, count_bits
from .model import LinkModel

LossOf = Callable[[IndexedScene, Paths], Floats]


class Chances:
    def __init__(self, around: IndexedScene, model: LinkModel) -> None:
        self._around, scene = around, around.scene
        self._model = model
        self._clearance = Clearance(around, model.position_error, model.height_error)
        self._displacements = None
        if model.position_error and len(scene.obstacles.parts):
            self._displacements = Displacements(
                scene.obstacles, scene.antennas.xy, model.position_error
            )
        # Of a path's length: both ends move.
        self._stretch = np.sqrt(2) * model.position_error

    def in_sight(self, paths: Paths, zone: Floats) -> Floats:
        """That each stays in range, and `zone` sqrt(t (1 - t)) metres clear of everything."""
        chance = _above_zero(self._model.reach - paths.length, self._stretch)
        if self._model.position_error or self._model.height_error:
            chance *= self._clearance.chance(paths, zone)
        return np.asarray(chance * (1 - self._caught(paths, zone)[0]))

    def in_budget(self, paths: Paths, loss: Floats, spare: Floats, loss_of: LossOf) -> Floats:
        """That each path's true loss is at most `spare` dB above the predicted `loss`.

        Errors in length and height count by what one standard deviation adds to the loss, and
        corners by what the path loses in one of the samples in which it catches on them.
        """
        spread = np.hypot(self._model.loss_error, length_error(self._model, paths.length))
        spread = np.hypot(spread, self._lowered(paths, loss, loss_of))
        chance = _above_zero(spare, spread)
        risk, samples = self._caught(paths, np.zeros(len(paths)))
        rows = np.flatnonzero(risk)
        if self._displacements and len(rows):
            exposed = paths.take(rows)
            moved = self._around.moved(
                exposed, *self._displacements.moved(exposed, _one_of(samples[rows]))
            )
            added = np.maximum(loss_of(*moved) - loss[rows], 0)
            chance[rows] += risk[rows] * (
                _above_zero(spare[rows] - added, spread[rows]) - chance[rows]
            )
        return chance

    def _lowered(self, paths: Paths, loss: Floats, loss_of: LossOf) -> Floats:
        """The dB more if what lies under each path is one standard deviation higher."""
        added = np.zeros(len(paths))
        if not (self._model.height_error or self._model.position_error):
            return added
        rows = np.arange(len(paths), dtype=np.int64)
        if not self._around.ground.cell_size:
            rows = np.unique(self._around.obstacles.spans(paths).path)
        over = paths.take(rows)
        error = self._clearance.error(over, np.full(len(over), 0.5))
        # An antenna lowered into its own ground would lose without bound.
        drop = np.minimum(error, self._around.ground.lower_mast(over) / 2)
        change = loss_of(self._around, replace(over, top=over.top - drop)) - loss[rows]
        added[rows] = np.nan_to_num(change * error / np.maximum(drop, 1e-9), posinf=0)
        return added

    def _caught(self, paths: Paths, zone: Floats) -> tuple[Floats, BitRows]:
        """The probability that a corner cuts each path, and the samples in which one does."""
        if self._displacements is None:
            return np.zeros(len(paths)), np.zeros((len(paths), SAMPLES // 64), dtype=np.uint64)
        corners = self._displacements.corners_near(paths)
        room = np.full(len(corners), -np.inf)
        low = np.flatnonzero(np.isfinite(corners.height))
        beside = paths.take(corners.path[low])
        share = np.clip(corners.along[low] / np.maximum(beside.length, 1e-9), 0, 1)
        room[low] = -self._around.ground.above_sight(beside, share) - corners.height[low]
        room[low] -= zone[corners.path[low]] * np.sqrt(share * (1 - share))
        possible = self._displacements.possible(paths)
        sure = np.where(np.isnan(room), -np.inf, room / max(self._model.height_error, 1e-9))
        caught = self._displacements.caught(paths, corners, sure) & possible
        return count_bits(caught) / np.maximum(count_bits(possible), 1), caught


def length_error(model: LinkModel, length: Floats) -> Floats:
    """The dB more if a path is one standard deviation longer; both of its ends move."""
    sheet, stretch = model.data_sheet, np.sqrt(2) * model.position_error
    return np.asarray(sheet.distance_loss(length + stretch) - sheet.distance_loss(length))


def _above_zero(mean: Floats, deviation: Floats | float) -> Floats:
    return np.asarray(ndtr((mean + 1e-7) / np.maximum(deviation, 1e-12)))


def _one_of(samples: BitRows) -> Ints:
    """The middle one of each row's samples, which are in order of the start's displacement."""
    passed = np.unpackbits(samples.view(np.uint8), axis=1, bitorder="little").cumsum(1, np.int16)
    return np.asarray(np.argmax(2 * passed >= passed[:, -1:], axis=1))
