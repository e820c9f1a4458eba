"""The user's own readings correct the link model."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ...core.radio.model import LinkRule
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import Doubt
from ..outputs.declare import add_number_output, add_report_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES, add_parameter
from ..parameters.link_model import add_link_parameters, calibration_filter, read_link_model
from ..parameters.settings import run_settings
from ..parameters.site import add_site_parameters, site_arguments
from ..parameters.survey import add_log_parameters, read_log_source, read_survey_fields
from ..running.algorithm import Group, RelayPlanAlgorithm


class Calibrate(RelayPlanAlgorithm):
    ID = "calibrate"
    GROUP = Group.PREPARE
    RARE = ("CANDIDATES", "CANDIDATE_HEIGHT", "CANDIDATE_COST", "RANGE", "CALIBRATION")

    def displayName(self) -> str:
        return tr("Calibrate")

    def about(self) -> str:
        return tr(
            "Fits the link model to signal levels measured at your site, so that it predicts the "
            "links that you have not measured.\n\n"
            "It reads drive tests, range tests, and the exports of Meshtastic, TTN Mapper, The "
            "Things Stack and ChirpStack. Set the radio of the survey, and give the terrain and "
            "buildings that you will plan with. The node layers are needed only if the rows name "
            "nodes. A row without a reading is only predicted."
        )

    def keywords(self) -> str:
        return tr("calibrate,drive test,range test,rssi,snr,path loss,meshtastic,lorawan,ttn,log")

    def define(self) -> None:
        add_log_parameters(self)
        fixed = QgsProcessingParameterString("FIXED_END", tr("Fixed end"), optional=True)
        add_parameter(self, fixed, tr("The name of the node that wrote the log, if one radio did."))
        add_site_parameters(self, nodes_are_optional=True)
        add_link_parameters(self, LinkRule.SURROUNDINGS)
        file = QgsProcessingParameterFileDestination(
            "CALIBRATION_FILE", tr("Calibration file"), calibration_filter(), None, True, True
        )
        add_parameter(self, file, tr("Give it as CALIBRATION to 'Plan' or 'Build links'."))
        hint = tr("A line for each row of the survey, with its measured and predicted loss.")
        add_table_output(self, "OUTPUT", tr("Readings"), LINES, hint)
        add_report_output(self)
        add_number_output(self, "ERROR_BEFORE", tr("Error before (dB)"))
        add_number_output(self, "ERROR_AFTER", tr("Error after (dB)"))
        add_number_output(self, "FITTED_SHADOWING", tr("Shadowing (dB)"))
        add_number_output(self, "SLOPE", tr("Slope (free space is 2)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.report.calibration.verdict import calibration_verdict
        from ...core.survey.calibration.calibrate import calibrate

        run = self, parameters, context
        model, fields = read_link_model(*run), read_survey_fields(*run)
        key = self.parameterAsString(parameters, "SURVEY_KEY", context).strip()
        result = calibrate(
            read_log_source(*run, fields, progress.part(0, 0.05)),
            model,
            fixed_end=self.parameterAsString(parameters, "FIXED_END", context),
            survey_key=key,
            fields=fields,
            **site_arguments(*run, progress.part(0.05, 0.15), all_fields=bool(key)),
            progress=progress.part(0.15, 1),
        )
        for sentence in calibration_verdict(result):
            if not isinstance(sentence, Doubt):
                progress.info(sentence)

        def report() -> str:
            from ...core.report.calibration.report import calibration_report

            return calibration_report(result, run_settings(*run))

        outputs.add_table("OUTPUT", result.table, style="READINGS")
        outputs.add_text("CALIBRATION_FILE", result.calibration_file)
        outputs.add_report(report)
        return {
            "ERROR_BEFORE": result.error_before,
            "ERROR_AFTER": result.error_after,
            "FITTED_SHADOWING": result.fitted_shadowing,
            "SLOPE": result.slope,
        }


ALGORITHM = Calibrate
