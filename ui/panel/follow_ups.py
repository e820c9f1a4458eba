"""What the panel adds to its last plan: the check of the technology's rules, and the coverage."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.support.translation import tr
from ...core.support.warnings import Doubt
from ..project.attachments import attach, detach_unless_used, lasting
from ..project.marks import KINDS
from ..project.result_layers import add_result_layer
from .run import Run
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


def check_rules(session: Session) -> None:
    given = plan_as_input(session)
    if "TECHNOLOGY" in given:
        run = _RulesRun("checkrules", given, {"OUTPUT": "rules.gpkg", "REPORT": "rules.html"})
        session.start(run, partial(_adopt_rules, session))


class _RulesRun(Run):
    verdict: list[str]

    def checked(self, check: Any) -> None:
        from ...core.report.rules.verdict import rules_verdict

        self.verdict = [each for each in rules_verdict(check) if not isinstance(each, Doubt)]


def _adopt_rules(session: Session, run: _RulesRun) -> None:
    files = {"RULES": run.files["OUTPUT"], "RULES_REPORT": run.files["REPORT"]}
    finding = "broken_rules" if run.results["BROKEN_COUNT"] else "rules"
    _amend(session, files, {finding: run.verdict}, {"RULES": tr("Rules")})


def _amend(
    session: Session, files: dict[str, Path], findings: dict[str, list[str]], titles: dict[str, str]
) -> None:
    """Take the files into the result, and show those that have a title."""
    project, result = session.project, session.state.result
    if result is None:
        return
    attached, layers = {name: attach(project, file) for name, file in files.items()}, {}
    project.removeMapLayers([result.layers[name] for name in titles if name in result.layers])
    for name in files.keys() & result.files.keys():
        detach_unless_used(project, result.files[name])
    for name, title in titles.items():
        source = lasting(project.resolveAttachmentIdentifier(attached[name]))
        layer = QgsVectorLayer(source, title)
        add_result_layer(project, layer, on_top=name == "RULES").setExpanded(False)
        layers[name] = layer.id()
    session.amend_result(
        replace(
            result,
            files={**result.files, **attached},
            layers={**result.layers, **layers},
            findings={**result.findings, **findings},
        )
    )
