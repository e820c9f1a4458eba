"""Patches of cells as polygons."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...support.arrays import Ints
from ...support.progress import Progress

# The four cells around a corner, anticlockwise from the north-east, as offsets in a padded grid.
_AROUND = ((0, 1), (0, 0), (1, 0), (1, 1))


def outlines(labels: Any, progress: Progress) -> dict[int, list[Ints]]:
    """For each label above 0 its rings, the outer first, as corners (row, column) of the cells.

    The cells of one label must join along their sides. Rings touch each other but never
    themselves, so the polygons are valid.
    """
    corner, label, arriving, leaving = _turns(np.pad(labels, 1))
    following = np.empty(len(corner), dtype=np.int64)
    # Along one line, the stretches that run the same way cannot overlap, so starts and ends pair
    # up in order. The ways are east, north, west and south.
    for way in range(4):
        line, place = corner.T if way % 2 == 0 else corner.T[::-1]
        starts, ends = (np.flatnonzero(each == way) for each in (leaving, arriving))
        starts, ends = (each[np.lexsort((place[each], line[each]))] for each in (starts, ends))
        following[starts] = ends
    rings: dict[int, list[Ints]] = {}
    onward, seen = following.tolist(), bytearray(len(corner))
    # The first corner of a label, in rows from the north, is on its outer ring.
    for first in np.lexsort((corner[:, 1], corner[:, 0])).tolist():
        if not seen[first]:
            progress.check()
            ring, at = [], first
            while not seen[at]:
                seen[at] = True
                ring.append(at)
                at = onward[at]
            rings.setdefault(int(label[first]), []).append(corner[[*ring, first]])
    return rings


def _turns(padded: Any) -> tuple[Ints, Ints, Ints, Ints]:
    """Where the outlines turn, with the patch on their left: its label, and the ways in and out."""
    filled = padded > 0
    crooked = filled[:-1, :-1] ^ filled[1:, :-1], filled[:-1, :-1] ^ filled[:-1, 1:]
    straight = ~crooked[0] & (filled[:-1, 1:] == filled[1:, 1:])
    straight |= ~crooked[1] & (filled[1:, :-1] == filled[1:, 1:])
    corner = np.argwhere(~straight).astype(np.int64)
    cells = np.array(
        [padded[corner[:, 0] + down, corner[:, 1] + across] for down, across in _AROUND]
    )
    found = []
    for way in range(4):
        own, after, opposite, before = (cells[(way + turn) % 4] for turn in range(4))
        # Round the one cell of a patch, or round the one cell that it lacks.
        outer = np.flatnonzero((own > 0) & (after == 0) & (before == 0) & (opposite != own))
        inner = np.flatnonzero((own == 0) & (after > 0) & (after == before))
        for rows, label, arriving, leaving in (
            (outer, own, (way + 3) % 4, way),
            (inner, after, (way + 2) % 4, (way + 1) % 4),
        ):
            found.append(
                (corner[rows], label[rows], *np.full((len(rows), 2), (arriving, leaving)).T)
            )
    places, label, arrivals, leavings = map(np.concatenate, zip(*found))
    return places, label, arrivals, leavings
