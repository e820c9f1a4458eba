"""Each log tells of a gateway at 8° E, 47° N that hears a sender 1,112 m north of it."""

import json

import geopandas
import numpy as np
import pytest

from relayplan.core import LinkModel, calibrate
from relayplan.core.support.errors import InputError
from relayplan.tests.support.recorder import Recorder

LORA = LinkModel(link_model=2, radio=3)
NAN = np.nan


def points(name, latitude):
    place = geopandas.points_from_xy([8], [latitude])
    return geopandas.GeoDataFrame({"name": [name]}, geometry=place, crs=4326)


@pytest.fixture
def read(tmp_path):
    def read(text, **settings):
        (tmp_path / "log.txt").write_text(text, encoding="utf-8")
        read.progress = Recorder()
        given = {"bases": points("gw-1", 47), "sensors": points("Hill", 47.01), **settings}
        return calibrate(tmp_path / "log.txt", LORA, progress=read.progress, **given)

    return read


ANDROID = (
    '"date","time","from","sender name","sender lat","sender long","rx lat","rx long",'
    '"rx elevation","rx snr","distance(m)","hop limit","hop start","relay node","payload"\n'
    '"2026-05-01","14:03:22","27","Bo","47.01","8.0","47.0","8.0","512","-7","1112","3","3","d4","a"\n'
    '"2026-05-01","14:03:52","27","Bo","47.01","8.0","47.0","8.0","512","6","1112","1","3","a1","b"\n'
)
FIRMWARE = (
    "time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,"
    "hop limit,payload,rx rssi\n"
    '14:03:22,-158,Hill, top,47.010000,8.000000,47.000000,8.000000,512,-7.25,1111.9,0,"a "b""\n'
    '-118,14:03:52,-158,Hill,0.000000,0.000000,47.000000,8.000000,512,-8.00,0,0,"seq 13"\n'
    "-119,"
)
NODE_LIST = (
    "│ N │ User │ ID │ Hardware │ Latitude │ Longitude │ Altitude │ SNR │ Hops │\n"
    "│ 1 │ Bo │ !a1b2c3d4 │ RAK4631 │ 47.0100° │ 8.0000° │ 640m │ -7 dB │ 0 │\n"
    "│ 2 │ Al │ !a1b2c3d5 │ RAK4631 │ 47.0100° │ 8.0000° │ 640m │ 4 dB │ 2 │\n"
)
MAPPER = (
    'id,time,device_id,application_id,gateway_id,modulation,"spreading factor",bandwidth,snr,rssi,'
    "frequency,latitude,longitude,altitude\n"
    '1,"2022-02-01 14:03:22",node-1,app-1,gw-1,LORA,7,125000,-5,-115,868100000,47.01,8.0,640\n'
    "\nNumber of rows dumped: 1\n"
)
OLD_MAPPER = (
    "id, time, nodeaddr, appeui, gwaddr, datarate, snr, rssi, freq, lat, lon, alt, accuracy\n"
    "1, 14:03:22, node1, app1, gw-1, SF7BW125, 5.50, -100.00, 868.100, 47.01, 8.0, 640, null\n"
    "2, 14:04:22, node1, app1, gw-1, SF7BW125, null, -101.00, 868.100, 47.01, 8.0, null, null\n"
)
THINGS_STACK = {
    "end_device_ids": {"device_id": "node-1"},
    "uplink_message": {
        "decoded_payload": {"latitude": 47.01, "longitude": 8.0},
        "rx_metadata": [
            {"gateway_ids": {"gateway_id": "gw-1"}, "rssi": -115, "snr": -5},
            {
                "gateway_ids": {"gateway_id": "other"},
                "rssi": -110,
                "signal_rssi": -112,
                "snr": -3,
                "location": {"latitude": 47.02, "longitude": 8.0, "altitude": 512},
            },
        ],
    },
}
CHIRPSTACK = {
    "deviceInfo": {"deviceName": "Hill"},
    "rxInfo": [{"gatewayId": "aa", "rssi": -115, "location": {"latitude": 47, "longitude": 8}}],
    "txInfo": {"frequency": 868100000},
}
# The text, the fixed end, the losses from 14 dBm, and words of each warning.
LOGS = {
    "places": ("from_lon,from_lat,to_lon,to_lat,loss\n8,47.01,8,47,120\n", "", [120], []),
    "names": ("from;to;rssi;loss\nhill;GW-1;-99,5;\nHill;gw-1;;120\n", "", [113.5, 120], []),
    "pairs": ("from_node,to_node,chance,pdr,rssi\n0,1,0.9,1,-99\n1,0,0.9,,\n", "", [113, NAN], []),
    "a drive": ("lat,lon,rssi\n47.01,8,-100\n0,0,-90\n", "gw-1", [114, NAN], ["(rows 3)"]),
    "units and averages": (
        "at,lat,lon,rssi\n,°N,°E,[dBm]\n1,47.01,8,-100\n2,46.99,8,-104\nAverage,47,8,-102\n",
        "gw-1",
        [114, 118],
        ["Row 5"],
    ),
    "Android": (ANDROID, "", [135, NAN], ["-114 dBm", "left out: 1 of 2"]),
    "firmware": (FIRMWARE, "", [132, 133], []),
    "node list": (NODE_LIST, "gw-1", [135, NAN], ["-114 dBm", "left out: 1 of 2"]),
    "old line ends": (NODE_LIST.replace("\n", "\r"), "gw-1", [135, NAN], ["-114 dBm", "1 of 2"]),
    "TTN Mapper": (MAPPER, "", [134], []),
    "old TTN Mapper": (OLD_MAPPER, "", [114, 115], []),
    "The Things Stack": (json.dumps({"result": THINGS_STACK}), "", [134, 126], []),
    "ChirpStack": (f"{json.dumps(CHIRPSTACK)}\n" * 2, "", [129, 129], []),
}


