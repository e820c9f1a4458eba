"""Slow, plain answers about one path. Nothing here is shared with the product's kernels."""

import math

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import unary_union

from .sites import ground_at

EARTH = 4 / 3 * 6_371_000


def blocked_by_buildings(a, b, top_a, top_b, buildings, heights, depth=0.003):
    """On level ground: does the line run `depth` deep in what, taken together, is higher?"""
    others = [
        (shape, height)
        for shape, height in zip(buildings, heights)
        if not any(
            shape.contains(Point(p)) and top <= height for p, top in ((a, top_a), (b, top_b))
        )
    ]
    (low, low_top), (high, high_top) = sorted([(a, top_a), (b, top_b)], key=lambda end: end[1])
    for roof in {height for _, height in others if height > low_top}:
        share = 1 if roof >= high_top else (roof - low_top) / (high_top - low_top)
        under = LineString([low, np.add(low, np.subtract(high, low) * share)])
        solid = unary_union([shape for shape, height in others if height >= roof])
        if under.length and under.intersects(solid.buffer(-depth)):
            return True
    return False


def blocked_by_walls(a, b, walls):
    """Do the walls leave no way from end to end of a narrow corridor?"""
    corridor = LineString([a, b]).buffer(0.05).difference(unary_union(walls).buffer(0.001))
    rooms = getattr(corridor, "geoms", [corridor])
    return not any(room.contains(Point(a)) and room.contains(Point(b)) for room in rooms)


def sampled_path(site, first, second, count):
    """Metres along the path, and the level of the surface there: the ground and any roof."""
    a, b = site.nodes.metres[[first, second]]
    line, roofs = LineString([a, b]), []
    for shape, height in zip(site.obstacles.shapes, site.obstacles.height):
        ends = zip((a, b), site.nodes.height[[first, second]])
        is_own = any(shape.contains(Point(xy)) and mast <= height for xy, mast in ends)
        if line.intersects(shape) and not is_own:
            eaves = [
                line.project(Point(p), normalized=True) for p in line.intersection(shape).coords
            ]
            roofs.append((min(eaves), max(eaves), height))
    share = np.union1d(np.linspace(0, 1, count)[1:-1], [roof[:2] for roof in roofs])
    ground = ground_at(site.terrain, a + share[:, None] * (b - a))
    surface = ground
    for start, end, height in roofs:
        surface = np.maximum(surface, ground + height * ((share >= start) & (share <= end)))
    return share * line.length, surface, line.length


def intrusion(site, first, second, clearance=0.0, wavelength=0.0, count=4000):
    """The most metres by which the surface rises into the line or its Fresnel zone."""
    along, surface, length = sampled_path(site, first, second, count)
    top_a, top_b = (site.nodes.ground + site.nodes.height)[[first, second]]
    line = top_a + (top_b - top_a) * along / length
    bulge = along * (length - along) / (2 * EARTH)
    zone = np.sqrt(wavelength * along * (length - along) / length)
    return (surface + bulge + clearance * zone - line).max()


def bullington(along, surface, length, top_a, top_b, wavelength):
    """The standard's steps, in metres."""
    level = surface + along * (length - along) / (2 * EARTH)
    from_a = ((level - top_a) / along).max()
    if from_a < (top_b - top_a) / length:
        at, edge = along, level
    else:
        from_b = ((level - top_b) / (length - along)).max()
        at = (top_b - top_a + from_b * length) / (from_a + from_b)
        edge = top_a + from_a * at
    above = edge - (top_a * (length - at) + top_b * at) / length
    nu = np.max(above * np.sqrt(2 * length / (wavelength * at * (length - at))))
    if nu <= -0.78:
        return 0.0
    knife_edge = 6.9 + 20 * math.log10(math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1)
    return knife_edge + (1 - math.exp(-knife_edge / 6)) * (10 + 0.02 * length / 1000)
