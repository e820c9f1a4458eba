"""The page that says whether a plan holds under traffic."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...analysis.simulation.estimates import Estimate
from ...analysis.simulation.result import Simulation
from ...analysis.simulation.traffic import Fate
from ...network.network import steps_of
from ...network.nodes import Role
from ...support.translation import tr
from ...support.wording import number
from ..charts import BLUE, GREEN, GREY, INK, ORANGE, RED, count_on, new_chart, picture
from ..map import Marks, network_map
from ..node_tables import MOST_ROWS, node_table
from ..page import Digits, Page, Picture
from .verdict import (
    GOOD_DELIVERY,
    fate_labels,
    percent,
    simulation_verdict,
    simulation_warnings,
)

_POOR_DELIVERY = 0.9


def simulation_report(result: Simulation, settings: Mapping[str, str]) -> str:
    """The HTML page. `settings` is shown as given."""
    page = Page(tr("Traffic simulation"))
    warnings = simulation_warnings(result)
    all_well = result.min_delivery >= GOOD_DELIVERY and not warnings
    page.verdict(simulation_verdict(result) + warnings, all_well=all_well)
    page.key_figures(
        {
            tr("Mean delivery"): percent(result.mean_delivery.value),
            tr("Lowest delivery"): percent(result.min_delivery),
            tr("Mean delay"): f"{number(result.mean_delay.value, 1)} ms",
            tr("Packets sent"): str(result.sent.sum()),
        }
    )
    page.note(_confidence(result))
    page.map(_map(result))
    if result.fates[:, Fate.DELIVERED].any():
        page.heading(tr("Delivery and delay"))
        page.pictures(
            _by_hops(result, result.delivery, 100, tr("Delivered (%)")),
            _by_hops(result, result.delay, 1, tr("Mean delay (ms)")),
        )
    _fates(page, result)
    _sensors(page, result)
    page.settings(settings)
    return page.html()


def _confidence(result: Simulation) -> str:
    if math.isnan(result.mean_delay.low):
        return tr("Confidence intervals need delivered packets and at least two runs.")
    return tr(
        "With 95 % confidence over {runs} runs, mean delivery in per cent is {delivery} and mean "
        "delay in ms is {delay}."
    ).format(
        runs=result.traffic.runs,
        delivery=_span(100 * result.mean_delivery.low, 100 * result.mean_delivery.high),
        delay=_span(result.mean_delay.low, result.mean_delay.high),
    )


def _span(low: float, high: float) -> Digits | float:
    return math.nan if math.isnan(low) else Digits(f"{low:.2f}–{high:.2f}")


def _map(result: Simulation) -> Picture | None:
    nodes, sensors, delivery = result.network.nodes, result.sensors, result.delivery.value
    steps = np.sort(steps_of(result.routes), axis=1)
    ends, load = np.unique(steps, axis=0, return_counts=True)
    used = np.unique(ends)
    relays = used[np.isin(nodes.role[used], (Role.CANDIDATE, Role.INSTALLED))]
    middling = (delivery >= _POOR_DELIVERY) & (delivery < GOOD_DELIVERY)
    silent = np.union1d(result.unrouted, sensors[np.isnan(delivery)])
    marks = [
        Marks(tr("Relay"), relays, "^", BLUE),
        Marks(tr("99 % or more delivered"), sensors[delivery >= GOOD_DELIVERY], "o", GREEN),
        Marks(tr("90 to 99 % delivered"), sensors[middling], "D", ORANGE, numbered=True),
        Marks(tr("Under 90 % delivered"), sensors[delivery < _POOR_DELIVERY], "s", RED, 1.15, True),
        Marks(tr("Nothing sent"), silent, "X", INK, 1.4, numbered=True),
    ]
    caption = tr("The primary routes. A wider link carries more of them; labels are node numbers.")
    return network_map(result.network, result.network.links.rows_of(ends), load, marks, caption)


def _by_hops(result: Simulation, figure: Estimate, scale: float, label: str) -> Picture:
    axes = new_chart(tr("Hops"), label)
    # Sensors with equally many hops stand side by side, not on top of each other.
    hops = result.hops
    places = hops.astype(float)
    for count in np.unique(hops):
        places[hops == count] += np.linspace(-0.35, 0.35, np.sum(hops == count) + 2)[1:-1]
    size = float(np.clip(40 / np.sqrt(len(hops)), 1.5, 5))
    axes.vlines(places, scale * figure.low, scale * figure.high, color=GREY, lw=0.7, alpha=size / 8)
    axes.plot(places, scale * figure.value, "o", color=BLUE, ms=size, mew=0)
    axes.set_xlim(hops.min() - 0.6, hops.max() + 0.6)
    axes.ticklabel_format(axis="y", useOffset=False)
    count_on(axes.xaxis)
    return picture(axes, tr("A dot for each sensor, with its 95 % confidence interval."))


def _fates(page: Page, result: Simulation) -> None:
    totals, sent = result.fates.sum(axis=0), max(result.sent.sum(), 1)
    page.heading(tr("What became of the packets"))
    page.table(
        [tr("Fate"), tr("Packets"), tr("Share (%)")],
        zip(fate_labels().values(), totals, 100 * totals / sent),
    )


def _sensors(page: Page, result: Simulation) -> None:
    order = np.argsort(result.delivery.value, kind="stable")
    delivery, delay = result.delivery, result.delay
    columns = {
        tr("Hops"): result.hops,
        tr("Sent"): result.sent,
        tr("Delivered (%)"): 100 * delivery.value,
        tr("Its 95 % interval"): list(map(_span, 100 * delivery.low, 100 * delivery.high)),
        tr("Mean delay (ms)"): delay.value,
        tr("99 % within (ms)"): result.delay_99,
    }
    page.heading(tr("Sensors, the lowest delivery first"))
    listed = {name: [values[at] for at in order] for name, values in columns.items()}
    node_table(page, result.network.nodes, result.sensors[order], listed, MOST_ROWS)
