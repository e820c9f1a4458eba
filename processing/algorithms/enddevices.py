"""Sensors that stand for an area or a trail."""

from __future__ import annotations

from typing import Any

from ...core.network.table import Areas, Table, text_column
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.wording import percent
from ..inputs.expressions import is_given
from ..outputs.declare import add_number_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES, POINTS, POLYGONS, add_expression, add_number, add_source
from ..running.algorithm import Group, RelayPlanAlgorithm

_LENGTHS = ("DEVICE_SPACING", "SITE_SPACING", "MARGIN")


class EndDevices(RelayPlanAlgorithm):
    ID = "enddevices"
    GROUP = Group.PREPARE

    def displayName(self) -> str:
        return tr("Lay end devices")

    def about(self) -> str:
        return tr(
            "Lays points over polygons or along lines, to plan for an area or a trail that has no "
            "fixed sensors.\n\n"
            "Plan with them as sensors that do not forward, whose value is the field worth. The "
            "model 'From an area or a trail to a plan' does all of that."
        )

    def keywords(self) -> str:
        return tr("area,trail,coverage,demand,population,end devices,points,hikers,meters")

    def define(self) -> None:
        hint = tr("The polygons or lines that are to be covered.")
        add_source(self, "AREA", tr("Area or trail"), [POLYGONS, LINES], hint)
        hint = tr(
            "What each feature is worth, such as its population. If empty, all ground is alike."
        )
        add_expression(self, "WEIGHT", tr("Weight"), "AREA", hint=hint)
        hint = tr("If empty, about 1,500 devices over an area, or 400 along lines.")
        add_number(
            self, "DEVICE_SPACING", tr("Spacing of devices (m)"), None, hint, least=0, optional=True
        )
        hint = tr("Well under the radio's reach. If empty, twice that of the devices.")
        add_number(
            self,
            "SITE_SPACING",
            tr("Spacing of candidate sites (m)"),
            None,
            hint,
            least=0,
            optional=True,
        )
        hint = tr("How far outside the area, or beside the trail, a relay may stand.")
        add_number(self, "MARGIN", tr("Margin for relays (m)"), 0, hint, least=0)
        hint = tr("Of the ground, or of the weight. The plan is asked for a little more.")
        add_number(self, "SERVE_SHARE", tr("Share to cover (0 to 1)"), 0.95, hint)
        hint = tr("With a name, and their part of the weight as the field worth.")
        add_table_output(self, "OUTPUT", tr("End devices"), POINTS, hint)
        hint = tr("For 'Map coverage': the polygons, and a strip along each line.")
        add_table_output(self, "COVER_AREA", tr("Area to cover"), POLYGONS, hint, usual=False)
        hint = tr("For 'Make candidate sites': the same with the margin.")
        add_table_output(self, "SITE_AREA", tr("Area for relays"), POLYGONS, hint, usual=False)
        add_number_output(self, "SPACING", tr("Spacing for 'Make candidate sites' (m)"))
        add_number_output(self, "DEVICE_SHARE", tr("Share of the devices to plan for (0 to 1)"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.site.candidates.devices import end_devices
        from ..inputs.layers import read_layer

        area = read_layer(
            self,
            "AREA",
            parameters,
            context,
            progress.part(0, 0.2),
            fields=(),
            expressions=["WEIGHT"],
        )
        given = [name for name in _LENGTHS if is_given(parameters, name)]
        lengths = {
            name.lower(): self.parameterAsDouble(parameters, name, context) for name in given
        }
        laid = end_devices(
            area and area.frame,
            area and area.values.get("WEIGHT"),
            **lengths,
            progress=progress.part(0.2, 1),
        )
        asked = self.parameterAsDouble(parameters, "SERVE_SHARE", context)
        if (share := laid.share_for(asked)) > asked:
            text = tr("To cover {asked} between the devices too, plan for {share} of them.")
            progress.info(text.format(asked=percent(asked), share=percent(share)))
        crs = laid.points.crs and laid.points.crs.to_wkt()

        def one_area(shape: Any) -> Table:
            return Table({"name": text_column(["area"])}, Areas([shape], crs))

        outputs.add_table("OUTPUT", lambda: Table.of_points(laid.points), style="CANDIDATES")
        outputs.add_table("COVER_AREA", lambda: one_area(laid.cover_area))
        outputs.add_table("SITE_AREA", lambda: one_area(laid.site_area))
        return {"SPACING": laid.site_spacing, "DEVICE_SHARE": share}


ALGORITHM = EndDevices
