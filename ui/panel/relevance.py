"""Which settings have no effect, given the others. The form hides these, and passes none on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.radio.model import LinkRule
from ...core.site.defaults import LAYER_OF_ROLE, SETTINGS_OF_LAYER
from ...core.technology.deployment import Deployment
from ...core.technology.profile import Access
from ...processing.parameters.relevance import UNUSED_BY
from .presets import INPUTS, LORA


def idle_settings(settings: Mapping[str, Any], layers: Mapping[str, Any]) -> set[str]:
    rule = settings["LINK_MODEL"]
    idle = set(UNUSED_BY[rule])
    if rule == LinkRule.LINE_OF_SIGHT and not settings["FRESNEL_CLEARANCE"]:
        # Their frequency only sets the width of the zone.
        idle |= {"RADIO", "FREQUENCY"}
    expressions = {name for names in SETTINGS_OF_LAYER.values() for name in names}
    idle |= expressions.difference(*(SETTINGS_OF_LAYER.get(name, ()) for name in layers))
    if "TERRAIN" not in layers:
        idle |= {"TERRAIN_KIND", "TERRAIN_UNIT", "WATER_LEVEL"}
    if all(layers[name].crs().isValid() for name in LAYER_OF_ROLE.values() if name in layers):
        idle.add("TABLE_CRS")
    if "CANDIDATES" not in layers and not ("BASES" in layers and sells_bases(settings)):
        idle |= {"MASTS", "BUDGET"}
    if "SENSORS" not in layers:
        idle.add("SERVE_SHARE")
    if str(settings["SENSOR_FORWARDS"]).strip().lower() == "false":
        idle.add("SENSOR_CAPACITY")
    return idle | _idle_in_technology(settings)


def sells_bases(settings: Mapping[str, Any]) -> bool:
    """Whether the base stations may have a price, and so be sites to choose among."""
    return str(settings.get("BASE_COST") or 0).strip() != "0"


def _idle_in_technology(settings: Mapping[str, Any]) -> set[str]:
    if settings.get("TECHNOLOGY") is None:
        return set(INPUTS) - {"TECHNOLOGY"}
    usual = Deployment(settings["TECHNOLOGY"])
    idle = set() if usual.data_rates else set(LORA)
    if not usual.profile.most_repeats:
        idle.add("HOP_LIMIT")
    if usual.profile.access is Access.FLOODING:
        # Every node repeats every packet, so a route has no load of its own.
        idle |= {"SENSOR_CAPACITY", "RELAY_CAPACITY", "BASE_CAPACITY"}
    if settings["SENSOR_BATTERY"] is None and settings["RELAY_BATTERY"] is None:
        idle |= {"LIFETIME", "TX_CURRENT", "RX_CURRENT", "SLEEP_CURRENT"}
    return idle
