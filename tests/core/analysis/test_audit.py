import ast

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relayplan.benchmarks.audit import cut_off_by_networkx, only_built
from relayplan.benchmarks.cases import graph_cases, study_cases
from relayplan.core.analysis.audit import program as audit_program
from relayplan.core.analysis.audit import routes as audit_routes
from relayplan.core.analysis.audit.audit import audit_network
from relayplan.core.analysis.audit.graph import BuiltNetwork
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays
from relayplan.core.placement.plan import Status
from relayplan.core.support.errors import CancelledError, InputError
from relayplan.tests.support.graphs import brute_force, most_disjoint, short_routes, small_networks
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.shared import ROOT, shared_file

B, S, C, R = Role.BASE, Role.SENSOR, Role.CANDIDATE, Role.INSTALLED


def network_of(roles, pairs):
    return Network(Nodes.of(roles), Links.of(pairs))


def assert_weak_points_agree(network, relays, max_hops):
    audit = audit_network(network, relays, Design(max_hops))
    truth = cut_off_by_networkx(network, relays, max_hops)
    expected = {node: len(lost) for node, lost in truth.items() if network.nodes.role[node] != B}
    assert {node: audit.cut_off[node] for node in audit.weak_points} == expected
    return truth


def ladder_like(seed):
    """Long and sparse, so that routes compete for nodes and for hops."""
    rng = np.random.default_rng(seed)
    size = int(rng.integers(10, 22))
    first = rng.integers(0, size, int(size * rng.uniform(2, 3.5)))
    second = np.minimum(first + rng.integers(1, 6, len(first)), size - 1)
    return network_of([B] + [S] * (size - 1), np.column_stack([first, second]))


@given(small_networks(), st.integers(1, 5), st.integers(1, 3), st.integers(0, 2**9))
def test_statuses_and_weak_points_match_brute_force(network, max_hops, route_count, mask):
    candidates = np.flatnonzero(network.nodes.role == C).tolist()
    relays = [row for bit, row in enumerate(candidates) if not mask >> bit & 1]
    audit = audit_network(network, relays, Design(max_hops, route_count))
    truth = brute_force(only_built(network, relays), max_hops, route_count)
    with_all = brute_force(network, max_hops, 1)
    assert {s: status.value for s, status in audit.status.items()} == truth.status
    assert {s: audit.routes[s] for s in audit.status} == truth.routes
    assert {s: audit.hops[s] for s in audit.status} == truth.min_hops
    assert {s: audit.min_hops[s] for s in audit.status} == with_all.min_hops
    lost = assert_weak_points_agree(network, relays, max_hops)
    built = BuiltNetwork(network, relays, max_hops)
    assert all(built.cut_off_by(row) == lost.get(row, []) for row in range(len(network.nodes)))


@given(st.integers(0, 2**32), st.integers(3, 6), st.integers(2, 4))
def test_each_step_of_the_route_count_is_sound_alone(seed, max_hops, wanted):
    network = ladder_like(seed)
    built = BuiltNetwork(network, [], max_hops)
    counter = audit_routes.RouteCounter(built, wanted)
    audit = audit_network(network, [], Design(max_hops, wanted))
    for sensor in range(len(network.nodes) - 1, 0, -3):
        truth = most_disjoint(short_routes(network, sensor, max_hops), wanted)
        assert audit.routes[sensor] == truth
        if built.depth[sensor] > 1 and truth:
            assert audit_program.routes_by_program(built, sensor, wanted) == (truth, True)
            assert not counter._cannot_have(sensor, truth)
            flow = audit_routes.Flow(built.exits, built.depth, sensor)
            found, most = counter._bounds_from(flow, wanted)
            assert found <= truth <= most


# The shortest route, 1-2-3-0, leaves only one of 5 hops beside it; yet two of 4 hops exist.
CROSSED = network_of(
    [B, S, R, R, R, R, R, R],
    [(1, 2), (2, 3), (3, 0), (1, 4), (4, 5), (5, 3), (2, 6), (6, 7), (7, 0), (5, 6)],
)


def test_the_shortest_route_is_given_up_for_two_that_fit():
    counts = [audit_network(CROSSED, [], Design(hops, 2)).routes[1] for hops in (2, 3, 4)]
    assert counts == [0, 1, 2]


def test_a_search_that_runs_out_of_time_says_undecided(monkeypatch):
    monkeypatch.setattr(audit_routes.RouteCounter, "_negotiate", lambda *_, **__: False)
    monkeypatch.setattr(audit_routes.Flow, "route_lengths", lambda _: [3, 5])
    monkeypatch.setattr(audit_program, "_SECONDS", 0.0)
    assert audit_network(CROSSED, [], Design(4, 2)).status[1] is Status.UNDECIDED


def test_direct_links_to_two_bases_are_two_routes():
    audit = audit_network(network_of([B, B, S], [(0, 2), (1, 2)]), design=Design(1, 3))
    assert (audit.routes[2], audit.status[2]) == (2, Status.FEWER_ROUTES)


@given(small_networks(), st.integers(2, 5))
def test_own_two_route_plans_pass(network, max_hops):
    plan = place_relays(network, Design(max_hops, 2, time_limit=0))
    audit = audit_network(network, plan.relays, plan.design)
    assert all(audit.routes[sensor] == len(own) for sensor, own in plan.routes.items())
    if Status.FEWER_ROUTES not in plan.status.values():
        assert not len(audit.weak_points)


def test_shared_graphs():
    shared_file("cases/graphs.csv")
    for case in graph_cases():
        relays = np.load(shared_file(f"cases/{case.name}.npz"))["best_relays"].tolist()
        audit = audit_network(case.network, relays, Design(case.max_hops, case.route_count))
        assert audit.unserved_count == 0
        if case.route_count == 2:
            assert not len(audit.weak_points)
        elif len(relays) < 100:
            assert_weak_points_agree(case.network, relays, case.max_hops)


def test_own_plans_of_the_studys_problems():
    shared_file("cases/set3.npz")
    for case, _ in zip(study_cases("set3"), range(10)):
        one, two = (
            place_relays(case.network, Design(case.max_hops, count, time_limit=0))
            for count in (1, 2)
        )
        assert_weak_points_agree(case.network, one.relays.tolist(), case.max_hops)
        assert not len(audit_network(case.network, two.relays, two.design).weak_points)


def test_cancel_and_refusals():
    with pytest.raises(CancelledError):
        audit_network(CROSSED, progress=Recorder(cancel_after=2))
    with pytest.raises(InputError, match="Relay -1 is not among the 8 nodes"):
        audit_network(CROSSED, [-1])
    with pytest.raises(InputError, match="lack a base"):
        audit_network(network_of([S, S], [(0, 1)]))


def test_the_audit_takes_only_names_from_the_placement_package():
    modules = {
        node.module
        for path in ROOT.glob("core/analysis/audit/*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and "placement" in node.module
    }
    assert modules == {"placement.design", "placement.plan"}
