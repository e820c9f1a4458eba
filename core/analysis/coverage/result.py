"""A coverage map, and the raster and polygons that it is handed over as."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from pyproj import CRS
from pyproj.crs import ProjectedCRS
from scipy import ndimage
from shapely.geometry import MultiPolygon, Polygon

from ...network.frame import Frame
from ...network.table import Areas, Table
from ...radio.model import LinkModel
from ...site.raster import Image
from ...site.site import Site
from ...support.arrays import Bools, Floats
from ...support.progress import Progress
from .gaps import outlines
from .grid import CellGrid
from .servers import Probe, Servers

BANDS = ("servers", "margin", "chance", "hops", "server")
_NODATA = -9999.0


@dataclass(frozen=True, eq=False)
class Coverage:
    """The five bands have rows from the north, and NaN where a value does not apply.

    `servers` is how many nodes hear a sensor at the cell's centre, `margin` the best of their
    links' in dB, and `server` the number of that node; under line of sight, of the nearest.
    `hops` is the sensor's fewest to a base, and `chance` its probability of a route.
    `wanted` marks the cells that were to be covered, which are those of `area` if there is one.
    """

    servers: Any
    margin: Any
    chance: Any
    hops: Any
    server: Any
    wanted: Bools
    grid: CellGrid
    frame: Frame
    area: Any
    serving: Servers
    probe: Probe
    model: LinkModel
    site: Site
    warnings: tuple[str, ...] = ()

    @property
    def cell_size(self) -> float:
        return self.grid.size

    @cached_property
    def covered_share(self) -> float:
        """Of the cells that were to be covered."""
        return float(np.count_nonzero(self.servers > 0) / max(np.count_nonzero(self.wanted), 1))

    def share_of_covered(self, cells: Bools) -> float:
        """How much of the covered ground lies in these cells."""
        heard = self.servers > 0
        return float(np.count_nonzero(heard & cells) / max(np.count_nonzero(heard), 1))

    @property
    def crs(self) -> str | None:
        """WKT: the nodes' CRS where that is true to scale, else a local one on its datum."""
        frame = self.frame
        if frame.plane == frame.crs:
            return frame.crs
        conversion, datum = CRS(frame.plane).coordinate_operation, CRS(frame.crs).geodetic_crs
        return str(ProjectedCRS(conversion, "Local stereographic", geodetic_crs=datum).to_wkt())

    def image(self) -> Image:
        """The bands as a raster."""
        kind = self.server.dtype
        bands = [np.nan_to_num(getattr(self, name).astype(kind), False, _NODATA) for name in BANDS]
        return Image(bands, self.geotransform, self.crs, _NODATA, BANDS, self.warnings)

    @property
    def geotransform(self) -> tuple[float, ...]:
        """GDAL's, in the units of `crs`."""
        grid = self.grid
        return tuple(
            v / self.frame.unit for v in (grid.west, grid.size, 0, grid.north, 0, -grid.size)
        )

    @cached_property
    def patches(self) -> tuple[Any, Floats]:
        """Each unheard cell's gap, numbered from 1 by falling size, and their square metres."""
        labels, count = ndimage.label(self.servers == 0)
        sizes = sum(
            np.bincount(part.ravel(), minlength=count + 1) for part in np.array_split(labels, 16)
        )
        order = np.argsort(-np.asarray(sizes)[1:], kind="stable") + 1
        number = np.zeros(count + 1, dtype=np.int32)
        number[order] = np.arange(1, count + 1)
        return number[labels], np.asarray(sizes)[order] * self.cell_size**2

    def gap_table(self, progress: Progress | None = None) -> Table:
        """In the nodes' CRS, the largest first."""
        labels, areas = self.patches
        shapes = self._polygons(labels, progress or Progress())
        columns = {"gap": np.arange(1, len(areas) + 1, dtype=np.int64), "area": areas}
        return Table(columns, Areas(shapes, self.frame.crs))

    @property
    def gaps(self) -> Any:
        """A GeoDataFrame of polygons, with `gap` and `area` in square metres."""
        return self.gap_table().to_frame()

    def outline(self, cells: Bools) -> Any:
        """These cells as one multipolygon in the nodes' CRS."""
        return MultiPolygon(self._polygons(ndimage.label(cells)[0], Progress()))

    def _polygons(self, labels: Any, progress: Progress) -> list[Any]:
        ordered = [rings for _, rings in sorted(outlines(labels, progress).items())]
        flat = [ring for rings in ordered for ring in rings]
        corners = np.vstack([np.empty((0, 2)), *flat]) - 0.5
        xy = self.frame.from_metres(self.grid.centres(*corners.T))
        placed = iter(np.split(xy, np.cumsum([len(ring) for ring in flat], dtype=np.int64)))
        return [Polygon(next(placed), [next(placed) for _ in rings[1:]]) for rings in ordered]
