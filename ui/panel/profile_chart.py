"""Draws a link from the side, in the colours of the current theme."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QPainter, QPalette, QPen, QPolygonF, QTransform
from qgis.PyQt.QtWidgets import QWidget

from ...core.support.arrays import Floats
from ...core.support.translation import tr
from ...core.support.wording import number
from ...processing.outputs.styles.symbols import GREEN, SKY, VERMILION

if TYPE_CHECKING:
    from ...core.radio.profile import Block, Profile

_GROUND, _OBSTACLE, _VEGETATION, _FRESNEL = "#a98b5f", "#8a949e", f"#70{GREEN[1:]}", f"#60{SKY[1:]}"
_ALIGN = Qt.AlignmentFlag


class ProfileChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self._names = ("", "")
        self._row = self.fontMetrics().height()
        self.setMinimumHeight(17 * self._row)

    def show_profile(self, profile: Profile, first: str, second: str) -> None:
        self.profile, self._names = profile, (first, second)
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.profile is None:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ink, row = self.palette().color(QPalette.ColorRole.WindowText), self._row
        plot = QRectF(self.rect()).adjusted(3.8 * row, 1.5 * row, -0.5 * row, -5 * row)
        scene = _Scene(painter, plot, self.profile, ink)
        scene.draw_axes(row)
        scene.draw_path()
        self._draw_names(painter, plot, ink)
        self._draw_legend(painter, plot.bottom() + 1.7 * row, scene.legend())
        painter.end()

    def _draw_names(self, painter: Any, plot: Any, ink: Any) -> None:
        painter.setPen(ink)
        above = QRectF(plot.left(), 0, plot.width(), self._row)
        for name, side in zip(self._names, (_ALIGN.AlignLeft, _ALIGN.AlignRight)):
            short = self.fontMetrics().elidedText(
                name, Qt.TextElideMode.ElideMiddle, int(plot.width() * 0.48)
            )
            painter.drawText(above, side, short)

    def _draw_legend(self, painter: Any, top: float, entries: list[tuple[str, str]]) -> None:
        row, width = self._row, self.width() / 2
        for position, (label, colour) in enumerate(entries):
            x, y = position % 2 * width, top + position // 2 * row
            painter.fillRect(QRectF(x, y + row / 4, row, row / 2), QColor(colour))
            painter.drawText(QRectF(x + 1.4 * row, y, width, row), _ALIGN.AlignLeft, label)


class _Scene:
    """The profile, scaled from metres into the rectangle `plot`."""

    def __init__(self, painter: Any, plot: Any, profile: Profile, ink: Any) -> None:
        self._painter, self._plot, self._profile, self._ink = painter, plot, profile, ink
        self._sight_colour = GREEN if profile.feasible else VERMILION
        blocks = (*profile.obstacles, *profile.vegetation)
        roofs = [self._under(each)[1].max() + each.height for each in blocks]
        levels = np.concatenate([profile.ground, profile.sight + profile.fresnel, roofs])
        low, high = profile.ground.min(), levels[np.isfinite(levels)].max()
        room = max(0.08 * (high - low), 0.5)
        self._low, self._high, self._length = low - room, high + room, max(profile.length, 1)
        self._to_pixels = QTransform.fromTranslate(plot.left(), plot.bottom())
        self._to_pixels.scale(plot.width() / self._length, plot.height() / (self._low - self._high))
        self._to_pixels.translate(0, -self._low)

    def legend(self) -> list[tuple[str, str]]:
        return [
            (tr("Sight line"), self._sight_colour),
            (tr("Fresnel zone"), _FRESNEL),
            (tr("Ground"), _GROUND),
            *([(tr("Obstacle"), _OBSTACLE)] if self._profile.obstacles else []),
            *([(tr("Vegetation"), _VEGETATION)] if self._profile.vegetation else []),
        ]

    def draw_axes(self, row: int) -> None:
        painter, plot, faint = self._painter, self._plot, QColor(self._ink)
        faint.setAlpha(40)
        for level in _ticks(self._low, self._high):
            y = self._to_pixels.map(QPointF(0, level)).y()
            painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), faint)
            self._label(QRectF(0, y - row / 2, plot.left() - 6, row), _ALIGN.AlignRight, level)
        for distance in _ticks(0, 0.93 * self._length):
            x = self._to_pixels.map(QPointF(distance, 0)).x()
            painter.fillRect(QRectF(x, plot.top(), 1, plot.height() + 3), faint)
            below = QRectF(x - 3 * row, plot.bottom() + 3, 6 * row, row)
            self._label(below, _ALIGN.AlignHCenter, distance)

    def draw_path(self) -> None:
        profile, painter = self._profile, self._painter
        along, sight = profile.distance, profile.sight
        painter.setClipRect(self._plot.adjusted(-5, 0, 5, 0))
        self._fill(along, np.full(len(along), self._low), profile.ground, _GROUND)
        for blocks, colour in ((profile.vegetation, _VEGETATION), (profile.obstacles, _OBSTACLE)):
            for block in blocks:
                span, ground = self._under(block)
                roof = np.minimum(ground + block.height, self._high)
                self._fill(span, ground, roof, colour, hatched=block.own)
        self._fill(along, sight - profile.fresnel, sight + profile.fresnel, _FRESNEL)
        style = Qt.PenStyle.SolidLine if profile.feasible else Qt.PenStyle.DashLine
        painter.setPen(QPen(QColor(self._sight_colour), 2, style))
        painter.drawPolyline(self._polygon(along, sight))
        painter.setPen(QPen(self._ink, 2))
        painter.setBrush(self._ink)
        for end in (0, -1):
            mast = self._polygon(along[[end, end]], np.array([profile.ground[end], sight[end]]))
            painter.drawPolyline(mast)
            painter.drawEllipse(mast[1], 2.5, 2.5)
        painter.setClipping(False)

    def _label(self, box: Any, alignment: Any, metres: float) -> None:
        self._painter.setPen(self._ink)
        self._painter.drawText(box, alignment, f"{number(metres)} m")

    def _under(self, block: Block) -> tuple[Floats, Floats]:
        along = self._profile.distance
        inner = along[(along > block.start) & (along < block.end)]
        span = np.concatenate([[block.start], inner, [block.end]])
        return span, np.interp(span, along, self._profile.ground)

    def _fill(
        self, along: Floats, lower: Floats, upper: Floats, colour: str, hatched: bool = False
    ) -> None:
        # The outline is all that shows of a wall.
        self._painter.setPen(QPen(QColor(colour), 1.5))
        self._painter.setBrush(
            QBrush(
                QColor(colour),
                Qt.BrushStyle.BDiagPattern if hatched else Qt.BrushStyle.SolidPattern,
            )
        )
        outline = np.concatenate([along, along[::-1]]), np.concatenate([lower, upper[::-1]])
        self._painter.drawPolygon(self._polygon(*outline))

    def _polygon(self, along: Floats, level: Floats) -> Any:
        return self._to_pixels.map(QPolygonF(list(map(QPointF, along.tolist(), level.tolist()))))


def _ticks(low: float, high: float) -> list[float]:
    """Up to five round values in the span."""
    decade = 10.0 ** math.floor(math.log10((high - low) / 4))
    step = next(decade * each for each in (1, 2, 5, 10) if (high - low) / (decade * each) < 5)
    return [step * each for each in range(math.ceil(low / step), math.floor(high / step) + 1)]
