"""Which algorithms each bundled model chains, and how they are wired."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields

from ...core.radio.model import LinkRule
from ...core.support.translation import tr
from ...core.technology.deployment import Deployment
from ...core.technology.settings import PLAN_SETTINGS

# The warnings about a raster name these, so whatever asks for one offers them all.
_TERRAIN = "TERRAIN TERRAIN_UNIT TERRAIN_KIND WATER_LEVEL"


@dataclass(frozen=True)
class Step:
    """`inputs` are parameters that the model asks for, and `outputs` those that it gives back.

    `wires` maps a parameter to an earlier step's output, written `algorithm:OUTPUT`, and `fixed`
    to a value other than its default.
    """

    algorithm: str
    inputs: str
    wires: Mapping[str, str] = field(default_factory=dict)
    outputs: str = ""
    fixed: Mapping[str, int | str] = field(default_factory=dict)


@dataclass(frozen=True)
class Recipe:
    id: str
    title: str
    about: str
    steps: tuple[Step, ...]


def recipes() -> list[Recipe]:
    makers = (
        _technology_to_plan,
        _targets_to_plan,
        _survey_to_plan,
        _drive_test_to_plan,
        _area_to_plan,
    )
    return [make() for make in makers]


def _technology_to_plan() -> Recipe:
    product = " ".join(each.name.upper() for each in fields(Deployment))
    tables = ("NODES", "FEASIBLE_LINKS", "ROUTES", "RELAYS", "NEW_BASES")
    return Recipe(
        "technologytoplan",
        tr("From a technology to a checked plan"),
        tr(
            "Turns a choice such as 'Meshtastic, Europe' into the radio, the hop limit and the "
            "capacities, plans the network, and checks it against the technology's rules."
        ),
        (
            Step("technology", product),
            Step(
                "plan",
                "SENSORS SENSOR_HEIGHT BASES BASE_HEIGHT BASE_COST CANDIDATES CANDIDATE_HEIGHT "
                "CANDIDATE_COST MASTS INSTALLED INSTALLED_HEIGHT OBSTACLES OBSTACLE_HEIGHT "
                f"{_TERRAIN} VEGETATION LAND_COVER TABLE_CRS SURROUNDINGS ANTENNA_GAIN FADE_MARGIN "
                "BASE_GAIN ROUTE_COUNT CONFIDENCE BUDGET TIME_LIMIT",
                {name: f"technology:{name}" for name in PLAN_SETTINGS},
                "RELAYS NEW_BASES LINKS SENSOR_STATUS REPORT GEOPACKAGE",
            ),
            Step("checkrules", product, {name: f"plan:{name}" for name in tables}, "OUTPUT REPORT"),
        ),
    )


def _targets_to_plan() -> Recipe:
    hop_limit = {"MAX_HOPS": "hopbound:MAX_HOPS"}
    return Recipe(
        "targetstoplan",
        tr("From service targets to an audited plan"),
        tr(
            "Turns delay and delivery targets into a hop limit, makes candidate sites in an area, "
            "plans the relays and audits the plan. For IEEE 802.15.4 radios of a fixed range."
        ),
        (
            Step("hopbound", "MAX_DELAY DELIVERY_PROBABILITY OUTAGE_PROBABILITY PACKET_ERROR_RATE"),
            Step(
                "candidatesites",
                f"AREA PATTERN SPACING OBSTACLES {_TERRAIN} RANGE ROUTE_COUNT",
                hop_limit,
            ),
            Step(
                "plan",
                "SENSORS SENSOR_HEIGHT BASES BASE_HEIGHT CANDIDATE_HEIGHT OBSTACLES "
                f"OBSTACLE_HEIGHT {_TERRAIN} RANGE ROUTE_COUNT CONFIDENCE TIME_LIMIT",
                {"CANDIDATES": "candidatesites:OUTPUT", **hop_limit},
                "RELAYS LINKS REPORT GEOPACKAGE",
            ),
            Step(
                "audit",
                "ROUTE_COUNT",
                {
                    **{name: f"plan:{name}" for name in ("NODES", "FEASIBLE_LINKS", "RELAYS")},
                    **hop_limit,
                },
                "SENSOR_STATUS WEAK_POINTS REPORT",
            ),
        ),
    )


def _survey_to_plan() -> Recipe:
    nodes = {"NODES": "buildlinks:NODES"}
    return Recipe(
        "surveytoplan",
        tr("From a field survey to a new plan"),
        tr(
            "Predicts the links, corrects them with what was measured in the field, and plans "
            "again. Relays that are already installed stay."
        ),
        (
            Step(
                "buildlinks",
                "SENSORS SENSOR_HEIGHT BASES BASE_HEIGHT CANDIDATES CANDIDATE_HEIGHT "
                "CANDIDATE_COST INSTALLED INSTALLED_HEIGHT OBSTACLES OBSTACLE_HEIGHT "
                f"{_TERRAIN} LINK_MODEL RANGE RADIO SURROUNDINGS",
            ),
            Step(
                "applysurvey",
                "SURVEY FROM_FIELD TO_FIELD PDR_FIELD RSSI_FIELD SURVEY_KEY MIN_PDR RADIO",
                {**nodes, "FEASIBLE_LINKS": "buildlinks:FEASIBLE_LINKS"},
            ),
            Step(
                "placerelays",
                "MAX_HOPS ROUTE_COUNT CONFIDENCE TIME_LIMIT",
                {**nodes, "FEASIBLE_LINKS": "applysurvey:OUTPUT"},
                "RELAYS LINKS SENSOR_STATUS REPORT GEOPACKAGE",
            ),
        ),
    )


def _drive_test_to_plan() -> Recipe:
    site = (
        "BASES BASE_HEIGHT SENSORS SENSOR_HEIGHT CANDIDATES CANDIDATE_HEIGHT OBSTACLES "
        f"OBSTACLE_HEIGHT {_TERRAIN} VEGETATION LAND_COVER TABLE_CRS SURROUNDINGS RADIO "
        "FREQUENCY TX_POWER SENSITIVITY ANTENNA_GAIN BASE_GAIN BASE_POWER"
    )
    return Recipe(
        "drivetesttoplan",
        tr("From a drive test to a plan"),
        tr(
            "Calibrates the link model with signal levels that were logged at the site, and plans "
            "the relays with it. The test radio is taken to be as high as the sensors."
        ),
        (
            Step("calibrate", f"SURVEY FIXED_END {site}", outputs="CALIBRATION_FILE REPORT"),
            Step(
                "plan",
                f"{site} CANDIDATE_COST FADE_MARGIN MAX_HOPS ROUTE_COUNT CONFIDENCE TIME_LIMIT",
                {"CALIBRATION": "calibrate:CALIBRATION_FILE"},
                "RELAYS LINKS SENSOR_STATUS REPORT GEOPACKAGE",
                {"LINK_MODEL": int(LinkRule.SURROUNDINGS)},
            ),
        ),
    )


def _area_to_plan() -> Recipe:
    land = f"OBSTACLES {_TERRAIN}"
    radio = (
        f"SENSOR_HEIGHT {land} OBSTACLE_HEIGHT WALL_LOSS VEGETATION VEGETATION_HEIGHT LAND_COVER "
        "LINK_MODEL RANGE RADIO SURROUNDINGS CALIBRATION FREQUENCY TX_POWER SENSITIVITY "
        "ANTENNA_GAIN FADE_MARGIN MAX_HOPS"
    )
    built = {name: f"plan:{name}" for name in ("NODES", "FEASIBLE_LINKS", "RELAYS", "NEW_BASES")}
    return Recipe(
        "areatoplan",
        tr("From an area or a trail to a plan"),
        tr(
            "For a network without fixed sensors. Lays end devices over polygons or along lines, "
            "makes candidate sites, plans for a share of the ground or for a budget, and maps "
            "the coverage. The map has the last word: it also looks between the devices."
        ),
        (
            Step("enddevices", "AREA WEIGHT SERVE_SHARE DEVICE_SPACING SITE_SPACING MARGIN"),
            Step(
                "candidatesites",
                f"PATTERN {land}",
                {"AREA": "enddevices:SITE_AREA", "SPACING": "enddevices:SPACING"},
            ),
            Step(
                "plan",
                "BASES BASE_HEIGHT BASE_COST BASE_GAIN BASE_POWER INSTALLED INSTALLED_HEIGHT "
                f"CANDIDATE_HEIGHT CANDIDATE_COST {radio} BUDGET CONFIDENCE TIME_LIMIT",
                {
                    "SENSORS": "enddevices:OUTPUT",
                    "CANDIDATES": "candidatesites:OUTPUT",
                    "SERVE_SHARE": "enddevices:DEVICE_SHARE",
                },
                "RELAYS NEW_BASES REPORT GEOPACKAGE KMZ",
                {"SENSOR_FORWARDS": "false", "SENSOR_VALUE": '"worth"'},
            ),
            Step(
                "coverage",
                f"{radio} CELL_SIZE",
                {**built, "AREA": "enddevices:COVER_AREA"},
                "OUTPUT GAPS REPORT",
            ),
        ),
    )
