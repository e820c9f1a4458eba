"""A whole city through qgis_process, and the writing of its links beside QGIS's own writer.

scripts/benchmark city [--share 0.1] [--time-limit 60] [--confidence 0.95] [--only plan|writing]
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import tempfile
import time
from pathlib import Path

import geopandas
import numpy as np
from pyproj import CRS
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from scipy.spatial import cKDTree
from shapely.geometry import box

from relayplan.core.network.network import Links, Network
from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.network.tables import link_table
from relayplan.core.support.progress import Progress
from relayplan.processing.outputs.geopackage import write_geopackage
from relayplan.processing.outputs.sinks import features_of, fields_of

ROOT = Path(__file__).resolve().parent.parent
UTM, CORNER = "EPSG:32635", np.array([495_000, 6_660_000])
COUNTS = {"SENSORS": 10_000, "CANDIDATES": 100_000, "BASES": 50}
BUILDINGS = 100_000
# Metres: each plot holds one building, and streets run along the plots' edges.
PLOT, STREET = 32, 10
RANGE, MAX_HOPS = 200, 15


def street_points(count, plots, rng):
    points = rng.uniform(0, plots * PLOT, (count, 2))
    across = np.arange(count), rng.integers(0, 2, count)
    points[across] = np.round(points[across] / PLOT) * PLOT + rng.uniform(-0.4, 0.4, count) * STREET
    return points + CORNER


def city_layers(share):
    rng = np.random.default_rng(0)
    buildings = round(BUILDINGS * share)
    plots = int(np.ceil(np.sqrt(buildings)))
    corners = np.column_stack(np.divmod(np.arange(buildings), plots)) * PLOT + CORNER
    lows = corners + STREET / 2 + rng.uniform(0, 4, corners.shape)
    highs = corners + PLOT - STREET / 2 - rng.uniform(0, 4, corners.shape)
    shapes = {"OBSTACLES": [box(*low, *high) for low, high in zip(lows, highs)]}
    for name, count in COUNTS.items():
        points = street_points(max(round(count * share), 1), plots, rng)
        shapes[name] = geopandas.points_from_xy(*points.T)
    layers = {name: geopandas.GeoDataFrame(geometry=each, crs=UTM) for name, each in shapes.items()}
    layers["OBSTACLES"]["height"] = rng.choice([4.0, 4.0, 9.0, 20.0], buildings)
    return layers


def write_city(folder, share):
    paths = {}
    for name, layer in city_layers(share).items():
        paths[name] = folder / f"{name}.gpkg"
        layer.to_file(paths[name])
    return paths


def measured_run(algorithm, parameters):
    """The results, wall and CPU seconds, and peak GiB of one qgis_process."""
    command = [ROOT / "scripts/qgis-process", "run", f"relayplan:{algorithm}", "--json"]
    settings = [f"--{name}={value}" for name, value in parameters.items()]
    start = time.perf_counter()
    process = subprocess.Popen([*command, *settings], stdout=subprocess.PIPE)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{algorithm} failed with wait status {status}")
    seconds = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    return json.loads(output)["results"], *seconds, usage.ru_maxrss / 2**20


def check_plan(path, results):
    """Follows every route in the written file, with none of the product's code."""

    def table(name, **options):
        return geopandas.read_file(path, layer=name, **options)

    nodes, routes, status = (
        table("nodes").set_index("node"),
        table("routes"),
        table("sensor_status"),
    )
    role, point = nodes.role.to_dict(), nodes.geometry.to_dict()
    links = table("links")
    pairs = set(zip(links.from_node, links.to_node))
    bases = {*nodes.index[nodes.role == "base"], *table("new_bases").node}
    bought = set()
    for sensor, text in zip(routes.sensor, routes.path):
        route = [int(node) for node in text.split(",")]
        assert route[0] == sensor and route[-1] in bases and len(route) <= MAX_HOPS + 1
        assert all(tuple(sorted(step)) in pairs for step in zip(route, route[1:]))
        bought.update(node for node in route if role[node] == "candidate")
    assert all(point[a].distance(point[b]) <= RANGE + 1e-6 for a, b in pairs)
    relays = table("relays")
    assert bought == set(relays.node[relays.load > 0]) and len(relays) == results["RELAY_COUNT"]
    assert set(routes.sensor) == set(status.node[status.status.isin(["ok", "unsure"])])


