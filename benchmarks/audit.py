"""The audit against NetworkX on the shared plans, on our own two-route plans, and at city size."""

from __future__ import annotations

import time
from collections import Counter

import networkx as nx
import numpy as np
from scipy.spatial import cKDTree

from relayplan.benchmarks.cases import SHARED, graph_cases, study_cases
from relayplan.core.analysis.audit.audit import audit_network
from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.placement.design import Design
from relayplan.core.placement.place import place_relays


def only_built(network, relays):
    absent = set(np.flatnonzero(network.nodes.role == Role.CANDIDATE).tolist()) - set(relays)
    pairs = [pair for pair in network.links.ends.tolist() if absent.isdisjoint(pair)]
    return Network(network.nodes, Links.of(pairs))


def cut_off_by_networkx(network, relays, max_hops):
    """Takes each node out in turn."""
    nodes = network.nodes
    bases = set(np.flatnonzero(nodes.role == Role.BASE).tolist())
    outward = nx.DiGraph([("root", base) for base in bases])
    for pair in only_built(network, relays).links.ends.tolist():
        outward.add_edges_from(p for p in (pair, pair[::-1]) if nodes.forwards[p[0]])

    def served(graph):
        reached = nx.single_source_shortest_path_length(graph, "root", max_hops + 1)
        return {node for node in reached if node != "root" and nodes.role[node] == Role.SENSOR}

    before, lost = served(outward), {}
    for node in set(outward) - {"root"}:
        edges = [*outward.in_edges(node)]
        outward.remove_edges_from(edges)
        lost[node] = sorted(before - served(outward) - {node})
        outward.add_edges_from(edges)
    return {node: sensors for node, sensors in lost.items() if sensors}


def timed(function, *arguments):
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def shared_plans():
    print("| graph | weak points | as in NetworkX | audit, s | NetworkX / audit |")
    print("|---|---|---|---|---|")
    for case in graph_cases():
        relays = np.load(SHARED / "cases" / f"{case.name}.npz")["best_relays"].tolist()
        design = Design(case.max_hops, case.route_count)
        audit, ours = timed(audit_network, case.network, relays, design)
        built = only_built(case.network, relays)
        truth, theirs = timed(cut_off_by_networkx, built, relays, case.max_hops)
        counts = {node: len(lost) for node, lost in truth.items() if node != 0}
        agree = counts == {node: audit.cut_off[node] for node in audit.weak_points}
        weak = len(audit.weak_points)
        print(f"| {case.name} | {weak} | {agree} | {ours:.3f} | {theirs / ours:.1f} |")


def own_two_route_plans():
    graphs = [case for case in graph_cases() if case.route_count == 2]
    tally = Counter()
    for case in [*graphs, *study_cases("set3")]:
        plan = place_relays(case.network, Design(case.max_hops, 2, time_limit=0))
        audit = audit_network(case.network, plan.relays, plan.design)
        tally["plans"] += 1
        tally["with the same statuses"] += audit.status == plan.status
        tally["with unserved sensors"] += plan.unserved_count > 0
        tally["with weak points"] += len(audit.weak_points) > 0
    print("\nOwn two-route plans:", dict(tally))


def city():
    """10,000 sensors and 3,000 installed relays, with about 20 neighbours each."""
    xy = np.random.default_rng(0).random((13_050, 2)) * 1800
    links = Links.of(cKDTree(xy).query_pairs(40, output_type="ndarray"))
    print("\n| bases | hop limit | routes | unserved | s |\n|---|---|---|---|---|")
    for bases, max_hops in ((50, 8), (1, 60)):
        roles = np.repeat([Role.BASE, Role.SENSOR, Role.INSTALLED], [bases, 10_000, 3050 - bases])
        network = Network(Nodes.of(roles), links)
        for routes in (1, 2, 3):
            audit, seconds = timed(audit_network, network, [], Design(max_hops, routes))
            print(f"| {bases} | {max_hops} | {routes} | {audit.unserved_count} | {seconds:.1f} |")


if __name__ == "__main__":
    if (SHARED / "cases").exists():
        shared_plans()
        own_two_route_plans()
    else:
        print("Skipped the plans: ../shared/cases is not beside this checkout.")
    city()
