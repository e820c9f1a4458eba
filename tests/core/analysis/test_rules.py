"""Each rule at its limit and one past it, on layouts made by hand."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relayplan.core.analysis.rules.check import check_rules
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.report.rules.report import rules_report
from relayplan.core.report.rules.verdict import rules_verdict
from relayplan.core.support.errors import InputError
from relayplan.core.technology.deployment import Deployment
from relayplan.core.technology.profile import Technology as T

ROLES = {"b": Role.BASE, "s": Role.SENSOR, "c": Role.CANDIDATE, "i": Role.INSTALLED}
ROLES["n"] = Role.BASE_SITE


def network_of(roles, routes, more=(), **known):
    """A letter a node; the links are those of the routes, and `more`."""
    steps = [step for route in routes for step in zip(route, route[1:])]
    return Network(Nodes.of([ROLES[each] for each in roles], **known), Links.of([*steps, *more]))


def checked(roles, routes, technology, more=(), relays=None, **choice):
    network = network_of(roles, routes, more)
    return check_rules(network, routes, Deployment(technology, **choice), relays)


def breakers(check, words):
    (rule,) = [rule for rule in check.rules if words in rule.rule]
    return rule.rows.tolist()


def chain(hops):
    return "b" + "c" * (hops - 1) + "s", [list(range(hops, -1, -1))]


def star(sensors):
    return "b" + "s" * sensors, [[sensor, 0] for sensor in range(1, sensors + 1)]


def behind_a_relay(sensors):
    return "bc" + "s" * sensors, [[sensor, 1, 0] for sensor in range(2, sensors + 2)]


@pytest.mark.parametrize(("technology", "most"), [*zip(T, (30, 15, 8, 24, 1, 2, 4, 64))])
def test_hops(technology, most):
    assert breakers(checked(*chain(most), technology), "Hop limit") == []
    assert breakers(checked(*chain(most + 1), technology), "Hop limit") == [most + 1]


@pytest.mark.parametrize(
    ("layout", "technology", "choice", "most", "words", "node"),
    [
        (star, T.WIRELESSHART, {"report_interval": 2}, 25, "devices for a gateway", 0),
        (star, T.WI_SUN, {}, 100, "devices for a gateway", 0),
        (star, T.ZIGBEE, {"sensor_battery": 2400}, 64, "children for a gateway", 0),
        (behind_a_relay, T.ZIGBEE, {"sensor_battery": 2400}, 6, "children for a router", 1),
        (behind_a_relay, T.THREAD, {"sensor_battery": 2400}, 10, "children for a router", 1),
        (behind_a_relay, T.LORAWAN_RELAYS, {"region": 1}, 16, "devices for a relay", 1),
        (behind_a_relay, T.LORAWAN_RELAYS, {"report_interval": 300}, 5, "Duty cycle", 1),
        (behind_a_relay, T.LORAWAN_RELAYS, {"relay_battery": 19000}, 6, "Battery life", 1),
    ],
)
def test_what_a_node_can_take(layout, technology, choice, most, words, node):
    def among_neighbours(sensors):
        roles, routes = layout(sensors)
        return checked(roles, routes, technology, nx.complete_graph(len(roles)).edges, **choice)

    assert among_neighbours(most).broken_count == 0
    check = among_neighbours(most + 1)
    assert (breakers(check, words), check.broken_count) == ([node], 1)
    assert words in check.broken[node]


def test_mains_sensors_are_routers_and_no_children():
    roles, routes = behind_a_relay(7)
    assert checked(roles, routes, T.ZIGBEE).broken_count == 0
    network = network_of(roles, routes, forwards=np.arange(9) < 2)
    assert breakers(check_rules(network, routes, Deployment()), "children for a router") == [1]


def test_thread_counts_the_routers_of_each_gateway():
    def spokes(count):
        return "b" + "cs" * count, [[2 * each + 2, 2 * each + 1, 0] for each in range(count)]

    assert breakers(checked(*spokes(31), T.THREAD), "routers in a network") == []
    assert breakers(checked(*spokes(32), T.THREAD), "routers in a network") == [0]


def test_the_rule_of_three_counts_built_neighbours():
    roles, routes = "bsssc", star(3)[1]
    more = [(1, 2), (2, 3), (4, 1), (4, 2), (4, 3)]
    without = checked(roles, routes, T.WIRELESSHART, more)
    assert breakers(without, "Rule of 3") == [1, 3]
    assert "give its RELAYS" in without.warnings[0]
    assert not checked(roles, routes, T.WIRELESSHART, more, []).warnings
    assert breakers(checked(roles, routes, T.WIRELESSHART, more, [4]), "Rule of 3") == []


@pytest.mark.parametrize(
    ("near", "far", "five", "quarter"),
    [(3, 0, [], []), (4, 1, [0], []), (5, 15, [], []), (5, 16, [], [0]), (1, 5, [0], [0])],
)
def test_the_rules_of_five_and_of_a_quarter(near, far, five, quarter):
    routes = star(near)[1] + [[near + 1 + each, 1, 0] for each in range(far)]
    check = checked("b" + "s" * (near + far), routes, T.WIRELESSHART)
    assert (breakers(check, "Rule of 5"), breakers(check, "Rule of 25 %")) == (five, quarter)


@pytest.mark.parametrize("technology", [T.LORAWAN_RELAYS, T.MESHCORE])
def test_a_sensor_cannot_forward_where_only_relays_do(technology):
    assert breakers(checked("bss", [[1, 0], [2, 1, 0]], technology), "forward") == [1]


def test_a_sensor_counts_once_however_many_routes_it_has():
    check = checked("nccsi", [[3, 1, 0], [3, 2, 0]], T.ZIGBEE)
    assert check.load.tolist() == [1, 1, 1, 0, 0]
    assert check.table().columns["node"].tolist() == [0, 1, 2, 3, 4]


def test_the_slotted_battery_of_the_manual():
    own = 1.792 * 9.7 + (2 + 0.832) * 4.5
    carried = own + (1.1 + 1.792) * 4.5 + 0.832 * 9.7
    microamperes = 2 * 2.2 * 4.5 + 1.2 + (own + 4 * carried) / 8
    routes = [[1, 0], *([sensor, 1, 0] for sensor in range(2, 6))]
    check = checked("bsssss", routes, T.WIRELESSHART, report_interval=8, sensor_battery=2400)
    assert check.min_lifetime == pytest.approx(2400_000 / microamperes / 8766, rel=1e-3)
    assert round(check.life[1], 2) == 5.44


def test_the_lora_battery_of_the_manual():
    microamperes = (328.704 * 89.3 + 6 * (4.096 + 32.768) * 4.6) / 900 + 0.6
    check = checked(*star(1), T.LORAWAN, sensor_battery=2400)
    assert check.min_lifetime == pytest.approx(2400_000 / microamperes / 8766, rel=1e-4)
    assert round(check.min_lifetime, 2) == 7.97
    assert check.duty[1] == pytest.approx(0.328704 / 900)


def test_a_router_that_always_listens_lasts_days():
    check = checked("bss", [[1, 0], [2, 1, 0]], T.ZIGBEE, sensor_battery=2400)
    assert check.life[1] * 8766 == pytest.approx(2400 / 4.6, rel=1e-3)
    assert check.broken.tolist()[::2] == ["", ""]
    assert "always listens (lasts 21 days)" in check.broken[1]
    assert checked(*star(1), T.ZIGBEE).min_lifetime is None


def test_a_relay_on_no_route_repeats_and_fills_the_channel():
    roles, routes = "bssii", star(2)[1]
    more = [(3, 1), (3, 2), (4, 3), (4, 0)]
    check = checked(roles, routes, T.MESHCORE, more, report_interval=10)
    packet = 0.447488 / 10
    assert check.duty == pytest.approx(np.array([0, 1, 1, 2, 2]) * packet)
    assert check.channel == pytest.approx(np.array([4, 3, 3, 6, 4]) * packet)
    assert breakers(check, "Channel use") == [3]
    assert "past the advised 25 %" in check.warnings[0]


def test_sensors_that_all_hear_each_other_repeat_a_packet_about_once():
    more = list(nx.complete_graph(21).edges)
    check = checked(*star(20), T.MESHTASTIC, more)
    assert check.channel[0] == pytest.approx((20 + 19) * 0.641024 / 900)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(0, 10_000), st.integers(0, 7))
def test_a_relay_repeats_whatever_reaches_it_with_a_hop_to_spare(seed, hop_limit):
    graph, roles = nx.gnp_random_graph(24, 0.11, seed), "b" + "s" * 8 + "i" * 12 + "c" * 3
    check = checked(roles, [], T.MESHTASTIC, list(graph.edges), hop_limit=hop_limit)
    mesh = graph.subgraph(range(1, 21))
    for relay in range(9, 21):
        near = nx.single_source_shortest_path_length(mesh, relay, cutoff=hop_limit)
        assert check.load[relay] == sum(node <= 8 for node in near)


def test_a_crowded_lorawan_gateway_is_a_warning():
    assert not checked(*star(160), T.LORAWAN, spreading_factor=12).warnings
    check = checked(*star(170), T.LORAWAN, spreading_factor=12)
    assert check.broken_count == 0
    assert "Up to 10.3 % of the packets may collide" in check.warnings[0]


def test_routes_come_as_a_table_too_and_must_follow_links():
    network = network_of(*chain(2))
    check = check_rules(network, pd.DataFrame({"path": ["0 > 1 > 2"]}), Deployment(T.LORAWAN))
    assert check.broken_count == 2
    with pytest.raises(InputError, match="no link between the nodes 2 and 0"):
        check_rules(network, pd.DataFrame({"path": ["2,0"]}), Deployment())
    with pytest.raises(InputError, match="outside the 3 nodes"):
        check_rules(network, [[2, 3]], Deployment())


def test_without_routes_the_verdict_does_not_say_that_all_is_well():
    check = check_rules(network_of("bs", []), pd.DataFrame(), Deployment())
    assert rules_verdict(check)[0].startswith("No sensor has a route")
    assert 'class="verdict attention"' in rules_report(check, {})


def test_the_report_names_the_nodes_the_remedy_and_the_sources():
    roles, routes = behind_a_relay(17)
    names = ["gate", "<b>mast</b>", *map(str, range(17))]
    network = network_of(roles, routes, name=names, xy=np.arange(38.0).reshape(-1, 2) ** 2)
    page = rules_report(check_rules(network, routes, Deployment(T.LORAWAN_RELAYS, 1)), {})
    assert "broken at &lt;b&gt;mast&lt;/b&gt;. Add a relay" in page
    assert "17 sensors" in page
    assert "The Things Stack" in page
    assert "Our assumption" in page
