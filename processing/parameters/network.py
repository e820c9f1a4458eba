"""NODES and FEASIBLE_LINKS: as inputs, and as outputs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.network.network import Network
from ...core.network.nodes import Nodes
from ...core.network.tables import feasible_link_table, node_table
from ...core.support.arrays import Ints
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import WarningLog
from ..outputs.abstracts import warnings_in
from ..outputs.declare import add_table_output
from ..outputs.writer import Outputs
from .declare import ANY_TABLE, LINES, POINTS, add_source

_ENDS = ("from_node", "to_node")


def add_network_parameters(algorithm: Any, *, links_are_optional: bool = False) -> None:
    hint = tr("From 'Build links', or your own with the fields node and role.")
    add_source(algorithm, "NODES", tr("Nodes"), [ANY_TABLE], hint)
    hint = tr("From 'Build links', or your own with the fields from_node and to_node.")
    add_source(
        algorithm,
        "FEASIBLE_LINKS",
        tr("Feasible links"),
        [ANY_TABLE],
        hint,
        optional=links_are_optional,
    )


def read_network(
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    progress: Progress,
    *,
    need_chances: bool = False,
    only_pairs: bool = False,
) -> Network:
    """With `only_pairs`, nothing is read of a link but its ends, which is far quicker."""
    from ...core.network.from_tables import network_from_tables
    from ..inputs.layers import read_layer
    from ..inputs.whole_table import read_whole_table

    def frame(name: str, share: Progress, **options: Any) -> Any:
        table = read_layer(algorithm, name, parameters, context, share, **options)
        return table and table.frame

    progress, kept = WarningLog(progress), None
    if (layer := algorithm.inputs.layers["FEASIBLE_LINKS"]) is not None:
        for warning in warnings_in(layer.metadata().abstract()):
            progress.warn(warning)
        if only_pairs and set(_ENDS) <= set(layer.fields().names()):
            kept = _ENDS
    share = progress.part(0, 0.3)
    nodes = read_whole_table(algorithm, "NODES", parameters, share, points=True)
    if nodes is None:
        nodes = frame("NODES", share, geometry=True)
    share = progress.part(0.3, 0.9)
    links = read_whole_table(algorithm, "FEASIBLE_LINKS", parameters, share, kept)
    if links is None:
        links = frame("FEASIBLE_LINKS", share, geometry=False, fields=kept)
    network = network_from_tables(nodes, links, progress, need_chances=need_chances)
    return replace(network, warnings=progress.doubts)


def add_bought_parameters(algorithm: Any) -> None:
    hint = tr("The candidates that are built: from a plan, or your own with the field node.")
    add_source(algorithm, "RELAYS", tr("Relays"), [ANY_TABLE], hint, optional=True)
    hint = tr("The base sites that are built: from a plan, or your own with the field node.")
    add_source(algorithm, "NEW_BASES", tr("New base stations"), [ANY_TABLE], hint, optional=True)


def read_bought(
    algorithm: Any, parameters: dict[str, Any], context: Any, nodes: Nodes, progress: Progress
) -> Ints:
    """The rows of the nodes that RELAYS and NEW_BASES list."""
    from ...core.reading.columns import Columns
    from ..inputs.layers import read_layer

    found = np.empty(0, dtype=np.int64)
    for name in ("RELAYS", "NEW_BASES"):
        table = read_layer(algorithm, name, parameters, context, progress, geometry=False)
        if table is not None and len(table.frame):
            listed = Columns(table.frame, name)
            rows = nodes.rows_of(listed.whole_numbers("node"))
            remedy = tr("NODES has no such node. Give the layers of one run.")
            listed.require("node", rows >= 0, remedy)
            found = np.union1d(found, rows)
    return found


def add_network_outputs(algorithm: Any, *, links_are_usual: bool) -> None:
    add_table_output(
        algorithm,
        "NODES",
        tr("Nodes"),
        POINTS,
        tr("Every base station, sensor, candidate site and installed relay."),
    )
    add_table_output(
        algorithm,
        "FEASIBLE_LINKS",
        tr("Feasible links"),
        LINES,
        tr("Every pair of nodes that can talk."),
        usual=links_are_usual,
    )


def offer_network(outputs: Outputs, network: Network) -> None:
    outputs.add_table("NODES", lambda: node_table(network.nodes))
    outputs.add_table("FEASIBLE_LINKS", lambda: feasible_link_table(network))
