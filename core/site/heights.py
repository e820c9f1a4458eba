"""Doubts about heights: a field left unused, altitudes above sea level, and buildings of none."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from ..reading.headings import is_altitude, is_height, words_of
from ..reading.layer import Layer
from ..reading.quantities import LENGTH, parse_number
from ..support.arrays import Floats, Ints
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .attributes import is_left_out
from .features import Features

# Few masts and buildings are taller than the first, and hardly any than the second.
_TALL, _TALLEST = 100.0, 500.0
_USUAL_MAST, _HIGH_SENSOR = 30.0, 15.0
_GPS_ERROR = 15.0
_LEAST_GROUND = 3.0


def warn_of_unused_fields(
    settings: Iterable[tuple[str, Any, float, Features]], progress: Progress
) -> None:
    """Each of `settings` is a height's name, what was given for it, its default and its layer."""
    unused = [
        tr('{setting}="{field}" for {layer}').format(
            setting=name, field=field, layer=each.layer.label
        )
        for name, given, default, each in settings
        if is_left_out(given) and (field := _height_field(each.layer, default))
    ]
    if unused:
        text = tr("Fields that look like heights were not used. To use them, set {settings}.")
        progress.warn(text.format(settings="; ".join(unused)))


def _height_field(layer: Layer, default: float) -> str | None:
    """The first that would change anything."""
    for at, field in enumerate(layer.table.columns):
        for value in layer.table.iloc[:, at].tolist() if is_height(field) else ():
            with suppress(InputError):
                if 0 < parse_number(value, LENGTH) != default:
                    return str(field)
    return None


def warn_of_altitudes(
    setting: str, given: Any, layer: Layer, heights: Floats, ground: Floats, progress: Progress
) -> None:
    """`ground` is the terrain under each height, or NaN."""
    known = np.isfinite(heights)
    heights, ground = heights[known], ground[known]
    if len(heights) and (
        heights.max() > _TALLEST
        or _are_mostly_altitudes(heights, ground, setting)
        or _follow_the_ground(heights, ground)
        or _are_named_altitudes(layer.source(setting, given), heights, ground)
    ):
        progress.warn(
            tr(
                "{setting} reaches {height} m in {layer}, which looks like an altitude above sea "
                "level. It is used as a height above the ground; subtract the ground if it is not."
            ).format(setting=setting, height=f"{heights.max():g}", layer=layer.label)
        )


def _are_mostly_altitudes(heights: Floats, ground: Floats, setting: str) -> bool:
    suspect = heights > _TALL
    if setting != "OBSTACLE_HEIGHT":
        # Measured altitudes differ from each other, and may lie a little under the ground.
        below = _GPS_ERROR if np.ptp(heights) else 2.0
        near = (heights > ground - below) & (heights < ground + _USUAL_MAST)
        suspect |= near & (ground > _USUAL_MAST / 2) & (heights > _USUAL_MAST)
    if setting == "SENSOR_HEIGHT" and np.ptp(heights):
        # Few sensors stand this high, and fewer still just as high as their ground is.
        suspect |= (heights > _HIGH_SENSOR) & (np.abs(heights - ground) < _GPS_ERROR / 2)
    return bool(suspect.mean() > 0.5)


def _follow_the_ground(heights: Floats, ground: Floats) -> bool:
    """Whether subtracting the ground takes most of their spread away."""
    known = np.isfinite(ground)
    heights, ground = heights[known], ground[known]
    if len(heights) < 5 or np.median(heights - ground) < -_GPS_ERROR:
        return False
    return bool(ground.std() > 1 and (heights - ground).std() < 0.4 * heights.std())


def _are_named_altitudes(source: str, heights: Floats, ground: Floats) -> bool:
    """`source` is a field or an expression. One that subtracts is taken to have mended them."""
    is_z = "z" in words_of(source)
    if "-" in source or not (is_z or is_altitude(source)):
        return False
    if np.isnan(ground).all():
        return not is_z or bool(np.median(heights) > _USUAL_MAST)
    level = np.nanmedian(ground)
    return bool(level > _LEAST_GROUND and np.median(heights) > max(level - _GPS_ERROR, level / 2))


def warn_of_flat(
    setting: str, layer: Layer, rows: Ints, heights: Floats, progress: Progress
) -> None:
    """Many data sets write 0 for a height that is not known."""
    flat = rows[heights == 0]
    if len(flat):
        progress.warn(
            tr(
                "{setting} is 0 for {count} of {total} in {layer} (feature {ids}), so they block "
                "nothing. If 0 stands for unknown, write nullif(FIELD, 0)."
            ).format(
                setting=setting,
                count=len(flat),
                total=len(rows),
                layer=layer.label,
                ids=layer.listed(flat),
            )
        )
