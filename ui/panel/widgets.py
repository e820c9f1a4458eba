"""Small widgets that the panel's pages share."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..project.plan_file import Node

_WORD = re.compile(r"\b[A-Z][A-Z_]+\b")


class Label(QLabel):
    """Names from users' layers end up here, so the text is never taken for markup.

    Any of the `settings` that it names is a link, which `linkActivated` tells of.
    """

    def __init__(self) -> None:
        super().__init__()
        self.settings: Collection[str] = ()
        self.setWordWrap(True)
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.LinksAccessibleByMouse)
        self._text: str | None = None
        self.setTextFormat(Qt.TextFormat.PlainText)

    def setText(self, text: str) -> None:
        def link(word: re.Match[str]) -> str:
            anchor = f'<a href="{word[0]}" style="color: {colour}">{word[0]}</a>'
            return anchor if word[0] in self.settings else word[0]

        # The themes' own blue is hard to read on a notice.
        self.ensurePolished()
        colour = self.palette().color(self.foregroundRole()).name()
        has_links = any(word in self.settings for word in _WORD.findall(text))
        self._text = text if has_links else None
        self.setTextFormat(Qt.TextFormat.RichText if has_links else Qt.TextFormat.PlainText)
        super().setText(_WORD.sub(link, escape(text)).replace("\n", "<br>") if has_links else text)

    def text(self) -> str:
        return self._text or str(super().text())


def plain_label(text: str = "", *, bold: bool = False) -> Any:
    label = Label()
    label.setText(text)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def notice(colour: str) -> Any:
    """A label with a stripe, whose tint suits any theme. It starts hidden; see `say`."""
    label = plain_label()
    label.setStyleSheet(
        f"QLabel {{ border-left: 4px solid {colour}; background: #28{colour[1:]}; padding: 4px }}"
    )
    label.hide()
    return label


def say(label: Any, text: str) -> None:
    """A label with nothing to say takes no room."""
    label.setText(text)
    label.setVisible(bool(text))


def tool_button(text: str, icon: Any, menu: Any = None) -> Any:
    """`icon` may be the name of one of QGIS's own."""
    button = QToolButton()
    button.setText(text)
    button.setIcon(QgsApplication.getThemeIcon(icon) if isinstance(icon, str) else icon)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setAutoRaise(True)
    if menu is not None:
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button


def scrolling(page: Any) -> Any:
    area = QgsScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(page)
    return area


class NodeList(QTreeWidget):
    """Nodes with a remark each. `chosen` gives the node that was clicked."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._nodes: list[Node] = []
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        self.hide()

    def show_nodes(self, rows: Iterable[tuple[Node, str]]) -> None:
        listed = list(rows)
        self._nodes = [node for node, _ in listed]
        self.clear()
        self.addTopLevelItems([QTreeWidgetItem([node.name, remark]) for node, remark in listed])
        wanted = self.sizeHintForColumn(0) + self.fontMetrics().height()
        self.setColumnWidth(0, min(wanted, self.parent().width() * 3 // 5))
        self.setVisible(bool(listed))

    def _choose(self, item: Any) -> None:
        self.chosen.emit(self._nodes[self.indexOfTopLevelItem(item)])


class Fold(QWidget):
    """A heading that opens and closes the layout `body`. It starts closed."""

    def __init__(self, title: str, *, bold: bool = False) -> None:
        super().__init__()
        self.button, self._content = QToolButton(), QWidget()
        self.button.setText(title)
        self.button.setIconSize(QSize(1, 1) * (self.fontMetrics().height() * 3 // 4))
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setStyleSheet(
            "QToolButton { border: none; background: none; padding: 2px 0; "
            f"font-weight: {'bold' if bold else 'normal'} }}"
        )
        self.button.clicked.connect(lambda: self.set_open(self._content.isHidden()))
        self.body = QVBoxLayout(self._content)
        self.body.setContentsMargins(self.fontMetrics().height() // 2, 0, 0, 6)
        self.body.setSpacing(2)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.button)
        layout.addWidget(self._content)
        self.set_open(False)

    def set_open(self, is_open: bool) -> None:
        self.button.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self._content.setVisible(is_open)


def row_of(*widgets: Any) -> Any:
    """Side by side, from the left."""
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(2)
    for widget in widgets:
        layout.addWidget(widget)
    layout.addStretch()
    return row


def footnote() -> Any:
    """A remark in smaller type. It starts hidden; see `say`."""
    label = plain_label()
    font = label.font()
    font.setPointSizeF(0.9 * font.pointSizeF())
    font.setItalic(True)
    label.setFont(font)
    label.hide()
    return label
