"""A plan as the documented tables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..network.network import steps_of
from ..network.nodes import Nodes, Role
from ..network.table import Shapes, Table, null_if_negative, text_column
from ..network.tables import link_table, node_table
from ..support.arrays import Floats, Ints
from .plan import Plan, Status


def relay_table(plan: Plan) -> Table:
    """RELAYS: the relays to buy."""
    return node_table(plan.network.nodes, plan.relays, load=plan.node_load[plan.relays])


def new_base_table(plan: Plan) -> Table:
    """NEW_BASES: the bases to buy."""
    return node_table(plan.network.nodes, plan.new_bases, load=plan.base_load[plan.new_bases])


def used_link_table(plan: Plan) -> Table:
    """LINKS: `load` counts the routes over a link, `primary` says whether one is a primary."""
    rows, load = plan.used_links
    steps = steps_of(own[0] for own in plan.routes.values() if own)
    primary = np.isin(rows, plan.network.links.rows_of(steps))
    return link_table(plan.network, rows, load=load, primary=primary)


def route_table(plan: Plan) -> Table:
    """ROUTES: a line from each sensor to a base for each of its routes."""
    nodes = plan.network.nodes
    owned = [plan.routes[sensor] for sensor in plan.sensors.tolist()]
    routes = [route for own in owned for route in own]
    numbers = nodes.id.tolist()
    starts = np.cumsum([0, *map(len, routes)], dtype=np.int64)
    vertices = np.array([node for route in routes for node in route], dtype=np.int64)
    columns = {
        "sensor": nodes.id[vertices[starts[:-1]]],
        "rank": np.array([rank + 1 for own in owned for rank in range(len(own))], dtype=np.int64),
        "hops": np.diff(starts) - 1,
        "path": text_column([",".join(str(numbers[node]) for node in route) for route in routes]),
    }
    return Table(columns, Shapes(True, nodes.xy, vertices, starts, nodes.crs, nodes.name))


def status_table(plan: Plan) -> Table:
    """SENSOR_STATUS: `hops` is that of the primary route."""
    nodes = plan.network.nodes
    routes, hops = np.zeros(len(nodes), dtype=np.int64), np.full(len(nodes), -1, dtype=np.int64)
    for sensor, own in plan.routes.items():
        if own:
            routes[sensor], hops[sensor] = len(own), len(own[0]) - 1
    table = sensor_status_table(nodes, plan.status, routes, hops, plan.min_hops, plan.chance)
    left_out = [plan.left_out.get(sensor) for sensor in plan.sensors.tolist()]
    more = {
        "left_for": np.array([each and each.reason.value for each in left_out], dtype=object),
        "add_cost": np.array([each.cost if each else np.nan for each in left_out]),
    }
    return replace(table, columns={**table.columns, **more})


def sensor_status_table(
    nodes: Nodes,
    status: Mapping[int, Status],
    routes: Ints,
    hops: Ints,
    min_hops: Ints,
    chance: Floats,
) -> Table:
    """SENSOR_STATUS from arrays that hold a value for every node, -1 for none."""
    sensors = np.flatnonzero(nodes.having(Role.SENSOR))
    return node_table(
        nodes,
        sensors,
        status=text_column([status[sensor].value for sensor in sensors.tolist()]),
        routes=routes[sensors],
        hops=null_if_negative(hops[sensors]),
        min_hops=null_if_negative(min_hops[sensors]),
        chance=chance[sensors],
    )


PLAN_TABLES = {
    "RELAYS": relay_table,
    "NEW_BASES": new_base_table,
    "LINKS": used_link_table,
    "ROUTES": route_table,
    "SENSOR_STATUS": status_table,
}
