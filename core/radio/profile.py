"""One path seen from the side, with the link model's verdict on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..paths.crossings import Spans
from ..paths.paths import Paths
from ..paths.pieces import Pieces
from ..paths.scene import IndexedScene, Scene
from ..site.site import Site
from ..support.arrays import Floats
from ..support.progress import Progress
from .chance import Chances
from .judging import JUDGES
from .model import LinkModel
from .rejected import Reason
from .scene import scene_for

_SAMPLES = 201


@dataclass(frozen=True, eq=False)
class Block:
    """A building, wall or wood from `start` to `end` metres along; a wall has no length.

    `height` is above the ground, infinite if it cannot be seen over. An `own` one contains one of
    the two nodes.
    """

    start: float
    end: float
    height: float
    own: bool


@dataclass(frozen=True, eq=False)
class Profile:
    """At each `distance` from the first node: the levels of `ground` and `sight` line, and the
    radius of the first `fresnel` zone, all in metres. The earth is drawn flat, so the line sags.

    `reason` is None for a feasible link. Numbers that do not apply are NaN.
    """

    distance: Floats
    ground: Floats
    sight: Floats
    fresnel: Floats
    obstacles: tuple[Block, ...]
    vegetation: tuple[Block, ...]
    reason: Reason | None
    raise_by: float
    loss: float
    margin: float
    pdr: float
    chance: float
    nodata: bool

    @property
    def feasible(self) -> bool:
        return self.reason is None

    @property
    def length(self) -> float:
        return float(self.distance[-1])


def link_profile(site: Site, model: LinkModel, first_row: int, second_row: int) -> Profile:
    """Between two rows of the site's nodes, however far apart. The verdict is `build_links`'s."""
    return profile_in(scene_for(site, model, Progress()), model, first_row, second_row)


def profile_in(whole: Scene, model: LinkModel, first_row: int, second_row: int) -> Profile:
    """The same from `scene_for`'s result, which several profiles can share."""
    places = np.argsort(whole.antennas.row)[[first_row, second_row]]
    scene = whole.among(np.sort(places))
    around = IndexedScene(scene)
    paths = Paths.between(scene.antennas, np.array([0]), np.array([1]))
    judge = JUDGES[model.link_model](around, model)
    verdict, chance = judge.judge(paths, explain=True), np.nan
    if verdict.feasible[0]:
        chance = float(judge.chance(paths, verdict.loss, Chances(around, model))[0])
    margin = model.allowed_between(scene.radios.gain, scene.radios.power) - verdict.loss
    ground, _ = around.ground.pieces(paths)
    share = np.union1d(np.linspace(0, 1, _SAMPLES), ground.start)
    length, backwards = float(paths.length[0]), bool(places[0] > places[1])
    sight, in_turn = paths.sight_line(share), slice(None, None, -1 if backwards else 1)
    return Profile(
        distance=length * (1 - share if backwards else share)[in_turn],
        ground=(sight + _sampled(ground, share))[in_turn],
        sight=sight[in_turn],
        fresnel=np.sqrt(model.data_sheet.wavelength * length * share * (1 - share))[in_turn],
        obstacles=_blocks(around.obstacles.spans(paths), length, backwards),
        vegetation=_blocks(around.vegetation.spans(paths), length, backwards),
        reason=None if verdict.feasible[0] else Reason(verdict.reason[0]),
        raise_by=np.nan if verdict.feasible[0] else float(verdict.raise_by[0]),
        loss=float(verdict.loss[0]),
        margin=float(margin[0]),
        pdr=float(model.pdr_at(margin)[0]),
        chance=chance,
        nodata=bool(verdict.nodata[0]),
    )


def _sampled(ground: Pieces, share: Floats) -> Floats:
    under = ground.take(np.searchsorted(ground.start, share, "right") - 1)
    return under.at((share - under.start) / np.where(under.width > 0, under.width, 1))


def _blocks(spans: Spans, length: float, backwards: bool) -> tuple[Block, ...]:
    start, end = (1 - spans.end, 1 - spans.start) if backwards else (spans.start, spans.end)
    columns = (each.tolist() for each in (start * length, end * length, spans.height, spans.own))
    return tuple(Block(*values) for values in sorted(zip(*columns)))
