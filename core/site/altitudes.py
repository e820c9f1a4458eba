"""Notices heights that were given above sea level instead of above the ground."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Floats
from ..support.progress import Progress
from ..support.translation import tr

# Few masts and buildings are taller than the first, and hardly any than the second.
_TALL, _TALLEST = 100.0, 500.0
_USUAL_MAST = 30.0


def warn_of_altitudes(
    setting: str, layer: str, heights: Floats, ground: Floats | None, progress: Progress
) -> None:
    """Warn if the heights are mostly very tall, or follow the terrain under them."""
    known = np.isfinite(heights)
    if not known.any():
        return
    suspect = heights[known] > _TALL
    if ground is not None:
        above = (heights - ground)[known]
        suspect |= (
            (ground[known] > _USUAL_MAST / 2)
            & (above > -2)
            & (above < _USUAL_MAST)
            & (heights[known] > _USUAL_MAST)
        )
    if suspect.mean() > 0.5 or heights[known].max() > _TALLEST:
        progress.warn(
            tr(
                "{setting} reaches {height} m in {layer}, which looks like an altitude above sea "
                "level. It is used as a height above the ground; subtract the ground if it is not."
            ).format(setting=setting, height=f"{heights[known].max():g}", layer=layer)
        )
