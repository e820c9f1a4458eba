"""The sites of the links benchmark. Those from ../shared are left out where it is absent."""

from __future__ import annotations

from functools import cache

import geopandas
import numpy as np
import pandas
import rasterio

from relayplan.benchmarks.cases import SHARED
from relayplan.benchmarks.city import city_layers
from relayplan.core.site.build import build_site
from relayplan.core.support.progress import Progress

TOWN = SHARED / "data/sites/helsinki.gpkg"
# A raster, the share of its width and height that the nodes cover, their number, and the range.
LANDSCAPES = [
    ("bigtujunga_30m_utm11", 0.5, 2500, 3000),
    ("bigtujunga_30m_utm11", 0.5, 15_000, 500),
    ("portland_ned_third_arcsec_nad83", 0.5, 2000, 1000),
]


class Quiet(Progress):
    def warn(self, text):
        pass


def is_there(path):
    if not path.exists():
        print(f"{path.name} is not in ../shared: skipped")
    return path.exists()


def helsinki():
    if not is_there(TOWN):
        return None
    names = ("waste_baskets", "lamps", "poles", "traffic_signals", "buildings")
    sensors, *furniture, buildings = (geopandas.read_file(TOWN, layer=name) for name in names)
    base = geopandas.GeoDataFrame(geometry=geopandas.points_from_xy([24.944], [60.1712]), crs=4326)
    candidates = pandas.concat(furniture, ignore_index=True)
    return build_site(
        sensors, base, candidates, obstacles=buildings, obstacle_height="height", progress=Quiet()
    )


@cache
def city(share):
    layers = {name.lower(): layer for name, layer in city_layers(share).items()}
    return build_site(**layers, obstacle_height="height", progress=Quiet())


def landscapes():
    for name, share, count, reach in LANDSCAPES:
        path = SHARED / f"data/dem/{name}.tif"
        if is_there(path):
            with rasterio.open(path) as raster:
                (low, high), crs = np.reshape(raster.bounds, (2, 2)), raster.crs
            places = 0.5 + share * np.random.default_rng(0).uniform(-0.5, 0.5, (count, 2))
            points = geopandas.points_from_xy(*(low + places * (high - low)).T)
            nodes = geopandas.GeoDataFrame(geometry=points, crs=crs)
            yield name, build_site(nodes[:10], nodes[10:11], nodes[11:], terrain=path), reach
