"""What each base costs to build, and what each sensor is worth."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..network.nodes import Nodes, Role
from ..support.progress import Progress
from . import defaults
from .attributes import Attributes
from .features import Features


def with_prices(
    nodes: Nodes,
    layers: Mapping[Role, Features],
    base_cost: Any,
    sensor_value: Any,
    progress: Progress,
) -> Nodes:
    """A base that costs more than 0 becomes a base site."""
    cost, worth = nodes.cost.copy(), nodes.worth.copy()
    for role, values, setting, given, default in (
        (Role.BASE, cost, "BASE_COST", base_cost, defaults.BASE_COST),
        (Role.SENSOR, worth, "SENSOR_VALUE", sensor_value, defaults.SENSOR_VALUE),
    ):
        if role in layers:
            read = Attributes(layers[role].layer, layers[role].vertices.owner, progress)
            values[nodes.having(role)] = read.costs(setting, given, default)
    roles = np.where(nodes.having(Role.BASE) & (cost > 0), int(Role.BASE_SITE), nodes.role)
    return replace(nodes, role=roles, cost=cost, worth=worth)
