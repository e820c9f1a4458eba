"""Coverage maps beside the links, SPLAT! and GDAL, and how they scale.

scripts/benchmark coverage [agreement] [loss] [sight] [scale] [dask]
"""

from __future__ import annotations

import argparse
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import geopandas
import numpy as np
import rasterio
from shapely.geometry import Point, box

from relayplan.benchmarks import coverage_baselines as baselines
from relayplan.benchmarks.cases import SHARED
from relayplan.benchmarks.links import timed
from relayplan.benchmarks.links_sites import TOWN, Quiet, is_there
from relayplan.core import LinkModel, build_site, coverage
from relayplan.core.analysis.coverage.result import BANDS
from relayplan.tests.support.coverage import beside_links
from relayplan.tests.support.rasters import write_raster

MOUNTAINS = SHARED / "data/dem/bigtujunga_30m_utm11.tif"
UTM, MIDDLE = "EPSG:32611", (480_015, 3_810_015)
LORA = {"radio": 4, "fade_margin": 0, "antenna_gain": 6}
MAST, SENSOR = 30, 2  # metres
# A raster, and the metres of the map's radius and of its cells.
LANDSCAPES = [
    ("bigtujunga_30m_utm11", 8000, 30),
    ("bigtujunga_30m_utm11", 8000, 150),
    ("andorra_srtm3_voids_wgs84", 8000, 50),
    ("portland_ned_third_arcsec_nad83", 2000, 10),
]


def layer(*shapes, crs=UTM):
    return geopandas.GeoDataFrame(geometry=list(shapes), crs=crs)


def mirrored(cells):
    """The mountains, reflected until they fill a square of so many cells."""
    with rasterio.open(MOUNTAINS) as raster:
        heights = raster.read(1)[:cells, :cells]
    return np.pad(heights, [(0, cells - size) for size in heights.shape], "symmetric")


def on_utm(path, heights):
    half = len(heights) // 2 * 30 + 15
    return write_raster(path, heights, (MIDDLE[0] - half, 30, 0, MIDDLE[1] + half, 0, -30), UTM)


def masts(bases, terrain):
    return build_site(None, bases, any_roles=True, base_height=MAST, terrain=terrain).nodes


def on_one_thread(nodes, model, repeats=2, **given):
    """The map, and its CPU seconds."""
    with ThreadPoolExecutor(1) as executor:
        given = {**given, "sensor_height": SENSOR, "executor": executor, "progress": Quiet()}
        found, _, cpu = timed(lambda: coverage(nodes, model, **given), repeats)
    return found, cpu


def compare(name, places, radius, size, models, settings):
    for model in models:
        found = [
            beside_links(layer(place, crs=places.crs), model, area, size, 500, settings, Quiet())
            for place in places
            for area in [layer(place.buffer(radius), crs=places.crs)]
        ]
        margin, chance = (np.concatenate([each[at] for each in found]) for at in (1, 2))
        bands = {band: np.concatenate([each[0][band] for each in found]) for band in BANDS}
        heard, linked = bands["servers"] > 0, np.isfinite(chance)
        close, apart = (
            np.abs(bands[band] - links)[heard & linked]
            for band, links in (("chance", chance), ("margin", margin))
        )
        print(
            f"{name}, cells of {size} m, model {model.link_model:d}: {linked.mean():.0%} of "
            f"{len(linked):,} link, {np.mean(heard == linked):.2%} agree; the chance within 0.05 "
            f"in {np.mean(close < 0.05):.1%}"
            + (f"; within 1 dB in {np.mean(apart < 1):.1%}" if model.link_model else "")
        )


def agreement():
    random = np.random.default_rng(0)
    for name, radius, size in LANDSCAPES:
        if is_there(path := SHARED / f"data/dem/{name}.tif"):
            with rasterio.open(path) as raster:
                (low, high), crs = np.reshape(raster.bounds, (2, 2)), raster.crs
            xy = low + random.uniform(0.3, 0.7, (4, 2)) * (high - low)
            places = geopandas.GeoSeries(map(Point, xy), crs=crs)
            models = LinkModel(range=radius), LinkModel(1, **LORA), LinkModel(2, **LORA)
            settings = {"terrain": path, "base_height": MAST, "sensor_height": SENSOR}
            compare(name, places.to_crs(places.estimate_utm_crs()), radius, size, models, settings)
    if is_there(TOWN):
        lamps, buildings = (geopandas.read_file(TOWN, layer=it) for it in ("lamps", "buildings"))
        places = lamps.geometry.sample(3, random_state=0).to_crs(lamps.estimate_utm_crs())
        models = LinkModel(range=300), LinkModel(1, radio=1), LinkModel(2, radio=1)
        settings = {"obstacles": buildings, "obstacle_height": "height", "base_height": 8}
        compare("Helsinki", places, 300, 4, models, settings)


