"""Reading a small site from a huge raster, a whole city from its layers, and a long list.

scripts/benchmark inputs [--only raster|city|list] [--share 0.1]
"""

from __future__ import annotations

import argparse
import importlib
import shutil
import subprocess
import sys
import tempfile
import time
from itertools import combinations
from pathlib import Path

import geopandas
import numpy as np
import rasterio
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext
from rasterio.transform import from_origin

from relayplan.benchmarks.city import CORNER, ROOT, UTM, city_layers, measured_run
from relayplan.core.support.progress import Progress
from relayplan.processing.algorithms.buildlinks import ALGORITHM
from relayplan.processing.parameters.site import read_site

CELLS, SITE = 50_000, 1000
FIRST_RELEASE = "b3e20d2"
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


def site_list(folder, share):
    """Against release 1.0, which read tables through QGIS. Needs the repository's history."""
    subprocess.run(
        ["git", "archive", "-o", folder / "old.zip", FIRST_RELEASE], cwd=ROOT, check=True
    )
    shutil.unpack_archive(folder / "old.zip", folder / "release")
    sys.path.append(str(folder))
    old = importlib.import_module("release.processing.algorithms.buildlinks")
    places = np.random.default_rng(0).uniform((49, 9), (49.2, 9.3), (round(100_000 * share), 2))
    rows = (f"Site {at},{lat:.6f},{lon:.6f},{at % 9 + 1}\n" for at, (lat, lon) in enumerate(places))
    (folder / "sites.csv").write_text("name,lat,lon,height\n" + "".join(rows))
    (folder / "base.csv").write_text("lat,lon\n49.1,9.1\n")
    typed = gdal.OpenEx(
        str(folder / "sites.csv"), gdal.OF_VECTOR, open_options=["AUTODETECT_TYPE=YES"]
    )
    gdal.VectorTranslate(str(folder / "sites.xlsx"), typed)
    for file, height in (
        ("sites.csv", "height"),
        ("sites.csv", "height + 1"),
        ("sites.xlsx", "height"),
    ):
        parameters = {"BASES": str(folder / "base.csv"), "SENSORS": str(folder / file)}
        parameters["SENSOR_HEIGHT"] = height
        seconds, sites = [], []
        for kind, read in ((ALGORITHM, read_site), (old.ALGORITHM, old.read_site)):
            algorithm, context, start = kind().create(), QgsProcessingContext(), time.process_time()
            algorithm.prepareAlgorithm(parameters, context, None)
            sites.append(read(algorithm, parameters, context, Progress()).nodes)
            seconds.append(time.process_time() - start)
        for field in ("xy", "height", "name", "source_id"):
            assert np.array_equal(*(getattr(nodes, field) for nodes in sites)), field
        print(
            f"{len(places):,} sites from {file} with {height}: {seconds[0]:.1f} s of CPU, "
            f"release 1.0 {seconds[1]:.1f} s; ratio {seconds[0] / seconds[1]:.2f}"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["raster", "city", "list"])
    parser.add_argument("--share", type=float, default=1, help="of the city's full size")
    arguments = parser.parse_args()
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.only in (None, "raster"):
            huge_raster(Path(folder))
        if arguments.only in (None, "city"):
            city(Path(folder), arguments.share)
        if arguments.only in (None, "list"):
            site_list(Path(folder), arguments.share)
    application.exitQgis()


if __name__ == "__main__":
    main()
