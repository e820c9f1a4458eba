"""The Site parameters: the layers, and the expressions on them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterRasterLayer

from ...core.network.nodes import Role
from ...core.reading.headings import is_height
from ...core.site import defaults
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..inputs.expressions import constant, expression_text, is_given, plain
from .declare import (
    LINES,
    POINTS,
    POLYGONS,
    add_choice,
    add_expression,
    add_number,
    add_parameter,
    add_source,
)
from .link_model import read_link_model
from .purchases import add_purchase_parameters

if TYPE_CHECKING:
    from ...core.site.site import Site


_CONSTANTS = ("_HEIGHT", "_GAIN", "_POWER")


def add_site_parameters(algorithm: Any, *, nodes_are_optional: bool = False) -> None:
    _add_nodes(algorithm, nodes_are_optional)
    add_land_parameters(algorithm)
    _add_radios(algorithm)
    add_purchase_parameters(algorithm)
    crs = QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of tables with x and y"), optional=True)
    hint = tr("For lists of sites with the columns x and y, or easting and northing.")
    add_parameter(algorithm, crs, hint, advanced=True)


def add_land_parameters(algorithm: Any) -> None:
    """Site without its layers of nodes."""
    add_obstacles(algorithm, tr("Polygons for buildings, or lines for walls."))
    add_expression(
        algorithm,
        "OBSTACLE_HEIGHT",
        tr("Obstacle height above the ground (m)"),
        "OBSTACLES",
        hint=tr("An obstacle without a height cannot be seen over."),
    )
    add_terrain(algorithm, tr("An elevation raster in any CRS. Without one, the ground is level."))
    _add_losses(algorithm)


def add_obstacles(algorithm: Any, hint: str) -> None:
    add_source(algorithm, "OBSTACLES", tr("Obstacles"), [POLYGONS, LINES], hint, optional=True)


def add_terrain(algorithm: Any, hint: str) -> None:
    terrain = QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True)
    add_parameter(algorithm, terrain, hint)
    units = [tr("As the raster states, else metres"), tr("Metres"), tr("Feet")]
    label, default = tr("Unit of the terrain's heights"), defaults.TerrainUnit.AS_STATED
    hint = tr("Few rasters state it, and those with a CRS in feet are mostly in feet.")
    add_choice(algorithm, "TERRAIN_UNIT", label, units, default, hint, advanced=True)
    kinds = [tr("Bare ground"), tr("Surface with roofs and trees"), "Terrain-RGB", "Terrarium"]
    label, kind = tr("What the terrain shows"), defaults.TerrainKind.BARE_GROUND
    hint = tr(
        "Most free data, such as Copernicus and SRTM, are surfaces: mapped obstacles and "
        "vegetation are then taken out of them. The last two are heights stored as colours."
    )
    add_choice(algorithm, "TERRAIN_KIND", label, kinds, kind, hint)
    label = tr("Water level (m above sea level)")
    hint = tr("Terrain below this is water at this level: 0 for a raster that shows the sea floor.")
    add_number(algorithm, "WATER_LEVEL", label, None, hint, optional=True, advanced=True)


def read_terrain_settings(
    algorithm: Any, parameters: Mapping[str, Any], context: Any
) -> dict[str, Any]:
    """The core's arguments for TERRAIN, and for what it shows."""
    from ..inputs.terrain import read_terrain

    has_water = is_given(parameters, "WATER_LEVEL")
    level = algorithm.parameterAsDouble(parameters, "WATER_LEVEL", context)
    return {
        "terrain": read_terrain(algorithm, parameters),
        "terrain_unit": algorithm.parameterAsEnum(parameters, "TERRAIN_UNIT", context),
        "terrain_kind": algorithm.parameterAsEnum(parameters, "TERRAIN_KIND", context),
        "water_level": level if has_water else None,
    }


def read_site(
    algorithm: Any, parameters: Mapping[str, Any], context: Any, progress: Progress
) -> Site:
    from ...core.site.build import build_site

    given = site_arguments(algorithm, parameters, context, progress.part(0, 0.5))
    return build_site(**given, progress=progress.part(0.5, 1))


def site_arguments(
    algorithm: Any,
    parameters: Mapping[str, Any],
    context: Any,
    progress: Progress,
    *,
    all_fields: bool = False,
) -> dict[str, Any]:
    """Those of `build_site` that it has. With `all_fields`, layers of nodes keep every field."""
    from ..inputs.layers import read_layer
    from ..inputs.terrain import read_terrain

    given = read_terrain_settings(algorithm, parameters, context)
    if algorithm.parameterDefinition("LINK_MODEL"):
        given["reach"] = read_link_model(algorithm, dict(parameters), context).reach
    if algorithm.parameterDefinition("BASES"):
        given["table_crs"] = _table_crs(algorithm, parameters)
        given["masts"] = expression_text(parameters, "MASTS")
    given["land_cover"] = read_terrain(algorithm, parameters, "LAND_COVER")
    count, node_fields = len(defaults.SETTINGS_OF_LAYER), None if all_fields else _is_node_field
    for step, (name, settings) in enumerate(defaults.SETTINGS_OF_LAYER.items()):
        if not algorithm.parameterDefinition(name):
            continue
        are_nodes = name in defaults.LAYER_OF_ROLE.values()
        table = read_layer(
            algorithm,
            name,
            parameters,
            context,
            progress.part(step / count, (step + 1) / count),
            fields=node_fields if are_nodes else is_height,
            expressions=[
                each for each in settings if not _is_usual_height(algorithm, each, parameters)
            ],
            explode=are_nodes,
        )
        if table is not None:
            given[name.lower()] = table.frame
            for setting, values in table.values.items():
                # A setting of both layers of relays runs through them in turn.
                given.setdefault(setting.lower(), []).extend(values)
        elif name in ("SENSORS", "BASES"):
            # They then hold for the places that stand in for such nodes.
            constants = (each for each in settings if each.endswith(_CONSTANTS))
            given.update({each.lower(): constant(each, parameters) for each in constants})
    return given


