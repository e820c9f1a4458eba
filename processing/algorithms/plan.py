"""The main job: from a site to relays on the map."""

from __future__ import annotations

from typing import Any

from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.plan import add_plan_outputs, check_plan_outputs, offer_plan
from ..outputs.writer import Outputs
from ..parameters.design import add_design_parameters, read_design, with_chosen_sites
from ..parameters.link_model import add_link_parameters, read_link_model
from ..parameters.network import add_network_outputs
from ..parameters.settings import run_settings
from ..parameters.site import add_site_parameters, read_site
from ..running.algorithm import Group, RelayPlanAlgorithm
from ..running.feedback import tell


class PlanNetwork(RelayPlanAlgorithm):
    ID = "plan"
    GROUP = Group.PLAN

    def displayName(self) -> str:
        return tr("Plan a sensor network")

    def about(self) -> str:
        return tr(
            "Finds which pairs can talk, then the cheapest relays that give each sensor its "
            "routes to a base station within the hop limit, and says how far from the best "
            "possible the plan can be.\n\n"
            "This is 'Build links' followed by 'Place relays'. A sensor that cannot be served "
            "never fails the run: its status says why, and the log says what would help."
        )

    def keywords(self) -> str:
        return tr("relay,placement,wireless,sensor,network,mesh,iot,lora,zigbee,line of sight")

    def define(self) -> None:
        add_site_parameters(self)
        add_link_parameters(self)
        add_design_parameters(self, "CANDIDATES")
        add_plan_outputs(self)
        add_network_outputs(self, links_are_usual=False)

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.placement.place import place_relays
        from ...core.radio.links import build_links

        run = self, parameters, context
        model, design = read_link_model(*run), read_design(*run)
        site = read_site(*run, progress.part(0, 0.1))
        check_plan_outputs(outputs, site.nodes)
        design = with_chosen_sites(design, site.nodes, *run, progress.part(0.1, 0.1))
        network = build_links(site, model, progress.part(0.1, 0.4))
        plan = place_relays(network, design, progress.part(0.4, 1))
        tell(self.feedback, "planned", plan, site, model)
        return offer_plan(outputs, plan, site, model, run_settings(*run), progress)


ALGORITHM = PlanNetwork