def loss():
    """On the equator, where SPLAT!'s cells are square. The boundless radio is the worst case."""
    for program, cells, radius in (("splat", 1200, 40_000), ("splat-hd", 3600, 12_000)):
        with tempfile.TemporaryDirectory() as folder:
            heights, step = mirrored(cells), 1 / cells
            theirs = baselines.splat(program, Path(folder), heights, radius, MAST, SENSOR)
            if theirs is None:
                continue
            grid = (-1 + step / 2, step, 0, 1 - step / 2, 0, -step)
            terrain = write_raster(Path(folder) / "terrain.tif", heights, grid, "EPSG:4326")
            base = layer(Point(-0.5, 0.5), crs=4326).to_crs(32630)
            given = {"area": base.assign(geometry=base.buffer(radius)), "terrain": terrain}
            boundless = LinkModel(2, **LORA, tx_power=100, sensitivity=-200)
            for name, model in (("LoRa", LinkModel(2, **LORA)), ("boundless", boundless)):
                found, ours = on_one_thread(
                    masts(base, terrain), model, cell_size=111_000 * step, **given
                )
                print(
                    f"{program}, {radius / 1000:g} km, {found.wanted.sum():,} cells, "
                    f"{found.covered_share:.0%} heard: {theirs:.1f} s; {name} {ours:.2f} s, "
                    f"{theirs / ours:.1f} times as fast"
                )


def sight():
    """From a valley, and from the highest summit within 3 km of it."""
    for radius in (15_000, 45_000):
        heights = mirrored(radius // 15 + 203)
        near = heights[radius // 30 + 1 :, radius // 30 + 1 :][:201, :201]
        row, column = np.unravel_index(near.argmax(), near.shape)
        summit = MIDDLE[0] + 30 * (column - 100), MIDDLE[1] - 30 * (row - 100)
        for name, place in (("valley", MIDDLE), ("summit", summit)):
            with tempfile.TemporaryDirectory() as folder:
                terrain = on_utm(Path(folder) / "terrain.tif", heights)
                nodes, model = masts(layer(Point(place)), terrain), LinkModel(range=radius)
                found, ours = on_one_thread(nodes, model, 3, cell_size=30, terrain=terrain)
                whole, idle, seen = baselines.viewshed(Path(terrain), place, radius, MAST, SENSOR)
            print(
                f"{name}, {radius / 1000:g} km, {found.wanted.sum():,} cells: gdal_viewshed "
                f"{whole:.2f} s, {idle:.2f} of them to start, and sees {seen:,}; ours {ours:.2f} s "
                f"and sees {(found.servers > 0).sum():,}; {ours / whole:.1f} times the time, "
                f"{ours / (whole - idle):.1f} without its start"
            )


def region(folder, cells, count, model, executor=None):
    """So many masts over a square of cells of 30 m, with its gaps."""
    terrain, half = on_utm(Path(folder) / "terrain.tif", mirrored(cells + 2)), cells * 15
    xy = MIDDLE + np.random.default_rng(0).uniform(-half, half, (count, 2))
    west, south = (np.array(MIDDLE) - half) // 30 * 30 + 30
    area = layer(box(west, south, west + 2 * half, south + 2 * half))
    nodes = masts(layer(*map(Point, xy)), terrain)
    given = {"area": area, "cell_size": 30, "terrain": terrain, "executor": executor}
    return coverage(nodes, model, progress=Quiet(), **given)


def measured(cells, count, model):
    """In a process of its own, for the memory."""
    with tempfile.TemporaryDirectory() as folder:
        found, wall, cpu = timed(lambda: region(folder, cells, count, model), 1)
        image, gaps = found.image(), found.gap_table()
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return (
        f"model {model.link_model:d}, {count} nodes, {image.bands[0].shape} cells, "
        f"{found.covered_share:.0%} heard, {len(gaps.columns['gap']):,} gaps: {wall:.1f} s "
        f"({cpu:.1f} s of CPU), {memory:.2f} GiB"
    )


def scale():
    for model in (LinkModel(range=15_000), LinkModel(1, radio=4)):
        for cells, count in ((2000, 12), (4000, 50)):
            with ProcessPoolExecutor(1, get_context("spawn")) as process:
                print(process.submit(measured, cells, count, model).result())


def dask():
    from distributed import Client, LocalCluster

    model, scheduler = (
        LinkModel(2, **LORA),
        {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with tempfile.TemporaryDirectory() as folder:
        start, here = time.perf_counter(), region(folder, 600, 6, model)
        print(f"on threads: {time.perf_counter() - start:.1f} s")
        cluster = LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            scheduler_kwargs=scheduler,
            local_directory=folder,
        )
        with cluster, Client(cluster) as client:
            start, there = time.perf_counter(), region(folder, 600, 6, model, client.get_executor())
            print(f"on two Dask workers: {time.perf_counter() - start:.1f} s")
    same = [np.array_equal(getattr(here, it), getattr(there, it), equal_nan=True) for it in BANDS]
    print("identical" if all(same) else "DIFFERENT")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (agreement, loss, sight, scale, dask)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    for name in (parser.parse_args().parts or parts) if is_there(MOUNTAINS) else ():
        (parts.get(name) or parser.error(f"there is no part {name}"))()
