"""Click a candidate site, or a base station that has a cost, to pin it or to ban it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsReferencedPointXY

from ...core.support.translation import tr
from ...processing.outputs.styles.symbols import GREEN, VERMILION
from ..panel.session import Session
from ..project.marks import KINDS, toggled
from .base import Tool
from .canvas import Highlight, Hit


class _MarkingTool(Tool):
    KIND: str

    def is_usable(self) -> bool:
        return bool(self.session.markable_layers)

    def targets(self) -> list[Any]:
        return list(self.session.markable_layers.values())

    def pick(self, hit: Hit) -> None:
        self.session.set_marks(toggled(self.session.state.marks, self.KIND, hit.layer, hit.feature))

    def reset(self) -> None:
        super().reset()
        if self.isActive():
            kinds = [mark.kind for mark in self.session.marks]
            pinned, banned = map(kinds.count, KINDS)
            text = tr("Pinned: {pinned}. Banned: {banned}.")
            self.page.answer(text.format(pinned=pinned, banned=banned))
            self.page.clear_marks.setVisible(bool(self.session.state.marks))


class PinTool(_MarkingTool):
    KIND = "PINNED"

    def describe(self) -> tuple[str, str, str]:
        hint = tr(
            "Click a site for a relay or a base station to buy it in any case. Click again to undo."
        )
        return "pin", tr("Pin"), hint


class BanTool(_MarkingTool):
    KIND = "BANNED"

    def describe(self) -> tuple[str, str, str]:
        hint = tr("Click a site for a relay or a base station to rule it out. Click again to undo.")
        return "ban", tr("Ban"), hint


def draw_marks(session: Session, highlight: Highlight) -> None:
    points: dict[str, list[Any]] = {kind: [] for kind in KINDS}
    crs_of = {layer.id(): layer.crs() for layer in session.markable_layers.values()}
    for mark in session.marks:
        geometry, crs = QgsGeometry.fromWkt(mark.wkt), crs_of[mark.layer]
        points[mark.kind] += [
            QgsReferencedPointXY(QgsPointXY(each), crs) for each in geometry.vertices()
        ]
    highlight.rings(points["PINNED"], GREEN)
    highlight.crosses(points["BANNED"], VERMILION)
