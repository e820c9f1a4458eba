"""RelayPlan without QGIS: layers -> Site -> Network -> Plan -> tables.

Only the names in `__all__` are public. They are imported on first use, so that the plugin loads
where SciPy or GeoPandas is missing.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .analysis.audit.audit import audit_network
    from .analysis.coverage.coverage import coverage
    from .analysis.rules.check import check_rules
    from .analysis.simulation.simulate import simulate
    from .analysis.simulation.traffic import Traffic
    from .analysis.survey_planning.trip import plan_survey
    from .analysis.tradeoff import trade_off
    from .network.from_tables import network_from_tables
    from .network.network import Links, Network
    from .network.nodes import Nodes, Role
    from .placement.design import Design, Method
    from .placement.place import place_relays
    from .placement.plan import Plan, Status
    from .placement.study.theory import (
        average_case_ratio,
        worst_case_ratio,
    )
    from .radio.calibration.file import read_calibration
    from .radio.links import build_links, explain_links
    from .radio.model import LinkModel
    from .report.calibration.report import calibration_report
    from .report.coverage.report import coverage_report
    from .report.dataframes import network_tables, plan_tables, to_networkx
    from .report.plan.installation import plan_installation
    from .report.plan.kmz import plan_kmz
    from .report.plan.report import plan_report
    from .report.plan.verdict import plan_verdict
    from .report.rules.report import rules_report
    from .report.rules.verdict import rules_verdict
    from .site.build import build_site
    from .site.candidates.devices import end_devices
    from .site.candidates.feasibility import candidates_for_feasibility
    from .site.candidates.layout import Layout
    from .site.candidates.sites import candidate_sites
    from .site.site import Site
    from .sitedata.fetch import get_site_data
    from .support.errors import RelayPlanError
    from .support.progress import Progress
    from .survey.apply import apply_survey
    from .survey.calibration.calibrate import calibrate
    from .survey.header import SurveyFields
    from .survey.readings import read_survey
    from .technology.deployment import Deployment
    from .technology.hop_bound import Target, hop_bound
    from .technology.mac import Mac
    from .technology.profile import Region, Technology
    from .technology.settings import technology_settings

__all__ = [
    "Deployment",
    "Design",
    "Layout",
    "LinkModel",
    "Links",
    "Mac",
    "Method",
    "Network",
    "Nodes",
    "Plan",
    "Progress",
    "Region",
    "RelayPlanError",
    "Role",
    "Site",
    "Status",
    "SurveyFields",
    "Target",
    "Technology",
    "Traffic",
    "apply_survey",
    "audit_network",
    "average_case_ratio",
    "build_links",
    "build_site",
    "calibrate",
    "calibration_report",
    "candidate_sites",
    "candidates_for_feasibility",
    "check_rules",
    "coverage",
    "coverage_report",
    "end_devices",
    "explain_links",
    "get_site_data",
    "hop_bound",
    "network_from_tables",
    "network_tables",
    "place_relays",
    "plan_installation",
    "plan_kmz",
    "plan_report",
    "plan_survey",
    "plan_tables",
    "plan_verdict",
    "read_calibration",
    "read_survey",
    "rules_report",
    "rules_verdict",
    "simulate",
    "technology_settings",
    "to_networkx",
    "trade_off",
    "worst_case_ratio",
]

_HOMES = {
    ".analysis.audit.audit": "audit_network",
    ".analysis.rules.check": "check_rules",
    ".analysis.coverage.coverage": "coverage",
    ".analysis.simulation.simulate": "simulate",
    ".analysis.simulation.traffic": "Traffic",
    ".analysis.survey_planning.trip": "plan_survey",
    ".analysis.tradeoff": "trade_off",
    ".network.from_tables": "network_from_tables",
    ".network.network": "Links Network",
    ".network.nodes": "Nodes Role",
    ".placement.design": "Design Method",
    ".placement.place": "place_relays",
    ".placement.plan": "Plan Status",
    ".placement.study.theory": "average_case_ratio worst_case_ratio",
    ".radio.calibration.file": "read_calibration",
    ".radio.links": "build_links explain_links",
    ".radio.model": "LinkModel",
    ".report.calibration.report": "calibration_report",
    ".report.coverage.report": "coverage_report",
    ".report.dataframes": "network_tables plan_tables to_networkx",
    ".report.plan.installation": "plan_installation",
    ".report.plan.kmz": "plan_kmz",
    ".report.plan.report": "plan_report",
    ".report.plan.verdict": "plan_verdict",
    ".report.rules.report": "rules_report",
    ".report.rules.verdict": "rules_verdict",
    ".site.build": "build_site",
    ".site.candidates.devices": "end_devices",
    ".site.candidates.feasibility": "candidates_for_feasibility",
    ".site.candidates.layout": "Layout",
    ".site.candidates.sites": "candidate_sites",
    ".site.site": "Site",
    ".sitedata.fetch": "get_site_data",
    ".support.errors": "RelayPlanError",
    ".support.progress": "Progress",
    ".survey.apply": "apply_survey",
    ".survey.calibration.calibrate": "calibrate",
    ".survey.header": "SurveyFields",
    ".survey.readings": "read_survey",
    ".technology.deployment": "Deployment",
    ".technology.hop_bound": "Target hop_bound",
    ".technology.mac": "Mac",
    ".technology.profile": "Region Technology",
    ".technology.settings": "technology_settings",
}


def __getattr__(name: str) -> object:
    for home, names in _HOMES.items():
        if name in names.split():
            return getattr(importlib.import_module(home, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
