"""The settings that follow from the first page's answers. They stay free to be changed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from ...core.radio.model import FADE_MARGIN_WITH_CONFIDENCE, LinkRule
from ...core.radio.presets import Radio
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.warnings import WarningLog
from ...core.technology.deployment import LORA_SETTINGS, Deployment
from ...core.technology.profile import Technology
from ...core.technology.settings import PLAN_SETTINGS, technology_settings

INPUTS = tuple(each.name.upper() for each in fields(Deployment))
LORA = tuple(name.upper() for name in LORA_SETTINGS)
_USUAL_CONFIDENCE = 0.95


@dataclass
class Advice(Progress):
    """What the chosen technology means: its settings, or the `problem` with the choice."""

    settings: dict[str, Any] = field(default_factory=dict)
    explanations: list[str] = field(default_factory=list)
    warnings: tuple[str, ...] = ()
    problem: str = ""

    def info(self, text: str) -> None:
        self.explanations.append(text)


def advice_on(settings: Mapping[str, Any]) -> Advice:
    advice = Advice()
    if settings.get("TECHNOLOGY") is None:
        return advice
    given = {name.lower(): settings[name] for name in INPUTS if settings.get(name) is not None}
    log = WarningLog(advice)
    try:
        values = asdict(technology_settings(Deployment(**given), log))
        advice.settings = {name: _as_typed(name, values[name.lower()]) for name in PLAN_SETTINGS}
    except InputError as error:
        advice.problem = str(error)
    advice.warnings = tuple(log.warnings)
    return advice


def is_plain_csma(settings: Mapping[str, Any]) -> bool:
    """Whether the radio may be IEEE 802.15.4 CSMA/CA, as `hopbound` and `simulate` take it."""
    if settings.get("TECHNOLOGY") is not None:
        return Deployment(settings["TECHNOLOGY"], settings["REGION"]).is_plain_csma
    radio = settings.get("RADIO", Radio.IEEE_802_15_4)
    return radio in (Radio.IEEE_802_15_4, Radio.IEEE_802_15_4_AMPLIFIED)


def new_project_settings() -> dict[str, Any]:
    answers = {"TECHNOLOGY": int(Technology.ZIGBEE), "CONFIDENCE": _USUAL_CONFIDENCE}
    return {**answers, **advice_on(answers).settings, "FADE_MARGIN": FADE_MARGIN_WITH_CONFIDENCE}


class Presets:
    """Within one technology, a figure is filled in again only if the technology's own changes.

    So a hop limit typed by hand outlasts a new update interval.
    """

    def __init__(self, defaults: Mapping[str, Any], settings: Mapping[str, Any]) -> None:
        self._defaults = defaults
        self._filled = advice_on(settings).settings

    def follow(self, before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
        """What else changes when the user has changed the settings so."""
        changes = self._technology(before, after)
        return {**changes, **self._margin(before, {**after, **changes})}

    def _technology(self, before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
        changes: dict[str, Any] = {}
        if before.get("TECHNOLOGY") != after.get("TECHNOLOGY"):
            self._filled, changes = {}, dict.fromkeys((*LORA, "HOP_LIMIT"))
            if after["TECHNOLOGY"] is None:
                return {
                    name: self._defaults.get(name) for name in PLAN_SETTINGS if name != "LINK_MODEL"
                }
        if filled := advice_on({**after, **changes}).settings:
            changes.update(each for each in filled.items() if each not in self._filled.items())
            self._filled = filled
        return changes

    def _margin(self, before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
        usual = {False: self._defaults["FADE_MARGIN"], True: FADE_MARGIN_WITH_CONFIDENCE}
        was_sure, is_sure = (
            each["CONFIDENCE"] > 0 and each["LINK_MODEL"] != LinkRule.LINE_OF_SIGHT
            for each in (before, after)
        )
        if was_sure != is_sure and after["FADE_MARGIN"] == usual[was_sure]:
            return {"FADE_MARGIN": usual[is_sure]}
        return {}


def _as_typed(name: str, value: Any) -> Any:
    is_expression = name == "SENSOR_FORWARDS" or name.endswith("_CAPACITY")
    return str(value).lower() if is_expression and value is not None else value
