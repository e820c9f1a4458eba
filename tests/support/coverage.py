"""A coverage map beside the links of real sensors at its cells' centres."""

import geopandas
import numpy as np

from relayplan.core import build_links, build_site, coverage
from relayplan.core.analysis.coverage.result import BANDS

_AT_ONCE = 50  # sensors, since `build_links` judges their pairs too


def beside_links(base, model, area, cell_size, count, settings, progress=None):
    """For random cells: the map's bands, and the links' margins and chances, NaN for no link.

    `settings` are arguments of `build_site`.
    """
    nodes = build_site(None, base, any_roles=True, **settings).nodes
    given = {name: value for name, value in settings.items() if not name.startswith("base_")}
    found = coverage(nodes, model, area=area, cell_size=cell_size, progress=progress, **given)
    cells = np.random.default_rng(1).permutation(np.argwhere(found.servers >= 0))[:count]
    xy = found.frame.from_metres(found.grid.centres(*cells.T))
    margin, chance = np.full((2, len(cells)), np.nan)
    for start in range(0, len(cells), _AT_ONCE):
        points = geopandas.points_from_xy(*xy[start : start + _AT_ONCE].T, crs=found.frame.crs)
        sensors = geopandas.GeoDataFrame(geometry=points)
        site = build_site(sensors, base, progress=progress, **settings)
        links = build_links(site, model, progress).links
        own = links.ends[:, 0] == 0
        rows = start + links.ends[own, 1] - 1
        margin[rows], chance[rows] = links.margin[own], links.chance[own]
    return {name: getattr(found, name)[tuple(cells.T)] for name in BANDS}, margin, chance
