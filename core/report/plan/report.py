"""The page that a manager reads before signing the order."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from ...network.nodes import Nodes, Role
from ...network.worlds import WEAK, links_among_built
from ...placement.plan import Plan
from ...radio.model import LinkModel
from ...site.defaults import LAYER_OF_ROLE
from ...site.site import Site
from ...support.translation import tr
from ...support.wording import number, percent
from ..chance import chance_figure, is_shaky
from ..charts import BLUE, INK, RED, count_on, histogram, literal, new_chart, picture
from ..map import Marks, network_map
from ..node_tables import network_marks, relay_table, unserved_table, weak_link_table
from ..page import Page, Picture, with_credits
from .installation import Installation
from .materials import add_materials
from .profiles import add_profiles
from .steps import add_steps
from .verdict import verdict_parts

# Fewer values say more in the tables than in a histogram.
_FEWEST_CHARTED = 12


def plan_report(
    plan: Plan,
    settings: Mapping[str, str],
    site: Site | None = None,
    model: LinkModel | None = None,
    *,
    credits: Iterable[str] = (),
) -> str:
    """The HTML page: the client's decision, the grounds for it, and then the installer's lists.

    `settings` is shown as given. `site` gives the map its obstacles and relief, and the weakest
    links their profiles; `model` adds their Fresnel zones, and what the levels mean.
    """
    nodes, work = plan.network.nodes, Installation.of(plan, model)
    page = Page(tr("Relay plan"))
    page.key_figures(_key_figures(plan))
    parts = verdict_parts(plan)
    if weak := np.count_nonzero(plan.network.links.chance[plan.used_links[0]] < WEAK):
        text = tr("Links in use with a chance under {weak}: {count}. They are listed below.")
        doubt = text.format(weak=percent(WEAK), count=weak)
        parts.setdefault(tr("What is in doubt?"), []).append(doubt)
    page.verdict(parts.pop(""), parts, all_well=not plan.unserved_count and not is_shaky(plan))
    add_materials(page, nodes, plan.bought)
    page.map(_map(plan, site))
    route_counts = np.zeros(len(nodes), dtype=np.int64)
    route_counts[list(plan.routes)] = [len(own) for own in plan.routes.values()]
    unserved_table(
        page, nodes, plan.status, route_counts, plan.min_hops, plan.chance, plan.left_out
    )
    _chances(page, plan)
    add_profiles(page, work, site)
    page.slot("coverage")
    _charts(page, plan)
    bought = plan.bought[np.argsort(work.step[plan.bought], kind="stable")]
    more = {
        tr("Sensors carried"): (plan.node_load + plan.base_load)[bought].tolist(),
        tr("Step"): work.step[bought].tolist(),
    }
    if len(bought) or len(work.links):
        page.new_sheet()
    relay_table(page, tr("Installation list"), nodes, bought, more)
    add_steps(page, work)
    if settings:
        page.new_sheet()
    page.settings(settings)
    page.note(_node_counts(nodes))
    return with_credits(page.html(), credits)


def _key_figures(plan: Plan) -> dict[str, str]:
    figures = {tr("Bases to buy"): str(plan.base_count)} if plan.base_count else {}
    figures |= {
        tr("Relays to buy"): str(plan.relay_count),
        tr("Cost"): number(plan.cost),
        tr("Sensors served"): f"{len(plan.status) - plan.unserved_count} / {len(plan.status)}",
        **chance_figure(plan),
    }
    if np.any(plan.network.nodes.worth[plan.sensors] != 1):
        total = number(plan.network.nodes.worth[plan.sensors].sum())
        figures[tr("Value served")] = f"{number(plan.served_value)} / {total}"
    if not np.isnan(plan.min_chance):
        figures[tr("Least chance")] = percent(plan.min_chance)
    return figures


def _node_counts(nodes: Nodes) -> str:
    roles, counts = np.unique(np.where(nodes.is_base, Role.BASE, nodes.role), return_counts=True)
    layers = (f"{LAYER_OF_ROLE[Role(role)]} {count}" for role, count in zip(roles, counts))
    return tr("Nodes from each layer: {counts}.").format(counts=", ".join(layers))


def _map(plan: Plan, site: Site | None) -> Picture | None:
    network, (used, load) = plan.network, plan.used_links
    marks = network_marks(network.nodes, np.setdiff1d(plan.relays, plan.standby), plan.status)
    marks.append(Marks(tr("Relay standing by"), plan.standby, "^", BLUE, 1.25, numbered=True))
    built = links_among_built(network, plan.bought)
    spare = built[np.isin(network.links.ends[built], plan.standby).any(axis=1)]
    caption = tr("The planned network. A wider link carries more routes.")
    links, load = np.append(used, spare), np.pad(load, (0, len(spare)))
    return network_map(network, links, load, marks, caption, site, plan.new_bases)


def _chances(page: Page, plan: Plan) -> None:
    if not np.any(plan.chance > 0):
        return
    page.heading(tr("How sure it is"))
    axes = new_chart(tr("Sensors, from the least sure"), tr("Chance (%)"))
    curves = [(plan.chance, plan.cost, {"color": BLUE})]
    if plan.baseline is not None and plan.baseline.cost < plan.cost:
        curves.append((plan.baseline.chance, plan.baseline.cost, {"color": RED, "ls": "--"}))
    for chance, cost, style in curves:
        rising = 100 * np.sort(chance[plan.sensors])
        label = literal(tr("At a cost of {cost}").format(cost=number(cost)))
        axes.stairs(rising, np.arange(len(rising) + 1), baseline=None, label=label, lw=1.6, **style)
    axes.set_ylim(0, 102)
    count_on(axes.xaxis)
    axes.legend(frameon=False, fontsize=8.5, labelcolor=INK, loc="lower right")
    used, load = plan.used_links
    caption = tr("Each sensor's chance of a route, over any links among the built nodes.")
    charts = [picture(axes, caption)]
    if len(used) >= _FEWEST_CHARTED:
        chances, caption = (
            plan.network.links.chance[used],
            tr("The chance that each link in use works."),
        )
        charts.append(histogram(100 * chances, tr("Chance (%)"), tr("Links"), caption))
    page.pictures(*charts)
    weak_link_table(page, plan.network, used, {tr("Routes"): load.tolist()})


def _charts(page: Page, plan: Plan) -> None:
    hops = [len(own[0]) - 1 for own in plan.routes.values() if own]
    links, (used, _) = plan.network.links, plan.used_links
    if len(used) < _FEWEST_CHARTED:
        return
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
