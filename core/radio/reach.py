"""How far apart two antennas can be and still link, before anything between them is known."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..paths.cover import Cover
from ..support.arrays import Floats
from .loss.clutter import end_loss
from .loss.terms import Terms
from .model import LinkModel, LinkRule

_DISTANCES = np.geomspace(0.01, 1e9, 5000)  # metres, half a per cent apart


def least_loss(
    model: LinkModel, cover: Cover, length: Floats, heights: Floats, offset: Floats | float
) -> Floats:
    """No path so long loses less, if its antennas are no higher and its land no milder."""
    sheet, calibration = model.data_sheet, model.calibration
    free_space = sheet.free_space(length)
    if model.link_model is LinkRule.SURROUNDINGS:
        excess = end_loss(cover, sheet.frequency, length, heights)
    else:
        excess = sheet.distance_loss(length) - free_space
    if calibration is None:
        return np.asarray(free_space + excess)
    # The excess may turn out to be the terrain's or the clutter's.
    terrain = excess * (calibration.terrain_weight < calibration.clutter_weight)
    terms = Terms(length, free_space, terrain, excess - terrain, np.zeros(len(length)))
    return replace(calibration, most_terrain=np.inf).loss(terms, offset)


def farthest(
    model: LinkModel, allowed: float, cover: Cover, heights: Floats, offset: float
) -> float:
    """The metres past which `least_loss` is more than `allowed`."""
    if model.link_model is LinkRule.LINK_BUDGET and model.calibration is None:
        return model.data_sheet.distance_at(allowed) + 1e-6
    both = np.broadcast_to(heights[:, None], (2, len(_DISTANCES)))
    within = least_loss(model, cover, _DISTANCES, both, offset) <= allowed
    return float(_DISTANCES[min(np.flatnonzero(within).max(initial=0) + 1, len(_DISTANCES) - 1)])
