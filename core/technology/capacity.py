"""The most sensors that a node can carry, and what sets that number."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from .deployment import Deployment
from .energy import RadioTime, Use
from .profile import Access
from .sources import Fact

_NO_LIMIT = 1 << 15  # more sensors than any one node of a real network carries
_ROUNDING = 1 + 1e-12


class Limit(Enum):
    PROTOCOL = auto()
    CHILDREN = auto()
    DUTY_CYCLE = auto()
    BATTERY = auto()
    TIME = auto()
    NONE = auto()


class Capacity(NamedTuple):
    """`most` is None for no limit."""

    most: int | None
    limit: Limit


class Capacities:
    def __init__(self, deployment: Deployment) -> None:
        self._deployment = deployment
        self.time = time = RadioTime(deployment)
        profile = deployment.profile
        self.sensor = self._least(
            {} if profile.sensors_forward.value else {Limit.PROTOCOL: 0},
            lambda load: time.use(time.own, load, routes=True),
            deployment.sensor_battery,
        )
        # Where routers always listen, a sensor whose battery cannot afford that sleeps instead.
        self.sensors_sleep = time.idle == 1 and self.sensor == (0, Limit.BATTERY)
        self.sensors_forward = profile.sensors_forward.value and not self.sensors_sleep
        table = profile.relay_devices.value if profile.relay_devices else None
        self.relay = self._least(
            {
                Limit.PROTOCOL: 0 if profile.access is Access.ALOHA else table,
                Limit.CHILDREN: self._children(profile.children),
            },
            lambda load: time.use(None, load, routes=True),
            deployment.relay_battery,
        )
        tables = {
            Limit.PROTOCOL: deployment.gateway_devices,
            Limit.CHILDREN: self._children(profile.gateway_children),
        }
        self.base = self._least(tables, time.base_use, None)

    def exceeded(self, use: Use, battery: float | None) -> list[Limit]:
        """The one test that both the capacities and the check of a layout rest on."""
        deployment = self._deployment
        allowed = deployment.band.duty_cycle.value
        passed = {
            Limit.BATTERY: self.time.life(use, battery) * _ROUNDING < deployment.lifetime,
            Limit.DUTY_CYCLE: allowed < 1 and use.duty > allowed * _ROUNDING,
            Limit.TIME: use.busy > _ROUNDING,
        }
        return [limit for limit, is_passed in passed.items() if is_passed]

    def _children(self, most: Fact[int] | None) -> int | None:
        """A capacity cannot tell a node's own children from the sensors behind them."""
        return None if self.sensors_forward or most is None else most.value

    def _least(
        self, tables: dict[Limit, int | None], use: Callable[[int], Use], battery: float | None
    ) -> Capacity:
        found = [Capacity(most, limit) for limit, most in tables.items() if most is not None]
        fits, too_many = 0, 1 if self.exceeded(use(0), battery) else _NO_LIMIT
        while too_many - fits > 1:
            load = (fits + too_many) // 2
            fits, too_many = (fits, load) if self.exceeded(use(load), battery) else (load, too_many)
        if limits := self.exceeded(use(0), battery) or self.exceeded(use(too_many), battery):
            found.append(Capacity(fits, limits[0]))
        return min(found, key=lambda each: each.most or 0, default=Capacity(None, Limit.NONE))
