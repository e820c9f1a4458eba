"""A layout against the rules of its technology."""

from __future__ import annotations

from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import Doubt
from ..inputs.expressions import is_given
from ..outputs.declare import add_number_output, add_report_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import ANY_TABLE, POINTS, add_source
from ..parameters.network import (
    add_bought_parameters,
    add_network_parameters,
    read_bought,
    read_network,
)
from ..parameters.settings import run_settings
from ..parameters.technology import add_technology_parameters, read_deployment
from ..running.algorithm import Group, RelayPlanAlgorithm
from ..running.feedback import tell


class CheckRules(RelayPlanAlgorithm):
    ID = "checkrules"
    GROUP = Group.VERIFY

    def displayName(self) -> str:
        return tr("Check the technology's rules")

    def about(self) -> str:
        return tr(
            "Checks a plan, or a layout made by hand, against the rules of its technology, and "
            "gives each node's load, duty cycle and battery life.\n\n"
            "The rules are the hop limit, who may forward, devices for each gateway, children for "
            "each router, Thread's 32 routers, WirelessHART's rules of 3, 5 and 25 %, a LoRaWAN "
            "relay's 16 devices, the duty cycle, battery life and, for Meshtastic and MeshCore, "
            "the channel's use. Each broken rule names its nodes and a remedy.\n\n"
            "The network is the bases, sensors and installed relays, whatever is on a route, and "
            "the given relays and new bases. Give a plan's RELAYS: some may be on no route. The "
            "help of 'Settings from a technology' lists which figures are our assumptions."
        )

    def keywords(self) -> str:
        return tr(
            "rules,check,zigbee,thread,wirelesshart,wi-sun,lorawan,meshtastic,meshcore,"
            "duty cycle,battery,channel utilisation"
        )

    def define(self) -> None:
        add_network_parameters(self)
        hint = tr("From a plan, or your own with the field path: nodes from sensor to base.")
        add_source(self, "ROUTES", tr("Routes"), [ANY_TABLE], hint)
        add_bought_parameters(self)
        add_technology_parameters(self)
        hint = tr("Each built node, its load, duty cycle and battery life, and what it breaks.")
        add_table_output(self, "OUTPUT", tr("Rules"), POINTS, hint)
        add_report_output(self)
        add_number_output(self, "BROKEN_COUNT", tr("Nodes that break a rule"))
        add_number_output(self, "MIN_LIFETIME", tr("Shortest battery life (years)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.rules.check import check_rules
        from ...core.report.rules.verdict import rules_verdict
        from ..inputs.layers import read_layer

        run = self, parameters, context
        deployment = read_deployment(*run)
        network = read_network(*run, progress.part(0, 0.7), only_pairs=True)
        bought = read_bought(*run, network.nodes, progress.part(0.7, 0.7))
        table = read_layer(self, "ROUTES", *run[1:], progress.part(0.7, 0.8), geometry=False)
        routes = () if table is None else table.frame
        relays = bought if len(bought) or is_given(parameters, "RELAYS") else None
        check = check_rules(network, routes, deployment, relays, progress.part(0.8, 1))
        for sentence in rules_verdict(check):
            if not isinstance(sentence, Doubt):
                progress.info(sentence)
        tell(self.feedback, "checked", check)

        def report() -> str:
            from ...core.report.rules.report import rules_report

            return rules_report(check, run_settings(*run))

        outputs.add_table("OUTPUT", check.table, style="RULES")
        outputs.add_report(report)
        return {"BROKEN_COUNT": check.broken_count, "MIN_LIFETIME": check.min_lifetime}


ALGORITHM = CheckRules
