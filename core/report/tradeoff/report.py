"""What one more hop, one more route or more confidence would cost, or what each budget buys."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import cycle
from typing import Any

import numpy as np

from ...analysis.audit.audit import audit_network
from ...analysis.tradeoff.option import Option
from ...network.network import Network
from ...network.nodes import Role
from ...network.worlds import WEAK
from ...placement.design import Design
from ...placement.plan import Status
from ...support.translation import tr
from ...support.wording import number, percent
from ..audit.report import audit_map
from ..charts import BLUE, GREEN, INK, PURPLE, RED, count_on, literal, new_chart, picture
from ..node_tables import in_percent, relay_table, unserved_table
from ..page import Page, Picture
from ..plan.materials import add_materials
from .verdict import (
    by_route_count,
    cheapest_of_best_served,
    serving_most,
    surest_served,
    tradeoff_verdict,
    varies_budget,
    varies_confidence,
)


def tradeoff_report(
    network: Network, design: Design, options: list[Option], settings: Mapping[str, str]
) -> str:
    """The HTML page. `settings` is shown as given."""
    if varies_confidence(options):
        page, shown = Page(tr("Confidence and cost")), surest_served(options)
        charts = _confidence_charts(options)
        heading = tr("The plan for a confidence of {confidence}")
    elif varies_budget(options):
        page, shown = Page(tr("Budget and value")), serving_most(options)
        charts = _budget_charts(options)
        heading = tr("The plan for a budget of {budget}")
    else:
        page = Page(tr("Hops, routes and cost"))
        shown = cheapest_of_best_served(by_route_count(options)[0])
        charts = [_cost_chart(options), _unserved_chart(options)]
        heading = tr("The plan for one route and a hop limit of {hops}")
    served = any(not option.shortfall for option in options)
    is_shaky = np.any(shown.chances[shown.service > 0] < WEAK)
    page.verdict(tradeoff_verdict(options), all_well=served and not is_shaky)
    page.pictures(*charts)
    _option_table(page, options)
    confidence, budget = percent(shown.confidence), number(shown.key.budget)
    page.heading(heading.format(hops=shown.max_hops, confidence=confidence, budget=budget))
    _show_plan(page, network, design, shown)
    page.settings(settings)
    return page.html()


def _option_table(page: Page, options: list[Option]) -> None:
    page.heading(tr("All options"))
    page.note(
        tr(
            "No plan that serves as much costs less than the lower bound. A looser limit costs "
            "more only where it gives some sensor a route that it lacked."
        )
    )
    has_bases = any(len(option.new_bases) for option in options)
    has_values = any(option.chooses for option in options)
    page.table(
        [
            tr("Routes"),
            tr("Hop limit"),
            tr("Confidence (%)"),
            tr("Budget"),
            tr("Value served"),
            tr("Mean chance (%)"),
            tr("Bases to buy"),
            tr("Relays to buy"),
            tr("Cost"),
            tr("Lower bound"),
            tr("Unserved sensors"),
            tr("Proven optimal"),
        ],
        (
            [
                option.route_count,
                option.max_hops,
                100 * option.confidence if options[-1].confidence else np.nan,
                np.nan if option.budget is None else round(option.budget, 2),
                option.served if has_values else np.nan,
                *in_percent(np.array([option.chance])),
                len(option.new_bases) if has_bases else np.nan,
                len(option.relays),
                option.cost,
                option.bound,
                option.unserved_count,
                tr("yes") if option.optimal else tr("no"),
            ]
            for option in options
        ),
    )


def _show_plan(page: Page, network: Network, design: Design, option: Option) -> None:
    routes, hops, confidence, _ = option.key
    asked = replace(design, route_count=routes, max_hops=hops, confidence=confidence)
    audit = audit_network(network, option.bought, asked)
    # An audit knows of no budget or capacity, and so not of those whom the plan left out.
    sensors = np.flatnonzero(network.nodes.having(Role.SENSOR))[option.service == 0]
    left_out = sensors[(audit.min_hops[sensors] > 0) & (audit.min_hops[sensors] <= hops)]
    if option.chooses:
        audit = replace(
            audit,
            status={**audit.status, **dict.fromkeys(left_out.tolist(), Status.LEFT_OUT)},
            routes=np.where(np.isin(np.arange(len(audit.routes)), left_out), 0, audit.routes),
        )
    add_materials(page, network.nodes, option.bought)
    page.map(audit_map(audit, show_weak_points=False))
    unserved_table(page, network.nodes, audit.status, audit.routes, audit.min_hops, audit.chance)
    relay_table(page, tr("Installation list"), network.nodes, option.bought, {})


def _budget_charts(options: list[Option]) -> list[Picture]:
    budgets, served = [o.key.budget for o in options], [o.served for o in options]
    most = [max(min(o.value_bound, o.enough or 0), o.served) for o in options]
    value = new_chart(tr("Budget"), tr("Value served"))
    value.fill_between(budgets, served, most, fc=BLUE, alpha=0.15)
    value.plot(budgets, served, "o-", color=BLUE, ms=5, clip_on=False)
    value.set(xlim=(0, None), ylim=(0, 1.05 * options[-1].worth.sum() or 1))
    count = new_chart(tr("Budget"), tr("Unserved sensors"))
    count.plot(budgets, [o.unserved_count for o in options], "s-", color=RED, ms=5, clip_on=False)
    count.set(xlim=(0, None), ylim=(0, 1.05 * len(options[-1].worth)))
    count_on(count.yaxis)
    caption = tr("The most value found for each budget. Shading reaches up to the bound.")
    return [picture(value, caption), picture(count, tr("Sensors that each plan leaves unserved."))]


def _confidence_charts(options: list[Option]) -> list[Picture]:
    places = np.arange(len(options))
    cost, chance = (new_chart(tr("Confidence"), each) for each in (tr("Cost"), tr("Chance (%)")))
    fills = ["white" if option.shortfall else BLUE for option in options]
    cost.bar_label(cost.bar(places, [o.cost for o in options], color=fills, ec=BLUE), fontsize=8.5)
    cost.margins(y=0.12)
    for label, figure, style in ((tr("Mean"), np.mean, "o-"), (tr("Least"), np.min, "s--")):
        values = [100 * figure(option.chances) for option in options]
        chance.plot(places, values, style, color=BLUE if style == "o-" else RED, label=label, ms=5)
    chance.legend(frameon=False, fontsize=8.5, labelcolor=INK)
    for axes in (cost, chance):
        axes.set_xticks(places, [percent(option.confidence) for option in options])
    return [
        picture(cost, tr("The cheapest plan found. A hollow bar leaves sensors short.")),
        picture(chance, tr("The sensors' chances under each plan.")),
    ]


def _cost_chart(options: list[Option]) -> Picture:
    axes = new_chart(tr("Hop limit"), tr("Cost"))
    for row, style in _curves(options):
        hops, costs = [o.max_hops for o in row], [o.cost for o in row]
        axes.fill_between(hops, [o.bound for o in row], costs, fc=style["color"], alpha=0.15)
        axes.plot(hops, costs, **style)
        short = [(o.max_hops, o.cost) for o in row if o.shortfall]
        axes.plot(*zip(*short), **{**style, "ls": "none", "mfc": "white", "label": None})
    caption = tr(
        "The cheapest plan found. A hollow mark leaves sensors unserved; shading reaches down to "
        "the lower bound."
    )
    return _finished(axes, caption)


def _unserved_chart(options: list[Option]) -> Picture:
    axes = new_chart(tr("Hop limit"), tr("Unserved sensors"))
    for row, style in _curves(options):
        axes.plot([o.max_hops for o in row], [o.unserved_count for o in row], **style)
    count_on(axes.yaxis)
    return _finished(axes, tr("Sensors that each plan leaves unserved."))


def _curves(options: list[Option]) -> Iterator[tuple[list[Option], dict[str, Any]]]:
    looks = cycle(zip((BLUE, RED, GREEN, PURPLE, INK), "osD^v"))
    for row, (colour, marker) in zip(by_route_count(options), looks):
        label = literal(tr("Routes: {count}").format(count=row[0].route_count))
        yield row, {"color": colour, "marker": marker, "ms": 5, "label": label, "clip_on": False}


def _finished(axes: Any, caption: str) -> Picture:
    count_on(axes.xaxis)
    axes.set_ylim(0, max(axes.get_ylim()[1], 1))
    if len(axes.get_legend_handles_labels()[1]) <= 5:
        axes.legend(frameon=False, fontsize=8.5, labelcolor=INK)
    return picture(axes, caption)
