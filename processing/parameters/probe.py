"""The SENSOR_… settings where there is no layer of sensors."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ...core.network.nodes import Nodes, Role
from ...core.site.defaults import ANTENNA_HEIGHT
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import Minor
from ..inputs.expressions import constant, expression_text
from .declare import add_expression

_FIELDS = {"SENSOR_HEIGHT": "height", "SENSOR_GAIN": "gain_dbi", "SENSOR_POWER": "tx_dbm"}


def add_probe_parameters(algorithm: Any) -> None:
    hint = tr("Above the ground, of the sensor that is tried in each cell. '5 ft' is understood.")
    usual = f"{ANTENNA_HEIGHT[Role.SENSOR]:g}"
    add_expression(algorithm, "SENSOR_HEIGHT", tr("Sensor antenna height (m)"), "", usual, hint)
    for name, label, hint in (
        (
            "SENSOR_GAIN",
            tr("Sensor antenna gain (dBi)"),
            tr("Less the cable's loss. If empty, ANTENNA_GAIN."),
        ),
        ("SENSOR_POWER", tr("Sensor power (dBm)"), tr("If empty, the radio's.")),
    ):
        add_expression(algorithm, name, label, "", hint=hint, advanced=True)


def read_probe(parameters: Mapping[str, Any], nodes: Nodes, progress: Progress) -> dict[str, Any]:
    """A plan's settings may name a field of its sensors. They then take the middle sensor's."""
    given = {}
    for name, field in _FIELDS.items():
        try:
            given[name.lower()] = constant(name, parameters)
        except InputError:
            values = np.sort(getattr(nodes, field)[nodes.having(Role.SENSOR)])
            text = expression_text(parameters, name)
            if not len(values) or not ('"' in text or QgsExpression(text).referencedColumns()):
                raise
            given[name.lower()] = middle = float(values[(len(values) - 1) // 2])
            note = tr("{setting} is {text}. The map takes the middle sensor's value: {value}.")
            value = tr("the radio's") if np.isnan(middle) else f"{middle:g}"
            progress.warn(Minor(note.format(setting=name, text=text, value=value)))
    return given
