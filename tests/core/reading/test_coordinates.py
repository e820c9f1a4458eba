import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.core.reading.coordinates import LATITUDE, LONGITUDE, parse_degrees, parse_pair
from relayplan.core.reading.headings import coordinate_columns, is_height
from relayplan.core.support.errors import InputError

NOTATIONS = [
    "{sign}{degrees:.7f}",
    "{degrees:.7f}° {letter}",
    "{letter}{degrees:.7f}",
    "{d}°{m:02}'{s:05.2f}\"{letter}",
    "{d}º {m}’ {s:.2f}” {letter}",
    "{sign}{d}° {m}′ {s:.2f}″",
    "{letter} {d}° {minutes:.5f}'",
    "{d} {m} {s:.2f} {letter}",
    "{sign}{d}:{m}:{s:.2f}",
    "{d}-{m:02}-{s:05.2f}{letter}",
    "{d}d{m}m{s:.2f}s{letter}",
    "{d} deg {m}' {s:.2f}'' {letter}",
]


def written(hundredths, axis, notation, mark):
    """`hundredths` of a second."""
    d, rest = divmod(abs(hundredths), 360_000)
    letter = axis.value[hundredths < 0].upper()
    parts = {"d": d, "m": rest // 6000, "s": rest % 6000 / 100, "minutes": rest / 6000}
    sign = "-" if hundredths < 0 else ""
    text = notation.format(degrees=abs(hundredths) / 360_000, sign=sign, letter=letter, **parts)
    return text.replace(".", mark)


@given(
    st.integers(-180 * 360_000, 180 * 360_000),
    st.integers(-90 * 360_000, 90 * 360_000),
    st.sampled_from(NOTATIONS),
    st.sampled_from(".,"),
    st.sampled_from([", ", "; ", " ", " / "]),
)
def test_what_is_written_reads_back(x, y, notation, mark, between):
    lon, lat = written(x, LONGITUDE, notation, mark), written(y, LATITUDE, notation, mark)
    place = pytest.approx((x / 360_000, y / 360_000), abs=1e-6)
    assert (parse_degrees(lon, LONGITUDE), parse_degrees(lat, LATITUDE)) == place
    assert parse_pair(lat + between + lon) == place
    assert parse_pair(lon + between + lat, LATITUDE if "letter" in notation else LONGITUDE) == place


@pytest.mark.parametrize(
    "text",
    ["49°61'", "49.5°30'", "9.1 E", "-49 N", "N49S", "49.653.500", "inf", "#REF!", "49 390", "1_0"],
)
def test_what_is_no_latitude_is_refused(text):
    with pytest.raises(InputError, match="cannot be read as a latitude"):
        parse_degrees(text, LATITUDE)


@pytest.mark.parametrize("text", ["49,65", "49,65,9", "49.6,9.0,120", "49.6,9,5", "49N 9N", "Barn"])
def test_an_unclear_pair_is_refused(text):
    with pytest.raises(InputError):
        parse_pair(text)


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("name,Latitude (°N),Longitude [deg]", [(2, 1)]),
        ("GPSLatitude,GPSLongitude", [(1, 0)]),
        ("x,y,lon,lat", [(2, 3)]),
        ("old lat,old lon,lat,lon", [(3, 2)]),
        ("tx_lat,tx_lon,rx_lat,rx_lon", [(1, 0), (3, 2)]),
        ("POINT_X,POINT_Y", [(0, 1)]),
        ("long name,latency", []),
    ],
)
def test_columns_of_coordinates(header, columns):
    assert [each[:2] for each in coordinate_columns(header.split(","))] == columns


def test_fields_of_heights():
    assert all(map(is_height, ["HEIGHT", "Mast height (m)", "antennaHeight", "Höhe", "height_agl"]))
    assert not any(
        map(is_height, ["min_height", "roof:height", "ele", "height_asl", "weight", "m"])
    )
