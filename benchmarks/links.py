"""Link building beside its baselines, and how it scales.

scripts/benchmark links [obstacles] [terrain] [scale] [refusal]
"""

from __future__ import annotations

import argparse
import subprocess
import tempfile
import time
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from scipy.ndimage import map_coordinates
from scipy.spatial import cKDTree

from relayplan.benchmarks import links_sites as sites
from relayplan.benchmarks.side import side_python
from relayplan.core.radio.links import build_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.support.errors import LimitError

SHAPELY_2 = "shapely>=2,<3"


def timed(work, repeats=3):
    """The result, and the least wall and CPU seconds."""
    seconds = []
    for _ in range(repeats):
        wall, cpu = time.perf_counter(), time.process_time()
        result = work()
        seconds.append((time.perf_counter() - wall, time.process_time() - cpu))
    return result, *np.min(seconds, axis=0)


def compare(name, site, reach, pairs, baseline):
    """Our time is all of `build_links`; the baseline is handed its pairs."""
    model = LinkModel(range=reach)
    with ThreadPoolExecutor(1) as one_thread:
        network, _, cpu = timed(lambda: build_links(site, model, executor=one_thread))
    _, wall, _ = timed(lambda: build_links(site, model))
    print(
        f"{name}, {reach} m: {pairs:,} pairs, {len(network.links):,} links; baseline "
        f"{pairs / baseline:,.0f} pairs/s; ours {baseline / cpu:.1f} times as fast on one thread, "
        f"{baseline / wall:.1f} on all"
    )
    return network


def pairs_within(site, reach):
    return cKDTree(site.nodes.metres).query_pairs(reach, output_type="ndarray")


def shapely_seconds(site, pairs):
    script = Path(__file__).with_name("links_shapely.py")
    with tempfile.TemporaryDirectory() as folder:
        archive = Path(folder) / "paths.npz"
        buildings = [shape.wkb_hex for shape in site.obstacles.shapes]
        np.savez(archive, buildings=buildings, paths=site.nodes.metres[pairs])
        return float(
            subprocess.check_output([side_python("shapely2", SHAPELY_2), "-I", script, archive])
        )


def obstacles():
    for name, site, reach in (("Helsinki", sites.helsinki(), 300), ("city", sites.city(0.03), 300)):
        if site:
            pairs = pairs_within(site, reach)
            compare(name, site, reach, len(pairs), shapely_seconds(site, pairs))


def sampled_clearances(site, pairs):
    """The plain way: a NumPy loop over links, with two bilinear samples a cell."""
    nodes, heights = site.nodes, site.terrain.heights
    cells, tops = site.terrain.to_cells(nodes.metres)[:, ::-1], nodes.ground + nodes.height
    clearances = np.empty(len(pairs))
    for row, (a, b) in enumerate(pairs.tolist()):
        step, length = cells[b] - cells[a], np.hypot(*(nodes.metres[b] - nodes.metres[a]))
        share = np.linspace(0, 1, int(2 * np.hypot(*step)) + 2)
        ground = map_coordinates(heights, cells[a, :, None] + step[:, None] * share, order=1)
        bulge = share * (1 - share) * length**2 / (2 * 4 / 3 * 6_371_000)
        clearances[row] = (tops[a] + share * (tops[b] - tops[a]) - bulge - ground).min()
    return clearances


def terrain():
    for name, site, reach in sites.landscapes():
        pairs = pairs_within(site, reach)
        sample = pairs[:: len(pairs) // 10_000 + 1]
        clearances, _, cpu = timed(lambda site=site, some=sample: sampled_clearances(site, some))
        network = compare(name, site, reach, len(pairs), cpu * len(pairs) / len(sample))
        linked = network.links.rows_of(sample) >= 0
        print(
            f"  of {len(sample):,} sampled: {np.sum(linked & (clearances < -0.01))} links that",
            end="",
        )
        print(
            f" the loop blocks, {np.sum(~linked & (clearances > 2))} blocked that it clears by 2 m"
        )


def scale():
    budgets = LinkModel(link_model=1, radio=1), LinkModel(link_model=2, radio=1, surroundings=2)
    for model in (LinkModel(range=150), *budgets):
        figures = []
        for share in (0.1, 1):
            site = sites.city(share)
            network, wall, cpu = timed(lambda s=site, m=model: build_links(s, m), repeats=1)
            tracemalloc.start()
            build_links(site, model)
            memory = tracemalloc.get_traced_memory()[1] / 2**20
            tracemalloc.stop()
            figures.append((wall, cpu, memory))
            print(
                f"model {model.link_model:d}, {len(site.nodes):,} nodes: "
                f"{len(network.links):,} links, {wall:.1f} s ({cpu:.1f} s of CPU), {memory:.0f} MiB"
            )
        wall, cpu, memory = np.divide(figures[1], figures[0])
        print(f"  ten times the site: {wall:.1f} times the time ({cpu:.1f} of CPU),", end="")
        print(f" {memory:.1f} times the memory")


def refusal():
    site = sites.city(1)
    for reach in (2000, 5000, 50_000):
        start = time.perf_counter()
        try:
            build_links(site, LinkModel(range=reach))
        except LimitError as error:
            print(f"refused in {time.perf_counter() - start:.1f} s: {error}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (obstacles, terrain, scale, refusal)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    for name in parser.parse_args().parts or parts:
        (parts.get(name) or parser.error(f"there is no part {name}"))()
