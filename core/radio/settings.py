"""Warnings of link-model settings and layers that do not do what the user may think."""

from __future__ import annotations

import numpy as np

from ..site.site import Site
from ..support.progress import Progress
from ..support.translation import tr
from .calibration.file import LAYERS
from .model import OVERRIDES, LinkModel, LinkRule

_DEFAULT = LinkModel()
_LOWEST, _HIGHEST = 150, 3500  # MHz, for model 2
_NOTICEABLE = 3.0  # dB
_UNUSED_BY = {
    LinkRule.LINE_OF_SIGHT: (
        *("radio", "fade_margin", "shadowing", *OVERRIDES, "surroundings"),
        *("wall_loss", "vegetation", "land_cover", "*_gain", "*_power"),
    ),
    LinkRule.LINK_BUDGET: ("fresnel_clearance", "surroundings", "land_cover"),
    LinkRule.SURROUNDINGS: ("fresnel_clearance", "path_loss_exponent"),
}


def warn_of_settings(site: Site, model: LinkModel, progress: Progress) -> None:
    _warn_of_unused(site, model, progress)
    frequency = model.data_sheet.frequency
    if model.link_model is LinkRule.SURROUNDINGS and not _LOWEST <= frequency <= _HIGHEST:
        text = tr("LINK_MODEL 2 is meant for {low} to {high} MHz. At {given:g} MHz it is a guess.")
        progress.warn(text.format(low=_LOWEST, high=_HIGHEST, given=frequency))
    if model.calibration is None or not model.calibration.readings:
        return
    for doubt in model.calibration.doubts:
        progress.warn(f"CALIBRATION: {doubt}")
    made, stated = model.calibration, model.data_sheet.sensitivity
    if made.shortfall_for(stated) - made.shortfall > _NOTICEABLE:
        text = tr(
            "CALIBRATION was made for a sensitivity of {made:g} dBm, not {given:g} dBm, so the "
            "level at which its links worked is not used. If both are one radio, calibrate again "
            "with this RADIO."
        )
        progress.warn(text.format(made=made.sensitivity, given=stated))
    given, fitted = set(layers_of(site, model)), set(model.calibration.layers)
    if given - fitted:
        text = tr(
            "CALIBRATION was made without {layers}, so their loss on the measured paths is in it "
            "already and now counts twice. Calibrate with the layers that you plan with."
        )
        progress.warn(text.format(layers=", ".join(sorted(given - fitted))))
    if fitted - given:
        text = tr("CALIBRATION was made with {layers}. Without them, their loss is missing.")
        progress.warn(text.format(layers=", ".join(sorted(fitted - given))))


def layers_of(site: Site, model: LinkModel) -> tuple[str, ...]:
    """Those of the site's layers that bear on the model's loss."""
    land_cover = site.land_cover and model.link_model is LinkRule.SURROUNDINGS
    present = site.terrain, site.obstacles, site.vegetation, land_cover
    return tuple(name for name, given in zip(LAYERS, present) if given)


def _warn_of_unused(site: Site, model: LinkModel, progress: Progress) -> None:
    given = {name: getattr(model, name) != usual for name, usual in vars(_DEFAULT).items()}
    given.update(
        {
            "wall_loss": np.isfinite(site.obstacles.wall_loss).any(),
            "vegetation": bool(site.vegetation),
            "land_cover": bool(site.land_cover),
            "*_gain": np.isfinite(site.nodes.gain_dbi).any(),
            "*_power": np.isfinite(site.nodes.tx_dbm).any(),
        }
    )
    if model.fresnel_clearance:
        given.update(radio=False, frequency=False)
    unused = [name for name in _UNUSED_BY[model.link_model] if given[name]]
    if unused:
        text = tr("LINK_MODEL {model} ignores {settings}. Only another link model uses them.")
        progress.warn(text.format(model=int(model.link_model), settings=", ".join(unused).upper()))
