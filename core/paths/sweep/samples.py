"""The ground under paths from one antenna, read at the few points that decide."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...support.arrays import Bools, Floats, Ints, clamped
from ..crossings import Spans
from ..ground import Ground
from ..paths import EARTH_RADIUS, Antennas, Paths
from ..pieces import Pieces, Score
from ..ragged import spread
from .fan import Fan

_OFF_THE_ENDS = 1e-5  # of the way
_UNKNOWN = -1e6  # metres above the sight line, for a sample on nodata
# Steps from the ends, where no ray is to be trusted: of single samples, and of groups.
_BESIDE_AN_END, _BEFORE_THE_END = (0.3, 0.6), (0.75, 2.0)
_NEARLY = 6.0  # metres
_GROUP = 4  # samples
_IN_THE_CACHE = 2000  # paths, with the crests of each


@dataclass(frozen=True, eq=False)
class Samples:
    """A `GroundProfile` with a column a path: `level` metres above the sight line at `share`.

    The rows are groups of samples that lie close together, the first of each group first.
    """

    share: Any
    level: Any
    paths: Paths
    ground: SweptGround

    def lowered(self, metres: Floats) -> Samples:
        paths = replace(self.paths, top=self.paths.top + metres)
        return replace(self, level=self.level - metres.astype(np.float32), paths=paths)

    def highest(self, owners: int) -> Floats:
        return np.asarray(self.level.max(axis=0), dtype=float)

    def greatest(self, score: Score, floor: Floats) -> Floats:
        scores = score(self.level, self.share, np.arange(len(floor)))
        return np.asarray(np.maximum(scores.max(axis=0), floor))

    def horizons(self, floor: Floats) -> tuple[Floats, Floats, Floats]:
        closest = (self.level / np.sqrt(self.share * (1 - self.share))).max(axis=0)
        near, far = _steepest(self.level, self.share)
        return near, far, clamped(closest, floor, 0)

    def trend(self, bulge: Floats) -> tuple[Floats, Floats, Floats]:
        level = self.level - bulge.astype(np.float32) * self.share * (1 - self.share)
        moments = self.ground.moments(self.paths)
        return moments, _steepest(level, self.share), level.max(axis=0).astype(float)

    def peaks(self) -> tuple[Ints, Floats, Floats]:
        """Those of the groups, and more. Within a step of an end, the ground counts for less."""
        count = len(self.paths)
        steps = (self.paths.length / self.ground.fan.step).astype(np.float32)
        weight = np.minimum(np.minimum(self.share, 1 - self.share) * steps + 1e-9, 1)
        shape = _GROUP, len(self.share) // _GROUP, count
        score = (self.level / weight).reshape(shape)
        best = score == score.max(axis=0)
        ties = best.sum(axis=0, dtype=np.float32)
        share, level = (
            (each.reshape(shape) * best).sum(axis=0) / ties for each in (self.share, self.level)
        )
        found = np.tile(np.arange(count), shape[1]), share.ravel(), level.ravel()
        path, share, level = map(np.concatenate, zip(found, *self._lesser_peaks(share, steps)))
        order = np.argsort(2.0 * path + share, kind="stable")
        return path.take(order), share.take(order), level.take(order)

    def _lesser_peaks(self, known: Any, steps: Any) -> list[tuple[Ints, Floats, Floats]]:
        """The ray's other crests that nearly touch the sight line, each between two dips."""
        fan, paths = self.ground.fan, self.paths
        length = np.maximum(paths.length, 1e-3).astype(np.float32)
        distance, angle, marks = fan.crests(fan.ray_to(paths.east, paths.north), length)
        own = (paths.climb / length - length / (2 * EARTH_RADIUS)).astype(np.float32)
        level = (angle - own) * distance
        close = np.flatnonzero((level > -_NEARLY) & (marks & 1).astype(bool))
        path = close % len(paths)
        share = distance.take(close) / length.take(path)
        apart = np.abs(known.take(path, axis=1) - share).min(axis=0) * steps.take(path) > 2
        path, share, level = path[apart], share[apart].astype(float), level.take(close[apart])
        dip = np.full(len(path), _UNKNOWN)
        return [(path, share - 1e-7, dip), (path, share, level), (path, share + 1e-7, dip)]

    def under(self, spans: Spans) -> Pieces:
        """Through the ground at the ends and the middle of each step of a span."""
        if not len(spans):
            return Pieces(spans.path, *np.empty((5, 0)))
        stretch = spans.end - spans.start
        count = (stretch * self.paths.length[spans.path] / self.ground.fan.step).astype(
            np.int64
        ) + 1
        span, step = spread(np.zeros_like(count), count)
        width, paths = (stretch / count)[span], self.paths.take(spans.path[span])
        start = spans.start[span] + step * width
        first, middle, last = (
            self.ground.bridged(paths, start + part * width) for part in (0, 0.5, 1)
        )
        bend = 2 * (first + last) - 4 * middle
        return Pieces(span, start, width, first + spans.height[span], last - first - bend, bend)


