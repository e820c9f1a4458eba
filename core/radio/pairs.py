"""The link budget's view of chosen pairs of nodes, whether or not they link."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..paths.paths import Paths
from ..paths.scene import IndexedScene
from ..paths.tiles import Tile
from ..site.site import Site
from ..support.arrays import Floats, Ints
from ..support.progress import Progress
from .budget import LinkBudget
from .chance import Chances
from .loss.path_loss import PathLoss
from .loss.terms import Terms
from .model import LinkModel
from .scene import scene_for

_PAIRS_A_SCENE = 5000


def pair_terms(site: Site, model: LinkModel, pairs: Ints, progress: Progress) -> Terms:
    """The uncalibrated loss between each pair of rows of the site's nodes."""
    batches = _batches(site, model, pairs, progress)
    return Terms.join([PathLoss(around, model, paths).terms() for around, paths in batches])


def pair_chances(
    site: Site, model: LinkModel, pairs: Ints, loss: Floats, progress: Progress
) -> Floats:
    """The chance that `build_links` would give each pair, whose `loss` the model has predicted."""
    chance, done = np.zeros(len(pairs)), 0
    for around, paths in _batches(site, model, pairs, progress):
        rows = np.flatnonzero(np.isfinite(loss[done : done + len(paths)]))
        chance[done + rows] = LinkBudget(around, model).chance(
            paths.take(rows), loss[done + rows], Chances(around, model)
        )
        done += len(paths)
    return chance


def _batches(
    site: Site, model: LinkModel, pairs: Ints, progress: Progress
) -> Iterator[tuple[IndexedScene, Paths]]:
    """The pairs in their order, a few at a time, with the part of the scene that they cross."""
    whole = scene_for(site, model, progress.part(0, 0.1))
    ends = np.sort(np.argsort(whole.antennas.row)[pairs], axis=1)
    longest = np.hypot(*np.diff(whole.antennas.xy[ends], axis=1)[:, 0].T).max()
    size = min(Tile(whole, np.empty(0, dtype=bool), longest, 1).batch_size, _PAIRS_A_SCENE)
    for start in range(0, len(pairs), size):
        progress.check()
        progress.report(0.1 + 0.9 * start / len(pairs))
        antennas, place = np.unique(ends[start : start + size].ravel(), return_inverse=True)
        scene = whole.among(antennas)
        first, second = place.astype(np.int64).reshape(-1, 2).T
        yield IndexedScene(scene), Paths.between(scene.antennas, first, second)
