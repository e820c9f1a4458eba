"""Which settings have no effect, given the others. The form hides these, and passes none on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.radio.model import LinkRule
from ...core.site.defaults import LAYER_OF_ROLE, SETTINGS_OF_LAYER
from ...core.technology.deployment import Deployment
from .presets import INPUTS, LORA

_UNUSED_BY = {
    LinkRule.LINE_OF_SIGHT: (
        *("FADE_MARGIN", "TX_POWER", "SENSITIVITY", "ANTENNA_GAIN", "PATH_LOSS_EXPONENT"),
        *("WALL_LOSS", "VEGETATION", "VEGETATION_HEIGHT", "SHADOWING"),
        *("SURROUNDINGS", "LAND_COVER", "CALIBRATION"),
        *(f"{kind}_{of}" for kind in ("SENSOR", "RELAY", "BASE") for of in ("GAIN", "POWER")),
    ),
    LinkRule.LINK_BUDGET: ("RANGE", "FRESNEL_CLEARANCE", "SURROUNDINGS", "LAND_COVER"),
    LinkRule.SURROUNDINGS: ("RANGE", "FRESNEL_CLEARANCE", "PATH_LOSS_EXPONENT"),
}


def idle_settings(settings: Mapping[str, Any], layers: Mapping[str, Any]) -> set[str]:
    rule = settings["LINK_MODEL"]
    idle = set(_UNUSED_BY[rule])
    if rule == LinkRule.LINE_OF_SIGHT and not settings["FRESNEL_CLEARANCE"]:
        # Their frequency only sets the width of the zone.
        idle |= {"RADIO", "FREQUENCY"}
    expressions = {name for names in SETTINGS_OF_LAYER.values() for name in names}
    idle |= expressions.difference(*(SETTINGS_OF_LAYER.get(name, ()) for name in layers))
    if "TERRAIN" not in layers:
        idle |= {"TERRAIN_KIND", "TERRAIN_UNIT", "WATER_LEVEL"}
    if all(layers[name].crs().isValid() for name in LAYER_OF_ROLE.values() if name in layers):
        idle.add("TABLE_CRS")
    return idle | _idle_in_technology(settings)


def _idle_in_technology(settings: Mapping[str, Any]) -> set[str]:
    if settings.get("TECHNOLOGY") is None:
        return set(INPUTS) - {"TECHNOLOGY"}
    usual = Deployment(settings["TECHNOLOGY"])
    idle = set() if usual.data_rates else set(LORA)
    if not usual.profile.most_repeats:
        idle.add("HOP_LIMIT")
    if settings["SENSOR_BATTERY"] is None and settings["RELAY_BATTERY"] is None:
        idle |= {"LIFETIME", "TX_CURRENT", "RX_CURRENT", "SLEEP_CURRENT"}
    return idle
