"""The page that says what a network survives."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...analysis.audit.audit import Audit
from ...network.nodes import Role
from ...network.worlds import links_among_built
from ...support.translation import tr
from ..chance import chance_figure, is_shaky
from ..charts import INK, histogram
from ..map import Marks, network_map
from ..node_tables import Columns, network_marks, node_table, relay_table, unserved_table
from ..page import Page, Picture
from .verdict import audit_verdict


def audit_report(audit: Audit, settings: Mapping[str, str]) -> str:
    """The HTML page. `settings` is shown as given."""
    nodes, weak = audit.network.nodes, audit.weak_points
    sensors = len(audit.status)
    relays = np.union1d(audit.relays, np.flatnonzero(nodes.having(Role.INSTALLED)))
    page = Page(tr("Network audit"))
    page.verdict(
        audit_verdict(audit), all_well=not (audit.unserved_count or len(weak) or is_shaky(audit))
    )
    page.key_figures(
        {
            tr("Relays"): str(len(relays)),
            tr("Sensors served"): f"{sensors - audit.unserved_count} / {sensors}",
            **chance_figure(audit),
            tr("Weak points"): str(len(weak)),
            tr("Most cut off by one failure"): str(audit.cut_off.max()),
        }
    )
    page.map(audit_map(audit, show_weak_points=True))
    _charts(page, audit)
    _weak_point_list(page, audit)
    unserved_table(page, nodes, audit.status, audit.routes, audit.hops, audit.chance)
    relay_table(page, tr("Relays"), nodes, relays, {})
    relay_table(page, tr("New base stations"), nodes, audit.new_bases, {})
    page.settings(settings)
    return page.html()


def audit_map(audit: Audit, *, show_weak_points: bool) -> Picture | None:
    nodes, links = audit.network.nodes, links_among_built(audit.network, audit.bought)
    marks = network_marks(nodes, audit.relays, audit.status)
    if show_weak_points:
        marks.insert(0, Marks(tr("Weak point"), audit.weak_points, "o", INK, 2.2, numbered=True))
    caption = tr("The built network and all its feasible links.")
    return network_map(
        audit.network,
        links,
        np.zeros(len(links), dtype=np.int64),
        marks,
        caption,
        None,
        audit.new_bases,
    )


def _charts(page: Page, audit: Audit) -> None:
    sensors = np.array(list(audit.status))
    hops = audit.hops[sensors]
    counted = tr("Independent routes within the hop limit, counted up to {count}.")
    page.pictures(
        histogram(hops[hops > 0], tr("Hops"), tr("Sensors"), tr("Fewest hops to a base.")),
        histogram(
            audit.routes[sensors],
            tr("Routes"),
            tr("Sensors"),
            counted.format(count=audit.design.route_count),
        ),
    )


def _weak_point_list(page: Page, audit: Audit) -> None:
    nodes, weak = audit.network.nodes, audit.weak_points
    if not len(weak):
        return
    page.heading(tr("Weak points"))
    page.note(
        tr(
            "How many other sensors lose their last route within the hop limit when this node "
            "alone fails. Base stations are taken never to fail."
        )
    )
    is_sensor = nodes.having(Role.SENSOR)[weak].tolist()
    columns: Columns = {
        tr("Role"): [tr("Sensor") if sensor else tr("Relay") for sensor in is_sensor],
        tr("Sensors cut off"): audit.cut_off[weak].tolist(),
    }
    node_table(page, nodes, weak, columns)
