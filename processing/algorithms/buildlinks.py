"""Which pairs can talk."""

from __future__ import annotations

from typing import Any

from ...core.radio.rejected import rejected_table
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ..outputs.declare import add_number_output, add_table_output
from ..outputs.writer import Outputs
from ..parameters.declare import LINES
from ..parameters.link_model import add_link_parameters, read_link_model
from ..parameters.network import add_network_outputs, offer_network
from ..parameters.site import add_site_parameters, read_site
from ..running.algorithm import Group, RelayPlanAlgorithm


class BuildLinks(RelayPlanAlgorithm):
    ID = "buildlinks"
    GROUP = Group.PLAN

    def displayName(self) -> str:
        return tr("Build links")

    def about(self) -> str:
        return tr(
            "Finds the pairs of sensors, base stations and relay sites that can talk, over "
            "buildings and terrain.\n\n"
            "The nodes and links feed 'Place relays' and the other algorithms, and you may edit "
            "them first. The rejected links say why two nearby nodes cannot talk, and how much "
            "higher their antennas would have to be."
        )

    def keywords(self) -> str:
        return tr("links,line of sight,visibility,radio,budget,fresnel,path loss,wireless,sensor")

    def define(self) -> None:
        add_site_parameters(self)
        add_link_parameters(self)
        add_network_outputs(self, links_are_usual=True)
        hint = tr("Pairs near enough to matter that cannot talk, and why.")
        add_table_output(self, "REJECTED_LINKS", tr("Rejected links"), LINES, hint, usual=False)
        add_number_output(self, "LINK_COUNT", tr("Feasible links"))

    def execute(
        self, parameters: dict[str, Any], context: Any, progress: Progress, outputs: Outputs
    ) -> dict[str, Any]:
        from ...core.radio.links import build_links, explain_links

        model = read_link_model(self, parameters, context)
        site = read_site(self, parameters, context, progress.part(0, 0.25))
        if outputs.wants("REJECTED_LINKS"):
            network, rejected = explain_links(site, model, progress.part(0.25, 1))
            outputs.add_table("REJECTED_LINKS", lambda: rejected_table(network.nodes, rejected))
        else:
            network = build_links(site, model, progress.part(0.25, 1))
        offer_network(outputs, network)
        return {"LINK_COUNT": len(network.links)}


ALGORITHM = BuildLinks
