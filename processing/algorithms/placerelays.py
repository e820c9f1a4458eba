"""The cheapest relays on any graph."""

from __future__ import annotations

from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.plan import add_plan_outputs, check_plan_outputs, offer_plan
from ..outputs.writer import Outputs
from ..parameters.design import add_design_parameters, read_design, with_chosen_sites
from ..parameters.network import add_network_parameters, read_network
from ..parameters.settings import run_settings
from ..running.algorithm import Group, RelayPlanAlgorithm
from ..running.feedback import tell


class PlaceRelays(RelayPlanAlgorithm):
    ID = "placerelays"
    GROUP = Group.PLAN

    def displayName(self) -> str:
        return tr("Place relays")

    def about(self) -> str:
        return tr(
            "Chooses the cheapest relays that give each sensor its routes within the hop limit, "
            "on links that are already known.\n\n"
            "The nodes and links may come from 'Build links' or 'Apply survey', or be tables of "
            "your own. A sensor that cannot be served never fails the run: its status says why, "
            "and the log says what would help."
        )

    def keywords(self) -> str:
        return tr("relay,placement,graph,mesh,routes,hops,steiner,optimise,wireless,sensor")

    def define(self) -> None:
        add_network_parameters(self)
        add_design_parameters(self, "NODES")
        add_plan_outputs(self)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.placement.place import place_relays

        run = self, parameters, context
        design = read_design(*run)
        network = read_network(*run, progress.part(0, 0.15), need_chances=design.confidence > 0)
        check_plan_outputs(outputs, network.nodes)
        design = with_chosen_sites(design, network.nodes, *run, progress.part(0.15, 0.15))
        plan = place_relays(network, design, progress.part(0.15, 1))
        tell(self.feedback, "planned", plan, None, None)
        return offer_plan(outputs, plan, None, None, run_settings(*run), progress)


ALGORITHM = PlaceRelays
