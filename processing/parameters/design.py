"""The Design parameters: what the planner asks of a plan."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.network.nodes import Nodes
from ...core.placement.design import Design, Method
from ...core.reading.quantities import is_blank
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..inputs.expressions import expression_text, is_given
from .declare import add_choice, add_expression, add_number

_DEFAULT = Design()
_TRUTHS = {"true": True, "1": True, "1.0": True, "false": False, "0": False, "0.0": False}


def add_max_hops(algorithm: Any) -> None:
    hint = tr("The most links on any route from a sensor to a base station.")
    add_number(algorithm, "MAX_HOPS", tr("Hop limit"), _DEFAULT.max_hops, hint, whole=True, least=1)


def add_route_count(algorithm: Any) -> None:
    label = tr("Routes for each sensor")
    hint = tr("They share no node between their ends, so two survive the failure of any one relay.")
    add_number(algorithm, "ROUTE_COUNT", label, _DEFAULT.route_count, hint, whole=True, least=1)


def add_shared_error(algorithm: Any) -> None:
    label = tr("Shared error (0 to 1)")
    hint = tr(
        "The share of the variance of a link's error that belongs to its two ends, and so is "
        "common to their other links."
    )
    default = _DEFAULT.shared_error
    add_number(algorithm, "SHARED_ERROR", label, default, hint, least=0, most=1, advanced=True)


def add_confidence(algorithm: Any) -> None:
    label = tr("Confidence (0 to 1)")
    hint = tr(
        "The least chance, such as 0.95, that each sensor has a route once the plan is built. At "
        "0 the plan is the cheapest, and among the cheapest a sturdy one."
    )
    add_number(algorithm, "CONFIDENCE", label, _DEFAULT.confidence, hint, least=0, most=1)
    add_shared_error(algorithm)


def add_limits(algorithm: Any) -> None:
    hint = tr("The most that may be spent. The plan then serves the greatest value that it can.")
    add_number(algorithm, "BUDGET", tr("Budget"), None, hint, optional=True)
    label = tr("Share of the sensors' value that is enough (0 to 1)")
    hint = tr("Below 1, the sensors that cost most to reach are left out.")
    add_number(algorithm, "SERVE_SHARE", label, _DEFAULT.serve_share, hint, advanced=True)
    label, usual = tr("Fewest neighbours"), _DEFAULT.min_neighbours
    hint = tr("Built nodes that each sensor and new relay must link with. WirelessHART asks for 3.")
    add_number(algorithm, "MIN_NEIGHBOURS", label, usual, hint, whole=True, least=0, advanced=True)


def add_time_limit(algorithm: Any) -> None:
    hint = tr("When it has passed, the best plan so far is the result.")
    add_number(algorithm, "TIME_LIMIT", tr("Time limit (s)"), _DEFAULT.time_limit, hint, least=0)


def add_seed(algorithm: Any) -> None:
    label = tr("Random seed")
    hint = tr("The same input and seed give the same result, unless a time limit cuts it short.")
    add_number(algorithm, "SEED", label, _DEFAULT.seed, hint, whole=True, least=0, advanced=True)


def add_design_parameters(algorithm: Any, layer: str) -> None:
    """`layer` is the parameter on whose features PINNED and BANNED are evaluated."""
    add_max_hops(algorithm)
    add_route_count(algorithm)
    add_confidence(algorithm)
    add_limits(algorithm)
    add_time_limit(algorithm)
    methods = {
        Method.BEST: tr("Best plan, with a proof"),
        Method.SPTIRP: tr("SPTiRP"),
        Method.E_SPTIRP: tr("E-SPTiRP"),
        Method.DUMMY: tr("Dummy"),
        Method.NODE_CUT: tr("Node-cut integer program"),
        Method.EXHAUSTIVE: tr("Exhaustive search"),
    }
    hint = tr("All but the first are published methods, for comparison.")
    options = [methods[method] for method in Method]
    add_choice(algorithm, "METHOD", tr("Method"), options, _DEFAULT.method, hint, advanced=True)
    add_seed(algorithm)
    add_chosen_sites(algorithm, layer)


def add_chosen_sites(algorithm: Any, layer: str) -> None:
    """Where base sites come in a layer of their own, so do their expressions."""
    settings = [
        ("PINNED", tr("Sites to buy in any case"), layer),
        ("BANNED", tr("Sites to avoid"), layer),
    ]
    if algorithm.parameterDefinition("BASES"):
        settings += [
            ("PINNED_BASES", tr("Base stations to buy in any case"), "BASES"),
            ("BANNED_BASES", tr("Base station sites to avoid"), "BASES"),
        ]
    hint = tr(
        "An expression on {layer} that is true for those sites, such as \"name\" IN ('A', 'B')."
    )
    for name, label, own in settings:
        add_expression(algorithm, name, label, own, hint=hint.format(layer=own), advanced=True)


def read_design(algorithm: Any, parameters: dict[str, Any], context: Any) -> Design:
    """Those that the algorithm has, but for the pinned and banned, which need the nodes."""
    readers = {
        **dict.fromkeys(("MAX_HOPS", "ROUTE_COUNT", "SEED"), algorithm.parameterAsInt),
        **dict.fromkeys(("TIME_LIMIT", "CONFIDENCE", "SHARED_ERROR"), algorithm.parameterAsDouble),
        "METHOD": algorithm.parameterAsEnum,
        "MIN_NEIGHBOURS": algorithm.parameterAsInt,
        "SERVE_SHARE": algorithm.parameterAsDouble,
    }
    if is_given(parameters, "BUDGET"):
        readers["BUDGET"] = algorithm.parameterAsDouble
    own = {name: read for name, read in readers.items() if algorithm.parameterDefinition(name)}
    return Design(**{name.lower(): read(parameters, name, context) for name, read in own.items()})


def with_chosen_sites(
    design: Design,
    nodes: Nodes,
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    progress: Progress,
) -> Design:
    """The design with the sites for which PINNED and BANNED are true, and those for bases."""
    from ...core.reading.columns import Columns
    from ..inputs.layers import read_layer

    chosen: dict[str, Any] = {"pinned": frozenset(), "banned": frozenset()}
    for name in ("PINNED", "BANNED", "PINNED_BASES", "BANNED_BASES"):
        if not (algorithm.parameterDefinition(name) and expression_text(parameters, name)):
            continue
        layer = algorithm.parameterDefinition(name).parentLayerParameterName()
        table = read_layer(
            algorithm, layer, parameters, context, progress, fields=["node"], expressions=[name],
            geometry=False,
        )  # fmt: skip
        picked = np.zeros(len(nodes), dtype=bool)
        if table is not None:
            rows = table.frame[np.array([_truth(name, v) for v in table.values[name]], dtype=bool)]
            if layer == "NODES":
                picked = np.isin(nodes.id, Columns(rows, layer).whole_numbers("node"))
            else:
                picked = np.isin(nodes.source_id, rows.index) & (
                    nodes.is_base == (layer == "BASES")
                )
        picked &= nodes.for_sale
        chosen[name.removesuffix("_BASES").lower()] |= frozenset(nodes.id[picked].tolist())
        if not picked.any():
            text = (
                tr("{setting} is true for no base station that has a cost.")
                if layer == "BASES"
                else tr("{setting} is true for no candidate.")
            )
            progress.warn(text.format(setting=name))
    return replace(design, **chosen)


def _truth(name: str, value: object) -> bool:
    """Stricter than QGIS, for which a bare node number such as 17 is true of every candidate."""
    truth = False if is_blank(value) else _TRUTHS.get(str(value).strip().lower())
    if truth is None:
        raise InputError(
            tr("{setting} gives {value}, which is neither true nor false.").format(
                setting=name, value=value
            ),
            tr("Write a condition, such as \"name\" IN ('A', 'B')."),
        )
    return truth
