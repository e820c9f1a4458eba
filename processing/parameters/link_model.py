"""The Link model parameters: what decides whether two nodes can talk."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.radio.model import OVERRIDES, LinkModel, LinkRule
from ...core.radio.presets import PRESETS, Radio
from ...core.support.translation import tr
from ..inputs.expressions import is_given
from .declare import add_choice, add_number, add_parameter

_DEFAULT = LinkModel()
_NUMBERS = (
    "range",
    "fresnel_clearance",
    "fade_margin",
    *OVERRIDES,
    "position_error",
    "height_error",
    "shadowing",
)


def add_link_parameters(algorithm: Any, usual: LinkRule = _DEFAULT.link_model) -> None:
    rules = {
        LinkRule.LINE_OF_SIGHT: tr("Range and line of sight"),
        LinkRule.LINK_BUDGET: tr("Link budget"),
        LinkRule.SURROUNDINGS: tr("Terrain and surroundings"),
    }
    hint = tr(
        "A fixed range with a clear line between the antennas; a radio's data sheet with a "
        "path-loss exponent; or, most accurate outdoors, the data sheet with a loss from terrain "
        "and surroundings that is checked against measurements."
    )
    options = [rules[rule] for rule in LinkRule]
    add_choice(algorithm, "LINK_MODEL", tr("Link model"), options, usual, hint)
    hint = tr("The longest link, on the ground. A link budget ignores it.")
    add_number(algorithm, "RANGE", tr("Range (m)"), _DEFAULT.range, hint, least=0)
    hint = tr("For the link budget. LoRa here means point-to-point or mesh links, not LoRaWAN.")
    add_choice(algorithm, "RADIO", tr("Radio"), radio_labels(), _DEFAULT.radio, hint)
    kinds = [tr("Open country"), tr("Suburb"), tr("City"), tr("Forest")]
    hint = tr("For link model 2: what stands around the antennas, mapped or not.")
    add_choice(algorithm, "SURROUNDINGS", tr("Surroundings"), kinds, _DEFAULT.surroundings, hint)
    calibration = QgsProcessingParameterFile(
        "CALIBRATION", tr("Calibration"), optional=True, fileFilter=calibration_filter()
    )
    hint = tr("A file from 'Calibrate', made for the same link model and band.")
    add_parameter(algorithm, calibration, hint)
    _add_advanced(algorithm)
    _add_errors(algorithm)


def calibration_filter() -> str:
    return tr("Calibration files (*.json)")


def radio_labels() -> list[str]:
    """In the order of `Radio`."""
    names = {
        Radio.IEEE_802_15_4: tr("IEEE 802.15.4"),
        Radio.IEEE_802_15_4_AMPLIFIED: tr("IEEE 802.15.4"),
        Radio.SUB_GHZ_FSK: tr("Sub-GHz FSK"),
        Radio.LORA_SF7: tr("LoRa SF7"),
        Radio.LORA_SF12: tr("LoRa SF12"),
    }
    return [
        f"{names[radio]}, {it.frequency:g} MHz, {it.tx_power:g} dBm, {it.sensitivity:g} dBm"
        for radio, it in sorted(PRESETS.items())
    ]


def _add_advanced(algorithm: Any) -> None:
    label = tr("Fresnel clearance (0 to 1)")
    hint = tr(
        "For line of sight: the share of the first Fresnel zone, at the radio's frequency, that "
        "must also be clear of ground and roofs. 0.6 is customary."
    )
    default = _DEFAULT.fresnel_clearance
    add_number(algorithm, "FRESNEL_CLEARANCE", label, default, hint, least=0, most=1, advanced=True)
    label = tr("Fade margin (dB)")
    hint = tr("What the link budget holds in reserve against fading.")
    add_number(algorithm, "FADE_MARGIN", label, _DEFAULT.fade_margin, hint, least=0, advanced=True)
    labels = {
        "frequency": tr("Frequency (MHz)"),
        "tx_power": tr("Transmit power (dBm)"),
        "sensitivity": tr("Receiver sensitivity (dBm)"),
        "antenna_gain": tr("Antenna gain at each end (dBi)"),
        "path_loss_exponent": tr("Path-loss exponent"),
    }
    for name in OVERRIDES:
        values = ", ".join(f"{getattr(PRESETS[radio], name):g}" for radio in Radio)
        hint = tr("Replaces the radio's own, which is in turn: {values}.").format(values=values)
        add_number(algorithm, name.upper(), labels[name], None, hint, optional=True, advanced=True)


def _add_errors(algorithm: Any) -> None:
    """What the links' chances come from."""
    label = tr("Position error (m)")
    hint = tr(
        "The standard deviation, on each axis, of where a node really stands. A node keeps to its "
        "side of a wall."
    )
    default = _DEFAULT.position_error
    add_number(algorithm, "POSITION_ERROR", label, default, hint, least=0, advanced=True)
    label = tr("Height error (m)")
    hint = tr("The standard deviation of the heights of roofs, and of the terrain between nodes.")
    add_number(
        algorithm, "HEIGHT_ERROR", label, _DEFAULT.height_error, hint, least=0, advanced=True
    )
    label = tr("Error of the predicted loss (dB)")
    hint = tr("Its standard deviation, for a link budget. If empty, the model's own.")
    add_number(algorithm, "SHADOWING", label, None, hint, least=0, optional=True, advanced=True)


def read_link_model(algorithm: Any, parameters: dict[str, Any], context: Any) -> LinkModel:
    # QGIS reads a number that was left empty as 0, which is a fine power or gain.
    given = [name for name in _NUMBERS if is_given(parameters, name.upper())]
    numbers = {
        name: algorithm.parameterAsDouble(parameters, name.upper(), context) for name in given
    }
    return LinkModel(
        link_model=algorithm.parameterAsEnum(parameters, "LINK_MODEL", context),
        radio=algorithm.parameterAsEnum(parameters, "RADIO", context),
        surroundings=algorithm.parameterAsEnum(parameters, "SURROUNDINGS", context),
        calibration=algorithm.parameterAsFile(parameters, "CALIBRATION", context) or None,
        **numbers,
    )
