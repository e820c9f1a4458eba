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
from .chance import Chances
from .model import LinkModel, LinkRule
from .sight import LineOfSight
from .verdicts import Verdicts

# So few that every file format keeps a chance exactly, and two steps plan as one does.
_DECIMALS = 4

JUDGES: dict[LinkRule, type[LineOfSight | LinkBudget]] = {
    LinkRule.LINE_OF_SIGHT: LineOfSight,
    LinkRule.LINK_BUDGET: LinkBudget,
    LinkRule.SURROUNDINGS: LinkBudget,
}


def judge_tile(tile: Tile, model: LinkModel, explain: bool) -> Verdicts:
    """Their ends are rows of the site's nodes, the lower first.

    Pairs that cannot link are kept only to `explain` them.
    """
    antennas = tile.scene.antennas
    around = IndexedScene(tile.scene)
    judge = JUDGES[model.link_model](around, model)
    first, second = _pairs_in_reach(tile)
    batches = []
    for batch in np.array_split(np.arange(len(first)), len(first) // tile.batch_size + 1):
        judged = judge.judge(Paths.between(antennas, first[batch], second[batch]), explain=explain)
        batches.append(judged.take(judged.feasible | explain))
    verdicts = Verdicts.join(batches)
    chances, feasible = Chances(around, model), np.flatnonzero(verdicts.feasible)
    for rows in np.array_split(feasible, len(feasible) // tile.batch_size + 1):
        paths = Paths.between(antennas, verdicts.first[rows], verdicts.second[rows])
        verdicts.chance[rows] = judge.chance(paths, verdicts.loss[rows], chances).round(_DECIMALS)
    one, other = antennas.row[verdicts.first], antennas.row[verdicts.second]
    return replace(verdicts, first=np.minimum(one, other), second=np.maximum(one, other))


def _pairs_in_reach(tile: Tile) -> tuple[Ints, Ints]:
    xy, own = tile.scene.antennas.xy, np.flatnonzero(tile.own)
    found = cKDTree(xy[own]).sparse_distance_matrix(cKDTree(xy), tile.radius, output_type="ndarray")
    first, second = own[found["i"]], found["j"].astype(np.int64)
    return first[first < second], second[first < second]
