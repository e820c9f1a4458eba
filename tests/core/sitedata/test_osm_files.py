"""hamlet.osm.pbf is `as_xml(hamlet(LON, LAT))`, packed by `osmium cat`."""

import bz2
import gzip
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import Point

from relayplan import core
from relayplan.core.sitedata.osm.overpass import elements_of_json
from relayplan.tests.support.osm import as_xml, hamlet, ring

LON, LAT = -3.2, -8.4
BOX = LON - 0.01, LAT - 0.005, LON + 0.01, LAT + 0.005
LAYERS = "obstacles", "vegetation", "candidates"
XML = as_xml(hamlet(LON, LAT)).encode()
PBF = Path(__file__).with_name("hamlet.osm.pbf").read_bytes()


@pytest.fixture
def read(tmp_path):
    def read(content, box=BOX):
        (tmp_path / "extract").write_bytes(content)
        return core.get_site_data(box, outputs=LAYERS, osm_file=tmp_path / "extract")

    return read


@pytest.mark.parametrize(
    "content", [PBF, bz2.compress(XML), gzip.compress(XML), b"\xef\xbb\xbf" + XML], ids=range(4)
)
def test_each_format_gives_the_same_layers(read, content):
    plain, other = read(XML), read(content)
    assert [len(getattr(other, name)) for name in LAYERS] == [6, 2, 46]
    assert all(getattr(plain, name).equals(getattr(other, name)) for name in LAYERS)
    assert not other.warnings


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PBF[:-20], "cut short"),
        (XML[:-200], "cut short"),
        (gzip.compress(XML)[:-30], "cut short"),
        (b"", "another format"),
        (b"<gpx/>", "another format"),
        (b'{"type": "FeatureCollection"}', "another format"),
        (b'<!DOCTYPE osm [<!ENTITY a "b">]><osm/>', "another format"),
        (XML.replace(b"</osm>", b"<remark> runtime error: x </remark></osm>"), "part of the data"),
        (b'{"elements": [], "remark": "runtime error: x"}', "part of the data"),
        (as_xml(hamlet(LON + 1, LAT)).encode(), "nothing in the extent"),
    ],
    ids=range(10),
)
def test_less_than_a_whole_extract_is_refused(read, content, words):
    with pytest.raises(core.RelayPlanError, match=f"OSM_FILE 'extract'.*{words}"):
        read(content)


def test_an_extract_that_ends_within_the_extent_says_so(read):
    bounds = f'<bounds minlon="{LON}" minlat="-9" maxlon="0" maxlat="0"/>'
    (warning,) = read(XML.replace(b'0.6">', b'0.6">' + bounds.encode())).warnings
    assert "only 50 %" in warning


def test_a_building_that_the_extract_cuts_still_blocks(read):
    elements = hamlet(LON, LAT)
    elements[0]["geometry"][2] = None
    for content in (as_xml(elements), json.dumps({"elements": elements})):
        data = read(content.encode())
        assert len(data.obstacles) == 6
        assert "way 1)" in data.warnings[0]


def test_what_an_editor_has_deleted_is_gone(read):
    assert len(read(XML.replace(b'<way id="1"', b'<way id="1" action="delete"')).obstacles) == 5


def test_xml_with_positions_in_place_of_nodes(read):
    points = "".join(
        '<nd lat="{lat}" lon="{lon}"/>'.format(**p) for p in ring(LON, LAT, 1e-3, 1e-3)
    )
    tags = '<tag k="type" v="multipolygon"/><tag k="building" v="yes"/>'
    member = f'<member type="way" ref="2" role="outer">{points}</member>'
    data = read(f'<osm><relation id="1">{member}{tags}</relation></osm>'.encode())
    assert data.obstacles.geometry[0].area == pytest.approx(1e-6)


@settings(max_examples=25)
@given(st.randoms(use_true_random=False))
def test_rings_join_in_any_order_and_direction_and_a_house_may_stand_in_its_courtyard(random):
    members = []
    for role, inset in (("outer", 0), ("inner", 1), ("outer", 2)):
        points, cut = ring(inset, inset, 5 - 2 * inset, 5 - 2 * inset), random.randint(1, 3)
        for part in (points[: cut + 1], points[cut:]):
            members.append(
                {"type": "way", "role": role, "geometry": part[:: random.choice([1, -1])]}
            )
    random.shuffle(members)
    relation = {"type": "relation", "id": 1, "members": members, "tags": {"type": "multipolygon"}}
    (element,) = elements_of_json(json.dumps({"elements": [relation]}).encode())
    shape, is_whole = element.area()
    assert is_whole and shape.area == 25 - 9 + 1 and shape.contains(Point(2.5, 2.5))
