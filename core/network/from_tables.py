"""A network from NODES and FEASIBLE_LINKS tables, which users may have edited or made."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS

from ..reading.columns import Columns
from ..reading.quantities import COST, DECIBELS, LENGTH, NUMBER, SHARE, Quantity, is_blank
from ..reading.spreadsheet import unguarded
from ..support.arrays import Bools, Floats, Ints
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from ..support.warnings import Minor, WarningLog
from ..support.wording import listing
from .frame import metric_frame
from .network import Links, Network
from .nodes import Nodes, Role


def network_from_tables(
    nodes: Any, links: Any, progress: Progress | None = None, *, need_chances: bool = False
) -> Network:
    """A network from two (Geo)DataFrames, whatever the order of their rows.

    Only `node` and `role` of the nodes, and `from_node` and `to_node` of the links, are required.
    With None for the links, the network has none.
    Links to nodes that are not listed are left out, with a warning. Of a pair that is listed more
    than once, a measurement counts before a prediction, and then the worse row. A `chance` that
    cannot be read is ignored with a warning, unless you `need_chances`.
    """
    progress = WarningLog(progress)
    listed = _read_nodes(Columns(nodes, "NODES"), progress)
    progress.check()
    if links is None:
        return Network(listed, Links.of([]), progress.doubts)
    pairs = _read_links(Columns(links, "FEASIBLE_LINKS"), listed, progress, need_chances)
    return Network(listed, pairs, progress.doubts)


def _read_nodes(table: Columns, progress: Progress) -> Nodes:
    if not len(table):
        raise InputError(
            tr("{layer} has no rows.").format(layer=table.layer.label),
            tr("Check the layer's filter and selection."),
        )
    ids = table.whole_numbers("node")
    order = np.argsort(ids, kind="stable")
    first = np.ones(len(ids), dtype=bool)
    first[order[1:]] = np.diff(ids[order]) > 0
    table.require("node", first, tr("Another node has that number; give each its own."))
    roles = _roles(table)
    xy, crs = _positions(table.layer.table)
    frame = metric_frame(crs, xy)
    source = table.numbers("source_id")
    columns = {
        "id": ids,
        "name": _names(table, roles, ids),
        "source_id": np.where(np.isnan(source), -1, source),
        "xy": xy,
        "metres": frame.to_metres(xy),
        "height": table.numbers("height", LENGTH),
        "ground": table.numbers("ground", LENGTH),
        "cost": _costs(table, roles, progress),
        "forwards": table.booleans("forwards", True),
        "inside": table.booleans("inside", False),
        "gain_dbi": table.numbers("gain_dbi", DECIBELS),
        "tx_dbm": table.numbers("tx_dbm", DECIBELS),
        "worth": np.nan_to_num(_amounts(table, "worth", roles == Role.SENSOR, COST), nan=1),
        "max_load": _amounts(table, "max_load", np.ones(len(ids), dtype=bool), NUMBER),
        "mast_group": _mast_groups(table),
        "mast_added": table.numbers("mast_added", LENGTH),
    }
    ordered = {name: values[order] for name, values in columns.items()}
    return Nodes(role=roles[order], crs=crs.to_wkt() if frame.crs else None, **ordered)


def _roles(table: Columns) -> Ints:
    known = {role.label: int(role) for role in Role}
    roles = np.array(
        [known.get(word.replace(" ", "_"), -1) for word in table.words("role")], dtype=np.int64
    )
    table.require("role", roles >= 0, tr("Use base, base_site, sensor, candidate or installed."))
    return roles


def _names(table: Columns, roles: Ints, ids: Ints) -> Any:
    given = table.raw("name") if table.has("name") else [None] * len(ids)
    names = [
        unguarded(name) if isinstance(name, str) else "" if is_blank(name) else str(name)
        for name in given
    ]
    return np.array(
        [name.strip() or f"{Role(r).label} {i}" for name, r, i in zip(names, roles, ids)], object
    )


def _costs(table: Columns, roles: Ints, progress: Progress) -> Floats:
    costs = table.numbers("cost", COST)
    for_sale = np.isin(roles, (Role.CANDIDATE, Role.BASE_SITE))
    table.require("cost", ~(for_sale & (costs < 0)), tr("A cost must be zero or more."))
    unpriced = np.flatnonzero(for_sale & np.isnan(costs))
    if len(unpriced) and table.has("cost"):
        progress.warn(
            tr("Sites in {layer} without a cost, taken as 1: {count} (features {ids}).").format(
                layer=table.layer.label, count=len(unpriced), ids=table.layer.listed(unpriced)
            )
        )
    return np.where(np.isnan(costs), for_sale.astype(float), costs)


def _amounts(table: Columns, name: str, counts: Bools, quantity: Quantity) -> Floats:
    values = table.numbers(name, quantity)
    table.require(name, ~(counts & (values < 0)), tr("Give zero or more, or leave it empty."))
    return values


def _mast_groups(table: Columns) -> Ints:
    """Whole numbers stay as they are. Any other labels, such as a site's name, are numbered."""
    if not table.has("mast_group"):
        return np.full(len(table), -1, dtype=np.int64)
    words = table.words("mast_group")
    try:
        numbers = np.array([float(word or "nan") for word in words])
    except ValueError:
        return np.where(words == "", -1, np.unique(words, return_inverse=True)[1])
    table.require("mast_group", ~(numbers < 0), tr("Leave it empty for a site without options."))
    if np.any((numbers > np.floor(numbers)) | (numbers > 2**53)):
        numbers = np.where(words == "", np.nan, np.unique(numbers, return_inverse=True)[1])
    return np.nan_to_num(numbers, nan=-1).astype(np.int64)


