"""Brings drawings from the unit that they state to that of the site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from pyproj import CRS

from ..network.frame import reproject
from ..support.arrays import Floats
from ..support.progress import Progress
from ..support.translation import tr
from .features import Features
from .locate import box_gap, site_crs

# In metres: a drawing this far from the other layers is astray, and a site this small is a model.
_ASTRAY, _TINY = 200.0, 10.0


def in_site_units(
    given: Sequence[Features | None], terrain_crs: str | None, progress: Progress
) -> list[Features | None]:
    layers = [each for each in given if each and len(each.xy)]
    crs = site_crs(layers, terrain_crs)
    if not any(each.drawn_unit for each in layers) or (crs and CRS(crs).is_geographic):
        return list(given)
    unit = CRS(crs).axis_info[0].unit_conversion_factor if crs else 1.0
    others = [reproject(each.xy, each.crs, crs) for each in layers if not each.drawn_unit]
    scaled = {each: _scaled(each, unit, others, progress) for each in layers}
    _warn_if_tiny([new for old, new in scaled.items() if new is not old], unit, progress)
    return [each and scaled.get(each, each) for each in given]


def _scaled(
    layer: Features, site_unit: float, others: list[Floats], progress: Progress
) -> Features:
    """CAD programs state inches or millimetres by default, so the statement is checked."""
    factor = (layer.drawn_unit or site_unit) / site_unit
    # A survey foot and a foot differ by metres on a state's grid, and CAD calls both "feet".
    if abs(factor - 1) < 1e-5:
        return layer
    texts = {"layer": layer.layer.label, "unit": f"{layer.drawn_unit:g}"}
    if others:
        stated, drawn = (box_gap(layer.xy * by, np.vstack(others)) for by in (factor, 1))
        if stated * site_unit > _ASTRAY and drawn < stated / 4:
            text = tr(
                "{layer} states a unit of {unit} m, but meets the other layers only in theirs, so "
                "that is used. Check the lengths of the links."
            )
            progress.warn(text.format(**texts))
            return layer
    progress.info(tr("{layer} is drawn in units of {unit} m, and was scaled.").format(**texts))
    return replace(layer, vertices=replace(layer.vertices, xy=layer.xy * factor))


def _warn_if_tiny(changed: Sequence[Features], site_unit: float, progress: Progress) -> None:
    if len(changed) < 2:
        return
    width = np.ptp(np.vstack([each.xy for each in changed]), axis=0).max() * site_unit
    if width < _TINY:
        progress.warn(
            tr(
                "In the unit that {layer} states, the site is only {width} m wide. If that is "
                "wrong, correct $INSUNITS in the drawings, or assign the layers a CRS."
            ).format(layer=changed[0].layer.label, width=f"{width:.2g}")
        )
