import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely import wkt
from shapely.geometry import LineString, Point, Polygon

from relayplan.core.site.repair import repaired
from relayplan.core.site.vertices import Vertices
from relayplan.core.support.progress import Progress


@pytest.mark.parametrize(
    ("broken", "area"),
    [
        ("POLYGON((0 0,10 10,10 0,0 10,0 0))", 50),
        ("MULTIPOLYGON(((0 0,6 0,6 6,0 6,0 0)),((4 4,9 4,9 9,4 9,4 4)))", 57),
        ("POLYGON((0 0,9 0,9 9,0 9,0 0,9 0,9 9,0 9,0 0))", 81),
        ("POLYGON((0 0,9 0,9 9,0 9,0 0),(20 0,22 0,22 2,20 2,20 0))", 85),
        ("POLYGON((0 0,9 0,9 9,0 9,0 0),(2 0,4 0,4 2,2 2,2 0))", 77),
        ("POLYGON((0 0,5 0,3 4,7 4,5 0,10 0,10 10,0 10,0 0))", 92),
        ("POLYGON((0 0,9 0,30 0,9 0,9 9,0 9,0 0))", 81),
    ],
    ids=["bow tie", "overlap", "twice round", "hole outside", "notch", "courtyard", "spike"],
)
def test_a_repair_covers_what_was_drawn(broken, area):
    shape = repaired(wkt.loads(broken))
    assert shape.is_valid and "Polygon" in shape.geom_type
    assert shape.area == pytest.approx(area)


def test_a_flat_polygon_is_a_wall_and_a_point_is_nothing():
    assert repaired(wkt.loads("POLYGON((0 0,5 0,9 0,0 0))")).equals(LineString([(0, 0), (9, 0)]))
    assert repaired(wkt.loads("POLYGON((1 1,1 1,1 1,1 1))")).is_empty


@given(st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6)), min_size=3, max_size=9))
def test_any_ring_is_repaired_and_keeps_what_it_winds_round(corners):
    shape = repaired(Polygon([*corners, corners[0]]))
    assert shape.is_valid
    ring = np.array([*corners, corners[0]]) @ [1, 1j]
    for probe in np.random.default_rng(0).uniform(0, 6, (20, 2)):
        seen = ring - probe @ [1, 1j]
        turns = round(np.angle(seen[1:] / seen[:-1]).sum() / 2 / np.pi)
        assert shape.contains(Point(probe)) or not turns


def test_shapes_of_every_kind_are_moved_and_flattened():
    texts = [
        "POINT Z (1 2 9)",
        "POLYGON EMPTY",
        "POLYGON Z ((0 0 1, 9 0 1, 9 9 1, 0 0 1), (5 1 1, 8 1 1, 8 4 1, 5 1 1))",
        "GEOMETRYCOLLECTION (MULTIPOINT (1 1, 2 2), LINESTRING (0 0, 3 4))",
    ]
    vertices = Vertices.of([None, *map(wkt.loads, texts)], Progress())
    assert vertices.dimension.tolist() == [-1, 0, -1, 2, 1]
    assert vertices.chains.part.tolist() == [0, 1, 1, 2, 3, 4]
    assert vertices.bounds(vertices.xy)[4].tolist() == [0, 0, 3, 4]
    point, polygon, mixed = vertices.shapes_at(vertices.xy * 2, np.array([1, 3, 4]), Progress())
    assert (list(point.coords), polygon.area, mixed.length) == ([(2, 4)], 144, 10)