class SweptGround(Ground):
    """For paths from the first of the antennas, whose fan this is, to any of the others.

    The fan says where the horizons of each path lie. There the ground is read under the path
    itself, where it crosses the lines of cell centres on which all ridges lie.
    """

    def __init__(self, fan: Fan, antennas: Antennas) -> None:
        super().__init__(fan.surface, antennas)
        self.fan = fan
        self._last: Samples | None = None

    def screen(self, paths: Paths, clearance: Floats) -> tuple[Bools, Bools]:
        return np.zeros(len(paths), dtype=bool), np.zeros(len(paths), dtype=bool)

    def profile(self, paths: Paths) -> tuple[Samples, Bools]:
        """Paths that were sampled just before, at whatever height, are not sampled again."""
        samples, known = self._last, np.full(len(self._antennas), -1, dtype=np.int64)
        if samples is not None:
            known[samples.paths.second] = np.arange(len(samples.paths))
        columns = known[paths.second]
        if samples is None or (columns < 0).any():
            samples = self._last = self._sampled(paths)
        else:
            if not np.array_equal(paths.second, samples.paths.second):
                samples = _columns(samples, columns)
            samples = replace(
                samples.lowered(paths.top - samples.paths.top), paths=paths, ground=self
            )
        return samples, samples.level.min(axis=0) < _UNKNOWN / 2

    def moments(self, paths: Paths) -> Floats:
        """The means of the height above the sight line, and of it times the share, drawn flat."""
        lift = paths.top - self.fan.top
        area, moment = self._moments.take(paths.second, axis=1)
        return np.array([area - lift - paths.climb / 2, moment - lift / 2 - paths.climb / 3])

    @cached_property
    def _moments(self) -> Any:
        fan, antennas = self.fan, self._antennas
        x, y = (antennas.xy - antennas.xy[0]).T.astype(np.float32)
        length = np.sqrt(x * x + y * y) + 1e-3
        return np.array(fan.moments(fan.ray_to(x, y, length), length, antennas.ground - fan.top))

    def slopes(self, paths: Paths, share: Floats, step: float) -> Floats:
        """At the very point, whatever the `step`."""
        east, north = paths.east.astype(np.float32), paths.north.astype(np.float32)
        way = (share * paths.length).astype(np.float32)
        lines = self.fan.cells.along(east * way, north * way) if way.any() else []
        places = np.array(
            [at + run + bow for at, run, bow in lines] or self.fan.cells.cell[:, None]
        )
        gradient = np.array(self.fan.surface.gradient(*places))
        gradient[np.isnan(gradient)] = 0
        x, y = (
            across * gradient[0] + down * gradient[1]
            for across, down in self.fan.cells.terms[:2].tolist()
        )
        return np.array([east * x + north * y, east * y - north * x])

    def bridged(self, paths: Paths, share: Floats) -> Floats:
        """As `above_sight`; in a gap, the ground runs straight from antenna to antenna."""
        level = self.above_sight(paths, share)
        return np.where(np.isnan(level), self.level_profile(paths).at(share), level)

    def _sampled(self, paths: Paths) -> Samples:
        fan = self.fan
        length, climb, bulge, east, north = (
            each.astype(np.float32)
            for each in (
                np.maximum(paths.length, 1e-3),
                paths.climb,
                paths.bulge,
                paths.east,
                paths.north,
            )
        )
        ray, step = fan.ray_to(east, north), fan.step / length
        lines = fan.cells.along(east * length, north * length)
        ends = [1 - each * step for each in _BEFORE_THE_END]
        parts = (
            np.array_split(each, len(ray) // _IN_THE_CACHE + 1) for each in (ray, length, climb)
        )
        suspects = np.vstack([np.hstack([_suspects(fan, *part) for part in zip(*parts)]), *ends])
        crossings = [each for line in lines for each in _crossings(line, suspects, step)]
        beside = [end for each in _BESIDE_AN_END for end in (each * step, 1 - each * step)]
        share = np.vstack([row for pair in zip(crossings, beside) for row in pair])
        share = clamped(share, _OFF_THE_ENDS, 1 - _OFF_THE_ENDS)
        level = fan.surface.at(*(at + share * (run + share * bow) for at, run, bow in lines))
        level -= paths.top.astype(np.float32) + share * (climb - bulge * (1 - share))
        level[np.isnan(level)] = _UNKNOWN
        return Samples(share, level, paths, self)


def _suspects(fan: Fan, ray: Any, length: Any, climb: Any) -> list[Any]:
    """The shares of the way at which the nearest ray has its two horizons and its peak."""
    distance, angle, _ = fan.crests(ray, length)
    angle -= climb / length - length / (2 * EARTH_RADIUS)
    odds = distance / np.maximum(length - distance, fan.step / 2)
    # Under a clear line, the far horizon's place goes to the ground deepest in the Fresnel zone.
    far = np.maximum(angle, 0) * odds + np.minimum(angle, 0) * np.sqrt(odds)
    return [
        (distance * (score == score.max(axis=0))).max(axis=0) / length
        for score in (angle, far, angle * distance)
    ]


def _crossings(line: tuple[float, Any, Any], share: Any, step: Any) -> list[Any]:
    """Where a path crosses a line of centres before and after these shares, within a step."""
    at, run, bow = line
    place = at + share * (run + share * bow)
    rate = run + 2 * share * bow
    a_cell = 1 / np.copysign(np.maximum(np.abs(rate), 1e-6), rate)
    back = (np.floor(place) - place) * a_cell
    return [share + clamped(move, -step, step) for move in (back, back + a_cell)]


def _steepest(level: Any, share: Any) -> Floats:
    slopes = [(level / room).max(axis=0, initial=0) for room in (share, 1 - share)]
    return np.array(slopes, dtype=float)


def _columns(samples: Samples, columns: Ints) -> Samples:
    share, level = (each.take(columns, axis=1) for each in (samples.share, samples.level))
    return Samples(share, level, samples.paths.take(columns), samples.ground)
