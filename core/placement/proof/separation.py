"""Finds cuts that a fractional or whole choice of relays breaks, over all of a part's sensors."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...support.arrays import Floats, Ints
from ..clock import Clock
from ..problem import UNREACHED, neighbours_of
from ..routing.bits import pack, unpack
from ..routing.patch import Patch
from ..search.incumbent import Incumbent, Work
from ..search.random import Random
from .cuts import Cut, CutFinder
from .relaxation import Relaxation

_TILE_NODES = 700
_LARGEST_TILE = 12_000
# Cuts are steered round nodes with large shares, in these steps.
_TIERS = (0.5, 0.25, 0.12, 0.06, 0.02, 0.003)
# Counting these first tiers as built turns up bottlenecks that the whole relays alone hide.
_MOST_TIERS_MERGED = 2
_MOATS = 600
_LEAST_MOATS = 3
_LEAST_TRIES = 12
_SAMPLED_SENSORS = 2
_WHOLE_SHARE = 0.97
_LEAST_SHORTFALL = 0.02

AddCut = Callable[[Ints, int], None]
"""Takes the nodes of a cut, and how many of them every plan buys."""


@dataclass(frozen=True, eq=False)
class _Tile:
    patch: Patch
    finders: list[CutFinder]


class Separator:
    def __init__(self, incumbent: Incumbent, relaxation: Relaxation, rng: Random) -> None:
        self._incumbent = incumbent
        self._relaxation = relaxation
        self._rng = rng
        self._tiles: list[_Tile] = []

    def start(self, whole: Patch | None) -> Work:
        """Lay out the tiles. On a whole part, also add each sensor's nearest moats."""
        first = self._incumbent.part.first
        for patch, sensors in [(whole, list(first))] if whole else _tiling(self._incumbent):
            finders = [CutFinder(patch, patch.place(s), len(first[s]), self._rng) for s in sensors]
            self._tiles.append(_Tile(patch, finders))
            if not whole:
                patch.forget()
                yield patch.work
                continue
            for finder in finders:
                before = patch.work
                for cut in islice(finder.moats(), max(_MOATS // len(finders), _LEAST_MOATS)):
                    self._add(patch, cut, self._relaxation.add)
                yield patch.work - before

    def separate(self, share: Floats) -> Work:
        repeats = max(_LEAST_TRIES // len(self._incumbent.routes), 1)
        for tile in self._tiles:
            patch = tile.patch
            local = share[patch.nodes]
            for finder in tile.finders * repeats:
                before = patch.work
                if cut := self._broken(patch, finder, local):
                    self._add(patch, cut, self._relaxation.add)
                yield patch.work - before + 300
            if len(self._tiles) > 1:
                patch.forget()

    def sample(self, share: Floats, add: AddCut) -> Work:
        """Look for cuts that the shares break, for a few sensors of a whole part."""
        (tile,) = self._tiles
        patch, local = tile.patch, share[tile.patch.nodes]
        before = patch.work
        for _ in range(_SAMPLED_SENSORS):
            if cut := self._broken(patch, self._rng.choice(tile.finders), local):
                self._add(patch, cut, add)
        yield patch.work - before + 300 * _SAMPLED_SENSORS

    def refute(self, relays: int, add: AddCut, clock: Clock) -> Work:
        """Add cuts that a set of relays on the whole patch breaks, if it falls short."""
        (tile,) = self._tiles
        patch = tile.patch
        for finder in tile.finders:
            before = patch.work
            cut = finder.avoiding([relays])
            if cut is None and not self._incumbent.part.single:
                cut = finder.ruling_out(relays, clock)
            if cut is not None:
                self._add(patch, cut, add)
            yield patch.work - before

    def _broken(self, patch: Patch, finder: CutFinder, share: Floats) -> Cut | None:
        blurred = share * self._rng.generator.uniform(0.7, 1.4, len(share))
        tiers = [pack(share > _WHOLE_SHARE), *(pack(blurred > floor) for floor in _TIERS)]
        merged = self._rng.choice(range(_MOST_TIERS_MERGED + 1))
        cut = finder.avoiding(tiers[merged:]) or finder.avoiding(tiers)
        if cut and share[unpack(cut.candidates, len(patch))].sum() < cut.least - _LEAST_SHORTFALL:
            return cut
        return None

    def _add(self, patch: Patch, cut: Cut, add: AddCut) -> None:
        add(patch.nodes[unpack(cut.candidates, len(patch))], cut.least)


def _tiling(incumbent: Incumbent) -> Iterator[tuple[Patch, list[int]]]:
    """Patches around groups of sensors. Beyond each, every candidate counts as already built.

    That can only help a sensor, so a cut of the patch is a cut of the whole.
    """
    problem = incumbent.problem
    outside = np.where(problem.forwards | problem.is_base, problem.depths(), UNREACHED)
    waiting = problem.is_sensor.copy()
    for centre in problem.sensors.tolist():
        if not waiting[centre]:
            continue
        seen = problem.is_base.copy()
        seen[centre] = True
        rings: list[Ints] = [np.array([centre])]
        while len(rings[-1]) and (len(rings) < 4 or sum(map(len, rings)) < _TILE_NODES):
            near = neighbours_of(problem.graph, rings[-1])
            ring = np.unique(near[~seen[near]])
            if sum(map(len, rings)) + len(ring) > _LARGEST_TILE:
                break
            seen[ring] = True
            rings.append(ring)
        if len(rings) < 2:
            continue
        core = np.concatenate(rings[: max(len(rings) - 2, 1)])
        sensors = core[waiting[core]]
        waiting[sensors] = False
        yield Patch(problem, np.sort(np.concatenate(rings)), outside), sensors.tolist()
