"""Line of sight among buildings and walls, above all where the line only just meets them."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import affinity
from shapely.geometry import GeometryCollection, LineString, MultiPolygon, Point, Polygon, box

from relayplan.core.radio.links import build_links, explain_links
from relayplan.core.radio.model import LinkModel
from relayplan.core.radio.rejected import Reason
from relayplan.tests.support.link_oracles import blocked_by_buildings, blocked_by_walls
from relayplan.tests.support.sites import footprints, pairs_of, site_of

FAR = LinkModel(range=500)
HOUSE = box(10, 0, 20, 10)
NEIGHBOUR = box(10, -10, 20, 0)
BLOCK = box(0, 0, 50, 50).difference(box(10, 10, 40, 40))


def disturbed(xy, shapes, turn):
    """As after a reprojection: turned, far from the origin, and each shape a little off."""

    def moved(shape, noise=0.0):
        turned = affinity.rotate(shape, turn, origin=(0, 0))
        return affinity.translate(turned, 385_000 + noise, 6_672_000 - noise)

    shapes = [moved(shape, 1e-5 * (-1) ** number) for number, shape in enumerate(shapes)]
    return [moved(Point(point)).coords[0] for point in xy], shapes


def links_of(xy, shapes, antenna=2.0, roofs=np.inf):
    site = site_of(xy, antenna, obstacles=footprints(shapes, roofs))
    return pairs_of(build_links(site, FAR).links)


CASES = {
    "through a house": ((0, 5), (30, 5), [HOUSE], False),
    "past it": ((0, 11), (30, 11), [HOUSE], True),
    "short of it": ((0, 5), (9.99, 5), [HOUSE], True),
    "along its outer wall": ((0, 0), (30, 0), [HOUSE], True),
    "a centimetre inside that wall": ((0, 0.01), (30, 0.01), [HOUSE], False),
    "touching its corner": ((0, 0), (20, 20), [HOUSE], True),
    "from corner to corner": ((0, -10), (30, 20), [HOUSE], False),
    "along a shared wall": ((0, 0), (30, 0), [HOUSE, NEIGHBOUR], False),
    "along a partly shared wall": ((0, 0), (40, 0), [HOUSE, box(19, -5, 30, 0)], False),
    "with both ends on a shared wall": ((12, 0), (18, 0), [HOUSE, NEIGHBOUR], False),
    "up to a shared wall": ((0, 0), (10, 0), [HOUSE, NEIGHBOUR], True),
    "down an alley": ((0, -0.05), (30, -0.05), [HOUSE, box(10, -10, 20, -0.1)], True),
    "along one wall, then another opposite": ((0, 0), (50, 0), [HOUSE, box(30, -9, 40, 0)], True),
    "between corners that meet": ((0, -10), (20, 10), [box(0, 0, 10, 10), NEIGHBOUR], True),
    "from an outline away": ((10, 5), (0, 9), [HOUSE], True),
    "from an outline at a glance": ((10, 5), (9.9, 90), [HOUSE], True),
    "from an outline through": ((10, 5), (30, 5), [HOUSE], False),
    "from outline to outline": ((10, 5), (20, 5), [HOUSE], False),
    "from corner to next corner": ((10, 0), (20, 0), [HOUSE], True),
    "out of a house": ((15, 5), (40, 5), [HOUSE], True),
    "within a house": ((12, 5), (18, 5), [HOUSE], True),
    "out of a house through the next": ((15, 5), (15, -20), [HOUSE, NEIGHBOUR], False),
    "out of one of two that overlap": ((12, 5), (40, 5), [HOUSE, box(15, 0, 25, 10)], False),
    "out of both": ((17, 5), (40, 5), [HOUSE, box(15, 0, 25, 10)], True),
    "through a house mapped twice": ((0, 5), (30, 5), [HOUSE, HOUSE], False),
    "out of one part through another": (
        (15, 5),
        (60, 5),
        [MultiPolygon([HOUSE, box(30, 0, 40, 10)])],
        False,
    ),
    "across a courtyard": ((15, 15), (35, 30), [BLOCK], True),
    "out of a courtyard": ((15, 15), (70, 30), [BLOCK], False),
    "from corner to corner of a courtyard": ((10, 10), (40, 40), [BLOCK], True),
    "through a sliver": ((0, 0), (30, 9), [box(10, -9, 10.0005, 9)], False),
    "on one spot": ((10, 5), (10, 5), [HOUSE, box(0, 0, 10, 10)], True),
    "through a wall": ((0, 0), (30, 0), [LineString([(9, -5), (11, 5)])], False),
    "past a wall's end": ((0, 0), (30, 0), [LineString([(9, 0), (11, 5)])], True),
    "along a wall": ((0, 0), (30, 0), [LineString([(9, 0), (20, 0)])], True),
    "through a wall's bend": ((0, 0), (30, 0), [LineString([(5, -5), (9, 0), (5, 5)])], False),
    "past a wall's bend": ((0, 0), (30, 0), [LineString([(5, 5), (9, 0), (15, 5)])], True),
    "through a wall's jog": (
        (0, 0),
        (30, 0),
        [LineString([(5, 5), (5, 0), (9, 0), (9, -5)])],
        False,
    ),
    "through the joint of two walls": (
        (0, 0),
        (30, 0),
        [LineString([(5, 5), (9, 0)]), LineString([(9, 0), (25, -1)])],
        False,
    ),
    "where a wall meets a house": (
        (0, 0),
        (30, 0),
        [HOUSE, LineString([(15, 0), (15, -5)])],
        False,
    ),
    "from a wall": ((0, 0), (30, 0), [LineString([(-20, -1), (20, 1)])], True),
    "from a wall through its next leg": (
        (0, 0),
        (30, 0),
        [LineString([(0, -5), (0, 5), (9, 5), (9, -5)])],
        False,
    ),
    "out of a ring of wall": ((15, 5), (40, 5), [LineString(HOUSE.exterior.coords)], False),
    "through a collection's wall": (
        (0, 20),
        (30, 20),
        [GeometryCollection([Point(0, 9), HOUSE, LineString([(15, 10), (15, 30)])])],
        False,
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_each_way_of_meeting_an_obstacle(case):
    *xy, shapes, clear = CASES[case]
    expected = {(0, 1)} if clear else set()
    assert links_of(xy, shapes) == expected
    for turn in (17, 90, 200):
        assert links_of(*disturbed(xy, shapes, turn)) == expected, turn


@pytest.mark.parametrize(("antenna", "clear"), [(3.9, False), (4, True), (8, True)])
def test_a_shared_wall_is_as_high_as_the_lower_roof(antenna, clear):
    assert bool(links_of([(0, 0), (30, 0)], [HOUSE, NEIGHBOUR], antenna, [4, 12])) == clear


def test_a_sloping_line_must_clear_the_far_eaves_too():
    site = site_of([(0, 5), (30, 5)], [10, 1], obstacles=footprints([HOUSE], 5))
    network, rejected = explain_links(site, FAR)
    assert not len(network.links)
    assert rejected.reason.tolist() == [Reason.OBSTACLE]
    assert rejected.raise_by.tolist() == [1.0]


def test_no_height_clears_an_obstacle_without_one():
    site = site_of([(0, 5), (30, 5)], 900, obstacles=footprints([HOUSE]))
    assert np.isnan(explain_links(site, FAR)[1].raise_by).tolist() == [True]


# On a coarse lattice nearly every path meets a corner or runs along a wall.
lattice = st.tuples(st.integers(0, 6), st.integers(0, 6)).map(lambda p: (10.0 * p[0], 10.0 * p[1]))


@st.composite
def buildings(draw):
    (x, y), size = draw(lattice), st.sampled_from([10, 20, 30])
    width, depth = draw(size), draw(size)
    return draw(
        st.sampled_from(
            [
                box(x, y, x + width, y + depth),
                Polygon([(x - width, y), (x, y - width), (x + width, y), (x, y + width)]),
                box(x - 10, y - 10, x + width + 10, y + depth + 10).difference(
                    box(x, y, x + width, y + depth)
                ),
            ]
        )
    )


@settings(max_examples=100)
@given(
    st.lists(st.tuples(lattice, st.sampled_from([1.0, 5.0, 12.0])), min_size=5, max_size=7),
    st.lists(st.tuples(buildings(), st.sampled_from([3.07, 8.13, np.inf])), min_size=2, max_size=5),
    st.floats(0, 360),
)
def test_buildings_block_what_plain_geometry_says(nodes, town, turn):
    (xy, antennas), (shapes, roofs) = zip(*nodes), zip(*town)
    expected = {
        (i, j)
        for i, j in combinations(range(len(xy)), 2)
        if not blocked_by_buildings(xy[i], xy[j], antennas[i], antennas[j], shapes, roofs)
    }
    assert links_of(xy, shapes, antennas, roofs) == expected
    assert links_of(*disturbed(xy, shapes, turn), antennas, roofs) == expected


@settings(max_examples=60)
@given(
    st.lists(lattice, min_size=7, max_size=7, unique=True),
    st.lists(st.lists(lattice, min_size=2, max_size=4, unique=True), min_size=1, max_size=3),
    st.floats(0, 360),
)
def test_walls_block_where_no_way_leads_past_them(xy, chains, turn):
    walls = [LineString(chain) for chain in chains]
    free = [point for point in xy if all(wall.distance(Point(point)) > 0.1 for wall in walls)]
    xy = [(-10, 30), *free]
    expected = {
        (i, j)
        for i, j in combinations(range(len(xy)), 2)
        if not blocked_by_walls(xy[i], xy[j], walls)
    }
    assert links_of(xy, walls) == expected
    assert links_of(*disturbed(xy, walls, turn)) == expected


def test_a_town_of_odd_shapes_agrees_with_plain_geometry():
    rng = np.random.default_rng(3)
    shapes = [
        LineString(centre + rng.uniform(-12, 12, (3, 2))).buffer(2, 2)
        for centre in rng.uniform(0, 300, (60, 2))
    ]
    xy = rng.uniform(0, 300, (40, 2))
    found = links_of(xy, shapes)
    for i, j in combinations(range(len(xy)), 2):
        line, ends = LineString(xy[[i, j]]), (Point(xy[i]), Point(xy[j]))
        crossed = [shape for shape in shapes if line.intersects(shape)]
        assert ((i, j) in found) == all(any(map(shape.contains, ends)) for shape in crossed)
    assert 100 < len(found) < 600
