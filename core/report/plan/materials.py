"""The bill of materials: what a plan buys, by kind."""

from __future__ import annotations

import math
from collections import Counter
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...network.nodes import Nodes
from ...support.arrays import Ints
from ...support.translation import tr
from ...support.wording import number

if TYPE_CHECKING:
    from ..page import Page


class Item(NamedTuple):
    """So many alike. `mast` is the metres that their option adds, and 0 without one."""

    is_base: bool
    mast: float
    quantity: int
    least_price: float
    most_price: float
    cost: float


def bill_of_materials(nodes: Nodes, bought: Ints) -> list[Item]:
    """Bases first, and then by the height of the mast."""
    prices: dict[tuple[bool, float], list[float]] = {}
    kinds = zip(nodes.is_base[bought].tolist(), np.nan_to_num(nodes.mast_added[bought]).tolist())
    for kind, price in zip(kinds, nodes.cost[bought].tolist()):
        prices.setdefault(kind, []).append(price)
    items = [
        Item(*kind, len(own), min(own), max(own), math.fsum(own)) for kind, own in prices.items()
    ]
    return sorted(items, key=lambda item: (not item.is_base, item.mast))


def mast_sentences(nodes: Nodes, bought: Ints) -> list[str]:
    masts: Counter[float] = Counter()
    for item in bill_of_materials(nodes, bought):
        masts[item.mast] += item.quantity
    each = tr("{count} of {metres} m")
    listed = [each.format(count=masts[up], metres=number(up)) for up in sorted(masts) if up]
    return [tr("That includes masts: {masts}.").format(masts=", ".join(listed))] if listed else []


def add_materials(page: Page, nodes: Nodes, bought: Ints) -> None:
    if not (items := bill_of_materials(nodes, bought)):
        return
    rows: list[list[object]] = [
        [_label(item), item.quantity, _price(item), round(item.cost, 2)] for item in items
    ]
    rows.append([tr("Total"), len(bought), math.nan, round(math.fsum(nodes.cost[bought]), 2)])
    page.heading(tr("Bill of materials"))
    page.table([tr("Item"), tr("Count"), tr("Price each"), tr("Cost")], rows)


def _label(item: Item) -> str:
    if not item.mast:
        return tr("Base station") if item.is_base else tr("Relay")
    text = (
        tr("Base station with a {metres} m mast")
        if item.is_base
        else tr("Relay with a {metres} m mast")
    )
    return text.format(metres=number(item.mast))


def _price(item: Item) -> object:
    from ..page import Digits

    return Digits("–".join(dict.fromkeys(map(number, (item.least_price, item.most_price)))))
