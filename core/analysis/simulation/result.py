"""What a simulation found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...network.network import Network
from ...network.nodes import Role
from ...network.table import Shapes, Table, null_if_negative
from ...support.arrays import Floats, Ints
from .estimates import Estimate, means, shares
from .radios import Run
from .traffic import Fate, Traffic


@dataclass(frozen=True, eq=False)
class Simulation:
    """Arrays have an entry for each of `routes`, which are rows of nodes. Delays are in ms.

    `sent` and `fates` (a column for each `Fate`) count over all runs. `delivery` is the share of
    the packets whose fate is known. `mean_delivery` and `mean_delay` are means over the sensors.
    """

    network: Network
    routes: Sequence[Sequence[int]]
    traffic: Traffic
    sent: Ints
    fates: Ints
    delivery: Estimate
    mean_delivery: Estimate
    delay: Estimate
    mean_delay: Estimate
    delay_99: Floats

    @classmethod
    def of(
        cls, network: Network, routes: Sequence[Sequence[int]], traffic: Traffic, runs: list[Run]
    ) -> Simulation:
        sent, fates = np.array([run.sent for run in runs]), np.array([run.fates for run in runs])
        delivered = fates[:, :, Fate.DELIVERED]
        waited = np.array([[own.sum() for own in run.delays] for run in runs])
        pooled = map(np.concatenate, zip(*(run.delays for run in runs)))
        late = [np.quantile(own, 0.99, method="higher") if len(own) else np.nan for own in pooled]
        return cls(
            network,
            routes,
            traffic,
            sent.sum(axis=0),
            fates.sum(axis=0),
            *shares(delivered, sent - fates[:, :, Fate.QUEUED]),
            *means(waited, delivered),
            np.array(late),
        )

    @property
    def sensors(self) -> Ints:
        return np.array([route[0] for route in self.routes], dtype=np.int64)

    @property
    def hops(self) -> Ints:
        return np.array([len(route) - 1 for route in self.routes], dtype=np.int64)

    @property
    def unrouted(self) -> Ints:
        """The sensors without a route, which send nothing and count in no mean."""
        return np.setdiff1d(np.flatnonzero(self.network.nodes.having(Role.SENSOR)), self.sensors)

    @property
    def min_delivery(self) -> float:
        return float(np.fmin.reduce(self.delivery.value))

    def table(self) -> Table:
        """A row for each sensor, with or without a route."""
        nodes = self.network.nodes
        rows = np.flatnonzero(nodes.having(Role.SENSOR))
        routed = np.searchsorted(rows, self.sensors)

        def column(values: Any, absent: float) -> Any:
            filled = np.full(len(rows), absent, dtype=values.dtype)
            filled[routed] = values
            return filled

        figures = {
            "delivery": self.delivery.value,
            "delay": self.delay.value,
            "delay_99": self.delay_99,
            "deliv_low": self.delivery.low,
            "deliv_high": self.delivery.high,
            "delay_low": self.delay.low,
            "delay_high": self.delay.high,
        }
        columns = {
            "sensor": nodes.id[rows],
            "name": nodes.name[rows],
            "hops": null_if_negative(column(self.hops, -1)),
            "sent": column(self.sent, 0),
            **{name: column(values, np.nan) for name, values in figures.items()},
            **{fate.name.lower(): column(self.fates[:, fate], 0) for fate in Fate},
        }
        return Table(columns, Shapes.points(nodes.xy[rows], nodes.crs))