def plan_city(folder, share, time_limit, confidence):
    site = {**write_city(folder, share), "OBSTACLE_HEIGHT": '"height"', "RANGE": RANGE}
    files = {"GEOPACKAGE": folder / "plan.gpkg", "REPORT": folder / "plan.html"}
    design = {"MAX_HOPS": MAX_HOPS, "TIME_LIMIT": time_limit}
    sure = {"CONFIDENCE": confidence}
    results, wall, cpu, memory = measured_run("plan", {**site, **design, **files, **sure})
    check_plan(files["GEOPACKAGE"], results)
    links = f"{files['GEOPACKAGE']}|layername=feasible_links"
    print(f"plan: {wall:.0f} s ({cpu:.0f} s of CPU), {memory:.2f} GiB, valid")
    count = QgsVectorLayer(links).featureCount()
    print(
        f"  {count:,} links, {results['RELAY_COUNT']} relays, bound {results['LOWER_BOUND']:g}, ",
        end="",
    )
    print(f"{results['UNSERVED_COUNT']} sensors unserved, mean chance {results['MEAN_CHANCE']:.3f}")
    network = {"NODES": links.replace("=feasible_links", "=nodes"), "FEASIBLE_LINKS": links}
    _, wall, cpu, memory = measured_run("placerelays", {**network, **design, "TIME_LIMIT": 0})
    print(
        f"placerelays on its links, no search: {wall:.0f} s ({cpu:.0f} s of CPU), {memory:.2f} GiB"
    )
    plan = {
        name: links.replace("=feasible_links", f"={name.lower()}") for name in ("ROUTES", "RELAYS")
    }
    time_rules({**network, **plan, "OUTPUT": folder / "rules.gpkg"}, folder / "rules.html")


def time_rules(layers, report):
    """Beside a run that does no work, which is the time that QGIS takes to start."""
    _, wall, cpu, _ = measured_run("technology", {})
    print(f"technology: {wall:.1f} s ({cpu:.1f} s of CPU)")
    for technology, more in ((2, {}), (6, {}), (7, {}), (2, {"REPORT": report})):
        settings = {**layers, "TECHNOLOGY": technology, "SENSOR_BATTERY": 19000, **more}
        _, wall, cpu, memory = measured_run("checkrules", settings)
        what = " ".join([f"TECHNOLOGY {technology}", *more])
        print(f"checkrules, {what}: {wall:.1f} s ({cpu:.1f} s of CPU), {memory:.2f} GiB")


def write_with_qgis(path, table):
    fields, options = fields_of(table), QgsVectorFileWriter.SaveVectorOptions()
    crs, transforms = QgsCoordinateReferenceSystem(UTM), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(
        str(path), fields, QgsWkbTypes.Type.LineString, crs, transforms, options
    )
    for rows in table.chunks():
        writer.addFeatures(features_of(table, rows, fields))


def compare_writers(folder, share):
    xy = street_points(round(25_000 * share), round(190 * share**0.5), np.random.default_rng(0))
    pairs = cKDTree(xy).query_pairs(RANGE, output_type="ndarray")
    nodes = Nodes.of([Role.CANDIDATE] * len(xy), xy=xy, crs=CRS(UTM).to_wkt())
    table = link_table(Network(nodes, Links.of(pairs, length=np.ones(len(pairs)))))
    start = time.process_time()
    write_geopackage(folder / "ours.gpkg", {"links": table}, {}, Progress())
    middle = time.process_time()
    write_with_qgis(folder / "theirs.gpkg", table)
    ours, theirs = middle - start, time.process_time() - middle
    print(f"writing {len(table):,} links with a spatial index: {ours:.1f} s of CPU; ", end="")
    print(f"QGIS's writer {theirs:.1f} s; {theirs / ours:.1f} times as fast")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--share", type=float, default=1, help="of the full size")
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--confidence", type=float, default=0)
    parser.add_argument("--only", choices=["plan", "writing"])
    arguments = parser.parse_args()
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.only != "writing":
            plan_city(Path(folder), arguments.share, arguments.time_limit, arguments.confidence)
        if arguments.only != "plan":
            compare_writers(Path(folder), arguments.share)
    application.exitQgis()


if __name__ == "__main__":
    main()
