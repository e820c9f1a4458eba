"""The loss on a batch of paths, under either link budget."""

from __future__ import annotations

import numpy as np

from ...paths.cover import Cover
from ...paths.paths import Paths
from ...paths.pieces import GroundProfile
from ...paths.scene import IndexedScene
from ...support.arrays import Floats
from ..model import LinkModel
from .clutter import clutter_loss
from .diffraction import Horizon
from .obstruction import Obstruction
from .spherical import SmoothEarth
from .terms import Terms
from .vegetation import vegetation_loss


class PathLoss:
    """What lies on the paths, kept so that they can be tried at several heights.

    `around` is an indexed `scene_for` the model. `nodata` says which paths cross a gap in the
    terrain.
    """

    def __init__(self, around: IndexedScene, model: LinkModel, paths: Paths) -> None:
        scene, self._sheet = around.scene, model.data_sheet
        self._around, self._model, self._paths = around, model, paths
        self._ground, self.nodata = around.ground.profile(paths)
        feet = scene.antennas.ground[np.array([paths.first, paths.second])]
        self._heights = np.array([paths.top, paths.top + paths.climb]) - feet
        self._shares = scene.surroundings.shares(paths) if scene.surroundings else None
        self._buildings = Obstruction(
            around, paths, self._ground, self._sheet.wavelength, scene.surroundings is not None
        )
        self._woods = around.vegetation.spans(paths)
        self._canopy = self._ground.under(self._woods)

    def total(self, rise: Floats | float = 0.0) -> Floats:
        """dB, with both antennas of each path raised by so many metres."""
        return self._calibrated(self.terms(rise))

    def bare(self, *, level: bool) -> Floats:
        """dB without mapped buildings and woods, and if `level`, without hills as well."""
        ground = self._around.ground.level_profile(self._paths) if level else self._ground
        return self._calibrated(self._terms(ground, np.zeros(len(self._paths)), mapped=False))

    def terms(self, rise: Floats | float = 0.0) -> Terms:
        """Before any calibration."""
        rises = np.zeros(len(self._paths)) + rise
        ground = self._ground.lowered(rises) if rises.any() else self._ground
        return self._terms(ground, rises, mapped=True)

    def _terms(self, ground: GroundProfile, rise: Floats, *, mapped: bool) -> Terms:
        sheet, length, heights = self._sheet, self._paths.length, self._heights + rise
        horizon, earth = Horizon.of(ground, length, sheet.wavelength), SmoothEarth(sheet.frequency)
        bullington = horizon.loss(length, sheet.wavelength)
        effective = heights
        if self._around.scene.relief is not None:
            effective = earth.effective_heights(ground, length, heights)
        terrain = bullington + earth.delta(length, effective)
        walls = buildings = foliage = np.zeros(len(length))
        if mapped:
            walls, buildings = self._buildings.loss(horizon, bullington, rise)
            canopy = self._canopy.lowered(rise[self._woods.path])
            depth = length * canopy.share_above(self._woods.path, len(length))
            foliage = vegetation_loss(depth, sheet.frequency)
        distance = _in_quadrature(length, self._paths.climb)
        free_space = sheet.free_space(distance)
        if self._shares is None:
            # The exponent stands for the smooth earth too, so the greater of the two counts.
            bare = np.maximum(terrain, bullington + sheet.distance_loss(distance) - free_space)
            whole = bare + buildings + foliage
        else:
            # Ground and clutter shadow the same rays, so their losses add as squares. Mapped
            # buildings take the clutter's place wherever they lose more.
            bare = _in_quadrature(terrain, self._clutter(self._shares, heights, effective))
            whole = np.maximum(_in_quadrature(bare, foliage), terrain + buildings + foliage)
        return Terms(distance, free_space, terrain, bare - terrain, whole - bare + walls)

    def _clutter(self, shares: Floats, heights: Floats, effective: Floats) -> Floats:
        """The lower an antenna is, the more the land before it counts."""
        lowness = 1 / np.maximum(heights, 0.1)
        mixed = (shares * lowness[:, None]).sum(axis=0) / lowness.sum(axis=0)
        frequency, length = self._sheet.frequency, self._paths.length
        loss = np.zeros(len(length))
        for cover, share in zip(Cover, mixed):
            if share.any():
                loss += share * clutter_loss(cover, frequency, length, heights, effective)
        return loss

    def _calibrated(self, terms: Terms) -> Floats:
        calibration, offset = self._model.calibration, self._around.scene.radios.offset
        if calibration is None:
            return terms.total
        return calibration.loss(terms, offset[self._paths.first] + offset[self._paths.second])


def _in_quadrature(one: Floats, other: Floats) -> Floats:
    """Several times as fast as `hypot`."""
    return np.asarray(np.sqrt(one * one + other * other))
