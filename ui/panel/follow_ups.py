"""What the panel adds to its last plan: the check of the technology's rules, and the coverage."""

from __future__ import annotations

from typing import Any

from ..project.marks import KINDS
from .session import Session

_TABLES = ("NODES", "FEASIBLE_LINKS", "RELAYS", "NEW_BASES", "ROUTES")


def plan_as_input(session: Session, *, on_the_map: bool = False) -> dict[str, Any]:
    """The last plan's settings and tables, as the parameters of an algorithm that follows it.

    A dialog shows the layers `on_the_map` by name; a run takes the file's, which have no filter.
    """
    result, file = session.state.result, session.plan_file
    if result is None or file is None:
        return {}
    given = dict(result.parameters)
    for kind in given.keys() & KINDS:
        given[kind] = given[kind].replace("$id", '"source_id"')
    for output in result.layers.keys() & _TABLES:
        layer = session.project.mapLayer(result.layers[output]) if on_the_map else None
        given[output] = file.source(output) if layer is None else layer
    return given
