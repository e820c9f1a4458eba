"""How far from each server a sensor can be heard at all."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...network.nodes import Nodes, Role
from ...paths.cover import Cover
from ...paths.paths import Paths
from ...paths.scene import IndexedScene
from ...radio.judging import JUDGES
from ...radio.model import LinkModel, LinkRule
from ...radio.reach import farthest
from ...radio.scene import scene_for
from ...site.site import Site
from ...support.arrays import Floats
from ...support.progress import Progress
from .servers import Probe

FARTHEST_MAPPED = 300_000.0
"""Metres. No map reaches farther from a node."""

_SHARES = np.geomspace(1e-3, 1, 700)  # of the bound, one per cent apart


def reaches(nodes: Nodes, probe: Probe, model: LinkModel, layers: Mapping[str, Any]) -> Floats:
    """Metres for each node. Of the `layers` it matters only which there are."""
    given = {name for name, layer in layers.items() if layer is not None}
    cover, radios = (
        _mildest(model.surroundings, given),
        [nodes.height, nodes.gain_dbi, nodes.tx_dbm],
    )
    # NaN would equal nothing, not even itself.
    kinds, kind = np.unique(np.nan_to_num(radios, nan=np.inf).T, axis=0, return_inverse=True)
    found = []
    for server in np.where(np.isinf(kinds), np.nan, kinds):
        ends = np.column_stack([server, [probe.height, probe.gain, probe.power]])
        bound = min(_bound(ends, model, cover), FARTHEST_MAPPED)
        found.append(bound if "terrain" in given else _on_the_level(ends, model, cover, bound))
    return np.take(found, kind.ravel())


def _mildest(usual: Cover, given: set[str]) -> Cover:
    """As `Surroundings.mildest`, before the layers are read."""
    if "land_cover" in given:
        return Cover.WATER
    if usual is Cover.CITY and "obstacles" in given:
        return Cover.SUBURB
    return Cover.OPEN if usual is Cover.FOREST and "vegetation" in given else usual


def _bound(ends: Floats, model: LinkModel, cover: Cover) -> float:
    """From hilltop to hilltop. `ends` has the rows height, gain and power."""
    if model.link_model is LinkRule.LINE_OF_SIGHT:
        return model.reach
    heights, gain, power = ends
    sheet = model.data_sheet
    allowed = model.allowed_between(
        np.nan_to_num(gain, nan=sheet.antenna_gain), np.nan_to_num(power, nan=sheet.tx_power)
    )
    return farthest(model, float(allowed), cover, heights, 2 * _best_offset(model))


def _on_the_level(ends: Floats, model: LinkModel, cover: Cover, bound: float) -> float:
    """Without hills, the earth's curve and the clutter end a link long before the bound."""
    height, gain, power = ends[:, np.minimum(np.arange(len(_SHARES) + 1), 1)]
    xy = np.outer([0, *_SHARES], [bound, 0])
    radios = {"height": height, "gain_dbi": gain, "tx_dbm": power}
    nodes = Nodes.of(np.full(len(xy), Role.SENSOR), xy=xy, ground=np.zeros(len(xy)), **radios)
    scene = scene_for(Site(nodes), model, Progress())
    scene = replace(
        scene,
        radios=replace(scene.radios, offset=np.full(len(xy), _best_offset(model))),
        surroundings=scene.surroundings and replace(scene.surroundings, usual=cover),
    )
    others = np.arange(1, len(xy), dtype=np.int64)
    paths = Paths.between(scene.antennas, np.zeros_like(others), others)
    found = JUDGES[model.link_model](IndexedScene(scene), model).judge(paths, explain=False)
    last = int(found.second[found.feasible].max(initial=0))
    return float(bound * _SHARES[min(last, len(_SHARES) - 1)])


def _best_offset(model: LinkModel) -> float:
    """No place gains more dB by the calibration."""
    calibration = model.calibration
    if calibration is None or not calibration.anchors:
        return 0.0
    gaining = tuple((x, y, z, min(level, 0)) for x, y, z, level in calibration.anchors)
    # Wider bells at the anchors stand for the true ones between them.
    wide = replace(calibration, anchors=gaining, radius=2 * calibration.radius)
    return float(wide.offsets(np.array(gaining)[:, :3]).min())
