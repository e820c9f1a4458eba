"""Claimed chances beside the truth: links built again from moved nodes, or measured ones.

scripts/benchmark chance [helsinki] [karlsruhe] [mountains] [grenoble] [surveys]
"""

from __future__ import annotations

import argparse
import time

import geopandas
import numpy as np
import pandas
import rasterio

from relayplan.benchmarks import grenoble
from relayplan.benchmarks.cases import SHARED
from relayplan.benchmarks.links_sites import helsinki, is_there
from relayplan.benchmarks.rebuilt import built_rows, rebuilt_links, served
from relayplan.core import Design, LinkModel, Progress, build_links, build_site, place_relays

QUIET = Progress().silent()
CONFIDENCES = (0, 0.95)


def karlsruhe():
    """Hydrants and baskets are the sensors; few lamps are mapped, so trees are candidates too."""
    path = SHARED / "data/sites/karlsruhe_kirchfeld.gpkg"
    if not is_there(path):
        return None

    def layers(*names):
        return pandas.concat([geopandas.read_file(path, layer=n) for n in names], ignore_index=True)

    sites = layers("lamps", "traffic_signals", "trees")
    middle = np.hypot(*(each - each.median() for each in (sites.geometry.x, sites.geometry.y)))
    base = sites.loc[[middle.idxmin()]]
    return build_site(
        layers("hydrants", "waste_baskets"),
        base,
        sites.drop(base.index),
        obstacles=layers("buildings"),
        obstacle_height="height",
        progress=QUIET,
    )


def mountains():
    """30 sensors and 1,500 candidates at random in 5 km by 5, the base in the middle."""
    path = SHARED / "data/dem/bigtujunga_30m_utm11.tif"
    if not is_there(path):
        return None
    with rasterio.open(path) as raster:
        middle, crs = np.reshape(raster.bounds, (2, 2)).mean(axis=0), raster.crs
    xy = np.vstack([middle, middle + np.random.default_rng(0).uniform(-2500, 2500, (1530, 2))])
    nodes = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy(*xy.T), crs=crs)
    return build_site(nodes[1:31], nodes[:1], nodes[31:], terrain=path, progress=QUIET)


SITES = {
    "helsinki": (helsinki, LinkModel(range=300, height_error=0), 10),
    "karlsruhe": (karlsruhe, LinkModel(range=300, height_error=0), 15),
    "mountains": (mountains, LinkModel(range=2000, height_error=2), 10),
}


def judge_by_rebuilding(name, worlds):
    make, model, max_hops = SITES[name]
    if (site := make()) is None:
        return
    network = build_links(site, model, QUIET)
    for confidence in CONFIDENCES:
        start = time.process_time()
        plan = place_relays(network, Design(max_hops, confidence=confidence), QUIET)
        seconds = time.process_time() - start
        routed = np.array([bool(plan.routes[sensor]) for sensor in plan.sensors])
        links = rebuilt_links(site, model, built_rows(site.nodes, plan.relays), worlds)
        truth = np.mean([served(site.nodes, each, max_hops) for each in links], axis=0)[routed]
        claim = plan.chance[plan.sensors][routed]
        print(
            f"| {name}, {routed.sum()} sensors with a route | {confidence} | {plan.relay_count} "
            f"| {claim.mean():.1%} | {truth.mean():.1%} | {claim.min():.1%} | {truth.min():.1%} "
            f"| {seconds:.1f} s |"
        )


def judge_by_measurements(draws):
    for confidence in CONFIDENCES:
        start = time.process_time()
        found = [grenoble.plan_for(grenoble.drawn_network(n), confidence, 15) for n in range(draws)]
        relays, claim, truth = np.mean(found, axis=0)
        print(
            f"| grenoble, mean of {draws} draws | {confidence} | {relays:.1f} | {claim:.1%} "
            f"| {truth:.1%} | | | {(time.process_time() - start) / draws:.1f} s |"
        )


def judge_surveys(draws):
    networks = [grenoble.drawn_network(seed) for seed in range(draws)]
    relays, truth = np.mean([grenoble.after_surveys(each) for each in networks], axis=0)
    least = np.mean([grenoble.true_optimum(each) for each in networks])
    print(
        f"Three trips of 15 radios, {draws} draws: {relays:.2f} relays serve {10 * truth:.2f} of "
        f"10 sensors. With every link known, {least:.2f} would do."
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=[*SITES, "grenoble", "surveys"])
    parser.add_argument("--worlds", type=int, default=512)
    parser.add_argument("--draws", type=int, default=20)
    arguments = parser.parse_args()
    print("| site | confidence | relays | claimed | true | least claimed | least true | CPU |")
    for part in arguments.parts:
        if part in SITES:
            judge_by_rebuilding(part, arguments.worlds)
        elif is_there(grenoble.FOLDER):
            {"grenoble": judge_by_measurements, "surveys": judge_surveys}[part](arguments.draws)


if __name__ == "__main__":
    main()
