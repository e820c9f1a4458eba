"""Where each setting stands in the form."""

from __future__ import annotations

from ...core.support.translation import tr

_KINDS = ("SENSOR", "RELAY", "BASE")


def questions() -> dict[str, dict[str, str]]:
    """The first page: each question, and its settings with their short labels."""
    return {
        tr("Where?"): {
            "SENSORS": tr("Sensors"),
            "BASES": tr("Base stations"),
            "CANDIDATES": tr("Candidate sites"),
        },
        tr("Which technology?"): {
            "TECHNOLOGY": tr("Technology"),
            "REGION": tr("Region"),
            "REPORT_INTERVAL": tr("Update every (s)"),
            "RANGE": tr("Range (m)"),
        },
        tr("What surroundings?"): {"SURROUNDINGS": tr("Mostly")},
        tr("How sure?"): {"CONFIDENCE": tr("Each sensor")},
    }


def folded() -> dict[str, tuple[str, ...]]:
    """The last of them also takes every setting that is not named in this file."""
    return {
        tr("Terrain, buildings and woods"): (
            *("TERRAIN", "TERRAIN_KIND", "TERRAIN_UNIT", "WATER_LEVEL", "LAND_COVER"),
            *("OBSTACLES", "OBSTACLE_HEIGHT", "WALL_LOSS", "VEGETATION", "VEGETATION_HEIGHT"),
        ),
        tr("Antennas and installed relays"): (
            *("SENSOR_HEIGHT", "CANDIDATE_HEIGHT", "BASE_HEIGHT", "INSTALLED", "INSTALLED_HEIGHT"),
            *("ANTENNA_GAIN", *(f"{kind}_GAIN" for kind in _KINDS)),
        ),
        tr("Prices, masts and budget"): (
            *("CANDIDATE_COST", "BASE_COST", "MASTS", "BUDGET", "SERVE_SHARE", "SENSOR_VALUE"),
        ),
        tr("Routes and load"): (
            *("MAX_HOPS", "HOP_LIMIT", "ROUTE_COUNT", "SENSOR_FORWARDS", "MIN_NEIGHBOURS"),
            *(f"{kind}_CAPACITY" for kind in _KINDS),
        ),
        tr("Radio and calibration"): (
            *("LINK_MODEL", "FRESNEL_CLEARANCE", "CALIBRATION", "RADIO", "FREQUENCY", "TX_POWER"),
            *("SENSITIVITY", "FADE_MARGIN", "PATH_LOSS_EXPONENT"),
            *(f"{kind}_POWER" for kind in _KINDS),
        ),
        tr("Packets and batteries"): (
            *("PAYLOAD_BYTES", "SPREADING_FACTOR", "BANDWIDTH", "CODING_RATE"),
            *("SENSOR_BATTERY", "RELAY_BATTERY", "LIFETIME"),
            *("TX_CURRENT", "RX_CURRENT", "SLEEP_CURRENT"),
        ),
        tr("Search, errors and names"): (
            *("TIME_LIMIT", "METHOD", "SEED"),
            *("POSITION_ERROR", "HEIGHT_ERROR", "SHADOWING", "SHARED_ERROR"),
        ),
    }
