"""The bulk writer's files, read by GDAL and checked by SQLite."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr
from pyproj import CRS

from relayplan.core.network.table import Shapes, Table
from relayplan.core.support.progress import Progress
from relayplan.processing.outputs.geopackage import write_geopackage


def problems_of(path):
    with closing(sqlite3.connect(path)) as database:
        checks = ("SELECT rtreecheck('rtree_links_geom')", "PRAGMA integrity_check")
        return {database.execute(check).fetchone()[0] for check in checks} - {"ok"}


# A node of the index holds 51 entries; a chunk of rows 50,000.
@pytest.mark.parametrize("count", [0, 1, 51, 52, 51 * 51, 51 * 51 + 1, 60_000])
def test_the_index_finds_every_link_in_a_window_and_survives_edits(tmp_path, count):
    rng = np.random.default_rng(count)
    starts = rng.uniform(0, 1000, (count, 2)) + 6_000_000
    xy = np.stack([starts, starts + np.array([20.0, 0])], axis=1).reshape(-1, 2)
    if count > 52:
        xy[0] = np.nan
    shapes = Shapes.segments(xy, np.arange(2 * count).reshape(-1, 2), CRS(3067).to_wkt())
    path = tmp_path / "links.gpkg"
    write_geopackage(path, {"links": Table({"row": np.arange(count)}, shapes)}, {}, Progress())
    assert not problems_of(path)

    dataset = ogr.Open(str(path), update=1)
    layer = dataset.GetLayer("links")
    assert layer.GetFeatureCount() == count
    layer.SetSpatialFilterRect(6_000_300, 6_000_300, 6_000_500, 6_000_500)
    x, y = (xy[::2] - 6_000_000).T
    expected = np.flatnonzero((x >= 280) & (x <= 500) & (y >= 300) & (y <= 500))
    found = [(feature["row"], feature.Clone()) for feature in layer]
    assert sorted(row for row, _ in found) == expected.tolist()

    layer.StartTransaction()
    for _, feature in found:
        layer.DeleteFeature(feature.GetFID())
        feature.SetFID(-1)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    assert sorted(feature["row"] for feature in layer) == expected.tolist()
    del layer, dataset
    assert not problems_of(path)


def test_nulls_odd_names_and_a_missing_crs_arrive_as_such(tmp_path):
    columns = {
        "primary": np.array([True, False]),
        "raise_by": np.array([np.inf, 2.5]),
        "hops": np.ma.MaskedArray([1, 2], mask=[False, True]),
    }
    table = Table(columns, Shapes.points(np.array([[1.0, 2.0], [np.nan, np.nan]]), None))
    write_geopackage(tmp_path / "odd.gpkg", {"it's {odd}": table}, {}, Progress())
    dataset = ogr.Open(str(tmp_path / "odd.gpkg"))
    first, second = dataset.GetLayer(0)
    assert first.items() == {"primary": True, "raise_by": None, "hops": 1}
    assert second.items() == {"primary": False, "raise_by": 2.5, "hops": None}
    assert (first.geometry().GetPoint_2D(), second.geometry()) == ((1, 2), None)
    crs = dataset.GetLayer(0).GetSpatialRef()
    assert crs is None or not crs.IsGeographic()
