"""The panel's entry in the project file: one JSON text that carries its own version."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from ...core.support.errors import InputError
from ...core.support.translation import tr

VERSION = 1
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
    """The last plan. Its files are attachments of the project, named by their identifiers."""

    parameters: dict[str, Any]
    verdict: list[str]
    warnings: list[str]
    geopackage: str
    report: str
    layers: dict[str, str]


@dataclass
class State:
    """`settings` holds parameters of `plan`, with each layer as its id."""

    settings: dict[str, Any] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    result: Result | None = None


def write_state(project: Any, state: State) -> None:
    project.writeEntry(_SCOPE, _KEY, json.dumps({"version": VERSION, **asdict(state)}))


def read_state(project: Any) -> State:
    text, found = project.readEntry(_SCOPE, _KEY)
    if not found:
        return State()
    try:
        stored = json.loads(text)
        if stored["version"] <= VERSION:
            return State(
                dict(stored["settings"]),
                [Mark(**mark) for mark in stored["marks"]],
                Result(**stored["result"]) if stored["result"] else None,
            )
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            tr("RelayPlan's settings in this project are damaged."), tr("Choose them again.")
        ) from error
    raise InputError(
        tr("This project's settings come from a newer RelayPlan."),
        tr("Update the plugin to use them. A change in the panel replaces them."),
    )
