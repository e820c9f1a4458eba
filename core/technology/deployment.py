"""A planner's choice of product, and what follows from it for one packet."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import cast

from ..support.errors import InputError
from ..support.ranges import require_positive, require_range
from ..support.translation import tr
from .airtime import FixedRate, LoRa
from .catalogue import PROFILES
from .profile import Access, Band, Currents, Profile, Region, Technology

LORA_SETTINGS = ("spreading_factor", "bandwidth", "coding_rate")
_AMOUNTS = ("sensor_battery", "relay_battery", "tx_current", "rx_current")


@dataclass(frozen=True)
class Deployment:
    """In kHz, bytes, seconds, mAh, years and mA.

    A battery left at None is mains power. Any other setting left at None is the technology's.
    `payload_bytes` includes the protocol's headers. `hop_limit` is Meshtastic's own setting,
    which counts repeats.
    """

    technology: Technology = Technology.ZIGBEE
    region: Region = Region.EUROPE
    spreading_factor: int | None = None
    bandwidth: float | None = None
    coding_rate: int | None = None
    payload_bytes: int = 50
    report_interval: float = 900.0
    sensor_battery: float | None = None
    relay_battery: float | None = None
    lifetime: float = 5.0
    tx_current: float | None = None
    rx_current: float | None = None
    sleep_current: float | None = None
    hop_limit: int | None = None

    def __post_init__(self) -> None:
        for name, options in (("technology", Technology), ("region", Region)):
            if (value := getattr(self, name)) not in list(options):
                listed = ", ".join(f"{each.value} {each.label}" for each in options)
                raise _refusal(name, value, tr("Choose among {options}.").format(options=listed))
            object.__setattr__(self, name, options(value))
        require_range(self, "payload_bytes", 1, whole=True)
        for name in ("report_interval", "lifetime", *_AMOUNTS, "sleep_current"):
            if getattr(self, name) is not None or name in ("report_interval", "lifetime"):
                require_range(self, name, 0, 1e12)
        for name in ("report_interval", *_AMOUNTS):
            if getattr(self, name) is not None:
                require_positive(**{name.upper(): getattr(self, name)})
        self._require_modem()
        self._require_traffic()
        self._require_hop_limit()

    @property
    def profile(self) -> Profile:
        return PROFILES[self.technology]

    @property
    def band(self) -> Band:
        return self.profile.bands[self.region]

    @property
    def label(self) -> str:
        return f"{self.technology.label}, {self.region.label}"

    @property
    def is_plain_csma(self) -> bool:
        """Whether it is IEEE 802.15.4 CSMA/CA at 2.4 GHz, as the hop bound and simulation are."""
        return self.profile.access is Access.CSMA and self.band.frequency.value > 2000

    @property
    def modem(self) -> LoRa | FixedRate:
        usual = self.band.modem.value
        if not isinstance(usual, LoRa):
            return usual
        given = {name: getattr(self, name) for name in LORA_SETTINGS}
        modem = replace(usual, **{k: v for k, v in given.items() if v is not None})
        longer = self.profile.low_factor_preamble
        if longer and modem.spreading_factor <= 8:
            return replace(modem, preamble=longer.value)
        return modem

    @property
    def airtime(self) -> float:
        """Of one packet, in ms."""
        return self.modem.airtime(self.payload_bytes)

    @property
    def longest_packet(self) -> int:
        modem = self.modem
        if isinstance(modem, LoRa):
            return self.data_rates[modem.spreading_factor, modem.bandwidth]
        return cast(int, self.band.longest_packet.value)

    @property
    def data_rates(self) -> Mapping[tuple[int, float], int]:
        """The longest packet at each spreading factor and bandwidth; none unless it is LoRa."""
        longest = self.band.longest_packet.value
        return longest if isinstance(longest, Mapping) else {}

    def sensitivity(self, modem: LoRa | FixedRate) -> float:
        """In dBm. Twice the bandwidth lets in 3 dB more noise."""
        figure = self.profile.sensitivity.value
        if isinstance(modem, LoRa) and isinstance(figure, Mapping):
            return figure[modem.spreading_factor] + 3 * math.log2(modem.bandwidth / 125)
        return float(cast(float, figure))

    @property
    def currents(self) -> Currents:
        given = self.tx_current, self.rx_current, self.sleep_current
        usual = self.band.currents.value
        return Currents(*(theirs if own is None else own for own, theirs in zip(given, usual)))

    @property
    def max_hops(self) -> int:
        if self.hop_limit is not None:
            return self.hop_limit + 1
        fast = self.profile.fast_hops
        if fast and self.report_interval < fast.value[0]:
            return fast.value[1]
        return self.profile.max_hops.value

    @property
    def gateway_devices(self) -> int | None:
        """The makers' most sensors for one gateway, at this interval."""
        if not (steps := self.profile.gateway_devices):
            return None
        return max(most for least, most in steps.value.items() if least <= self.report_interval)

    def _require_modem(self) -> None:
        given = [name for name in LORA_SETTINGS if getattr(self, name) is not None]
        if given and not self.data_rates:
            lora = [each.label for each in Technology if Deployment(each).data_rates]
            raise InputError(
                tr("{setting} is {value}, but {technology} has no such setting.").format(
                    setting=given[0].upper(),
                    value=_shown(getattr(self, given[0])),
                    technology=self.technology.label,
                ),
                tr("Leave it empty, or choose a technology that uses LoRa: {options}.").format(
                    options=", ".join(lora)
                ),
            )
        if self.coding_rate is not None:
            if self.coding_rate not in (5, 6, 7, 8):
                remedy = tr("Give 5, 6, 7 or 8, for the rates 4/5 to 4/8.")
                raise _refusal("coding_rate", self.coding_rate, remedy)
            require_range(self, "coding_rate", 5, 8, whole=True)
        if isinstance(usual := self.band.modem.value, LoRa):
            factor = (
                usual.spreading_factor if self.spreading_factor is None else self.spreading_factor
            )
            width = usual.bandwidth if self.bandwidth is None else self.bandwidth
            if (factor, width) not in self.data_rates:
                raise InputError(
                    tr(
                        "{choice} has no SPREADING_FACTOR {factor} at BANDWIDTH {width} kHz."
                    ).format(choice=self.label, factor=_shown(factor), width=_shown(width)),
                    tr("Choose among {options}.").format(options=_listed(self.data_rates)),
                )
        if self.spreading_factor is not None:
            require_range(self, "spreading_factor", 7, 12, whole=True)

    def _require_hop_limit(self) -> None:
        if self.hop_limit is None:
            return
        if not (most := self.profile.most_repeats):
            remedy = tr("Only Meshtastic has this setting. Leave it empty.")
            raise _refusal("hop_limit", self.hop_limit, remedy)
        require_range(self, "hop_limit", 0, most.value, whole=True)

    def _require_traffic(self) -> None:
        if self.payload_bytes > self.longest_packet:
            remedy = tr("Give 1 to {most} bytes.").format(most=self.longest_packet)
            if able := [
                rate for rate, most in self.data_rates.items() if most >= self.payload_bytes
            ]:
                text = tr("Give 1 to {most} bytes, or choose among {options}.")
                remedy = text.format(most=self.longest_packet, options=_listed(able))
            raise InputError(
                tr("PAYLOAD_BYTES is {bytes}, more than {choice} sends at {modem}.").format(
                    bytes=self.payload_bytes, choice=self.label, modem=self.modem
                ),
                remedy,
            )
        steps = self.profile.gateway_devices
        if steps and self.report_interval < min(steps.value):
            remedy = tr("{technology} has updates every {options} s, or slower ones.").format(
                technology=self.technology.label, options=", ".join(map(_shown, steps.value))
            )
            raise _refusal("report_interval", self.report_interval, remedy)


def _listed(rates: Iterable[tuple[int, float]]) -> str:
    factors: dict[float, list[str]] = {}
    for factor, width in sorted(rates, key=lambda rate: rate[::-1]):
        factors.setdefault(width, []).append(f"SF{factor}")
    return "; ".join(f"{', '.join(each)} ({width:g} kHz)" for width, each in factors.items())


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _refusal(name: str, value: object, remedy: str) -> InputError:
    problem = tr("{setting} is {value}.").format(setting=name.upper(), value=_shown(value))
    return InputError(problem, remedy)
