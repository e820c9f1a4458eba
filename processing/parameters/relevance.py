"""Which settings a link model takes no notice of."""

from __future__ import annotations

from ...core.radio.model import LinkRule

UNUSED_BY = {
    LinkRule.LINE_OF_SIGHT: (
        *("FADE_MARGIN", "TX_POWER", "SENSITIVITY", "ANTENNA_GAIN", "PATH_LOSS_EXPONENT"),
        *("WALL_LOSS", "VEGETATION", "VEGETATION_HEIGHT", "SHADOWING"),
        *("SURROUNDINGS", "LAND_COVER", "CALIBRATION"),
        *(f"{kind}_{of}" for kind in ("SENSOR", "RELAY", "BASE") for of in ("GAIN", "POWER")),
    ),
    LinkRule.LINK_BUDGET: ("RANGE", "FRESNEL_CLEARANCE", "SURROUNDINGS", "LAND_COVER"),
    LinkRule.SURROUNDINGS: ("RANGE", "FRESNEL_CLEARANCE", "PATH_LOSS_EXPONENT"),
}
