"""LoRaWAN uplinks as JSON, from The Things Stack, ChirpStack or TTN Mapper, as a table."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from ...reading.headings import coordinate_columns
from ...support.errors import InputError
from ...support.translation import tr

# A line may begin with an MQTT topic, or with the "data:" of an event stream.
_START = re.compile(r'\A\s*(?:[^\s,;{\["]+ +)?(?:\[\s*)?\{\s*"')
_NEXT = re.compile(r"[{\[]")
_DEEPEST = 4

Record = dict[str, Any]


def is_json(text: str) -> bool:
    return bool(_START.match(text))


def uplink_rows(text: str, label: str) -> list[list[Any]]:
    """A header, then a row for each gateway that heard each uplink."""
    records = [record for value in _values(text, label) for record in _records(value, _DEEPEST)]
    if not records:
        raise InputError(
            tr("{layer} holds no uplinks, and so no levels: no RSSI and no SNR.").format(
                layer=label
            ),
            tr(
                "Export uplinks from The Things Stack, ChirpStack or TTN Mapper. Link quality "
                "(LQI), as in a Zigbee map, is no level."
            ),
        )
    header = list({name: None for each in records for name in each if each[name] is not None})
    return [header, *([each.get(name) for name in header] for each in records)]


def _values(text: str, label: str) -> Iterator[Any]:
    decoder, at = json.JSONDecoder(), 0
    while start := _NEXT.search(text, at):
        try:
            value, at = decoder.raw_decode(text, start.start())
        except (ValueError, RecursionError):
            line = text.count("\n", 0, start.start()) + 1
            problem = tr("The JSON that begins in line {line} of {layer} is damaged or cut short.")
            raise InputError(
                problem.format(line=line, layer=label), tr("Take it out, or export the log again.")
            ) from None
        yield value


def _records(value: Any, depth: int) -> Iterator[Record]:
    """Uplinks may be wrapped in lists, and in objects such as `result` and `data`."""
    if isinstance(value, dict):
        if "uplink_message" in value:
            yield from _things_stack(value)
            return
        if "rxInfo" in value and "txInfo" in value:
            yield from _chirpstack(value)
            return
        if "rssi" in value or "snr" in value:
            yield {name: each for name, each in value.items() if not isinstance(each, (dict, list))}
            return
        value = list(value.values())
    for each in value if depth and isinstance(value, list) else ():
        yield from _records(each, depth - 1)


def _things_stack(message: Record) -> Iterator[Record]:
    uplink = message["uplink_message"]
    place = _place(_at(uplink, "decoded_payload")) or _place(_at(uplink, "locations"))
    for heard in _listed(_at(uplink, "rx_metadata")):
        forwarder = _at(heard, "packet_broker", "forwarder_gateway_id")
        yield {
            "device_id": _at(message, "end_device_ids", "device_id"),
            "device_eui": _at(message, "end_device_ids", "dev_eui"),
            "gateway_id": forwarder or _at(heard, "gateway_ids", "gateway_id"),
            "gateway_eui": _at(heard, "gateway_ids", "eui"),
            "signal_rssi": heard.get("signal_rssi"),
            "frequency": _at(uplink, "settings", "frequency"),
            "relayed": "relay" in heard,
            **_reception(heard, place),
        }


def _chirpstack(message: Record) -> Iterator[Record]:
    place = _place(message.get("object"))
    for heard in _listed(message["rxInfo"]):
        yield {
            "device_name": _at(message, "deviceInfo", "deviceName") or message.get("deviceName"),
            "device_eui": _at(message, "deviceInfo", "devEui") or message.get("devEUI"),
            "gateway_id": heard.get("gatewayId") or heard.get("gatewayID"),
            "gateway_name": heard.get("name") or _at(heard, "metadata", "gateway_name"),
            "frequency": _at(message, "txInfo", "frequency"),
            "relayed": bool(message.get("relayRxInfo")),
            **_reception(heard, place),
        }


def _reception(heard: Record, device: tuple[Any, ...]) -> Record:
    """Both servers leave out a value that is zero."""
    return {
        **dict(zip(("device_lon", "device_lat"), device)),
        **dict(zip(("gateway_lon", "gateway_lat"), _place(heard.get("location")))),
        "rssi": heard.get("rssi", heard.get("channel_rssi")),
        "snr": heard.get("snr", heard.get("loRaSNR", 0)),
    }


def _place(value: Any, depth: int = _DEEPEST) -> tuple[Any, ...]:
    """The first longitude and latitude in an object whose layout is the device maker's."""
    if not isinstance(value, dict) or not depth:
        return ()
    values = list(value.values())
    for columns in coordinate_columns(list(value)):
        if columns.in_degrees:
            return values[columns.x], values[columns.y]
    return next(filter(None, (_place(each, depth - 1) for each in values)), ())


def _listed(value: Any) -> list[Record]:
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def _at(value: Any, *names: str) -> Any:
    for name in names:
        value = value.get(name) if isinstance(value, dict) else None
    return value
