"""The Site parameters of a whole network: bases and masts to buy, values and capacities."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ...core.site import defaults
from ...core.support.translation import tr
from .declare import add_expression, add_parameter


def add_purchase_parameters(algorithm: Any) -> None:
    label, usual = tr("Cost of a base station at the site"), f"{defaults.BASE_COST:g}"
    hint = tr("0 for one that exists. One that costs more is built only if the plan buys it.")
    add_expression(algorithm, "BASE_COST", label, "BASES", usual, hint, advanced=True)
    label = tr("Masts (m added: cost added)")
    hint = tr(
        "Such as 0: 0; 5: 200; 15: 900. Each candidate and each base station with a cost gets "
        "these options, and a plan buys at most one of them."
    )
    add_parameter(
        algorithm, QgsProcessingParameterString("MASTS", label, optional=True), hint, advanced=True
    )
    label, usual = tr("Value of a sensor"), f"{defaults.SENSOR_VALUE:g}"
    hint = tr("What serving it is worth, where not all are served. Nothing is bought for 0.")
    add_expression(algorithm, "SENSOR_VALUE", label, "SENSORS", usual, hint, advanced=True)
    through = tr("The most other sensors that may have a route through it. Empty is no limit.")
    to = tr("The most sensors that may have a route to it. Empty is no limit.")
    for name, label, layer, hint in (
        ("SENSOR_CAPACITY", tr("Capacity of a sensor"), "SENSORS", through),
        ("RELAY_CAPACITY", tr("Capacity of a relay"), "CANDIDATES", through),
        ("BASE_CAPACITY", tr("Capacity of a base station"), "BASES", to),
    ):
        add_expression(algorithm, name, label, layer, hint=hint, advanced=True)
