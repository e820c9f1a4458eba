"""Where to put test radios next."""

from __future__ import annotations

from typing import Any

from ...core.support import defaults
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES, POINTS, add_number
from ..parameters.design import add_design_parameters, read_design, with_chosen_sites
from ..parameters.network import add_network_parameters, read_network
from ..parameters.survey import add_least_delivery, add_survey_parameters, read_readings
from ..running.algorithm import Group, RelayPlanAlgorithm


class PlanSurvey(RelayPlanAlgorithm):
    ID = "plansurvey"
    GROUP = Group.VERIFY
    RARE = ("MIN_PDR", "BUDGET", "TIME_LIMIT")

    def displayName(self) -> str:
        return tr("Plan a survey")

    def about(self) -> str:
        return tr(
            "Chooses the sites where test radios teach most, and lists the pairs to measure.\n\n"
            "Fill in the pairs, run 'Apply survey', and come back with its links and the survey so "
            "far. A few such trips give a plan on measured links, with far fewer relays than one "
            "that must allow for every doubt. The confidence only decides whether the log calls "
            "the trip optional."
        )

    def keywords(self) -> str:
        return tr("survey,test radios,measure,field,trip,walk test,chance,doubt")

    def define(self) -> None:
        add_network_parameters(self)
        label, hint = tr("Test radios"), tr("The most sites to add on this trip.")
        add_number(self, "COUNT", label, defaults.TEST_RADIOS, hint, whole=True, least=1)
        add_survey_parameters(self, optional=True)
        add_least_delivery(self)
        add_design_parameters(self, "NODES")
        hint = tr("The sites for test radios. Rank 1 is the most needed.")
        add_table_output(self, "OUTPUT", tr("Test radios"), POINTS, hint)
        hint = tr("With pdr or rssi filled in, this is a survey. Rows left empty are passed over.")
        add_table_output(self, "PAIRS", tr("Pairs to measure"), LINES, hint)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.analysis.survey_planning.trip import plan_survey
        from ...core.report.survey_trip import trip_summary

        run = self, parameters, context
        design = read_design(*run)
        network = read_network(*run, progress.part(0, 0.15), need_chances=design.confidence > 0)
        reading = progress.part(0.15, 0.2)
        design = with_chosen_sites(design, network.nodes, *run, reading)
        survey = read_readings(*run, network.nodes, reading) if parameters.get("SURVEY") else None
        trip = plan_survey(
            network,
            design,
            self.parameterAsInt(parameters, "COUNT", context),
            survey,
            progress.part(0.2, 1),
            min_pdr=self.parameterAsDouble(parameters, "MIN_PDR", context),
        )
        for sentence in trip_summary(trip, design.confidence):
            progress.info(sentence)
        outputs.add_table("OUTPUT", trip.site_table, style="TEST_RADIOS")
        outputs.add_table("PAIRS", trip.pair_table)
        return {}


ALGORITHM = PlanSurvey
