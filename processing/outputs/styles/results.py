"""The style of each result layer, as the rows of its legend."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsReadWriteContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ....core.network.worlds import WEAK
from ....core.support.translation import tr
from ....core.support.wording import percent
from .labels import apply_labels
from .symbols import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    SKY,
    VERMILION,
    WHITE,
    YELLOW,
    fill,
    hatching,
    line,
    marker,
    ring,
)

# A label, the expression that picks its features, and their symbol. Earlier rows are drawn on top.
_Legend = list[tuple[str, str, Any]]


def apply_style(layer: Any, style: str) -> bool:
    """Style a layer as the output of that name; false if there is no such style or no geometry."""
    if style not in _LEGENDS or not layer.isSpatial():
        return False
    root = QgsRuleBasedRenderer.Rule(None)
    rows = _LEGENDS[style]()
    for position, (label, expression, symbol) in enumerate(rows):
        symbol.symbolLayer(0).setRenderingPass(len(rows) - position)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    apply_labels(layer, style)
    layer.triggerRepaint()
    return True


def style_qml(style: str) -> str | None:
    """The style as the text of a .qml file."""
    if style not in _LEGENDS:
        return None
    kinds = {QgsLineSymbol: "LineString", QgsFillSymbol: "Polygon"}
    layer = QgsVectorLayer(kinds.get(type(_LEGENDS[style]()[0][2]), "Point"), style, "memory")
    apply_style(layer, style)
    document = QDomDocument()
    parts = QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
    layer.exportNamedStyle(document, QgsReadWriteContext(), parts)
    return str(document.toString())


def _nodes() -> _Legend:
    # Sensors and candidates stay small, so that they never hide a status or a relay.
    return [
        (tr("Base station"), "\"role\" = 'base'", marker("star", YELLOW, 7.5)),
        (tr("Base station site"), "\"role\" = 'base_site'", marker("star", WHITE, 3.6, GREY)),
        (tr("Installed relay"), "\"role\" = 'installed'", marker("triangle", WHITE, 4.2)),
        (tr("Sensor"), "\"role\" = 'sensor'", marker("circle", BLACK, 1.2, None)),
        (tr("Candidate site"), "ELSE", marker("circle", GREY, 0.8, None)),
    ]


def _candidates() -> _Legend:
    return [(tr("Candidate site"), "", marker("circle", WHITE, 1.4, GREY))]


def _new_bases() -> _Legend:
    return [(tr("New base station"), "", marker("star", ORANGE, 8.5))]


def _relays() -> _Legend:
    return [
        (tr("Carries 10 or more sensors"), '"load" >= 10', marker("triangle", ORANGE, 5.6)),
        (tr("Carries under 10 sensors"), "ELSE", marker("triangle", ORANGE, 4.2)),
        (tr("Stands by"), '"load" = 0', marker("triangle", SKY, 3.4)),
    ]


def _sensor_status() -> _Legend:
    cross = marker("cross_fill", VERMILION, 4.6)
    cross.setAngle(45)
    rows = [
        (tr("Unreachable"), "unreachable", cross),
        (tr("Too many hops away"), "too_far", marker("square", VERMILION, 3.4)),
        (tr("Fewer routes than asked"), "fewer_routes", marker("diamond", PURPLE, 4.2)),
        (tr("More routes undecided"), "undecided", marker("pentagon", WHITE, 3.8)),
        (tr("Less sure than asked"), "unsure", marker("hexagon", YELLOW, 4.0)),
        (tr("Left out"), "left_out", marker("hexagon", GREY, 3.2)),
    ]
    return [
        *((label, f"\"status\" = '{status}'", symbol) for label, status, symbol in rows),
        (
            tr("Served, chance under {weak}").format(weak=percent(WEAK)),
            f'"status" = \'ok\' AND "chance" < {WEAK}',
            marker("circle", YELLOW, 3.2),
        ),
        (tr("Served"), "ELSE", marker("circle", GREEN, 2.8, WHITE)),
    ]


def _links() -> _Legend:
    def primary(loads: str, width: float) -> tuple[str, Any]:
        return f'"primary" AND "load" {loads}', line(BLUE, width)

    return [
        (
            tr("Chance under {weak}").format(weak=percent(WEAK)),
            f'"chance" < {WEAK}',
            line(VERMILION, 0.7, "dot"),
        ),
        (tr("20 or more routes"), *primary(">= 20", 1.7)),
        (tr("5 to 19 routes"), *primary('>= 5 AND "load" < 20', 1.1)),
        (tr("2 to 4 routes"), *primary("IN (2, 3, 4)", 0.65)),
        (tr("1 route"), *primary("= 1", 0.35)),
        (tr("Backup routes only"), "ELSE", line(BLUE, 0.35, "dash")),
    ]


def _routes() -> _Legend:
    return [
        (tr("Primary route"), '"rank" = 1', line(BLUE, 0.3)),
        (tr("Backup route"), "ELSE", line(SKY, 0.3, "dash")),
    ]


def _feasible_links() -> _Legend:
    return [
        (tr("Measured link"), "\"origin\" = 'measured'", line(GREEN, 0.5)),
        (tr("Over a gap in the terrain"), "ELSE", line(ORANGE, 0.2, "dot")),
        (
            tr("Predicted link"),
            '"origin" = \'predicted\' AND NOT "nodata"',
            line(SKY, 0.1, opacity=0.35),
        ),
    ]


def _rejected_links() -> _Legend:
    return [
        (
            tr("Blocked by an obstacle"),
            "\"reason\" = 'obstacle'",
            line(VERMILION, 0.1, "solid", 0.25),
        ),
        (tr("Blocked by terrain"), "\"reason\" = 'terrain'", line(PURPLE, 0.2, "dash", 0.6)),
        (tr("Signal too weak"), "ELSE", line(GREY, 0.2, "dot", 0.6)),
    ]


def _weak_points() -> _Legend:
    return [
        (tr("Cuts off 10 or more sensors"), '"cut_off" >= 10', ring(10, 1.1)),
        (
            tr("Cuts off 3 to 9"),
            '"cut_off" >= 3 AND "cut_off" < 10',
            ring(8, 0.7),
        ),
        (tr("Cuts off 1 or 2"), "ELSE", ring(6, 0.35)),
    ]


def _delivery() -> _Legend:
    return [
        (tr("Under 90 % delivered"), '"delivery" < 0.9', marker("square", VERMILION, 3.4)),
        (
            tr("90 to 99 % delivered"),
            '"delivery" >= 0.9 AND "delivery" < 0.99',
            marker("diamond", YELLOW, 4.2),
        ),
        (tr("99 % or more delivered"), '"delivery" >= 0.99', marker("circle", GREEN, 2.8, WHITE)),
        (tr("Nothing sent"), "ELSE", marker("pentagon", WHITE, 3.8)),
    ]


def _rules() -> _Legend:
    return [
        (tr("Breaks a rule"), "coalesce(\"broken\", '') <> ''", ring(7, 0.8)),
        (tr("Keeps the rules"), "ELSE", marker("circle", GREEN, 1.2, None)),
    ]


def _readings() -> _Legend:
    return [
        (tr("Loses 6 dB more than fitted"), '"measured" - "after" > 6', line(VERMILION, 0.4)),
        (tr("Loses 6 dB less than fitted"), '"measured" - "after" < -6', line(BLUE, 0.4, "dot")),
        (tr("As fitted"), 'abs("measured" - "after") <= 6', line(GREY, 0.25)),
        (tr("No level measured"), "ELSE", line(GREY, 0.15, "dash")),
    ]


def _test_radios() -> _Legend:
    return [
        (tr("Test radio, among the first five"), '"rank" <= 5', marker("diamond", ORANGE, 5)),
        (tr("Test radio"), "ELSE", marker("diamond", ORANGE, 3.6)),
    ]


def _pairs() -> _Legend:
    return [
        (tr("Predicted link to measure"), '"chance" > 0', line(BLUE, 0.25)),
        (tr("Other pair to measure"), "ELSE", line(GREY, 0.1, "dot", 0.4)),
    ]


# From the bottom of the map to the top.
_LEGENDS: dict[str, Callable[[], _Legend]] = {
    "VEGETATION": lambda: [(tr("Wood"), "", fill("#cfe3c4", "#b4cfa6"))],
    "OBSTACLES": lambda: [(tr("Building"), "", fill("#d9d5cf", "#b5afa6"))],
    "READINGS": _readings,
    "GAPS": lambda: [(tr("Not heard"), "", hatching(VERMILION))],
    "REJECTED_LINKS": _rejected_links,
    "FEASIBLE_LINKS": _feasible_links,
    "CANDIDATES": _candidates,
    "PAIRS": _pairs,
    "ROUTES": _routes,
    "LINKS": _links,
    "NODES": _nodes,
    "WEAK_POINTS": _weak_points,
    "RELAYS": _relays,
    "NEW_BASES": _new_bases,
    "SENSOR_STATUS": _sensor_status,
    "DELIVERY": _delivery,
    "RULES": _rules,
    "TEST_RADIOS": _test_radios,
}
DRAWING_ORDER = tuple(_LEGENDS)
