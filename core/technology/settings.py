"""From a choice of product to the settings of a plan."""

from __future__ import annotations

from dataclasses import dataclass, fields

from ..radio.presets import Radio
from ..support.progress import Progress
from .advice import explanations, warnings
from .airtime import LoRa
from .capacity import Capacities
from .deployment import Deployment
from .profile import Access

_TERRAIN_AND_SURROUNDINGS = 2


@dataclass(frozen=True)
class TechnologySettings:
    """Each bears the name of the setting that it feeds. A capacity of None is no limit.

    In MHz and dBm; `airtime` is in ms a packet.
    """

    link_model: int
    radio: int
    frequency: float
    tx_power: float
    sensitivity: float
    max_hops: int
    sensor_forwards: bool
    min_neighbours: int
    sensor_capacity: int | None
    relay_capacity: int | None
    base_capacity: int | None
    airtime: float


PLAN_SETTINGS = tuple(
    each.name.upper() for each in fields(TechnologySettings) if each.name != "airtime"
)
"""The parameters of `plan` that a technology fills in."""


def technology_settings(
    deployment: Deployment, progress: Progress | None = None
) -> TechnologySettings:
    """`progress` hears what sets each figure, and warnings of what no plan can mend."""
    progress, capacities = progress or Progress(), Capacities(deployment)
    for text in explanations(deployment, capacities):
        progress.info(text)
    for text in warnings(deployment, capacities):
        progress.warn(text)
    sensor, relay, base = capacities.sensor.most, capacities.relay.most, capacities.base.most
    if deployment.profile.access is Access.FLOODING:
        # A relay repeats packets whatever their routes, so it is either of use or not.
        sensor, relay, base = None, 0 if relay == 0 else None, None
    neighbours = deployment.profile.neighbours
    return TechnologySettings(
        link_model=_TERRAIN_AND_SURROUNDINGS,
        radio=int(_nearest_radio(deployment)),
        frequency=float(deployment.band.frequency.value),
        tx_power=float(deployment.band.tx_power.value),
        sensitivity=deployment.sensitivity(deployment.modem),
        max_hops=deployment.max_hops,
        sensor_forwards=capacities.sensors_forward,
        min_neighbours=neighbours.value if neighbours else 0,
        sensor_capacity=sensor,
        relay_capacity=relay,
        base_capacity=base,
        airtime=deployment.airtime,
    )


def _nearest_radio(deployment: Deployment) -> Radio:
    """It gives the modulation; the other settings replace its figures."""
    modem = deployment.modem
    if isinstance(modem, LoRa):
        return Radio.LORA_SF7 if modem.spreading_factor < 10 else Radio.LORA_SF12
    is_sub_ghz = deployment.band.frequency.value < 1000
    return Radio.SUB_GHZ_FSK if is_sub_ghz else Radio.IEEE_802_15_4_AMPLIFIED
