"""The values, layers and files of a plan."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ...core.network.nodes import Nodes
from ...core.network.table import Table
from ...core.placement.plan import Plan, SensorChances
from ...core.placement.tables import PLAN_TABLES
from ...core.radio.model import LinkModel
from ...core.report.plan.verdict import plan_verdict
from ...core.site.site import Site
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..parameters.declare import ANY_TABLE, LINES, POINTS, add_parameter
from ..parameters.network import offer_network
from .declare import (
    add_geopackage_output,
    add_number_output,
    add_report_output,
    add_table_output,
)
from .writer import Outputs


def add_plan_outputs(algorithm: Any) -> None:
    add_table_output(algorithm, "RELAYS", tr("Relays"), POINTS, tr("The relays to buy."))
    hint = tr("The base stations to buy, of those that have a cost.")
    add_table_output(algorithm, "NEW_BASES", tr("New base stations"), POINTS, hint)
    add_table_output(algorithm, "LINKS", tr("Links"), LINES, tr("The links that the routes use."))
    hint = tr("A line from each sensor to a base station for each of its routes.")
    add_table_output(algorithm, "ROUTES", tr("Routes"), LINES, hint)
    hint = tr("Each sensor, and whether it has its routes.")
    add_table_output(algorithm, "SENSOR_STATUS", tr("Sensor status"), POINTS, hint)
    add_report_output(algorithm)
    add_geopackage_output(algorithm)
    label, files = tr("Map for the installer's phone"), "KMZ (*.kmz)"
    kmz = QgsProcessingParameterFileDestination("KMZ", label, files, None, True, False)
    hint = tr("For Google Earth and map apps: what to mount where, and each link's bearing.")
    add_parameter(algorithm, kmz, hint)
    label = tr("Installation order")
    hint = tr("A row for each link, outward from the bases. Filled in, it is a survey.")
    add_table_output(algorithm, "INSTALLATION", label, ANY_TABLE, hint, usual=False)
    add_number_output(algorithm, "RELAY_COUNT", tr("Relays to buy"))
    add_number_output(algorithm, "BASE_COUNT", tr("Base stations to buy"))
    add_number_output(algorithm, "COST", tr("Cost of all that is bought"))
    add_number_output(algorithm, "LOWER_BOUND", tr("Cost below which no plan exists"))
    algorithm.addOutput(QgsProcessingOutputBoolean("OPTIMAL", tr("Proven to be the cheapest")))
    add_number_output(algorithm, "UNSERVED_COUNT", tr("Sensors that are not served"))
    add_number_output(algorithm, "SERVED_VALUE", tr("Value of the sensors that are served"))
    add_number_output(algorithm, "VALUE_BOUND", tr("Value above which no plan serves"))
    add_chance_outputs(algorithm)
    algorithm.addOutput(QgsProcessingOutputString("VERDICT", tr("The result in plain words")))


def add_chance_outputs(algorithm: Any) -> None:
    add_number_output(algorithm, "MEAN_CHANCE", tr("Mean chance that a sensor has a route"))
    add_number_output(algorithm, "MIN_CHANCE", tr("Least chance that a sensor has a route"))


def chance_values(result: SensorChances) -> dict[str, float | None]:
    values = {"MEAN_CHANCE": result.mean_chance, "MIN_CHANCE": result.min_chance}
    return {name: None if math.isnan(value) else value for name, value in values.items()}


def check_plan_outputs(outputs: Outputs, nodes: Nodes) -> None:
    """Refuse now what could not be written once the search is over."""
    if outputs.wants("KMZ"):
        from ...core.report.plan.kmz import require_places

        require_places(nodes)


def offer_plan(
    outputs: Outputs,
    plan: Plan,
    site: Site | None,
    model: LinkModel | None,
    settings: dict[str, str],
    progress: Progress,
) -> dict[str, Any]:
    """Log the verdict, hand over the layers and the report, and return the values."""
    if progress.is_cancelled():
        progress.warn(tr("The search was stopped early. This is the best plan found so far."))
        outputs.keep_despite_cancel(progress)
    for warning in plan.warnings:
        progress.warn(warning)
    verdict = plan_verdict(plan, outputs.log.doubts)
    for sentence in verdict:
        progress.info(sentence)
    for name, make in PLAN_TABLES.items():
        outputs.add_table(name, partial(make, plan))
    offer_network(outputs, plan.network)
    outputs.add_report(partial(_report, plan, settings, site, model))
    outputs.add_text("KMZ", partial(_kmz, plan, model, outputs))
    outputs.add_table("INSTALLATION", partial(_installation, plan, model), packed=False)
    return {
        "RELAY_COUNT": plan.relay_count,
        "BASE_COUNT": plan.base_count,
        "SERVED_VALUE": plan.served_value,
        "VALUE_BOUND": float(plan.value_bound),
        "COST": plan.cost,
        "LOWER_BOUND": float(plan.lower_bound),
        "OPTIMAL": bool(plan.optimal),
        "UNSERVED_COUNT": plan.unserved_count,
        **chance_values(plan),
        "VERDICT": " ".join(verdict),
    }


def _report(
    plan: Plan, settings: dict[str, str], site: Site | None, model: LinkModel | None
) -> str:
    from ...core.report.plan.report import plan_report

    return plan_report(plan, settings, site, model)


def _kmz(plan: Plan, model: LinkModel | None, outputs: Outputs) -> bytes:
    from ...core.report.plan.kmz import plan_kmz

    return plan_kmz(plan, model, warnings=outputs.log.doubts, credits=outputs.credits)


def _installation(plan: Plan, model: LinkModel | None) -> Table:
    from ...core.report.plan.installation import Installation

    return Installation.of(plan, model).table()