def _is_node_field(name: str) -> bool:
    return name.strip().lower() in defaults.NAME_FIELDS or is_height(name)


def _is_usual_height(algorithm: Any, name: str, parameters: Mapping[str, Any]) -> bool:
    """The toolbox and the panel hand in a default as if it had been chosen."""
    default = algorithm.parameterDefinition(name).defaultValue()
    return name.endswith("_HEIGHT") and expression_text(parameters, name) == default


def _table_crs(algorithm: Any, parameters: Mapping[str, Any]) -> str | None:
    """What QGIS cannot read goes on as typed, for the core to refuse."""
    from ..inputs.layers import crs_text

    value = plain(parameters.get("TABLE_CRS"))
    return crs_text(algorithm.inputs.crs["TABLE_CRS"]) or (
        value if isinstance(value, str) else None
    )


def _add_nodes(algorithm: Any, are_optional: bool) -> None:
    texts = {
        Role.SENSOR: (
            tr("Sensors"),
            tr("Points, or a table with longitude and latitude columns."),
            tr("Sensor antenna height (m)"),
            tr("Sensor name"),
        ),
        Role.BASE: (
            tr("Base stations"),
            tr("One point or many. Results are in this layer's CRS."),
            tr("Base station antenna height (m)"),
            tr("Base station name"),
        ),
        Role.CANDIDATE: (
            tr("Candidate sites"),
            tr("Points where a relay may go, such as lamp posts."),
            tr("Candidate antenna height (m)"),
            tr("Candidate name"),
        ),
        Role.INSTALLED: (
            tr("Installed relays"),
            tr("Relays already in the field: always kept, and free."),
            tr("Installed relay antenna height (m)"),
            tr("Installed relay name"),
        ),
    }
    height_hint = tr("Above the ground: a number, a field or an expression. '40 ft' is understood.")
    name_hint = tr("If empty, a field called name or id, else the role and the feature id.")
    for role, (label, hint, height_label, name_label) in texts.items():
        layer, rare = defaults.LAYER_OF_ROLE[role], role is Role.INSTALLED
        optional = are_optional or role in (Role.CANDIDATE, Role.INSTALLED)
        add_source(algorithm, layer, label, [POINTS], hint, optional=optional, advanced=rare)
        height, usual = f"{role.name}_HEIGHT", f"{defaults.ANTENNA_HEIGHT[role]:g}"
        add_expression(algorithm, height, height_label, layer, usual, height_hint, advanced=rare)
        name = f"{role.name}_NAME"
        add_expression(algorithm, name, name_label, layer, hint=name_hint, advanced=True)
    add_expression(
        algorithm,
        "CANDIDATE_COST",
        tr("Cost of a relay at the site"),
        "CANDIDATES",
        f"{defaults.CANDIDATE_COST:g}",
        tr("Zero or more, in any one currency. The plan is the cheapest."),
    )
    add_expression(
        algorithm,
        "SENSOR_FORWARDS",
        tr("Sensors forward packets"),
        "SENSORS",
        str(defaults.SENSOR_FORWARDS).lower(),
        tr("False for end devices that carry no one else's packets."),
        advanced=True,
    )


def _add_losses(algorithm: Any) -> None:
    add_expression(
        algorithm,
        "WALL_LOSS",
        tr("Loss for each wall crossed (dB)"),
        "OBSTACLES",
        hint=tr("For the link budget. The way over the roofs is taken where it loses less."),
        advanced=True,
    )
    add_source(
        algorithm,
        "VEGETATION",
        tr("Vegetation"),
        [POLYGONS],
        tr("For the link budget. The loss grows with the depth crossed."),
        optional=True,
        advanced=True,
    )
    add_expression(
        algorithm,
        "VEGETATION_HEIGHT",
        tr("Vegetation height above the ground (m)"),
        "VEGETATION",
        f"{defaults.VEGETATION_HEIGHT:g}",
        tr("A path above this height loses nothing."),
        advanced=True,
    )
    cover = QgsProcessingParameterRasterLayer("LAND_COVER", tr("Land cover"), optional=True)
    hint = tr("A raster of ESA WorldCover classes. Where it has a value, it replaces SURROUNDINGS.")
    add_parameter(algorithm, cover, hint, advanced=True)


def _add_radios(algorithm: Any) -> None:
    labels = {
        ("SENSOR", "SENSORS"): (tr("Sensor antenna gain (dBi)"), tr("Sensor power (dBm)")),
        ("RELAY", "CANDIDATES"): (tr("Relay antenna gain (dBi)"), tr("Relay power (dBm)")),
        ("BASE", "BASES"): (tr("Base station antenna gain (dBi)"), tr("Base station power (dBm)")),
    }
    gain_hint = tr("Less the cable's loss. Where it is empty or NULL, ANTENNA_GAIN.")
    power_hint = tr("Where it is empty or NULL, the radio's. The weaker direction decides a link.")
    for (kind, layer), (gain, power) in labels.items():
        add_expression(algorithm, f"{kind}_GAIN", gain, layer, hint=gain_hint, advanced=True)
        add_expression(algorithm, f"{kind}_POWER", power, layer, hint=power_hint, advanced=True)
