"""Adding up the servers' sectors, cell by cell."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...support.arrays import Bools, Ints
from ...support.progress import Progress
from ...support.translation import tr
from ...support.warnings import Minor
from ...support.wording import percent
from .chances import RouteChances
from .grid import CellGrid
from .hearing import Heard
from .sectors import Sector
from .servers import Servers

_EXACT_IN_SINGLE = 1 << 24


class Tally:
    """Without the `wanted` cells of an area, those within a server's reach become the wanted."""

    def __init__(
        self, servers: Servers, grid: CellGrid, wanted: Bools | None, shared_error: float
    ) -> None:
        self._servers, self._grid, self._has_area = servers, grid, wanted is not None
        self.wanted = np.zeros(grid.shape, dtype=bool) if wanted is None else wanted
        cells, self._ids = grid.rows * grid.columns, servers.nodes.id[servers.rows]
        id_type = np.float32 if np.abs(self._ids).max() <= _EXACT_IN_SINGLE else np.float64
        self._count = np.zeros(cells, dtype=np.float32)
        self._strength, self._hops = (np.full(cells, np.nan, dtype=np.float32) for _ in range(2))
        self._best: Any = np.full(cells, np.nan, dtype=id_type)
        self._unknown = np.zeros(cells, dtype=bool)
        self._is_reached = self._bridges = False
        self._chances = None
        if servers.network is None or servers.network.links.has_chances:
            self._chances = RouteChances(servers, cells, shared_error)

    def add(self, sector: Sector, heard: Heard, unknown: Ints) -> None:
        """Of two servers that are equally good, the one that comes first stays."""
        self._is_reached |= len(heard) > 0 or sector.wanted is None or len(sector.cells()[0]) > 0
        if not self._has_area:
            for row, start, stop in zip(
                *(each.tolist() for each in (sector.rows, sector.starts, sector.stops))
            ):
                self.wanted[row, start:stop] = True
        self._unknown[unknown] = True
        self._bridges |= bool(heard.nodata.any())
        cells = heard.cell
        self._count[cells] += 1
        better = np.flatnonzero(~(heard.strength <= self._strength.take(cells)))
        self._strength[cells.take(better)] = heard.strength.take(better)
        self._best[cells.take(better)] = self._ids[sector.server]
        if self._servers.network is not None:
            hops = float(self._servers.hops[sector.server] + 1)
            self._hops[cells] = np.fmin(self._hops.take(cells), hops)
        if self._chances is not None:
            self._chances.add(sector.server, cells, heard.chance)

    def bands(self, has_margin: bool, progress: Progress) -> tuple[Any, Any, Any, Any, Any]:
        shape, unknown = self._grid.shape, self._unknown.reshape(self._grid.shape)
        blank = (unknown | ~self.wanted).ravel()
        if not self._has_area:
            self.wanted &= ~unknown
        chance = self._chances.of_cells(progress) if self._chances else self._count * np.nan
        self._chances = None
        chance[blank] = self._count[blank] = np.nan
        if not has_margin:
            self._strength[:] = np.nan
        bands = self._count, self._strength, chance, self._hops, self._best
        servers, margin, chance, hops, server = (band.reshape(shape) for band in bands)
        return servers, margin, chance, hops, server

    def warn(self, progress: Progress) -> None:
        if not (self._count > 0).any():
            progress.warn(
                tr("No node hears a sensor anywhere on the map, so it is empty.")
                if self._is_reached or not self._has_area
                else tr("AREA is out of every node's reach, so the map is empty.")
            )
        if self._has_area and (unknown := np.count_nonzero(self._unknown)):
            text = tr(
                "{share} of AREA is within reach but off TERRAIN. It is left blank, and counts as "
                "not covered."
            )
            share = unknown / np.count_nonzero(self.wanted)
            if share >= 0.01:
                progress.warn(text.format(share=percent(share)))
            else:
                progress.warn(Minor(text.format(share=tr("Under 1 %"))))
        if self._bridges:
            progress.warn(
                tr("Some paths cross a gap in the terrain, which was bridged from its edges.")
            )
        network = self._servers.network
        if network is not None and not network.links.has_chances:
            progress.warn(
                Minor(tr("FEASIBLE_LINKS has no chances, so the band 'chance' is empty."))
            )
