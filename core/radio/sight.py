"""Link model 0: range and line of sight."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..paths.paths import Paths
from ..paths.pieces import GroundProfile
from ..paths.ragged import raised
from ..paths.scene import IndexedScene
from ..site.site import TOUCH
from ..support.arrays import Bools, Floats
from .chance import Chances
from .model import LinkModel
from .rejected import Reason
from .verdicts import Verdicts


class LineOfSight:
    def __init__(self, around: IndexedScene, model: LinkModel) -> None:
        self._around = around
        self._model = model

    def judge(self, paths: Paths, *, explain: bool) -> Verdicts:
        """Unless they are to be explained, paths are dropped as soon as anything blocks them."""
        ground = self._around.ground
        if not explain:
            walls = self._around.obstacles.first_walls(paths)
            high = ground.surely_reaches(paths.take(walls.path), walls.start, walls.height)
            paths = paths.without(walls.path[high])
        blocked, clear = ground.screen(paths, self._zone(paths.length) / 2)
        if not explain:
            paths, clear = paths.take(~blocked), clear[~blocked]
        by_ground, worst, nodata = self._intrusions(paths, clear)
        in_range = paths.length <= self._model.reach
        # Roofs stand on the ground, so a house on the hill in the way is not what is to blame.
        reason = np.where((by_ground > TOUCH) & (worst < np.inf), Reason.TERRAIN, Reason.OBSTACLE)
        return Verdicts.on(
            paths,
            in_range & (worst <= TOUCH),
            nodata,
            np.full(len(paths), np.nan),
            np.where(in_range, reason, Reason.WEAK),
            np.where(in_range, worst - TOUCH / 2, np.nan),
        )

    def chance(self, paths: Paths, loss: Floats, chances: Chances) -> Floats:
        """That each of these feasible paths is a link once built."""
        return chances.in_sight(paths, self._zone(paths.length))

    def _intrusions(self, paths: Paths, clear_of_ground: Bools) -> tuple[Floats, Floats, Bools]:
        """That of the ground, that of ground and roofs, and whether the ground has a gap."""
        spans = self._around.obstacles.spans(paths)
        spans = spans.take(~spans.own)
        doubtful = ~clear_of_ground
        doubtful[spans.path] = True
        rows, nodata = np.flatnonzero(doubtful), np.zeros(len(paths), dtype=bool)
        ground, nodata[rows] = self._around.ground.profile(paths.take(rows))
        by_ground = np.full(len(paths), -np.inf)
        by_ground[rows] = self._intrusion(ground, paths.length[rows])
        roofs = ground.under(replace(spans, path=np.searchsorted(rows, spans.path)))
        by_roof = self._intrusion(roofs, paths.length[spans.path])
        return by_ground, raised(by_ground, spans.path, by_roof), nodata

    def _intrusion(self, surface: GroundProfile, length: Floats) -> Floats:
        """The metres by which each owner's surface rises into what must be clear."""
        if not self._model.fresnel_clearance:
            return surface.highest(len(length))
        width = self._zone(length)
        return surface.greatest(
            lambda e, t, owner: e + width.take(owner) * np.sqrt(t * (1 - t)), np.zeros(len(length))
        )

    def _zone(self, length: Floats) -> Floats:
        """Times sqrt(t (1 - t)), the metres that must be clear a share t of the way along."""
        wavelength = self._model.data_sheet.wavelength
        return np.asarray(self._model.fresnel_clearance * np.sqrt(wavelength * length))
