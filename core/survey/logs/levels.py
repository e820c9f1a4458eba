"""What a log's rows measured, whichever of loss, RSSI and SNR they hold."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...reading.quantities import DECIBELS, Quantity
from ...support.arrays import Bools, Floats
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import Minor
from ...support.wording import number
from ..header import usual_columns
from ..sheet import Sheet

_THERMAL_NOISE, _NOISE_FIGURE = -174.0, 6.0  # dBm in a hertz, and dB
_BANDWIDTH, _MESHTASTIC_BANDWIDTH = 125e3, 250e3
_SATURATED, _MOST_SNR = 9.0, 15.0  # dB; a LoRa chip's SNR levels off between them
_HERTZ = Quantity("868100000, 868.1", dict.fromkeys(("hz", "khz", "mhz"), 1.0))


@dataclass(frozen=True, eq=False)
class Levels:
    """A row each. `loss` is in dB, and `level` and the sender's `power` in dBm; NaN if not given.

    A `saturated` level may really be higher. `frequency` is the log's own in MHz, or NaN.
    """

    loss: Floats
    level: Floats
    power: Floats
    saturated: Bools
    pdr: Floats
    frequency: float


def read_levels(sheet: Sheet, progress: Progress) -> Levels:
    """A relayed packet's row is left without a reading."""
    if not any(map(sheet.has, ("loss", "signal", "RSSI_FIELD", "snr"))):
        raise InputError(
            tr("{layer} has no column for levels: none for loss, RSSI or SNR.").format(
                layer=sheet.label
            ),
            tr("Call the column 'loss' or 'rssi', or set RSSI_FIELD to one of: {fields}.").format(
                fields=", ".join(map(str, sheet.header))
            ),
        )
    pdr, loss = sheet.delivery(progress), sheet.numbers("loss", DECIBELS)
    loss[pdr == 0] = np.nan
    sheet.refuse("loss", (loss <= 0) | (loss > 400), tr("Give dB, such as 110, or nothing."))
    level, saturated = np.full(len(pdr), np.nan), np.zeros(len(pdr), dtype=bool)
    if np.any(np.isnan(loss) & (pdr != 0)):
        level, saturated = _received(sheet, pdr, progress)
        level[np.isfinite(loss)] = np.nan
    power = sheet.numbers("power", DECIBELS)
    sheet.refuse("power", np.abs(power) > 60, tr("Give dBm: 25 mW is 14 dBm."))
    relayed = sheet.relayed(progress)
    loss[relayed] = level[relayed] = pdr[relayed] = np.nan
    if _is_meshtastic(sheet) and not (sheet.has("hops") or sheet.has("hop start")):
        _warn_of_hidden_relays(sheet, progress)
    frequency = _typical(sheet.numbers("frequency", _HERTZ))
    frequency /= 1e6 if frequency > 1e7 else 1e3 if frequency > 1e5 else 1
    return Levels(loss, level, power, saturated, pdr, frequency)


def _received(sheet: Sheet, pdr: Floats, progress: Progress) -> tuple[Floats, Bools]:
    snr = sheet.numbers("snr", DECIBELS)
    sheet.refuse("snr", np.abs(snr) > 150, tr("Give dB, such as -7.5, or nothing."))
    rssi, signal = (sheet.levels(column, pdr, progress) for column in ("RSSI_FIELD", "signal"))
    if np.isnan(rssi).all() and np.isnan(signal).all():
        return _from_snr(sheet, np.where(pdr == 0, np.nan, snr), progress)
    # Under the noise, a gateway's RSSI is that of the noise. Meshtastic's driver has seen to it.
    weak = (snr < 0) & np.isfinite(rssi) & np.isnan(signal)
    if weak.any() and not _is_meshtastic(sheet):
        rssi[weak] += snr[weak]
        text = tr(
            "Rows whose negative SNR was added to their RSSI, as a LoRa gateway's needs: {count}. "
            "If your logger has done that, call the column 'signal_rssi'."
        )
        progress.info(text.format(count=weak.sum()))
    return np.where(np.isnan(signal), rssi, signal), np.zeros(len(snr), dtype=bool)


def _from_snr(sheet: Sheet, snr: Floats, progress: Progress) -> tuple[Floats, Bools]:
    bandwidth = sheet.numbers("bandwidth", _HERTZ)
    usual = _MESHTASTIC_BANDWIDTH if _is_meshtastic(sheet) else _BANDWIDTH
    hertz = np.where(bandwidth > 0, bandwidth * np.where(bandwidth < 5000, 1000, 1), usual)
    noise = _THERMAL_NOISE + _NOISE_FIGURE + 10 * np.log10(hertz)
    if np.isfinite(snr).any():
        text = tr(
            "{layer} has SNR but no RSSI. Levels assume a noise floor of {noise} dBm: a bandwidth "
            "of {width} kHz, a noise figure of {figure} dB and no local noise. For another "
            "bandwidth, add a column 'bandwidth'."
        )
        width, floor = number(_typical(hertz) / 1000), number(_typical(noise), 0)
        progress.warn(
            text.format(layer=sheet.label, noise=floor, width=width, figure=number(_NOISE_FIGURE))
        )
    return noise + snr, (snr >= _SATURATED) & ~np.any(snr > _MOST_SNR)


def _is_meshtastic(sheet: Sheet) -> bool:
    return bool(usual_columns(sheet.header, ["hoplimit", "hwmodel", "hardware"]))


def _warn_of_hidden_relays(sheet: Sheet, progress: Progress) -> None:
    """A range test is sent with a hop limit of 0, and a relay lowers any other."""
    if sheet.find("hop limit", "hoplimit") and np.any(sheet.numbers("hop limit", DECIBELS) > 0):
        text = tr(
            "{layer} has no 'hop start', so it cannot show which packets were relayed. All are "
            "taken as direct; a relayed one makes its path look better than it is."
        )
        progress.warn(Minor(text.format(layer=sheet.label)))


def _typical(values: Floats) -> float:
    known = values[np.isfinite(values) & (values != 0)]
    return float(np.median(known)) if len(known) else np.nan
