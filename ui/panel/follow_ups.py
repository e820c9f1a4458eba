"""What the panel adds to its last plan: the check of the technology's rules, and the coverage."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsVectorLayer

from ...core.report.coverage.section import with_coverage
from ...core.report.page import with_finding
from ...core.support.translation import tr
from ...core.support.warnings import Doubt
from ...processing.outputs.styles.coverage import style_coverage
from ..project.attachments import attach, attached_path, detach_unless_used, lasting
from ..project.marks import on_nodes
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
    given = {**result.parameters, **on_nodes(result.parameters)}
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
    def checked(self, check: Any) -> None:
        from ...core.report.rules.verdict import rules_verdict

        self.verdict = [each for each in rules_verdict(check) if not isinstance(each, Doubt)]


def _adopt_rules(session: Session, run: _RulesRun) -> None:
    files = {"RULES": run.files["OUTPUT"], "RULES_REPORT": run.files["REPORT"]}
    finding = "broken_rules" if run.results["BROKEN_COUNT"] else "rules"
    _amend(session, files, {finding: run.verdict}, {"RULES": tr("Rules")})
    heading, all_well = tr("Does it keep the technology's rules?"), finding == "rules"
    _revise_report(
        session, run, lambda page: with_finding(page, heading, run.verdict, all_well=all_well)
    )
    if finding == "rules" and (result := session.state.result):
        session.project.layerTreeRoot().findLayer(result.layers["RULES"]).setItemVisibilityChecked(
            False
        )


def map_coverage(session: Session, area: Any = None) -> None:
    """`area` is a layer of polygons or its id, in which the gaps are then shown too."""
    given, files = plan_as_input(session), {"OUTPUT": "coverage.tif", "REPORT": "coverage.html"}
    if area is not None:
        given["AREA"], files["GAPS"] = area, "gaps.gpkg"
    session.start(Run("coverage", given, files), partial(_adopt_coverage, session))


def _adopt_coverage(session: Session, run: Run) -> None:
    result = session.state.result
    if result is None:
        return
    files = {"GAPS": run.files.get("GAPS"), "COVERAGE": run.files["OUTPUT"]}
    doubts = [each for each in run.warnings if each not in result.warnings]
    titles = {"GAPS": tr("Gaps"), "COVERAGE": tr("Coverage")}
    _amend(session, files, {"coverage": [*run.verdict, *doubts]}, titles)
    coverage = run.files["REPORT"].read_text("utf-8")
    _revise_report(session, run, lambda page: with_coverage(page, coverage))


def _revise_report(session: Session, run: Run, revise: Callable[[str], str]) -> None:
    """The client reads the plan's report alone, so what follows the plan goes into it."""
    result = session.state.result
    if result is not None and (report := attached_path(session.project, result.report)):
        draft = run.files["REPORT"].with_name("revised.html")
        draft.write_text(revise(Path(report).read_text("utf-8")), "utf-8")
        shutil.move(draft, report)


def _amend(
    session: Session,
    files: Mapping[str, Path | None],
    findings: dict[str, list[str]],
    titles: dict[str, str],
) -> None:
    """Take the files into the result in place of their namesakes, and show those with a title."""
    project, result = session.project, session.state.result
    if result is None:
        return
    attached, layers = dict(result.files), dict(result.layers)
    for name, file in files.items():
        project.removeMapLayers([layers.pop(name, "")])
        detach_unless_used(project, attached.pop(name, ""))
        if file is not None:
            attached[name] = attach(project, file)
        if file is not None and name in titles:
            source = lasting(project.resolveAttachmentIdentifier(attached[name]))
            layer = (QgsRasterLayer if name == "COVERAGE" else QgsVectorLayer)(source, titles[name])
            if name == "COVERAGE":
                style_coverage(layer)
            entry = add_result_layer(project, layer, on_top=name == "RULES")
            # The coverage is last in the list, where the others' legends would hide its own.
            for each in entry.parent().findLayers() if name == "COVERAGE" else [entry]:
                each.setExpanded(each is entry and name == "COVERAGE")
            layers[name] = layer.id()
    session.amend_result(
        replace(result, files=attached, layers=layers, findings={**result.findings, **findings})
    )
