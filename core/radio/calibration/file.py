"""The calibration file: JSON with a format version. Later releases must go on reading it."""

from __future__ import annotations

import json
import os
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ...support.errors import InputError
from ...support.translation import tr
from .calibration import Calibration

FORMAT, VERSION = "RelayPlan calibration", 1
LAYERS = ("TERRAIN", "OBSTACLES", "VEGETATION", "LAND_COVER")
_MOST_BYTES = 10_000_000
_DECIBELS, _METRES = (-1000, 1000), (1e-3, 1e8)
_WHOLE = {"link_model": (1, 2), "surroundings": (0, 3), "readings": (0, 1e12)}
_NUMBERS = {
    "frequency": (10, 100_000),
    "path_loss_exponent": (0, 10),
    **dict.fromkeys(("shadowing", "chance_error", "floor"), (0, 1000)),
    **dict.fromkeys(("most_terrain", "most_obstruction"), (0, 1e6)),
    **dict.fromkeys(("level", "slope", "shortfall"), _DECIBELS),
    **dict.fromkeys(("terrain_weight", "clutter_weight", "obstruction_weight"), (1e-3, 10)),
    **dict.fromkeys(("nearest", "farthest", "radius"), _METRES),
}


def calibration_text(calibration: Calibration) -> str:
    """What `read_calibration` reads back."""
    stored = {"format": FORMAT, "version": VERSION, **asdict(calibration)}
    lines = (f"  {json.dumps(name)}: {json.dumps(value)}" for name, value in stored.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def read_calibration(path: str | os.PathLike[str]) -> Calibration:
    """Raises `InputError` for a file that is missing, damaged or of a later release."""
    name = Path(path).name
    try:
        with open(path, "rb") as file:
            stored = json.loads(file.read(_MOST_BYTES))
    except OSError as error:
        problem = tr("CALIBRATION ({file}) cannot be read: {reason}.")
        raise InputError(
            problem.format(file=path, reason=error.strerror), tr("Check the path.")
        ) from error
    except (ValueError, RecursionError) as error:
        raise _damaged(name, tr("It is not whole JSON.")) from error
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        raise _damaged(name, tr("It is not a calibration file."))
    version = stored.get("version")
    if _within(version, (VERSION + 1, float("inf"))):
        problem = tr("CALIBRATION ({file}) has format version {found}; this release reads {known}.")
        raise InputError(
            problem.format(file=name, found=version, known=VERSION),
            tr("Update RelayPlan, or run 'Calibrate' again."),
        )
    for field in (field for field, sound in _checks(stored).items() if not sound):
        raise _damaged(name, tr("'{field}' is missing or impossible.").format(field=field))
    numbers: dict[str, Any] = {field: float(stored[field]) for field in _NUMBERS}
    numbers.update({field: int(stored[field]) for field in _WHOLE})
    numbers["sensitivity"] = stored.get("sensitivity")
    lists: dict[str, Any] = {field: tuple(stored[field]) for field in ("layers", "doubts")}
    return Calibration(**numbers, **lists, anchors=tuple(map(tuple, stored["anchors"])))


def _checks(stored: dict[str, Any]) -> dict[str, bool]:
    limits = {"version": (VERSION, VERSION), **_WHOLE, **_NUMBERS}
    sound = {field: _within(stored.get(field), bounds) for field, bounds in limits.items()}
    if all(sound.values()):
        sound.update({field: stored[field] % 1 == 0 for field in _WHOLE})
        sound["farthest"] = stored["farthest"] >= stored["nearest"]
    sensitivity = stored.get("sensitivity")
    sound["sensitivity"] = sensitivity is None or _within(sensitivity, _DECIBELS)
    layers, doubts, anchors = map(stored.get, ("layers", "doubts", "anchors"))
    sound["doubts"] = isinstance(doubts, list) and all(isinstance(each, str) for each in doubts)
    sound["layers"] = isinstance(layers, list) and all(each in LAYERS for each in layers)
    sound["anchors"] = isinstance(anchors, list) and all(map(_is_anchor, anchors))
    return sound


def _is_anchor(value: Any) -> bool:
    limits = [(-1e9, 1e9)] * 3 + [_DECIBELS]
    return isinstance(value, list) and len(value) == 4 and all(map(_within, value, limits))


def _within(value: Any, bounds: tuple[float, float]) -> bool:
    return type(value) in (int, float) and bool(bounds[0] <= value <= bounds[1])


def _damaged(name: str, fault: str) -> InputError:
    return InputError(
        tr("CALIBRATION ({file}) is damaged. {fault}").format(file=name, fault=fault),
        tr("Choose the file that 'Calibrate' wrote, or run that again."),
    )
