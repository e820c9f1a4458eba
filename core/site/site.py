"""Everything that a link model needs to know, in metres."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..network.nodes import Nodes
from ..support.arrays import Floats, Ints, freeze
from ..support.errors import InputError
from ..support.translation import tr

# A line this close to an outline, a roof or the ground touches it, and a gap this narrow on both
# sides of a line is closed. It is more than a reprojection disturbs and less than a map knows.
TOUCH = 0.002  # metres
# A node this near an outline is on it, not inside. A little over TOUCH, so that any other outline
# surely misses a path's end.
ON_OUTLINE = 1.05 * TOUCH


class OutOfReach(str):
    """A warning of layers far apart. It does not hold for a radio that spans their `gap`."""

    gap = 0.0

    @classmethod
    def at(cls, gap: float, text: str) -> OutOfReach:
        warning = cls(text)
        warning.gap = gap
        return warning


@dataclass(frozen=True, eq=False)
class Footprints:
    """Obstacles or vegetation: valid, flat Shapely geometries in the metric frame.

    Each shape is a polygon, a line (a wall), their multipart kinds or a collection of them.
    `height` is metres above the ground, infinite where it cannot be seen over. `wall_loss` is dB
    for each wall crossed, NaN where not given.
    """

    shapes: tuple[Any, ...] = ()
    height: Floats = field(default_factory=lambda: np.empty(0))
    wall_loss: Floats = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        freeze(self, height=float, wall_loss=float)
        if not len(self.shapes) == len(self.height) == len(self.wall_loss):
            raise InputError(
                tr("The footprints have different numbers of shapes, heights and wall losses."),
                tr("Give one height and one wall loss for each shape."),
            )

    def __len__(self) -> int:
        return len(self.shapes)


@dataclass(frozen=True, eq=False)
class Terrain:
    """The part of an elevation raster that lies under the site, in its own grid.

    `heights[row, column]` is metres, NaN for nodata. `to_cells` takes points of the metric frame,
    shape (n, 2), to fractional (column, row), where whole numbers are cell centres; it is smooth,
    can be pickled and may be called from several threads. The raster's own edge is half a cell
    beyond its outer centres.
    """

    heights: np.ndarray[Any, Any]
    to_cells: Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class LandCover:
    """ESA WorldCover's `classes[row, column]`, 0 for nodata, with `to_cells` as in `Terrain`."""

    classes: np.ndarray[Any, Any]
    to_cells: Callable[[Floats], Floats]

    def at(self, metres: Floats) -> Ints:
        """The class at each point; 0 off the raster."""
        cells = np.floor(np.nan_to_num(self.to_cells(metres), nan=-1) + 0.5)
        within = np.all((cells >= 0) & (cells < self.classes.shape[::-1]), axis=1)
        column, row = np.where(within[:, None], cells, 0).astype(np.int64).T
        return np.asarray(self.classes[row, column] * within, dtype=np.int64)


@dataclass(frozen=True, eq=False)
class Site:
    """`nodes.ground` is finite: the terrain under each node, or 0 where there is no terrain."""

    nodes: Nodes
    obstacles: Footprints = field(default_factory=Footprints)
    vegetation: Footprints = field(default_factory=Footprints)
    terrain: Terrain | None = None
    land_cover: LandCover | None = None
    warnings: tuple[str, ...] = ()
    """The doubts about its layers, which go on to the network and the plan."""

    def __post_init__(self) -> None:
        nodes = self.nodes
        known = np.isfinite(np.column_stack([nodes.metres, nodes.height, nodes.ground]))
        for row in np.flatnonzero(~known.all(axis=1))[:1]:
            raise InputError(
                tr("Node {name} lacks a position, a height or a ground level.").format(
                    name=nodes.name[row]
                ),
                tr("Give all three for every node of a site."),
            )

    def warnings_at(self, reach: float) -> list[str]:
        """Those that hold for a radio of this reach."""
        return [w for w in self.warnings if not isinstance(w, OutOfReach) or w.gap > reach]
