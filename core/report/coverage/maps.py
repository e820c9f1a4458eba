"""The bands of a coverage map as pictures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba_array

from ...analysis.coverage.result import Coverage
from ...network.nodes import Role
from ...network.worlds import WEAK
from ...site.repair import parts
from ...support.translation import tr
from ...support.wording import number, percent
from ..charts import INK, literal, picture
from ..map import Marks, draw_marks, draw_site, finish_map, map_axes, map_frame
from ..page import Picture
from .classes import GAP, RAMP, server_classes

_Classes = Sequence[tuple[float, str, str]]
_MOST_PIXELS = 2000  # across
_NUMBERED_GAPS = 10


def servers_map(found: Coverage) -> Picture:
    caption = tr("How many nodes hear a sensor at {height} m, in cells of {size} m.").format(
        height=number(found.probe.height), size=number(found.cell_size)
    )
    return _map(found, found.servers, server_classes(), caption)


def chance_map(found: Coverage) -> Picture:
    under, over = tr("Under {chance}"), tr("{chance} or more")
    labels = [under.format(chance=percent(WEAK))]
    labels += [over.format(chance=percent(each)) for each in (WEAK, 0.95, 0.99)]
    classes = list(zip((WEAK - 1e-6, 0.95 - 1e-6, 0.99 - 1e-6, np.inf), RAMP, labels))
    return _map(found, found.chance, classes, tr("The chance that a sensor there has a route."))


def gap_points(found: Coverage, count: int) -> Any:
    """A cell's centre well inside each of the largest gaps, in metres."""
    from scipy import ndimage

    labels, points = found.patches[0], []
    for gap, window in enumerate(ndimage.find_objects(labels, count), 1):
        if window is not None:
            patch = labels[window] == gap
            step = max(patch.shape) // 500 + 1
            step = step if patch[::step, ::step].any() else 1
            depth = ndimage.distance_transform_cdt(np.pad(patch[::step, ::step], 1))[1:-1, 1:-1]
            place = np.unravel_index(depth.argmax(), depth.shape)
            points.append([at * step + span.start for at, span in zip(place, window)])
    return found.grid.centres(*np.array(points, dtype=np.int64).reshape(-1, 2).T)


def _map(found: Coverage, band: Any, classes: _Classes, caption: str) -> Picture:
    grid, site, serving = found.grid, found.site, found.serving
    corners = grid.centres(np.array([grid.rows, 0]) - 0.5, np.array([0, grid.columns]) - 0.5)
    is_empty = not (found.servers > 0).any()
    low, high = map_frame(np.vstack([corners, site.nodes.metres]) if is_empty else corners, 1.07)
    nodes, rows = serving.nodes, serving.rows
    is_base, is_sensor = nodes.is_base[rows], nodes.having(Role.SENSOR)[rows]
    marks = [
        Marks(tr("Forwarding sensor"), np.flatnonzero(is_sensor), "o", INK, 0.45),
        Marks(tr("Relay"), np.flatnonzero(~is_base & ~is_sensor), "^", INK, 1.3),
        Marks(tr("Base station"), np.flatnonzero(is_base), "*", INK, 2.6),
    ]
    marks = [each for each in marks if len(each.rows)]
    axes = map_axes((high[1] - low[1]) / (high[0] - low[0]), len(marks) + len(classes) + 1)
    draw_site(axes, site, low, high)
    step = max(grid.shape) // _MOST_PIXELS + 1
    values, servers = band[::step, ::step], found.servers[::step, ::step]
    colours = to_rgba_array([*(colour for _, colour, _ in classes), "none"], 0.72)
    colours[-1] = 0
    kind = np.where(servers > 0, np.searchsorted([most for most, _, _ in classes], values), -1)
    box = {"extent": corners.T.ravel(), "zorder": 1.5}
    axes.imshow((colours * 255).astype(np.uint8)[kind], interpolation="nearest", **box)
    for _, colour, label in classes:
        axes.plot([], [], "s", ms=9, color=colour, alpha=0.8, label=literal(label))
    _draw_gaps(axes, found, servers == 0, box)
    for each in marks:
        draw_marks(axes, site.nodes, each, float(np.clip(np.sqrt(350 / len(rows)), 0.24, 1)))
    finish_map(axes, low, high)
    return picture(axes, caption)


def _draw_gaps(axes: Any, found: Coverage, unheard: Any, box: dict[str, Any]) -> None:
    """Stripes of about the same width on the page, whatever the cells'."""
    zoom = max(_MOST_PIXELS // max(unheard.shape), 1)
    unheard = unheard.repeat(zoom, axis=0).repeat(zoom, axis=1)
    rows, columns = np.ogrid[: unheard.shape[0], : unheard.shape[1]]
    period = max(max(unheard.shape) // 130, 4)
    stripes = unheard * (1 + ((rows + columns) % period < period / 4))
    strong = found.area is not None
    colours = to_rgba_array(
        [GAP] * 3, np.array([0, 0.12, 0.85]) if strong else np.array([0, 0, 0.3])
    )
    axes.imshow((colours * 255).astype(np.uint8)[stripes], **box)
    style = {"facecolor": "white", "edgecolor": GAP, "hatch": "/////", "linewidth": 0}
    axes.fill([], [], label=literal(tr("Not heard")), **style)
    for part in parts(found.area) if strong else ():
        for ring in (part.exterior, *part.interiors):
            axes.plot(*np.asarray(ring.coords).T, color=INK, linewidth=0.7)
    tag = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "edgecolor": GAP, "linewidth": 0.8}
    for gap, (x, y) in enumerate(gap_points(found, _NUMBERED_GAPS) if strong else (), 1):
        axes.annotate(
            str(gap),
            (x, y),
            xytext=(7, 7),
            textcoords="offset points",
            fontsize=7,
            ha="center",
            va="center",
            color=INK,
            bbox=tag,
        )
