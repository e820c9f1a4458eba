"""The menus that take a plan further: to other algorithms, and to its coverage of an area."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtWidgets import QMenu

from ...core.support.translation import tr
from ...processing.icons import icon
from ..algorithms import open_algorithm
from .follow_ups import map_coverage, plan_as_input
from .locating import as_layer, working_area
from .presets import is_plain_csma
from .session import Session


def _steps() -> dict[str, tuple[str, str, dict[str, Any]]]:
    """Each with its label, its algorithm, and the settings that are its own."""
    return {
        "audit": (tr("Weak points…"), "audit", {}),
        "confidence": (tr("What being surer costs…"), "tradeoff", {"VARY": 1}),
        "hops": (tr("What hops and routes cost…"), "tradeoff", {"VARY": 0}),
        "budget": (tr("What each budget buys…"), "tradeoff", {"VARY": 2, "BUDGET": None}),
        "simulate": (tr("Simulate the traffic…"), "simulate", {}),
        "plansurvey": (tr("Where to put test radios…"), "plansurvey", {}),
        "applysurvey": (tr("Apply a survey…"), "applysurvey", {}),
    }


class NextSteps(QMenu):
    """Opens each algorithm's dialog with the plan filled in."""

    def __init__(self, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self._session = session
        self.steps = {}
        for step, (label, algorithm, _) in _steps().items():
            self.steps[step] = self.addAction(icon(algorithm), label)
            self.steps[step].triggered.connect(lambda _, chosen=step: self._open(chosen))
        session.result_changed.connect(self._offer_what_is_true)

    def _offer_what_is_true(self) -> None:
        if result := self._session.state.result:
            self.steps["simulate"].setVisible(is_plain_csma(result.parameters))

    def _open(self, step: str) -> None:
        _, algorithm, own = _steps()[step]
        given = {**plan_as_input(self._session, on_the_map=True), **own}
        if step == "simulate" and (interval := given.get("REPORT_INTERVAL")):
            given["RATE"] = 1 / interval
        open_algorithm(algorithm, given)


class CoverageAreas(QMenu):
    """The map's view, and each layer of polygons that is not part of the plan."""

    def __init__(self, canvas: Any, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self._canvas, self._session = canvas, session
        self.aboutToShow.connect(self._list)

    def _list(self) -> None:
        session, result = self._session, self._session.state.result
        self.clear()
        self.addAction(
            tr("With the gaps in the map's view"),
            lambda: map_coverage(session, as_layer(working_area(self._canvas, session))),
        )
        ours = {*session.form.get().values(), *(result.layers.values() if result else ())}
        for key, layer in session.project.mapLayers().items():
            is_vector = isinstance(layer, QgsVectorLayer) and key not in ours
            if is_vector and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
                text = tr("With the gaps in '{layer}'").format(layer=layer.name())
                self.addAction(text.replace("&", "&&"), partial(map_coverage, session, key))
