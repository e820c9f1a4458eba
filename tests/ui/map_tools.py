"""The part of first_ten_minutes.py that uses each map tool on the planned example."""

import re

import networkx
import qgis.utils
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QLabel


def lights_up_routes(user):
    drawn = len(user.canvas.scene().items())
    sensor = user.greatest("SENSOR_STATUS", "hops")
    user.take_tool("routes")
    user.click_map(user.result("SENSOR_STATUS"), sensor)
    names = {each["node"]: each["name"] for each in user.features("NODES")}
    (route,) = (each for each in user.features("ROUTES") if each["sensor"] == sensor["node"])
    stops = [names[int(node)] for node in route["path"].split(",")[1:]]
    assert user.panel.inspect.headline.text() == sensor["name"]
    assert [name for name, _ in user.listed(user.panel.inspect.nodes)] == stops
    assert len(user.canvas.scene().items()) > drawn
    yield from user.rest()
    user.photograph("routes")


def shows_who_loses_service(user):
    relay = user.greatest("RELAYS", "load")
    user.take_tool("failure")
    user.click_map(user.result("RELAYS"), relay)
    yield from user.rest()
    nodes = user.features("NODES")
    standing = {each["node"] for each in nodes if each["role"] != "candidate"}
    standing |= {each["node"] for each in user.features("RELAYS")} - {relay["node"]}
    links = [(each["from_node"], each["to_node"]) for each in user.features("FEASIBLE_LINKS")]
    (base,) = (each["node"] for each in nodes if each["role"] == "base")
    graph = networkx.Graph(links).subgraph(standing)
    served = networkx.single_source_shortest_path_length(graph, base, 8)
    lost = [
        each["name"] for each in nodes if each["role"] == "sensor" and each["node"] not in served
    ]
    shown = [
        name for name, remark in user.listed(user.panel.inspect.nodes) if remark == "Loses service"
    ]
    assert lost and sorted(shown) == sorted(lost)
    user.photograph("failure")


def draws_profiles(user):
    nodes = {each["node"]: each for each in user.features("NODES")}
    link = user.greatest("LINKS", "length")
    start, page = link["from_node"], user.panel.inspect
    user.take_tool("profile")
    for node in (start, link["to_node"]):
        user.click_map(user.result("NODES"), nodes[node])
    yield from user.rest()
    assert page.headline.text().startswith("These two can talk, with a chance of ")
    assert abs(page.chart.profile.length - link["length"]) < 0.01

    pairs = [{each["from_node"], each["to_node"]} for each in user.features("FEASIBLE_LINKS")]
    linked = set().union(*(pair for pair in pairs if start in pair))
    others = (each for node, each in nodes.items() if node not in linked)
    hidden = min(others, key=lambda each: each.geometry().distance(nodes[start].geometry()))
    for node in (nodes[start], hidden):
        user.click_map(user.result("NODES"), node)
    yield from user.rest()
    assert page.headline.text() == "No link: an obstacle is in the way."
    assert page.chart.isVisible() and page.chart.profile.obstacles
    user.photograph("profile")


def shows_what_a_site_would_cover(user):
    """The base's own antenna, on a square, sees a part of the 28 ha within its range."""
    bases, page = user.field("BASES").currentLayer(), user.panel.inspect
    user.take_tool("coverage")
    user.click_map(bases, next(bases.getFeatures()))
    yield from user.rest()
    assert 2 < float(re.fullmatch(r"A radio here covers (.*) ha\.", page.headline.text())[1]) < 15
    assert any("Its antenna is at 10 m" in each.text() for each in page.findChildren(QLabel))
    user.photograph("reach")


def pins_and_bans(user):
    candidates, bought = user.field("CANDIDATES").currentLayer(), user.relay_sites()
    banned = min(bought)
    pinned, undone = sorted(set(candidates.allFeatureIds()) - bought)[:2]
    user.take_tool("ban")
    user.click_map(candidates, candidates.getFeature(banned))
    user.take_tool("pin")
    for site in (pinned, undone, undone):
        user.click_map(candidates, candidates.getFeature(site))
    assert user.panel.inspect.headline.text() == "Pinned: 1. Banned: 1."
    assert user.panel.run_bar.outdated.isVisible()
    yield from user.rest()
    user.photograph("marks")
    toggle, drawn = qgis.utils.plugins["relayplan"].desktop.toggle, len(user.canvas.scene().items())
    toggle.trigger()
    assert not user.panel.isVisible() and user.canvas.mapTool() not in user.panel.tool_bar.tools
    assert len(user.canvas.scene().items()) < drawn
    toggle.trigger()
    assert user.panel.isVisible() and len(user.canvas.scene().items()) == drawn

    group = user.project.layerTreeRoot().findGroup("RelayPlan")
    own = group.addLayer(user.project.addMapLayer(QgsVectorLayer("Point", "mine", "memory"), False))
    own_id, counts = own.layerId(), (user.project.count(), len(user.project.attachedFiles()))
    yield from user.plan()
    assert pinned in user.relay_sites() and banned not in user.relay_sites()
    assert (user.project.count(), len(user.project.attachedFiles())) == counts
    assert own_id in group.findLayerIds() and not user.panel.run_bar.outdated.isVisible()
    user.project.removeMapLayer(own_id)
