"""What each built node's radio has to do, and how long its battery lasts."""

from __future__ import annotations

import numpy as np

from ...network.nodes import Nodes
from ...support.arrays import Floats
from ...support.progress import Progress
from ...technology.capacity import Capacities, Limit
from ...technology.deployment import Deployment
from ...technology.profile import Access
from .flooding import packets_heard, repeated_share
from .layout import BuiltLayout

GATEWAY_CHANNELS = 8
"""Of a usual LoRaWAN gateway."""


class RadioUse:
    """Arrays have a value for each node, and NaN where it does not apply.

    `routers` are the nodes that listen for others' packets. Where the mesh floods, `load` counts
    the sensors whose packets a node repeats. `channel` is the share of the time that a channel is
    in use at the node: in a flooding mesh, and at a LoRaWAN gateway.
    """

    def __init__(
        self, nodes: Nodes, layout: BuiltLayout, deployment: Deployment, progress: Progress
    ) -> None:
        capacities, access = Capacities(deployment), deployment.profile.access
        willing = nodes.forwards & (layout.is_relay | layout.is_sensor & capacities.sensors_forward)
        self.routers = ~layout.is_base & (willing | (layout.load > 0))
        self.load, carried = layout.load, layout.load.astype(float)
        if access is Access.FLOODING:
            heard = packets_heard(layout, self.routers, deployment.max_hops, progress)
            self.load = np.where(layout.is_base, layout.load, heard)
            carried = heard * repeated_share(layout, self.routers)
        self.duty, self.busy, self.life = np.full((3, len(nodes)), np.nan)
        self.exceeds = {limit: np.zeros(len(nodes), dtype=bool) for limit in Limit}
        time = capacities.time
        for row in np.flatnonzero(layout.built).tolist():
            load, routes = float(carried[row]), bool(self.routers[row])
            if layout.is_base[row]:
                use, battery = time.base_use(load), None
            elif layout.is_sensor[row]:
                own = time.relayed if layout.hops[row] > 1 else time.own
                use, battery = time.use(own, load, routes=routes), deployment.sensor_battery
            else:
                use, battery = time.use(None, load, routes=routes), deployment.relay_battery
            self.duty[row], self.busy[row] = use.duty, use.busy
            if battery is not None:
                self.life[row] = time.life(use, battery)
            for limit in capacities.exceeded(use, battery):
                self.exceeds[limit][row] = True
        self.always_listens = self.routers & (time.idle == 1)
        self.channel = self._channel(layout, deployment)

    def _channel(self, layout: BuiltLayout, deployment: Deployment) -> Floats:
        listeners, senders = layout.ends.T
        heard = np.bincount(listeners, self.duty[senders], len(self.duty))
        if deployment.profile.access is Access.FLOODING:
            return np.asarray(heard + self.duty)
        at_gateways = layout.is_base & (deployment.band.second_window is not None)
        return np.where(at_gateways, heard / GATEWAY_CHANNELS, np.nan)
