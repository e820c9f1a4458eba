"""A picture of a project's map, with its title, the verdict, a legend and a scale bar."""

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics

# Millimetres.
LONGEST_SIDE, MARGIN, PANEL, BELOW_VERDICT = 190, 5, 72, 100
DOTS_AN_INCH = 150


def save_picture(project, verdict, credit, path):
    view = project.viewSettings().defaultViewExtent()
    scale = LONGEST_SIDE / max(view.width(), view.height())
    width, height = view.width() * scale, view.height() * scale
    legend_top = MARGIN + 18 + _height_of(verdict, 9)
    bottom = max(height, legend_top + BELOW_VERDICT)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width + PANEL + 2 * MARGIN, bottom))

    shown = project.layerTreeRoot().checkedLayers()
    plan = _placed(QgsLayoutItemMap(layout), 0, 0, width, height)
    plan.setLayers(shown)
    plan.setCrs(view.crs())
    plan.setBackgroundColor(QColor("#fafaf8"))
    plan.zoomToExtent(view)

    left = width + MARGIN
    _label(layout, project.title(), _font(13, bold=True), left, MARGIN, 14)
    _label(layout, verdict, _font(9), left, MARGIN + 15, _height_of(verdict, 9))
    results = project.layerTreeRoot().children()[0].checkedLayers()
    _legend(layout, plan, results, left - 2, legend_top)
    _scale_bar(layout, plan, left, bottom - 21)
    _label(layout, credit, _font(7), left, bottom - 9, 8)

    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=DOTS_AN_INCH).save(str(path)):
        raise SystemExit(f"{path} cannot be written.")


def _placed(item, left, top, width=None, height=None):
    item.layout().addLayoutItem(item)
    if width:
        item.attemptResize(QgsLayoutSize(width, height))
    item.attemptMove(QgsLayoutPoint(left, top))
    return item


def _font(size, bold=False):
    font = QFont("DejaVu Sans", size)
    font.setBold(bold)
    return font


def _height_of(text, size):
    """The millimetres that the text takes in the panel, measured at 100 pixels to each."""
    font = _font(size)
    font.setPixelSize(round(100 * size * 25.4 / 72))
    wrapped = QFontMetrics(font).boundingRect(0, 0, 100 * PANEL, 0, Qt.TextFlag.TextWordWrap, text)
    return wrapped.height() / 100


def _label(layout, text, font, left, top, height):
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(font)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    _placed(label, left, top, PANEL, height)


def _legend(layout, plan, layers, left, top):
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(plan)
    legend.setLegendFilterByMapEnabled(True)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Subgroup)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, _font(9, bold=True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(9))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, 1)
    legend.setSymbolWidth(9)
    legend.setBackgroundEnabled(False)
    _placed(legend, left, top)


def _scale_bar(layout, plan, left, top):
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(plan)
    bar.applyDefaultSize()
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    text = bar.textFormat()
    text.setFont(_font(7))
    text.setSize(7)
    bar.setTextFormat(text)
    _placed(bar, left, top)
