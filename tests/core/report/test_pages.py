import base64
import io
import subprocess
import sys
from dataclasses import replace
from html.parser import HTMLParser

import geopandas
import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread
from shapely.geometry import LineString, Point, box

from relayplan.core.analysis.audit.audit import audit_network
from relayplan.core.analysis.tradeoff import trade_off
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.radio.links import build_links
from relayplan.core.report.audit.report import audit_report
from relayplan.core.report.charts import GREEN, ORANGE, histogram
from relayplan.core.report.page import with_finding
from relayplan.core.report.plan.report import plan_report
from relayplan.core.report.tradeoff.report import tradeoff_report
from relayplan.core.site.build import build_site
from relayplan.tests.support.shared import ROOT

NAME = "<script>alert(1)</script> $\\x$ & {0} 中"
ROLES = [Role.BASE, Role.CANDIDATE, Role.SENSOR, Role.SENSOR]
XY = [(500_000 + 50 * step, 6_670_000) for step in range(4)]


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts, self.sources = set(), [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.texts.append(data)

    def map_shows(self, colour):
        pixels = imread(io.BytesIO(base64.b64decode(self.sources[0].partition(",")[2])))
        return (np.abs(pixels[: -len(pixels) // 8, :, :3] - to_rgb(colour)) < 0.01).all(2).any()


def pages(network):
    plan = place_relays(network)
    settings = {NAME: NAME}
    return [
        plan_report(plan, settings),
        audit_report(audit_network(network, plan.relays), settings),
        tradeoff_report(network, Design(3, 2), trade_off(network, Design(3, 2)), settings),
    ]


def test_pages_are_self_contained_and_keep_names_as_text():
    nodes = Nodes.of(ROLES, xy=XY, name=[NAME] * 4, height=[10, 6.5, 1, 1], crs="EPSG:32635")
    for html in pages(Network(nodes, Links.of([(0, 1), (1, 2)]))):
        page = Parsed(html)
        assert page.tags.isdisjoint({"script", "link", "iframe"})
        assert "http" not in " ".join(page.texts)
        assert page.sources
        assert all(source.startswith("data:image/png;base64,") for source in page.sources)
        assert page.texts.count(NAME) >= 4
        assert {"500050.00", "60.166912", "27.000901", "6.5"} <= set(page.texts)


@pytest.mark.parametrize("pairs", [[], [(0, 1), (1, 2), (2, 3)]])
def test_nodes_without_positions(pairs):
    for html in pages(Network(Nodes.of(ROLES), Links.of(pairs))):
        texts = Parsed(html).texts
        assert "There is no map, because the nodes have no positions." in texts
        assert {"X", "nan"}.isdisjoint(texts)


def test_the_map_shows_the_site_and_survives_one_node_without_position():
    def layer(*shapes):
        return geopandas.GeoDataFrame(geometry=list(shapes))

    obstacles = layer(box(520, 510, 580, 520), LineString([(520, 490), (580, 490)]))
    site = build_site(*(layer(Point(x, 500)) for x in (600, 500, 550)), obstacles=obstacles)
    plan = place_relays(build_links(site))
    page = Parsed(plan_report(plan, {}, site))
    assert all(map(page.map_shows, ("#d3d8dd", ORANGE, GREEN)))
    metres = np.where(site.nodes.having(Role.SENSOR)[:, None], np.nan, site.nodes.metres)
    network = Network(replace(site.nodes, metres=metres), plan.network.links)
    assert not Parsed(plan_report(replace(plan, network=network), {})).map_shows(GREEN)


def test_a_later_finding_joins_the_verdict_as_text_and_a_bad_one_turns_it():
    html = plan_report(place_relays(Network(Nodes.of(ROLES[::2]), Links.of([(0, 1)]))), {})
    for all_well in (True, False):
        verdict = with_finding(html, "Rules", [NAME], all_well=all_well).partition("</section>")[0]
        assert NAME in Parsed(verdict).texts
        assert ('class="verdict well"' in verdict) == all_well


@pytest.mark.parametrize(("name", "numbered"), [("Süd $x$", False), ("中", True), ("x" * 30, True)])
def test_a_small_map_names_its_nodes_if_it_can(name, numbered):
    nodes = Nodes.of(ROLES, xy=XY, name=["Barn", name, "Well", "Gate"])
    html = plan_report(place_relays(Network(nodes, Links.of([(0, 1), (1, 2), (2, 3)]))), {})
    assert ("The labels are nodes" in html) == numbered


def test_long_lists_are_cut_short_but_never_the_installation_list():
    count = 300
    roles = [Role.BASE] + [Role.CANDIDATE] * count + [Role.SENSOR] * 2 * count
    pairs = [pair for row in range(1, count + 1) for pair in ((0, row), (row, row + count))]
    plan = place_relays(Network(Nodes.of(roles), Links.of(pairs)), Design(time_limit=0))
    texts = Parsed(plan_report(plan, {})).texts
    assert sum(text.startswith("candidate") for text in texts) == count
    assert "Rows not shown: 100. The result layers hold them all." in texts


@pytest.mark.parametrize("values", [[], [np.nan], [3], [0.1 + 0.2, 0.3], [1, 10**7]])
def test_a_histogram_takes_any_values_and_dollar_signs(values):
    assert histogram(values, "$\\x$", "$a^$", "").png.startswith(b"\x89PNG")


def test_the_verdict_is_light_and_no_page_needs_pyplot(tmp_path):
    (tmp_path / "relayplan").symlink_to(ROOT)
    program = (
        "import sys, relayplan.core.report.plan.verdict; assert 'scipy' not in sys.modules;"
        "import relayplan.core.report.plan.report, relayplan.core.report.tradeoff.report;"
        "assert 'matplotlib.pyplot' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-B", "-c", program], cwd=tmp_path).returncode == 0
