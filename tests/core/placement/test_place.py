from dataclasses import replace

import numpy as np
import pytest

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.plan import Status
from relayplan.core.support.errors import InputError, InvalidPlanError

B, S, C = Role.BASE, Role.SENSOR, Role.CANDIDATE
# Sensor 1 reaches the base through candidate 2, through 3, or through 4 and 5.
DIAMOND = Network(
    Nodes.of([B, S, C, C, C, C], id=np.arange(10, 16), cost=[0, 0, 1, 2, 3, 4]),
    Links.of([(0, 2), (2, 1), (0, 3), (3, 1), (0, 5), (5, 4), (4, 1)]),
)


@pytest.mark.parametrize("method", [Method.BEST, Method.NODE_CUT, Method.EXHAUSTIVE])
@pytest.mark.parametrize(
    ("pinned", "banned", "relays", "cost"),
    [([], [], [2], 1), ([13], [], [3], 2), ([], [12], [3], 2), ([15], [], [2, 5], 5)],
)
def test_pins_are_bought_and_bans_are_not(method, pinned, banned, relays, cost):
    plan = place_relays(DIAMOND, Design(method=method, pinned=pinned, banned=banned))
    assert (plan.relays.tolist(), plan.cost, plan.lower_bound) == (relays, cost, cost)
    assert plan.optimal


def test_links_to_two_bases_are_two_routes_but_one_link_counts_once():
    network = Network(Nodes.of([B, B, S, S]), Links.of([(0, 2), (1, 2), (0, 3)]))
    plan = place_relays(network, Design(route_count=2))
    assert plan.routes == {2: ((2, 0), (2, 1)), 3: ((3, 0),)}
    assert plan.status == {2: Status.OK, 3: Status.FEWER_ROUTES}


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"max_hops": 0}, "MAX_HOPS is 0"),
        ({"route_count": 1.5}, "ROUTE_COUNT is 1.5"),
        ({"time_limit": -1}, "TIME_LIMIT is -1"),
        ({"method": 9}, "METHOD is 9"),
        ({"pinned": [12], "banned": [12]}, "both pinned and banned"),
        ({"pinned": [11]}, "node 11, which is not a candidate"),
        ({"banned": [99]}, "node 99, which is not a candidate"),
    ],
)
def test_bad_settings_are_named(settings, words):
    with pytest.raises(InputError, match=words):
        place_relays(DIAMOND, Design(**settings))


@pytest.mark.parametrize(("roles", "missing"), [([B, C], "sensor"), ([S, C], "base")])
def test_a_network_needs_a_sensor_and_a_base(roles, missing):
    with pytest.raises(InputError, match=missing):
        place_relays(Network(Nodes.of(roles), Links.of([(0, 1)])))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"routes": {}}, "every-sensor-listed"),
        ({"routes": {1: ((1, 0), (1, 3, 0))}}, "links-exist"),
        ({"routes": {1: ((1, 2, 0), (1, 2, 0))}}, "node-disjoint"),
        ({"routes": {1: ((1, 2, 0), (1, 4, 5))}}, "route-ends"),
        ({"routes": {1: ((1, 4, 5, 0), (1, 2, 0))}}, "shortest-first"),
        ({"design": Design(1, 2)}, "hop-limit"),
        ({"design": Design(6, 1)}, "route-count"),
        ({"design": Design(6, 3)}, "status-matches-routes"),
        ({"design": Design(6, 2, banned=[12])}, "banned-unused"),
        ({"relays": [2]}, "relay-count"),
        ({"relays": [2, 3, 4]}, "relay-count"),
        ({"lower_bound": 4}, "bound-below-cost"),
        ({"lower_bound": 2}, "optimal-is-proven"),
        (
            {"network": replace(DIAMOND, nodes=replace(DIAMOND.nodes, forwards=[False] * 6))},
            "forwarding",
        ),
    ],
)
def test_the_check_withholds_a_plan_that_is_not_what_it_claims(changes, rule):
    plan = place_relays(DIAMOND, Design(route_count=2))
    with pytest.raises(InvalidPlanError, match=rule):
        replace(plan, **changes)
