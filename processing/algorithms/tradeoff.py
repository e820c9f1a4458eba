"""What each hop limit, route count or confidence costs, and what each budget buys."""

from __future__ import annotations

from typing import Any

from ...core.placement.design import Design
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_report_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import ANY_TABLE, add_choice, add_number
from ..parameters.design import add_confidence, add_limits, add_seed, read_design
from ..parameters.network import add_network_parameters, read_network
from ..parameters.settings import run_settings
from ..running.algorithm import Group, RelayPlanAlgorithm


class TradeOff(RelayPlanAlgorithm):
    ID = "tradeoff"
    GROUP = Group.VERIFY

    def displayName(self) -> str:
        return tr("Compare hop limits, routes, confidence or budgets")

    def about(self) -> str:
        return tr(
            "Plans for each hop limit and route count, to show what one more hop saves and what a "
            "second route costs; or for each confidence, to show what being surer costs; or for "
            "each budget, to show what the last few sensors cost.\n\n"
            "Each plan starts from those of its neighbours, so a looser limit never shows a dearer "
            "plan for the same service. It can cost more where it reaches more sensors."
        )

    def keywords(self) -> str:
        return tr("trade-off,tradeoff,compare,hops,routes,cost,budget,sensitivity,what if")

    def define(self) -> None:
        add_network_parameters(self)
        options = [tr("Hop limit and routes"), tr("Confidence"), tr("Budget")]
        hint = tr(
            "Confidence tries 0, 80, 90, 95 and 99 %, and budget each tenth of the full plan's "
            "cost, both at the highest hop limit and most routes."
        )
        add_choice(self, "VARY", tr("What to vary"), options, 0, hint)
        for name, label, default, hint in (
            ("MIN_HOPS", tr("Lowest hop limit"), 1, tr("The first hop limit to plan for.")),
            ("MAX_HOPS", tr("Highest hop limit"), Design.max_hops, tr("The last to plan for.")),
            (
                "ROUTE_COUNT",
                tr("Most routes for each sensor"),
                Design.route_count,
                tr("Each route count from 1 up to this is planned for."),
            ),
        ):
            add_number(self, name, label, default, hint, whole=True, least=1)
        add_confidence(self)
        add_limits(self)
        hint = tr("Shared among the plans. Each gets at least a first answer.")
        label = tr("Time limit in all (s)")
        add_number(self, "TIME_LIMIT", label, Design.time_limit, hint, least=0)
        add_seed(self)
        hint = tr("A row for each plan.")
        add_table_output(self, "OUTPUT", tr("Trade-off"), ANY_TABLE, hint)
        add_report_output(self)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.tradeoff.compare import Vary, trade_off
        from ...core.analysis.tradeoff.option import tradeoff_table
        from ...core.report.tradeoff.verdict import tradeoff_verdict

        run = self, parameters, context
        design, vary = read_design(*run), self.parameterAsEnum(parameters, "VARY", context)
        min_hops = self.parameterAsInt(parameters, "MIN_HOPS", context)
        need_chances = design.confidence > 0 or vary == Vary.CONFIDENCE
        network = read_network(*run, progress.part(0, 0.1), need_chances=need_chances)
        options = trade_off(network, design, min_hops, progress.part(0.1, 1), vary=vary)
        for sentence in tradeoff_verdict(options):
            progress.info(sentence)

        def report() -> str:
            from ...core.report.tradeoff.report import tradeoff_report

            return tradeoff_report(network, design, options, run_settings(*run))

        outputs.add_table("OUTPUT", lambda: tradeoff_table(options))
        outputs.add_report(report)
        return {}


ALGORITHM = TradeOff
