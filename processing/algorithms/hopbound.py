"""Delay and delivery targets to a hop limit."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.wording import number
from ...core.technology.hop_bound import Target, hop_bound, with_snr
from ..outputs.declare import add_number_output
from ..outputs.writer import Outputs
from ..parameters.declare import add_number
from ..parameters.mac import add_mac_parameters, read_mac, read_numbers
from ..running.algorithm import Group, RelayPlanAlgorithm


class HopLimit(RelayPlanAlgorithm):
    ID = "hopbound"
    GROUP = Group.PREPARE
    PACKAGES = ()

    def displayName(self) -> str:
        return tr("Hop limit from service targets")

    def about(self) -> str:
        return tr(
            "Finds the most hops over which a packet still arrives in time, often enough.\n\n"
            "It uses the exact delay distribution of IEEE 802.15.4 unslotted CSMA/CA at 2.4 GHz "
            "for a packet that meets no other; 'Simulate traffic' shows what a busier network "
            "does. In a model, wire MAX_HOPS to the hop limit of the plan. The other outputs "
            "describe a route of that many hops."
        )

    def keywords(self) -> str:
        return tr("hops,delay,latency,delivery,quality of service,qos,csma,802.15.4,zigbee")

    def define(self) -> None:
        add_number(
            self,
            "MAX_DELAY",
            tr("Longest delay (ms)"),
            Target.max_delay,
            tr("From the sensor to the base station."),
            least=0,
        )
        add_number(
            self,
            "DELIVERY_PROBABILITY",
            tr("Delivery probability (0 to 1)"),
            Target.delivery_probability,
            tr("The least share of packets that must arrive within that delay."),
            least=0,
            most=1,
        )
        add_number(
            self,
            "OUTAGE_PROBABILITY",
            tr("Outage probability of a link (0 to 1)"),
            Target.outage_probability,
            tr("The chance that slow fading has put a link out of use."),
            least=0,
            most=1,
        )
        add_mac_parameters(self, tr("The chance that one attempt fails, on the worst link."))
        add_number(
            self,
            "SNR",
            tr("Signal-to-noise ratio (dB)"),
            None,
            tr("If given, the standard's formula turns it into the packet error rate."),
            optional=True,
            advanced=True,
        )
        add_number_output(self, "MAX_HOPS", tr("Hop limit"))
        add_number_output(self, "ACHIEVED_PROBABILITY", tr("Probability of delivery in time"))
        add_number_output(self, "MEAN_DELAY", tr("Mean delay (ms)"))
        add_number_output(self, "DELAY_99", tr("99th percentile of the delay (ms)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        mac = read_mac(self, parameters, context, progress)
        if self.parameterAsString(parameters, "SNR", context):
            mac = with_snr(mac, self.parameterAsDouble(parameters, "SNR", context))
            text = tr("At this SNR the packet error rate is {rate}.")
            progress.info(text.format(rate=f"{mac.packet_error_rate:.4g}"))
        bound = hop_bound(read_numbers(Target, self, parameters, context), mac, progress)
        progress.info(
            tr(
                "The hop limit is {hops}. Such a route delivers in time with a probability of "
                "{achieved}; its mean delay is {mean} ms and its 99th percentile {late} ms."
            ).format(
                hops=bound.max_hops,
                achieved=number(bound.achieved_probability, 6),
                mean=number(bound.mean_delay),
                late=number(bound.delay_99),
            )
        )
        return {name.upper(): value for name, value in asdict(bound).items()}


ALGORITHM = HopLimit
