"""Each node's antenna gain, transmit power and capacity."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..network.nodes import Nodes, Role
from ..reading.layer import Layer
from ..support.arrays import Floats
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.translation import tr
from .attributes import Attributes
from .defaults import MOST_GAIN, MOST_POWER
from .features import Features

_ROLES = {"BASE": [Role.BASE], "SENSOR": [Role.SENSOR], "RELAY": [Role.CANDIDATE, Role.INSTALLED]}


def with_radios(
    nodes: Nodes,
    layers: Mapping[Role, Features],
    gains: Sequence[Any],
    powers: Sequence[Any],
    capacities: Sequence[Any],
    progress: Progress,
) -> Nodes:
    """`gains`, `powers` and `capacities` are the settings for bases, sensors and relays."""

    def read(
        suffix: str, settings: Sequence[Any], parse: Callable[..., Floats], *more: float
    ) -> Floats:
        values = np.full(len(nodes), np.nan)
        for (kind, roles), given in zip(_ROLES.items(), settings):
            present, setting = [role for role in roles if role in layers], f"{kind}_{suffix}"
            shares = _shared_out(setting, given, [layers[role].layer for role in present])
            for role, share in zip(present, shares):
                reader = Attributes(layers[role].layer, layers[role].vertices.owner, progress)
                values[nodes.having(role)] = parse(reader, setting, share, *more)
        return values

    return replace(
        nodes,
        gain_dbi=read("GAIN", gains, Attributes.decibels, MOST_GAIN),
        tx_dbm=read("POWER", powers, Attributes.decibels, MOST_POWER),
        max_load=read("CAPACITY", capacities, Attributes.capacities),
    )


def _shared_out(setting: str, given: Any, layers: Sequence[Layer]) -> list[Any]:
    """One setting's part for each of the layers that it is read on."""
    if len(layers) < 2 or not isinstance(given, Iterable):
        return [given] * len(layers)
    if isinstance(given, str):
        have = [layer.column(given) is not None for layer in layers]
        return [given if has or not any(have) else None for has in have]
    values, stops = list(given), np.cumsum([len(layer.ids) for layer in layers]).tolist()
    if len(values) != stops[-1]:
        labels = ", ".join(layer.label for layer in layers)
        raise InputError(
            tr("{setting} has {found} values for the {count} features of {layer}.").format(
                setting=setting, found=len(values), count=stops[-1], layer=labels
            ),
            tr("Give one value, one for each feature, or the name of a column."),
        )
    return [values[start:stop] for start, stop in zip([0, *stops], stops)]
