"""Where one more sensor would be heard."""

from __future__ import annotations

from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..inputs.expressions import is_given
from ..outputs.declare import (
    add_number_output,
    add_raster_output,
    add_report_output,
    add_table_output,
)
from ..outputs.styles.coverage import style_coverage
from ..outputs.writer import Outputs
from ..parameters.declare import POLYGONS, add_number, add_source
from ..parameters.design import add_max_hops, add_shared_error, read_design
from ..parameters.link_model import add_link_parameters, read_link_model
from ..parameters.network import (
    add_bought_parameters,
    add_network_parameters,
    read_bought,
    read_network,
)
from ..parameters.probe import add_probe_parameters, read_probe
from ..parameters.settings import run_settings
from ..parameters.site import add_land_parameters, site_arguments
from ..running.algorithm import Group, RelayPlanAlgorithm
from ..running.feedback import tell


class Coverage(RelayPlanAlgorithm):
    ID = "coverage"
    GROUP = Group.VERIFY

    def displayName(self) -> str:
        return tr("Map coverage")

    def about(self) -> str:
        return tr(
            "Shows where one more sensor would be heard, by how many nodes, over how many hops "
            "and with what chance, and where the gaps are.\n\n"
            "It is heard by the base stations, installed relays, given relays and forwarding "
            "sensors that have a hop to spare. Give the obstacles, terrain and link model with "
            "which the links were built. Without the links, hops are not counted."
        )

    def keywords(self) -> str:
        return tr("coverage,map,heatmap,viewshed,gaps,overlap,signal,best server,raster,area")

    def define(self) -> None:
        add_network_parameters(self, links_are_optional=True)
        add_bought_parameters(self)
        hint = tr("The polygons that are to be covered. If empty, all that is within reach.")
        add_source(self, "AREA", tr("Area"), [POLYGONS], hint, optional=True)
        hint = tr("If empty, a size that finishes in seconds. A map has at most 25 million cells.")
        add_number(self, "CELL_SIZE", tr("Cell size (m)"), None, hint, least=0, optional=True)
        add_probe_parameters(self)
        add_land_parameters(self)
        add_link_parameters(self)
        add_max_hops(self)
        add_shared_error(self)
        hint = tr("A GeoTIFF with the bands servers, margin, chance, hops and server.")
        add_raster_output(self, "OUTPUT", tr("Coverage"), hint)
        hint = tr("Where no node hears a sensor, the largest first, with the area in m².")
        add_table_output(self, "GAPS", tr("Gaps"), POLYGONS, hint)
        add_report_output(self)
        add_number_output(self, "COVERED_SHARE", tr("Covered share of the area (0 to 1)"))
        add_number_output(self, "CELL_SIZE_USED", tr("Cell size used (m)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.coverage.coverage import coverage
        from ...core.network.nodes import Role
        from ...core.report.coverage.verdict import coverage_verdict
        from ..inputs.layers import read_layer

        run, start = (self, parameters, context), progress.part(0, 0)
        model, design = read_link_model(*run), read_design(*run)
        network = read_network(*run, progress.part(0, 0.04))
        if network.nodes.having(Role.CANDIDATE).any() and not is_given(parameters, "RELAYS"):
            progress.warn(tr("RELAYS is empty, so no candidate counts as built. Give the plan's."))
        area = read_layer(self, "AREA", parameters, context, start, fields=())
        size = self.parameterAsDouble(parameters, "CELL_SIZE", context)
        found = coverage(
            network if is_given(parameters, "FEASIBLE_LINKS") else network.nodes,
            model,
            read_bought(*run, network.nodes, start),
            max_hops=design.max_hops,
            shared_error=design.shared_error,
            area=area and area.frame,
            cell_size=size if is_given(parameters, "CELL_SIZE") else None,
            **read_probe(parameters, network.nodes, progress),
            **site_arguments(*run, progress.part(0.04, 0.08)),
            progress=progress.part(0.08, 1),
        )
        verdict = coverage_verdict(found)
        for sentence in verdict:
            progress.info(sentence)
        tell(self.feedback, "concluded", verdict)

        def report() -> str:
            from ...core.report.coverage.report import coverage_report

            return coverage_report(found, run_settings(*run))

        outputs.add_raster("OUTPUT", found.image, style_coverage)
        outputs.add_table("GAPS", lambda: found.gap_table(progress.silent()))
        outputs.add_report(report)
        return {"COVERED_SHARE": found.covered_share, "CELL_SIZE_USED": found.cell_size}


ALGORITHM = Coverage
