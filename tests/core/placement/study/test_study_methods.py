"""What sets each method of the study apart, what it refuses, and the shared cases."""

import itertools
from collections import Counter

import networkx as nx
import numpy as np
import pytest

from relayplan.benchmarks.cases import disc_network, graph_cases, study_cases
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes
from relayplan.core.placement.design import Design, Method
from relayplan.core.placement.place import place_relays, problem_of
from relayplan.core.placement.plan import Status
from relayplan.core.placement.study import exhaustive, node_cut
from relayplan.core.placement.study.cuts import Corridor
from relayplan.core.support.errors import InputError
from relayplan.tests.support.graphs import assert_valid
from relayplan.tests.support.recorder import Recorder
from relayplan.tests.support.shared import shared_file

STUDY_METHODS = list(Method)[1:]


def network(roles, paths, **known):
    """`roles` has a letter a node; each path is a string of one-digit nodes."""
    pairs = [(int(a), int(b)) for path in paths.split() for a, b in zip(path, path[1:])]
    return Network(Nodes.of(["bsci".index(role) for role in roles], **known), Links.of(pairs))


def field(seed, sensors=10, candidates=120):
    xy = np.random.default_rng(seed).random((1 + sensors + candidates, 2)) * 150
    xy[0] = 0
    return disc_network(xy, sensors, 35)


def literal_sptirp(graph, sensors, max_hops):
    """The study's ten steps with no shortcut. Node 0 is the base."""
    fixed = {0, *sensors}

    def tree(nodes):
        depth = nx.single_source_shortest_path_length(graph.subgraph(nodes), 0, max_hops)
        if not depth.keys() >= fixed:
            return None
        paths = [[sensor] for sensor in sensors]
        for path in paths:
            while path[-1]:
                path.append(min(n for n in graph[path[-1]] if depth.get(n) == depth[path[-1]] - 1))
        return paths

    paths = pruned = tree(fixed) or tree(graph)
    while pruned:
        paths, weight = pruned, Counter(itertools.chain(*pruned))
        order = (n for path in sorted(paths, key=len) for n in sorted(path, key=weight.get))
        pruned = next(
            filter(None, (tree(set(weight) - {n}) for n in order if n not in fixed)), None
        )
    return paths


def test_sptirp_takes_the_very_steps_of_the_study():
    compared = 0
    for seed in range(25):
        site = field(seed)
        graph = nx.empty_graph(len(site.nodes))
        graph.add_edges_from(site.links.ends.tolist())
        if expected := literal_sptirp(graph, range(1, 11), 9):
            plan = place_relays(site, Design(9, 1, Method.SPTIRP))
            assert [list(own[0]) for own in plan.routes.values()] == expected
            compared += 1
    assert compared > 15


def test_e_sptirp_reuses_a_relay_where_dummy_buys_another():
    # Sensor 1 needs the relays 3 and 4. Sensor 2 can share them, or have relay 5.
    site = network("bssccc", "10 1340 20 250 23", forwards=[1, 0, 0, 1, 1, 1])
    assert place_relays(site, Design(3, 2, Method.E_SPTIRP)).relays.tolist() == [3, 4]
    assert place_relays(site, Design(3, 2, Method.DUMMY)).relays.tolist() == [3, 4, 5]


@pytest.mark.parametrize(("places", "relays"), [([10, 90], [4]), ([90, 10], [3, 4])])
def test_e_sptirp_serves_the_farthest_sensor_first(places, relays):
    # Sensor 1 would take relay 3 but can share relay 4, which is all that sensor 2 has.
    xy = [(x, 0) for x in (0, *places, 5, 5)]
    site = network("bsscc", "10 20 130 140 240", xy=xy, forwards=[1, 0, 0, 1, 1])
    assert place_relays(site, Design(2, 2, Method.E_SPTIRP)).relays.tolist() == relays


@pytest.mark.parametrize("method", [Method.E_SPTIRP, Method.DUMMY])
def test_a_route_that_a_heuristic_blocks_leaves_the_sensor_undecided(method):
    site = network("bscccccc", "1230 12450 16730")
    plan = place_relays(site, Design(4, 2, method))
    assert plan.status[1] is Status.UNDECIDED
    assert not plan.optimal
    assert place_relays(site, Design(4, 2, Method.EXHAUSTIVE)).status[1] is Status.OK


@pytest.mark.parametrize("method", [Method.E_SPTIRP, Method.DUMMY, Method.EXHAUSTIVE])
def test_a_direct_link_counts_once_for_each_base(method):
    plan = place_relays(network("bbsc", "20 21 230"), Design(2, 3, method))
    assert plan.routes[2] == ((2, 0), (2, 1), (2, 3, 0))


