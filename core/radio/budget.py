"""Link model 1: the link budget."""

from __future__ import annotations

import numpy as np

from ..paths.paths import Paths
from ..paths.pieces import Pieces
from ..paths.scene import IndexedScene
from ..support.arrays import Bools, Floats
from .chance import Chances
from .diffraction import Horizon
from .model import LinkModel
from .presets import DataSheet
from .rejected import Reason
from .vegetation import vegetation_loss
from .verdicts import Verdicts

_LEAST_RISE, _MOST_RISE = 0.01, 10_000.0  # metres
_HALVINGS = 15  # of that range's logarithm, which leaves 0.04 %


class LinkBudget:
    def __init__(self, around: IndexedScene, model: LinkModel) -> None:
        self._around = around
        self._sheet = model.data_sheet
        self._allowed = model.allowed_loss
        self._fade_margin = model.fade_margin

    def judge(self, paths: Paths, *, explain: bool) -> Verdicts:
        """Unless they are to be explained, paths with no way past some wall are dropped first."""
        if not explain:
            walls = self._around.obstacles.first_walls(paths)
            paths = paths.without(walls.path[np.isinf(walls.height) & np.isinf(walls.wall_loss)])
        losses = _Losses(self._around, self._sheet, paths)
        loss = losses.total(np.zeros(len(paths)))
        feasible = loss <= self._allowed
        reason, raise_by = np.full(len(paths), Reason.WEAK), np.full(len(paths), np.nan)
        if explain:
            level = self._around.ground.level_profile(paths)
            reason[losses.over(level) <= self._allowed] = Reason.TERRAIN
            reason[losses.over(losses.ground) <= self._allowed] = Reason.OBSTACLE
            curable = ~feasible & (losses.total(np.full(len(paths), _MOST_RISE)) <= self._allowed)
            raise_by[curable] = self._least_rise(paths.take(curable))
        return Verdicts.on(paths, feasible, losses.nodata, loss, reason, raise_by)

    def loss(self, around: IndexedScene, paths: Paths) -> Floats:
        return _Losses(around, self._sheet, paths).total(np.zeros(len(paths)))

    def chance(self, paths: Paths, loss: Floats, chances: Chances) -> Floats:
        """That the true level on each of these feasible paths reaches the sensitivity."""
        return chances.in_budget(paths, loss, self._allowed + self._fade_margin - loss, self.loss)

    def _least_rise(self, paths: Paths) -> Floats:
        """No loss grows as the antennas rise, so the least rise that is enough can be bisected."""
        losses = _Losses(self._around, self._sheet, paths)
        low, high = np.full(len(paths), _LEAST_RISE / 2), np.full(len(paths), _MOST_RISE)
        for _ in range(_HALVINGS):
            middle = np.sqrt(low * high)
            enough = losses.total(middle) <= self._allowed
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return high


class _Losses:
    """What lies on a batch of paths, kept so that they can be tried at several heights."""

    def __init__(self, around: IndexedScene, sheet: DataSheet, paths: Paths) -> None:
        self._sheet = sheet
        self._length = paths.length
        self._distance_loss = _distance_loss(paths, sheet)
        self.ground, self.nodata = around.ground.profile(paths)
        spans = around.obstacles.spans(paths)
        # Without a wall loss, an antenna's own building costs nothing, as under line of sight.
        self._spans = spans.take(~spans.own | np.isfinite(spans.wall_loss))
        self._roofs = self.ground.under(self._spans)
        self._woods = around.vegetation.spans(paths)
        self._canopy = self.ground.under(self._woods)

    def over(self, ground: Pieces) -> Floats:
        """dB with nothing but this ground in the way."""
        wavelength = self._sheet.wavelength
        diffraction = Horizon.of(ground, self._length, wavelength).loss(self._length, wavelength)
        return np.asarray(self._distance_loss + diffraction)

    def total(self, rise: Floats) -> Floats:
        """dB with both antennas of each path raised by so many metres."""
        canopy = self._canopy.lowered(rise[self._woods.path])
        depth = self._length * canopy.share_above(self._woods.path, len(rise))
        foliage = vegetation_loss(depth, self._sheet.frequency)
        return np.asarray(self._distance_loss + self._obstruction(rise) + foliage)

    def _obstruction(self, rise: Floats) -> Floats:
        """The lesser of the way over all roofs and the way through those walls that let it."""
        spans, length, wavelength = self._spans, self._length, self._sheet.wavelength
        ground = Horizon.of(self.ground.lowered(rise), length, wavelength)
        roofs = Horizon.of(self._roofs.lowered(rise[spans.path]), length[spans.path], wavelength)
        # A building that the signal all but clears costs its own diffraction, not its walls.
        each = np.minimum(spans.wall_loss, roofs.loss(length[spans.path], wavelength))

        def going_over(chosen: Bools) -> Floats:
            horizon = ground.behind(roofs.take(chosen), spans.path[chosen])
            walls = np.bincount(spans.path[~chosen], each[~chosen], len(length))
            return np.asarray(horizon.loss(length, wavelength) + walls)

        return np.asarray(np.minimum(going_over(~spans.own), going_over(np.isinf(spans.wall_loss))))


def _distance_loss(paths: Paths, sheet: DataSheet) -> Floats:
    return sheet.distance_loss(np.hypot(paths.length, paths.climb))
