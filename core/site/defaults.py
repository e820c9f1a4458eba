"""The Site section's defaults and options. Light, so that QGIS can list them without GeoPandas."""

from __future__ import annotations

from enum import IntEnum

from ..network.nodes import Role

ANTENNA_HEIGHT = {Role.BASE: 10.0, Role.SENSOR: 1.5, Role.CANDIDATE: 5.0, Role.INSTALLED: 5.0}
CANDIDATE_COST = 1.0
BASE_COST = 0.0
SENSOR_VALUE = 1.0
SENSOR_FORWARDS = True
VEGETATION_HEIGHT = 15.0
MOST_GAIN, MOST_POWER = 60.0, 100.0  # dBi and dBm, either side of zero

LAYER_OF_ROLE = {
    Role.BASE: "BASES",
    Role.SENSOR: "SENSORS",
    Role.CANDIDATE: "CANDIDATES",
    Role.INSTALLED: "INSTALLED",
}

# These are read on both layers of relays.
RELAY_SETTINGS = ("RELAY_GAIN", "RELAY_POWER", "RELAY_CAPACITY")
RELAY_LAYERS = ("CANDIDATES", "INSTALLED")

SETTINGS_OF_LAYER = {
    "SENSORS": (
        "SENSOR_HEIGHT",
        "SENSOR_FORWARDS",
        "SENSOR_NAME",
        "SENSOR_GAIN",
        "SENSOR_POWER",
        "SENSOR_VALUE",
        "SENSOR_CAPACITY",
    ),
    "BASES": ("BASE_HEIGHT", "BASE_NAME", "BASE_GAIN", "BASE_POWER", "BASE_COST", "BASE_CAPACITY"),
    "CANDIDATES": ("CANDIDATE_HEIGHT", "CANDIDATE_COST", "CANDIDATE_NAME", *RELAY_SETTINGS),
    "INSTALLED": ("INSTALLED_HEIGHT", "INSTALLED_NAME", *RELAY_SETTINGS),
    "OBSTACLES": ("OBSTACLE_HEIGHT", "WALL_LOSS"),
    "VEGETATION": ("VEGETATION_HEIGHT",),
}

NAME_FIELDS = ("name", "id")


class TerrainKind(IntEnum):
    BARE_GROUND = 0
    SURFACE = 1
    TERRAIN_RGB = 2
    TERRARIUM = 3


class TerrainUnit(IntEnum):
    AS_STATED = 0
    METRES = 1
    FEET = 2
