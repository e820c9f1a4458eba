"""Each rule: who breaks it, by how much, and the remedy."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ...network.nodes import Nodes
from ...support.arrays import Bools, Ints
from ...support.translation import tr
from ...technology.advice import duration, share
from ...technology.capacity import Limit
from ...technology.deployment import Deployment
from ...technology.profile import Access
from .layout import BuiltLayout
from .radio_use import RadioUse


@dataclass(frozen=True, eq=False)
class Breach:
    """One rule, the rows of the nodes that break it, and in `findings` what was found at each."""

    rule: str
    rows: Ints
    findings: list[str]
    remedy: str


class Rules:
    def __init__(
        self, nodes: Nodes, layout: BuiltLayout, use: RadioUse, deployment: Deployment
    ) -> None:
        self._nodes, self._layout, self._use = nodes, layout, use
        self._deployment, self._profile = deployment, deployment.profile

    def apply(self) -> list[Breach]:
        """Every rule that the technology has; one that is kept has no rows."""
        groups = self._routes, self._tables, self._mesh, self._airtime, self._batteries
        return [breach for group in groups for breach in group()]

    def _routes(self) -> Iterator[Breach]:
        layout, most = self._layout, self._deployment.max_hops
        remedy = tr("Plan again with MAX_HOPS {most}, or add a gateway nearer to them.")
        if self._profile.most_repeats:
            remedy += " " + tr("Or raise the devices' hop limit, and HOP_LIMIT with it.")
        yield _breach(
            tr("Hop limit of {most}").format(most=most),
            layout.hops > most,
            lambda row: tr("{count} hops").format(count=layout.hops[row]),
            remedy.format(most=most),
        )
        unable = layout.is_sensor & (not self._profile.sensors_forward.value)
        unable |= layout.is_relay & (self._profile.access is Access.ALOHA)
        yield _breach(
            tr("Only routers and relays forward"),
            (unable | ~self._nodes.forwards) & ~layout.is_base & (layout.load > 0),
            lambda row: tr("cannot forward, yet carries {count}").format(count=layout.load[row]),
            tr("Plan again with the technology's SENSOR_FORWARDS and MAX_HOPS."),
        )

    def _tables(self) -> Iterator[Breach]:
        layout, profile = self._layout, self._profile

        def sensors(row: int) -> str:
            return tr("{count} sensors").format(count=layout.load[row])

        if (most := self._deployment.gateway_devices) is not None:
            yield _breach(
                tr("At most {most} devices for a gateway").format(most=most),
                layout.is_base & (layout.load > most),
                sensors,
                tr("Add a gateway, and plan again with BASE_CAPACITY {most}.").format(most=most),
            )
        if profile.relay_devices:
            most = profile.relay_devices.value
            yield _breach(
                tr("At most {most} devices for a relay").format(most=most),
                layout.is_relay & (layout.load > most),
                sensors,
                tr("Add a relay, or plan again with RELAY_CAPACITY {most}.").format(most=most),
            )
        children = layout.children(layout.is_sensor & ~self._use.routers)
        for table, parents, rule in (
            (profile.children, ~layout.is_base, tr("At most {most} children for a router")),
            (profile.gateway_children, layout.is_base, tr("At most {most} children for a gateway")),
        ):
            if table:
                yield _breach(
                    rule.format(most=table.value),
                    parents & (children > table.value),
                    lambda row: tr("{count} end devices").format(count=children[row]),
                    tr("Add a router beside it, or enlarge the table of children in its firmware."),
                )
        if profile.routers:
            routers = np.zeros(len(layout.load), dtype=np.int64)
            for base, members in layout.members.items():
                routers[base] = 1 + np.count_nonzero(layout.load[members])
            yield _breach(
                tr("At most {most} routers in a network").format(most=profile.routers.value),
                routers > profile.routers.value,
                lambda row: tr("{count} routers, itself included").format(count=routers[row]),
                tr("Split it into networks with a gateway each, or let fewer sensors forward."),
            )

    def _mesh(self) -> Iterator[Breach]:
        """WirelessHART's rules. A device is a sensor or a relay."""
        layout, profile = self._layout, self._profile
        if not (profile.neighbours and profile.near_gateway and profile.share_near_gateway):
            return
        least, neighbours = profile.neighbours.value, layout.neighbours(layout.built)
        yield _breach(
            tr("Rule of {least}: neighbours for each device").format(least=least),
            layout.built & ~layout.is_base & ~layout.unrouted & (neighbours < least),
            lambda row: tr("only {count}").format(count=neighbours[row]),
            tr("Add a relay in range, or plan again with MIN_NEIGHBOURS {least}.").format(
                least=least
            ),
        )
        near, devices = self._near_gateways()
        least, part = profile.near_gateway.value, profile.share_near_gateway.value

        def finding(row: int) -> str:
            return tr("only {count} of {all}").format(count=near[row], all=devices[row])

        yield _breach(
            tr("Rule of {least}: devices in the gateway's range").format(least=least),
            near < np.minimum(devices, least),
            finding,
            tr("Move or raise the gateway, or pin more relays in its range."),
        )
        yield _breach(
            tr("Rule of {part}: share of devices in the gateway's range").format(part=share(part)),
            (devices > least) & (near < part * devices),
            finding,
            tr("Move the gateway to the middle, add another, or pin more relays in its range."),
        )

    def _near_gateways(self) -> tuple[Ints, Ints]:
        """For each gateway in use, the devices of its network that it hears, and all of them."""
        layout = self._layout
        near, devices = np.zeros((2, len(layout.load)), dtype=np.int64)
        spare = layout.is_relay & (layout.load == 0)
        from_bases = layout.ends[layout.is_base[layout.ends[:, 0]]]
        for base, members in layout.members.items():
            heard = from_bases[from_bases[:, 0] == base, 1]
            spares = np.count_nonzero(spare[heard])
            near[base] = np.count_nonzero(np.isin(heard, members)) + spares
            devices[base] = len(members) + spares
        return near, devices

    def _airtime(self) -> Iterator[Breach]:
        use, allowed = self._use, self._deployment.band.duty_cycle.value
        floods = self._profile.access is Access.FLOODING
        remedy = tr("Raise REPORT_INTERVAL, or send shorter or faster packets.")
        if floods:
            remedy += " " + tr("Fewer relays and a lower hop limit help too.")
        elif self._deployment.max_hops > 1:
            remedy += " " + tr("If it carries others, plan again with the technology's capacities.")
        if allowed < 1:
            yield _breach(
                tr("Duty cycle of {allowed}").format(allowed=share(allowed)),
                use.exceeds[Limit.DUTY_CYCLE],
                lambda row: tr("sends {duty} of the time").format(duty=share(use.duty[row])),
                remedy,
            )
        yield _breach(
            tr("Time for every packet"),
            use.exceeds[Limit.TIME],
            lambda row: tr("needs {busy} of the time").format(busy=share(use.busy[row])),
            remedy,
        )
        if advised := self._profile.channel_use:
            yield _breach(
                tr("Channel use of {advised}, as advised").format(advised=share(advised.value)),
                use.channel > advised.value,
                lambda row: tr("in use {part} of the time").format(part=share(use.channel[row])),
                remedy,
            )

    def _batteries(self) -> Iterator[Breach]:
        use, on_battery = self._use, np.isfinite(self._use.life)
        wanted = duration(self._deployment.lifetime)
        for group, rule, remedy in (
            (
                on_battery & use.always_listens,
                tr("Battery life of {wanted}, for a router that always listens"),
                tr("Give it mains or solar power, or plan again so that it forwards nothing."),
            ),
            (
                on_battery & ~use.always_listens,
                tr("Battery life of {wanted}"),
                tr("Fit a larger battery, raise REPORT_INTERVAL, or give it fewer to carry."),
            ),
        ):
            if group.any():
                yield _breach(
                    rule.format(wanted=wanted),
                    group & use.exceeds[Limit.BATTERY],
                    lambda row: tr("lasts {life}").format(life=duration(use.life[row])),
                    remedy,
                )


def _breach(rule: str, broken: Bools, finding: Callable[[int], str], remedy: str) -> Breach:
    rows = np.flatnonzero(broken)
    return Breach(rule, rows, [finding(row) for row in rows.tolist()], remedy)
