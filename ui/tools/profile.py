"""Click two nodes to see the path between them from the side."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingContext

from ...core.network.nodes import Nodes, Role
from ...core.radio.rejected import Reason
from ...core.site.defaults import LAYER_OF_ROLE
from ...core.site.site import Site
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.wording import number, percent
from ...processing.outputs.styles.symbols import BLACK, GREEN, VERMILION
from ...processing.parameters.link_model import read_link_model
from ...processing.parameters.site import read_site
from ...processing.running.packages import require_packages
from ..algorithms import algorithm_named, project_context
from .base import Tool
from .canvas import Hit, transformed

if TYPE_CHECKING:
    from ...core.radio.profile import Profile

# A node's role, its feature id, and where it is in the coordinates of the results.
_End = tuple[Role, int, tuple[float, float]]


class ProfileTool(Tool):
    """Works on the panel's layers and settings as they are now, and so needs no plan."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._hits: list[Hit] = []
        # Holds the site once it is read. New inputs get a new list, which no running job fills.
        self._site: list[Site] = []
        self.session.inputs_changed.connect(self._forget_site)

    def describe(self) -> tuple[str, str, str]:
        hint = tr("Click two nodes to see whether they can talk, and what is in the way.")
        return "profile", tr("Profile"), hint

    def is_usable(self) -> bool:
        return {"SENSORS", "BASES"} <= self.session.form.layers().keys()

    def targets(self) -> list[Any]:
        return list(self._layers().values())

    def reset(self) -> None:
        super().reset()
        self._hits = []

    def pick(self, hit: Hit) -> None:
        if len(self._hits) != 1:
            self.reset()
            self.page.answer("", [tr("Now click the second node.")])
        elif hit.point == self._hits[0].point:
            return
        self._hits.append(hit)
        self.highlight.rings([hit.point], BLACK)
        if len(self._hits) == 2:
            ends = [self._end(each) for each in self._hits]
            algorithm = algorithm_named("plan")
            settings = self.session.form.parameters(), project_context()
            algorithm.prepareAlgorithm(*settings, None)
            work = partial(self._profile, algorithm, *settings, self._site, ends, self._bought())
            self.in_background(work, self._show)

    def _forget_site(self) -> None:
        self._site = []

    def _bought(self) -> list[int]:
        """The nodes that the present plan buys, whose masts are the ones to show."""
        file = self.session.plan_file
        if file is None or self.session.is_outdated:
            return []
        return [each["node"] for name in ("RELAYS", "NEW_BASES") for each in file.features(name)]

    def _layers(self) -> dict[Role, Any]:
        layers = self.session.form.layers()
        return {role: layers[name] for role, name in LAYER_OF_ROLE.items() if name in layers}

    def _end(self, hit: Hit) -> _End:
        layers = self._layers()
        role = next(role for role, layer in layers.items() if layer is hit.layer)
        point = transformed(hit.point, layers[Role.BASE].crs())
        return role, hit.feature.id(), (point.x(), point.y())

    def _profile(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        main_context: Any,
        site: list[Site],
        ends: list[_End],
        bought: list[int],
        progress: Progress,
    ) -> tuple[Profile, str, str]:
        context = QgsProcessingContext()
        require_packages(algorithm.PACKAGES)
        from ...core.radio.profile import link_profile

        context.copyThreadSafeSettings(main_context)
        model = read_link_model(algorithm, parameters, context)
        if not site:
            site.append(read_site(algorithm, parameters, context, progress))
        nodes = site[0].nodes
        first, second = (_row_of(nodes, end, bought) for end in ends)
        return link_profile(site[0], model, first, second), nodes.name[first], nodes.name[second]

    def _show(self, chart: tuple[Profile, str, str]) -> None:
        profile = chart[0]
        colour = GREEN if profile.feasible else VERMILION
        self.highlight.line([hit.point for hit in self._hits], colour, dashed=not profile.feasible)
        self.page.answer(self._verdict(profile), _figures(profile), chart=chart)

    def _verdict(self, profile: Profile) -> str:
        if profile.reason is Reason.WEAK and "RANGE" in self.session.form.parameters():
            return tr("No link: they are out of range.")
        if profile.reason is None:
            text = tr("These two can talk, with a chance of {chance}.")
            return text.format(chance=percent(profile.chance))
        return {
            Reason.OBSTACLE: tr("No link: an obstacle is in the way."),
            Reason.TERRAIN: tr("No link: the terrain is in the way."),
            Reason.WEAK: tr("No link: the signal is too weak."),
        }[profile.reason]


def _row_of(nodes: Nodes, end: _End, bought: list[int]) -> int:
    role, feature, xy = end
    is_kind = nodes.is_base if role is Role.BASE else nodes.having(role)
    rows = np.flatnonzero(is_kind & (nodes.source_id == feature))
    rows = rows[np.argsort(~np.isin(nodes.id[rows], bought), kind="stable")]
    if not len(rows):
        raise InputError(tr("That point is not a node of the site."), tr("Click another one."))
    return int(rows[np.argmin(np.hypot(*(nodes.xy[rows] - xy).T))])


def _figures(profile: Profile) -> list[str]:
    figures = [
        (tr("Distance: {value} m"), profile.length),
        (tr("Path loss: {value} dB"), profile.loss),
        (tr("Margin: {value} dB"), profile.margin),
        (tr("Packets delivered: {value} %"), 100 * profile.pdr),
        (tr("Raising both antennas by {value} m would do."), np.ceil(10 * profile.raise_by) / 10),
    ]
    lines = [text.format(value=number(value, 1)) for text, value in figures if math.isfinite(value)]
    if not profile.feasible and not math.isfinite(profile.raise_by):
        lines.append(tr("No antenna height would help."))
    if any(math.isinf(each.height) and not each.own for each in profile.obstacles):
        lines.append(tr("An obstacle without a height cannot be seen over."))
    if any(each.own for each in profile.obstacles):
        lines.append(tr("A hatched obstacle contains one of the two nodes."))
    if profile.nodata:
        lines.append(tr("The terrain has a gap on this path, which was bridged."))
    return lines
