"""A site as one link model needs it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..network.frame import on_globe, to_degrees
from ..network.nodes import Nodes
from ..paths.displacement import FARTHEST
from ..paths.hulls import with_hulls
from ..paths.scene import Scene
from ..paths.surroundings import Surroundings
from ..site.site import Site
from ..support.arrays import Floats
from ..support.progress import Progress
from .model import LinkModel, LinkRule


def scene_for(site: Site, model: LinkModel, progress: Progress) -> Scene:
    budget = model.link_model is not LinkRule.LINE_OF_SIGHT
    site = replace(site, nodes=with_own_radios(site.nodes, model))
    scene = Scene.of(site, progress, with_vegetation=budget, margin=FARTHEST * model.position_error)
    if model.calibration is not None:
        offset = model.calibration.offsets(earth_points(site.nodes))[scene.antennas.row]
        scene = replace(scene, radios=replace(scene.radios, offset=offset))
    if model.link_model is not LinkRule.SURROUNDINGS:
        return scene
    mapped = scene.obstacles, scene.vegetation
    surroundings = Surroundings.of(model.surroundings, site.land_cover, scene.antennas.xy, *mapped)
    progress.check()
    return replace(scene, obstacles=with_hulls(scene.obstacles), surroundings=surroundings)


def with_own_radios(nodes: Nodes, model: LinkModel) -> Nodes:
    """The nodes, with the model's gain and power wherever they have none of their own.

    Under line of sight, which has neither, they stay as they are.
    """
    if model.link_model is LinkRule.LINE_OF_SIGHT:
        return nodes
    sheet = model.data_sheet
    return replace(
        nodes,
        gain_dbi=np.where(np.isnan(nodes.gain_dbi), sheet.antenna_gain, nodes.gain_dbi),
        tx_dbm=np.where(np.isnan(nodes.tx_dbm), sheet.tx_power, nodes.tx_dbm),
    )


def earth_points(nodes: Nodes) -> Floats:
    """Points in space that mean the same place on every site; the nodes' own if not on earth."""
    if nodes.crs is None:
        return np.column_stack([nodes.xy, np.zeros(len(nodes))])
    return on_globe(to_degrees(nodes.xy, nodes.crs))
