"""The ways past mapped buildings: over, through and round."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...paths.hulls import side_slopes
from ...paths.paths import Paths
from ...paths.pieces import GroundProfile
from ...paths.scene import IndexedScene
from ...support.arrays import Bools, Floats
from .diffraction import Horizon


class Obstruction:
    """The buildings on a batch of paths. With `sideways`, a signal may also go round them."""

    def __init__(
        self,
        around: IndexedScene,
        paths: Paths,
        ground: GroundProfile,
        wavelength: float,
        sideways: bool,
    ) -> None:
        spans = around.obstacles.spans(paths)
        # Without a wall loss, an antenna's own building costs nothing, as under line of sight.
        self._spans = spans.take(~spans.own | np.isfinite(spans.wall_loss))
        self._roofs = ground.under(self._spans)
        self._hulls, self._sideways = around.scene.obstacles.parts.hull, sideways
        self._paths, self._wavelength = paths, wavelength

    def loss(self, ground: Horizon, over_ground: Floats, rise: Floats) -> tuple[Floats, Floats]:
        """The dB of getting out of the antennas' own buildings, and those of the best way between.

        The latter are beyond `over_ground`, the diffraction of the `ground` alone.
        """
        spans, length, wavelength = self._spans, self._paths.length, self._wavelength
        if not len(spans):
            return np.zeros(len(length)), np.zeros(len(length))
        roofs = Horizon.of(self._roofs.lowered(rise[spans.path]), length[spans.path], wavelength)
        # A building that the signal all but clears costs its own diffraction, not its walls.
        each = np.minimum(spans.wall_loss, roofs.loss(length[spans.path], wavelength))

        def summed(chosen: Bools, losses: Floats = each) -> Floats:
            return np.bincount(spans.path[chosen], losses[chosen], len(length)).astype(float)

        def going_over(chosen: Bools) -> Floats:
            horizon = ground.behind(roofs.take(chosen), spans.path[chosen])
            return np.asarray(horizon.loss(length, wavelength) - over_ground)

        between, solid = ~spans.own, np.isinf(spans.wall_loss)
        best = going_over(between)
        if not solid.all():
            best = np.minimum(best, going_over(solid) + summed(between & ~solid))
        if self._sideways:
            round_all, round_each = self._round
            best = np.minimum(best, round_all)
            best = np.minimum(best, summed(between, np.minimum(each, round_each)))
        return summed(spans.own), best

    @cached_property
    def _round(self) -> tuple[Floats, Floats]:
        """dB on the better side of all of a path's buildings, and of each span's alone.

        It is Bullington's method laid flat, with the corners for edges.
        """
        spans, paths, hulls = self._spans, self._paths, self._hulls
        crossing, between = paths.take(spans.path), ~spans.own
        clear = Horizon(*np.zeros((3, len(paths))))
        round_all, round_each = np.full(len(paths), np.inf), np.full(len(spans), np.inf)
        for near, far in zip(*side_slopes(np.take(hulls, spans.part, axis=0), crossing)):
            corners = Horizon(near, far, np.zeros(len(spans)))
            round_each = np.minimum(round_each, corners.loss(crossing.length, self._wavelength))
            together = clear.behind(corners.take(between), spans.path[between])
            round_all = np.minimum(round_all, together.loss(paths.length, self._wavelength))
        return round_all, round_each
