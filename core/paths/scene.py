"""A site, or a part of one, as the arrays that the link models work on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..site.site import Footprints, Site
from ..support.arrays import Floats, Ints
from ..support.progress import Progress
from .crossings import Crossings
from .ground import Ground
from .outlines import Outlines
from .paths import Antennas, Paths, Radios
from .relief import Relief
from .surroundings import Surroundings


@dataclass(frozen=True, eq=False)
class Scene:
    """Antennas are sorted by position, and a path always runs from the earlier to the later.

    So the link from A to B is the link from B to A to the last bit, whatever the nodes' order.
    The footprints reach `margin` metres past the antennas, as far as those may really stand.
    """

    antennas: Antennas
    obstacles: Outlines
    vegetation: Outlines
    relief: Relief | None
    margin: float
    radios: Radios
    surroundings: Surroundings | None = None

    @classmethod
    def of(
        cls, site: Site, progress: Progress, *, with_vegetation: bool, margin: float = 0.0
    ) -> Scene:
        nodes = site.nodes
        rows = np.arange(len(nodes), dtype=np.int64)
        antennas = Antennas(rows, nodes.metres, nodes.ground, nodes.ground + nodes.height)
        vegetation = site.vegetation if with_vegetation else Footprints()
        order = np.lexsort((antennas.top, antennas.xy[:, 1], antennas.xy[:, 0]))
        return cls(
            antennas.take(order),
            Outlines.of(site.obstacles, progress.part(0, 0.8)),
            Outlines.of(vegetation, progress.part(0.8, 1)),
            Relief.of(site.terrain, nodes.metres) if site.terrain else None,
            margin,
            Radios(nodes.gain_dbi, nodes.tx_dbm, np.zeros(len(nodes))).take(order),
        )

    def among(self, antennas: Ints) -> Scene:
        """Just these antennas, in rising order, and what the paths among them may cross."""
        scene = self.only(antennas)
        xy = scene.antennas.xy
        return replace(
            scene,
            obstacles=self.obstacles.around(xy, self.margin),
            vegetation=self.vegetation.around(xy, self.margin),
            relief=self.relief.around(xy) if self.relief else None,
        )

    def only(self, antennas: Ints) -> Scene:
        """The same land with just these antennas."""
        return replace(
            self,
            antennas=self.antennas.take(antennas),
            radios=self.radios.take(antennas),
            surroundings=self.surroundings and self.surroundings.among(antennas),
        )


class IndexedScene:
    """A scene with its indexes built."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.ground = Ground(scene.relief, scene.antennas)
        height = scene.antennas.top - scene.antennas.ground
        self.obstacles = Crossings(scene.obstacles, scene.antennas.xy, height)
        self.vegetation = Crossings(scene.vegetation, scene.antennas.xy, height)

    def moved(self, paths: Paths, start: Floats, end: Floats) -> tuple[IndexedScene, Paths]:
        """These paths with their antennas at the same levels in other places, and their scene."""
        scene = self.scene.only(np.concatenate([paths.first, paths.second]))
        antennas = replace(scene.antennas, xy=np.vstack([start, end]))
        rows = np.arange(len(paths), dtype=np.int64)
        around = IndexedScene(replace(scene, antennas=antennas))
        return around, Paths.between(antennas, rows, rows + len(paths))
