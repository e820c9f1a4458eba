"""Reading a small site from a huge raster, and a whole city from its layers.

scripts/benchmark inputs [--only raster|city] [--share 0.1]
"""

from __future__ import annotations

import argparse
import subprocess
import tempfile
import time
from itertools import combinations
from pathlib import Path

import geopandas
import numpy as np
import rasterio
from qgis.core import QgsApplication, QgsProcessingContext
from rasterio.transform import from_origin

from relayplan.benchmarks.city import CORNER, ROOT, UTM, city_layers, measured_run
from relayplan.core.support.progress import Progress
from relayplan.processing.algorithms.buildlinks import ALGORITHM
from relayplan.processing.parameters.site import read_site

CELLS, SITE = 50_000, 1000
MIDDLE = CORNER + CELLS // 2


def write_terrain(path, cells):
    """Cells of 1 m, level but for a ridge one cell wide across the site. Sparse on the disk."""
    layout = {"tiled": True, "sparse_ok": True, "bigtiff": "yes"}
    grid = from_origin(MIDDLE[0] - cells // 2, MIDDLE[1] + cells // 2, 1, 1)
    with rasterio.open(path, "w", "GTiff", cells, cells, 1, UTM, grid, "float32", **layout) as f:
        middle = cells // 2
        ridge = np.full((1, SITE, 1), 30, dtype="float32")
        f.write(ridge, window=((middle - SITE // 2, middle + SITE // 2), (middle, middle + 1)))
    return path


def write_points(path, xy):
    geopandas.GeoSeries(geopandas.points_from_xy(*(xy + MIDDLE).T), crs=UTM).to_file(path)
    return path


def huge_raster(folder):
    xy = np.random.default_rng(0).uniform(-SITE / 2, SITE / 2, (200, 2))
    xy = xy[abs(xy[:, 0]) > 2]
    open_pairs = sum(a[0] * b[0] > 0 and np.hypot(*a - b) <= 200 for a, b in combinations(xy, 2))
    site = {
        "BASES": write_points(folder / "base.gpkg", xy[:1]),
        "SENSORS": write_points(folder / "sensors.gpkg", xy[1:]),
        "RANGE": 200,
    }
    runs = []
    for cells in (SITE, CELLS):
        terrain = write_terrain(folder / f"{cells}.tif", cells)
        results, _, cpu, memory = measured_run("buildlinks", {**site, "TERRAIN": terrain})
        assert results["LINK_COUNT"] == open_pairs, "the ridge must block every pair across it"
        print(f"{cells:,} cells square: {cpu:.1f} s of CPU, {memory:.2f} GiB, {open_pairs} links")
        runs.append((cpu, memory))
    print("  huge to small: {:.2f} in time, {:.2f} in memory".format(*np.divide(*runs[::-1])))

    site["SENSORS"] = write_points(folder / "wide.gpkg", xy * 40)
    settings = [f"--{name}={value}" for name, value in {**site, "TERRAIN": terrain}.items()]
    command = [ROOT / "scripts/qgis-process", "run", "relayplan:buildlinks", *settings]
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    seconds = time.perf_counter() - start
    print(f"a site of 40 km, after {seconds:.1f} s: {done.stderr.splitlines()[-1]}")


class Stopwatch(Progress):
    """Notes each moment at which a cancel would have been heard."""

    def __init__(self):
        self.moments = [time.process_time()]

    def is_cancelled(self):
        self.moments.append(time.process_time())
        return False


def city(folder, share):
    paths = {}
    for name, layer in city_layers(share).items():
        paths[name] = str(folder / f"{name}.gpkg")
        layer.to_crs(4326).to_file(paths[name])
    algorithm, watch = ALGORITHM().create(), Stopwatch()
    parameters = {**paths, "OBSTACLE_HEIGHT": "height", "CANDIDATE_HEIGHT": "5"}
    context = QgsProcessingContext()
    algorithm.prepareAlgorithm(parameters, context, None)
    site = read_site(algorithm, parameters, context, watch)
    watch.check()
    ours = watch.moments[-1] - watch.moments[0]
    for path in paths.values():
        geopandas.read_file(path).to_crs(UTM)
    theirs = time.process_time() - watch.moments[-1]
    print(f"{len(site.nodes):,} nodes and {len(site.obstacles):,} buildings in degrees:")
    deaf = np.diff(watch.moments).max()
    print(f"  to a site in {ours:.1f} s of CPU, deaf to a cancel for {deaf:.1f} s at most")
    print(f"  GeoPandas reads and reprojects them in {theirs:.1f} s; ratio {ours / theirs:.2f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["raster", "city"])
    parser.add_argument("--share", type=float, default=1, help="of the city's full size")
    arguments = parser.parse_args()
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.only != "city":
            huge_raster(Path(folder))
        if arguments.only != "raster":
            city(Path(folder), arguments.share)
    application.exitQgis()


if __name__ == "__main__":
    main()
