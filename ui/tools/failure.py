"""Click a relay to see who loses service without it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

from ...core.analysis.audit.graph import BuiltNetwork
from ...core.network.network import Links, Network
from ...core.network.nodes import Nodes, Role
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...processing.outputs.styles.symbols import BLACK, BLUE, VERMILION
from ..project.plan_file import Node, PlanFile, among, path_of
from .base import Tool
from .canvas import Hit

_IN_THE_FIELD = "\"role\" NOT IN ('candidate', 'base_site')"


@dataclass(frozen=True)
class Outage:
    """The sensors left without a route, and those that lose a planned route but keep a way."""

    cut_off: list[Node]
    diverted: list[Node]


def _bought(file: PlanFile) -> list[Any]:
    """A plan of release 1.0 has no layer of new bases."""
    return [layer for layer in map(file.layer, ("RELAYS", "NEW_BASES")) if layer.isValid()]


class Deployment:
    """What stands in the field once the plan is built."""

    def __init__(self, file: PlanFile, max_hops: int, progress: Progress) -> None:
        self.file = file
        built = file.features("NODES", _IN_THE_FIELD)
        built += [each for layer in _bought(file) for each in layer.getFeatures()]
        built.sort(key=lambda each: each["node"])
        self._nodes = Nodes.of(
            [Role[each["role"].upper()] for each in built],
            id=[each["node"] for each in built],
            forwards=[each["forwards"] for each in built],
        )
        progress.check()
        both_built = " AND ".join(among(end, self._nodes.id) for end in ("from_node", "to_node"))
        links = file.features("FEASIBLE_LINKS", both_built)
        ends = self._nodes.rows_of([(each["from_node"], each["to_node"]) for each in links])
        progress.check()
        bought = self._nodes.for_sale.nonzero()[0]
        self._network = BuiltNetwork(Network(self._nodes, Links.of(ends)), bought, max_hops)
        self._paths = [path_of(route) for route in file.features("ROUTES")]

    def without(self, node: int) -> Outage:
        rows = self._network.cut_off_by(int(self._nodes.rows_of(node)))
        cut_off = set(self._nodes.id[rows].tolist())
        diverted = {path[0] for path in self._paths if node in path[1:]} - cut_off
        return Outage(*(list(self.file.nodes(each).values()) for each in (cut_off, diverted)))


class FailureTool(Tool):
    _deployment: Deployment | None = None

    def describe(self) -> tuple[str, str, str]:
        hint = tr(
            "Click a relay, or any other node of the plan, to see who loses service without it."
        )
        return "failure", tr("Failure"), hint

    def is_usable(self) -> bool:
        return self.session.plan_file is not None

    def targets(self) -> list[Any]:
        file = self.session.plan_file
        if file is None:
            return []
        others = file.layer("NODES")
        others.setSubsetString(_IN_THE_FIELD)
        return [*_bought(file), others]

    def pick(self, hit: Hit) -> None:
        self.reset()
        file, result = self.session.plan_file, self.session.state.result
        if file is not None and result is not None:
            self.highlight.crosses([hit.point], BLACK)
            self.in_background(
                partial(self._outage, file, result.parameters["MAX_HOPS"], hit.feature["node"]),
                partial(self._show, hit.feature["name"]),
            )

    def _outage(self, file: PlanFile, max_hops: int, node: int, progress: Progress) -> Outage:
        deployment = self._deployment
        if deployment is None or deployment.file != file:
            deployment = self._deployment = Deployment(file, max_hops, progress)
        return deployment.without(node)

    def _show(self, name: str, outage: Outage) -> None:
        self.highlight.rings([each.point for each in outage.diverted], BLUE)
        self.highlight.rings([each.point for each in outage.cut_off], VERMILION)
        details = [
            tr("Sensors that lose service (red): {count}").format(count=len(outage.cut_off)),
            tr("Sensors that have another way (blue): {count}").format(count=len(outage.diverted)),
        ]
        rows = [(each, tr("Loses service")) for each in outage.cut_off]
        rows += [(each, tr("Has another way")) for each in outage.diverted]
        self.page.answer(tr("If {name} fails").format(name=name), details, rows)