@pytest.mark.parametrize("form", LOGS)
def test_a_log_gives_its_losses(read, form):
    text, fixed_end, losses, words = LOGS[form]
    result = read(text, fixed_end=fixed_end)
    assert result.measured == pytest.approx(losses, abs=0.05, nan_ok=True)
    assert result.length[np.isfinite(losses)] == pytest.approx(1112, abs=1)
    warnings = [each for each in read.progress.warnings if "near the radio's" not in each]
    assert len(warnings) == len(words), warnings
    assert all(word in warning for word, warning in zip(words, warnings))


def test_each_end_has_its_own_gain_and_the_sender_its_power(read):
    radios = {"base_gain": 6, "base_power": 27, "sensor_gain": -2}
    result = read("from,to,rssi\nHill,gw-1,-100\ngw-1,Hill,-87\n", **radios)
    assert result.measured == pytest.approx([118, 118])


def test_a_log_of_another_band_is_a_doubt(read):
    assert "logged at 915.2 MHz" in read(MAPPER.replace("8681", "9152")).warnings[0]


@pytest.mark.parametrize(
    ("text", "fixed_end", "message"),
    [
        ("", "", "is empty"),
        ("from,to,lqi\nHill,gw-1,90\n", "", "no column for levels.*from, to, lqi"),
        ("lat,lon,rssi\n47.01,8,-100\n", "", "no position for the receiver.*FIXED_END"),
        ("time,rssi,snr\n12:00,-100,3\n", "gw-1", "no position for the sender"),
        ("lat,lon,rssi\n47.01,8,-100\n", "Roof", "FIXED_END is 'Roof'.*gw-1"),
        (MAPPER.replace("gw-1", "gw-9"), "", "receiver.*It names: gw-9"),
        ("from,to,loss\nHill,gw-1,-90\n", "", "Row 2.*'-90'"),
        (json.dumps(CHIRPSTACK)[:-9], "", "line 1.*cut short"),
        ('{"links": [{"lqi": 96}]}', "", "no levels"),
    ],
)
def test_an_error_says_what_the_log_lacks(read, text, fixed_end, message):
    with pytest.raises(InputError, match=message):
        read(text, fixed_end=fixed_end)


@pytest.mark.parametrize(
    ("rssi", "words"), [(-140, "another radio took them"), (0, "RSSI of 0 is taken as no reading")]
)
def test_levels_that_this_radio_cannot_have_heard_are_doubted(read, rssi, words):
    for level, is_doubted in ((rssi, True), (-120, False)):
        read(f"lat,lon,rssi\n47.01,8,-100\n47.02,8,{level}\n", fixed_end="gw-1")
        assert any(words in each for each in read.progress.warnings) == is_doubted


def test_one_stray_fix_is_left_out_however_far_from_the_nodes(read):
    read("lat,lon,rssi\n47.01,8,-100\n8,47.02,-100\n47.02,8,-105\n", fixed_end="gw-1")
    assert any("no usable position: 1 (rows 3)" in each for each in read.progress.warnings)


def test_an_rssi_of_0_is_doubted_in_the_signals_column_too(read):
    read("lat,lon,signal_rssi\n47.01,8,-100\n47.02,8,0\n", fixed_end="gw-1")
    assert any("RSSI of 0 is taken as no reading: 1." in each for each in read.progress.warnings)


def test_swapped_coordinates_are_blamed_on_the_log(read):
    with pytest.raises(InputError, match=r"Row 2 .* latitude 8 and longitude 47.01.*swapped"):
        read("lat,lon,rssi\n8,47.01,-100\n8,47.02,-100\n", fixed_end="gw-1")
