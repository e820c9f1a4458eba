"""The box of longitudes and latitudes that data are wanted for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from pyproj import CRS

from ..network.frame import reproject
from ..support.errors import InputError, LimitError
from ..support.translation import tr
from .sources import MOST_KM

_KM_A_DEGREE = 111.2


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @property
    def km(self) -> tuple[float, float]:
        """Its width and its height."""
        shrink = math.cos(math.radians((self.south + self.north) / 2))
        across, up = (self.east - self.west) * shrink, self.north - self.south
        return across * _KM_A_DEGREE, up * _KM_A_DEGREE


def checked_box(extent: Sequence[float], crs: Any) -> Box:
    """`extent` is the least x, least y, greatest x and greatest y in `crs`."""
    left, bottom, right, top = map(float, extent)
    shown = f"{left:.10g}, {bottom:.10g} : {right:.10g}, {top:.10g}"
    if not (-math.inf < left < right < math.inf and -math.inf < bottom < top < math.inf):
        raise InputError(
            tr("EXTENT ({extent}) has no area.").format(extent=shown),
            tr("Draw a box round the site, with some room on every side."),
        )
    # The box may be bent in degrees, so its corners alone would not do.
    x, y = np.meshgrid(np.linspace(left, right, 21), np.linspace(bottom, top, 21))
    points = np.column_stack([x.ravel(), y.ravel()])
    lon, lat = reproject(points, CRS.from_user_input(crs).to_wkt(), "EPSG:4326").T
    if not (np.all(np.abs(lon) <= 360) and np.all(np.abs(lat) <= 90)):
        raise InputError(
            tr("EXTENT ({extent}) is no place on Earth in its CRS.").format(extent=shown),
            tr("Give its CRS too, as in 500000,502000,5200000,5202000 [EPSG:32632]."),
        )
    turns = 360 * math.floor((lon.min() + 180) / 360)
    box = Box(*map(float, (lon.min() - turns, lat.min(), lon.max() - turns, lat.max())))
    if box.east > 180 or np.diff(np.sort(lon)).max() > 180:
        raise InputError(
            tr("EXTENT ({extent}) crosses the 180th meridian.").format(extent=shown),
            tr("Get the data for each side in a run of its own."),
        )
    if max(box.km) > MOST_KM:
        problem = tr("EXTENT is {width:.0f} km by {height:.0f} km; the limit is {most} km a side.")
        raise LimitError(
            problem.format(width=box.km[0], height=box.km[1], most=MOST_KM),
            tr("Draw a smaller box round the site. Typed, its order is xmin, xmax, ymin, ymax."),
        )
    return box
