"""What an existing network survives."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.network.tables import node_table
from ...core.placement.tables import sensor_status_table
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_number_output, add_report_output, add_table_output
from ..outputs.plan import add_chance_outputs, chance_values
from ..outputs.writer import Outputs
from ..parameters.declare import POINTS
from ..parameters.design import add_max_hops, add_route_count, add_shared_error, read_design
from ..parameters.network import (
    add_bought_parameters,
    add_network_parameters,
    read_bought,
    read_network,
)
from ..parameters.settings import run_settings
from ..running.algorithm import Group, RelayPlanAlgorithm


class Audit(RelayPlanAlgorithm):
    ID = "audit"
    GROUP = Group.VERIFY

    def displayName(self) -> str:
        return tr("Audit network")

    def about(self) -> str:
        return tr(
            "Counts each sensor's independent routes within the hop limit, and finds the nodes "
            "whose failure cuts other sensors off.\n\n"
            "The network is the base stations, the sensors, the installed relays and the given "
            "relays and new bases, from a plan or laid out by hand. Packets may take any feasible "
            "link among them. Base stations are taken never to fail."
        )

    def keywords(self) -> str:
        return tr("audit,failure,weak points,redundancy,resilience,disjoint routes,check,mesh")

    def define(self) -> None:
        add_network_parameters(self)
        add_bought_parameters(self)
        add_max_hops(self)
        add_route_count(self)
        add_shared_error(self)
        hint = tr("Each sensor, and whether it has its routes.")
        add_table_output(self, "SENSOR_STATUS", tr("Sensor status"), POINTS, hint)
        hint = tr("Each node whose failure leaves other sensors without a route, and how many.")
        add_table_output(self, "WEAK_POINTS", tr("Weak points"), POINTS, hint)
        add_report_output(self)
        add_number_output(self, "UNSERVED_COUNT", tr("Sensors that lack routes"))
        add_chance_outputs(self)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.audit.audit import audit_network
        from ...core.report.audit.verdict import audit_verdict

        run = self, parameters, context
        design = read_design(*run)
        network = read_network(*run, progress.part(0, 0.4))
        nodes = network.nodes
        bought = read_bought(*run, nodes, progress.part(0.4, 0.4))
        audit = audit_network(network, bought, design, progress.part(0.4, 1))
        for sentence in audit_verdict(audit):
            progress.info(sentence)

        def report() -> str:
            from ...core.report.audit.report import audit_report

            return audit_report(audit, run_settings(*run))

        weak, hops = audit.weak_points, np.where(audit.routes > 0, audit.hops, -1)
        outputs.add_table(
            "SENSOR_STATUS",
            lambda: sensor_status_table(
                nodes, audit.status, audit.routes, hops, audit.min_hops, audit.chance
            ),
        )
        outputs.add_table(
            "WEAK_POINTS", lambda: node_table(nodes, weak, cut_off=audit.cut_off[weak])
        )
        outputs.add_report(report)
        return {"UNSERVED_COUNT": audit.unserved_count, **chance_values(audit)}


ALGORITHM = Audit
