"""Tables and map marks of nodes that several reports share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from pyproj import CRS

from ..network.frame import reproject
from ..network.network import Network
from ..network.nodes import Nodes, Role
from ..network.worlds import WEAK
from ..placement.plan import LeftOut, Status
from ..support.arrays import Floats, Ints
from ..support.errors import InputError
from ..support.translation import tr
from ..support.wording import percent
from .charts import GREEN, GREY, ORANGE, PURPLE, RED
from .map import Marks
from .page import Digits, Page
from .plan.left_out import reason_labels

MOST_ROWS = 200

Columns = Mapping[str, Sequence[object]]


def node_table(
    page: Page, nodes: Nodes, rows: Ints, columns: Columns, most: int | None = MOST_ROWS
) -> None:
    """Each node's number, name and position, then `columns`."""
    position, crs_name = _position(nodes, rows)
    table = {
        tr("Node"): nodes.id[rows].tolist(),
        tr("Name"): nodes.name[rows].tolist(),
        **position,
        **columns,
    }
    page.table(list(table), zip(*table.values()), most)
    if crs_name:
        page.note(tr("X and Y are in {crs}.").format(crs=crs_name))


def relay_table(page: Page, heading: str, nodes: Nodes, rows: Ints, more: Columns) -> None:
    """Where each relay stands and how high. Never cut short: people order and install from it."""
    if not len(rows):
        return
    ground = nodes.ground[rows] if nodes.ground.any() else np.full(len(rows), np.nan)
    columns: Columns = {
        tr("Antenna height (m)"): nodes.height[rows].tolist(),
        tr("Ground level (m)"): ground.round(1).tolist(),
        tr("Cost"): nodes.cost[rows].tolist(),
    }
    page.heading(heading)
    node_table(page, nodes, rows, {**columns, **more}, most=None)


def unserved_table(
    page: Page,
    nodes: Nodes,
    status: Mapping[int, Status],
    routes: Ints,
    min_hops: Ints,
    chance: Floats,
    left_out: Mapping[int, LeftOut] | None = None,
) -> None:
    """The arrays have a value for each node."""
    rows = np.array(sorted(s for s, own in status.items() if own is not Status.OK), dtype=np.int64)
    if not len(rows):
        return
    page.heading(tr("Unserved sensors"))
    labels = status_labels()
    columns: Columns = {
        tr("Status"): [labels[status[row]] for row in rows.tolist()],
        tr("Routes"): routes[rows].tolist(),
        tr("Fewest hops"): np.where(min_hops[rows] < 0, np.nan, min_hops[rows]).tolist(),
        tr("Chance (%)"): in_percent(chance[rows]),
    }
    if left_out:
        own, reasons = [left_out.get(row) for row in rows.tolist()], reason_labels()
        columns = {
            **columns,
            tr("Value"): nodes.worth[rows].tolist(),
            tr("Why"): [reasons[each.reason] if each else math.nan for each in own],
            tr("Cost to add"): [round(each.cost, 2) if each else math.nan for each in own],
        }
    node_table(page, nodes, rows, columns)


def weak_link_table(page: Page, network: Network, rows: Ints, more: Columns) -> None:
    """The weak ones among these links, the weakest first. `more` has a value for each of `rows`."""
    links, names = network.links, network.nodes.name
    weak = np.argsort(links.chance[rows], kind="stable")[: np.sum(links.chance[rows] < WEAK)]
    if not len(weak):
        return
    page.heading(tr("Weak links"))
    page.note(
        tr("Links with a chance under {weak}. Measure these first.").format(weak=percent(WEAK))
    )
    ends = links.ends[rows[weak]]
    table: Columns = {
        tr("From"): names[ends[:, 0]].tolist(),
        tr("To"): names[ends[:, 1]].tolist(),
        tr("Length (m)"): links.length[rows[weak]].round().tolist(),
        tr("Chance (%)"): in_percent(links.chance[rows[weak]]),
        **{name: [values[at] for at in weak] for name, values in more.items()},
    }
    page.table(list(table), zip(*table.values()), MOST_ROWS)


def in_percent(chance: Floats) -> list[float]:
    return list(np.floor(chance * 1000 + 1e-9) / 10)


def network_marks(nodes: Nodes, relays: Ints, status: Mapping[int, Status]) -> list[Marks]:
    """Served sensors lowest, then relays, and unserved sensors on top."""
    # The shapes and colours of the result layers in QGIS.
    looks = {
        Status.OK: ("o", GREEN, 0.85),
        Status.FEWER_ROUTES: ("D", PURPLE, 1.15),
        Status.UNSURE: ("v", PURPLE, 1.3),
        Status.UNDECIDED: ("p", GREY, 1.4),
        Status.LEFT_OUT: ("h", GREY, 1.15),
        Status.TOO_FAR: ("s", RED, 1.15),
        Status.UNREACHABLE: ("X", RED, 1.5),
    }
    served, *unserved = (
        Marks(
            label,
            np.array([s for s, own in status.items() if own is kind], dtype=np.int64),
            *looks[kind],
            numbered=kind is not Status.OK,
        )
        for kind, label in status_labels().items()
    )
    installed = np.flatnonzero(nodes.having(Role.INSTALLED))
    return [
        served,
        Marks(tr("Installed relay"), installed, "^", GREY, 1.2),
        Marks(tr("Relay"), relays, "^", ORANGE, 1.6, numbered=True),
        *unserved,
    ]


def status_labels() -> dict[Status, str]:
    return {
        Status.OK: tr("Served sensor"),
        Status.UNSURE: tr("Less sure than asked"),
        Status.FEWER_ROUTES: tr("Too few routes"),
        Status.UNDECIDED: tr("Undecided"),
        Status.LEFT_OUT: tr("Left out"),
        Status.TOO_FAR: tr("Past the hop limit"),
        Status.UNREACHABLE: tr("Unreachable"),
    }


def _position(nodes: Nodes, rows: Ints) -> tuple[Columns, str]:
    """Columns of coordinates, with WGS 84 where the CRS leads to it, and the name for X and Y."""
    x, y = nodes.xy[rows].T
    grid = {"X": _fixed(x, 2), "Y": _fixed(y, 2)}
    if nodes.crs is None or not np.isfinite(x).any():
        return grid, ""
    crs = CRS.from_user_input(nodes.crs)
    try:
        longitude, latitude = reproject(nodes.xy[rows], nodes.crs, "EPSG:4326").T
    except InputError:  # a CRS of another planet
        return grid, crs.name
    degrees = {tr("Latitude"): _fixed(latitude, 6), tr("Longitude"): _fixed(longitude, 6)}
    return (degrees, "") if crs.is_geographic else ({**grid, **degrees}, crs.name)


def _fixed(values: Floats, decimals: int) -> list[object]:
    return [Digits(f"{v:.{decimals}f}") if math.isfinite(v) else math.nan for v in values]
