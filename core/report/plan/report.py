"""The page that a manager reads before signing the order."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from ...network.nodes import Nodes, Role
from ...placement.plan import Plan
from ...site.defaults import LAYER_OF_ROLE
from ...site.site import Site
from ...support.arrays import Ints
from ...support.translation import tr
from ...support.wording import number
from ..charts import histogram
from ..map import network_map
from ..node_tables import network_marks, relay_table, unserved_table
from ..page import Page
from .verdict import plan_verdict


def plan_report(plan: Plan, settings: Mapping[str, str], site: Site | None = None) -> str:
    """The HTML page. `settings` is shown as given; `site` puts obstacles and relief on the map."""
    nodes = plan.network.nodes
    page = Page(tr("Relay plan"))
    page.verdict(plan_verdict(plan), all_well=not plan.unserved_count)
    page.key_figures(
        {
            tr("Relays to buy"): str(plan.relay_count),
            tr("Cost"): number(plan.cost),
            tr("Lower bound"): number(plan.lower_bound),
            tr("Sensors served"): f"{len(plan.status) - plan.unserved_count} / {len(plan.status)}",
        }
    )
    page.note(_node_counts(nodes))
    ends, load = _used_links(plan)
    marks = network_marks(nodes, plan.relays, plan.status)
    caption = tr(
        "The planned network. A wider link carries more routes. Any labels are nodes' numbers."
    )
    page.map(network_map(nodes, ends, load, marks, caption, site))
    _charts(page, plan, ends)
    route_counts = np.zeros(len(nodes), dtype=np.int64)
    route_counts[list(plan.routes)] = [len(own) for own in plan.routes.values()]
    unserved_table(page, nodes, plan.status, route_counts, plan.min_hops)
    carried = {tr("Sensors carried"): plan.node_load[plan.relays].tolist()}
    relay_table(page, tr("Installation list"), nodes, plan.relays, carried)
    page.settings(settings)
    return page.html()


def _node_counts(nodes: Nodes) -> str:
    roles, counts = np.unique(nodes.role, return_counts=True)
    layers = (f"{LAYER_OF_ROLE[Role(role)]} {count}" for role, count in zip(roles, counts))
    return tr("Nodes from each layer: {counts}.").format(counts=", ".join(layers))


def _used_links(plan: Plan) -> tuple[Ints, Ints]:
    steps = [step for own in plan.routes.values() for r in own for step in zip(r, r[1:])]
    rows, load = np.unique(plan.network.links.rows_of(steps), return_counts=True)
    return plan.network.links.ends[rows], load


def _charts(page: Page, plan: Plan, ends: Ints) -> None:
    hops = [len(own[0]) - 1 for own in plan.routes.values() if own]
    if not hops:
        return
    links = plan.network.links
    used = links.rows_of(ends)
    charts: list[tuple[ArrayLike, str, str, str]] = [
        (hops, tr("Hops"), tr("Sensors"), tr("Hops on each sensor's primary route.")),
        (
            plan.node_load[plan.relays],
            tr("Sensors carried"),
            tr("Relays"),
            tr("How many sensors route through each new relay."),
        ),
        (links.length[used], tr("Length (m)"), tr("Links"), tr("Length of the links in use.")),
        (
            links.margin[used],
            tr("Margin (dB)"),
            tr("Links"),
            tr("Predicted margin of the links in use. Measure the lowest first."),
        ),
    ]
    filled = [chart for chart in charts if np.isfinite(chart[0]).any()]
    page.heading(tr("Routes and links"))
    page.pictures(*(histogram(*chart) for chart in filled))
