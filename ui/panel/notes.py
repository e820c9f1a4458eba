"""A line under each question of the first page, that says what its answer means."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QObject

from ...core.network.nodes import Role
from ...core.radio.model import FADE_MARGIN_WITH_CONFIDENCE, LinkModel, LinkRule
from ...core.radio.reach import farthest
from ...core.site.defaults import ANTENNA_HEIGHT
from ...core.support.errors import InputError
from ...core.support.translation import tr
from ...core.support.wording import number
from ...processing.outputs.styles.symbols import BLUE, ORANGE
from .form import Form
from .presets import advice_on
from .relevance import sells_bases
from .widgets import footnote, notice, say


class Notes(QObject):
    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self._form = form
        self.site, self.radio, self.cover, self.sureness, self.packets = (
            footnote() for _ in range(5)
        )
        self.doubts, self.twice, self.gateways = notice(ORANGE), notice(ORANGE), notice(BLUE)
        for name, label in (
            ("SENSORS", self.site),
            ("TECHNOLOGY", self.radio),
            ("TECHNOLOGY", self.doubts),
            ("TECHNOLOGY", self.gateways),
            ("SURROUNDINGS", self.cover),
            ("CONFIDENCE", self.sureness),
            ("CONFIDENCE", self.twice),
            ("PAYLOAD_BYTES", self.packets),
        ):
            form.add_below(name, label)
        form.refreshed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        given = self._form.parameters()
        advice = advice_on(given)
        doubts = [advice.problem, *advice.warnings]
        try:
            say(self.radio, _radio(given))
        except InputError as error:
            say(self.radio, "")
            doubts.append(str(error))
        say(self.site, _site(given))
        say(self.doubts, "\n\n".join(filter(None, doubts)))
        choosing = tr(
            "One hop leaves no room for a relay. To have the plan choose the base stations, place "
            "more than you need and give them a BASE_COST."
        )
        say(self.gateways, choosing if given["MAX_HOPS"] == 1 and not sells_bases(given) else "")
        say(self.packets, "\n\n".join(advice.explanations))
        covered = tr("Used only where the land cover has no value.")
        say(self.cover, covered if "LAND_COVER" in given else "")
        say(self.sureness, _sureness(given))
        twice = tr(
            "A fade margin of {margin} dB on top pays for the same risk twice. {usual} will do."
        )
        margin, usual = given.get("FADE_MARGIN", 0), FADE_MARGIN_WITH_CONFIDENCE
        twice = twice.format(margin=number(margin), usual=number(usual))
        say(self.twice, twice if given["CONFIDENCE"] and margin > 2 * usual else "")


def _site(given: Mapping[str, Any]) -> str:
    if "TERRAIN" in given:
        return (
            tr("The plan heeds the terrain and the buildings.")
            if "OBSTACLES" in given
            else tr("The plan heeds the terrain, and knows of no buildings.")
        )
    if "OBSTACLES" in given:
        return tr("The plan heeds the buildings, and takes the ground as level.")
    return tr("Without map data, the plan takes the ground as level and without buildings.")


def _radio(given: Mapping[str, Any]) -> str:
    hops = given["MAX_HOPS"]
    if given["LINK_MODEL"] == LinkRule.LINE_OF_SIGHT:
        return tr("Links need a line of sight. Hop limit: {hops}.").format(hops=hops)
    names = (each.name for each in fields(LinkModel))
    model = LinkModel(**{name: given[name.upper()] for name in names if name.upper() in given})
    usual = np.array([_height(given, role) for role in (Role.CANDIDATE, Role.SENSOR)])
    reach = float(f"{farthest(model, model.allowed_loss, model.surroundings, usual, 0):.2g}")
    text = tr(
        "{frequency} MHz, {power} dBm, hop limit {hops}. From a {mast} m pole to a sensor at "
        "{sensor} m, it reaches {distance} at best."
    ).format(
        frequency=number(model.data_sheet.frequency, 3),
        power=number(model.data_sheet.tx_power),
        hops=hops,
        mast=number(usual[0]),
        sensor=number(usual[1]),
        distance=f"{number(reach / 1000)} km" if reach >= 1000 else f"{number(reach)} m",
    )
    return f"{text} {tr('Calibrated.')}" if model.calibration else text


def _height(given: Mapping[str, Any], role: Role) -> float:
    """The usual one, unless the setting is a plain number."""
    with suppress(KeyError, ValueError):
        if 0 < (height := float(given[f"{role.name}_HEIGHT"])) < math.inf:
            return height
    return ANTENNA_HEIGHT[role]


def _sureness(given: Mapping[str, Any]) -> str:
    if given["CONFIDENCE"]:
        return tr("Its least chance of a route once the plan is built. Surer plans cost more.")
    return tr("The cheapest plan leans on doubtful links. The result says how sure it is.")
