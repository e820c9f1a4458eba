"""Results for Python users: GeoDataFrames with the documented fields, and NetworkX graphs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..network.network import Network
from ..network.table import Table
from ..network.tables import link_table, node_table
from ..placement.plan import Plan
from ..placement.tables import PLAN_TABLES, used_link_table
from ..radio.rejected import RejectedLinks, rejected_table


def network_tables(network: Network, rejected: RejectedLinks | None = None) -> dict[str, Any]:
    """`nodes`, `feasible_links` and, if given, `rejected_links`, in the bases' CRS."""
    tables = {"nodes": node_table(network.nodes), "feasible_links": link_table(network)}
    if rejected is not None:
        tables["rejected_links"] = rejected_table(network.nodes, rejected)
    return {name: table.to_frame() for name, table in tables.items()}


def plan_tables(plan: Plan) -> dict[str, Any]:
    """`relays`, `new_bases`, `links`, `routes` and `sensor_status`, in the bases' CRS."""
    return {name.lower(): make(plan).to_frame() for name, make in PLAN_TABLES.items()}


def to_networkx(result: Network | Plan) -> Any:
    """A `networkx.Graph` keyed by node number, with the tables' fields and `x` and `y`.

    Of a plan it holds what is built, and the links that the routes use.
    """
    import networkx

    if isinstance(result, Plan):
        nodes, links = result.network.nodes, used_link_table(result)
        rows = np.flatnonzero(result.built)
        more = {"load": result.node_load[rows]}
    else:
        nodes, links = result.nodes, link_table(result)
        rows, more = np.arange(len(nodes)), {}
    listed = node_table(nodes, rows, x=nodes.xy[rows, 0], y=nodes.xy[rows, 1], **more)
    graph = networkx.Graph()
    graph.add_nodes_from((row.pop("node"), row) for row in _records(listed))
    graph.add_edges_from((row.pop("from_node"), row.pop("to_node"), row) for row in _records(links))
    return graph


def _records(table: Table) -> list[dict[str, Any]]:
    """NULLs are left out, which graph file formats cannot hold."""
    return [
        {name: value for name, value in zip(table.columns, row) if value is not None}
        for row in zip(*table.values(slice(None)))
    ]
