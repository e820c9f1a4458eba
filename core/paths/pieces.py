"""How far a surface rises above each path's sight line, as a chain of parabolas."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..support.arrays import Floats, Ints
from .crossings import Spans
from .ragged import Table, overlaps, raised, spread

# Maps metres above the sight line and the share of the way along to what is to be maximised.
Score = Callable[[Floats, Floats, Ints], Floats]

_SAMPLES = np.linspace(0, 1, 9)[:, None]
_ZOOMS = 5
_OFF_THE_ANTENNA = 1e-9


class GroundProfile(Protocol):
    """What the link models ask of the ground. `Pieces` answer exactly, a sweep's samples nearly."""

    def lowered(self, metres: Floats) -> GroundProfile: ...
    def under(self, spans: Spans) -> Pieces: ...
    def highest(self, owners: int) -> Floats: ...
    def greatest(self, score: Score, floor: Floats) -> Floats: ...
    def peaks(self) -> tuple[Ints, Floats, Floats]: ...
    def horizons(self, floor: Floats) -> tuple[Floats, Floats, Floats]: ...
    def trend(self, bulge: Floats) -> tuple[Floats, Floats, Floats]: ...


@dataclass(frozen=True, eq=False)
class Pieces(Table):
    """Sorted by `owner`, a path or a span. For u from 0 to 1, the share `start` + u `width` of the
    way along, the surface is `level` + u `slope` + u² `bend` metres above the sight line.
    """

    owner: Ints
    start: Floats
    width: Floats
    level: Floats
    slope: Floats
    bend: Floats

    def at(self, u: Floats | float) -> Floats:
        return np.asarray(self.level + u * (self.slope + u * self.bend))

    def lowered(self, metres: Floats) -> Pieces:
        """The same surface under a sight line raised by so much for each owner."""
        return replace(self, level=self.level - metres.take(self.owner))

    def under(self, spans: Spans) -> Pieces:
        """The roofs of the spans, which follow this ground. Each piece's owner is its span."""
        keys = 2 * self.owner + self.start
        first = np.searchsorted(keys, 2 * spans.path + spans.start, "right") - 1
        span, row = spread(first, np.searchsorted(keys, 2 * spans.path + spans.end, "right"))
        ground = self.take(row)
        start = np.maximum(ground.start, spans.start[span])
        width = np.maximum(np.minimum(ground.start + ground.width, spans.end[span]) - start, 0)
        whole = np.maximum(ground.width, _OFF_THE_ANTENNA)
        u, scale = np.minimum((start - ground.start) / whole, 1), width / whole
        slope = scale * (ground.slope + 2 * u * ground.bend)
        level = ground.at(u) + spans.height[span]
        return Pieces(span, start, width, level, slope, scale**2 * ground.bend)

    def highest(self, owners: int) -> Floats:
        """The exact peak for each owner; minus infinity for one without pieces."""
        return raised(np.full(owners, -np.inf), self.owner, self.at(self._summit()))

    def peaks(self) -> tuple[Ints, Floats, Floats]:
        """Each piece's owner, the share of the way at which it is highest, and how high."""
        summit = self._summit()
        return self.owner, self._share(summit), self.at(summit)

    def horizons(self, floor: Floats) -> tuple[Floats, Floats, Floats]:
        """For each owner, the greatest e / t, e / (1 - t) and e / sqrt(t (1 - t)).

        The surface is e metres above the sight line at the share t. The first two are at least 0,
        and the last is from `floor` to 0.
        """
        blocked = self.highest(len(floor)) > 0
        above = self.take(blocked.take(self.owner))
        closest = self.take(~blocked.take(self.owner)).greatest(
            lambda e, t, _: e / np.sqrt(t * (1 - t)), np.where(blocked, 0, floor)
        )
        return above.steepest(0, len(floor)), above.steepest(1, len(floor)), closest

    def trend(self, bulge: Floats) -> tuple[Floats, Floats, Floats]:
        """Less each owner's `bulge` t (1 - t): the means of e and e t, horizons and peak."""
        count, owner, start, width = len(bulge), self.owner, self.start, self.width
        bulge = bulge.take(owner)
        level = self.level - bulge * start * (1 - start)
        slope, bend = self.slope - bulge * width * (1 - 2 * start), self.bend + bulge * width**2
        area = width * (level + slope / 2 + bend / 3)
        moment = start * area + width**2 * (level / 2 + slope / 3 + bend / 4)
        means = np.array([np.bincount(owner, each, count) for each in (area, moment)], dtype=float)
        # No piece rises above its higher end by more than a quarter of its bend.
        high = level + np.maximum(slope + bend, 0) - np.minimum(bend, 0) / 4 > 0
        above = Pieces(owner, start, width, level, slope, bend).take(high)
        angles = np.array([above.steepest(0, count), above.steepest(1, count)])
        return means, angles, above.highest(count)

    def steepest(self, end: float, owners: int) -> Floats:
        """The exact greatest height over distance, in shares, from the path's `end`; at least 0."""
        with np.errstate(all="ignore"):
            # The tangent from a point on the sight line to a parabola that lies below it there.
            origin = (end - self.start) / self.width
            tangent = origin + (1 - 2 * end) * np.sqrt(self.at(origin) / self.bend)
        u = np.stack(np.broadcast_arrays(0, 1, np.fmin(np.fmax(tangent, 0), 1)))
        slopes = self.at(u) / np.abs(self._share(u) - end)
        return raised(np.zeros(owners), self.owner, slopes.max(axis=0))

    def greatest(self, score: Score, floor: Floats) -> Floats:
        """For each owner, the greatest score anywhere on its pieces, or `floor` if that is more.

        A score grows with the height and, at one height, peaks at a piece's end or in mid-path.
        That bounds it on each piece, and only pieces that could win are searched.
        """
        summit = self._summit()
        peak = self.at(summit)
        best = raised(floor, self.owner, score(peak, self._share(summit), self.owner))
        first, last = self._share(0), self._share(1)
        shares = np.stack([first, last, np.clip(0.5, first, last)])
        rivals = self.take(score(peak, shares, self.owner).max(axis=0) > best.take(self.owner))
        return raised(best, rivals.owner, rivals._searched(score))

    def share_above(self, path: Ints, paths: int) -> Floats:
        """How much of each path runs below any piece, given the path of each owner."""
        with np.errstate(all="ignore"):
            root = np.sqrt(self.slope**2 - 4 * self.bend * self.level)
            half = -(self.slope + np.copysign(root, self.slope)) / 2
            roots = np.clip(np.nan_to_num([half / self.bend, self.level / half]), 0, 1)
        cuts = np.vstack([np.zeros(len(self)), np.sort(roots, axis=0), np.ones(len(self))])
        third, row = np.nonzero(self.at((cuts[:-1] + cuts[1:]) / 2) > 0)
        shares = self.start + cuts * self.width
        owner, start, end = path[self.owner[row]], shares[third, row], shares[third + 1, row]
        order, reached = overlaps(owner, start, end)
        fresh = np.maximum(end[order] - np.maximum(start[order], reached), 0)
        return np.bincount(owner[order], fresh, paths).astype(float)

    def _share(self, u: Floats | float) -> Floats:
        share = self.start + u * self.width
        return np.asarray(np.clip(share, _OFF_THE_ANTENNA, 1 - _OFF_THE_ANTENNA))

    def _summit(self) -> Floats:
        vertex = np.clip(self.slope / np.maximum(-2 * self.bend, 1e-200), 0, 1)
        return np.where(self.bend < 0, vertex, self.slope + self.bend > 0)

    def _searched(self, score: Score) -> Floats:
        """Sample each piece, then again between the neighbours of the best sample, and so on."""
        low, reach = np.zeros(len(self)), 1.0
        step = 1 / (len(_SAMPLES) - 1)
        for _ in range(_ZOOMS):
            u = low + reach * _SAMPLES
            scores = score(self.at(u), self._share(u), self.owner)
            low = low + reach * step * np.clip(scores.argmax(axis=0) - 1, 0, len(_SAMPLES) - 3)
            reach *= 2 * step
        return np.asarray(scores.max(axis=0))
