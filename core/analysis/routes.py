"""The routes of a ROUTES table, as users may have saved or edited it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..network.network import Network
from ..network.nodes import Nodes, Role
from ..reading.columns import Columns
from ..reading.quantities import is_blank
from ..support.arrays import Bools
from ..support.errors import InputError
from ..support.translation import tr

_SEPARATORS = re.compile(r"(?:->|[\s,;>→|'\"()\[\]])+")
_NODE = re.compile(r"-?\d{1,15}")


def primary_routes(network: Network, frame: Any) -> list[tuple[int, ...]]:
    """For each sensor in the table, its route of the lowest `rank`, then of the fewest hops.

    Only `path` is required, and it alone says where a route runs. Routes are rows of nodes.
    """
    table = Columns(frame, "ROUTES")
    paths = _paths(table, network.nodes)
    primary: dict[int, int] = {}
    lengths = np.array([len(path) for path in paths])
    for row in np.lexsort((lengths, table.numbers("rank"))).tolist():
        primary.setdefault(paths[row][0], row)
    rows = [primary[sensor] for sensor in sorted(primary)]
    if fault := first_fault(network, [paths[row] for row in rows]):
        raise table.layer.fault("path", rows[fault[0]], fault[1])
    return [paths[row] for row in rows]


def all_routes(network: Network, frame: Any) -> list[tuple[int, ...]]:
    """Every route in the table, also one through a node that does not forward."""
    table = Columns(frame, "ROUTES")
    paths = _paths(table, network.nodes) if len(table) else []
    if fault := first_fault(network, paths, any_node_forwards=True):
        raise table.layer.fault("path", *fault)
    return paths


def _paths(table: Columns, nodes: Nodes) -> list[tuple[int, ...]]:
    is_base = nodes.is_base
    paths = table.parsed("path", lambda value: _rows(value, nodes))
    paths = [path[::-1] if is_base[path[0]] else path for path in paths]
    if table.has("sensor"):
        starts = nodes.id[[path[0] for path in paths]]
        remedy = tr("The field 'sensor' must hold the node at which the path starts.")
        named = table.numbers("sensor")
        table.require("sensor", np.isnan(named) | (named == starts), remedy)
    return paths


def _rows(value: object, nodes: Nodes) -> tuple[int, ...]:
    words = [] if is_blank(value) else [word for word in _SEPARATORS.split(str(value)) if word]
    if len(words) < 2 or not all(map(_NODE.fullmatch, words)):
        raise InputError(
            tr("'{value}' is not a list of two or more node numbers.").format(
                value="" if is_blank(value) else value
            ),
            tr(
                "Write the nodes from the sensor to the base, such as 7,31,0, and keep the field "
                "as text: a spreadsheet may take 7,0 for a number."
            ),
        )
    rows = nodes.rows_of([int(word) for word in words])
    for place in np.flatnonzero(rows < 0)[:1]:
        raise InputError(
            tr("Node {node} is not among the NODES.").format(node=words[place]),
            tr("Give the nodes, links and routes of one plan."),
        )
    return tuple(rows.tolist())


def first_fault(
    network: Network, routes: Sequence[Sequence[int]], *, any_node_forwards: bool = False
) -> tuple[int, InputError] | None:
    """The place of the first route that no packet could follow, and why not."""
    steps = [(at, *step) for at, route in enumerate(routes) for step in zip(route, route[1:])]
    missing = network.links.rows_of([step[1:] for step in steps]) < 0
    is_base = network.nodes.is_base
    passable = ~is_base & (network.nodes.forwards | any_node_forwards)
    for at, route in enumerate(routes):
        if error := _node_fault(network.nodes, route, is_base, passable):
            return at, error
    for at, first, second in (steps[step] for step in np.flatnonzero(missing)[:1]):
        return at, InputError(
            tr("FEASIBLE_LINKS has no link between the nodes {first} and {second}.").format(
                first=network.nodes.id[first], second=network.nodes.id[second]
            ),
            tr("Give the links that the routes were planned on, or plan again on these."),
        )
    return None


def _node_fault(
    nodes: Nodes, route: Sequence[int], is_base: Bools, passable: Bools
) -> InputError | None:
    path = ",".join(map(str, nodes.id[list(route)]))
    if len(route) < 2 or nodes.role[route[0]] != Role.SENSOR or not is_base[route[-1]]:
        return InputError(
            tr("The route {path} does not lead from a sensor to a base.").format(path=path),
            tr("Correct it. A shapefile cuts text at 254 characters; a GeoPackage does not."),
        )
    if len(set(route)) < len(route):
        return InputError(
            tr("The route {path} passes a node twice.").format(path=path), tr("Take the loop out.")
        )
    for node in route[1:-1]:
        if not passable[node]:
            return InputError(
                tr("The route {path} passes node {node}, which does not forward.").format(
                    path=path, node=nodes.id[node]
                ),
                tr("Lead it round that node, or plan again."),
            )
    return None