def _positions(frame: Any) -> tuple[Floats, Any]:
    """NaN for a node without geometry."""
    # Bare positions, as x + iy, spare a large table a Shapely object for each node.
    if crs := frame.attrs.get("point_crs"):
        bare = frame["geometry"].to_numpy()
        return np.column_stack([bare.real, bare.imag]), CRS(crs)
    xy = np.full((len(frame), 2), np.nan)
    shapes: Any = getattr(frame, "geometry", None)
    if not hasattr(shapes, "crs"):
        return xy, None
    for row, shape in enumerate(shapes):
        if shape is not None and not shape.is_empty:
            xy[row] = (shape if shape.geom_type == "Point" else shape.centroid).coords[0][:2]
    return xy, shapes.crs


def _read_links(table: Columns, nodes: Nodes, progress: Progress, need_chances: bool) -> Links:
    # A format such as GeoJSON keeps no fields for a layer without features.
    if not len(table):
        progress.warn(tr("{layer} has no rows.").format(layer=table.layer.label))
        return Links.of([])
    numbers = np.column_stack([table.whole_numbers("from_node"), table.whole_numbers("to_node")])
    ends = nodes.rows_of(numbers)
    known = (ends >= 0).all(axis=1)
    if not known.all():
        _report_strangers(table, np.unique(numbers[ends < 0]), int((~known).sum()), progress)
    progress.check()
    lengths = table.numbers("length", LENGTH)
    apart = np.hypot(*(nodes.metres[ends[:, 0]] - nodes.metres[ends[:, 1]]).T)
    columns = {
        "length": np.where(np.isnan(lengths), apart, lengths),
        "loss": table.numbers("loss", DECIBELS),
        "margin": table.numbers("margin", DECIBELS),
        "pdr": _delivery(table),
        "measured": _is_measured(table, progress),
        "nodata": table.booleans("nodata", False),
    }
    columns["chance"] = _chances(table, columns["measured"], progress, need_chances)
    return _without_repeats(ends[known], {name: each[known] for name, each in columns.items()})


def _without_repeats(ends: Ints, columns: dict[str, Any]) -> Links:
    links = Links.of(ends, **columns)
    if len(links) == len(ends):
        return links
    worst = (~columns["nodata"], -columns["length"], -columns["loss"], columns["margin"])
    order = np.lexsort((*worst, columns["pdr"], columns["chance"], ~columns["measured"]))
    return Links.of(ends[order], **{name: each[order] for name, each in columns.items()})


def _report_strangers(table: Columns, numbers: Ints, count: int, progress: Progress) -> None:
    values = {"layer": table.layer.label, "nodes": listing(numbers.astype(object)), "count": count}
    if count == len(table):
        raise InputError(
            tr("No link of {layer} joins two of the NODES, which lack {nodes}.").format(**values),
            tr("Give the nodes and links of one run; links name their ends by the field 'node'."),
        )
    progress.warn(
        tr("Links of {layer} left out because NODES lacks an end: {count} (nodes {nodes}).").format(
            **values
        )
    )


def _delivery(table: Columns) -> Floats:
    pdr = table.numbers("pdr", SHARE)
    if np.any(pdr > 1) and not np.any((pdr > 0) & (pdr < 1)):
        pdr = pdr / 100
    table.require(
        "pdr", ~((pdr < 0) | (pdr > 1)), tr("Give all as fractions from 0 to 1, or all in percent.")
    )
    return pdr


def _chances(table: Columns, measured: Bools, progress: Progress, needed: bool) -> Floats:
    """NaN throughout unless every link has one."""
    unknown = np.full(len(table), np.nan)
    remedy = tr(
        "Give every link a chance from 0 to 1, or run 'Build links' again, which works them out."
    )
    if not table.has("chance"):
        if needed:
            problem = tr("CONFIDENCE needs the field 'chance', which {layer} lacks.")
            raise InputError(problem.format(layer=table.layer.label), remedy)
        return unknown
    try:
        chance = table.numbers("chance", SHARE)
        chance[measured & np.isnan(chance)] = 1
        # A survey applied to links without chances leaves the others blank.
        if not needed and not measured.all() and np.isnan(chance[~measured]).all():
            return unknown
        table.require("chance", (chance >= 0) & (chance <= 1), remedy)
    except InputError as error:
        refusal = InputError(error.problem, remedy)
        if needed:
            raise refusal from None
        progress.warn(Minor(tr("The field 'chance' is ignored. {why}").format(why=refusal)))
        return unknown
    return chance


def _is_measured(table: Columns, progress: Progress) -> Any:
    if not table.has("origin"):
        return np.zeros(len(table), dtype=bool)
    words = table.words("origin")
    if strange := sorted(set(words) - {"", "predicted", "measured"}):
        progress.warn(
            tr("In {layer}, these values of origin are taken as 'predicted': {values}.").format(
                layer=table.layer.label, values=listing(strange)
            )
        )
    return words == "measured"
