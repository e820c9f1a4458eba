"""What a choice of technology means for a plan, in plain words."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..support.translation import tr
from ..support.warnings import Minor
from ..support.wording import number
from .airtime import LoRa
from .capacity import Capacities, Capacity, Limit
from .deployment import Deployment
from .energy import RELAY_WRAPPING
from .profile import Access, Region, Technology

_SHELF_LIFE = 30  # years; no cell keeps its charge for longer


def share(value: float) -> str:
    """Three digits, so that 1.02 % is not shown as the 1 % that it passes."""
    digits = max(2 - math.floor(math.log10(100 * value)), 0) if value > 0 else 0
    return f"{number(100 * value, digits)} %"


def duration(years: float) -> str:
    """Rounded down, so that it never promises more than was found."""
    days = years * 365.25
    if years > _SHELF_LIFE:
        return tr("over {count} years").format(count=_SHELF_LIFE)
    if years >= 2:
        return tr("{count} years").format(count=number(math.floor(10 * years + 1e-9) / 10))
    if days >= 2:
        return tr("{count} days").format(count=math.floor(days + 1e-9))
    return tr("{count} hours").format(count=number(math.floor(240 * days + 1e-9) / 10))


def explanations(deployment: Deployment, capacities: Capacities) -> Iterator[str]:
    band, technology = deployment.band, deployment.technology
    yield tr(
        "{choice}: {frequency} MHz, {modem}, {power} dBm, a sensitivity of {sensitivity} dBm and "
        "a hop limit of {hops}. A packet of {bytes} bytes is on the air for {airtime} ms."
    ).format(
        choice=deployment.label,
        frequency=number(band.frequency.value, 3),
        modem=deployment.modem,
        power=number(band.tx_power.value),
        sensitivity=number(deployment.sensitivity(deployment.modem)),
        hops=deployment.max_hops,
        bytes=deployment.payload_bytes,
        airtime=number(deployment.airtime, 3),
    )
    if technology is Technology.MESHTASTIC:
        yield tr("Meshtastic's own hop limit counts repeats: its usual 3 is MAX_HOPS 4, 7 is 8.")
    if deployment.profile.neighbours:
        yield tr("The rule of three counts neighbours, not routes: it is MIN_NEIGHBOURS 3.")
    if technology is Technology.MESHCORE and deployment.region is Region.EUROPE:
        yield tr("MeshCore's default duty cycle is 50 %; Meshtastic keeps to 10 % in this band.")
    yield from _loads(deployment, capacities)
    yield from _batteries(deployment, capacities)
    yield tr("Powers and duty cycles are the makers' defaults, not legal advice.")


def _loads(deployment: Deployment, capacities: Capacities) -> Iterator[str]:
    if deployment.profile.access is Access.FLOODING:
        yield tr(
            "Every relay repeats what it hears, so routes have no load and there are no "
            "capacities. 'Check the technology's rules' gives the channel's use at each node."
        )
        return
    if deployment.profile.access is Access.ALOHA:
        yield tr("Sensors talk straight to a gateway, so nothing forwards and relays carry none.")
        return
    for text, capacity in (
        (tr("Other sensors that a sensor can carry: {most}, {why}."), capacities.sensor),
        (tr("Sensors that a relay can carry: {most}, {why}."), capacities.relay),
        (tr("Sensors that a gateway can take: {most}, {why}."), capacities.base),
    ):
        if capacity.most is not None:
            yield text.format(most=capacity.most, why=_reason(deployment, capacity))
    if capacities.relay.limit is Limit.CHILDREN:
        yield tr(
            "A capacity counts all the sensors behind a relay, not only its own children. "
            "Without RELAY_CAPACITY a plan may be cheaper and still keep the rules."
        )


def _reason(deployment: Deployment, capacity: Capacity) -> str:
    return {
        Limit.PROTOCOL: tr("set by the protocol or its makers"),
        Limit.CHILDREN: tr("set by its table of children"),
        Limit.DUTY_CYCLE: tr("set by the duty cycle of {duty}"),
        Limit.BATTERY: tr("set by its battery"),
        Limit.TIME: tr("set by the time that each packet takes"),
    }[capacity.limit].format(duty=share(deployment.band.duty_cycle.value))


def _batteries(deployment: Deployment, capacities: Capacities) -> Iterator[str]:
    time, battery = capacities.time, deployment.sensor_battery
    if battery is not None:
        alone = time.use(time.relayed, 0, routes=capacities.sensors_forward)
        text = tr("A sensor that carries no other lasts {life}, counting its radio alone.")
        yield text.format(life=duration(time.life(alone, battery)))
    if capacities.sensors_sleep:
        routing = time.life(time.use(time.own, 1, routes=True), battery)
        yield tr(
            "A sensor that forwards must always listen, which empties its battery in {life}. So "
            "sensors are end devices that sleep and forward nothing: set them up that way."
        ).format(life=duration(routing))
    if deployment.relay_battery is not None and time.idle < 1:
        idle = time.life(time.use(None, 0, routes=True), deployment.relay_battery)
        text = tr("A relay listens only {share} of the time, so an idle one lasts {life}.")
        yield text.format(share=share(time.idle), life=duration(idle))


def warnings(deployment: Deployment, capacities: Capacities) -> Iterator[str]:
    """What no choice of sites can mend."""
    yield from packet_warnings(deployment)
    time, wanted = capacities.time, duration(deployment.lifetime)
    alone = time.use(time.relayed, 0, routes=capacities.sensors_forward)
    limits = capacities.exceeded(alone, deployment.sensor_battery)
    if Limit.DUTY_CYCLE in limits or Limit.TIME in limits:
        allowed = deployment.band.duty_cycle.value
        least = deployment.report_interval * max(alone.duty / allowed, alone.busy)
        yield tr(
            "A sensor's own packets take {duty} of the time, where the duty cycle is {allowed}. "
            "Raise REPORT_INTERVAL to {least} s, or send shorter or faster packets."
        ).format(
            duty=share(alone.duty if Limit.DUTY_CYCLE in limits else alone.busy),
            allowed=share(allowed),
            least=number(math.ceil(least * 100) / 100),
        )
    if Limit.BATTERY in limits:
        if deployment.band.wake_up:
            text = tr("A sensor that must wake a relay lasts {life}, short of {wanted}.")
        else:
            text = tr("A sensor lasts {life} on its own packets alone, short of {wanted}.")
        life = duration(time.life(alone, deployment.sensor_battery))
        remedy = tr("Raise SENSOR_BATTERY or REPORT_INTERVAL, or lower LIFETIME.")
        yield f"{text.format(life=life, wanted=wanted)} {remedy}"
    if capacities.relay.most == 0 and capacities.relay.limit is not Limit.PROTOCOL:
        yield _useless_relays(deployment, capacities)


def _useless_relays(deployment: Deployment, capacities: Capacities) -> str:
    time = capacities.time
    if capacities.relay.limit is not Limit.BATTERY:
        return tr(
            "RELAY_CAPACITY is 0, {why}: one sensor's packets are too many for a relay. Raise "
            "REPORT_INTERVAL, or send shorter or faster packets."
        ).format(why=_reason(deployment, capacities.relay))
    if time.idle == 1:
        text = tr(
            "A {technology} relay must always listen, which empties its battery in {life}, short "
            "of {wanted}. So RELAY_CAPACITY is 0. Give relays mains or solar power and leave "
            "RELAY_BATTERY empty, or choose WirelessHART or LoRaWAN with relays, which sleep."
        )
    else:
        text = tr(
            "With one sensor to carry, a relay's battery lasts {life}, short of {wanted}. So "
            "RELAY_CAPACITY is 0. Raise RELAY_BATTERY or REPORT_INTERVAL, or lower LIFETIME."
        )
    life = time.life(time.use(None, 1, routes=True), deployment.relay_battery)
    wanted = duration(deployment.lifetime)
    return text.format(technology=deployment.technology.label, life=duration(life), wanted=wanted)


def packet_warnings(deployment: Deployment) -> Iterator[str]:
    """Doubts about the packet itself, which hold for any layout."""
    modem, header = deployment.modem, deployment.profile.header.value
    if deployment.payload_bytes < header:
        yield tr(
            "PAYLOAD_BYTES is {bytes}, but the headers of {technology} alone take about {header}. "
            "Add them to the length of your data."
        ).format(
            bytes=deployment.payload_bytes, technology=deployment.technology.label, header=header
        )
    if deployment.band.second_window and isinstance(modem, LoRa) and modem.coding_rate != 5:
        yield Minor(tr("LoRaWAN devices send with CODING_RATE 5, unless they were altered."))
    if not (wake_up := deployment.band.wake_up):
        return
    if deployment.payload_bytes + RELAY_WRAPPING > deployment.longest_packet:
        yield tr(
            "A relay adds {more} bytes to a packet, which passes the {most} allowed at {modem}. "
            "Shorten the packets, or see that relays reach their gateway at a faster rate."
        ).format(more=RELAY_WRAPPING, most=deployment.longest_packet, modem=modem)
    if (deaf := deployment.sensitivity(wake_up.value) - deployment.sensitivity(modem)) > 0:
        yield tr(
            "A relay is woken at {channel} by default, which needs {deaf} dB more than the "
            "packets. Keep that much more FADE_MARGIN on the links from sensors to relays."
        ).format(channel=wake_up.value, deaf=number(deaf))
