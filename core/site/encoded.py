"""Heights that are stored as colours."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Floats
from .defaults import TerrainKind

ENCODINGS = {TerrainKind.TERRAIN_RGB: "Terrain-RGB", TerrainKind.TERRARIUM: "Terrarium"}
_DEEPEST, _HIGHEST = -9000.0, 9000.0


def decoded(colours: Floats, kind: TerrainKind) -> Floats:
    """Metres, from the bands red, green and blue."""
    red, green, blue = colours
    number = red * 65536 + green * 256 + blue
    return np.asarray(
        number / 10 - 10_000 if kind == TerrainKind.TERRAIN_RGB else number / 256 - 32_768
    )


def likely_encoding(colours: Floats) -> TerrainKind | None:
    """The one that makes a landscape of these colours: heights that exist, and few cliffs."""
    # Black is how many tools fill what a tile does not cover.
    colours = np.where(colours.any(axis=0), colours, np.nan)
    known = np.isfinite(colours[0])
    if (
        not known.any()
        or (colours[0] == colours[2])[known].all() & (colours[0] == colours[1])[known].all()
    ):
        return None
    for kind in ENCODINGS:
        heights = decoded(colours, kind)
        steps = np.abs(np.concatenate([np.diff(heights, axis=axis).ravel() for axis in (0, 1)]))
        exist = (heights[known] > _DEEPEST) & (heights[known] < _HIGHEST)
        # Red counts 256 m or more, so any map's changes of colour are such cliffs.
        if exist.mean() > 0.98 and np.count_nonzero(steps > 200) <= 0.03 * len(steps):
            return kind
    return None
