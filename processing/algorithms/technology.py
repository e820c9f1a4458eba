"""A choice of product to the settings of a plan."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.technology.settings import technology_settings
from ..outputs.declare import add_number_output
from ..outputs.writer import Outputs
from ..parameters.technology import add_technology_parameters, read_deployment
from ..running.algorithm import Group, RelayPlanAlgorithm


class SettingsFromTechnology(RelayPlanAlgorithm):
    ID = "technology"
    GROUP = Group.PREPARE
    PACKAGES = ()

    def displayName(self) -> str:
        return tr("Settings from a technology")

    def about(self) -> str:
        return tr(
            "Turns a choice such as 'Meshtastic, Europe' into a plan's radio, hop limit and "
            "capacities.\n\n"
            "Each output bears the name of the input that it feeds. A capacity is the most sensors "
            "that a node can carry within the duty cycle, the protocol's tables and the life of "
            "its battery; NULL is no limit. The log says what sets each. Meshtastic and MeshCore "
            "flood, and so have no capacities. After planning, run 'Check the technology's "
            "rules'.\n\n"
            "Powers and duty cycles are the makers' defaults, not legal advice. Battery life "
            "counts the radio alone, without retries or self-discharge.\n\n"
            "These are our assumptions, not the makers' figures: the power, sensitivity and "
            "currents of Zigbee, Thread and Wi-SUN; no duty cycle at 2.4 GHz; 64 children for a "
            "Zigbee gateway; WirelessHART's sensitivity, sleep current and 8 hops; Wi-SUN's duty "
            "cycle of 1 % in Europe and its frequencies in Australia and India; LoRaWAN's usual "
            "spreading factor, and that its sensors are not relays; MeshCore's settings in India "
            "and its channel use of 25 %; and how long each radio listens around a packet."
        )

    def keywords(self) -> str:
        return tr(
            "zigbee,thread,wirelesshart,wi-sun,lorawan,lora,meshtastic,meshcore,airtime,"
            "duty cycle,battery,capacity,region"
        )

    def define(self) -> None:
        add_technology_parameters(self)
        # The model builder offers no boolean output to an expression, so all are declared numbers.
        for name, label in {
            "LINK_MODEL": tr("Link model"),
            "RADIO": tr("Radio"),
            "FREQUENCY": tr("Frequency (MHz)"),
            "TX_POWER": tr("Transmit power (dBm)"),
            "SENSITIVITY": tr("Receiver sensitivity (dBm)"),
            "MAX_HOPS": tr("Hop limit"),
            "SENSOR_FORWARDS": tr("Sensors forward packets"),
            "MIN_NEIGHBOURS": tr("Least number of neighbours"),
            "SENSOR_CAPACITY": tr("Other sensors that a sensor can carry"),
            "RELAY_CAPACITY": tr("Sensors that a relay can carry"),
            "BASE_CAPACITY": tr("Sensors that a base station can take"),
            "AIRTIME": tr("Airtime of a packet (ms)"),
        }.items():
            add_number_output(self, name, label)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        settings = technology_settings(read_deployment(self, parameters, context), progress)
        return {name.upper(): value for name, value in asdict(settings).items()}


ALGORITHM = SettingsFromTechnology
