"""A `Site` whose nodes are the ends of a log's rows, be they the user's nodes or mere places."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import geopandas
import numpy as np
from pyproj import Geod

from ...network.frame import reproject
from ...network.nodes import Nodes, Role
from ...reading.layer import missing_field
from ...reading.quantities import DECIBELS, LENGTH, parse_number
from ...site import defaults
from ...site.build import build_site
from ...site.features import read_points
from ...site.site import Site
from ...support.arrays import Floats, Ints
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import Minor, WarningLog
from ..header import folded
from ..logs.ends import Ends
from ..logs.log import DEGREES, Log
from ..names import OWN_KEYS, SurveyKey

_FARTHEST = 1e6  # metres
_OF_NODES = {"masts"} | {
    name.lower()
    for layer in defaults.LAYER_OF_ROLE.values()
    for name in (layer, *defaults.SETTINGS_OF_LAYER[layer])
}


def given_nodes(layers: Mapping[str, Any], progress: Progress) -> Nodes:
    """Those of whichever node layers there are, numbered as `build_site` numbers them."""
    if not any(map(_has_rows, _node_tables(layers).values())):
        return Nodes.of([], crs=DEGREES)
    given: dict[str, Any] = {name: layers.get(name) for name in (*_OF_NODES, "table_crs")}
    return build_site(**given, reach=np.inf, any_roles=True, progress=progress).nodes


def own_keys(layers: Mapping[str, Any], nodes: Nodes, key: SurveyKey) -> SurveyKey:
    """The values of a field of the node layers, if that is what `key` names."""
    if not isinstance(key, str) or not key or folded(key) in OWN_KEYS:
        return key
    values: dict[int, Any] = {}
    fields = dict.fromkeys(OWN_KEYS)
    for role, table in _node_tables(layers).items():
        features = read_points(
            defaults.LAYER_OF_ROLE[role], table, Progress().silent(), layers.get("table_crs")
        )
        fields.update(dict.fromkeys(features.layer.table.columns))
        if (column := features.layer.column(key)) is not None:
            own = (column[row] for row in features.vertices.owner)
            values.update(zip(nodes.id[nodes.having(role)].tolist(), own))
    if not values:
        raise missing_field("SURVEY_KEY", key, "NODES", fields)
    return values


def surveyed_site(
    log: Log, ends: Ends, nodes: Nodes, layers: Mapping[str, Any], progress: Progress
) -> tuple[Site, Ints]:
    """The site, and the pair of its rows for each of `ends.placed`."""
    node, place, height = (each[:, ends.placed] for each in (ends.node, ends.place, ends.height))
    at_place = np.isfinite(place[:, :, 0])
    if nodes.crs is None and at_place.any():
        raise InputError(
            tr("{layer} has longitudes and latitudes, but the nodes have no CRS.").format(
                layer=log.sheet.label
            ),
            tr("Set the CRS of the node layers."),
        )
    _require_near(log, ends, place, nodes)
    # By end, row and column: x, y, height, gain and power. The last row stands for "no node".
    known = np.column_stack([nodes.xy, nodes.height, nodes.gain_dbi, nodes.tx_dbm])
    table = np.vstack([known, np.full(5, np.nan)])[node]
    if at_place.any():
        table[at_place, :2] = reproject(place[at_place], DEGREES, nodes.crs)
    table[:, :, 2] = np.where(np.isnan(height), table[:, :, 2], height)
    is_gateway = log.sheet.has("to lon") and log.sheet.heading("to lon").startswith("gateway")
    for side, role in enumerate((Role.SENSOR, Role.BASE if is_gateway else Role.SENSOR)):
        for column, suffix in enumerate(("HEIGHT", "GAIN", "POWER"), 2):
            lacking = (node[side] < 0) & np.isnan(table[side, :, column])
            if lacking.any():
                own = known[nodes.having(role), column]
                table[side, lacking, column] = _usual(role, suffix, own, layers, progress)
    # NaN would equal nothing, not even itself.
    keys = np.nan_to_num(table, nan=np.inf).reshape(-1, 5)
    distinct, first, pairs = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    x, y, heights, gains, powers = np.where(np.isinf(distinct), np.nan, distinct).T
    frame = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy(x, y), crs=nodes.crs)
    frame.attrs["name"] = log.sheet.label
    site = build_site(
        frame,
        None,
        **{name: value for name, value in layers.items() if name not in _OF_NODES},
        sensor_name=_labels(log, ends, first),
        sensor_height=heights,
        sensor_gain=gains,
        sensor_power=powers,
        any_roles=True,
        progress=_WarningsOnly(progress),
    )
    return site, pairs.astype(np.int64).reshape(2, -1).T


def _require_near(log: Log, ends: Ends, place: Any, nodes: Nodes) -> None:
    """Refuse a log that agrees with itself, as `find_ends` has seen to, but not with the nodes.

    `build_site` sees one layer of ends, and might blame the one that is right.
    """
    sides, rows = np.nonzero(np.isfinite(place[:, :, 0]))
    if not len(rows) or not len(nodes):
        return
    first = np.full((len(rows), 2), reproject(nodes.xy[:1], nodes.crs, DEGREES))
    metres = np.array(Geod(ellps="WGS84").inv(*first.T.tolist(), *place[sides, rows].T.tolist())[2])
    for at in np.flatnonzero(metres > _FARTHEST)[:1]:
        longitude, latitude = place[sides[at], rows[at]]
        problem = tr(
            "Row {row} of {layer}, at latitude {latitude:g} and longitude {longitude:g}, lies "
            "{gap} km from the nodes."
        )
        row, gap = [*log.sheet.rows][ends.placed[rows[at]]], round(metres[at] / 1000)
        raise InputError(
            problem.format(
                row=row, layer=log.sheet.label, latitude=latitude, longitude=longitude, gap=gap
            ),
            tr("Check that latitude and longitude are not swapped, or remove the row."),
        )


def _labels(log: Log, ends: Ends, first: Ints) -> list[str]:
    """For warnings, each end by the first row that has it. Senders are counted before receivers."""
    texts, rows = (
        (tr("the sender of row {row}"), tr("the receiver of row {row}")),
        [*log.sheet.rows],
    )
    sides, places = np.divmod(first, len(ends.placed))
    return [texts[side].format(row=rows[at]) for side, at in zip(sides, ends.placed[places])]


def _usual(
    role: Role, suffix: str, own: Floats, layers: Mapping[str, Any], progress: Progress
) -> float:
    """What a setting gives an end that is no node. `own` is what it gave the nodes."""
    setting = f"{role.name}_{suffix}"
    default = defaults.ANTENNA_HEIGHT[role] if suffix == "HEIGHT" else np.nan
    if len(own):
        values = np.sort(own)
        middle = float(values[len(values) // 2])
        if len(np.unique(np.nan_to_num(values, nan=np.inf))) > 1:
            text = tr("{setting} differs by node. Ends that are no node take the middle value.")
            progress.warn(Minor(text.format(setting=setting)))
        return middle
    try:
        value = parse_number(
            layers.get(setting.lower()), LENGTH if suffix == "HEIGHT" else DECIBELS
        )
    except InputError as error:
        raise InputError(f"{setting}: {error.problem}", error.remedy) from None
    return default if np.isnan(value) else value


def _node_tables(layers: Mapping[str, Any]) -> dict[Role, Any]:
    tables = {role: layers.get(name.lower()) for role, name in defaults.LAYER_OF_ROLE.items()}
    return {role: table for role, table in tables.items() if table is not None}


def _has_rows(table: Any) -> bool:
    return not getattr(table, "empty", False)


class _WarningsOnly(WarningLog):
    """The news of a site would speak of sensors that the user never gave."""

    def info(self, text: str) -> None:
        pass
