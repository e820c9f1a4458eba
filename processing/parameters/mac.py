"""The parameters of the IEEE 802.15.4 MAC, which `hopbound` and `simulate` share."""

from __future__ import annotations

from dataclasses import fields
from typing import Any, TypeVar

from ...core.analysis.simulation.traffic import Traffic
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.technology.hop_bound import Target
from ...core.technology.mac import LONGEST_PACKET, Mac
from .declare import add_number

_Settings = TypeVar("_Settings", Mac, Target, Traffic)


def add_mac_parameters(algorithm: Any, error_rate_hint: str) -> None:
    add_number(
        algorithm,
        "PACKET_ERROR_RATE",
        tr("Packet error rate of a link (0 to 1)"),
        Mac.packet_error_rate,
        error_rate_hint,
        least=0,
        most=1,
    )
    add_number(
        algorithm,
        "PACKET_BYTES",
        tr("Packet length on the air (bytes)"),
        Mac.packet_bytes,
        tr("With every header, that of the physical layer included."),
        whole=True,
        least=1,
    )
    add_number(
        algorithm,
        "PROCESSING_DELAY",
        tr("Processing delay (ms a hop)"),
        Mac.processing_delay,
        tr("The time that a node takes before it hands a packet on."),
        least=0,
        advanced=True,
    )
    add_number(
        algorithm,
        "MAX_RETRIES",
        tr("Retries"),
        Mac.max_retries,
        tr("Further attempts after the first, up to 7. With 0 there are no acknowledgements."),
        whole=True,
        least=0,
        advanced=True,
    )
    add_number(
        algorithm,
        "MIN_BACKOFF_EXPONENT",
        tr("Least backoff exponent"),
        Mac.min_backoff_exponent,
        tr("The standard's macMinBE, up to 8. Each step doubles the random wait before sending."),
        whole=True,
        least=0,
        advanced=True,
    )


def read_numbers(
    settings: type[_Settings], algorithm: Any, parameters: dict[str, Any], context: Any
) -> _Settings:
    """A dataclass of numbers, each from the parameter of its name in upper case."""
    names = [field.name for field in fields(settings)]
    return settings(
        **{name: algorithm.parameterAsDouble(parameters, name.upper(), context) for name in names}
    )


def read_mac(algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress) -> Mac:
    mac = read_numbers(Mac, algorithm, parameters, context)
    if mac.packet_bytes > LONGEST_PACKET:
        progress.warn(
            tr(
                "PACKET_BYTES is {bytes}, but IEEE 802.15.4 at 2.4 GHz sends {most} at most."
            ).format(bytes=mac.packet_bytes, most=LONGEST_PACKET)
        )
    return mac
