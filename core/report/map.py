"""The map of a report: links and nodes in the metric frame, over obstacles and relief."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.patheffects import withStroke

from ..network.network import Network
from ..network.nodes import Nodes, Role
from ..network.worlds import WEAK
from ..site.ground import interpolate
from ..site.repair import parts
from ..site.site import Footprints, Site, Terrain
from ..support.arrays import Floats, Ints
from ..support.translation import tr
from ..support.wording import number, percent
from .charts import BLUE, GREY, INK, ORANGE, RED, RULE, literal, new_figure, picture
from .page import Picture

_WIDTH = 9.0  # inches
_LEGEND_COLUMNS = 4
_MOST_LABELS = 60
_MOST_NAMES, _LONGEST_NAME = 25, 24
_END_OF_CYRILLIC = "\u0500"  # Matplotlib's own font lacks most later scripts
_MOST_FOOTPRINTS = 20_000


@dataclass(frozen=True, eq=False)
class Marks:
    """Nodes drawn alike. `size` is relative, and `numbered` writes node numbers beside a few."""

    label: str
    rows: Ints
    marker: str
    colour: str
    size: float = 1.0
    numbered: bool = False


def network_map(
    network: Network,
    links: Ints,
    load: Ints,
    marks: Sequence[Marks],
    caption: str,
    site: Site | None = None,
    new_bases: Ints | None = None,
) -> Picture | None:
    """These rows of the links, wider with `load`, and the bases. None without positions.

    The `new_bases` are by default the base sites that the links end at.
    """
    nodes, ends = network.nodes, network.links.ends[links]
    bases = Marks(tr("Base station"), np.flatnonzero(nodes.having(Role.BASE)), "*", INK, 2.6)
    if new_bases is None:
        new_bases = np.intersect1d(ends, np.flatnonzero(nodes.having(Role.BASE_SITE)))
    bought = Marks(tr("New base station"), new_bases, "*", ORANGE, 3.0, numbered=True)
    marks = [each for each in (*marks, bases, bought) if len(each.rows)]
    points = nodes.metres[np.concatenate([ends.ravel(), *(each.rows for each in marks)])]
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points):
        return None
    low, high = map_frame(points)
    weak = network.links.chance[links] < WEAK
    axes = map_axes((high[1] - low[1]) / (high[0] - low[0]), len(marks) + int(weak.any()))
    if site is not None:
        draw_site(axes, site, low, high)
    scale = float(np.clip(np.sqrt(350 / sum(len(each.rows) for each in marks)), 0.24, 1))
    widths = (0.7 + 2.6 * np.sqrt(load / load.max(initial=1))) * max(scale, 0.35)
    for rows, style in ((~weak, {"color": BLUE}), (weak, {"color": RED, "linestyle": (0, (2, 1))})):
        lines = LineCollection(
            nodes.metres[ends[rows]], linewidths=widths[rows], alpha=0.7, **style
        )
        axes.add_collection(lines, autolim=False).set_zorder(2)
    if weak.any():
        label = tr("Link with a chance under {weak}").format(weak=percent(WEAK))
        axes.plot([], [], label=literal(f"{label} ({weak.sum()})"), **style)
    named = _can_be_named(nodes, np.concatenate([each.rows for each in marks]))
    for each in marks:
        draw_marks(axes, nodes, each, scale, named=named)
    if not named and any(each.numbered and len(each.rows) <= _MOST_LABELS for each in marks):
        caption = " ".join([caption, tr("The labels are nodes' numbers.")])
    finish_map(axes, low, high)
    return picture(axes, caption)


def _can_be_named(nodes: Nodes, rows: Ints) -> bool:
    return len(rows) <= _MOST_NAMES and all(
        0 < len(name) <= _LONGEST_NAME and name.isprintable() and max(name) < _END_OF_CYRILLIC
        for name in nodes.name[rows]
    )


def map_frame(points: Floats, room: float = 1.12) -> tuple[Floats, Floats]:
    """The corners of a view with a margin and a shape that fits a page."""
    width, height = np.maximum(np.ptp(points, axis=0), 10.0) * room
    half = np.array([max(width, height / 0.8), max(height, width * 0.35)]) / 2
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    return centre - half, centre + half


def map_axes(aspect: float, legend_entries: int) -> Any:
    legend = 0.2 + 0.2 * math.ceil(legend_entries / _LEGEND_COLUMNS)
    height = _WIDTH * aspect + legend
    figure = new_figure((_WIDTH, height), fitted=False)
    return figure.add_axes((0.002, legend / height, 0.996, 0.996 - legend / height), fc="white")


def draw_marks(axes: Any, nodes: Nodes, marks: Marks, scale: float, *, named: bool = False) -> None:
    few = len(marks.rows) <= _MOST_LABELS
    size = 6.5 * marks.size * (max(scale, 0.7) if few else scale)
    style = {"ls": "none", "marker": marks.marker, "color": marks.colour, "mec": "white"}
    axes.plot(*nodes.metres[marks.rows].T, ms=size, mew=size / 12, zorder=3, **style)
    # The legend gets a mark of its own, which stays legible however crowded the map is.
    label = literal(f"{marks.label} ({len(marks.rows)})")
    axes.plot([], [], ms=7.5 * marks.size**0.5, label=label, **style)
    for row in marks.rows if named or (marks.numbered and few) else ():
        axes.annotate(
            literal(nodes.name[row]) if named else str(nodes.id[row]),
            nodes.metres[row],
            xytext=(0, 6) if named else (4, 4),
            textcoords="offset points",
            ha="center" if named else "left",
            fontsize=8 if named else 7,
            color=INK,
            path_effects=[withStroke(linewidth=2, foreground="white")],
        )


def draw_site(axes: Any, site: Site, low: Floats, high: Floats) -> None:
    if site.terrain is not None:
        _draw_relief(axes, site.terrain, low, high)
    for footprints, colour in ((site.vegetation, "#d5e8cf"), (site.obstacles, "#d3d8dd")):
        _draw_footprints(axes, footprints, colour)


def _draw_relief(axes: Any, terrain: Terrain, low: Floats, high: Floats) -> None:
    step = (high[0] - low[0]) / 500
    x, y = np.meshgrid(np.arange(low[0], high[0], step), np.arange(low[1], high[1], step))
    ground = interpolate(terrain, np.column_stack([x.ravel(), y.ravel()]))
    north, east = np.gradient(ground.reshape(x.shape), step)
    shadow_from_north_west = np.tanh(north - east)
    axes.imshow(
        shadow_from_north_west,
        cmap="Greys",
        vmin=-1,
        vmax=4.5,
        origin="lower",
        extent=(low[0], high[0], low[1], high[1]),
    )


def _draw_footprints(axes: Any, footprints: Footprints, colour: str) -> None:
    if len(footprints) > _MOST_FOOTPRINTS:  # each would be smaller than a dot
        return
    outlines, courtyards, walls = [], [], []
    for part in chain.from_iterable(map(parts, footprints.shapes)):
        if part.geom_type == "Polygon":
            outlines.append(np.asarray(part.exterior.coords))
            courtyards += [np.asarray(ring.coords) for ring in part.interiors]
        else:
            walls.append(np.asarray(part.coords))
    for collection in (
        PolyCollection(outlines, facecolors=colour, linewidths=0),
        PolyCollection(courtyards, facecolors="white", linewidths=0),
        LineCollection(walls, colors=GREY, linewidths=0.8, zorder=1),
    ):
        axes.add_collection(collection, autolim=False)


def finish_map(axes: Any, low: Floats, high: Floats) -> None:
    """The frame, a scale bar and the legend."""
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal", xticks=[], yticks=[])
    for spine in axes.spines.values():
        spine.set(visible=True, color=RULE)
    width = high[0] - low[0]
    decade = 10 ** np.floor(np.log10(width / 6))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= width / 6 * 1.001)
    x, y = low + width * 0.012
    axes.plot([x, x + length], [y, y], color=INK, linewidth=2, solid_capstyle="butt")
    text = f"{number(length / 1000)} km" if length >= 1000 else f"{number(length)} m"
    axes.text(x + length + width * 0.006, y, text, fontsize=8, color=INK, va="center")
    axes.legend(
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        ncol=_LEGEND_COLUMNS,
        frameon=False,
        fontsize=8.5,
        labelcolor=INK,
        handletextpad=0.2,
    )
