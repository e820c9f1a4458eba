"""The page on which the map tools answer."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.support.translation import tr
from ..project.plan_file import Node
from .profile_chart import ProfileChart
from .widgets import NodeList, plain_label, say, tool_button


class InspectPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.hint = plain_label()
        self.headline, self.details = plain_label(bold=True), plain_label()
        self.chart = ProfileChart()
        self.nodes = NodeList()
        self.clear_marks = tool_button(tr("Remove all pins and bans"), "/mActionDeleteSelected.svg")
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        for widget in (self.hint, self.headline, self.details, self.chart):
            layout.addWidget(widget)
        layout.addWidget(self.nodes, 100)
        layout.addWidget(self.clear_marks)
        layout.addStretch(1)
        self.rest()

    def rest(self) -> None:
        self.hint.setText(tr("Choose a tool above, then click the map."))
        self.answer("")

    def answer(
        self,
        headline: str,
        details: Sequence[str] = (),
        nodes: Iterable[tuple[Node, str]] = (),
        chart: Any = None,
    ) -> None:
        """Replace the last answer. `chart` is a profile and the names of its two ends."""
        say(self.headline, headline)
        say(self.details, "\n".join(details))
        self.nodes.show_nodes(nodes)
        self.chart.setVisible(chart is not None)
        if chart is not None:
            self.chart.show_profile(*chart)
        self.clear_marks.hide()
