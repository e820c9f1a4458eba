"""What all of RelayPlan's algorithms share."""

from __future__ import annotations

from enum import Enum
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputString

from ...core.support.errors import RelayPlanError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.warnings import WarningLog
from ..icons import icon, icon_path
from ..inputs.opened import OpenedInputs
from ..outputs.loading import Delivery
from ..outputs.writer import Outputs
from ..parameters.help import help_page
from ..parameters.refusals import explain_refusal, require_readable_numbers
from .feedback import FeedbackProgress
from .packages import TITLES, require_packages
from .threads import keep_crs_to_this_thread, keep_thread_state


class Group(Enum):
    PREPARE = "prepare"
    PLAN = "plan"
    VERIFY = "verify"

    @property
    def label(self) -> str:
        return {
            Group.PREPARE: tr("Prepare"),
            Group.PLAN: tr("Plan"),
            Group.VERIFY: tr("Verify"),
        }[self]


class RelayPlanAlgorithm(QgsProcessingAlgorithm):
    """A subclass gives `ID`, `GROUP`, `displayName`, `about`, `keywords`, `define`, `execute`."""

    ID: ClassVar[str]
    GROUP: ClassVar[Group]
    PACKAGES: ClassVar[tuple[str, ...]] = (
        "numpy",
        "scipy",
        "shapely",
        "pyproj",
        "pandas",
        "geopandas",
    )
    RARE: ClassVar[tuple[str, ...]] = ()
    """Parameters of a shared group that go under Advanced here, though not elsewhere."""

    feedback: Any = None
    inputs: OpenedInputs | None = None
    _delivery: Delivery | None = None

    def about(self) -> str:
        """What the algorithm does, as plain text with an empty line between paragraphs."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Words that find the algorithm in the toolbox, separated by commas."""
        raise NotImplementedError

    def define(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        """Do the work, hand layers and files to `outputs`, and return the other results.

        Whatever `progress.warn` hears reaches WARNINGS, the report and the GeoPackage.
        """
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> RelayPlanAlgorithm:
        return type(self)()

    def group(self) -> str:
        return self.GROUP.label

    def groupId(self) -> str:
        return self.GROUP.value

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords().split(",")]

    def icon(self) -> Any:
        return icon(self.ID)

    def svgIconPath(self) -> str:
        return icon_path(self.ID)

    def shortDescription(self) -> str:
        return self.about().split("\n\n")[0]

    def shortHelpString(self) -> str:
        return help_page(self.about(), self.parameterDefinitions())

    def initAlgorithm(self, configuration: Any = None) -> None:
        # They come last, so that the help and the report lead with what the dialog does.
        self.advanced: list[Any] = []
        self.define()
        while self.advanced:
            self.addParameter(self.advanced.pop(0))
        self.addOutput(QgsProcessingOutputString("WARNINGS", tr("Warnings, one a line")))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        refusal = explain_refusal(self, parameters, context)
        return accepted and not refusal, refusal or message

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self.inputs = OpenedInputs(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_thread_state()
        self.feedback = feedback
        try:
            return self._process(parameters, context, WarningLog(FeedbackProgress(feedback)))
        except RelayPlanError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            # An open source keeps its file open.
            self.inputs = None
            keep_crs_to_this_thread()

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        if self._delivery is not None:
            self._delivery.show(context)
        return {}

    def _process(
        self, parameters: dict[str, Any], context: Any, progress: WarningLog
    ) -> dict[str, Any]:
        require_packages(self.PACKAGES)
        require_readable_numbers(self, parameters)
        outputs = Outputs(self, parameters, context, progress)
        for warning in self.inputs.warnings if self.inputs else ():
            progress.warn(warning)
        try:
            values = self.execute(parameters, context, progress.part(0, 0.9), outputs)
            self._delivery = outputs.write(progress.part(0.9, 1))
        except ImportError:
            require_packages(TITLES)
            raise
        finally:
            outputs.close()
        # Qt passes on one of NumPy's numbers as an opaque object, which a model cannot use.
        values = {name: it.item() if hasattr(it, "item") else it for name, it in values.items()}
        return {**values, **self._delivery.locations, "WARNINGS": "\n".join(progress.warnings)}
