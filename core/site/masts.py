"""Mast options: each site for sale becomes one node for each height that it may have."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..network.nodes import Nodes
from ..reading.quantities import COST, LENGTH, parse_number
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .attributes import is_left_out

Masts = list[tuple[float, float]]
"""Metres added and cost added, from the lowest up."""


def read_masts(given: Any) -> Masts:
    """From text such as "0: 0; 5: 200", a mapping of metres to cost, or a sequence of pairs."""
    if is_left_out(given):
        return []
    options: Any
    if isinstance(given, str):
        # Quotes are left over from those who took the setting for an expression.
        text = given.strip()
        text = text[1:-1] if text[0] == text[-1] and text[0] in "'\"" else text
        options = [each.split(":") for each in re.split(r"[;\n]", text) if each.strip()]
    else:
        options = given.items() if isinstance(given, Mapping) else given
    try:
        masts = [(parse_number(up, LENGTH), parse_number(cost, COST)) for up, cost in options]
    except InputError as error:
        raise _refusal(given, error.problem) from None
    except (TypeError, ValueError):
        raise _refusal(given, tr("Each option needs one height and one cost.")) from None
    if any(math.isnan(amount) or amount < 0 for mast in masts for amount in mast):
        raise _refusal(given, tr("Heights and costs must be zero or more."))
    if len(dict(masts)) < len(masts):
        raise _refusal(given, tr("A height is listed twice."))
    return sorted(masts)


def with_masts(nodes: Nodes, masts: Masts, progress: Progress) -> Nodes:
    """The options of a site follow each other, and its group is the number of the first."""
    if not masts:
        return nodes
    if not nodes.for_sale.any():
        progress.warn(tr("MASTS has no effect: there is no candidate, and no base has a cost."))
        return nodes
    counts = np.where(nodes.for_sale, len(masts), 1)
    rows = np.repeat(np.arange(len(nodes), dtype=np.int64), counts)
    ids = np.arange(len(rows), dtype=np.int64)
    first, for_sale = (np.cumsum(counts) - counts)[rows], nodes.for_sale[rows]
    metres, cost = np.array(masts)[ids - first].T * for_sale
    return nodes.take(
        rows,
        id=ids,
        name=[f"{name} +{up:g} m" if up else name for name, up in zip(nodes.name[rows], metres)],
        height=nodes.height[rows] + metres,
        cost=nodes.cost[rows] + cost,
        mast_group=np.where(for_sale, first, -1),
        mast_added=np.where(for_sale, metres, np.nan),
    )


def _refusal(given: Any, why: str) -> InputError:
    return InputError(
        tr("MASTS is '{value}', which cannot be read. {why}").format(value=given, why=why),
        tr("Give metres added and cost added, like this: 0: 0; 5: 200; 15: 900"),
    )
