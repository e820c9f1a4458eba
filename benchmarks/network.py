"""Whole networks beside the plain integer program in HiGHS, and a city with bases to buy.

scripts/benchmark network [tujunga] [helsinki] [field] [gateways] [city] [--seconds 60] [--alone]
"""

from __future__ import annotations

import argparse
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import geopandas
import numpy as np
import rasterio
from scipy.spatial import cKDTree

from relayplan.benchmarks import city
from relayplan.benchmarks.cases import SHARED, graph_cases
from relayplan.benchmarks.links_sites import Quiet
from relayplan.benchmarks.network_baseline import plain_program
from relayplan.core import (
    Design,
    LinkModel,
    Links,
    Network,
    Nodes,
    Role,
    build_links,
    build_site,
    place_relays,
)


def tujunga():
    """50 of the ridge sites are for bases. Prices are in hundreds."""
    (case,) = graph_cases(["tujunga"])
    nodes, terrain = case.network.nodes, SHARED / "data/dem/bigtujunga_30m_utm11.tif"
    with rasterio.open(terrain) as raster:
        centre, crs = np.reshape(raster.bounds, (2, 2)).mean(axis=0), raster.crs
    points = geopandas.GeoDataFrame(
        geometry=geopandas.points_from_xy(*(nodes.xy + centre).T), crs=crs
    )
    rng = np.random.default_rng(0)
    sites = rng.permutation(np.flatnonzero(nodes.having(Role.CANDIDATE)))
    site = build_site(
        points[nodes.having(Role.SENSOR)],
        points.iloc[sites[:50]],
        points.iloc[sites[50:]],
        terrain=terrain,
        sensor_height=3,
        candidate_cost=5,
        base_cost=rng.integers(15, 31, 50),
        masts="0: 0; 5: 2; 15: 9",
        progress=Quiet(),
    )
    return build_links(site, LinkModel(range=4000), Quiet()), Design(case.max_hops)


def helsinki():
    (case,) = graph_cases(["helsinki-meters"])
    nodes = case.network.nodes
    most = np.select([nodes.having(Role.SENSOR), nodes.having(Role.CANDIDATE)], [5, 20], np.nan)
    return replace(case.network, nodes=replace(nodes, max_load=most)), Design(case.max_hops)


def field():
    (case,) = graph_cases(["field-100"])
    return case.network, Design(case.max_hops, budget=case.best_known / 2)


def gateways():
    """3,000 end devices and 200 gateway sites on a plain, of which 95 % are to be served."""
    rng = np.random.default_rng(0)
    roles = np.repeat([Role.BASE_SITE, Role.SENSOR], [200, 3000])
    xy = rng.uniform(0, 10_000, (len(roles), 2))
    pairs = cKDTree(xy).query_pairs(1500, output_type="ndarray")
    nodes = Nodes.of(roles, xy=xy, cost=rng.integers(8, 13, len(roles)), forwards=roles < 0)
    return Network(nodes, Links.of(pairs[pairs.min(axis=1) < 200])), Design(1, serve_share=0.95)


def compare(make, seconds, alone):
    network, design = make()
    network = replace(network, links=replace(network.links, chance=None))
    design = replace(design, time_limit=seconds)
    start = time.perf_counter()
    plan = place_relays(network, design, Quiet())
    took = time.perf_counter() - start
    figures = (plan.cost, plan.lower_bound)
    if design.budget is not None:
        figures = (plan.served_value, plan.value_bound)
    print(f"{make.__name__}: {len(network.nodes)} nodes, {len(network.links)} links")
    runs = {"RelayPlan": (*figures, plan.optimal, took)}
    if not alone:
        runs["HiGHS"] = plain_program(network, design)
    for name, (found, bound, proven, took) in runs.items():
        gap = abs(found - bound) / max(found, bound, 1e-9)
        ending = "proven" if proven else f"gap {gap:.1%}"
        print(f"  {name:10} {found:g} / {bound:g}, {ending}, {took:.1f} s")


def plan_city(seconds):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        city.COUNTS["BASES"] = 500
        site = {**city.write_city(folder, 1), "OBSTACLE_HEIGHT": '"height"', "RANGE": city.RANGE}
        design = {"BASE_COST": 20, "BASE_CAPACITY": 300, "MAX_HOPS": city.MAX_HOPS}
        files = {"GEOPACKAGE": folder / "plan.gpkg", "REPORT": folder / "plan.html"}
        results, wall, cpu, memory = city.measured_run(
            "plan", {**site, **design, **files, "TIME_LIMIT": seconds}
        )
        city.check_plan(files["GEOPACKAGE"], results)
        paths = geopandas.read_file(files["GEOPACKAGE"], layer="routes").path
        assert paths.str.split(",").str[-1].value_counts().max() <= 300
    names = ("BASE_COUNT", "RELAY_COUNT", "COST", "LOWER_BOUND", "SERVED_VALUE", "VALUE_BOUND")
    print(f"city: {wall:.0f} s ({cpu:.0f} s of CPU), {memory:.2f} GiB, valid")
    print("  " + ", ".join(f"{name} {results[name]:g}" for name in names))


def main():
    makers = {each.__name__: each for each in (tujunga, helsinki, field, gateways)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[*makers, "city"])
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--alone", action="store_true", help="leave HiGHS out")
    arguments = parser.parse_args()
    for name in arguments.names:
        if name == "city":
            plan_city(arguments.seconds)
        else:
            compare(makers[name], arguments.seconds, arguments.alone)


if __name__ == "__main__":
    main()
