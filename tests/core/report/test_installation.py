"""The installation order, and what the KMZ and the report say of it."""

import io
import math
import re
import zipfile
from html import unescape
from xml.etree import ElementTree

import geopandas
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import Point

from relayplan import core
from relayplan.core import Design, LinkModel, Links, Network, Nodes, Role

KML = {"": "http://www.opengis.net/kml/2.2"}
NAME = "=<img src=x> ]]> & $[name] \x07 中"
MODEL = LinkModel(link_model=1, path_loss_exponent=2, tx_power=3, antenna_gain=2, fade_margin=24)


@pytest.fixture(scope="module")
def site():
    """Grid north is 2.6° east of true north here. The relay is east of the base."""

    def layer(*places, name):
        points = [Point(666_000 + x, 6_670_000 + y) for x, y in places]
        return geopandas.GeoDataFrame({"name": name}, geometry=points, crs="EPSG:32635")

    sensors = layer((100, 100), (9000, 0), name=[NAME, "Far"])
    return core.build_site(sensors, layer((0, 0), name=["Hall"]), layer((100, 0), name=["Pole"]))


@pytest.fixture(scope="module")
def plan(site):
    return core.place_relays(core.build_links(site, MODEL))


def folders_of(kmz):
    archive = zipfile.ZipFile(io.BytesIO(kmz))
    assert archive.namelist()[0] == "doc.kml"
    document = ElementTree.fromstring(archive.read("doc.kml"))
    assert {each.text for each in document.iterfind(".//href", KML)} == {*archive.namelist()[1:]}
    styles = {f"#{each.get('id')}" for each in document.iterfind(".//Style", KML)}
    assert {each.text for each in document.iterfind(".//styleUrl", KML)} == styles
    return {
        folder.findtext("name", "", KML): folder.findall("Placemark", KML)
        for folder in document.iterfind(".//Folder", KML)
    }


def test_each_node_says_what_to_mount_and_where_its_neighbours_are(plan):
    folders = folders_of(core.plan_kmz(plan, MODEL))
    counts = {name: len(marks) for name, marks in folders.items()}
    nodes = dict.fromkeys(["Base stations", "New relays", "Sensors", "Unserved sensors"], 1)
    assert counts == {**nodes, "Links": 2}
    (relay,) = folders["New relays"]
    text = relay.findtext("description", "", KML)
    level = round(3 + 2 * 2 - 20 * math.log10(4 * math.pi * 100 * 2440 / 299.79))
    assert "New relay, antenna 5 m above the ground" in text
    assert f"To Hall: bearing 273°, 100 m, expect {level} dBm" in text
    assert "set up later: bearing 3°, 100 m" in text
    assert set(re.findall("<.*?>", text)) == {"<br/>"} and "$[" not in text
    assert NAME.replace("\x07", " ") in unescape(text)
    place = [*map(float, relay.findtext(".//coordinates", "", KML).split(","))]
    expected = geopandas.GeoSeries([Point(666_100, 6_670_000)], crs=32635).to_crs(4326)[0]
    assert place == pytest.approx([expected.x, expected.y], abs=1e-7)


def test_line_of_sight_promises_no_level(site):
    model = LinkModel(range=120)
    plan = core.place_relays(core.build_links(site, model))
    order = core.plan_installation(plan, model)
    assert order.expected.isna().all() and order.at_best.round().tolist() == [-80, -80]
    assert core.plan_installation(plan).at_best.isna().all()


def test_a_plan_without_a_crs_has_no_kmz():
    nodes = Nodes.of([Role.BASE, Role.SENSOR], xy=[(0, 0), (-5, 5)])
    plan = core.place_relays(Network(nodes, Links.of([(0, 1)])))
    assert core.plan_installation(plan).bearing.tolist() == [135]
    with pytest.raises(core.RelayPlanError, match="KMZ needs longitude and latitude"):
        core.plan_kmz(plan)


def test_the_report_leads_with_the_decision_and_its_form_is_a_survey(plan, site):
    page = core.plan_report(plan, {}, site, MODEL, credits=["© <Someone>"])
    marks = ["Relays to buy", "Least chance", "Buy 1 relay", "<img", "The weakest links"]
    places = [page.index(each) for each in [*marks, "Installation order", "© &lt;Someone&gt;"]]
    assert places == sorted(places) and "size: A4" in page and "<img src=x" not in page
    form = page.partition('class="rows form"')[2].partition("</table>")[0]
    header, *rows = (
        [unescape(cell) for cell in re.findall("<t[hd](?: [^>]*)?>(.*?)</t", row)]
        for row in form.split("<tr>")[1:]
    )
    survey = pandas.DataFrame(rows, columns=header).assign(pdr=["100 %", "0"], rssi=["-75", ""])
    result = core.apply_survey(plan.network, core.read_survey(survey, site.nodes))
    assert (result.confirmed, result.removed, result.added) == (1, 1, 0)


@settings(max_examples=30)
@given(st.randoms(use_true_random=False), st.integers(1, 2))
def test_every_node_can_reach_a_base_when_its_turn_comes(random, route_count):
    roles = [Role.BASE, *random.choices([*Role][:4], [1, 5, 5, 1], k=11), Role.SENSOR]
    forwards = [role != Role.SENSOR or random.random() < 0.6 for role in roles]
    pairs = [(a, b) for a in range(13) for b in range(a) if random.random() < 0.25]
    pinned = [at for at, role in enumerate(roles) if role == Role.CANDIDATE][:1]
    network = Network(Nodes.of(roles, forwards=forwards), Links.of(pairs))
    plan = core.place_relays(network, Design(4, route_count, pinned=pinned, time_limit=0))
    order = core.plan_installation(plan)
    bases = {at for at, role in enumerate(roles) if role == Role.BASE}
    online = set(bases)
    for node, rows in order.groupby("from_node", sort=False):
        assert set(rows.to_node) <= online or node in pinned or set(rows.to_node) & set(pinned)
        if any(other in online and forwards[other] for other in rows.to_node):
            online.add(node)
    routes = [route for own in plan.routes.values() for route in own]
    assert {node for route in routes for node in route} <= online
    listed = [frozenset(pair) for pair in zip(order.from_node, order.to_node)]
    assert len(set(listed)) == len(listed) and order.step.is_monotonic_increasing
    assert {frozenset(step) for route in routes for step in zip(route, route[1:])} <= set(listed)
