"""The truth that chances are judged by: nodes moved at random, and their links built again."""

from __future__ import annotations

from dataclasses import fields, replace

import networkx
import numpy as np
from scipy.ndimage import gaussian_filter
from shapely.geometry import LineString, Point
from shapely.ops import unary_union
from shapely.prepared import prep

from relayplan.core.network.nodes import Nodes, Role
from relayplan.core.paths.relief import Relief
from relayplan.core.radio.links import build_links
from relayplan.core.site.site import Footprints
from relayplan.core.support.progress import Progress


def rebuilt_links(site, model, rows, worlds, seed=0):
    """For each world, the links among the site's nodes at `rows`, as pairs of those rows.

    Roofs are left as they are. The ground's error is a Gaussian field that is smooth over a cell
    or two, and the antennas stand on the true ground.
    """
    rng = np.random.default_rng(seed)
    arrays = (each.name for each in fields(Nodes) if each.name != "crs")
    nodes = replace(site.nodes, **{name: getattr(site.nodes, name)[rows] for name in arrays})
    walls = [_walls_near(site.obstacles, xy, 6 * model.position_error) for xy in nodes.metres]
    exact = replace(model, position_error=0, height_error=0)
    for _ in range(worlds):
        xy = np.array(
            [_moved(*each, model.position_error, rng) for each in zip(nodes.metres, walls)]
        )
        world = replace(site, nodes=replace(nodes, metres=xy))
        if site.terrain:
            world = _on_true_ground(world, model.height_error, rng)
        yield rows[build_links(world, exact, Progress().silent()).links.ends]


def served(nodes, links, max_hops):
    """Whether each sensor has a route over these links, by NetworkX."""
    graph = networkx.DiGraph()
    graph.add_edges_from(("root", base) for base in np.flatnonzero(nodes.having(Role.BASE)))
    passes = nodes.forwards | nodes.having(Role.BASE)
    graph.add_edges_from((a, b) for pair in links for a, b in (pair, pair[::-1]) if passes[a])
    reached = networkx.single_source_shortest_path_length(graph, "root", max_hops + 1)
    return np.array([sensor in reached for sensor in np.flatnonzero(nodes.having(Role.SENSOR))])


def built_rows(nodes, relays):
    return np.union1d(np.flatnonzero(~nodes.having(Role.CANDIDATE)), relays).astype(np.int64)


def _walls_near(obstacles: Footprints, xy, reach):
    around = Point(xy).buffer(reach)
    near = [shape for shape in obstacles.shapes if around.intersects(shape)] if reach else []
    return prep(unary_union([s.boundary if s.area else s for s in near])) if near else None


def _moved(xy, walls, error, rng):
    for _ in range(200):
        moved = xy + rng.normal(0, error, 2)
        if walls is None or not walls.intersects(LineString([xy, moved])):
            return moved
    return xy


def _on_true_ground(site, error, rng):
    noise = gaussian_filter(rng.standard_normal(site.terrain.heights.shape, np.float32), 1.5)
    terrain = replace(site.terrain, heights=site.terrain.heights + noise * (error / noise.std()))
    relief = Relief.of(terrain, site.nodes.metres)
    ground = relief.at(*relief.cells(site.nodes.metres).T)
    return replace(site, terrain=terrain, nodes=replace(site.nodes, ground=ground))
