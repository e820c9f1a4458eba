"""Judging the pairs of one tile: the task that an executor runs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..paths.paths import Paths
from ..paths.scene import IndexedScene
from ..paths.tiles import Tile
from ..support.arrays import Ints
from .budget import LinkBudget
from .model import LinkModel, LinkRule
from .sight import LineOfSight
from .verdicts import Verdicts

JUDGES: dict[LinkRule, type[LineOfSight | LinkBudget]] = {
    LinkRule.LINE_OF_SIGHT: LineOfSight,
    LinkRule.LINK_BUDGET: LinkBudget,
}


def judge_tile(tile: Tile, model: LinkModel, explain: bool) -> Verdicts:
    """Their ends are rows of the site's nodes, the lower first.

    Pairs that cannot link are kept only to `explain` them.
    """
    antennas = tile.scene.antennas
    judge = JUDGES[model.link_model](IndexedScene(tile.scene), model)
    first, second = _pairs_in_reach(tile)
    batches = []
    for batch in np.array_split(np.arange(len(first)), len(first) // tile.batch_size + 1):
        judged = judge.judge(Paths.between(antennas, first[batch], second[batch]), explain=explain)
        batches.append(judged.take(judged.feasible | explain))
    verdicts = Verdicts.join(batches)
    one, other = antennas.row[verdicts.first], antennas.row[verdicts.second]
    return replace(verdicts, first=np.minimum(one, other), second=np.maximum(one, other))


def _pairs_in_reach(tile: Tile) -> tuple[Ints, Ints]:
    xy, own = tile.scene.antennas.xy, np.flatnonzero(tile.own)
    found = cKDTree(xy[own]).sparse_distance_matrix(cKDTree(xy), tile.radius, output_type="ndarray")
    first, second = own[found["i"]], found["j"].astype(np.int64)
    return first[first < second], second[first < second]
