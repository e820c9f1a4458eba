"""The menu of algorithms that take a plan further, each opened with the plan filled in."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QMenu

from ...core.support.translation import tr
from ...processing.icons import icon
from ..algorithms import open_algorithm
from .follow_ups import plan_as_input
from .presets import is_plain_csma
from .session import Session


def _steps() -> dict[str, tuple[str, str, dict[str, Any]]]:
    """Each with its label, its algorithm, and the settings that are its own."""
    return {
        "audit": (tr("Weak points…"), "audit", {}),
        "confidence": (tr("What being surer costs…"), "tradeoff", {"VARY": 1}),
        "hops": (tr("What hops and routes cost…"), "tradeoff", {"VARY": 0}),
        "simulate": (tr("Simulate the traffic…"), "simulate", {}),
        "applysurvey": (tr("Apply a survey…"), "applysurvey", {}),
    }


class NextSteps(QMenu):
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
