"""The choice of product, which `technology` and `checkrules` share."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ...core.support.translation import tr
from ...core.technology.deployment import Deployment
from ...core.technology.profile import Region, Technology
from ..inputs.expressions import is_given
from .declare import add_choice, add_number

_CHOICES = ("technology", "region")


def add_technology_parameters(algorithm: Any) -> None:
    options = [each.label for each in Technology]
    hint = tr("It fixes the band, the hop limit, who forwards and what a node can carry.")
    add_choice(algorithm, "TECHNOLOGY", tr("Technology"), options, Deployment.technology, hint)
    options = [each.label for each in Region]
    hint = tr("It fixes frequency, power and duty cycle: the makers' defaults, not legal advice.")
    add_choice(algorithm, "REGION", tr("Region"), options, Deployment.region, hint)
    _add_lora(algorithm)
    label, hint = (
        tr("Packet length (bytes)"),
        tr("The radio's payload, with the protocol's headers."),
    )
    add_number(
        algorithm, "PAYLOAD_BYTES", label, Deployment.payload_bytes, hint, whole=True, least=1
    )
    label, hint = tr("Time between packets (s)"), tr("From one sensor.")
    add_number(algorithm, "REPORT_INTERVAL", label, Deployment.report_interval, hint, least=0)
    hint = tr("The charge that can be used. Empty is mains or solar power.")
    for name, label in (
        ("SENSOR_BATTERY", tr("Sensor battery (mAh)")),
        ("RELAY_BATTERY", tr("Relay battery (mAh)")),
    ):
        add_number(algorithm, name, label, None, hint, least=0, optional=True)
    label, hint = tr("Battery life (years)"), tr("How long a battery must last.")
    add_number(algorithm, "LIFETIME", label, Deployment.lifetime, hint, least=0)
    hint = tr("If empty, that of a typical radio chip alone.")
    asleep = tr("Add the mean draw of the processor and the probe.")
    for name, label, text in (
        ("TX_CURRENT", tr("Current while sending (mA)"), hint),
        ("RX_CURRENT", tr("Current while listening (mA)"), hint),
        ("SLEEP_CURRENT", tr("Current while asleep (mA)"), f"{hint} {asleep}"),
    ):
        add_number(algorithm, name, label, None, text, least=0, optional=True, advanced=True)


def _add_lora(algorithm: Any) -> None:
    hint = tr("For LoRa only. If empty, the technology's.")
    for name, label, whole in (
        ("SPREADING_FACTOR", tr("Spreading factor (7 to 12)"), True),
        ("BANDWIDTH", tr("Bandwidth (kHz)"), False),
        ("CODING_RATE", tr("Coding rate (5 to 8, for 4/5 to 4/8)"), True),
    ):
        add_number(algorithm, name, label, None, hint, whole=whole, optional=True, advanced=True)
    label = tr("Meshtastic's hop limit (0 to 7)")
    hint = tr("As set on the devices, where it counts repeats. If empty, 3, which is MAX_HOPS 4.")
    add_number(algorithm, "HOP_LIMIT", label, None, hint, whole=True, optional=True, advanced=True)


def read_deployment(algorithm: Any, parameters: dict[str, Any], context: Any) -> Deployment:
    given: dict[str, Any] = {
        name: algorithm.parameterAsEnum(parameters, name.upper(), context) for name in _CHOICES
    }
    for name in (field.name for field in fields(Deployment) if field.name not in _CHOICES):
        # QGIS reads a number that was left empty as 0.
        if is_given(parameters, name.upper()):
            given[name] = algorithm.parameterAsDouble(parameters, name.upper(), context)
    return Deployment(**given)
