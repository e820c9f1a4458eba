"""The panel's entry in the project file: one JSON text that carries its own version."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from ...core.support.errors import InputError
from ...core.support.translation import tr
from .attachments import attached_path

VERSION = 2
_SCOPE, _KEY = "RelayPlan", "panel"


@dataclass(frozen=True)
class Mark:
    """A candidate feature. `kind` is PINNED or BANNED, and `wkt` its geometry when marked."""

    kind: str
    layer: str
    feature: int
    wkt: str


@dataclass(frozen=True)
class Result:
    """The last plan. Its files are attachments of the project, named by their identifiers.

    `files` has those that version 1 lacks, and `findings` the sentences of each algorithm that
    followed the plan. `is_stale` tells that an input layer has been edited since.
    """

    parameters: dict[str, Any]
    verdict: list[str]
    warnings: list[str]
    geopackage: str
    report: str
    layers: dict[str, str]
    files: dict[str, str] = field(default_factory=dict)
    findings: dict[str, list[str]] = field(default_factory=dict)
    is_stale: bool = False


@dataclass
class State:
    """`settings` holds parameters of `plan` and `technology`, with each layer as its id."""

    settings: dict[str, Any] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    result: Result | None = None


def write_state(project: Any, state: State) -> None:
    def portable(path: str) -> str:
        return str(project.attachmentIdentifier(path)) if path in project.attachedFiles() else path

    stored = asdict(state)
    _convert_files(stored, portable)
    project.writeEntry(_SCOPE, _KEY, json.dumps({"version": VERSION, **stored}))


def has_state(project: Any) -> bool:
    return bool(project.readEntry(_SCOPE, _KEY)[1])


def read_state(project: Any) -> State:
    text, found = project.readEntry(_SCOPE, _KEY)
    if not found:
        return State()
    try:
        stored = json.loads(text)
        if stored["version"] <= VERSION:
            _convert_files(stored, lambda name: attached_path(project, name) or name)
            return State(
                dict(stored["settings"]),
                [Mark(**mark) for mark in stored["marks"]],
                Result(**stored["result"]) if stored["result"] else None,
            )
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            tr("RelayPlan's settings in this project are damaged."), tr("Choose them again.")
        ) from error
    raise InputError(
        tr("This project's settings come from a newer RelayPlan."),
        tr("Update the plugin to use them. A change in the panel replaces them."),
    )


def _convert_files(stored: dict[str, Any], convert: Callable[[str], str]) -> None:
    """An attached file has another path each time that the project is opened."""
    for settings in (stored["settings"], (stored["result"] or {}).get("parameters", {})):
        if settings.get("CALIBRATION"):
            settings["CALIBRATION"] = convert(settings["CALIBRATION"])
