"""Click to place, move, name and remove sensors, base stations and candidate sites."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from qgis.core import QgsCsException, QgsExpression, QgsReferencedPointXY
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QInputDialog

from ...core.site.defaults import LAYER_OF_ROLE
from ...core.support.errors import InputError, RelayPlanError
from ...core.support.translation import tr
from ...processing.outputs.styles.symbols import BLUE
from ..panel.own_points import own_points
from ..panel.session import Session
from ..project import points
from .base import ButtonTool
from .canvas import Hit, nearest, reveal, transformed

_NAME_SETTING = {layer: f"{role.name}_NAME" for role, layer in LAYER_OF_ROLE.items()}


class _EditingTool(ButtonTool):
    """`said` gives the tool's hint, or what has just happened."""

    said = pyqtSignal(str)
    _is_second_click = False

    def click(self, event: Any) -> str | None:
        """Returns what it has done."""
        raise NotImplementedError

    def activate(self) -> None:
        super().activate()
        reveal(self.canvas())
        self.said.emit(self.hint)

    def deactivate(self) -> None:
        self.reset()
        self.said.emit("")
        super().deactivate()

    def canvasDoubleClickEvent(self, event: Any) -> None:
        # Else it would place a twin on top of a point, or remove its neighbour too.
        self._is_second_click = True

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._is_second_click:
            self._is_second_click = False
            return
        if event.button() != Qt.MouseButton.LeftButton:
            self.canvas().unsetMapTool(self)
            return
        try:
            self.said.emit(self.click(event) or self.hint)
        except RelayPlanError as error:
            self.said.emit(str(error))
        except QgsCsException:
            self.said.emit(tr("That place is outside the layer's coordinate system."))

    def _node_at(self, point: Any) -> tuple[str, Hit] | None:
        """With its layer's parameter."""
        chosen = self.session.form.layers()
        layers = {name: chosen[name] for name in _NAME_SETTING if name in chosen}
        hit = nearest(self.canvas(), point, [each for each in layers.values() if each.isSpatial()])
        return next(((name, hit) for name in layers if hit and layers[name] is hit.layer), None)

    def _own(self, name: str, hit: Hit) -> Hit:
        """The same point in the layer that may be edited."""
        layer = own_points(self.session, name, self._crs())
        if layer is hit.layer:
            return hit
        return nearest(self.canvas(), transformed(hit.point, self._crs()), [layer]) or hit

    def _crs(self) -> Any:
        return self.canvas().mapSettings().destinationCrs()

    def _clicked(self, event: Any, layer: Any) -> Any:
        return transformed(QgsReferencedPointXY(event.mapPoint(), self._crs()), layer.crs())

    def _name_field(self, name: str) -> str:
        expression = QgsExpression(self.session.form.get()[_NAME_SETTING[name]] or "")
        return str(*expression.referencedColumns()) if expression.isField() else points.NAME

    def _carry_mark(self, hit: Hit, edit: Callable[[], None]) -> None:
        """A pin or a ban moves, or goes, with its site."""
        mine = [
            each
            for each in self.session.marks
            if (each.layer, each.feature) == (hit.layer.id(), hit.feature.id())
        ]
        edit()
        if mine:
            now = hit.layer.getFeature(hit.feature.id()).geometry()
            key = mine[0].layer, mine[0].wkt
            others = [each for each in self.session.state.marks if (each.layer, each.wkt) != key]
            moved = [] if now.isNull() else [replace(mine[0], wkt=now.asWkt())]
            self.session.set_marks(others + moved)


class PlaceTool(_EditingTool):
    """`layer` is SENSORS, BASES or CANDIDATES."""

    def __init__(self, canvas: Any, session: Session, layer: str) -> None:
        self.layer = layer
        super().__init__(canvas, session)

    def describe(self) -> tuple[str, str, str]:
        return {
            "SENSORS": ("sensor", tr("Place"), tr("Click the map where each sensor goes.")),
            "BASES": ("base", tr("Place"), tr("Click the map where a base station goes.")),
            "CANDIDATES": ("site", tr("Place"), tr("Click the map wherever a relay may go.")),
        }[self.layer]

    def click(self, event: Any) -> str:
        if not self._crs().isValid() or self.canvas().extent().isEmpty():
            raise InputError(
                tr("The map shows no place on Earth."),
                tr("Go to the site's latitude and longitude, or add a map."),
            )
        stems = {"SENSORS": tr("Sensor"), "BASES": tr("Base"), "CANDIDATES": tr("Site")}
        layer = own_points(self.session, self.layer, self._crs())
        point, field = self._clicked(event, layer), self._name_field(self.layer)
        name = points.add_point(layer, point, stems[self.layer], field)
        return tr("Placed '{name}'. A right click ends placing.").format(name=name)


class MoveTool(_EditingTool):
    _held: tuple[str, Hit] | None = None
    _pressed_at: Any = None

    def describe(self) -> tuple[str, str, str]:
        return "move", tr("Move"), tr("Click a point and then its new place, or drag it there.")

    def reset(self) -> None:
        super().reset()
        self._held = None

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed_at = None
        if self._held is None and event.button() == Qt.MouseButton.LeftButton:
            self._held, self._pressed_at = self._node_at(event.mapPoint()), event.pos()
            self.canvasMoveEvent(event)

    def canvasMoveEvent(self, event: Any) -> None:
        self.highlight.clear()
        if self._held is not None:
            ends = [self._held[1].point, QgsReferencedPointXY(event.mapPoint(), self._crs())]
            self.highlight.line(ends, BLUE, dashed=True)
            self.highlight.rings(ends[:1], BLUE)

    def click(self, event: Any) -> str | None:
        held, pressed_at = self._held, self._pressed_at
        if held is None:
            return None
        dragged = QApplication.startDragDistance()
        if pressed_at is not None and (event.pos() - pressed_at).manhattanLength() < dragged:
            return tr("Now click its new place.")
        self.reset()
        hit = self._own(*held)
        end = self._clicked(event, hit.layer)
        self._carry_mark(hit, lambda: points.move_point(hit.layer, hit.feature, hit.point, end))
        return None


class NameTool(_EditingTool):
    def describe(self) -> tuple[str, str, str]:
        return "name", tr("Name"), tr("Click a point to give it a name.")

    def click(self, event: Any) -> None:
        if found := self._node_at(event.mapPoint()):
            name, hit = found
            field = self._name_field(name)
            has_one = hit.layer.fields().lookupField(field) >= 0 and hit.feature[field]
            present = str(hit.feature[field]) if has_one else ""
            text, accepted = QInputDialog.getText(
                self.canvas(), "RelayPlan", tr("Name"), text=present
            )
            if accepted and text.strip() not in ("", present):
                hit = self._own(name, hit)
                points.name_point(hit.layer, hit.feature, text.strip(), field)


class RemoveTool(_EditingTool):
    def describe(self) -> tuple[str, str, str]:
        return "remove", tr("Remove"), tr("Click a point to remove it.")

    def click(self, event: Any) -> None:
        if found := self._node_at(event.mapPoint()):
            hit = self._own(*found)
            self._carry_mark(hit, lambda: points.remove_point(hit.layer, hit.feature, hit.point))
