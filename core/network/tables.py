"""Nodes and links as the documented tables."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..support.arrays import Ints
from .network import Network
from .nodes import Nodes, Role
from .table import Shapes, Table, null_if_negative, text_column

_ALL = slice(None)


def node_table(nodes: Nodes, rows: Ints | slice = _ALL, **more: Any) -> Table:
    """NODES; or some of its rows, with further columns that hold a value for each of those."""
    columns = {
        "node": nodes.id[rows],
        "role": text_column([role.label for role in Role])[nodes.role[rows]],
        "name": nodes.name[rows],
        "source_id": null_if_negative(nodes.source_id[rows]),
        "height": nodes.height[rows],
        "ground": nodes.ground[rows],
        "cost": nodes.cost[rows],
        "forwards": nodes.forwards[rows],
        "inside": nodes.inside[rows],
        "gain_dbi": nodes.gain_dbi[rows],
        "tx_dbm": nodes.tx_dbm[rows],
        "worth": np.where(nodes.having(Role.SENSOR), nodes.worth, np.nan)[rows],
        "max_load": nodes.max_load[rows],
        "mast_group": null_if_negative(nodes.mast_group[rows]),
        "mast_added": nodes.mast_added[rows],
    }
    return Table({**columns, **more}, Shapes.points(nodes.xy[rows], nodes.crs))


def link_table(network: Network, rows: Ints | slice = _ALL, **more: Any) -> Table:
    """FEASIBLE_LINKS; or some of its rows, with further columns."""
    links = network.links
    return pair_table(
        network.nodes,
        links.ends[rows],
        length=links.length[rows],
        loss=links.loss[rows],
        margin=links.margin[rows],
        pdr=links.pdr[rows],
        origin=text_column(["predicted", "measured"])[links.measured[rows].astype(np.int8)],
        nodata=links.nodata[rows],
        chance=links.chance[rows],
        **more,
    )


def feasible_link_table(network: Network) -> Table:
    """FEASIBLE_LINKS, with the doubts about them."""
    return replace(link_table(network), warnings=network.warnings)


def pair_table(nodes: Nodes, ends: Ints, **more: Any) -> Table:
    columns = {"from_node": nodes.id[ends[:, 0]], "to_node": nodes.id[ends[:, 1]], **more}
    return Table(columns, Shapes.segments(nodes.xy, ends, nodes.crs, nodes.name))
