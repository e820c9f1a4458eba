"""The page that shows a network's coverage."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...analysis.coverage.result import Coverage
from ...network.frame import reproject
from ...support.translation import tr
from ...support.warnings import Doubt
from ...support.wording import number, percent
from ..charts import histogram
from ..page import Digits, Page
from .maps import chance_map, gap_points, servers_map
from .section import MAP_ENDS, MAP_STARTS
from .verdict import coverage_verdict, surface, unmapped_land

_WELL_COVERED = 0.95
_GAPS_LISTED, _SERVERS_LISTED = 10, 30


def coverage_report(found: Coverage, settings: Mapping[str, str] | None = None) -> str:
    """The HTML page. `settings` is shown as given."""
    page, heard = Page(tr("Coverage")), found.servers > 0
    headline, *details = coverage_verdict(found)
    doubts = [Doubt.of(text) for text in found.warnings]
    all_well = heard.any() and (found.area is None or found.covered_share >= _WELL_COVERED)
    page.verdict([headline, *doubts, *details], all_well=all_well)
    twice = found.share_of_covered(found.servers > 1)
    page.key_figures(
        {
            tr("Covered"): percent(found.covered_share),
            tr("Covered ground"): surface(np.count_nonzero(heard) * found.cell_size**2),
            tr("Of that, heard by two or more"): percent(twice),
            tr("Nodes that take a sensor"): str(len(found.serving)),
            tr("Cell size"): f"{number(found.cell_size)} m",
        }
    )
    # This part goes into the plan's report too, so it repeats what it needs.
    page.slot(MAP_STARTS)
    page.heading(tr("Where one more sensor would be heard"))
    for sentence in (headline, *doubts, *unmapped_land(found)):
        page.note(sentence)
    page.pictures(servers_map(found))
    page.slot(MAP_ENDS)
    if np.isfinite(found.chance[heard]).any():
        page.heading(tr("How sure its route is"))
        page.pictures(chance_map(found))
    if heard.any():
        _charts(page, found)
        _gap_list(page, found)
        _server_list(page, found)
    page.settings(settings or {})
    return page.html()


def _charts(page: Page, found: Coverage) -> None:
    charts = [
        (found.hops, tr("Hops"), tr("Fewest hops to a base.")),
        (found.margin, tr("Margin (dB)"), tr("The best link's margin, beyond the fade margin.")),
    ]
    page.pictures(
        *(
            histogram(band[np.isfinite(band)], label, tr("Cells"), caption)
            for band, label, caption in charts
            if np.isfinite(band).any()
        )
    )


def _gap_list(page: Page, found: Coverage) -> None:
    areas, frame = found.patches[1][:_GAPS_LISTED], found.frame
    if found.area is None or not len(areas):
        return
    xy = frame.from_metres(gap_points(found, len(areas)))
    headers, digits = ["x", "y"], 0
    if frame.crs is not None:
        xy = reproject(xy, frame.crs, "EPSG:4326")[:, ::-1]
        headers, digits = [tr("Latitude"), tr("Longitude")], 5
    page.heading(tr("The largest gaps"))
    page.table(
        [tr("Gap"), tr("Area"), *headers],
        (
            (gap, Digits(surface(area)), *(Digits(f"{each:.{digits}f}") for each in place))
            for gap, (area, place) in enumerate(zip(areas, xy), 1)
        ),
    )


def _server_list(page: Page, found: Coverage) -> None:
    serving, heard = found.serving, found.servers > 0
    nodes = serving.nodes.take(serving.rows)
    best = nodes.rows_of(found.server[heard])
    serves, alone = (
        np.bincount(rows, minlength=len(nodes)) * found.cell_size**2
        for rows in (best, best[found.servers[heard] == 1])
    )
    hops = serving.hops if serving.network is not None else np.full(len(nodes), np.nan)
    order = np.lexsort((-serves, -alone))[: min(np.count_nonzero(serves), _SERVERS_LISTED)]
    page.heading(tr("The nodes that cover most alone"))
    page.table(
        [tr("Node"), tr("Name"), tr("Hops"), tr("The only one on"), tr("The best on")],
        (
            (
                nodes.id[row],
                nodes.name[row],
                hops[row],
                *(Digits(surface(each[row])) for each in (alone, serves)),
            )
            for row in order
        ),
    )
