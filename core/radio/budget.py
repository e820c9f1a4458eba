"""Link models 1 and 2: the link budget."""

from __future__ import annotations

import numpy as np

from ..paths.cover import Cover
from ..paths.paths import Paths
from ..paths.scene import IndexedScene, Scene
from ..support.arrays import Floats
from .chance import Chances
from .loss.path_loss import PathLoss
from .model import LinkModel, LinkRule
from .reach import farthest, least_loss
from .rejected import Reason
from .verdicts import Verdicts

_LEAST_RISE, _MOST_RISE = 0.01, 10_000.0  # metres
_HALVINGS = 15  # of that range's logarithm, which leaves 0.04 %
_ROUNDING = 1e-6  # dB


class LinkBudget:
    def __init__(self, around: IndexedScene, model: LinkModel) -> None:
        self._around = around
        self._model = model
        self._mildest = _mildest(around.scene)

    def judge(self, paths: Paths, *, explain: bool) -> Verdicts:
        """Unless they are to be explained, paths that surely fail are dropped first."""
        if not explain:
            paths = self._hopeful(paths)
        losses, allowed = PathLoss(self._around, self._model, paths), self.allowed(paths)
        loss = losses.total()
        feasible = loss <= allowed
        reason, raise_by = np.full(len(paths), Reason.WEAK), np.full(len(paths), np.nan)
        if explain:
            reason[losses.bare(level=True) <= allowed] = Reason.TERRAIN
            reason[losses.bare(level=False) <= allowed] = Reason.OBSTACLE
            curable = ~feasible & (losses.total(_MOST_RISE) <= allowed)
            raise_by[curable] = self._least_rise(paths.take(curable))
        return Verdicts.on(paths, feasible, losses.nodata, loss, reason, raise_by)

    def allowed(self, paths: Paths) -> Floats:
        """The most dB that each path may lose and still have the fade margin."""
        radios, ends = self._around.scene.radios, np.array([paths.first, paths.second])
        return self._model.allowed_between(radios.gain[ends], radios.power[ends])

    def loss(self, around: IndexedScene, paths: Paths) -> Floats:
        return PathLoss(around, self._model, paths).total()

    def chance(self, paths: Paths, loss: Floats, chances: Chances) -> Floats:
        """That the true level on each of these paths reaches that at which links work."""
        spare = self.allowed(paths) + self._model.fade_margin - loss
        return chances.in_budget(paths, loss, spare, self.loss)

    def _hopeful(self, paths: Paths) -> Paths:
        """Without those that are too long, or under model 1 have no way past some wall."""
        scene, ends = self._around.scene, np.array([paths.first, paths.second])
        heights = (scene.antennas.top - scene.antennas.ground)[ends]
        offset = scene.radios.offset[ends].sum(axis=0)
        least = least_loss(self._model, self._mildest, paths.length, heights, offset)
        paths = paths.take(least <= self.allowed(paths) + _ROUNDING)
        if self._model.link_model is LinkRule.SURROUNDINGS:
            return paths
        walls = self._around.obstacles.first_walls(paths)
        return paths.without(walls.path[np.isinf(walls.height) & np.isinf(walls.wall_loss)])

    def _least_rise(self, paths: Paths) -> Floats:
        """Losses fall as the antennas rise, so the least rise that is enough can be bisected."""
        losses, allowed = PathLoss(self._around, self._model, paths), self.allowed(paths)
        low, high = np.full(len(paths), _LEAST_RISE / 2), np.full(len(paths), _MOST_RISE)
        for _ in range(_HALVINGS):
            middle = np.sqrt(low * high)
            enough = losses.total(middle) <= allowed
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return high


def reach_in(scene: Scene, model: LinkModel) -> float:
    """The metres past which no two of the scene's antennas link."""
    radios, heights = scene.radios, scene.antennas.top - scene.antennas.ground

    def best_two(values: Floats) -> Floats:
        return np.resize(np.sort(values)[-2:], 2)

    allowed = float(model.allowed_between(best_two(radios.gain), best_two(radios.power)))
    offset = -float(best_two(-radios.offset).sum())
    return farthest(model, allowed, _mildest(scene), best_two(heights), offset)


def _mildest(scene: Scene) -> Cover:
    return scene.surroundings.mildest if scene.surroundings else Cover.WATER
