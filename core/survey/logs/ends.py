"""Where each row of a log has its two ends: at a node, at a place, or at FIXED_END."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.frame import on_globe
from ...network.nodes import Nodes
from ...reading.quantities import is_blank
from ...support.arrays import Floats, Ints
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.wording import listing
from ..header import is_numbered
from ..names import NodeFinder, SurveyKey
from .columns import ENDS, LONE, name_columns
from .log import Log

_FARTHEST = 400_000.0  # metres from the middle of a log; past that, a fix is a glitch


@dataclass(frozen=True, eq=False)
class Ends:
    """By end, the sender first, and by row: a row of the nodes or -1, a place and a height or NaN.

    An end that has both a node and a place stands at the place, with the node's radio.
    """

    node: Ints
    place: Floats
    height: Floats

    @property
    def placed(self) -> Ints:
        """The rows that have both ends."""
        return np.flatnonzero(((self.node >= 0) | np.isfinite(self.place[:, :, 0])).all(axis=0))


def find_ends(log: Log, nodes: Nodes, key: SurveyKey, fixed_end: str, progress: Progress) -> Ends:
    finder, sheet = NodeFinder(nodes, key), log.sheet
    node = np.array([_named(log, end, finder) for end in ENDS])
    place, height = (np.array([each[end] for end in ENDS]) for each in (log.places, log.heights))
    fixed = _fixed(fixed_end, nodes, finder)
    # A log that one radio wrote has it for the receiver, unless its rows say otherwise.
    fixed_side = int(not np.any(node[0] == fixed) and not _only_names_receivers(log, node, fixed))
    moving = _moving_side(log, node, fixed_side if fixed >= 0 else None)
    for own, lone in ((place[moving], log.places[LONE]), (height[moving], log.heights[LONE])):
        own[np.isnan(own)] = lone[np.isnan(own)]
    wanders = len(np.unique(log.places[LONE], axis=0)) > 1 and np.isfinite(log.places[LONE]).any()
    if wanders:
        # A moving node without a fix is not at the place where it is listed.
        node[moving, np.isnan(place[moving, :, 0])] = -1
    if fixed >= 0 and len(_names(log, ENDS[fixed_side])) <= 1:
        node[fixed_side, node[fixed_side] < 0] = fixed
    for side, end in enumerate(ENDS):
        if not (wanders and side == moving):
            _by_number(log, end, node[side], np.isnan(place[side, :, 0]), finder)
    finder.warn(progress)
    far = _far_off(place)
    node[:, far], place[:, far] = -1, np.nan
    ends = Ends(node, place, height)
    if not len(ends.placed):
        raise _unplaced(log, ends, finder.keys)
    lost = np.bincount(ends.placed, minlength=len(sheet.rows)) == 0
    if lost.any():
        text = tr(
            "Rows of {layer} left out because an end is no node and has no usable position: "
            "{count} (rows {rows})."
        ).format(layer=sheet.label, count=lost.sum(), rows=sheet.listed(lost))
        if unknown := list(filter(None, finder.unknown)):
            text += " " + tr("No node has these names or numbers: {names}.").format(
                names=listing(unknown)
            )
        progress.warn(text)
    return ends


def _named(log: Log, end: str, finder: NodeFinder) -> Ints:
    """By the first of the end's columns that names a node."""
    rows = np.full(len(log.sheet.rows), -1, dtype=np.int64)
    for column in name_columns(log.sheet.columns, end) if finder.keys else ():
        cells, numbered = log.sheet.cells(column), is_numbered(log.sheet.heading(column))
        found = {
            str(cell): finder.row_of(cell, numbered) if numbered else finder.named(cell)
            for cell in {str(cell): cell for cell in cells}.values()
        }
        rows = np.where(rows < 0, [found[str(cell)] for cell in cells], rows)
    return rows


def _by_number(log: Log, end: str, node: Ints, unplaced: Ints, finder: NodeFinder) -> None:
    """The last resort, since a log's numbers are often its own."""
    for column in name_columns(log.sheet.columns, end)[:1]:
        cells, numbered = log.sheet.cells(column), is_numbered(log.sheet.heading(column))
        for row in np.flatnonzero((node < 0) & unplaced):
            node[row] = finder.row_of(cells[row], numbered)


def _names(log: Log, end: str) -> set[str]:
    columns = name_columns(log.sheet.columns, end)[:1]
    return {str(cell) for each in columns for cell in log.sheet.cells(each) if not is_blank(cell)}


def _fixed(name: str, nodes: Nodes, finder: NodeFinder) -> int:
    if not name:
        return -2  # unlike -1, it equals no end
    row = NodeFinder(nodes).named(name)
    row = finder.named(name) if row < 0 else row
    if row < 0:
        raise InputError(
            tr("FIXED_END is '{name}', which is not the name of one node.").format(name=name),
            tr("Give one of: {names}.").format(names=listing(nodes.name))
            if len(nodes)
            else tr("Give the layer that holds it, such as BASES."),
        )
    return row


def _only_names_receivers(log: Log, node: Ints, fixed: int) -> bool:
    """Whether the receivers are other nodes or places, and nothing is said of the sender."""
    senders = _names(log, "from") or any(
        np.isfinite(log.places[end]).any() for end in ("from", LONE)
    )
    others = np.any((node[1] >= 0) & (node[1] != fixed)) or np.isfinite(log.places["to"]).any()
    return bool(others and not senders)


def _moving_side(log: Log, node: Ints, fixed_side: int | None) -> int:
    """Whose a lone place is: the sender's, unless the sender alone is known without it."""
    if fixed_side is not None:
        return 1 - fixed_side
    known = [
        np.any(node[side] >= 0) or log.sheet.has(f"{end} lon") for side, end in enumerate(ENDS)
    ]
    is_gateway = log.sheet.heading("to 0").lower().startswith(("gateway", "gw"))
    return int(known[0] and not known[1] and not is_gateway)


def _far_off(place: Floats) -> Ints:
    """The rows with a stray fix, judged by the log alone: there may be no nodes."""
    points = on_globe(place.reshape(-1, 2))
    if np.isnan(points).all():
        return np.empty(0, dtype=np.int64)
    away = np.linalg.norm(points - np.nanmedian(points, axis=0), axis=1)
    return np.flatnonzero((away > _FARTHEST).reshape(2, -1).any(axis=0))


def _unplaced(log: Log, ends: Ends, keys: list[str]) -> InputError:
    lacking = ~((ends.node >= 0) | np.isfinite(ends.place[:, :, 0])).any(axis=1)
    problem = tr("No row of {layer} has a position or a node for both of its ends.")
    if lacking.sum() == 1:
        problem = (
            tr("{layer} gives no position for the sender, and names no node for it.")
            if lacking[0]
            else tr("{layer} gives no position for the receiver, and names no node for it.")
        )
    problem = problem.format(layer=log.sheet.label)
    names = sorted(set().union(*(_names(log, end) for end, lacks in zip(ENDS, lacking) if lacks)))
    if names:
        problem += " " + tr("It names: {names}.").format(names=listing(names))
    remedy = tr(
        "Give the layers that hold its nodes, set FIXED_END to the node that wrote the log, or add "
        "the columns from_lon, from_lat, to_lon and to_lat (or x and y, with TABLE_CRS)."
    )
    if keys:
        remedy += " " + tr("The nodes are: {names}.").format(names=listing(keys))
    return InputError(problem, remedy)
