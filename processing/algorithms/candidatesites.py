"""Candidate sites where the user has none."""

from __future__ import annotations

from typing import Any

from ...core.network.table import Table
from ...core.site.candidates.layout import Layout, Pattern
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES, POINTS, POLYGONS, add_choice, add_number, add_source
from ..parameters.design import add_seed
from ..parameters.site import add_obstacles, add_terrain, read_terrain_settings
from ..running.algorithm import Group, RelayPlanAlgorithm


class CandidateSites(RelayPlanAlgorithm):
    ID = "candidatesites"
    GROUP = Group.PREPARE

    def displayName(self) -> str:
        return tr("Make candidate sites")

    def about(self) -> str:
        return tr(
            "Makes points where a relay may go, for a site without a layer of poles or lamps.\n\n"
            "A grid suits open land, lines suit streets, obstacle corners see round buildings, "
            "and high points suit hills. Random sites can be as many as make a plan likely. "
            "No site is inside an obstacle, and spacing is in metres on the ground in any CRS."
        )

    def keywords(self) -> str:
        return tr("candidate,sites,points,grid,random,streets,corners,summits,relay")

    def define(self) -> None:
        hint = tr("Polygons, or lines to go along. The sites are in this layer's CRS.")
        add_source(self, "AREA", tr("Area"), [POLYGONS, LINES], hint)
        patterns = [
            tr("Grid"),
            tr("Random"),
            tr("Along lines"),
            tr("Obstacle corners"),
            tr("High points"),
        ]
        hint = tr("Obstacle corners need obstacles, and high points need terrain.")
        add_choice(self, "PATTERN", tr("Pattern"), patterns, Layout.pattern, hint)
        hint = tr("Of the grid and along lines, and the least distance between high points.")
        add_number(self, "SPACING", tr("Spacing (m)"), Layout.spacing, hint, least=0)
        hint = tr(
            "How many random sites, or how many high points at most. If empty or 0: as many "
            "random sites as make a plan likely, or all high points."
        )
        add_number(self, "COUNT", tr("Count"), None, hint, whole=True, least=0, optional=True)
        add_obstacles(self, tr("No site is inside one of these."))
        add_terrain(self, tr("An elevation raster in any CRS, for high points or water."))
        add_seed(self)
        self._define_feasibility()
        hint = tr("With a name, and for high points the ground's height in metres.")
        add_table_output(self, "OUTPUT", tr("Candidate sites"), POINTS, hint)

    def _define_feasibility(self) -> None:
        hint = tr("For random sites without a count.")
        for name, label, whole in (
            ("RANGE", tr("Radio range (m)"), False),
            ("MAX_HOPS", tr("Hop limit"), True),
            ("ROUTE_COUNT", tr("Routes for each sensor"), True),
            ("PROBABILITY", tr("Probability that a plan exists"), False),
        ):
            default = getattr(Layout, name.lower())
            add_number(self, name, label, default, hint, whole=whole, least=whole, advanced=True)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.site.candidates.sites import candidate_sites
        from ..inputs.layers import read_layer

        def frame(name: str, share: Progress) -> Any:
            table = read_layer(self, name, parameters, context, share, fields=())
            return table and table.frame

        layout = self._layout(parameters, context)
        sites = candidate_sites(
            frame("AREA", progress.part(0, 0.05)),
            layout,
            frame("OBSTACLES", progress.part(0.05, 0.2)),
            **read_terrain_settings(self, parameters, context),
            progress=progress.part(0.2, 1),
        )
        outputs.add_table("OUTPUT", lambda: Table.of_points(sites), style="CANDIDATES")
        return {}

    def _layout(self, parameters: dict[str, Any], context: Any) -> Layout:
        return Layout(
            pattern=Pattern(self.parameterAsEnum(parameters, "PATTERN", context)),
            spacing=self.parameterAsDouble(parameters, "SPACING", context),
            count=self.parameterAsInt(parameters, "COUNT", context) or None,
            seed=self.parameterAsInt(parameters, "SEED", context),
            range=self.parameterAsDouble(parameters, "RANGE", context),
            max_hops=self.parameterAsInt(parameters, "MAX_HOPS", context),
            route_count=self.parameterAsInt(parameters, "ROUTE_COUNT", context),
            probability=self.parameterAsDouble(parameters, "PROBABILITY", context),
        )


ALGORITHM = CandidateSites
