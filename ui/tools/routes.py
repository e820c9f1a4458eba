"""Click a sensor to light up its routes."""

from __future__ import annotations

from typing import Any

from ...core.placement.plan import Reason
from ...core.report.plan.left_out import reason_labels
from ...core.support.translation import tr
from ...core.support.wording import number
from ...processing.inputs.expressions import plain
from ...processing.outputs.styles.symbols import PURPLE, VERMILION
from ..project.plan_file import among, path_of
from .base import Tool
from .canvas import Hit


class RoutesTool(Tool):
    def describe(self) -> tuple[str, str, str]:
        return "routes", tr("Routes"), tr("Click a sensor to light up its routes.")

    def is_usable(self) -> bool:
        return self.session.plan_file is not None

    def targets(self) -> list[Any]:
        file = self.session.plan_file
        return [file.layer("SENSOR_STATUS")] if file else []

    def pick(self, hit: Hit) -> None:
        self.reset()
        file, sensor = self.session.plan_file, hit.feature
        if file is None:
            return
        routes = file.features("ROUTES", among("sensor", [sensor["node"]]))
        paths = [path_of(route) for route in sorted(routes, key=lambda route: route["rank"])]
        nodes = file.nodes(node for path in paths for node in path)
        details, stops = [], []
        for rank, path in enumerate(paths, 1):
            colour = VERMILION if rank == 1 else PURPLE
            self.highlight.line([nodes[node].point for node in path], colour, dashed=rank > 1)
            text = (
                tr("Hops on the primary route: {hops}")
                if rank == 1
                else tr("Hops on route {rank}: {hops}")
            )
            details.append(text.format(rank=rank, hops=len(path) - 1))
            stop = tr("Route {rank}, hop {hop}")
            stops += [
                (nodes[n], stop.format(rank=rank, hop=hop)) for hop, n in enumerate(path[1:], 1)
            ]
        self.highlight.rings([hit.point], VERMILION)
        self.page.answer(sensor["name"], details or _why_not(sensor), stops)


def _why_not(sensor: Any) -> list[str]:
    if sensor["status"] != "left_out":
        return [tr("This sensor has no route.")]
    why, cost = reason_labels()[Reason(sensor["left_for"])], plain(sensor["add_cost"])
    lines = [tr("This sensor was left out: {why}.").format(why=why)]
    return lines + ([] if cost is None else [tr("Cost to add: {cost}").format(cost=number(cost))])
