"""The page that says which of a technology's rules a network breaks, where, and what to do."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields

import numpy as np

from ...analysis.rules.check import RuleCheck
from ...network.network import steps_of
from ...support.translation import tr
from ...support.wording import number
from ...technology.advice import duration, share
from ...technology.deployment import Deployment
from ...technology.sources import Fact
from ..charts import GREEN, ORANGE, RED, histogram
from ..map import Marks, network_map
from ..node_tables import node_table
from ..page import Page, Picture
from .verdict import rules_verdict


def rules_report(check: RuleCheck, settings: Mapping[str, str]) -> str:
    """The HTML page. `settings` is shown as given."""
    nodes, life = check.network.nodes, check.min_lifetime
    page = Page(tr("Check of the rules"))
    page.verdict(rules_verdict(check), all_well=not check.broken_count)
    figures = {
        tr("Nodes that break a rule"): f"{check.broken_count} / {check.layout.built.sum()}",
        tr("Airtime of a packet"): f"{number(check.deployment.airtime, 1)} ms",
        tr("Highest duty cycle"): share(float(np.nanmax(check.duty))),
    }
    if np.isfinite(check.channel).any():
        figures[tr("Highest channel use")] = share(float(np.nanmax(check.channel)))
    if life is not None:
        figures[tr("Shortest battery life")] = duration(life)
    page.key_figures(figures)
    page.map(_map(check))
    page.heading(tr("Rules checked"))
    page.table(
        [tr("Rule"), tr("Nodes that break it")],
        [(rule.rule, len(rule.rows)) for rule in check.rules],
    )
    for breach in check.breaches:
        page.heading(breach.rule)
        page.note(breach.remedy)
        node_table(page, nodes, breach.rows, {tr("Found"): breach.findings})
    page.pictures(*_charts(check))
    _sources(page, check.deployment)
    page.settings(settings)
    return page.html()


def _map(check: RuleCheck) -> Picture | None:
    layout, is_broken = check.layout, check.broken != ""
    steps = steps_of(layout.routes)
    links, load = np.unique(check.network.links.rows_of(steps), return_counts=True)
    marks = [
        Marks(tr("Breaks a rule"), np.flatnonzero(is_broken), "o", RED, 2.4, numbered=True),
        Marks(tr("Sensor"), np.flatnonzero(layout.is_sensor), "o", GREEN, 0.85),
        Marks(tr("Relay"), np.flatnonzero(layout.is_relay), "^", ORANGE, 1.4),
    ]
    caption = tr("The built network and its routes.")
    return network_map(check.network, links, load, marks, caption)


def _charts(check: RuleCheck) -> list[Picture]:
    label = tr("Nodes")
    if check.deployment.profile.channel_use:
        caption = tr("How much of the time a node sends or hears packets.")
        charts = [histogram(100 * check.channel, tr("Channel use (%)"), label, caption)]
    else:
        caption = tr("How much of the time a node sends.")
        charts = [histogram(100 * check.duty, tr("Duty cycle (%)"), label, caption)]
    if check.min_lifetime is not None:
        caption = tr("The radio alone, without retries or self-discharge.")
        charts.append(histogram(check.life, tr("Battery life (years)"), label, caption))
    return charts


def _sources(page: Page, deployment: Deployment) -> None:
    labels = {
        "duty_cycle": tr("Duty cycle"),
        "modem": tr("Usual data rate"),
        "currents": tr("Usual currents"),
        "max_hops": tr("Hop limit"),
        "fast_hops": tr("Hop limit for fast updates"),
        "sensors_forward": tr("Whether sensors forward"),
        "gateway_devices": tr("Devices for a gateway"),
        "relay_devices": tr("Devices for a relay"),
        "children": tr("Children for a router"),
        "gateway_children": tr("Children for a gateway"),
        "routers": tr("Routers in a network"),
        "neighbours": tr("Neighbours, and devices in the gateway's range"),
        "channel_use": tr("Advised channel use"),
    }
    facts = {
        field.name: fact
        for part in (deployment.band, deployment.profile)
        for field in fields(part)
        if isinstance(fact := getattr(part, field.name), Fact)
    }
    page.heading(tr("Where the figures come from"))
    page.note(tr("Powers and duty cycles are the makers' defaults, not legal advice."))
    page.table(
        [tr("Figure"), tr("Source")],
        [
            (label, facts[name].source or tr("Our assumption"))
            for name, label in labels.items()
            if name in facts
        ],
    )