@pytest.mark.parametrize("method", [Method.SPTIRP, Method.NODE_CUT])
def test_methods_for_one_route_refuse_two(method):
    with pytest.raises(InputError, match="ROUTE_COUNT is 2"):
        place_relays(network("bscc", "120 130"), Design(2, 2, method))


@pytest.mark.parametrize("method", STUDY_METHODS)
@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
def test_costs_are_weighed_or_said_to_be_ignored(method, unit):
    log = Recorder()
    site = network("bscc", "120 130", cost=np.array([0, 0, 5, 2.5]) * unit)
    plan = place_relays(site, Design(2, 1, method), log)
    weighs = method in (Method.NODE_CUT, Method.EXHAUSTIVE)
    assert plan.relays.tolist() == ([3] if weighs else [2])
    assert plan.optimal == weighs
    assert plan.lower_bound == pytest.approx(2.5 * unit)
    assert any("ignores their costs" in text for text in log.warnings) != weighs


@pytest.mark.parametrize("method", STUDY_METHODS)
def test_pinned_relays_are_free_to_use_and_banned_ones_closed(method):
    design = Design(2, 1, method, pinned=frozenset([4]), banned=frozenset([2]))
    log = Recorder()
    plan = place_relays(network("bsccc", "120 130 140"), design, log)
    assert (plan.routes[1], plan.optimal, log.warnings) == (((1, 4, 0),), True, [])


@pytest.mark.parametrize("method", STUDY_METHODS)
def test_a_cancel_ends_the_search_with_a_valid_plan(method):
    site, design = field(3), Design(9, 1, method)
    log = Recorder(cancel_after=20)
    plan = place_relays(site, design, log)
    assert_valid(plan)
    assert not plan.unserved_count
    assert log.asked < 40
    assert "stopped before it finished" in log.warnings[-1]


@pytest.mark.parametrize(
    ("method", "module", "limit"),
    [(Method.NODE_CUT, node_cut, "MOST_VARIABLES"), (Method.EXHAUSTIVE, exhaustive, "MOST_NODES")],
)
def test_too_large_a_problem_gets_a_plan_and_a_warning(monkeypatch, method, module, limit):
    monkeypatch.setattr(module, limit, 100)
    log = Recorder()
    plan = place_relays(field(3), Design(9, 1, method), log)
    assert not plan.unserved_count
    assert not plan.optimal
    assert "METHOD 0 has no such limit" in log.warnings[0]


def test_violated_cuts_are_light_minimal_and_always_found():
    site = field(3)
    problem = problem_of(site, Design(9))
    depths = problem.depths()
    corridor = Corridor.of(problem, 1 + depths[1:11].argmax(), depths)
    graph = nx.Graph(list(zip(*corridor.graph.nonzero())))
    graph.add_edges_from(("sensor", node) for node in np.flatnonzero(corridor.first))
    graph.add_edges_from(("base", node) for node in np.flatnonzero(corridor.last))
    split = nx.DiGraph(((a, "out"), (b, "in")) for a, b in graph.to_directed().edges)
    generator, violations = np.random.default_rng(0), 0
    for scale in np.linspace(0.05, 1, 12):
        selected = generator.random(len(corridor.nodes)) * scale
        split.add_edges_from(
            ((n, "in"), (n, "out"), {"capacity": v}) for n, v in enumerate(selected)
        )
        lightest = nx.maximum_flow_value(split, ("sensor", "out"), ("base", "in"))
        cuts = list(corridor.violated_cuts(selected))
        assert bool(cuts) == (lightest < 1)
        for cut in cuts:
            assert selected[cut].sum() == pytest.approx(lightest, abs=1e-4)
            assert not nx.has_path(nx.restricted_view(graph, cut, []), "sensor", "base")
            assert nx.has_path(nx.restricted_view(graph, cut[1:], []), "sensor", "base")
        violations += bool(cuts)
    assert 0 < violations < 12


def test_sptirp_gives_the_figures_of_the_shared_cases():
    shared_file("cases")
    graphs = graph_cases(["helsinki-meters", "tujunga", "field-100"])
    for case in itertools.chain(itertools.islice(study_cases("set3"), 300), graphs):
        plan = place_relays(case.network, Design(case.max_hops, 1, Method.SPTIRP))
        assert plan.relay_count == case.sptirp, case.name


@pytest.mark.parametrize("method", [Method.NODE_CUT, Method.EXHAUSTIVE])
def test_exact_methods_prove_the_shared_optima(method):
    shared_file("cases")
    for case in itertools.islice(study_cases("set3"), 25):
        plan = place_relays(case.network, Design(case.max_hops, 1, method))
        assert (plan.relay_count, plan.optimal) == (case.best_known, True), case.name
