"""Click anywhere to see what a relay there would cover."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContext, QgsProcessingContext, QgsReferencedPointXY
from qgis.PyQt.QtCore import Qt

from ...core.network.nodes import Nodes, Role
from ...core.network.worlds import WEAK
from ...core.reading.quantities import DECIBELS, LENGTH, parse_number
from ...core.report.coverage.classes import RAMP
from ...core.site.defaults import ANTENNA_HEIGHT, LAYER_OF_ROLE
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.translation import tr
from ...core.support.wording import number, percent
from ...processing.inputs.expressions import LayerExpression, expression_text
from ...processing.outputs.styles.symbols import BLACK
from ...processing.parameters.link_model import read_link_model
from ...processing.parameters.site import read_terrain_settings, site_arguments
from ...processing.running.packages import require_packages
from ..algorithms import algorithm_named, project_context
from .base import Tool
from .canvas import Hit, nearest

_SECONDS = 0.4
_RADIO_OF = {Role.BASE: "BASE", Role.CANDIDATE: "RELAY", Role.INSTALLED: "RELAY"}


@dataclass(frozen=True)
class _Answer:
    """The ground that is heard, and the part of it that surely is, as WKB in `crs`."""

    headline: str
    details: list[str]
    heard: bytes
    sure: bytes
    crs: str


class CoverageTool(Tool):
    """Works on the panel's layers and settings as they are now, and so needs no plan."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        # Holds the layers once they are read. New inputs get a new list, which no job fills.
        self._land: list[Any] = []
        self.session.inputs_changed.connect(self._forget_land)

    def describe(self) -> tuple[str, str, str]:
        hint = tr("Click any place, or a site, to see what a radio there would cover.")
        return "coverage", tr("Reach"), hint

    def is_usable(self) -> bool:
        return bool(self.session.form.layers())

    def targets(self) -> list[Any]:
        layers = self.session.form.layers()
        return [layers[LAYER_OF_ROLE[role]] for role in _RADIO_OF if LAYER_OF_ROLE[role] in layers]

    def canvasReleaseEvent(self, event: Any) -> None:
        self.reset()
        if event.button() == Qt.MouseButton.LeftButton:
            place = QgsReferencedPointXY(
                event.mapPoint(), self.canvas().mapSettings().destinationCrs()
            )
            self.pick(
                nearest(self.canvas(), event.mapPoint(), self.targets()) or Hit(None, None, place)
            )
            self.picked.emit()

    def pick(self, hit: Hit) -> None:
        self.highlight.rings([hit.point], BLACK)
        layers, parameters = self.session.form.layers(), self.session.form.parameters()
        roles = [role for role in _RADIO_OF if layers.get(LAYER_OF_ROLE[role], False) is hit.layer]
        algorithm, context = algorithm_named("coverage"), project_context()
        algorithm.prepareAlgorithm(parameters, context, None)
        radios = (
            _radio(parameters, next(iter(roles), Role.CANDIDATE), hit),
            _radio(parameters, Role.SENSOR),
        )
        place = hit.point.x(), hit.point.y(), hit.point.crs()
        work = partial(_cover, algorithm, parameters, context, self._land, place, radios)
        self.in_background(work, self._show)

    def _forget_land(self) -> None:
        self._land = []

    def _show(self, answer: _Answer) -> None:
        self.highlight.area(answer.heard, answer.crs, RAMP[2])
        self.highlight.area(answer.sure, answer.crs, RAMP[3])
        self.page.answer(answer.headline, answer.details)


def _radio(parameters: Mapping[str, Any], role: Role, hit: Hit | None = None) -> list[float]:
    """Height, gain and power. A setting that needs a feature, and has none, is at its default."""
    scope = QgsExpressionContext()
    if hit is not None and hit.layer is not None:
        scope = hit.layer.createExpressionContext()
        scope.setFeature(hit.feature)
    kind, values = _RADIO_OF.get(role, role.name), [ANTENNA_HEIGHT[role], np.nan, np.nan]
    settings = {f"{role.name}_HEIGHT": LENGTH, f"{kind}_GAIN": DECIBELS, f"{kind}_POWER": DECIBELS}
    for at, (name, quantity) in enumerate(settings.items()):
        with suppress(InputError):
            text = expression_text(parameters, name) or "NULL"
            value = parse_number(LayerExpression(name, text, "", scope).evaluate(scope), quantity)
            values[at] = values[at] if np.isnan(value) else value
    return values


def _cover(
    algorithm: Any,
    parameters: dict[str, Any],
    main_context: Any,
    land: list[Any],
    place: tuple[float, float, Any],
    radios: tuple[list[float], list[float]],
    progress: Progress,
) -> _Answer:
    require_packages(algorithm.PACKAGES)
    from ...core.analysis.coverage.coverage import coverage
    from ...core.report.coverage.verdict import surface
    from ...processing.inputs.layers import crs_text
    from ...processing.inputs.terrain import read_terrain

    context = QgsProcessingContext()
    context.copyThreadSafeSettings(main_context)
    run = algorithm, parameters, context
    if not land:
        land.append(site_arguments(*run, progress.silent()))
    # A raster's reader serves one job, and an abandoned one may still be running.
    layers = {**land[0], **read_terrain_settings(*run)}
    layers["land_cover"] = read_terrain(algorithm, parameters, "LAND_COVER")
    (height, gain, power), (sensor_height, sensor_gain, sensor_power) = radios
    radio = {"height": [height], "gain_dbi": [gain], "tx_dbm": [power]}
    found = coverage(
        Nodes.of([Role.BASE], xy=[place[:2]], crs=crs_text(place[2]), **radio),
        read_link_model(*run),
        sensor_height=sensor_height,
        sensor_gain=sensor_gain,
        sensor_power=sensor_power,
        seconds=_SECONDS,
        progress=progress.silent(),
        **layers,
    )
    heard, sure = found.servers > 0, found.chance >= WEAK
    heard_area, sure_area = (surface(each.sum() * found.cell_size**2) for each in (heard, sure))
    details = [
        tr("Its antenna is at {own} m, and the sensors' at {height} m.").format(
            own=number(height), height=number(sensor_height)
        ),
        tr("Dark blue has a chance of {weak} or more: {area}.").format(
            weak=percent(WEAK), area=sure_area
        ),
        tr("Whether the site has a route to a base is not tried."),
        *found.warnings,
    ]
    headline = tr("A radio here covers {area}.").format(area=heard_area)
    shapes = (found.outline(each).wkb for each in (heard, sure))
    return _Answer(headline, details, next(shapes), next(shapes), found.frame.crs or "")
