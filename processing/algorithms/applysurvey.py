"""Field measurements correct the predicted links."""

from __future__ import annotations

from typing import Any

from ...core.network.tables import feasible_link_table
from ...core.radio.model import LinkModel
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..inputs.expressions import is_given
from ..outputs.declare import add_number_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES, add_choice, add_number
from ..parameters.design import add_shared_error
from ..parameters.link_model import radio_labels
from ..parameters.network import add_network_parameters, read_network
from ..parameters.survey import add_least_delivery, add_survey_parameters, read_readings
from ..running.algorithm import Group, RelayPlanAlgorithm


class ApplySurvey(RelayPlanAlgorithm):
    ID = "applysurvey"
    GROUP = Group.PREPARE

    def displayName(self) -> str:
        return tr("Apply survey")

    def about(self) -> str:
        return tr(
            "Corrects the predicted links with measurements from the field, and fits the site's "
            "own path loss.\n\n"
            "Repeated rows are averaged, and the worse direction decides. A measured pair links "
            "if it delivers enough, whatever was predicted. Other pairs keep their prediction, "
            "but their chances move with what was measured at their ends. "
            "The log lists the rows that match no node. To predict the other pairs better, use "
            "'Calibrate'."
        )

    def keywords(self) -> str:
        return tr("survey,measurement,field,walk test,rssi,pdr,calibrate,path loss,shadowing")

    def define(self) -> None:
        add_network_parameters(self)
        add_survey_parameters(self)
        add_least_delivery(self)
        add_shared_error(self)
        hint = tr("The radio of the survey. It changes only the log's advice.")
        add_choice(self, "RADIO", tr("Radio"), radio_labels(), LinkModel.radio, hint)
        label, hint = tr("Frequency (MHz)"), tr("That of the survey, if it is not the radio's own.")
        add_number(self, "FREQUENCY", label, None, hint, optional=True, advanced=True)
        hint = tr("The feasible links after the survey, ready for 'Place relays'.")
        add_table_output(self, "OUTPUT", tr("Surveyed links"), LINES, hint)
        add_number_output(self, "LINK_COUNT", tr("Feasible links"))
        add_number_output(self, "PATH_LOSS_EXPONENT", tr("Path-loss exponent"))
        add_number_output(self, "SHADOWING", tr("Shadowing (dB)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.survey.apply import apply_survey
        from ...core.survey.summary import survey_summary, survey_warnings

        run = self, parameters, context
        tuned = is_given(parameters, "FREQUENCY")
        radio = LinkModel(
            radio=self.parameterAsEnum(parameters, "RADIO", context),
            frequency=self.parameterAsDouble(parameters, "FREQUENCY", context) if tuned else None,
        )
        network = read_network(*run, progress.part(0, 0.7))
        readings = read_readings(*run, network.nodes, progress.part(0.7, 1))
        min_pdr = self.parameterAsDouble(parameters, "MIN_PDR", context)
        shared = self.parameterAsDouble(parameters, "SHARED_ERROR", context)
        result = apply_survey(network, readings, min_pdr, radio, shared_error=shared)
        for sentence in survey_summary(result):
            progress.info(sentence)
        for sentence in survey_warnings(result):
            progress.warn(sentence)
        outputs.add_table(
            "OUTPUT", lambda: feasible_link_table(result.network), style="FEASIBLE_LINKS"
        )
        return {
            "LINK_COUNT": len(result.network.links),
            "PATH_LOSS_EXPONENT": result.fit and result.fit.exponent,
            "SHADOWING": result.fit and result.fit.shadowing,
        }


ALGORITHM = ApplySurvey
