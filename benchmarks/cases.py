"""Placement problems as networks: the shared cases, and fresh ones of the same kinds."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role

SHARED = Path(__file__).resolve().parents[2] / "shared"


@dataclass(frozen=True)
class Case:
    name: str
    network: Network
    max_hops: int
    route_count: int = 1
    best_known: int | None = None
    best_two_routes: int | None = None
    sptirp: int | None = None


def network_of(xy, sensors, pairs):
    """Node 0 is the base, then come the sensors, then the candidates."""
    roles = [Role.BASE] + [Role.SENSOR] * sensors + [Role.CANDIDATE] * (len(xy) - sensors - 1)
    return Network(Nodes.of(roles, xy=np.asarray(xy, dtype=float)), Links.of(pairs))


def disc_network(xy, sensors, reach):
    return network_of(xy, sensors, cKDTree(xy).query_pairs(reach + 1e-6, output_type="ndarray"))


def study_cases(name):
    """The problems of set1, set2, set3 or sim."""
    with np.load(SHARED / "cases" / f"{name}.npz") as archive:
        data = dict(archive)
    for index, (start, end) in enumerate(zip(data["start"], data["start"][1:])):
        two_routes = int(data["best_two_routes"][index])
        yield Case(
            f"{name}[{index}]",
            disc_network(data["xy_cm"][start:end] / 100, 10, float(data["range"])),
            int(data["max_hops"]),
            best_known=int(data["optimum"][index]),
            best_two_routes=two_routes if two_routes >= 0 else None,
            sptirp=int(data["sptirp"][index]),
        )


def graph_cases(names=None):
    """The larger graphs of graphs.csv."""
    with open(SHARED / "cases" / "graphs.csv", newline="") as listing:
        rows = [row for row in csv.DictReader(listing) if not names or row["case"] in names]
    for row in rows:
        with np.load(SHARED / "cases" / f"{row['case']}.npz") as data:
            network = network_of(data["xy"], int(data["sensors"]), data["links"])
        yield Case(
            row["case"],
            network,
            int(row["max_hops"]),
            int(row["routes"]),
            int(row["best_known"]),
            sptirp=int(row["sptirp"]) if row["sptirp"] else None,
        )


def published_cases(names=None):
    """Steiner trees, connected dominating sets and set covers, as relay problems."""
    folder = SHARED / "cases" / "public"
    with open(folder / "values.csv", newline="") as listing:
        rows = [row for row in csv.DictReader(listing) if not names or row["case"] in names]
    for row in rows:
        with np.load(folder / f"{row['case']}.npz") as data:
            roles = [Role[role.upper()] for role in data["role"]]
            nodes = Nodes.of(roles, cost=data["cost"], forwards=data["forwards"])
            network = Network(nodes, Links.of(data["links"]))
        yield Case(row["case"], network, int(row["max_hops"]), best_known=int(row["known"]))


SET_COVER_BEST = {
    **{f"scpe{number}": 5 for number in range(1, 6)},
    "stein27": 18,
    "stein45": 30,
    "scpclr10": 25,
    "scpcyc06": 60,
}


def set_cover_cases():
    """Rows are sensors that do not forward, columns are candidates next to the base."""
    for name, best in SET_COVER_BEST.items():
        text = (SHARED / "data" / "setcover" / f"{name}.txt").read_text()
        numbers = map(int, text.split())
        if name.startswith("stein"):
            columns, rows = next(numbers), next(numbers)
            covers = [list(islice(numbers, 3)) for _ in range(rows)]
            costs = [1] * columns
        else:
            rows, columns = next(numbers), next(numbers)
            costs = list(islice(numbers, columns))
            covers = [list(islice(numbers, next(numbers))) for _ in range(rows)]
        roles = np.repeat([Role.BASE, Role.SENSOR, Role.CANDIDATE], [1, rows, columns])
        nodes = Nodes.of(roles, cost=[0] * (1 + rows) + costs, forwards=roles != Role.SENSOR)
        pairs = [(0, rows + column) for column in range(1, columns + 1)]
        pairs += [(row, rows + column) for row, own in enumerate(covers, 1) for column in own]
        yield Case(name, Network(nodes, Links.of(pairs)), 2, best_known=best)
