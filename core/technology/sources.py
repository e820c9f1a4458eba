"""Where the figures of the technologies' profiles come from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

_Value = TypeVar("_Value", covariant=True)

ASSUMED = ""
"""In place of a source: the figure is our own assumption."""

EMERSON = "Emerson, Rosemount Reference Manual 00809-0100-4045, Appendix D"
EMERSON_GATEWAY = "Emerson, CSI 9420 Reference Manual, table 2-10"
IEEE = "IEEE 802.15.4"
LORA_BASICS = "Semtech, Lora-net/SWL2001, wake_on_radio_def.h"
LORAMAC = "Semtech, Lora-net/LoRaMac-node, src/mac/region"
LTC5800 = "Analog Devices, data sheets of the LTC5800-WHM and LTP5900-WHM"
MESHCORE = "meshcore-dev/MeshCore: docs/faq.md, docs/cli_commands.md, RadioLibWrappers.h"
MESHCORE_PRESETS = "MeshCore's suggested radio settings, 'Australia (Narrow)'"
MESHTASTIC = "Meshtastic's documentation: radio settings and mesh algorithm"
MESHTASTIC_FIRMWARE = "meshtastic/firmware: src/mesh/RadioInterface.cpp, src/airtime.h"
OPENTHREAD = "OpenThread: Thread Primer, src/core/config/mle.h, kMaxRouteCost"
SILICON_LABS = "Silicon Labs, Zigbee Stack API, Configuration"
SX1262 = "Semtech, Lora-net/SWL2001, ral_sx126x_bsp.c (SX1262)"
TEXAS = "Texas Instruments, SWRA714A and the Wi-SUN FAN stack guide"
THINGS_NETWORK = "The Things Network, LoRaWAN documentation"
THINGS_STACK = "The Things Stack: relay documentation and band definitions"


@dataclass(frozen=True)
class Fact(Generic[_Value]):
    value: _Value
    source: str
