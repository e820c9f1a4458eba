"""The sizes past which a job is refused rather than left to run for hours."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Floats
from ..support.errors import LimitError
from ..support.translation import tr
from ..support.wording import number
from .model import LinkModel, LinkRule

MAX_PAIRS = 100_000_000
_PAIRS_A_ROW = 4  # a pair that is kept costs memory, one that is only tried costs time
_SAMPLE = 5000


def count_neighbours(xy: Floats, radius: float, model: LinkModel, max_pairs: int) -> Floats:
    """How many points each has within `radius`, itself included, unless that is too many.

    Counting them all takes time in proportion to their number, so a sample is counted first.
    """
    tree = cKDTree(xy)
    sample = xy[tree.indices[:: len(xy) // _SAMPLE + 1]]
    each = cKDTree(sample).count_neighbors(tree, radius) / len(sample)
    pairs = round((each - 1) * len(xy) / 2)
    if pairs > max_pairs:
        problem = tr(
            "About {count:,} pairs of nodes are within {radius} m of each other; "
            "the limit is {limit:,}."
        )
        raise LimitError(
            problem.format(count=pairs, radius=number(radius, 1), limit=max_pairs), _remedy(model)
        )
    return np.asarray(tree.query_ball_point(xy, radius, return_length=True), dtype=float)


def check_rows(rows: int, model: LinkModel, max_pairs: int, explain: bool) -> None:
    """Refuse to hold more links, rejected ones included, than the limit."""
    limit = max_pairs // _PAIRS_A_ROW
    if rows > limit:
        problem = tr("There are at least {count:,} links to keep; the limit is {limit:,}.")
        remedy = tr("Leave out REJECTED_LINKS.") if explain else _remedy(model)
        raise LimitError(problem.format(count=rows, limit=limit), remedy)


def _remedy(model: LinkModel) -> str:
    if model.link_model is LinkRule.LINE_OF_SIGHT:
        return tr("Lower RANGE, or use fewer candidates.")
    return tr("Raise FADE_MARGIN, choose a RADIO of less reach, or use fewer candidates.")
