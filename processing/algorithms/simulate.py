"""Delivery and delay under traffic."""

from __future__ import annotations

import math
from typing import Any

from ...core.analysis.simulation.traffic import Traffic
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_number_output, add_report_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import ANY_TABLE, POINTS, add_number, add_source
from ..parameters.design import add_seed
from ..parameters.mac import add_mac_parameters, read_mac, read_numbers
from ..parameters.network import add_network_parameters, read_network
from ..parameters.settings import run_settings
from ..running.algorithm import Group, RelayPlanAlgorithm


class Simulate(RelayPlanAlgorithm):
    ID = "simulate"
    GROUP = Group.VERIFY

    def displayName(self) -> str:
        return tr("Simulate traffic")

    def about(self) -> str:
        return tr(
            "Sends packets along a plan's primary routes, and measures how many arrive and how "
            "soon.\n\n"
            "It follows each packet through IEEE 802.15.4 unslotted CSMA/CA at 2.4 GHz: queues, "
            "backoff, carrier sense, collisions with hidden nodes, link errors, acknowledgements "
            "and retries. Nodes hear each other where they have a feasible link. Every packet is "
            "accounted for, and two or more runs give 95 % confidence intervals."
        )

    def keywords(self) -> str:
        return tr("simulation,traffic,packets,delivery,delay,collisions,csma,802.15.4,zigbee")

    def define(self) -> None:
        add_network_parameters(self)
        hint = tr("From a plan, or your own with the field path: nodes from sensor to base.")
        add_source(self, "ROUTES", tr("Routes"), [ANY_TABLE], hint)
        label = tr("Packets a second from each sensor")
        hint = tr("They come at random times, as a Poisson process.")
        add_number(self, "RATE", label, Traffic.rate, hint, least=0)
        hint = tr("Simulated time, not the time that you wait.")
        add_number(self, "DURATION", tr("Length of a run (s)"), Traffic.duration, hint, least=0)
        hint = tr("More runs narrow the confidence intervals.")
        add_number(self, "RUNS", tr("Runs"), Traffic.runs, hint, whole=True, least=1)
        add_mac_parameters(self, tr("The chance that one attempt fails, on links without a pdr."))
        add_number(
            self,
            "QUEUE_SIZE",
            tr("Queue length (packets)"),
            Traffic.queue_size,
            tr("How many packets a node holds, the one that it is sending included."),
            whole=True,
            least=1,
            advanced=True,
        )
        add_seed(self)
        hint = tr("Each sensor's delivery and delay, and what became of its packets.")
        add_table_output(self, "OUTPUT", tr("Delivery"), POINTS, hint)
        add_report_output(self)
        add_number_output(self, "MIN_DELIVERY", tr("Lowest delivery of a sensor"))
        add_number_output(self, "MEAN_DELIVERY", tr("Mean delivery"))
        add_number_output(self, "MEAN_DELAY", tr("Mean delay (ms)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.routes import primary_routes
        from ...core.analysis.simulation.simulate import simulate
        from ...core.report.simulation.verdict import simulation_verdict, simulation_warnings
        from ..inputs.layers import read_layer

        run = self, parameters, context
        traffic, mac = read_numbers(Traffic, *run), read_mac(*run, progress)
        network = read_network(*run, progress.part(0, 0.1))
        table = read_layer(self, "ROUTES", *run[1:], progress.part(0.1, 0.1), geometry=False)
        routes = primary_routes(network, table and table.frame)
        result = simulate(network, routes, traffic, mac, progress.part(0.1, 1))
        for sentence in simulation_verdict(result):
            progress.info(sentence)
        for sentence in simulation_warnings(result):
            progress.warn(sentence)

        def report() -> str:
            from ...core.report.simulation.report import simulation_report

            return simulation_report(result, run_settings(*run))

        outputs.add_table("OUTPUT", result.table, style="DELIVERY")
        outputs.add_report(report)
        values = {
            "MIN_DELIVERY": result.min_delivery,
            "MEAN_DELIVERY": result.mean_delivery.value,
            "MEAN_DELAY": result.mean_delay.value,
        }
        return {name: None if math.isnan(value) else float(value) for name, value in values.items()}


ALGORITHM = Simulate
